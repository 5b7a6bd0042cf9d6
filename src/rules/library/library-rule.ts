import type { Program } from '../../analysis/program.ts';
import type { Node } from '../../syntax/nodes.ts';
import type { Finding } from '../findings.ts';
import { ruleOf, type Rule } from '../rule.ts';
import { globalNeedsIn } from './global-needs.ts';
import { BUILT_IN_MEMBERS, builtNamesIn, memberNeedsIn } from './member-needs.ts';
import { STANDARD_GLOBALS } from '../patterns/standard-globals.ts';

/** A place that uses a built-in. */
export interface LibraryUse {
  node: Node;
  /** The narrowest entry that allows it. None does if its name is only known when the program runs. */
  entry: string | undefined;
}

/** Finds the built-ins that are not listed. An entry is `parseInt`, `Math.floor`, `Math` or `.slice`. */
export function libraryRule(entries: readonly string[]): Rule {
  const listed = new Set(entries);
  const wording = { name: 'library', description: "built-ins outside the course's library" };
  return ruleOf(wording, ({ program, includes }) => ({
    findings: usesBeyond(listed, program)
      .map(({ node, entry }): Finding => {
        const start =
          'property' in node && entry?.startsWith('.') ? node.property.start : node.start;
        return {
          file: program.fileOf(node),
          place: { start, end: node.end, ...wordsOn(entry, entries) },
        };
      })
      .filter(({ file, place }) => includes(file, place)),
  }));
}

export function usesBeyond(listed: ReadonlySet<string>, program: Program): LibraryUse[] {
  const accountedFor = new Set<Node>();
  const globals = globalNeedsIn(program).flatMap(({ steps }): LibraryUse[] => {
    const paths = steps.map((_, index) =>
      steps
        .slice(0, index + 1)
        .map(({ name }) => name)
        .join('.'),
    );
    // In `Math.PI.toFixed`, the method is a number's. In `Object.keys`, it is not an array's.
    const method = steps.findIndex(
      ({ name }, index) => index > 1 && BUILT_IN_MEMBERS.includes(name),
    );
    const isListed = paths.findIndex((path) => listed.has(path));
    const length = Math.max(method < 0 ? steps.length : method, isListed + 1);
    for (const { node } of steps.slice(0, length)) accountedFor.add(node);
    const last = steps[length - 1];
    return isListed >= 0 || !last ? [] : [{ node: last.node, entry: paths[length - 1] }];
  });
  const members = memberNeedsIn(program)
    .filter(({ node, name }) => !accountedFor.has(node) && !listed.has(`.${name}`))
    .map(({ node, name }) => ({ node, entry: `.${name}` }));
  const built = builtNamesIn(program).map((node) => ({ node, entry: undefined }));
  return [...globals, ...members, ...built];
}

export const BUILT_NAME = "This method's name is only known when the program runs.";

function wordsOn(
  entry: string | undefined,
  entries: readonly string[],
): { message: string; hint: string } {
  if (entry === undefined) return { message: BUILT_NAME, hint: 'Write the name after a dot.' };
  const inside = entries.filter((other) => other.startsWith(`${entry}.`));
  if (inside.length > 0) {
    return {
      message: `This course uses only some of \`${entry}\`, so it cannot be stored or passed on whole.`,
      hint: `Write the full name each time: ${quoted(inside)}.`,
    };
  }
  const [owner = ''] = entry.split('.');
  const alike = owner === '' ? [] : entries.filter((other) => other.startsWith(`${owner}.`));
  if (owner !== '' && alike.length === 0 && !STANDARD_GLOBALS.has(owner)) {
    return {
      message: `\`${owner}\` is neither declared here nor among the built-ins that this course uses.`,
      hint: 'Check its spelling, or declare it.',
    };
  }
  return {
    message: `\`${entry}\` is not among the built-ins that this course uses.`,
    hint:
      alike.length > 0
        ? `Of \`${owner}\`, it has ${quoted(alike)}.`
        : 'Solve this part without it.',
  };
}

function quoted(entries: readonly string[]): string {
  const shown = entries.slice(0, 8).map((entry) => `\`${entry}\``);
  return shown.join(', ') + (entries.length > shown.length ? ' and others' : '');
}

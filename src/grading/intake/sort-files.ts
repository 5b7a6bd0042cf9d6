import type { HandedFile, HandIn } from '../hand-in.ts';
import { adoptTexts, codeIn } from './adopt-texts.ts';
import { namesDefinedIn } from './code-in-text.ts';
import { documentKindOf, isHidden, isScript } from './file-kinds.ts';
import { lineUp } from './line-up.ts';
import { withPackageTypes } from './package-types.ts';
import type { Received, ReceivedFile, SortingRules } from './received.ts';
import { REASONS, roleOf, type SortedFile } from './roles.ts';

export interface Sorted extends Pick<HandIn, 'files' | 'unreadable' | 'leftOut'> {
  /** The folders that were taken off the paths, with the last `/`. */
  wrapping: string;
}

export interface Context {
  /** Takes a path as it was received. */
  isIgnored: (path: string) => boolean;
  /** What most of the class call their script. */
  usualName: string | undefined;
}

/** Gives each file of a hand-in its path and its role, and adds the starter files that it lacks. */
export function sortFiles(received: Received, given: SortingRules, context: Context): Sorted {
  const rules = rulesFor(received, given, context);
  const { wrapping, pathOf } = lineUp(received.files, rules);
  const isIgnored = (path: string): boolean =>
    context.isIgnored(path) || rules.ignores(pathOf(path));
  const isStray = (path: string): boolean =>
    isScript(path, given.extensions) && !isScript(path, rules.extensions);
  const placed = <File extends { path: string }>(file: File): File => ({
    ...file,
    path: pathOf(file.path),
  });

  const alone = received.files.map((file) => ({
    ...placed(file),
    ...roleOf(placed(file), isIgnored(file.path), rules),
  }));
  const texts = rules.judgesEveryScript ? alone : withMisnamedCode(alone);
  const sorted = withWorkAnywhere(adoptTexts(texts, rules.starter, context.usualName));
  const unreadable = received.unreadable
    .filter(({ path }) => !isIgnored(path) && !isStray(path))
    .map(placed);
  const present = new Set([...sorted, ...unreadable].map(({ path }) => path));
  const files: HandedFile[] = [
    ...sorted.filter(({ entry }) => !entry).map(({ path, text, role }) => ({ path, text, role })),
    ...rules.starter
      .filter(({ path }) => !present.has(path))
      .map(({ path, text }) => ({ path, text, role: 'starter' as const })),
  ];
  const hasCode = sorted.some(({ role }) => role === 'own');
  const leftOut = [
    ...received.leftOut.filter(({ path }) => !isIgnored(path)).map(placed),
    ...sorted.flatMap((file) => {
      const reason = file.reason ?? (hasCode && !isStray(file.path) ? undefined : whyNoCode(file));
      return reason === undefined ? [] : { path: file.path, reason };
    }),
  ].sort((a, b) => (a.path < b.path ? -1 : 1));
  return { wrapping, files: withPackageTypes(files), unreadable, leftOut };
}

/** Beside functions of the student's in JavaScript, a file in a language that no rule names is a stray. */
function rulesFor({ files }: Received, rules: SortingRules, context: Context): SortingRules {
  const { extensions, implied = [] } = rules;
  if (implied.length === 0) return rules;
  const narrow = { ...rules, extensions: extensions.filter((one) => !implied.includes(one)) };
  const isWork = (file: ReceivedFile): boolean =>
    roleOf(file, context.isIgnored(file.path) || rules.ignores(file.path), narrow).role === 'own' &&
    namesDefinedIn(file.text).length > 0;
  return files.some(isWork) ? narrow : rules;
}

/** With no other code, JavaScript in `sum.java` or `sum.md` is the work. */
function withMisnamedCode(files: SortedFile[]): SortedFile[] {
  if (files.some(({ role }) => role === 'own')) return files;
  return files.map((file) => {
    const isCandidate =
      file.role === 'spare' && !file.entry && !isHidden(file.path) && !isScript(file.path, []);
    const code =
      isCandidate && !/readme|\.(json|ya?ml|css)$/i.test(file.path) ? codeIn(file) : undefined;
    return code?.parses && namesDefinedIn(code.text).length > 0
      ? { ...file, mayHoldCode: true }
      : file;
  });
}

/** A student with no other code may have written it all in `test.js`, or in `build/`. */
function withWorkAnywhere(files: SortedFile[]): SortedFile[] {
  if (files.some(({ role }) => role === 'own')) return files;
  return files.map((file) =>
    (file.reason === REASONS.test || file.reason === REASONS.generated) &&
    namesDefinedIn(file.text).length > 0
      ? { ...file, role: 'own', reason: undefined }
      : file,
  );
}

/** Beside code, a style sheet or a README goes without saying. */
function whyNoCode({ path, role }: SortedFile): string | undefined {
  if (role === 'loader') return 'is a page that only loads scripts';
  if (role !== 'spare' || isHidden(path)) return undefined;
  const kind = documentKindOf(path);
  return kind === undefined ? REASONS.notCode : `is ${kind}`;
}

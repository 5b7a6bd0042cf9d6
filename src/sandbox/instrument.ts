import type { Node, Root } from '../syntax/nodes.ts';
import type { SourceFile } from '../syntax/parse.ts';
import { pathsOf } from '../analysis/path-index.ts';
import { isFunction, isLoop } from '../syntax/shapes.ts';
import { contains } from '../syntax/spans.ts';
import { GUEST } from './guest.ts';

export interface Wrapping {
  start: number;
  end: number;
  open: string;
  close: string;
  /** Whether the text in between, which must hold no node, is left out. */
  replaces?: boolean;
}

export type Adapter = (node: Node, file: SourceFile) => Wrapping[];

/**
 * Adds counters to a file's text: each loop turn and call is a step, and each of `sites` reports
 * its index when it runs. A site is a function, a loop, a `case` or a statement that is a branch.
 */
export function instrument(file: SourceFile, sites: readonly Node[], adapt?: Adapter): string {
  const indexes = new Map(sites.map((site, index) => [site, index]));
  return withWrappings(file, (node) => {
    const index = indexes.get(node);
    const counted = index !== undefined || isFunction(node) || isLoop(node);
    const probe = index === undefined ? `${GUEST}.step()` : `${GUEST}.reach(${index})`;
    return [
      ...(counted ? probed(node, probe) : []),
      ...guarded(node),
      ...(adapt?.(node, file) ?? []),
    ];
  });
}

/** A file's code, with what `wrap` puts around each node. */
export function withWrappings(file: SourceFile, wrap: Adapter): string {
  const text = file.scripts ? withoutMarkup(file.text, file.scripts) : file.text;
  const wrappings = [...pathsOf(file.program).keys()].flatMap((node) =>
    file.handlers?.some((handler) => contains(handler, node)) ? [] : wrap(node, file),
  );

  // Parents come first, so they open first and close last where positions meet.
  const insertions = wrappings
    .flatMap(({ start, end, open, close, replaces }, order) => [
      { at: start, resume: replaces ? end : start, text: open, order: order + 1 },
      { at: end, resume: end, text: close, order: -order - 1 },
    ])
    .sort((a, b) => a.at - b.at || a.order - b.order);
  const pieces = insertions.map(
    ({ at, text: added }, index) => text.slice(insertions[index - 1]?.resume ?? 0, at) + added,
  );
  return pieces.join('') + text.slice(insertions.at(-1)?.at ?? 0);
}

/** Blanks all but a page's scripts, so that offsets still hold. A semicolon keeps two apart. */
function withoutMarkup(text: string, scripts: readonly Root[]): string {
  return scripts.reduce((code, { body }) => {
    const [first, last] = [body[0], body.at(-1)];
    if (!first || !last) return code;
    return `${code.padEnd(first.start - 1)};${text.slice(first.start, last.end)}`;
  }, '');
}

/** Runs the expression `probe` whenever a function, a loop's body or a branch is entered. */
export function probed(node: Node, probe: string): Wrapping[] {
  const at = (start: number): Wrapping[] => [{ start, end: start, open: `;${probe};`, close: '' }];
  if (node.type === 'SwitchCase') return at(node.consequent[0]?.start ?? node.end);
  if (isFunction(node)) {
    const { body } = node;
    if (!body) return [];
    if (body.type !== 'BlockStatement') {
      return [{ start: body.start, end: body.end, open: `(${probe}, `, close: ')' }];
    }
    const directive = body.body.findLast((item) => 'directive' in item && item.directive);
    return at(directive?.end ?? body.start + 1);
  }
  const { start, end } = isLoop(node) ? node.body : node;
  return [{ start, end, open: `{${probe};`, close: '}' }];
}

/** A program that catches a stack overflow must not pass the result off as its answer. */
export function guarded(node: Node): Wrapping[] {
  if (node.type !== 'TryStatement') return [];
  const { start, end } = node.block;
  return [{ start, end, open: '{try', close: `catch(e){throw ${GUEST}.caught(e)}}` }];
}

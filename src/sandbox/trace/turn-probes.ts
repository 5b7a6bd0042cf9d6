import { pathsOf } from '../../analysis/path-index.ts';
import type { HelperReport } from '../../rewrite/reporter.ts';
import type { Loop, Node, Span } from '../../syntax/nodes.ts';
import type { SourceFile } from '../../syntax/parse.ts';
import { ancestorsOf } from '../../syntax/paths.ts';
import { isFunction, isLoop } from '../../syntax/shapes.ts';
import { contains } from '../../syntax/spans.ts';
import { GUEST } from '../guest.ts';
import { probed, type Adapter, type Wrapping } from '../instrument.ts';

export interface WatchedLoop {
  node: Loop;
  /** Those that its head declares come last, since a `for…of` ends without them. */
  variables: string[];
  outerVariables: string[];
}

/** Notes each call of a helper, under its index. */
export function helperProbes(helpers: readonly HelperReport[]): Adapter {
  const bodies = helpers.map(({ bodyStart, end }) => ({ start: bodyStart, end }));
  return (node, file) => {
    const site = isFunction(node)
      ? helpers.findIndex(({ bodyStart }) => bodyStart - 1 === node.body?.start)
      : -1;
    const helper = helpers[site];
    return helper
      ? probed(node, turn(site, '0', helper.parameters))
      : lineProbe(node, file, bodies);
  };
}

/** Notes a loop wherever its helper would be called: before each test, or else as a turn starts. */
export function loopProbes(loops: readonly WatchedLoop[]): Adapter {
  const bodies = loops.map(({ node }) => node.body);
  const siteOf = (node?: Node): number => loops.findIndex((loop) => loop.node === node);
  return (node, file) => {
    const wrappings = lineProbe(node, file, bodies);
    if (node.type === 'BreakStatement') {
      const left = siteOf(targetOf(node, node.label, file));
      return left < 0 ? wrappings : [...wrappings, around(node, `{${counter(left)} = -1;`, '}')];
    }
    const site = siteOf(withoutLabels(node));
    const loop = loops[site];
    if (!loop) return wrappings;
    // A label has to stay on its loop.
    if (pathsOf(file.program).get(node)?.parent?.node.type !== 'LabeledStatement')
      wrappings.push(around(node, `{let ${counter(site)} = 0;`, `;${lastNote(loop, site)}}`));
    return node === loop.node ? [...wrappings, ...turnProbe(loop, site)] : wrappings;
  };
}

function turnProbe({ node, variables }: WatchedLoop, site: number): Wrapping[] {
  const note = turn(site, `++${counter(site)}`, variables);
  const test = node.type !== 'DoWhileStatement' && 'test' in node && node.test;
  return test ? [around(test, `${GUEST}.tested(${note}, (`, '))')] : probed(node, note);
}

/** The helper of a `for…of` is called once more, to find that no item is left. */
function lastNote({ node, outerVariables }: WatchedLoop, site: number): string {
  if (!('right' in node)) return '';
  const note = turn(site, `++${counter(site)}`, outerVariables);
  return `if (${counter(site)} >= 0) ${GUEST}.tested(${note}, false);`;
}

function lineProbe(node: Node, file: SourceFile, bodies: readonly Span[]): Wrapping[] {
  const isStep =
    /Statement$|^VariableDeclaration$/.test(node.type) && !('directive' in node && node.directive);
  if (!isStep || node.type === 'BlockStatement') return [];
  if (!bodies.some((body) => contains(body, node))) return [];
  const { parent, key } = pathsOf(file.program).get(node) ?? {};
  const probe = `${GUEST}.line(${file.positionAt(node.start).line});`;
  const holder = parent?.node;
  if (holder?.type === 'BlockStatement' || holder?.type === 'SwitchCase')
    return [around(node, `;${probe}`, '')];
  const isBranch = holder?.type === 'IfStatement' || (holder && isLoop(holder) && key === 'body');
  return isBranch ? [around(node, `{${probe}`, '}')] : [];
}

function targetOf(jump: Node, label: Node | null | undefined, file: SourceFile): Node | undefined {
  const path = pathsOf(file.program).get(jump);
  const target = (path ? ancestorsOf(path) : []).find((node) =>
    label?.type === 'Identifier'
      ? node.type === 'LabeledStatement' && node.label.name === label.name
      : isLoop(node) || node.type === 'SwitchStatement',
  );
  return target && withoutLabels(target);
}

function withoutLabels(node: Node): Node {
  return node.type === 'LabeledStatement' ? withoutLabels(node.body) : node;
}

/** Counts the turns of one run of a loop, and is -1 after a `break`. */
function counter(site: number): string {
  return `${GUEST}Turn${site}`;
}

function turn(site: number, number: string, variables: readonly string[]): string {
  return `${GUEST}.turn(${site}, ${number}, [${variables.map((name) => `() => ${name}`).join()}])`;
}

function around({ start, end }: Span, open: string, close: string): Wrapping {
  return { start, end, open, close };
}

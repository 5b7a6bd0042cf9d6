import { pathsOf } from '../../../analysis/path-index.ts';
import type { FunctionNode, Node } from '../../../syntax/nodes.ts';
import { parse, parseOptionsOf, type SourceFile } from '../../../syntax/parse.ts';
import { ancestorsOf, pathsIn } from '../../../syntax/paths.ts';
import { programOf } from '../../../analysis/program.ts';
import { isFunction, staticName } from '../../../syntax/shapes.ts';
import { entriesOf } from '../../inputs/entries.ts';
import type { LikeTest } from '../test-plan.ts';

/** The reference's function, as it is written. */
export interface Subject {
  name: string;
  node: FunctionNode;
  file: SourceFile;
  /** Those of the function and of the helpers that it calls, but not of other exercises. */
  nodes: Node[];
  /** The text of the same, comments aside. */
  code: string;
}

/** @throws {SourceError} if a file of the reference does not parse */
export function findSubject({ reference, function: name }: LikeTest): Subject | undefined {
  for (const path of reference.entries) {
    const source = reference.files.find((each) => each.path === path);
    if (!source) continue;
    const file = parse(source.text, parseOptionsOf(source));
    const node = entriesOf(file)
      .flatMap((entry) => (entry.invoked ? [entry] : entry.methods))
      .find(({ callee }) => callee.split('.').at(-1) === name)?.node;
    if (node) return subjectFor(name, node, file);
  }
  return undefined;
}

function subjectFor(name: string, node: FunctionNode, file: SourceFile): Subject {
  const { values } = programOf(file.program);
  const parts = new Set<Node>([node]);
  const nodes = new Set<Node>();
  for (const part of parts) {
    for (const { node: inner } of pathsIn(part)) {
      nodes.add(inner);
      if (inner.type === 'Identifier') for (const value of values.of(inner)) parts.add(value);
    }
  }
  const bare = file.comments.reduce(
    (text, { start, end }) => text.slice(0, start).padEnd(end) + text.slice(end),
    file.text,
  );
  const code = [...parts].map(({ start, end }) => bare.slice(start, end)).join('\n');
  return { name, node, file, nodes: [...nodes], code };
}

/** The nodes around one, innermost first. */
export function around(node: Node, { file }: Subject): Node[] {
  const path = pathsOf(file.program).get(node);
  return path ? ancestorsOf(path) : [];
}

export function operatorOn(operand: Node, subject: Subject): string {
  const [parent] = around(operand, subject);
  return parent?.type === 'BinaryExpression' ? parent.operator : '';
}

/** For `x` in `Math.abs(x)`, this is `abs`. */
export function methodGiven(place: Node, subject: Subject): string | undefined {
  const [call] = around(place, subject);
  if (call?.type !== 'CallExpression' || call.callee.type !== 'MemberExpression') return undefined;
  return staticName(call.callee.property, call.callee.computed);
}

export function callsItself(node: Node, { file }: Subject): boolean {
  const { values } = programOf(file.program);
  return (
    isFunction(node) &&
    pathsIn(node).some(
      ({ node: call }) => call.type === 'CallExpression' && values.of(call.callee).includes(node),
    )
  );
}

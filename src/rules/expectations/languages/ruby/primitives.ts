import type { Operator } from '../../tree/terms.ts';
import type { SyntaxNode } from '../syntax-node.ts';

export type Primitives = ReadonlyMap<string, Operator>;

/** The built-in methods that are operators to Mulang. A program's own `size` or `find` is none. */
export function primitivesOf(program: SyntaxNode): Primitives {
  const own = new Set(methodNamesIn(program));
  return new Map(Object.entries(PRIMITIVES).filter(([name]) => !own.has(name)));
}

function methodNamesIn(node: SyntaxNode): string[] {
  if (node.type === 'method' || node.type === 'singleton_method') {
    return node.fields('name').map(({ text }) => text);
  }
  if (node.field('method')?.text.startsWith('attr_')) return node.text.match(/(?<=:)\w+/g) ?? [];
  return node.namedChildren.flatMap(methodNamesIn);
}

const PRIMITIVES: Record<string, Operator> = {
  length: 'Size',
  size: 'Size',
  push: 'Push',
  map: 'Collect',
  collect: 'Collect',
  select: 'Select',
  filter: 'Select',
  reduce: 'Inject',
  inject: 'Inject',
  find: 'Detect',
  detect: 'Detect',
  count: 'Count',
  'all?': 'AllSatisfy',
  'any?': 'AnySatisfy',
  flatten: 'Flatten',
  flat_map: 'Gather',
  max_by: 'DetectMax',
  min_by: 'DetectMin',
  abs: 'Absolute',
  ceil: 'Ceil',
  floor: 'Floor',
  round: 'Round',
  max: 'Max',
  min: 'Min',
};

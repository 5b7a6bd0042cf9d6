import type { Node, NodeOf } from '../../syntax/nodes.ts';
import { boundIdentifiers, withoutTypes } from '../../syntax/shapes.ts';
import { isPlural, joinWords, lastNameOf, pluralOf, singularOf } from '../naming/words.ts';
import {
  assign,
  assignment,
  binary,
  declaration,
  declare,
  literal,
  make,
  member,
  read,
  statement,
} from '../tree/build.ts';
import { ARRAY, NUMBER } from '../tree/kinds.ts';
import type { ElementLoop } from '../tree/loop-site.ts';
import { contains, isWrite, variablesIn } from '../tree/search.ts';
import { createVariable, type Variable } from '../tree/variable.ts';
import type { Unit } from '../unit.ts';
import type { Iteration } from './iteration.ts';

/** Walks an array as `for (let i = 0; i < array.length; i++)` would. */
export function byIndex(loop: ElementLoop, array: Node, unit: Unit): Partial<Iteration> {
  const index = indexFor(loop, unit);
  // The loop goes on with the array it started with, even if the variable is given another.
  const own = isLoopInvariant(array, loop)
    ? undefined
    : createVariable('synthetic', arrayNames(loop, array), { kinds: ARRAY });
  const items = (): Node => (own ? read(own) : array);
  const { test, element } = readingOf(loop, items, index, unit);
  return {
    setup: [...(own ? [declare('const', own, array)] : []), declare('let', index, literal(0))],
    counters: [index],
    test,
    bind: element ? [bindTo(loop.left, element)] : [],
    update: [assign(index, binary(read(index), '+', literal(1)))],
  };
}

function indexFor(loop: ElementLoop, { sites }: Unit): Variable {
  const derived = joinWords(elementName(loop), 'index');
  const around = sites.filter(
    ({ loop: other }) => other.start < loop.start && loop.end <= other.end,
  );
  const isNested =
    around.length > 0 ||
    sites.some(
      ({ loop: other }) => other !== loop && other.start > loop.start && other.end <= loop.end,
    );
  const letter = 'ijk'.charAt(around.length) || 'index';
  const names: [string, ...string[]] =
    isNested && elementName(loop).length > 1
      ? [derived, letter, 'i', 'j', 'index']
      : [letter, 'i', 'j', 'index', derived];
  return createVariable('synthetic', names, {
    kinds: NUMBER,
    mutable: true,
    isRewritten: true,
    annotation: make('TSNumberKeyword', {}),
  });
}

function readingOf(
  { left, site }: ElementLoop,
  items: () => Node,
  index: Variable,
  { types, analysis }: Unit,
): { test: Node; element: Node | undefined } {
  const test = { ...binary(read(index), '<', member(items(), 'length')), isTotal: true };
  const current = (): Node => member(items(), read(index));
  if ((types || analysis.isLesson) && isUnusedElement(left)) return { test, element: undefined };
  const key = site && types?.asKey(current(), site);
  if (key) return { test, element: key };
  const needsNoAssertion = !types || !site || (analysis.isLesson && types.indexesFreely());
  return { test, element: needsNoAssertion ? current() : types.asElement(current(), site) };
}

/** `noUnusedLocals` lets `for (const _ of xs)` pass, but not `const _ = xs[index]`. Nor would a teacher. */
export function isUnusedElement(left: Node): boolean {
  const id =
    left.type === 'VariableDeclaration' && left.kind !== 'var'
      ? left.declarations[0]?.id
      : undefined;
  const uses = id?.variable?.binding?.references;
  return !!uses?.every(({ access }) => access === 'initialise') && !id?.variable?.escapes;
}

function isLoopInvariant(array: Node, loop: ElementLoop): boolean {
  const { variable } = array;
  if (loop.site?.walk === 'index' && array.type === 'MemberExpression')
    return isInvariantField(array, loop);
  if (!variable?.binding) return false;
  return !variable.mutable || (!variable.escapes && !variablesIn(loop, isWrite).has(variable));
}

/** `this.rows`, where the loop neither mentions the field again nor calls a method that could. */
function isInvariantField(path: NodeOf<'MemberExpression'>, loop: ElementLoop): boolean {
  const isOwner = ({ type }: Node): boolean => type === 'ThisExpression';
  return !path.computed && isOwner(path.object) && !contains(loop.body, isOwner);
}

export function bindTo(left: Node, element: Node): Node {
  if (left.type !== 'VariableDeclaration') return statement(assignment(left, element));
  return declaration(left.kind, left.declarations[0]?.id ?? left, element);
}

export function elementName({ left }: ElementLoop): string {
  const [only, another] = boundIdentifiers(left);
  return only && !another ? only.name : 'item';
}

/** `this.words` and `for (const word of …)` both suggest `words`, and failing that `wordList`. */
function arrayNames(loop: ElementLoop, array: Node): [string, ...string[]] {
  const element = elementName(loop);
  const source = withoutTypes(loop.right);
  const last = lastNameOf(source.type === 'CallExpression' ? source.callee : source);
  const namesElements = last.endsWith('s') && loop.type === 'ForOfStatement';
  const isCopy = withoutTypes(array) !== source;
  const borrowed =
    namesElements &&
    (/^(keys|values|entries)$/.test(last)
      ? element.length < 2 || element === 'item'
      : !isCopy && source.type === 'MemberExpression');
  const plain = loop.type === 'ForInStatement' ? 'keys' : 'items';
  const own = element.length > 1 ? pluralOf(element) : plain;
  const listed =
    element.length > 1
      ? joinWords(element, 'list')
      : joinWords(last || 'item', loop.type === 'ForInStatement' ? 'keys' : 'list');
  if (isCopy && element === 'item' && isPlural(last) && source.type !== 'CallExpression')
    return [joinWords(singularOf(last), 'list'), plain];
  return borrowed ? [last, own, listed, plain] : [own, listed, plain, joinWords('all', own)];
}

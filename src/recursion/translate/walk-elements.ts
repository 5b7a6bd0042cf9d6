import type { Node, NodeOf } from '../../syntax/nodes.ts';
import { boundIdentifiers, isFunction, staticName, withoutTypes } from '../../syntax/shapes.ts';
import type { Obstacle } from '../remarks.ts';
import {
  assign,
  assignment,
  binary,
  call,
  declaration,
  declare,
  literal,
  make,
  member,
  mention,
  not,
  read,
  recordPattern,
  statement,
} from '../tree/build.ts';
import { kindsOf } from '../tree/kinds-of.ts';
import { ARRAY, isOnly, ITERATOR, MAP, NULLISH, NUMBER, SET, STRING } from '../tree/kinds.ts';
import type { LoopSite } from '../tree/marks.ts';
import { isWrite, variablesIn } from '../tree/search.ts';
import { createVariable, joinWords, type Variable } from '../tree/variable.ts';
import type { Iteration } from './iteration.ts';
import type { Unit } from './place.ts';

export type ElementLoop = NodeOf<'ForOfStatement' | 'ForInStatement'>;

/** How `for…of` and `for…in` get their elements: by index where that is exact, else by iterator. */
export function walkElements(
  loop: ElementLoop,
  site: LoopSite,
  unit: Unit,
): Partial<Iteration> | Obstacle {
  const { right } = loop;
  const direct =
    loop.type === 'ForOfStatement' && !loop.await ? walkDirectly(loop, unit) : undefined;
  if (direct) return direct;

  const piece =
    loop.type === 'ForInStatement'
      ? unit.runtime.keysIn()
      : unit.runtime.iterate(site.flavour, loop.await);
  const obstacle = unit.runtime.obstacleTo(piece, site);
  if (obstacle) return obstacle;
  const { iterator, ...parts } = byIterator(loop, call(read(piece), [right]), unit);
  return { ...parts, closes: loop.type === 'ForOfStatement' ? iterator : undefined };
}

function walkDirectly(loop: ElementLoop, unit: Unit): Partial<Iteration> | undefined {
  const { right } = loop;
  const { trustsBuiltIns, options } = unit.survey;
  // Walking `null` throws a TypeError either way.
  const kinds = kindsOf(right) & ~NULLISH;
  if (trustsBuiltIns) {
    if (isOnly(kinds, ARRAY)) return byIndex(loop, right, unit);
    // Spreading a string splits it as `for…of` does: by code point.
    if (isOnly(kinds, STRING)) {
      return byIndex(
        loop,
        make('ArrayExpression', { elements: [make('SpreadElement', { argument: right })] }),
        unit,
      );
    }
    // These iterators have nothing to close.
    if (kinds === SET) return byIterator(loop, call(member(right, 'values')), unit);
    if (kinds === MAP) return byIterator(loop, call(member(right, 'entries')), unit);
    if (kinds === ITERATOR && right.type === 'CallExpression') return byIterator(loop, right, unit);
  }
  const vouched = options.assume?.includes('arrays') && kinds & ARRAY && !makesIterator(right);
  if (!vouched) return undefined;
  if (!unit.types) return byIndex(loop, right, unit);
  // The type of an array need not allow an index, but it does allow an iterator.
  const symbol = unit.runtime.global('Symbol');
  return symbol && byIterator(loop, call(member(right, member(read(symbol), 'iterator'))), unit);
}

/** Whatever the user vouches for, `map.keys()` and a call of a generator are not arrays. */
function makesIterator(iterable: Node): boolean {
  const node = withoutTypes(iterable);
  if (node.type !== 'CallExpression') return node.type === 'ThisExpression';
  const { callee } = node;
  if (callee.type === 'MemberExpression') {
    const method = staticName(callee.property, callee.computed) ?? '';
    return node.arguments.length === 0
      ? ['keys', 'values', 'entries'].includes(method)
      : method === 'matchAll';
  }
  const declared = callee.variable?.binding?.declarations[0]?.node;
  return !!declared && isFunction(declared) && declared.generator;
}

function byIndex(loop: ElementLoop, array: Node, { names, types }: Unit): Partial<Iteration> {
  const element = elementName(loop);
  const derived = joinWords(element, 'index');
  const index = createVariable('fixture', names.alone ? ['index', derived] : [derived, 'index'], {
    kinds: NUMBER,
    mutable: true,
    relieved: true,
    annotation: make('TSNumberKeyword', {}),
  });
  // The loop goes on with the array it started with, even if the variable is given another.
  const own = staysPut(array, loop)
    ? undefined
    : createVariable('fixture', arrayNames(array, element), { kinds: ARRAY });
  const items = (): Node => (own ? read(own) : array);
  const current = member(items(), read(index));
  const typed = (loop.site && types?.asElement(current, loop.site)) ?? current;
  return {
    setup: [...(own ? [declare('const', own, array)] : []), declare('let', index, literal(0))],
    counters: [index],
    test: binary(read(index), '<', member(items(), 'length')),
    bind: types?.isUnusedElement(loop.left) ? [] : [bindTo(loop.left, typed)],
    update: [assign(index, binary(read(index), '+', literal(1)))],
  };
}

function staysPut({ variable }: Node, loop: ElementLoop): boolean {
  if (!variable?.binding) return false;
  return !variable.mutable || (!variable.exposure && !variablesIn(loop, isWrite).has(variable));
}

function byIterator(
  loop: ElementLoop,
  start: Node,
  { names, types }: Unit,
): Partial<Iteration> & { iterator: Variable } {
  const element = elementName(loop);
  const plain = loop.type === 'ForInStatement' ? 'keys' : 'iterator';
  const derived = joinWords(element, 'iterator');
  const iterator = createVariable(
    'fixture',
    names.alone || element.length === 1
      ? [plain, joinWords('inner', plain), derived]
      : [derived, plain],
  );
  const done = createVariable('fixture', ['done', 'finished', joinWords(element, 'done')]);
  const next = call(member(read(iterator), 'next'));
  const step =
    loop.type === 'ForOfStatement' && loop.await
      ? make('AwaitExpression', { argument: next })
      : next;

  const { left } = loop;
  const only =
    left.type === 'VariableDeclaration' && left.kind === 'const'
      ? left.declarations[0]?.id
      : undefined;
  const isDirect = only?.type === 'Identifier' && !only.variable?.pinned;
  const value = createVariable('fixture', ['value', 'element', 'item']);
  const isUnused = types?.isUnusedElement(left);
  const entries: [string, Node][] = [['done', mention(done, 'declare')]];
  if (!isUnused) entries.push(['value', isDirect ? only : mention(value, 'declare')]);
  const pattern = recordPattern(entries);
  return {
    iterator,
    setup: [declare('const', iterator, start)],
    prelude: [declaration('const', pattern, step)],
    test: not(read(done)),
    bind: isDirect || isUnused ? [] : [bindTo(left, read(value))],
  };
}

function bindTo(left: Node, element: Node): Node {
  if (left.type !== 'VariableDeclaration') return statement(assignment(left, element));
  return declaration(left.kind, left.declarations[0]?.id ?? left, element);
}

function elementName({ left }: ElementLoop): string {
  const [only, another] = boundIdentifiers(left);
  return only && !another ? only.name : 'item';
}

/** `this.words` and `for (const word of …)` both suggest `words`. */
function arrayNames(array: Node, element: string): [string, ...string[]] {
  const node = withoutTypes(array);
  const path = node.type === 'CallExpression' ? node.callee : node;
  const last =
    path.type === 'MemberExpression' && path.property.type === 'Identifier' && !path.computed
      ? path.property.name
      : '';
  const own = element.length > 1 ? pluralOf(element) : 'items';
  return last.endsWith('s') && path === node
    ? [last, own, 'items']
    : [own, 'items', joinWords('all', own)];
}

function pluralOf(word: string): string {
  if (/child$/i.test(word)) return `${word}ren`;
  if (/[^aeiou]y$/.test(word)) return `${word.slice(0, -1)}ies`;
  return /(s|x|ch|sh)$/.test(word) ? `${word}es` : `${word}s`;
}

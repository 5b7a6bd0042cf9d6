import type { Node } from '../../syntax/nodes.ts';
import { isFunction, staticName, withoutTypes } from '../../syntax/shapes.ts';
import { joinWords } from '../naming/words.ts';
import { assume } from '../outcomes.ts';
import type { Obstacle } from '../remarks.ts';
import {
  array,
  call,
  declaration,
  declare,
  make,
  member,
  mention,
  not,
  read,
  recordPattern,
  spread,
} from '../tree/build.ts';
import { kindsOf } from '../tree/kinds-of.ts';
import { ARRAY, isOnly, ITERATOR, MAP, NULLISH, SET, STRING } from '../tree/kinds.ts';
import type { ElementLoop, LoopSite } from '../tree/loop-site.ts';
import { createVariable, type Variable } from '../tree/variable.ts';
import type { Unit } from '../unit.ts';
import type { Iteration } from './iteration.ts';
import { bindTo, byIndex, elementName, isUnusedElement } from './walk-by-index.ts';

/** How `for…of` and `for…in` get their elements: by index where that is exact, else by iterator. */
export function walkElements(
  loop: ElementLoop,
  site: LoopSite,
  unit: Unit,
): Partial<Iteration> | Obstacle {
  const { right } = loop;
  const isPlain = loop.type === 'ForOfStatement' && !loop.await;
  const direct =
    (isPlain ? walkProven(loop, unit) : undefined) ??
    walkInLessonStyle(loop, site, unit) ??
    (isPlain ? walkDirectly(loop, unit) : undefined);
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

function walkProven(loop: ElementLoop, unit: Unit): Partial<Iteration> | undefined {
  const { right } = loop;
  if (!unit.analysis.trustsBuiltIns) return undefined;
  // Walking `null` throws a TypeError either way.
  const kinds = kindsOf(right) & ~NULLISH;
  if (isOnly(kinds, ARRAY)) return byIndex(loop, right, unit);
  // Spreading a string splits it as `for…of` does: by code point.
  return isOnly(kinds, STRING) ? byIndex(loop, array([spread(right)]), unit) : undefined;
}

function walkInLessonStyle(
  loop: ElementLoop,
  site: LoopSite,
  unit: Unit,
): Partial<Iteration> | undefined {
  const { right } = loop;
  if (site.walk === 'keys') {
    const object = unit.runtime.global('Object.keys');
    if (object) assume(site, 'own-keys', right);
    return object && byIndex(loop, call(member(read(object), 'keys'), [right]), unit);
  }
  if (!site.walk) return undefined;
  assume(site, 'steady-collection', right);
  return byIndex(loop, site.walk === 'copy' ? array([spread(right)]) : right, unit);
}

function walkDirectly(loop: ElementLoop, unit: Unit): Partial<Iteration> | undefined {
  const { right } = loop;
  const { trustsBuiltIns, options } = unit.analysis;
  const kinds = kindsOf(right) & ~NULLISH;
  if (trustsBuiltIns) {
    // These iterators have nothing to close.
    if (kinds === SET) return byIterator(loop, call(member(right, 'values')), unit);
    if (kinds === MAP) return byIterator(loop, call(member(right, 'entries')), unit);
    if (kinds === ITERATOR && right.type === 'CallExpression') return byIterator(loop, right, unit);
  }
  const vouched = options.assume?.includes('arrays') && kinds & ARRAY && !makesIterator(right);
  if (!vouched) return undefined;
  if (!unit.types) return byIndex(loop, right, unit);
  // The type of an array need not allow an index, but it does allow an iterator.
  const symbol = unit.runtime.global('Symbol.iterator');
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

function byIterator(
  loop: ElementLoop,
  start: Node,
  { sites, types }: Unit,
): Partial<Iteration> & { iterator: Variable } {
  const element = elementName(loop);
  const plain = loop.type === 'ForInStatement' ? 'keys' : 'iterator';
  const derived = joinWords(element, 'iterator');
  const iterator = createVariable(
    'synthetic',
    sites.length === 1 || element.length === 1
      ? [plain, joinWords('inner', plain), derived]
      : [derived, plain],
  );
  const done = createVariable('synthetic', ['done', 'finished', joinWords(element, 'done')]);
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
  const isDirect = only?.type === 'Identifier' && !only.variable?.hasFixedName;
  const value = createVariable('synthetic', ['value', 'element', 'item']);
  const isUnused = !!types && isUnusedElement(left);
  const entries: [string, Node][] = [['done', mention(done, 'declare')]];
  if (!isUnused) entries.push(['value', isDirect ? only : mention(value, 'declare')]);
  const pattern = recordPattern(entries);
  const key = loop.site && types?.asKey(read(value), loop.site);
  return {
    iterator,
    setup: [declare('const', iterator, start)],
    prelude: [declaration('const', pattern, step)],
    test: not(read(done)),
    bind: isDirect || isUnused ? [] : [bindTo(left, key ?? read(value))],
  };
}

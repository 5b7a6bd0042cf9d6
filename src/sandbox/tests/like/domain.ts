// Narrows the shapes of a function's parameters to the values that its exercise is about.
import type { Node } from '../../../syntax/nodes.ts';
import { boundIdentifiers, isThisParameter } from '../../../syntax/shapes.ts';
import { fieldOf } from '../../../syntax/walk.ts';
import { commentBefore, parametersOf } from '../../inputs/parameters.ts';
import { UNKNOWN, type Parameter, type Shape } from '../../inputs/shape.ts';
import { usesOf, type Uses } from '../../inputs/used-shapes.ts';
import { numbersFor } from './numbers.ts';
import { stringsFor } from './strings.ts';
import { around, callsItself, methodGiven, operatorOn, type Subject } from './subject.ts';

/** What stands where neither a type, a use nor a name tells: `[1, 2]` and `1`, or `"ab"` for both. */
export type Reading = 'numbers' | 'strings';

interface Slot {
  name: string;
  starts: Node[];
  isItem: boolean;
}

const NAMED: [RegExp, Shape][] = [
  [/^(words|names|strings|strs|lines|letters|chars)$/i, { kind: 'array', of: { kind: 'string' } }],
  [/^(s|str|string|text|word|name|sentence|phrase|message|prefix|suffix)\d?$/i, { kind: 'string' }],
  [/^(ch|char|character|letter|separator)\d?$|[a-z](Name|Text|String)$/, { kind: 'string' }],
  [/^([xy]s|arr|array|list|items|nums|numbers|values)\d?$/i, { kind: 'array', of: UNKNOWN }],
  [/^(n|k|i|num|number|count|index|age|year|score|price|amount|size)\d?$/i, { kind: 'number' }],
  [/^(is|has)[A-Z]/, { kind: 'boolean' }],
];
/** A search by halves needs its items in order, and finds any one of two equal items. */
const SORTED = [
  [],
  [3],
  [1, 4],
  [0, 2, 5],
  [1, 3, 4, 8],
  [2, 3, 5, 7, 11],
  [0, 1, 4, 6, 9, 10, 12],
];
const PREDICATES = ['(x) => x % 2 === 0', '(x) => x > 3'];
const MAPPINGS = ['(x) => x * 2', '(x) => x + 1'];
const COMBINATIONS = ['(a, b) => a + b', '(a, b) => a - b'];

export function domainOf(subject: Subject, reading: Reading): Parameter[] {
  const patterns = subject.node.params.filter((item) => !isThisParameter(item));
  const parameters = parametersOf(subject.node, subject.file, refined).map((parameter, index) => {
    const starts = patterns
      .slice(index, index + 1)
      .map((item) => (item.type === 'RestElement' ? item.argument : item));
    const name = starts.flatMap(boundIdentifiers)[0]?.name ?? '';
    const shape = beforeCopying(parameter.shape, starts, subject);
    return {
      ...parameter,
      shape: narrowed(shape, { name, starts, isItem: false }, subject, reading),
    };
  });
  // In a recursion, a parameter with a default is the reference's own accumulator or cache.
  const firstOptional = parameters.findIndex(({ optional }) => optional);
  const hasPrivate = firstOptional >= 0 && callsItself(subject.node, subject);
  return hasPrivate ? parameters.slice(0, firstOptional) : parameters;
}

/** In `[...x].reverse()` the copy is an array, which `x` need not be. */
function beforeCopying(shape: Shape, starts: Node[], subject: Subject): Shape {
  if (shape.kind !== 'array') return shape;
  const { places, kinds } = usesOf(starts, subject.file.program);
  const isCopied = [...places].some(
    (place) =>
      around(place, subject)[0]?.type === 'SpreadElement' || methodGiven(place, subject) === 'from',
  );
  const isDeclared =
    starts.some((start) => fieldOf(start, 'typeAnnotation')) ||
    /@param\s*\{[^}]*(\[\]|Array)/i.test(commentBefore(subject.node, subject.file));
  const isRest = subject.node.params.some(
    (item) => item.type === 'RestElement' && starts.includes(item.argument),
  );
  if (!isCopied || isDeclared || isRest) return shape;
  return kinds.has('string') ? { kind: 'string' } : { kind: 'sequence', of: shape.of };
}

/** The first shape holds, and the second fills in what it leaves open. */
function refined(known: Shape, guess: Shape): Shape {
  if (known.kind === 'unknown') return guess;
  if (known.kind === 'sequence' && guess.kind === 'string') return guess;
  if (!('of' in known && 'of' in guess)) return known;
  const kind = known.kind === 'sequence' && guess.kind === 'array' ? guess.kind : known.kind;
  return { kind, of: refined(known.of, guess.of) };
}

function narrowed(given: Shape, slot: Slot, subject: Subject, reading: Reading): Shape {
  const shape = refined(given, NAMED.find(([names]) => names.test(slot.name))?.[1] ?? UNKNOWN);
  const uses = usesOf(slot.starts, subject.file.program);
  const as = (other: Shape): Shape => narrowed(other, slot, subject, reading);
  const item = (of: Shape): Shape =>
    narrowed(of, { name: '', starts: uses.elements, isItem: true }, subject, reading);
  switch (shape.kind) {
    case 'unknown': {
      const isOrdered = [...uses.places].some((place) =>
        /^[<>]=?$/.test(operatorOn(place, subject)),
      );
      return as({ kind: reading === 'strings' && !isOrdered ? 'string' : 'number' });
    }
    case 'number':
      return oneOf(numbersFor(uses.places, slot.isItem, subject).map(String));
    case 'bigint':
      return oneOf(['0n', '1n', '2n', '3n', '5n', '10n', '12n']);
    case 'string':
      return oneOf(stringsFor(slot.name, uses.places, subject).map((text) => JSON.stringify(text)));
    case 'function':
      return oneOf(functionsFor(slot.name, uses, subject));
    case 'sequence': {
      const { kind } = shape.of;
      const isText = kind === 'string' || (kind === 'unknown' && reading === 'strings');
      return as(isText ? { kind: 'string' } : { kind: 'array', of: shape.of });
    }
    case 'array':
    case 'set':
    case 'map':
    case 'record':
      return shape.kind === 'array' && needsOrder(slot.name, subject)
        ? oneOf(SORTED.map((items) => `[${items.join(', ')}]`))
        : { kind: shape.kind, of: item(shape.of) };
    case 'tuple':
      return { kind: 'tuple', members: shape.members.map(item) };
    case 'union':
      return { kind: 'union', members: shape.members.map(as) };
    case 'object': {
      const fields = shape.fields.map(([name, field]): [string, Shape] => {
        const starts = uses.fields.get(name) ?? [];
        return [name, narrowed(field, { name, starts, isItem: false }, subject, reading)];
      });
      return { kind: 'object', fields };
    }
    default:
      return shape;
  }
}

function oneOf(codes: string[]): Shape {
  return { kind: 'union', members: codes.map((code) => ({ kind: 'constant', code })) };
}

function needsOrder(name: string, subject: Subject): boolean {
  if (/sort/i.test(subject.name.replace(/(?<=.{3})Sorted/, ''))) return false;
  return (
    /^sorted/.test(name) ||
    /binary.?search|bisect|^merge|Sorted/i.test(subject.name) ||
    (/\bmid(dle)?\b/.test(subject.code) && /search|find|index|contains/i.test(subject.name)) ||
    /@param.*\bsorted\b/i.test(commentBefore(subject.node, subject.file))
  );
}

/** A callback reads only what every solution would pass to it, so never an index. */
function functionsFor(name: string, { places }: Uses, subject: Subject): string[] {
  if (/pred|test|cond|keep|check|filter|every|some|find|count/i.test(`${name} ${subject.name}`))
    return PREDICATES;
  const takesTwo = [...places].some((place) => {
    const [call] = around(place, subject);
    return call?.type === 'CallExpression' && call.callee === place && call.arguments.length > 1;
  });
  return takesTwo && !/map|each/i.test(subject.name) ? COMBINATIONS : MAPPINGS;
}

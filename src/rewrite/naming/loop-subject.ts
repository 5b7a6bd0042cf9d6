import type { Loop, Node } from '../../syntax/nodes.ts';
import { boundIdentifiers, isLoop, withoutTypes } from '../../syntax/shapes.ts';
import { memberName } from '../../analysis/definitions.ts';
import { findAll, isFunctionBoundary, isWrite, variablesIn } from '../tree/search.ts';
import type { Variable } from '../tree/variable.ts';
import { camelCase, isPlural, lastNameOf, pluralOf, wordsOf } from './words.ts';

/** Abbreviations with their full words. '' is for a word that tells a reader nothing. */
const FULL_WORDS: Partial<Record<string, string>> = {
  ...{ arr: 'array', ar: 'array', res: 'result', ret: 'result', ans: 'answer', out: 'output' },
  ...{ str: 'string', col: 'column', cols: 'columns', idx: 'index', ind: 'index', len: 'length' },
  ...{ num: 'number', nums: 'numbers', ch: 'char', el: 'element', elem: 'element', val: 'value' },
  ...{ dp: 'table', mat: 'matrix', adj: 'adjacency', dist: 'distances', vis: 'visited' },
  ...{
    cnt: 'count',
    numb: 'number',
    buck: 'bucket',
    err: 'error',
    freq: 'frequency',
    tmp: '',
    temp: '',
    cur: '',
    curr: '',
    current: '',
    new: '',
  },
};

/** A variable's name as a noun in a helper's name, or '' if it tells a reader nothing. */
export function asNoun(name: string): string {
  const words = wordsOf(name).map(
    (word) => (Object.hasOwn(FULL_WORDS, word) ? FULL_WORDS[word] : word) ?? '',
  );
  const noun = camelCase(...words.filter(Boolean).slice(-2)).replace(/\d/g, '');
  return noun.length > 2 ? noun : '';
}

/** The parts of a loop that are its own: not a function or another loop inside it. */
export function ownParts(loop: Loop): Node[] {
  return findAll(
    loop.body,
    () => true,
    (node) => isFunctionBoundary(node) || isLoop(node),
  );
}

/** The variables that decide when the loop ends. */
export function countersOf(loop: Loop): Variable[] {
  if ('left' in loop) return [...variablesIn(loop.left)];
  const written = variablesIn(loop, isWrite);
  const head = ['update' in loop ? loop.update : null, loop.test].filter((part) => !!part);
  return [...variablesIn(head)].filter((each) => written.has(each));
}

const TEXT = /^(s|s\d|str|string|text|word|message|sentence|line|pattern)$|(String|Str|Text)$/;
const GRID = /(grid|matrix|board|maze|table|mat)$/i;
const VAGUE =
  /^(index|position|pos|count|counter|array|list|data|input|value|item|element|start|left|right|end|outer|inner|size|gap|step|length|width|interval|next|last|first|distance|offset|in[A-Z]\w*|(\w*ed))$/;

/** What the loop goes through, in the plural: `words`, `rows`, `digits`. '' if the code does not say. */
export function thingsOf(loop: Loop): string {
  const [counter] = countersOf(loop);
  const element = asNoun(elementOf(loop, counter));
  if (element && !VAGUE.test(element)) return pluralOf(element);
  const collection = collectionOf(loop);
  const name = collection ? lastNameOf(collection) : '';
  const isPart = collection?.type === 'MemberExpression' && collection.computed;
  if (isPlural(asNoun(name)) && !isPart) return asNoun(name);
  if (loop.type === 'ForInStatement') return 'keys';

  const counted = asNoun((counter?.name ?? '').replace(/(Index|Idx)$|^[ijk](?=[A-Z])/, ''));
  const counts = loop.type === 'ForStatement' && loop.init;
  if (counts && counted && !VAGUE.test(counted)) return pluralOf(counted);
  const bound = boundOf(loop);
  if (bound) return bound;
  if (takesDigits(loop, counter)) return 'digits';
  if (takesBits(loop, counter)) return 'bits';
  if (ownParts(loop).some(movesToNeighbour)) return 'nodes';
  if (!collection) return '';
  if (counter?.name === 'y' || (isPart && counter?.name === 'x')) return isPart ? 'cells' : 'rows';
  if (TEXT.test(name)) return 'chars';
  if (GRID.test(name)) return isPart ? 'cells' : 'rows';
  return 'left' in loop ? 'items' : '';
}

/** The line of a table that the loop runs along: `row` for `board[row][i]`. '' if it is not just one. */
export function lineOf(loop: Loop): string {
  const counters = countersOf(loop);
  const moves = (index: Node): boolean => counters.some((each) => variablesIn(index).has(each));
  const lines = new Set(
    ownParts(loop).flatMap((node) => {
      const row = node.type === 'MemberExpression' && node.computed ? node.object : undefined;
      if (row?.type !== 'MemberExpression' || !row.computed || !('property' in node)) return [];
      if (moves(row.property)) return moves(node.property) ? 'diagonal' : 'column';
      return moves(node.property) ? 'row' : [];
    }),
  );
  const [only = '', another] = lines;
  return another ? '' : only;
}

/** `for (const word of …)`, or `const word = words[i]` as the first statement. */
function elementOf(loop: Loop, counter: Variable | undefined): string {
  if ('left' in loop) {
    const [only, another] = boundIdentifiers(loop.left);
    return only && !another ? only.name : '';
  }
  const first = ownParts(loop).find((node) => node.type === 'VariableDeclarator');
  const value = first?.init ? withoutTypes(first.init) : undefined;
  const isElement =
    value?.type === 'MemberExpression' && !!counter && value.property.variable === counter;
  return isElement && first?.id.type === 'Identifier' ? first.id.name : '';
}

/** `words`, in `for (… of words)`, `Object.values(words)` and `i < words.length`. */
function collectionOf(loop: Loop): Node | undefined {
  if ('right' in loop) {
    const source = withoutTypes(loop.right);
    if (source.type !== 'CallExpression') return source;
    return (
      source.arguments[0] ??
      (source.callee.type === 'MemberExpression' ? source.callee.object : undefined)
    );
  }
  const head = ['init' in loop ? loop.init : null, loop.test].filter((part) => !!part);
  const values = [...variablesIn(head)].flatMap(({ binding, mutable }) => {
    const declared = mutable ? undefined : binding?.declarations[0]?.node;
    return declared?.type === 'VariableDeclarator' && declared.init ? declared.init : [];
  });
  const [length] = findAll(
    [...head, ...values],
    (node) => node.type === 'MemberExpression',
    isFunctionBoundary,
  ).filter((node) => memberName(node) === 'length');
  return length?.object;
}

/** `rows`, in `i < rows`, `i < numRows` and `i < rowCount`. */
function boundOf(loop: Loop): string {
  const test = 'test' in loop ? loop.test : undefined;
  if (test?.type !== 'BinaryExpression' || loop.type !== 'ForStatement') return '';
  const words = wordsOf(lastNameOf(test.right));
  const noun = asNoun(
    camelCase(...words.filter((word) => !/^(n|num|number|of|max|total|count)$/.test(word))),
  );
  if (isPlural(noun)) return noun;
  return noun && words.at(-1) === 'count' ? pluralOf(noun) : '';
}

/** `node = node.next`, or `node = next` where the link was saved first. */
function movesToNeighbour(node: Node): boolean {
  return node.type === 'AssignmentExpression' && /^(next|prev)$/.test(lastNameOf(node.right));
}

/** `n % 10` */
function takesDigits(loop: Loop, counter: Variable | undefined): boolean {
  const takesOff = (node: Node): boolean =>
    'left' in node &&
    'operator' in node &&
    /^\/=?$/.test(node.operator) &&
    !!counter &&
    (node.left.variable === counter || node.left.type === 'BinaryExpression') &&
    (node.right.type === 'Literal'
      ? node.right.value === 10
      : /^(base|radix)$/.test(lastNameOf(node.right)));
  return findAll(loop, takesOff).length > 0;
}

/** `n >>= 1` */
function takesBits(loop: Loop, counter: Variable | undefined): boolean {
  const shifts = (node: Node): boolean =>
    'left' in node &&
    'operator' in node &&
    /^(>>>?|&)=?$/.test(node.operator) &&
    !!counter &&
    node.left.variable === counter;
  return loop.type !== 'ForStatement' && findAll(loop, shifts).length > 0;
}

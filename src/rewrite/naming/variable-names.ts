import type { Node } from '../../syntax/nodes.ts';
import { memberName } from '../../analysis/definitions.ts';
import { isNew } from '../tree/edit.ts';
import type { LoopSite } from '../tree/loop-site.ts';
import { findAll, isInside } from '../tree/search.ts';
import type { Variable } from '../tree/variable.ts';
import { camelCase, joinWords, lastNameOf } from './words.ts';

/** Names that say no more than "the input". */
const NONDESCRIPT =
  /^([a-z]|num|number|value|val|input|str|string|text|arr|array|list|head|root)$/i;

/** What to call a helper's copy of a variable, if the variable's own name would hide the variable. */
export function namesForParameter(
  variable: Variable,
  all: readonly Variable[],
  { loop }: LoopSite,
): string[] {
  const name = variable.binding?.name ?? variable.name;
  const shrinks = (each: Variable): boolean =>
    (each.binding?.references ?? []).every(
      ({ writer }) => !writer || !isInside(writer, loop) || makesSmaller(writer, each),
    );
  const inputs = all.filter(({ binding }) => binding?.kind === 'parameter');
  const isRemaining = shrinks(variable) && inputs.filter(shrinks).length === 1;
  const prefix = isRemaining ? 'remaining' : 'current';
  // Among many parameters, `current` does not say which.
  const canStandAlone = isRemaining || (inputs.length === 1 && all.length <= 2);
  const soFar = joinWords(name, 'soFar');
  const [, said, plain = ''] = /^(cur|curr|current|remaining)([A-Z]\w*)?$/.exec(name) ?? [];
  if (said) return [camelCase(plain) || 'node', ...(SYNONYMS.get(camelCase(plain)) ?? []), soFar];
  const isResult =
    variable.accumulates || /^(sum|total|count|product|result|res|answer|ans)$/.test(name);
  const [, shorter] = /^(.{3,})(Index|Idx|Pointer|Node|Value)$/.exec(name) ?? [];
  return [
    ...(isResult ? [soFar] : []),
    ...(canStandAlone && NONDESCRIPT.test(name)
      ? [/^(head|root)$/.test(name) ? 'node' : prefix]
      : []),
    ...(shorter ? [shorter] : []),
    ...(SYNONYMS.get(name) ?? []),
    joinWords(prefix, name),
    soFar,
  ];
}

/** What a teacher would call the helper's own copy. */
const SYNONYMS = new Map(
  Object.entries({
    ...{ a: ['x'], b: ['y'], x: ['a'], y: ['b'], start: ['left', 'from'], end: ['right', 'to'] },
    ...{ left: ['low'], right: ['high'], low: ['lo'], high: ['hi'], lo: ['low'], hi: ['high'] },
    ...{
      index: ['i', 'position'],
      idx: ['i', 'index'],
      i: ['index'],
      node: ['current'],
      num: ['n'],
      exponent: ['exp'],
      base: ['factor'],
    },
  }),
);

/** `n--`, `n -= k`, `n = Math.floor(n / 10)` or `text = text.slice(1)` */
function makesSmaller(change: Node, variable: Variable): boolean {
  const isOwn = (node: Node): boolean => node.variable?.binding === variable.binding;
  if (change.type === 'UpdateExpression') return change.operator === '--';
  if (change.type === 'UnaryExpression') return makesSmaller(change.argument, variable);
  if (change.type === 'CallExpression') {
    const {
      callee,
      arguments: [first],
    } = change;
    if (callee.type === 'MemberExpression' && isOwn(callee.object))
      return /^(slice|substr(ing)?)$/.test(memberName(callee) ?? '');
    return (
      !!first &&
      /^(floor|trunc|parseInt)$/.test(lastNameOf(callee)) &&
      makesSmaller(first, variable)
    );
  }
  if (change.type !== 'AssignmentExpression' && change.type !== 'BinaryExpression') return false;
  if (change.operator === '=') return makesSmaller(change.right, variable);
  return (
    /^([-/%&]|>>>?)=?$/.test(change.operator) &&
    (isOwn(change.left) || makesSmaller(change.left, variable))
  );
}

const PREFIXES_BY_CALL = new Map(
  Object.entries({
    ...{ abs: 'absolute', toLowerCase: 'lower', toUpperCase: 'upper', trim: 'trimmed' },
    ...{ sort: 'sorted', reverse: 'reversed', padStart: 'padded', padEnd: 'padded', pad: 'padded' },
    ...{ copy: 'copied', replace: 'cleaned', replaceAll: 'cleaned', filter: 'filtered' },
  }),
);

/** What to call a variable's next value, after what is done to it where that can be seen. */
export function namesForVersion(name: string, value: Node, inHelper: boolean): string[] {
  const callee = value.type === 'CallExpression' ? lastNameOf(value.callee) : '';
  const telling = inHelper
    ? PREFIXES_BY_CALL.get(callee)
    : (prefixOfChoice(name, value) ?? PREFIXES_BY_CALL.get(callee));
  const plain = inHelper
    ? ['next', 'new', 'updated', 'latest']
    : value.call
      ? ['final', 'next', 'new']
      : ['new', 'final', 'updated'];
  const base = /^[A-Z_]{2,}$/.test(name)
    ? camelCase(name)
    : name.replace(/^(curr?|current|new)(?=[A-Z])|(?<=...)(Pointer|Value|SoFar)$/g, '');
  const stem = inHelper ? base.replace(/(?<=.)Current$/, '') : base;
  return [
    ...namesForCopy(value),
    ...namesForPieces(name, value),
    ...(value.call && /^(current|curr?)Node$/.test(name) ? ['node'] : []),
    ...[...(telling ? [telling] : []), ...plain].map((word) => joinWords(word, stem)),
  ];
}

/** `size = size || 5` and `if (n < 0) n = -n`, once they have become values. */
function prefixOfChoice(name: string, value: Node): string | undefined {
  if (value.type === 'LogicalExpression' && lastNameOf(value.left) === name) return 'actual';
  if (value.type !== 'ConditionalExpression' || lastNameOf(value.alternate) !== name)
    return undefined;
  const { consequent } = value;
  const negation =
    consequent.type === 'BinaryExpression' && consequent.operator === '*'
      ? consequent.right
      : consequent;
  if (negation.type === 'UnaryExpression' && negation.operator === '-') return 'absolute';
  return consequent.type === 'Literal' ? 'actual' : undefined;
}

/** `text = text.split(' ')` */
function namesForPieces(name: string, value: Node): string[] {
  if (value.type !== 'CallExpression' || lastNameOf(value.callee) !== 'split') return [];
  const [separator] = value.arguments;
  const text = separator?.type === 'Literal' ? separator.value : undefined;
  const pieces = text === '' ? 'chars' : text === ' ' ? 'words' : 'parts';
  return [pieces, joinWords(name, pieces)];
}

/** `rest` for what is left of a stack, and `withLeft` for `node.left ? [...rest, node.left] : rest`. */
function namesForCopy(value: Node): string[] {
  if (!isNew(value)) return [];
  if (value.type === 'CallExpression') return lastNameOf(value.callee) === 'slice' ? ['rest'] : [];
  const longer = value.type === 'ConditionalExpression' ? value.consequent : value;
  const added =
    longer.type === 'ArrayExpression'
      ? longer.elements.find((each) => each?.type !== 'SpreadElement')
      : undefined;
  const [noun] = added
    ? findAll(added, ({ type }) => type === 'Identifier')
        .map(lastNameOf)
        .slice(-1)
    : [];
  return noun && noun.length > 2 && longer !== value ? [joinWords('with', noun)] : [];
}

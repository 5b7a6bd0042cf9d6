import type { Node, NodeOf } from '../../syntax/nodes.ts';
import { kindsOf } from '../tree/kinds-of.ts';
import { NUMBER } from '../tree/kinds.ts';
import { contains, variablesIn } from '../tree/search.ts';
import { asNoun } from './loop-subject.ts';
import { lastNameOf } from './words.ts';
import { isSwap, targetOf, type LoopFacts, type Work } from './work.ts';

type Write = NodeOf<'AssignmentExpression' | 'UpdateExpression'>;

/** The loop writes to the elements of a table, or to the fields of objects. */
export function stores({ parts, loop }: LoopFacts): Work[] {
  const writes = parts.filter(
    (node): node is Write =>
      node.type !== 'CallExpression' && targetOf(node)?.type === 'MemberExpression',
  );
  const works = writes.map(workOfStore).filter(
    // A `while` that does not count its way along a table neither fills it nor counts into it.
    ({ verb }) =>
      !/^(fill|count)$/.test(verb) || loop.type !== 'WhileStatement' || parts.some(isStep),
  );
  return parts.some(isSwap) || swapsByHand(writes, parts) ? [{ verb: 'swap' }, ...works] : works;
}

function isStep(node: Node): boolean {
  return targetOf(node)?.type === 'Identifier' && 'operator' in node && /^[-+]/.test(node.operator);
}

/** `a[i] = a[j]; a[j] = held;` */
function swapsByHand([first, second]: Write[], parts: Node[]): boolean {
  if (first?.type !== 'AssignmentExpression' || second?.type !== 'AssignmentExpression')
    return false;
  return (
    first.right.type === 'MemberExpression' &&
    second.right.type === 'Identifier' &&
    lastNameOf(first.left) === lastNameOf(second.left) &&
    !parts.some(({ site }) => site)
  );
}

function workOfStore(write: Write): Work {
  const target = write.type === 'UpdateExpression' ? write.argument : write.left;
  const name = lastNameOf(target);
  const noun = asNoun(name);
  if (write.type === 'UpdateExpression')
    return write.operator === '++' ? { verb: 'count' } : { verb: 'update', noun };
  const { operator, right } = write;
  if (target.type !== 'MemberExpression' || !target.computed)
    return /^(next|prev)$/.test(name) ? { verb: 'relink', noun: '' } : { verb: 'update' };
  if (operator === '+=')
    return right.type === 'Literal' ? { verb: 'count' } : { verb: 'accumulate' };
  if (operator !== '=') return { verb: 'update', noun: noun || 'table' };
  if (right.type === 'Literal' && right.value === 1 && /count|freq/i.test(name))
    return { verb: 'count' };
  const edge = edgeOf(target);
  if (edge) return { verb: 'fill', noun: edge };
  if (right.type === 'Literal' && (typeof right.value === 'boolean' || noun === 'visited'))
    return /prime|sieve|composite/i.test(name)
      ? { verb: 'mark', noun: 'multiples' }
      : /^is[A-Z]/.test(name) || !noun
        ? { verb: 'mark' }
        : { verb: 'mark', noun };
  if (right.type === 'BinaryExpression' && right.left.type === 'LogicalExpression')
    return { verb: 'count' };
  if (right.type === 'ArrayExpression' || calleeName(right) === 'Array')
    return kindsOf(target.property) === NUMBER
      ? { verb: 'create', noun: 'rows' }
      : { verb: 'group' };
  if (right.type !== 'MemberExpression' || !right.computed || isLookedUp(right))
    return { verb: 'fill', noun: noun || 'table' };

  if (lastNameOf(right) === name)
    return shifting(target.property, right.property) ?? { verb: 'update', noun };
  const source = asNoun(lastNameOf(right));
  return source && source !== 'array' ? { verb: 'copy', noun: source } : { verb: 'fill', noun };
}

/** `table[i][0]`, `table[0][j]` or `table[i][i]` */
function edgeOf({ object, property: column }: NodeOf<'MemberExpression'>): string | undefined {
  if (object.type !== 'MemberExpression' || !object.computed) return undefined;
  const row = object.property;
  const isZero = (index: Node): boolean => index.type === 'Literal' && index.value === 0;
  if (row.variable && row.variable === column.variable) return 'diagonal';
  if (isZero(row) && column.variable) return 'firstRow';
  return row.variable && isZero(column) ? 'firstColumn' : undefined;
}

/** `Array`, in `new Array(n).fill(0)`. */
function calleeName(value: Node): string {
  if (!('callee' in value)) return '';
  const { callee } = value;
  return callee.type === 'MemberExpression' ? calleeName(callee.object) : lastNameOf(callee);
}

/** `a[j + 1] = a[j]` and `a[j] = a[j - gap]` both shift to the right. */
function shifting(to: Node, from: Node): Work | undefined {
  const has = (index: Node, operator: string): boolean =>
    index.type === 'BinaryExpression' && index.operator === operator;
  const isRelated = contains(to, ({ variable }) => !!variable && variablesIn(from).has(variable));
  if (isRelated && (has(to, '+') || has(from, '-'))) return { verb: 'shift', noun: 'right' };
  return isRelated && (has(to, '-') || has(from, '+'))
    ? { verb: 'shift', noun: 'left' }
    : undefined;
}

/** `names[code]`, where `code` is worked out in the loop: that is no copy. */
function isLookedUp({ property }: NodeOf<'MemberExpression'>): boolean {
  return (
    property.type === 'MemberExpression' || (property.variable?.name.length ?? 0) > 'index'.length
  );
}

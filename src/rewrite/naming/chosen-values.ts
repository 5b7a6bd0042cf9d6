import type { Node } from '../../syntax/nodes.ts';
import { isInside } from '../tree/search.ts';
import { lastNameOf, pluralOf, wordsOf } from './words.ts';
import type { LoopFacts } from './work.ts';

/** The test of the nearest `if` that has to hold for a change to be made. */
export function guardOf(change: Node, { parts }: LoopFacts): Node | undefined {
  const choice = parts.findLast((node) => node.type === 'IfStatement' && isInside(change, node));
  return choice?.type === 'IfStatement' && isInside(change, choice.consequent)
    ? choice.test
    : undefined;
}

/** What to call the values that pass a test: `primes` for `isPrime(n)`. '' if the test does not say. */
export function chosenBy(test: Node | undefined): string {
  if (test?.type === 'CallExpression') {
    const [first, second, third] = wordsOf(lastNameOf(test.callee));
    if (first === 'is' && second && !third && NOUNS.test(second)) return pluralOf(second);
    const receiver = test.callee.type === 'MemberExpression' ? test.callee.object : test.callee;
    if (/vowel/i.test(lastNameOf(receiver)) || textOf(receiver).startsWith('aeiou'))
      return 'vowels';
    return /^(has|includes|test)$/.test(first ?? '') ? 'matches' : '';
  }
  if (test?.type !== 'BinaryExpression') return '';
  const { left, operator, right } = test;
  const value = right.type === 'Literal' ? right.value : undefined;
  if (value === true && /^===?$/.test(operator)) return chosenBy(left);
  if (value === 0 && left.type !== 'BinaryExpression' && /^[<>]$/.test(operator))
    return operator === '>' ? 'positives' : 'negatives';
  if (!/^[!=]==?$/.test(operator)) return '';
  const isEqual = operator.startsWith('=');
  if (left.type === 'BinaryExpression' && left.operator === '%')
    return byRemainder(left.right, isEqual === (value === 0));
  if (lastNameOf(left) === 'length') return '';
  if (isEqual) return 'matches';
  return left.type === 'MemberExpression' && right.type === 'MemberExpression' ? 'differences' : '';
}

/** The words after `is` that are nouns too. */
const NOUNS =
  /^(prime|even|odd|vowel|consonant|digit|letter|number|palindrome|square|leaf|duplicate|positive|negative|anagram|integer|string)$/;

function byRemainder(divisor: Node, divides: boolean): string {
  if (divisor.type === 'Literal' && divisor.value === 2) return divides ? 'evens' : 'odds';
  if (!divides) return '';
  return divisor.variable?.mutable ? 'divisors' : 'multiples';
}

function textOf(node: Node): string {
  return node.type === 'Literal' && typeof node.value === 'string' ? node.value.toLowerCase() : '';
}

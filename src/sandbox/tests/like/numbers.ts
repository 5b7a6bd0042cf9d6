import type { Node } from '../../../syntax/nodes.ts';
import { pathsIn } from '../../../syntax/paths.ts';
import { isFunction, isLoop } from '../../../syntax/shapes.ts';
import { contains } from '../../../syntax/spans.ts';
import { around, callsItself, methodGiven, type Subject } from './subject.ts';

/** Up to here, any way of solving an exercise is fast enough. */
export const LARGEST_SMALL = 12;

const SMALL = Array.from({ length: LARGEST_SMALL + 1 }, (_, n) => n);
/** Several digits, squares, primes, a palindrome and a perfect number. */
const LARGE = [13, 15, 16, 20, 25, 28, 30, 49, 64, 97, 100, 121, 153, 305, 482];
/** These make lists with equal items, runs and symmetry likely. */
const COMMON_ITEMS = Array.from({ length: 14 }, (_, n) => 1 + (n % 2));
const NEGATIVE = [-1, -2, -3, -5, -8, -12];
const FRACTIONS = [0.5, 1.25, 2.75];
const LARGEST_LITERAL = 3000;

/** The numbers for a value that the reference uses at these places. */
export function numbersFor(places: Set<Node>, isItem: boolean, subject: Subject): number[] {
  const isSigned = [...places].some((place) => showsSign(place, isItem, subject));
  const isRounded = [...places].some((place) =>
    /^(round|floor|ceil|trunc|isInteger)$/.test(methodGiven(place, subject) ?? ''),
  );
  const thresholds = subject.nodes
    .flatMap((node) =>
      node.type === 'Literal' && typeof node.value === 'number' ? [node.value] : [],
    )
    .filter((value) => Number.isInteger(value) && value > 0 && value <= LARGEST_LITERAL)
    .flatMap((value) => [value - 1, value, value + 1]);
  return [
    ...SMALL,
    ...(isItem ? COMMON_ITEMS : LARGE),
    ...thresholds,
    ...(isSigned ? NEGATIVE : []),
    ...(isRounded ? FRACTIONS : []),
  ];
}

/** `n <= 0` in a guard, `i >= 0` in a loop and `n < 0` as a base case only say where to stop. */
function showsSign(place: Node, isItem: boolean, subject: Subject): boolean {
  const ancestors = around(place, subject);
  const [parent] = ancestors;
  if (parent?.type === 'UnaryExpression') return parent.operator === '-';
  if (/^(abs|sign)$/.test(methodGiven(place, subject) ?? '')) return true;
  if (parent?.type !== 'BinaryExpression' || !/^[<>]=?$/.test(parent.operator)) return false;
  if (parent.right.type !== 'Literal' || parent.right.value !== 0) return false;
  if (ancestors.some((node) => isLoop(node) && !contains(node.body, place))) return false;
  if (isItem) return true;
  const guard = ancestors.find((node) => node.type === 'IfStatement');
  const refuses =
    guard !== undefined &&
    contains(guard.test, place) &&
    pathsIn(guard.consequent).some(({ node }) => node.type === 'ThrowStatement');
  const owner = ancestors.find(isFunction) ?? subject.node;
  return refuses || (/^(<|>=)$/.test(parent.operator) && !callsItself(owner, subject));
}

import { memberName } from '../../analysis/definitions.ts';
import type { Node } from '../../syntax/nodes.ts';
import { withoutTypes } from '../../syntax/shapes.ts';

/** `maxSum`, `max_sum` and `MAX_SUM` all give `max` and `sum`. */
export function wordsOf(name: string): string[] {
  return (name.match(/\p{Lu}+(?!\p{Ll})\d*|\p{Lu}?[\p{Ll}\p{Lo}]+\d*/gu) ?? []).map((word) =>
    word.toLowerCase(),
  );
}

export function camelCase(...parts: string[]): string {
  return parts
    .flatMap(wordsOf)
    .map((word, index) => (index === 0 ? word : word.charAt(0).toUpperCase() + word.slice(1)))
    .join('');
}

const IRREGULAR = [
  ['child', 'children'],
  ['vertex', 'vertices'],
  ['index', 'indices'],
  ['matrix', 'matrices'],
  ['person', 'people'],
  ['leaf', 'leaves'],
] as const;

export function pluralOf(word: string): string {
  const irregular = IRREGULAR.find(([one]) => word.toLowerCase().endsWith(one));
  if (irregular) return word.slice(0, 1 - irregular[0].length) + irregular[1].slice(1);
  if (/[^aeiou]y$/.test(word)) return `${word.slice(0, -1)}ies`;
  return /(s|x|ch|sh)$/.test(word) ? `${word}es` : `${word}s`;
}

export function isPlural(word: string): boolean {
  return /[^isu]s$/.test(word) || IRREGULAR.some(([, many]) => word.toLowerCase().endsWith(many));
}

export function singularOf(word: string): string {
  const irregular = IRREGULAR.find(([, many]) => word.toLowerCase().endsWith(many));
  if (irregular) return word.slice(0, 1 - irregular[1].length) + irregular[0].slice(1);
  return isPlural(word)
    ? word.replace(/ies$/, 'y').replace(/(?<=ss|x|ch|sh)es$|(?<!s)s$/, '')
    : word;
}

/** The name that a reader would call a value by: `rows` for `this.rows` and for `rows[i]`. */
export function lastNameOf(value: Node): string {
  const node = withoutTypes(value);
  if (node.type === 'Identifier') return node.name;
  if (node.type !== 'MemberExpression') return '';
  return node.computed ? lastNameOf(node.object) : (memberName(node) ?? '').replace('#', '');
}

/** Joins words in camel case: `next` and `total` make `nextTotal`. */
export function joinWords(first: string, second: string): string {
  const word = second.replace(/^[_$#]+(?=.)/, '');
  return first + word.charAt(0).toUpperCase() + word.slice(1);
}

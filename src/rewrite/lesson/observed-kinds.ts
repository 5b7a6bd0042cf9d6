import type { Node } from '../../syntax/nodes.ts';
import { ANY, ARRAY, kindsByName, MAP, SET, STRING, type Kinds } from '../tree/kinds.ts';

/**
 * The kinds that the file shows a value to have at least sometimes: a lower bound, where `Kinds` is
 * an upper one. They share their bits, with `OTHER` for a value of which the file shows nothing.
 */
export type ObservedKinds = Kinds;

/** The result of one of the file's generator functions. */
export const GENERATOR = ANY + 1;
/** An instance of one of the file's classes. */
export const INSTANCE = GENERATOR * 2;
/** An object with enumerable properties on its prototype. */
export const INHERITS = GENERATOR * 4;
/** A value that is documented or used as only an array can be, wherever it comes from. */
export const USED_AS_ARRAY = GENERATOR * 8;

/** What a value must be to have a member. */
export const RECEIVERS = kindsByName(
  [USED_AS_ARRAY, 'push pop shift unshift splice sort reverse fill join map filter reduce flat'],
  [STRING, 'charAt charCodeAt codePointAt split substring substr toLowerCase toUpperCase trim'],
  [STRING, 'startsWith endsWith padStart padEnd repeat replace replaceAll match'],
  [SET | MAP, 'add has size'],
);

/** What a method gives, whatever it is called on. */
export const RESULTS = kindsByName(
  [ARRAY, 'split map filter flat flatMap fill sort reverse splice toSorted toReversed'],
  [STRING, 'toString toFixed join charAt substring substr toLowerCase toUpperCase trim'],
  [STRING, 'padStart padEnd repeat replace replaceAll question readFileSync'],
);

/** Methods whose result is of the receiver's own kind, and has its elements. */
export const KEEPS_ELEMENTS = /^(slice|concat|filter|sort|reverse|toSorted|toReversed)$/;

/** `prompt()`, `process.argv[2]` and an input field's `value` are text, whatever was typed. */
export function isUserInput(node: Node, text: string): boolean {
  const USER_INPUT =
    /^(window\.)?prompt\(|^process\.(argv|env)\b.|^document\..*\.(value|textContent)$/s;
  return node.start >= 0 && USER_INPUT.test(text.slice(node.start, node.end));
}

import type { Choices } from '../choices.ts';

/**
 * What may be written at some place in a program for the lesson style. Every name keeps one type,
 * so that the program respects what the style assumes.
 */
export interface Context {
  choices: Choices;
  depth: number;
  /** Finite numbers. */
  numbers: string[];
  writable: string[];
  strings: string[];
  /** The collections that may be changed by name. Others may be what a loop here is walking. */
  changeable: string[];
  /** The collections that a loop here is walking. */
  walked: string[];
  /** The collections that are not declared with `const`. */
  resettable: string[];
  /** Whether a collection may be seen by anything but its own name. */
  escapes: boolean;
  breaks: string[];
  continues: string[];
}

/** `alias` can be any of the arrays, and `twin` any of the objects. `xs` and `o` are the caller's. */
export const ARRAYS = ['out', 'out', 'out', 'rest', 'xs'];
export const OBJECTS = ['counts', 'counts', 'counts', 'o'];

export function deeper(context: Context, changes: Partial<Context> = {}): Context {
  return { ...context, depth: context.depth - 1, ...changes };
}

export function arrays({ escapes }: Context): string[] {
  return escapes ? [...ARRAYS, 'alias'] : ARRAYS;
}

export function objects({ escapes }: Context): string[] {
  return escapes ? [...OBJECTS, 'twin'] : OBJECTS;
}

export function changeableAmong(names: string[], { changeable }: Context): string[] {
  return names.filter((name) => changeable.includes(name));
}

/** Always finite: a sum or product of variables is cut down at once. */
export function number(context: Context, depth = 1): string {
  const { choices, numbers } = context;
  const part = () => number(context, depth - 1);
  const array = () => choices.pick(arrays(context));
  const changeable = changeableAmong(arrays(context), context);
  const inner = depth > 0;
  const changes = inner && changeable.length > 0;
  return choices.among({
    variable: [20, () => choices.pick(numbers)],
    literal: [6, () => String(choices.below(5))],
    length: [4, () => `${choices.pick([...arrays(context), 's'])}.length`],
    offset: inner && [6, () => `(${part()} ${choices.pick(['+ 1', '- 1', '% 3'])})`],
    arithmetic: inner && [4, () => `((${part()} ${choices.pick(['+', '-', '*'])} ${part()}) % 7)`],
    effect: inner && [2, () => `log(${part()})`],
    conditional: inner && [2, () => `(${condition(context, 0)} ? ${part()} : ${part()})`],
    'element read': inner && [3, () => `(${array()}[${part()}] ?? 0)`],
    'last element': inner && [1, () => `(${array().replace(/.+/, '$&[$&.length - 1]')} ?? 0)`],
    'key read': inner && [2, () => `(${choices.pick(objects(context))}[${key(context)}] ?? 0)`],
    'step in expression': inner && [2, () => `(${step(context)})`],
    'value of pop or shift': changes && [
      2,
      () => `(${choices.pick(changeable)}.${choices.pick(['pop', 'shift'])}() ?? 0)`,
    ],
    'value of push': changes && [1, () => `${choices.pick(changeable)}.push(${part()})`],
  });
}

export function key(context: Context): string {
  const { choices } = context;
  return choices.pick([
    () => choices.pick(context.numbers),
    () => choices.pick(context.strings),
    () => choices.pick(['"x"', '"y"']),
    () => `"k" + (${choices.pick(context.numbers)} % 2)`,
    () => number(context),
  ])();
}

export function step({ choices, writable }: Context): string {
  const name = choices.pick(writable);
  return choices.pick([`${name}++`, `${name}--`, `++${name}`, `--${name}`]);
}

export function comparison(context: Context, depth = 1): string {
  const operator = context.choices.pick(['<', '>', '<=', '>=', '===', '!==', '% 2 ===']);
  return `${number(context, depth)} ${operator} ${number(context, 0)}`;
}

/** For an `if`, which unlike a loop's test may meet `undefined`. */
export function condition(context: Context, depth = 1): string {
  const { choices } = context;
  const array = () => choices.pick(arrays(context));
  const small = () => number(context, 0);
  return choices.among({
    comparison: [12, () => comparison(context, depth)],
    flag: [2, () => choices.pick(['found', '!found'])],
    'two tests': [
      2,
      () => `${comparison(context, 0)} ${choices.pick(['&&', '||'])} ${comparison(context, 0)}`,
    ],
    includes: [2, () => `${choices.pick(['', '!'])}${array()}.includes(${small()})`],
    'key test': depth > 0 && [1, () => `(${key(context)}) in ${choices.pick(objects(context))}`],
    'test of a missing element': [1, () => `${array()}[${small()}] < ${small()}`],
    identity: context.escapes && [
      2,
      () => choices.pick(['out === alias', 'rest !== out', 'counts === twin']),
    ],
  });
}

import type { Choices } from './choices.ts';

/** What may be written at some place in a generated program. */
export interface Context {
  choices: Choices;
  depth: number;
  /** May be read. A name can stand for several variables, which is how shadowing comes about. */
  readable: string[];
  writable: string[];
  /** Loop counters, which never grow by much. */
  counters: string[];
  breaks: string[];
  continues: string[];
  suspension: '' | 'await' | 'yield';
}

export function deeper(context: Context, changes: Partial<Context> = {}): Context {
  return { ...context, depth: context.depth - 1, ...changes };
}

export function startValue({ choices }: Context): string {
  return choices.among({
    'number start': [12, () => String(choices.below(4))],
    'string start': [1, () => `"${choices.below(3)}"`],
    'BigInt start': [1, () => `${choices.below(3)}n`],
    'comparison start': [2, () => choices.pick(['p < q', 'q > (p + 1) * 2'])],
    'unknown start': [2, () => choices.pick(['p', 'q', 'null', 'noisy(1)'])],
  });
}

/** Values only ever grow by a constant, so that no string or BigInt gets out of hand. */
export function expression(context: Context, depth = 2): string {
  const { choices, readable, suspension } = context;
  const part = () => expression(context, depth - 1);
  const inner = depth > 0;
  return choices.among({
    variable: [10, () => choices.pick(readable)],
    literal: [3, () => String(choices.below(5))],
    effect: inner && [4, () => `log(${part()})`],
    arithmetic: inner && [
      4,
      () => `(${part()} ${choices.pick(['+ 1', '% 3', '* 2', '| 0', `- ${part()}`])})`,
    ],
    comparison: inner && [2, () => `(${condition(context, depth - 1)})`],
    conditional: inner && [2, () => `(${condition(context, depth - 1)} ? ${part()} : ${part()})`],
    logical: inner && [2, () => `(${part()} ${choices.pick(['&&', '||', '??'])} ${part()})`],
    'write in expression': inner && [4, () => `(${write(context, depth - 1)})`],
    'property read': inner && [1, () => `box[${part()}]`],
    'array method': inner && [1, () => `list.push(${part()})`],
    'shorthand property': inner && [1, () => `log({ ${choices.pick(readable)} }, 1)`],
    'several arguments': inner && [2, () => `log(${part()}, ${part()})`],
    template: inner && [1, () => `\`\${${part()}}\n  \${${part()}}\`.length`],
    'this or arguments': inner && [1, () => choices.pick(['this.own', 'arguments[0]'])],
    suspension: inner && suspension !== '' && [3, () => `(${suspension} ${part()})`],
  });
}

export function condition(context: Context, depth = 1): string {
  const { choices } = context;
  const operator = choices.pick(['<', '>', '===', '!==', '% 2 <']);
  return `${expression(context, depth)} ${operator} ${choices.oneIn(3) ? expression(context, 0) : choices.below(4)}`;
}

export function write(context: Context, depth = 2): string {
  const { choices, writable, counters } = context;
  const target = choices.pick(writable);
  const value = () => expression(context, depth);
  const isCounter = counters.includes(target);
  return choices.among({
    increment: [
      5,
      () => choices.pick([`${target}++`, `++${target}`, `${target}--`, `--${target}`]),
    ],
    assignment: [5, () => `${target} = ${value()}`],
    compound: [4, () => `${target} ${choices.pick(['-=', '%=', '|='])} ${value()}`],
    addition: [
      4,
      () =>
        `${target} += ${choices.pick(['1', ...(isCounter ? [] : counters), `small(${value()})`])}`,
    ],
    'logical assignment': [1, () => `${target} ${choices.pick(['||=', '&&=', '??='])} ${value()}`],
    'property write': [2, () => `box[${value()}] = ${value()}`],
  });
}

export function destructuring(context: Context): string {
  const { choices, writable } = context;
  const [first, second] = [choices.pick(writable), choices.pick(writable)];
  const value = () => expression(context, 1);
  return choices.among({
    swap: [3, () => `[${first}, ${second}] = [${value()}, ${value()}]`],
    'pattern with default': [1, () => `[${first}, ${second} = ${value()}] = [${value()}]`],
    'pattern from a call': [1, () => `[${first}, ${second}] = source(2)`],
    'object pattern': [1, () => `({ x: ${first}, ${second} = 1 } = { x: ${value()} })`],
    'pattern with property': [1, () => `[${first}, box[${value()}]] = [${value()}, ${value()}]`],
  });
}

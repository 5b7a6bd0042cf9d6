import { insideLoop } from '../labels.ts';
import { block } from './statements.ts';
import { arrays, changeableAmong, comparison, number, type Context } from './values.ts';
import { forIn, forOf } from './walks.ts';

/** Starts each loop that might not end by itself. The others are left as plain as a student's. */
export const TICK = ['tick();'];

export function loop(outer: Context): string {
  const { choices } = outer;
  const label = choices.oneIn(6) ? `outer${outer.breaks.length}` : '';
  const context = insideLoop(outer, label);
  const counter = `i${outer.continues.length}`;

  const code = choices.among({
    'counting for': [8, () => countingFor(context, counter)],
    'for-of': [8, () => forOf(context)],
    'for-in': [3, () => forIn(context)],
    while: [3, () => `while (${test(context)}) ${block(context, TICK)}`],
    'do-while': [2, () => `do ${block(context, TICK)} while (${test(context)});`],
    'step in the test': [3, () => steppingWhile(context)],
    'step in the body': [2, () => shrinkingWhile(context)],
    drain: changeableAmong(arrays(context), context).length > 0 && [2, () => drain(context)],
    'endless loop': [
      1,
      () => `while (true) ${block(context, [...TICK, `if (${comparison(context)}) break;`])}`,
    ],
    'unusual counter': [2, () => unusualFor(context, counter)],
    'read past the end': [1, () => readingPastTheEnd(context, counter)],
  });
  return label ? `${label}: ${code}` : code;
}

export function withNumber(context: Context, name: string): Context {
  return { ...context, numbers: [...context.numbers, name, name, name] };
}

function withoutWrites(context: Context, name: string): Context {
  const others = context.writable.filter((each) => each !== name);
  return { ...context, writable: others.length > 0 ? others : ['spare'] };
}

function test(context: Context): string {
  const { choices } = context;
  return choices.pick([
    () => comparison(context),
    () => `${choices.pick(arrays(context))}.length < 4`,
    () => `!found && ${comparison(context)}`,
    () => `${comparison(context, 0)} ${choices.pick(['&&', '||'])} ${comparison(context, 0)}`,
  ])();
}

function countingFor(outer: Context, i: string): string {
  const { choices } = outer;
  const context = withNumber(outer, i);
  const kind = choices.oneIn(6) ? 'var' : 'let';
  const head = (text: string) => `for (${kind} ${i} = ${text})`;
  const up = choices.pick([`${i}++`, `${i}++`, `++${i}`, `${i} += 2`]);
  return choices.among({
    'fixed bound': [
      3,
      () =>
        `${head(`0; ${i} ${choices.pick(['<', '<='])} ${choices.below(4)}; ${up}`)} ${block(context)}`,
    ],
    'bound by a parameter': [3, () => `${head(`0; ${i} < size; ${up}`)} ${block(context)}`],
    'counting down': [
      2,
      () => `${head(`size; ${i} ${choices.pick(['>', '>='])} 0; ${i}--`)} ${block(context)}`,
    ],
    'moving bound': [
      3,
      () =>
        `${head(`${number(outer, 0)}; ${i} < ${number(outer, 0)}; ${up}`)} ${block({ ...context, writable: [...context.writable, i] }, TICK)}`,
    ],
  });
}

function steppingWhile(outer: Context): string {
  const { choices } = outer;
  const name = choices.pick(outer.writable);
  const stepping = choices.pick([`${name}-- > 0`, `--${name} > 0`, `${name}++ < 3`, `${name}--`]);
  const body = block(outer, TICK);
  return choices.oneIn(4) ? `do ${body} while (${stepping});` : `while (${stepping}) ${body}`;
}

function shrinkingWhile(outer: Context): string {
  const name = outer.choices.pick(outer.writable);
  const shrink = [`${name} = Math.floor(${name} / 2);`];
  const context = withoutWrites(outer, name);
  const body = outer.choices.oneIn(2) ? block(context, shrink) : block(context, TICK, shrink);
  return `while (${name} > 0) ${body}`;
}

function drain(context: Context): string {
  const { choices } = context;
  const name = choices.pick(changeableAmong(arrays(context), context));
  const item = `top${context.continues.length}`;
  const take = `const ${item} = ${name}.${choices.pick(['pop', 'shift'])}();`;
  return `while (${name}.length${choices.pick(['', ' > 0'])}) ${block(withNumber(context, item), [...TICK, take])}`;
}

/** The body only prints such a counter, which would spoil the arithmetic. */
function unusualFor(context: Context, i: string): string {
  const head = context.choices.among({
    'BigInt counter': [1, () => context.choices.pick([`0n; ${i} < 2n`, `BigInt(size); ${i} < 4`])],
    'string counter': [1, () => context.choices.pick([`"0"; ${i} < 2`, `String(size); ${i} < 4`])],
  });
  return `for (let ${i} = ${head}; ${i}++) ${block(context, [`log(${i});`])}`;
}

function readingPastTheEnd(context: Context, i: string): string {
  const { choices } = context;
  const element = `${choices.pick(arrays(context))}[${i}]`;
  const goesOn = choices.pick([`${element} < 9`, `${element} >= 0`, `9 > ${element}`]);
  return `for (let ${i} = 0; ${goesOn}; ${i}++) ${block(withNumber(context, i), TICK)}`;
}

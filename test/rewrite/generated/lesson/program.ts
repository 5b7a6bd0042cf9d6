import { Choices } from '../choices.ts';
import type { Input } from '../observe.ts';
import { laidOut, type GeneratedProgram } from '../program.ts';
import { declarationsFor, mentions } from './declarations.ts';
import { loop } from './loops.ts';
import { statements, tryStatement } from './statements.ts';
import { ARRAYS, number, OBJECTS, type Context } from './values.ts';
import { GENERATOR } from './walks.ts';

const PARAMETERS = {
  n: 'number',
  m: 'number',
  size: 'number',
  xs: 'number[]',
  text: 'string',
  o: 'Record<string, number>',
  items: 'Iterable<number>',
  prices: 'Map<string, number>',
};

/** What is kept is shown at the end, and with it any change to the caller's collections. */
export const LESSON_INPUTS: Input[] = [
  ({ keep }) => [
    3,
    1,
    2,
    keep([2, 0, 3]),
    'a😀b',
    keep({ x: 1, y: 2 }),
    new Set([4, 1]),
    new Map([
      ['x', 2],
      ['z', 0],
    ]),
  ],
  ({ keep }) => [
    1,
    4,
    3,
    keep([1, 1]),
    'xx',
    keep({ y: 0, 1: 3, z: 1 }),
    keep([0, 2, 5]),
    new Map([['y', 1]]),
  ],
  ({ keep }) => [0, 0, 0, keep([]), '', keep({}), [], new Map()],
  ({ keep }) => [
    2.5,
    -1,
    1,
    keep([4, -2, 0.5, 1]),
    'y',
    keep({ x: 5 }),
    Uint8Array.of(3),
    new Map(),
  ],
];

/**
 * Writes `main`, for `LESSON_INPUTS`. It respects what the lesson style assumes, or else shows in
 * its text that it does not.
 */
export function writeLessonProgram(numbers: number[]): GeneratedProgram {
  const choices = new Choices(numbers);
  const filename = choices.among({
    script: [4, () => 'main.js'],
    module: [3, () => 'main.mjs'],
    TypeScript: [1, () => 'main.ts'],
  });
  const context: Context = {
    choices,
    depth: choices.below(3),
    numbers: ['a', 'b', 'a', 'n', 'm'],
    writable: ['a', 'b', 'a', 'b', 'n', 'm'],
    strings: ['text', 's'],
    changeable: [...ARRAYS, ...OBJECTS, 'alias', 'twin'],
    walked: [],
    resettable: ['out', 'rest', 'counts'].filter(() => choices.oneIn(3)),
    escapes: choices.oneIn(3),
    breaks: [],
    continues: [],
  };
  const typed = filename.endsWith('.ts');
  const work = workOfMain(context);
  const body = [...declarationsFor(work, context, typed), work];
  const lines = [
    ...(filename === 'main.mjs' || choices.oneIn(3) ? ['"use strict";'] : []),
    ...(work.includes('steps()') ? [GENERATOR] : []),
    ...(work.includes('upTo(') ? [withOptionalParameter(choices, typed)] : []),
    `${headOfMain(choices, typed)} {\n${body.join('\n')}\n}`,
  ];
  return { source: laidOut(lines, choices), filename, suspension: '', reached: choices.reached };
}

function headOfMain(choices: Choices, typed: boolean): string {
  const parameters = Object.entries(PARAMETERS);
  const list = parameters.map(([name, type]) => (typed ? `${name}: ${type}` : name)).join(', ');
  const tags = parameters.map(([name, type]) => ` * @param {${type}} ${name}\n`).join('');
  const comment = choices.among({
    'no JSDoc': [4, () => ''],
    JSDoc: [1, () => `/**\n${tags} */\n`],
  });
  return `${comment}function main(${list})${typed ? ': unknown' : ''}`;
}

function workOfMain(context: Context): string {
  const { choices } = context;
  const flat = { ...context, depth: choices.below(2) };
  // The constants of two runs of statements would clash, so only the last has no block.
  const before = () => {
    const lines = statements(flat).join('\n');
    return /^(const|let) /m.test(lines) ? `{\n${lines}\n}` : lines;
  };
  const call = 'log(upTo(size), upTo(size, 3));';
  const work = [
    ...(choices.oneIn(3) ? [before()] : []),
    choices.oneIn(8) ? tryStatement(flat, [loop(context)]) : loop(context),
    ...(choices.oneIn(4) ? [before()] : []),
    ...(choices.oneIn(4) ? [loop(flat)] : []),
    ...(choices.oneIn(3) ? statements(flat) : []),
    ...choices.among({ 'every argument': [15, () => []], 'missing argument': [1, () => [call]] }),
  ].join('\n');
  return `${work}\n${ending(work, context)}`;
}

function withOptionalParameter(choices: Choices, typed: boolean): string {
  const [from, last] = typed ? ['from: number', 'last?: number'] : ['from', 'last'];
  const goesOn = choices.pick(['i < last', 'last >= i']);
  return `function upTo(${from}, ${last}) {
const all${typed ? ': number[]' : ''} = [];
for (let i = from; ${goesOn}; i++) {
tick();
all.push(i);
}
return all;
}`;
}

/** Most results hold all that the program has changed, so that no fault goes unseen. */
function ending(work: string, context: Context): string {
  const { choices } = context;
  const used = [
    'a',
    'b',
    'n',
    'm',
    's',
    'found',
    'out',
    'rest',
    'counts',
    'rows',
    'shelf',
    'alias',
    'twin',
  ].filter((name) => mentions(work, name));
  return choices.among({
    'all returned': [6, () => `return [${used.join(', ')}];`],
    'one returned': [4, () => `return ${choices.pick(['out', ...used])};`],
    'result worked out': [
      1,
      () => `return ${choices.pick(['out.join()', 'out.concat(rest)', number(context)])};`,
    ],
    'constant at the end': [1, () => `return ${choices.pick(['false', 'true', '-1'])};`],
    'all printed': [1, () => `log(${used.join(', ')});`],
  });
}

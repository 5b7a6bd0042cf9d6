import { arrayChange, objectChange } from './collections.ts';
import { TICK, withNumber } from './loops.ts';
import { block } from './statements.ts';
import { arrays, comparison, number, objects, type Context } from './values.ts';

export const GENERATOR = `function* steps() {
try {
yield log(1);
yield log(2);
yield log(3);
} finally {
log("closed");
}
}`;

export function forOf(context: Context): string {
  const { choices } = context;
  const [x, y] = [`x${context.continues.length}`, `y${context.continues.length}`];
  const numbered = withNumber(context, x);
  const kind = choices.pick(['const', 'const', 'const', 'let', 'var']);
  const over = (subject: string, body: string, target = x) =>
    `for (${kind} ${target} of ${subject}) ${body}`;
  const walkArray = (name: string) => {
    const inner = walking(numbered, name);
    const changed = inner.changeable.includes(name) && choices.oneIn(4);
    if (!changed) return over(name, block(untouched(inner, name), name === 'xs' ? [] : TICK));
    choices.reached.add('collection changed in the loop');
    return over(name, block(inner, [...TICK, arrayChange({ ...inner, changeable: [name] })]));
  };

  return choices.among({
    'array parameter': [6, () => walkArray('xs')],
    'any array': [4, () => walkArray(choices.pick(arrays(context)))],
    'iterable parameter': [3, () => over('items', block(numbered))],
    'array literal': [1, () => over(`[1, ${number(context)}]`, block(numbered))],
    string: [
      3,
      () => over(choices.pick(['text', '"a😀"', 's.slice(0, 3)']), block(withString(context, x))),
    ],
    set: [1, () => over('new Set([2, size, 2])', block(numbered))],
    map: [2, () => over('prices', block(withString(numbered, y)), `[${y}, ${x}]`)],
    'keys or values': [
      1,
      () =>
        over(
          choices.pick(['prices.values()', 'Object.values(counts).slice(0, 3)']),
          block(numbered),
        ),
    ],
    'set changed in the loop': [
      1,
      () =>
        over(
          'seen',
          block(numbered, [
            ...TICK,
            choices.pick([`if (${x} < 3) seen.add(${x} + 1);`, 'seen.delete(2);']),
          ]),
        ),
    ],
    'generator left early': [
      1,
      () => over('steps()', block(numbered, [`if (${comparison(numbered)}) break;`])),
    ],
  });
}

export function forIn(context: Context): string {
  const { choices } = context;
  const name = `key${context.continues.length}`;
  const keyed = withString(context, name);
  const over = (subject: string, body: string) => `for (const ${name} in ${subject}) ${body}`;
  const subject = choices.pick(['o', ...objects(context)]);
  const inner = walking(keyed, subject);
  const mayChange = inner.changeable.includes(subject);
  return choices.among({
    'own keys': [
      6,
      () => over(subject, block(untouched(inner, subject), subject === 'o' ? [] : TICK)),
    ],
    'keys of a string': [1, () => over('text', block(keyed))],
    'object changed in the loop': mayChange && [
      1,
      () =>
        over(subject, block(inner, [...TICK, objectChange({ ...inner, changeable: [subject] })])),
    ],
    'deleted keys': mayChange && [
      1,
      () => over(subject, block(inner, [...TICK, `delete ${subject}.y;`, `log(${name});`])),
    ],
    'prototype chain': [
      1,
      () =>
        over(choices.pick(['heir', 'Object.create({ x: 1 })']), block(keyed, [`log(${name});`])),
    ],
  });
}

function withString(context: Context, name: string): Context {
  return { ...context, strings: [...context.strings, name, name] };
}

/** The other names under which a collection may be known. */
const NAMESAKES: Record<string, string[]> = {
  xs: ['alias'],
  out: ['rest', 'alias'],
  rest: ['out', 'alias'],
  alias: ['xs', 'out', 'rest'],
  o: ['twin'],
  counts: ['twin'],
  twin: ['o', 'counts'],
};

/** What a loop walks is changed only under its own name, so that the file shows the change. */
function walking(context: Context, name: string): Context {
  const namesakes = NAMESAKES[name] ?? [];
  const inner = context.escapes ? namesakes.reduce(untouched, context) : context;
  return { ...inner, walked: [...context.walked, name] };
}

function untouched(context: Context, name: string): Context {
  return { ...context, changeable: context.changeable.filter((each) => each !== name) };
}

import { condition, expression, startValue, write, type Context } from './expressions.ts';
import { insideLoop } from './labels.ts';
import { block } from './statements.ts';

/**
 * Every loop ends: it either walks something finite, has a counter that its body cannot name, or
 * starts each iteration with `tick()`, which throws once the program's fuel is spent.
 */
export function loop(outer: Context): string {
  const { choices, depth } = outer;
  const label = choices.oneIn(3) ? `outer${depth}x${outer.breaks.length}` : '';
  const context = insideLoop(outer, label);
  const body = (inner = context) => block(inner, ['tick();']);

  const code = choices.among({
    'counting for': [4, () => countingFor(context)],
    for: [4, () => freeFor(context)],
    while: [3, () => `while (${condition(context)}) ${body()}`],
    'while with counter': [
      2,
      () =>
        `while (${choices.pick(context.writable)}${choices.pick(['++ < 4', '-- > 0'])}) ${body()}`,
    ],
    'endless loop': [1, () => `${choices.pick(['while (true)', 'for (;;)'])} ${body()}`],
    'do-while': [2, () => `do ${body()} while (${condition(context)});`],
    'for-of': [5, () => walking(context, 'of', iterable(context))],
    'for-in': [
      1,
      () => walking(context, 'in', choices.pick(['box', '{ x: 1, y: 2 }', '"ab"', 'null'])),
    ],
    'for-await': context.suspension === 'await' && [
      2,
      () =>
        walking(context, 'of', choices.pick(['source(2)', 'asyncSource(3)'])).replace(
          'for',
          'for await',
        ),
    ],
  });
  return label ? `${label}: ${code}` : code;
}

function withCounter(context: Context, name: string, writable: boolean): Context {
  const others = context.writable.filter((each) => each !== name);
  return {
    ...context,
    readable: [...context.readable, name, name],
    writable: writable ? [...others, name] : others,
    counters: [...context.counters, name],
  };
}

function countingFor(context: Context): string {
  const name = `k${context.depth}`;
  const step = context.choices.pick([`${name}++`, `${name} += 1`, `++${name}`]);
  return `for (let ${name} = 0; ${name} < ${1 + context.choices.below(3)}; ${step}) ${block(withCounter(context, name, false))}`;
}

function freeFor(outer: Context): string {
  const { choices } = outer;
  const [kind, name] = choices.pick([
    ['let ', 'i'],
    ['let ', 'j'],
    ['var ', 'v'],
    ['', 'w'],
  ] as const);
  const context = withCounter(outer, name, true);
  const extra =
    kind === 'let ' && choices.oneIn(5)
      ? `, ${choices.pick(['size = 2', `peek = () => ${name}`])}`
      : '';
  const update = choices.among({
    'plain update': [8, () => `${name}++`],
    'two updates': [2, () => `${name}++, ${write(context, 1)}`],
    'closure in update': [1, () => `later(() => ${name}), ${name}++`],
  });
  const test = choices.oneIn(8) ? `later(() => ${name}) && ${name} < 3` : `${name} < 3`;
  return `for (${kind}${name} = ${startValue(outer)}${extra}; ${test}; ${update}) ${block(context, ['tick();'])}`;
}

function iterable(context: Context): string {
  const { choices } = context;
  return choices.among({
    'closable iterator': [4, () => `source(${choices.below(4)})`],
    'array literal': [
      3,
      () => `[1, ${expression({ ...context, readable: ['p', 'q'], writable: ['p'] }, 1)}, 0]`,
    ],
    'own iterator': [1, () => 'Object.setPrototypeOf([1, 2], source(1))'],
    'growing array': [1, () => 'list'],
    'string or set': [
      1,
      () => choices.pick(['"1😀2"', 'new Set([2, 1])', 'new Map([[1, 2]]).keys()']),
    ],
  });
}

function walking(context: Context, keyword: string, subject: string): string {
  const { choices } = context;
  const head = (target: string, inner: Context) =>
    `for (${target} ${keyword} ${subject}) ${block(inner, ['tick();'])}`;
  const name = choices.pick(['x', 'y', 'i']);
  return choices.among({
    'const element': [4, () => head(`const ${name}`, withCounter(context, name, false))],
    'let element': [1, () => head(`let ${name}`, withCounter(context, name, true))],
    'var element': [1, () => head('var v', context)],
    'assigned element': [1, () => head(choices.pick([...context.writable, 'box.x']), context)],
    'element pattern': [
      1,
      () => head(`const { length: ${name} = 2 }`, withCounter(context, name, false)),
    ],
  });
}

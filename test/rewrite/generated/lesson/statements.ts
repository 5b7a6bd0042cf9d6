import { arrayChange, escape, objectChange, reset, row } from './collections.ts';
import { loop } from './loops.ts';
import { condition, deeper, number, step, type Context } from './values.ts';

export function statements(outer: Context): string[] {
  const { choices } = outer;
  const lines: string[] = [];
  let context = outer;
  for (let count = 1 + choices.below(3); count > 0; count--) {
    const name = `t${context.numbers.length}`;
    if (choices.oneIn(8)) {
      const kind = choices.pick(['const', 'let']);
      lines.push(`${kind} ${name} = ${number(context)};`);
      const writable = kind === 'let' ? [...context.writable, name, name] : context.writable;
      context = { ...context, numbers: [...context.numbers, name, name], writable };
    }
    lines.push(choices.oneIn(16) ? `// note\n${statement(context)}` : statement(context));
  }
  return lines;
}

export function block(context: Context, first: string[] = [], last: string[] = []): string {
  return `{\n${[...first, ...statements(context), ...last].join('\n')}\n}`;
}

function statement(context: Context): string {
  const { choices } = context;
  const nests = context.depth > 0;
  const inner = deeper(context);
  return choices.among({
    action: [20, () => action(context)],
    'guarded action': [5, () => `if (${condition(context)}) ${action(context)}`],
    'guarded jump': [4, () => `if (${condition(context)}) ${jump(context)}`],
    if: nests && [4, () => ifStatement(inner)],
    loop: nests && [6, () => loop(inner)],
    row: nests && [2, () => row(inner, loop)],
    try: nests && [2, () => tryStatement(inner)],
    switch: nests && [1, () => switchStatement(inner)],
  });
}

function action(context: Context): string {
  const { choices } = context;
  return choices.among({
    'array change': [10, () => arrayChange(context)],
    'object change': [4, () => objectChange(context)],
    write: [8, () => `${write(context)};`],
    log: [3, () => `log(${choices.pick([...context.numbers, ...context.strings])});`],
    reset: context.resettable.length > 0 && [1, () => reset(context)],
    escape: context.escapes && [4, () => escape(context)],
    'captured number': context.escapes && [
      1,
      () => `later(() => ${choices.pick(context.numbers)});`,
    ],
  });
}

function write(context: Context): string {
  const { choices, writable, strings } = context;
  const [target, other] = [choices.pick(writable), choices.pick(writable)];
  const piece = () => choices.pick([...strings.filter((name) => name !== 's'), '"-"', target]);
  if (target === 'n' || target === 'm') choices.reached.add('parameter reassigned');
  if (context.continues.length === 0) choices.reached.add('write outside loops');
  return choices.among({
    addition: [5, () => `${target} ${choices.pick(['+=', '-='])} ${number(context)} % 5`],
    assignment: [4, () => `${target} = ${number(context)}`],
    step: [4, () => step(context)],
    swap: [1, () => `[${target}, ${other}] = [${other}, ${number(context)}]`],
    'string built': [3, () => choices.pick([`s += ${piece()}`, `s = ${piece()} + s`])],
    'flag set': [2, () => `found = ${choices.pick(['true', 'false', '!found'])}`],
  });
}

function jump(context: Context): string {
  const { choices, breaks, continues } = context;
  const from = continues.filter((label) => label === '').length > 1 ? ' from a nested loop' : '';
  return choices.among({
    break: breaks.length > 0 && [4, () => `break${choices.pick(breaks)};`],
    continue: continues.length > 0 && [4, () => `continue${choices.pick(continues)};`],
    [`constant returned${from}`]: [
      3,
      () => `return${choices.pick([' true', ' false', ' -1', ' null', ' undefined', ' 0', ''])};`,
    ],
    [`value returned${from}`]: [
      3,
      () =>
        `return ${choices.pick([number(context), 'out', 'counts', '[a, out]', 'xs[a]', 'found'])};`,
    ],
    throw: [1, () => `throw ${choices.pick(['a', 'out'])};`],
  });
}

function ifStatement(context: Context): string {
  const { choices } = context;
  const branch = () => block(context, [], choices.oneIn(4) ? [jump(context)] : []);
  const otherwise = choices.pick([
    () => '',
    () => ` else ${branch()}`,
    () => ` else if (${condition(context)}) ${branch()}`,
  ]);
  return `if (${condition(context)}) ${branch()}${otherwise()}`;
}

function switchStatement(outer: Context): string {
  const context = { ...outer, breaks: [...outer.breaks, ''] };
  const arms = ['case 0:', 'case 1:', 'default:'].map(
    (arm) => `${arm}\n${statement(context)}${context.choices.oneIn(4) ? '' : '\nbreak;'}`,
  );
  return `switch (${number(context)} % 3) {\n${arms.join('\n')}\n}`;
}

export function tryStatement(context: Context, first: string[] = []): string {
  const { choices } = context;
  const handler = () => ` catch ${block(context)}`;
  const finalizer = () => ` finally ${block(context)}`;
  const risk = `if (${condition(context)}) fail();`;
  const body = block(context, first, [risk, action(context)]);
  return `try ${body}${choices.among({ catch: [2, handler], finally: [1, finalizer] })}`;
}

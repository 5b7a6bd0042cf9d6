import {
  condition,
  deeper,
  destructuring,
  expression,
  write,
  type Context,
} from './expressions.ts';
import { loop } from './loops.ts';

const LOCALS = ['t', 'u', 'a', 'b', 'i', 'loop'];

/** The statements of a block. Each ends in a semicolon, or a brace, at the end of a line. */
export function statements(outer: Context): string[] {
  const { choices } = outer;
  const declared = new Set<string>();
  let context = outer;

  function declaration(): string {
    const free = LOCALS.filter((name) => !declared.has(name));
    // Shadowing a name that the block has already used would only ever throw.
    const name = choices.pick(
      declared.size > 0 || lines.length > 0
        ? free.filter((each) => !outer.readable.includes(each) || choices.oneIn(12))
        : free,
    ) as string | undefined;
    if (!name) return `${write(context)};`;
    declared.add(name);
    if (context.readable.includes(name)) choices.reached.add('shadowing');
    const without = (names: string[]) => names.filter((each) => each !== name);
    const value = expression({
      ...context,
      readable: without(context.readable),
      writable: without(context.writable),
    });
    const kind = choices.pick(['const', 'let', 'let']);
    context = {
      ...context,
      readable: [...context.readable, name],
      writable: kind === 'let' ? [...context.writable, name, name] : without(context.writable),
      counters: without(context.counters),
    };
    return kind === 'let' && choices.oneIn(4) ? `let ${name};` : `${kind} ${name} = ${value};`;
  }

  const lines: string[] = [];
  for (let count = 1 + choices.below(3); count > 0; count--) {
    const line = choices.oneIn(6) ? declaration() : statement(context);
    lines.push(
      choices.oneIn(12) ? `// note\n${line}` : choices.oneIn(12) ? `${line} // note` : line,
    );
  }
  return lines;
}

export function block(context: Context, first: string[] = []): string {
  return `{\n${[...first, ...statements(context)].join('\n')}\n}`;
}

function statement(context: Context): string {
  const { choices, depth } = context;
  const nests = depth > 0;
  return choices.among({
    log: [4, () => `log(${choices.pick(context.readable)}, ${expression(context)});`],
    write: [9, () => `${write(context)};`],
    destructuring: [2, () => `${destructuring(context)};`],
    sequence: [1, () => `${write(context, 1)}, ${write(context, 1)};`],
    'guarded write': [
      1,
      () => `${condition(context)} ${choices.pick(['&&', '||'])} (${write(context, 1)});`,
    ],
    var: [1, () => `var ${choices.pick(['v', 'w'])} = ${expression(context)};`],
    'var of a parameter': [1, () => `var q = ${expression(context, 1)};`],
    closure: [1, () => closure(context)],
    'guarded jump': [4, () => `if (${condition(context)}) ${jump(context)}`],
    'bare branches': [
      3,
      () =>
        `if (${condition(context)}) ${write(context, 1)};${choices.oneIn(2) ? `\nelse ${write(context, 1)};` : ''}`,
    ],
    if: nests && [5, () => ifStatement(context)],
    loop: nests && [6, () => loop(deeper(context))],
    switch: nests && [1, () => switchStatement(context)],
    try: nests && [2, () => tryStatement(context)],
    'labelled block': nests && [
      1,
      () =>
        `block${depth}: ${branch(deeper(context, { breaks: [...context.breaks, ` block${depth}`] }))}`,
    ],
  });
}

function branch(context: Context): string {
  return context.choices.oneIn(4)
    ? block(context).replace(/}$/, () => `${jump(context)}\n}`)
    : block(context);
}

function ifStatement(context: Context): string {
  const { choices } = context;
  const inner = deeper(context);
  const otherwise = choices.pick([
    () => '',
    () => ` else ${branch(inner)}`,
    () => '',
    () => ` else ${inner.depth > 0 ? ifStatement(inner) : branch(inner)}`,
  ]);
  return `if (${condition(context)}) ${branch(inner)}${otherwise()}`;
}

function jump(context: Context): string {
  const { choices, breaks, continues } = context;
  const to = (keyword: string, labels: string[]) => {
    const label = choices.pick(labels);
    if (label) choices.reached.add(`labelled ${keyword}`);
    return `${keyword}${label};`;
  };
  return choices.among({
    break: breaks.length > 0 && [4, () => to('break', breaks)],
    continue: continues.length > 0 && [4, () => to('continue', continues)],
    return: [2, () => (choices.oneIn(4) ? 'return;' : `return ${expression(context, 1)};`)],
    throw: [1, () => `throw ${expression(context, 1)};`],
  });
}

function closure(context: Context): string {
  const { choices } = context;
  const inside = { ...context, suspension: '' as const, breaks: [], continues: [] };
  return choices.among({
    'reading closure': [4, () => `later(() => ${choices.pick(context.readable)});`],
    'writing closure': [1, () => `later(() => ${write(inside, 0)});`],
    'closures called': [2, () => 'callAll();'],
    'loop in closure': context.depth > 0 && [
      1,
      () => `log((() => ${block(deeper(inside), [loop(deeper(inside, { depth: 0 }))])})());`,
    ],
    'named function': [
      1,
      () =>
        `{\nconst ${choices.pick(['a', 'log2', 'i'])} = () => 1;\nif (${choices.below(2)}) ${jump({ ...context, readable: ['p'], writable: ['p'] })}\n}`,
    ],
  });
}

function switchStatement(context: Context): string {
  const { choices } = context;
  const inner = deeper(context, { breaks: [...context.breaks, ''] });
  const arms = ['case 0:', 'case 1:', 'default:', 'case 2:']
    .filter(() => !choices.oneIn(4))
    .map(
      (arm) =>
        `${arm}\n${choices.oneIn(2) ? branch(inner) : statement(inner)}${choices.oneIn(4) ? '' : '\nbreak;'}`,
    );
  return `switch (${expression(context, 1)} % 3) {\n${arms.join('\n')}\n}`;
}

function tryStatement(context: Context): string {
  const { choices } = context;
  const inner = deeper(context);
  const handler = () => ` catch (${choices.pick(['e', 'e', 'c'])}) ${branch(inner)}`;
  const finalizer = () => ` finally ${branch(inner)}`;
  const rest = choices.among({
    catch: [2, handler],
    finally: [1, finalizer],
    'catch and finally': [1, () => handler() + finalizer()],
  });
  return `try ${branch(inner)}${rest}`;
}

import { arrays, changeableAmong, key, number, objects, type Context } from './values.ts';

export function arrayChange(context: Context): string {
  const { choices } = context;
  const names = changeableAmong(arrays(context), context);
  if (names.length === 0) return `log(${number(context)});`;
  const name = choices.pick(names);
  const value = () => number(context);
  return choices.among({
    push: [16, () => `${name}.push(${value()});`],
    unshift: [4, () => `${name}.unshift(${value()});`],
    pop: [3, () => `${name}.pop();`],
    shift: [3, () => `${name}.shift();`],
    'several added': [
      2,
      () => `${name}.${choices.pick(['push', 'unshift'])}(${value()}, ${value()});`,
    ],
    'spread added': [1, () => `${name}.push(...${choices.pick(arrays(context))}.slice(0, 2));`],
    'element write': [2, () => `${name}[${choices.pick(['0', `${name}.length`])}] = ${value()};`],
    'other method': [
      1,
      () => `${name}.${choices.pick(['reverse()', 'sort()', 'splice(1, 1)', 'length = 0'])};`,
    ],
  });
}

export function objectChange(context: Context): string {
  const { choices } = context;
  const names = changeableAmong(objects(context), context);
  if (names.length === 0) return `log(${number(context)});`;
  const name = choices.pick(names);
  const member = choices.oneIn(4) ? `${name}.x` : `${name}[${key(context)}]`;
  const steady = `${name}[${choices.pick([...context.strings, ...context.numbers])}]`;
  return choices.among({
    'key assignment': [5, () => `${member} = ${number(context)};`],
    tally: [3, () => `${steady} = (${steady} ${choices.pick(['||', '??'])} 0) + 1;`],
    'tally in branches': [
      2,
      () => `if (${steady}) ${steady}${choices.pick(['++', ' += 2'])};\nelse ${steady} = 1;`,
    ],
    'default for a key': [1, () => `${member} ??= ${number(context)};`],
    delete: [1, () => `delete ${member};`],
  });
}

export function reset(context: Context): string {
  const { choices, resettable } = context;
  const name = choices.pick(resettable);
  const fresh =
    name === 'counts'
      ? ['{}', '{ ...counts, y: 2 }']
      : ['[]', `[...${name}, ${number(context)}]`, `${name}.slice(1)`, 'xs.slice()'];
  return `${name} = ${choices.pick(fresh)};`;
}

/** Lets something else see a collection, so that a changed copy would no longer do. */
export function escape(context: Context): string {
  const { choices, resettable, walked } = context;
  const array = choices.pick(['out', 'out', 'rest']);
  const any = choices.pick([array, array, 'counts']);
  // The file would not show that these change what a loop is walking.
  const mayChangeUnseen = walked.every((name) => name === 'xs' || name === 'o');
  return choices.among({
    alias: [3, () => choices.pick([`alias = ${array};`, 'twin = counts;', 'alias = xs;'])],
    'alias by an expression': [
      1,
      () =>
        `alias = ${choices.pick(['found ? out : rest', 'out || []', '[out][0]', mayChangeUnseen ? 'out.reverse()' : 'out'])};`,
    ],
    'handed on': resettable.includes('rest') && [2, () => 'rest = out;'],
    stored: [
      3,
      () => choices.pick([`rows.push(${any});`, `shelf.item = ${any};`, `rows.push({ ${any} });`]),
    ],
    passed: [3, () => `keep(${any});`],
    printed: [2, () => `log(${any});`],
    captured: [2, () => `later(() => ${any});`],
    'seen by a callback': [1, () => `${array}.slice(0, 1).forEach(() => keep(${any}));`],
    'handed to a callback': [1, () => `${array}.some((_, __, all) => keep(all));`],
    'changed by a callee': mayChangeUnseen && [2, () => `grow(${array});`],
    'changed by a callback': mayChangeUnseen && [
      1,
      () => `[1, 2].forEach((each) => ${array}.push(each));`,
    ],
    'looked at from outside': [3, () => choices.pick(['callAll();', 'log(rows, shelf);'])],
  });
}

/** A row that a block builds and then stores, perhaps before it is complete. */
export function row(context: Context, fill: (inner: Context) => string): string {
  const { choices } = context;
  const steps = [
    fill({ ...context, resettable: context.resettable.filter((name) => name !== 'out') }),
    'rows.push(out);',
  ];
  const ordered = choices.oneIn(4) ? steps.reverse() : steps;
  return `{\nconst out = ${choices.pick(['[]', '[]', '[1]'])};\n${ordered.join('\n')}\n}`;
}

import type { Context } from './values.ts';

/** Declares the local variables that the work mentions. */
export function declarationsFor(work: string, context: Context, typed: boolean): string[] {
  const { choices, resettable } = context;
  const variable = () => (choices.oneIn(6) ? 'var' : 'let');
  const collection = (name: string) =>
    resettable.includes(name) || choices.oneIn(4) ? variable() : 'const';
  const declarations: [kind: string, name: string, type: string, value: string][] = [
    [variable(), 'a', 'number', choices.pick(['0', '1', 'n'])],
    [variable(), 'b', 'number', choices.pick(['0', '2', 'm + 1'])],
    ['let', 'spare', 'number', '0'],
    [variable(), 's', 'string', '""'],
    [variable(), 'found', 'boolean', 'false'],
    [
      collection('out'),
      'out',
      'number[]',
      choices.pick(['[]', '[]', '[1, 2]', '[...xs]', 'xs.slice(1)']),
    ],
    [
      collection('rest'),
      'rest',
      'number[]',
      choices.pick(['[]', '[3, 1]', 'new Array(2).fill(0)', context.escapes ? 'out' : '[]']),
    ],
    [
      collection('counts'),
      'counts',
      'Record<string, number>',
      choices.pick(['{}', '{ x: 1, y: 0 }', '{ ...o }']),
    ],
    ['let', 'alias', 'number[]', choices.pick(['[]', 'xs', 'out'])],
    ['let', 'twin', 'Record<string, number>', choices.pick(['{}', 'o', 'counts'])],
    ['const', 'rows', 'unknown[]', '[]'],
    ['const', 'shelf', 'Record<string, unknown>', '{}'],
    ['const', 'seen', 'Set<number>', 'new Set([1, 2])'],
    ['const', 'heir', 'object', 'Object.create({ x: 1 })'],
  ];
  // From the last, since a starting value may mention an earlier name.
  return declarations.reduceRight<string[]>((later, [kind, name, type, value]) => {
    if (!mentions([...later, work].join('\n'), name)) return later;
    return [`${kind} ${name}${typed ? `: ${type}` : ''} = ${value};`, ...later];
  }, []);
}

export function mentions(code: string, name: string): boolean {
  return new RegExp(`\\b${name}\\b`).test(code);
}

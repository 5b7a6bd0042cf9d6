import { Choices } from './choices.ts';
import { expression, startValue, type Context } from './expressions.ts';
import { loop } from './loops.ts';
import { statements } from './statements.ts';

export interface GeneratedProgram {
  /** Declares a function `main`. */
  source: string;
  filename: string;
  suspension: Context['suspension'];
  reached: ReadonlySet<string>;
}

export function writeProgram(numbers: number[]): GeneratedProgram {
  const choices = new Choices(numbers);
  const [keyword, suspension] = choices.among<readonly [string, Context['suspension']]>({
    'plain function': [12, () => ['function', ''] as const],
    'async function': [1, () => ['async function', 'await'] as const],
    generator: [1, () => ['function*', 'yield'] as const],
    'async generator': [
      1,
      () => ['async function*', choices.pick(['await', 'yield'] as const)] as const,
    ],
  });
  const variables = ['a', 'b', 'c', 'a', 'b', 'c', 'p', 'q', 'v', 'w'];
  const context: Context = {
    choices,
    depth: 2 + choices.below(2),
    readable: variables,
    writable: variables,
    counters: [],
    breaks: [],
    continues: [],
    suspension,
  };

  const surrounding = () =>
    choices.oneIn(2) ? [`{\n${statements({ ...context, depth: 1 }).join('\n')}\n}`] : [];
  const filename = choices.among({
    JavaScript: [7, () => 'main.js'],
    // With no annotations, so that every parameter is `any`.
    TypeScript: [1, () => 'main.ts'],
  });
  const readsEarly = choices.among({
    'no hoisted reader': [15, () => false],
    'hoisted reader': [1, () => true],
  });
  const lines = [
    ...(choices.oneIn(2) ? [] : ['"use strict";']),
    `${keyword} main(p, q) {`,
    'const list = [1, 2];',
    `let a = ${startValue(context)}, b = ${readsEarly ? 'peek()' : startValue(context)};`,
    ...(readsEarly ? ['const late = 2;'] : []),
    choices.oneIn(4) ? 'let c;' : `let c = ${startValue(context)};`,
    choices.oneIn(2) ? 'var v, w;' : 'var v = 1, w = 0;',
    ...(choices.oneIn(3) ? surrounding() : []),
    choices.oneIn(6)
      ? `try {\n${loop(context)}\n} catch {\nlog(${choices.pick(variables)});\n}`
      : loop(context),
    ...(choices.oneIn(3) ? [loop({ ...context, depth: 0 })] : []),
    ...surrounding(),
    choices.pick([
      `return [a, b];`,
      `return ${expression(context)};`,
      'log(c, v, list.length);',
      'return a;',
    ]),
    ...(readsEarly ? ['function peek() { try { return late; } catch { return 0; } }'] : []),
    '}',
  ];
  return { source: laidOut(lines, choices), filename, suspension, reached: choices.reached };
}

export function laidOut(lines: string[], choices: Choices): string {
  const source = indented(lines.join('\n'));
  return choices.oneIn(4) ? withoutSemicolons(source) : source;
}

function indented(source: string): string {
  let depth = 0;
  return source.replace(/^.*$/gm, (line) => {
    if (line.startsWith('}')) depth--;
    const indent = '  '.repeat(depth);
    if (line.endsWith('{')) depth++;
    return indent + line;
  });
}

function withoutSemicolons(source: string): string {
  return source.replace(/;( \/\/ note)?$/gm, '$1').replace(/^( *)([[(`+-])/gm, '$1;$2');
}

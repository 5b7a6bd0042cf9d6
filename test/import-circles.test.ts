import { readdirSync, readFileSync } from 'node:fs';
import { join, posix, sep } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';

type Graph = ReadonlyMap<string, readonly string[]>;

const SOURCE = join(import.meta.dirname, '../src');

/** Recursive walks, each by its dispatcher: it calls the files for each case, and they call it. */
const RECURSIVE_WALKS = [
  'rewrite/print/printer.ts',
  'rewrite/types/file-types.ts',
  'rules/expectations/languages/haskell/expressions.ts',
  'rules/expectations/tree/translate.ts',
];

const imports: Graph = new Map(
  readdirSync(SOURCE, { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.ts'))
    .map((path) => path.replaceAll(sep, '/'))
    .map((file) => [file, importsOf(file)]),
);

test('the only circles of imports are the listed walks, each within one folder', () => {
  const named = circlesIn(imports).map((files) => {
    const folders = new Set(files.map((file) => posix.dirname(file)));
    const walk = RECURSIVE_WALKS.find((file) => files.includes(file));
    return walk && folders.size === 1 ? walk : files.join(' ↔ ');
  });
  expect(named.sort()).toEqual(RECURSIVE_WALKS);
});

test("the rewrite's steps import each other in one direction", () => {
  const stepOf = (file: string): string[] => /^rewrite\/([^/]+)\//.exec(file)?.slice(1) ?? [];
  const steps = new Map<string, string[]>();
  for (const [file, imported] of imports) {
    for (const step of stepOf(file)) {
      const others = imported.flatMap(stepOf).filter((other) => other !== step);
      steps.set(step, [...(steps.get(step) ?? []), ...others]);
    }
  }
  expect(steps.get('lesson')).toContain('simplify');
  expect(circlesIn(steps)).toEqual([]);
});

/** Type-only and dynamic imports count too. */
function importsOf(file: string): string[] {
  return ts
    .preProcessFile(readFileSync(join(SOURCE, file), 'utf8'))
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName }) => posix.join(posix.dirname(file), fileName));
}

/** The strongly connected components that have a circle. */
function circlesIn(graph: Graph): string[][] {
  const reachable = new Map([...graph.keys()].map((node) => [node, reachableFrom(node, graph)]));
  return [...reachable].flatMap(([node, reached]) => {
    const circle = [...reached].filter((other) => reachable.get(other)?.has(node)).sort();
    return circle[0] === node ? [circle] : [];
  });
}

function reachableFrom(start: string, graph: Graph): Set<string> {
  const reached = new Set(graph.get(start));
  for (const node of reached) for (const next of graph.get(node) ?? []) reached.add(next);
  return reached;
}

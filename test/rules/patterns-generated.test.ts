import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyEdits } from '../../src/rules/patterns/edits.ts';
import { findPattern } from '../../src/rules/patterns/search.ts';
import { scopesOf } from '../../src/analysis/analyse-scopes.ts';
import { parse } from '../../src/syntax/parse.ts';
import { pathsOf } from '../../src/analysis/path-index.ts';
import { choiceLists } from '../rewrite/generated/choices.ts';
import { writeProgram } from '../rewrite/generated/program.ts';

/** One statement of a generated program, with edits that rename it and that change an operator. */
function statementFrom(numbers: number[], pick: number) {
  const { source } = writeProgram(numbers);
  const { program } = parse(source, { filename: 'main.js' });
  const paths = [...pathsOf(program).values()].sort((a, b) => a.node.start - b.node.start);
  const statements = paths.filter(
    ({ node, key }) => key === 'body' && /(?<!Block|Empty)Statement$|Declaration$/.test(node.type),
  );
  const { start, end } = statements[pick % statements.length]?.node ?? program;
  const inside = paths.filter(({ node }) => node.start >= start && node.end <= end);

  const renamings = inside.flatMap(({ node, parent }) => {
    if (
      node.type !== 'Identifier' ||
      node.name === 'arguments' ||
      !scopesOf(program).bindingOf(node)
    )
      return [];
    const holder = parent?.node.type === 'AssignmentPattern' ? parent.parent?.node : parent?.node;
    const key =
      holder?.type === 'Property' && holder.shorthand && holder.start === node.start
        ? `${node.name}: `
        : '';
    return { start: node.start, end: node.end, text: `${key}${node.name}Renamed` };
  });
  const swaps = inside.flatMap(({ node }) => {
    if (node.type !== 'BinaryExpression') return [];
    const at = source.indexOf(node.operator, node.left.end);
    const other = { '+': '-', '-': '+', '<': '>', '>': '<', '===': '!==', '*': '/', '%': '*' }[
      node.operator
    ];
    return other ? { start: at, end: at + node.operator.length, text: other } : [];
  });
  const edited = (edits: typeof swaps) => applyEdits(source, edits);
  return {
    source,
    start,
    end,
    renamed: edited(renamings),
    changed: swaps.length > 0 && edited(swaps.slice(pick % swaps.length).slice(0, 1)),
  };
}

test('a statement matches itself, renamed too, and not with another operator', () => {
  let changes = 0;
  const property = fc.property(choiceLists, fc.nat(), fc.boolean(), (numbers, pick, exact) => {
    const { source, start, end, renamed, changed } = statementFrom(numbers, pick);
    const statement = source.slice(start, end);
    const line = source.slice(0, start).split('\n').length;
    const matchesIn = (code: string) =>
      findPattern(code, statement, { names: 'ignore', exact }).filter(
        (match) => match.line === line,
      );

    expect(findPattern(source, statement, { strict: true, exact }), statement).not.toEqual([]);
    expect(matchesIn(source), statement).not.toEqual([]);
    expect(matchesIn(renamed), statement).toHaveLength(matchesIn(source).length);
    if (!changed) return;
    changes++;
    expect(matchesIn(changed).length, statement).toBeLessThan(matchesIn(source).length);
  });
  fc.assert(property, { seed: 1, numRuns: 300, endOnFailure: true });
  expect(changes).toBeGreaterThan(50);
});

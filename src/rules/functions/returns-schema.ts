import type { Node } from '../../syntax/nodes.ts';
import { BOOLEAN, NUMBER, TEXT, UNTRIMMED_TEXT } from '../../validation/scalars.ts';
import { either, named } from '../../validation/shape.ts';
import type { Pattern } from '../patterns/pattern.ts';
import { fallsOffTheEnd } from './endings.ts';
import { expectation, joinOnce, quoted, type Compile, type Expectation } from './expectation.ts';
import { textOf, type FunctionFacts } from './facts.ts';
import { operatorsOver } from './operators.ts';
import { allKeys, HOOK, OWN_CHECK, patternAt } from './read-schema.ts';
import type { ReturnedValue } from './schema.ts';

interface Returned {
  value: Node;
  from: FunctionFacts;
}

export function returnsShape(strict: boolean): Compile<FunctionFacts> {
  const value: Compile<Returned> = named('returns', () =>
    either(
      'a snippet in quotes',
      // YAML reads `returns: 0` and `returns: true` as values.
      either('a snippet', UNTRIMMED_TEXT, NUMBER, BOOLEAN).map((spec, path) =>
        likeSnippet(String(spec), path, strict),
      ),
      HOOK.map((hook, path) => {
        const holds = (returned: Returned): boolean => hook(helperFor(returned, path, strict));
        return expectation(path, {
          wanted: `return what ${OWN_CHECK} accepts`,
          found,
          holds,
          actual,
        });
      }),
      allKeys(operatorsOver(value, actual)),
    ),
  );
  return value.map(onEveryPath);
}

/** Every path must end in a `throw`, or in a `return` of a value that fits. */
function onEveryPath(
  each: Expectation<Returned>,
  path: string,
  spec: unknown,
): Expectation<FunctionFacts> {
  const judgesWhole = mayAskForChoice(spec);
  const valuesOf = (from: FunctionFacts): Returned[] =>
    from.body.returns
      .flatMap(({ argument }) => argument ?? [])
      .flatMap((value) => (judgesWhole ? value : branchesOf(value)))
      .map((value) => ({ value, from }));
  const always = expectation<FunctionFacts>(path, {
    wanted: each.wanted.startsWith('not ') ? 'always return a value' : `always ${each.wanted}`,
    found: (facts) => gapIn(facts) ?? joinOnce(valuesOf(facts).map(each.found)),
    holds: (facts) => gapIn(facts) === undefined,
    expected: spec,
  });
  return {
    wanted: each.wanted,
    found: always.found,
    missesIn: (facts) => [...valuesOf(facts).flatMap(each.missesIn), ...always.missesIn(facts)],
  };
}

/** `return a ? b : c` is two paths. */
function branchesOf(value: Node): Node[] {
  if (value.type !== 'ConditionalExpression') return [value];
  return [value.consequent, value.alternate].flatMap(branchesOf);
}

/** Whether a snippet in the schema is a `?:` itself, or a callback could be looking for one. */
function mayAskForChoice(spec: unknown): boolean {
  if (typeof spec === 'string') return /(?<!\?)\?(?![.?])[^]*:/.test(spec);
  if (typeof spec === 'object' && spec !== null) return Object.values(spec).some(mayAskForChoice);
  return typeof spec === 'function';
}

function gapIn({ body, file }: FunctionFacts): string | undefined {
  if (body.returns.length === 0) return 'it has no `return`';
  const bare = body.returns.find(({ argument }) => !argument);
  if (bare) return `line ${file.positionAt(bare.start).line} returns nothing`;
  return fallsOffTheEnd(body.statements) ? 'it can reach its end without a `return`' : undefined;
}

function actual({ value, from }: Returned): string {
  return textOf(value, from.file);
}

function found(returned: Returned): string {
  const { line } = returned.from.file.positionAt(returned.value.start);
  return `line ${line} returns ${quoted(actual(returned))}`;
}

function likeSnippet(spec: string, path: string, strict: boolean): Expectation<Returned> {
  const snippet = TEXT.read(spec.replace(/^\s*return\b|;\s*$/g, ''), path);
  const pattern = expressionPattern(snippet, path, strict);
  return expectation(path, {
    wanted: `return ${snippet === '_' ? 'a value' : quoted(snippet)}`,
    found,
    holds: ({ value, from }) => pattern.matchesNode(from.file, value, from.node),
    expected: spec,
    actual,
  });
}

/** In parentheses `{ a: 1 }` is an object, and a statement, which could never match, is an error. */
function expressionPattern(snippet: string, path: string, strict: boolean): Pattern {
  const bare = patternAt(path, snippet, { exact: true, strict });
  const enclosed = patternAt(path, `(${snippet})`, { exact: true });
  return strict ? bare : enclosed;
}

function helperFor({ value: node, from }: Returned, path: string, strict: boolean): ReturnedValue {
  const fits = (part: Node, snippet: string | undefined): boolean =>
    snippet === undefined ||
    expressionPattern(snippet, path, strict).matchesNode(from.file, part, from.node);
  const call = node.type === 'ChainExpression' ? node.expression : node;
  return {
    node,
    text: textOf(node, from.file),
    matches: (snippet) => fits(node, TEXT.read(snippet, path)),
    isCall: (callee) => call.type === 'CallExpression' && fits(call.callee, callee),
    isBinaryOp: (operator, left, right) =>
      (node.type === 'BinaryExpression' || node.type === 'LogicalExpression') &&
      (operator === undefined || node.operator === operator) &&
      fits(node.left, left) &&
      fits(node.right, right),
    isLiteral(...expected) {
      const isNegative = node.type === 'UnaryExpression' && node.operator === '-';
      const literal = isNegative ? node.argument : node;
      if (literal.type !== 'Literal') return false;
      const value = isNegative ? -(literal.value as number) : literal.value;
      return expected.length === 0 || value === expected[0];
    },
    isIdentifier: (name) => node.type === 'Identifier' && fits(node, name),
  };
}

import type { Span } from '../../syntax/nodes.ts';
import {
  allOf,
  expectation,
  quoted,
  wrongValue,
  type Compile,
  type Expectation,
} from './expectation.ts';
import { textOf, type FunctionFacts } from './facts.ts';
import { operatorsOver } from './operators.ts';
import {
  compileKeys,
  isMapping,
  OWN_CHECK,
  patternAt,
  readHook,
  readList,
  readSnippet,
} from './read-schema.ts';
import { count, flag } from './topics.ts';
import { valueMatcher } from './value-matchers.ts';

type Check = Expectation<FunctionFacts>;

export function compileBody(spec: unknown, path: string, strict: boolean): Check {
  if (typeof spec === 'string' || Array.isArray(spec)) return wholeBody(spec, path, strict);
  if (typeof spec === 'function') return ownCheck(spec, path);
  if (!isMapping(spec)) throw wrongValue(path, 'a snippet, or keys such as `$has`', spec);

  const each =
    (isWanted: boolean): Compile<FunctionFacts> =>
    (snippets, key) => {
      const compile = (one: unknown, at: string): Check => presence(one, at, isWanted, strict);
      return Array.isArray(snippets)
        ? allOf(readList(snippets, key, compile))
        : compile(snippets, key);
    };
  return compileKeys<FunctionFacts>(spec, path, {
    $match: (snippets, key) => wholeBody(snippets, key, strict),
    $has: each(true),
    $none: each(false),
    statementCount: valueMatcher(({ body }) => body.statementCount, count('hold', 'statement')),
    isBlock: valueMatcher(({ body }) => body.isBlock, flag('written with braces')),
    isExpression: valueMatcher(({ body }) => body.isExpression, flag('a single expression')),
    custom: ownCheck,
    ...operatorsOver((operand, key) => compileBody(operand, key, strict)),
  });
}

function found({ body }: FunctionFacts): string {
  return `its body is ${body.text === '' ? 'empty' : quoted(body.text)}`;
}

function wholeBody(spec: unknown, path: string, strict: boolean): Check {
  const lines = Array.isArray(spec) ? readList(spec, path, readSnippet) : [readSnippet(spec, path)];
  const pattern = patternAt(path, lines.join('\n;\n'), { strict, exact: true });
  return expectation(path, {
    wanted: `have a body like ${lines.map(quoted).join(', then ')}`,
    found,
    holds: ({ file, body, node }) =>
      pattern.matchesStatements(file, body.statements, node) ||
      (body.isExpression && pattern.matchesNode(file, node.body, node)),
    expected: spec,
    actual: ({ body }) => body.text,
  });
}

function presence(spec: unknown, path: string, isWanted: boolean, strict: boolean): Check {
  const snippet = readSnippet(spec, path);
  const pattern = patternAt(path, snippet, { strict });
  const isReturn = /^return\b/.test(snippet);

  function firstIn(facts: FunctionFacts): Span | undefined {
    const { file, node } = facts;
    const matches = pattern
      .findIn(file, { within: node.body, owner: node })
      .filter(({ nodes }) => facts.body.isExpression || nodes[0] !== node.body);
    // What a callback does, the function does too. What a callback returns, it does not.
    const isOwn = ({ start }: Span): boolean =>
      facts.body.returns.some((own) => own.start === start);
    return isReturn ? matches.find(isOwn) : matches[0];
  }

  return expectation(path, {
    wanted: `${isWanted ? '' : 'not '}contain ${quoted(snippet)}`,
    found(facts) {
      const match = firstIn(facts);
      if (!match) return 'it has no such code';
      const { line } = facts.file.positionAt(match.start);
      return `line ${line} has ${quoted(textOf(match, facts.file))}`;
    },
    holds: (facts) => (firstIn(facts) !== undefined) === isWanted,
    expected: snippet,
    actual: ({ body }) => body.text,
  });
}

function ownCheck(spec: unknown, path: string): Check {
  const hook = readHook(spec, path);
  const wanted = `have a body that passes ${OWN_CHECK}`;
  return expectation(path, { wanted, found, holds: ({ body }) => hook(body) });
}

import type { Span } from '../../syntax/nodes.ts';
import { nonEmptyListOf } from '../../validation/collections.ts';
import { TEXT } from '../../validation/scalars.ts';
import { either, named, type Shape } from '../../validation/shape.ts';
import { allOf, expectation, quoted, type Compile, type Expectation } from './expectation.ts';
import { textOf, type FunctionFacts } from './facts.ts';
import { counts } from './in-region.ts';
import { operatorsOver } from './operators.ts';
import { allKeys, HOOK, OWN_CHECK, patternAt } from './read-schema.ts';
import { count, flag } from './topics.ts';
import { valueMatcher } from './value-matchers.ts';

type Check = Expectation<FunctionFacts>;

export function bodyShape(strict: boolean): Compile<FunctionFacts> {
  const whole = oneOrMore(TEXT).map((lines, path, spec) => wholeBody(lines, path, spec, strict));
  const each = (isWanted: boolean): Compile<FunctionFacts> =>
    oneOrMore(TEXT.map((snippet, path) => presence(snippet, path, isWanted, strict))).map(allOf);
  const body: Compile<FunctionFacts> = named('body', () =>
    either(
      'a snippet, or keys such as `$has`',
      whole,
      OWN_BODY_CHECK,
      allKeys<FunctionFacts>({
        $match: whole,
        $has: each(true),
        $none: each(false),
        statementCount: valueMatcher(({ body }) => body.statementCount, count('hold', 'statement')),
        isBlock: valueMatcher(({ body }) => body.isBlock, flag('written with braces')),
        isExpression: valueMatcher(({ body }) => body.isExpression, flag('a single expression')),
        custom: OWN_BODY_CHECK,
        ...operatorsOver(body),
      }),
    ),
  );
  return body;
}

function oneOrMore<Item>(item: Shape<Item>): Shape<Item[]> {
  return either(
    'a snippet of code, or a list of them',
    item.map((one) => [one]),
    nonEmptyListOf(item),
  );
}

function found({ body }: FunctionFacts): string {
  return `its body is ${body.text === '' ? 'empty' : quoted(body.text)}`;
}

function wholeBody(lines: string[], path: string, spec: unknown, strict: boolean): Check {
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

function presence(snippet: string, path: string, isWanted: boolean, strict: boolean): Check {
  const pattern = patternAt(path, snippet, { strict });
  const isReturn = /^return\b/.test(snippet);

  function firstIn(facts: FunctionFacts): Span | undefined {
    const { file, node } = facts;
    const matches = pattern
      .findIn(file, { within: node.body, owner: node })
      .filter(({ nodes }) => facts.body.isExpression || nodes[0] !== node.body)
      .filter((match) => counts(match, facts, isWanted));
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

const OWN_BODY_CHECK = HOOK.map((hook, path): Check => {
  const wanted = `have a body that passes ${OWN_CHECK}`;
  return expectation(path, { wanted, found, holds: ({ body }) => hook(body) });
});

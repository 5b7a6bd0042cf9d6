import { pathsOf } from '../../analysis/path-index.ts';
import { expected } from '../../validation/mistakes.ts';
import { BOOLEAN, UNTRIMMED_TEXT } from '../../validation/scalars.ts';
import { either, named, Shape } from '../../validation/shape.ts';
import { bodyShape } from './body-schema.ts';
import { about, expectation, quoted, type Compile, type Expectation } from './expectation.ts';
import { textOf, type FunctionFacts, type FunctionSyntax } from './facts.ts';
import type { FunctionKind } from './identity.ts';
import { FUNCTION_NAME } from './names.ts';
import { operatorsOver } from './operators.ts';
import { PARAMS } from './params-schema.ts';
import { allKeys, HOOK, isMapping, OWN_CHECK, patternAt } from './read-schema.ts';
import { returnsShape } from './returns-schema.ts';
import type { FunctionKeys } from './schema.ts';
import { count, flag, oneOf, type } from './topics.ts';
import { valueMatcher, type Topic } from './value-matchers.ts';

type Check = Expectation<FunctionFacts>;

const KIND_WORDS: [FunctionKind, string][] = [
  ['function', 'a plain function'],
  ['method', 'a method'],
  ['getter', 'a getter'],
  ['setter', 'a setter'],
  ['constructor', 'a constructor'],
];

const SYNTAX_WORDS: [FunctionSyntax, string][] = [
  ['declaration', 'a function declaration'],
  ['expression', 'a function expression'],
  ['arrow', 'an arrow function'],
];

const DECLARATION_START = /^(export\s+(default\s+)?)?((const|let|var)\s[^=]+=\s*)?/;
const FUNCTION_START = /^(async\s*)?(function\b|([(<].*|[^\s=.(]+\s*)=>)/s;

export const FUNCTION_SCHEMA = schemaShape(false);
const STRICT_SCHEMA = schemaShape(true);

/** @throws {TypeError} that names the path of whatever is wrong in the schema */
export function compileSchema(spec: unknown): Check {
  return FUNCTION_SCHEMA.read(spec, '');
}

/** The key `strict` holds for the keys beside it, and for all that is below them. */
function schemaShape(isWithinStrict: boolean): Compile<FunctionFacts> {
  return named('function', () => {
    const [loose, strict] = [keysShape(false), keysShape(true)];
    return either(
      'a snippet of a function, or keys such as `name`',
      UNTRIMMED_TEXT.map((snippet, path) => wholeFunction(snippet, path, isWithinStrict)),
      new Shape(loose.what, loose.schema, isMapping, (spec, path) => {
        const { strict: isStrict = isWithinStrict } = spec as FunctionKeys;
        return (isStrict ? strict : loose).read(spec, path);
      }),
    );
  });
}

function keysShape(strict: boolean): Compile<FunctionFacts> {
  const fact = <Value>(
    valueOf: (facts: FunctionFacts) => Value,
    topic: Topic<Value>,
    description: string,
  ): Compile<FunctionFacts> => valueMatcher(valueOf, topic).about(description);
  return allKeys<FunctionFacts>(
    {
      name: FUNCTION_NAME.about('Which function: sum, Tree.size.'),
      kind: fact((facts) => facts.kind, oneOf('kind', KIND_WORDS), 'What it is.'),
      syntax: fact((facts) => facts.syntax, oneOf('syntax', SYNTAX_WORDS), 'How it is written.'),
      static: fact((facts) => facts.isStatic, flag('static'), 'Whether it is a static member.'),
      async: fact((facts) => facts.isAsync, flag('async'), 'Whether it is async.'),
      generator: fact((facts) => facts.isGenerator, flag('a generator'), 'Whether it is one.'),
      arrow: fact(
        ({ syntax }) => syntax === 'arrow',
        flag('an arrow function'),
        'Whether it is one.',
      ),
      paramCount: fact(
        (facts) => facts.paramCount,
        count('take', 'parameter'),
        'How many it takes.',
      ),
      params: PARAMS.about('Its parameters in order. A last "..." allows more.').map((params) =>
        about((facts: FunctionFacts) => facts.params, params),
      ),
      returnType: fact(
        (facts) => facts.returnType,
        type('return type'),
        'Its annotation; any is a wildcard.',
      ),
      returns: returnsShape(strict).about('A snippet that every path must return.'),
      body: bodyShape(strict).about('A snippet of the whole body, or $match, $has, $none.'),
      custom: HOOK.map(ownCheck),
      ...operatorsOver(strict ? STRICT_SCHEMA : FUNCTION_SCHEMA),
    },
    { strict: BOOLEAN.about('Whether parentheses and the like count in snippets.') },
  );
}

function wholeFunction(snippet: string, path: string, strict: boolean): Check {
  // Anything else would match no function, and so pass wherever it is forbidden.
  if (!FUNCTION_START.test(snippet.trim().replace(DECLARATION_START, ''))) {
    throw expected(path, 'a whole function (a name goes under `name`, code under `body`)', snippet);
  }
  const pattern = patternAt(path, snippet, { strict, exact: true });
  const actual = ({ head, node, file }: FunctionFacts): string =>
    textOf({ start: head.start, end: node.end }, file);

  function holds({ node, file }: FunctionFacts): boolean {
    // `const sum = () => …` and `export function sum() {}` reach beyond the function's own node.
    let outer = pathsOf(file.program).get(node);
    while (outer) {
      if (pattern.matchesNode(file, outer.node, node)) return true;
      outer = outer.parent;
      if (!/^(Variable|Export)/.test(outer?.node.type ?? '')) break;
    }
    return false;
  }

  return expectation(path, {
    wanted: `look like ${quoted(snippet)}`,
    found: (facts) => `it is ${quoted(actual(facts))}`,
    holds,
    expected: snippet,
    actual,
  });
}

function ownCheck(hook: (facts: FunctionFacts) => boolean, path: string): Check {
  return expectation(path, {
    wanted: `pass ${OWN_CHECK}`,
    found: (facts) => (hook(facts) ? 'it does' : 'it does not'),
    holds: hook,
  });
}

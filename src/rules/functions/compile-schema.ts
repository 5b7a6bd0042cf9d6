import { pathsOf } from '../../analysis/path-index.ts';
import { compileBody } from './body-schema.ts';
import { about, expectation, quoted, wrongValue, type Expectation } from './expectation.ts';
import { textOf, type FunctionFacts, type FunctionSyntax } from './facts.ts';
import type { FunctionKind } from './identity.ts';
import { compileName } from './names.ts';
import { operatorsOver } from './operators.ts';
import { compileParams } from './params-schema.ts';
import { compileKeys, isMapping, OWN_CHECK, pathTo, patternAt, readHook } from './read-schema.ts';
import { compileReturns } from './returns-schema.ts';
import { count, flag, oneOf, type } from './topics.ts';
import { valueMatcher } from './value-matchers.ts';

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

/** @throws {TypeError} that names the path of whatever is wrong in the schema */
export function compileSchema(spec: unknown, path = '', isWithinStrict = false): Check {
  if (typeof spec === 'string') return wholeFunction(spec, path, isWithinStrict);
  if (!isMapping(spec)) throw wrongValue(path, 'a snippet, or keys such as `name`', spec);
  const { strict = isWithinStrict } = spec;
  if (typeof strict !== 'boolean')
    throw wrongValue(pathTo(path, 'strict'), 'true or false', strict);

  return compileKeys<FunctionFacts>(
    spec,
    path,
    {
      name: compileName,
      kind: valueMatcher((facts) => facts.kind, oneOf('a kind', KIND_WORDS)),
      syntax: valueMatcher((facts) => facts.syntax, oneOf('a syntax', SYNTAX_WORDS)),
      static: valueMatcher((facts) => facts.isStatic, flag('static')),
      async: valueMatcher((facts) => facts.isAsync, flag('async')),
      generator: valueMatcher((facts) => facts.isGenerator, flag('a generator')),
      arrow: valueMatcher((facts) => facts.syntax === 'arrow', flag('an arrow function')),
      paramCount: valueMatcher((facts) => facts.paramCount, count('take', 'parameter')),
      params: (value, key) => about((facts) => facts.params, compileParams(value, key)),
      returnType: valueMatcher((facts) => facts.returnType, type('return type')),
      returns: (value, key) => compileReturns(value, key, strict),
      body: (value, key) => compileBody(value, key, strict),
      custom: ownCheck,
      ...operatorsOver((operand, key) => compileSchema(operand, key, strict)),
    },
    ['strict'],
  );
}

function wholeFunction(snippet: string, path: string, strict: boolean): Check {
  // Anything else would match no function, and so pass wherever it is forbidden.
  if (!FUNCTION_START.test(snippet.trim().replace(DECLARATION_START, ''))) {
    throw wrongValue(
      path,
      'a whole function (a name goes under `name`, code under `body`)',
      snippet,
    );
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

function ownCheck(spec: unknown, path: string): Check {
  const hook = readHook(spec, path);
  return expectation(path, {
    wanted: `pass ${OWN_CHECK}`,
    found: (facts) => (hook(facts) ? 'it does' : 'it does not'),
    holds: hook,
  });
}

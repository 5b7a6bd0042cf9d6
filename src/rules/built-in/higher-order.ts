import { scopesOf } from '../../analysis/analyse-scopes.ts';
import { CALLBACK_METHODS } from '../../analysis/built-in-methods.ts';
import type { Node, Program } from '../../syntax/nodes.ts';
import { pathsOf } from '../../analysis/path-index.ts';
import { callTester } from '../../analysis/method-uses.ts';
import { isFunction, withoutTypes } from '../../syntax/shapes.ts';
import { keyOf } from '../../analysis/value-flow.ts';
import { valuesIn } from '../../analysis/values.ts';
import { defineRule } from '../rule.ts';

export const higherOrderFunction = defineRule({
  name: 'higher-order-function',
  description: 'functions that take or return other functions',
  example: 'const doubled = xs.map((x) => x * 2);',
  hint: 'Call the function directly where you need its result.',
  find: ({ program }) => [...callsGivenFunctions(program), ...higherOrderDefinitions(program)],
});

/** Each is reported at the argument, since the calls of a chain all start at the same place. */
function callsGivenFunctions(program: Program): Node[] {
  const values = valuesIn(program);
  return [...pathsOf(program).keys()].flatMap((node) => {
    if (node.type !== 'CallExpression' && node.type !== 'NewExpression') return [];
    const callee = withoutTypes(node.callee);
    const [first] = node.arguments;
    // Whatever `xs.map` is given is a function, as in `xs.map(Number)`; but not `find("a")`.
    const takesFunction =
      callee.type === 'MemberExpression' &&
      CALLBACK_METHODS.has(keyOf(callee, program) ?? '') &&
      !values.of(callee).some(isFunction) &&
      (first?.type === 'Identifier' || first?.type === 'MemberExpression');
    const given = takesFunction ? first : node.arguments.find((item) => values.isFunction(item));
    return given ? [given] : [];
  });
}

function higherOrderDefinitions(program: Program): Node[] {
  const values = valuesIn(program);
  const getsCalled = callTester(program);
  return scopesOf(program).all.flatMap(({ node, bindings }) => {
    if (!isFunction(node)) return [];
    const callsParameter = [...bindings.values()]
      .filter(({ kind }) => kind === 'parameter')
      .some(({ references }) => references.some(({ identifier }) => getsCalled(identifier)));
    const returnsFunction = values.resultsOf(node).some((result) => values.isFunction(result));
    return callsParameter || returnsFunction ? [node] : [];
  });
}

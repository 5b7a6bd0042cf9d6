import { scopesOf } from '../../analysis/analyse-scopes.ts';
import { CALLBACK_METHODS } from '../../analysis/built-in-methods.ts';
import { callTester, mayBeBuiltIn } from '../../analysis/method-uses.ts';
import type { Program } from '../../analysis/program.ts';
import { globalPathOf, keyOf } from '../../analysis/value-flow.ts';
import type { Node, NodeOf } from '../../syntax/nodes.ts';
import { isFunction, withoutTypes } from '../../syntax/shapes.ts';
import { findingsAt } from '../findings.ts';
import { ruleOf } from '../rule.ts';

export const higherOrderFunction = ruleOf(
  {
    name: 'higher-order-function',
    description: 'functions that take or return other functions',
    example: 'const doubled = xs.map((x) => x * 2);',
    hint: 'Call the function directly where you need its result.',
  },
  (region) => ({
    findings: findingsAt(region, [
      ...callsGivenFunctions(region.program),
      ...higherOrderDefinitions(region.program),
    ]),
  }),
);

/** Each is reported at the argument, since the calls of a chain all start at the same place. */
function callsGivenFunctions(program: Program): Node[] {
  return program.paths.flatMap(({ node }) => {
    if (node.type !== 'CallExpression' && node.type !== 'NewExpression') return [];
    // Whatever `xs.map` is given is a function, as in `xs.map(Number)`; but not `find("a")`.
    const expected = callbackOf(node, program);
    const mayBeFunction =
      /^(Identifier|SpreadElement|(Member|Call|Conditional|Logical)Expression)$/;
    if (expected && mayBeFunction.test(withoutTypes(expected).type) && !isUndefined(expected))
      return expected;
    return (
      node.arguments.find(
        (item) =>
          program.values.isFunction(item) || BUILT_IN_FUNCTION.test(globalPathOf(item, program)),
      ) ?? []
    );
  });
}

const BUILT_IN_FUNCTION = /^(Number|String|Boolean|parseInt|parseFloat|Math\.[a-z]\w*)$/;

/** The built-in functions that take a function, with the place of that argument. */
const CALLBACK_AT = new Map(
  Object.entries({
    ...{ 'Array.from': 1, 'Array.fromAsync': 1, 'Object.groupBy': 1, 'Map.groupBy': 1 },
    ...{ Promise: 0, setTimeout: 0, setInterval: 0, queueMicrotask: 0, requestAnimationFrame: 0 },
  }),
);

/** The argument that a built-in takes for a function. */
function callbackOf(
  call: NodeOf<'CallExpression' | 'NewExpression'>,
  program: Program,
): Node | undefined {
  const callee = withoutTypes(call.callee);
  const place = CALLBACK_AT.get(globalPathOf(callee, program));
  if (place !== undefined) return call.arguments[place];
  const takesCallback = (method: Node): boolean =>
    method.type === 'MemberExpression' &&
    CALLBACK_METHODS.has(keyOf(method, program) ?? '') &&
    mayBeBuiltIn(method, program);
  if (takesCallback(callee)) return call.arguments[0];
  // `Array.prototype.map.call(text, Number)`
  const isBorrowed =
    callee.type === 'MemberExpression' && /^(call|apply)$/.test(keyOf(callee, program) ?? '');
  return isBorrowed && takesCallback(withoutTypes(callee.object)) ? call.arguments[1] : undefined;
}

function isUndefined(node: Node): boolean {
  return node.type === 'Identifier' && node.name === 'undefined';
}

function higherOrderDefinitions(program: Program): Node[] {
  const { values, files } = program;
  const getsCalled = callTester(program);
  return files
    .flatMap((file) => scopesOf(file.program).all)
    .flatMap(({ node, bindings }) => {
      if (!isFunction(node)) return [];
      const callsParameter = [...bindings.values()]
        .filter(({ kind }) => kind === 'parameter')
        .some(({ references }) => references.some(({ identifier }) => getsCalled(identifier)));
      const returnsFunction = values.resultsOf(node).some((result) => values.isFunction(result));
      return callsParameter || returnsFunction ? [node] : [];
    });
}

import { usesOfGlobal } from '../../analysis/global-uses.ts';
import { memberName } from '../../analysis/definitions.ts';
import { sourceLoadedBy } from '../../analysis/imports.ts';
import type { MemberUse } from '../../analysis/member-uses.ts';
import { callTester } from '../../analysis/method-uses.ts';
import { BUILT_IN_METHODS } from '../../analysis/built-in-methods.ts';
import type { Program } from '../../analysis/program.ts';
import type { Node } from '../../syntax/nodes.ts';
import { isClass, isFunction, staticName, withoutTypes } from '../../syntax/shapes.ts';
import { findingsThroughAliases } from '../findings.ts';
import { ruleOf } from '../rule.ts';

export const evalRule = ruleOf(
  {
    name: 'eval',
    description: 'running text as code with `eval` or `Function`',
    example: "eval('1 + 2');",
    hint: 'Write the code itself instead of a string that holds it.',
  },
  (region) => ({ findings: findingsThroughAliases(region, routesToEval(region.program)) }),
);

function routesToEval(program: Program): Node[] {
  const getsCalled = callTester(program);
  const constructors = (program.memberUses.get('constructor') ?? []).filter((use) =>
    isFunctionConstructor(use, program),
  );
  return [
    ...usesOfGlobal(program, ['eval']),
    // `f instanceof Function` and `Function.prototype` run nothing.
    ...[...usesOfGlobal(program, ['Function']), ...constructors].filter(getsCalled),
    ...['setTimeout', 'setInterval']
      .flatMap((name) => usesOfGlobal(program, [name]))
      .filter((timer) => isGivenText(timer, program)),
    ...program.paths.flatMap(({ node }) => {
      const source = sourceLoadedBy(node, program.fileOf(node));
      return source && /^(node:)?vm$/.test(staticName(source, true) ?? '') ? source : [];
    }),
  ];
}

/** The `constructor` of any function is `Function`: `(() => {}).constructor`, `[].map.constructor`. */
function isFunctionConstructor(use: MemberUse, program: Program): boolean {
  if (program.values.ownersAt(use).some((owner) => isFunction(owner) || isClass(owner)))
    return true;
  return use.type === 'MemberExpression' && isBuiltInFunction(withoutTypes(use.object), program);
}

function isBuiltInFunction(node: Node, program: Program): boolean {
  if (node.type === 'Identifier')
    return (
      !program.bindingOf(node) &&
      /^(Object|Array|String|Number|Boolean|Function|Date|Promise|parseInt|parseFloat|isNaN)$/.test(
        node.name,
      )
    );
  if (node.type === 'CallExpression') {
    const [argument] = node.arguments;
    const isPrototype =
      node.callee.type === 'MemberExpression' && memberName(node.callee) === 'getPrototypeOf';
    return isPrototype && !!argument && program.values.isFunction(argument);
  }
  if (node.type !== 'MemberExpression') return false;
  const name = memberName(node) ?? '';
  const owner = withoutTypes(node.object);
  if (name === 'constructor') return true;
  if (name === 'prototype' || name === '__proto__')
    return program.values.isFunction(owner)
      ? name === '__proto__'
      : owner.type === 'Identifier' && owner.name === 'Function';
  const isBuiltInOwner = owner.type === 'ArrayExpression' || owner.type === 'Literal';
  return isBuiltInOwner
    ? BUILT_IN_METHODS.has(name)
    : owner.type === 'Identifier' && /^(Math|console|JSON)$/.test(owner.name);
}

/** `setTimeout('tick()', 10)` */
function isGivenText(timer: Node, program: Program): boolean {
  const call = program.parentOf(timer);
  const [first] = call?.type === 'CallExpression' && call.callee === timer ? call.arguments : [];
  return !!first && /^(Literal|TemplateLiteral|BinaryExpression)$/.test(first.type);
}

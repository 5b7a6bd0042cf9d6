import { scopesOf } from '../../analysis/analyse-scopes.ts';
import type { Binding } from '../../analysis/scope.ts';
import type { Node } from '../../syntax/nodes.ts';
import { pathListOf } from '../../syntax/paths.ts';
import { isLoop, staticName } from '../../syntax/shapes.ts';
import { defineRule } from '../rule.ts';

export const formRules = {
  'missing-else': defineRule({
    name: 'missing-else',
    description: 'an `if` without an `else`',
    example: 'if (raining) { stay(); }',
    message: 'In this course, every `if` has an `else`.',
    hint: 'Add an `else`, and say what happens otherwise.',
    matches: [(node) => node.type === 'IfStatement' && !node.alternate],
  }),

  'missing-braces': defineRule({
    name: 'missing-braces',
    description: 'a branch or a loop body without braces',
    example: 'if (raining) stay();',
    message: 'This course wants braces here.',
    hint: 'Put `{` before this statement and `}` after it.',
    matches: [isUnbracedBody],
  }),

  'bare-return': defineRule({
    name: 'bare-return',
    description: '`return` without a value',
    example: 'function stop() { return; }',
    message: 'In this course, `return` needs a value.',
    hint: 'Say what the function gives, on the same line as `return`.',
    matches: [(node) => node.type === 'ReturnStatement' && !node.argument],
  }),

  'several-declarators': defineRule({
    name: 'several-declarators',
    description: 'several names in one declaration',
    example: 'const a = 1, b = 2;',
    hint: 'Give each name a declaration of its own.',
    matches: [(node) => node.type === 'VariableDeclaration' && node.declarations.length > 1],
  }),

  'declaration-without-value': defineRule({
    name: 'declaration-without-value',
    description: 'a declaration without a value',
    example: 'let total;',
    message: 'In this course, a declaration needs a value.',
    hint: 'Give the name its first value here, with `=`.',
    matches: [lacksValue],
  }),

  'array-hole': defineRule({
    name: 'array-hole',
    description: 'holes in an array',
    example: 'const xs = [1, , 3];',
    hint: 'Put a value between the commas, or take one comma away.',
    matches: [(node) => node.type === 'ArrayExpression' && node.elements.includes(null)],
  }),

  redeclaration: defineRule({
    name: 'redeclaration',
    description: 'declaring a name twice',
    example: 'function area() {} function area() {}',
    hint: 'The second one replaces the first. Rename one of them, or remove it.',
    find: ({ program }) => [
      ...scopesOf(program).all.flatMap(({ bindings }) => [...bindings.values()].flatMap(repeatsOf)),
      ...pathListOf(program).flatMap(({ node }) => repeatedMethodsIn(node)),
    ],
  }),

  'empty-statement': defineRule({
    name: 'empty-statement',
    description: 'a `;` that ends nothing',
    example: 'if (ready) { go(); };',
    hint: 'Remove this `;`.',
    matches: [(node) => node.type === 'EmptyStatement'],
  }),

  'incomplete-for': defineRule({
    name: 'incomplete-for',
    description: 'a `for` loop that lacks its start, test or step',
    example: 'for (; i < n; ) i++;',
    hint: 'Write all three parts, or use a `while` loop.',
    matches: [(node) => node.type === 'ForStatement' && !(node.init && node.test && node.update)],
  }),

  'constant-counter': defineRule({
    name: 'constant-counter',
    description: '`const` for the counter of a `for` loop',
    example: 'for (const i = 0; i < n; i++) print(i);',
    hint: 'The counter has to change, so declare it with `let`.',
    find: ({ program }) =>
      pathListOf(program).flatMap(({ node, key }) =>
        key === 'init' && node.type === 'VariableDeclaration' && node.kind === 'const' ? node : [],
      ),
  }),
};

function isUnbracedBody(node: Node, parent: Node | undefined): boolean {
  if (node.type === 'BlockStatement' || !parent) return false;
  if (parent.type !== 'IfStatement') return isLoop(parent) && parent.body === node;
  return parent.consequent === node || (parent.alternate === node && node.type !== 'IfStatement');
}

function lacksValue(node: Node, parent: Node | undefined): boolean {
  if (node.type !== 'VariableDeclaration' || ('declare' in node && node.declare)) return false;
  const getsItems = parent !== undefined && 'left' in parent && parent.left === node;
  return !getsItems && node.declarations.some(({ init }) => !init);
}

/** TypeScript's overloads and merged namespaces and enums are one thing, written in pieces. */
function repeatsOf({ declarations, scope: home }: Binding): Node[] {
  const whole = declarations.filter(
    ({ node, scope }) =>
      !node.type.startsWith('TS') && (node.type !== 'FunctionDeclaration' || scope === home),
  );
  return [...new Set(whole.map(({ identifier }) => identifier))].slice(1);
}

function repeatedMethodsIn(node: Node): Node[] {
  const seen = new Set<string>();
  return (node.type === 'ClassBody' ? node.body : []).flatMap((member) => {
    if (member.type !== 'MethodDefinition' || !member.value.body) return [];
    const name = staticName(member.key, member.computed);
    const key = [member.static, member.kind, name].join();
    const isRepeat = name !== undefined && seen.has(key);
    seen.add(key);
    return isRepeat ? member.key : [];
  });
}

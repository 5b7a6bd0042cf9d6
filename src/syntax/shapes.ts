import type { FunctionNode, Identifier, Loop, Node, NodeOf } from './nodes.ts';

export function isFunction(node: Node): node is FunctionNode {
  const { type } = node;
  return (
    type === 'FunctionDeclaration' ||
    type === 'FunctionExpression' ||
    type === 'ArrowFunctionExpression'
  );
}

export function isLoop(node: Node): node is Loop {
  const { type } = node;
  return (
    type === 'WhileStatement' ||
    type === 'DoWhileStatement' ||
    type === 'ForStatement' ||
    type === 'ForOfStatement' ||
    type === 'ForInStatement'
  );
}

/** Far quicker than walking a tree, and never misses a loop. */
export function mayHaveLoop(text: string): boolean {
  return /\b(?:for|while)\b/.test(text);
}

type TypeWrapper = NodeOf<
  | 'TSAsExpression'
  | 'TSSatisfiesExpression'
  | 'TSNonNullExpression'
  | 'TSTypeAssertion'
  | 'TSInstantiationExpression'
>;

/** TypeScript syntax around an expression that does nothing at run time, such as `x!`. */
export function isTypeWrapper(node: Node): node is TypeWrapper {
  const { type } = node;
  return (
    type === 'TSAsExpression' ||
    type === 'TSSatisfiesExpression' ||
    type === 'TSNonNullExpression' ||
    type === 'TSTypeAssertion' ||
    type === 'TSInstantiationExpression'
  );
}

export function withoutTypes(node: Node): Node {
  return isTypeWrapper(node) ? withoutTypes(node.expression) : node;
}

/** The name in `x.name`, `x["name"]` or `{ name: … }`, when the text alone tells it. */
export function staticName(key: Node, computed: boolean): string | undefined {
  if (key.type === 'Identifier') return computed ? undefined : key.name;
  if (key.type === 'PrivateIdentifier') return `#${key.name}`;
  if (key.type === 'Literal') return String(key.value);
  if (key.type === 'TemplateLiteral' && key.expressions.length === 0) {
    return key.quasis[0]?.value.cooked ?? undefined;
  }
  return undefined;
}

/** The variables that a declaration or assignment to `pattern` gives a value. */
export function boundIdentifiers(pattern: Node | null): Identifier[] {
  if (!pattern) return [];
  switch (pattern.type) {
    case 'Identifier':
      return [pattern];
    case 'ArrayPattern':
      return pattern.elements.flatMap(boundIdentifiers);
    case 'ObjectPattern':
      return pattern.properties.flatMap(boundIdentifiers);
    case 'Property':
      return boundIdentifiers(pattern.value);
    case 'AssignmentPattern':
      return boundIdentifiers(pattern.left);
    case 'RestElement':
      return boundIdentifiers(pattern.argument);
    case 'TSParameterProperty':
      return boundIdentifiers(pattern.parameter);
    case 'VariableDeclaration':
      return pattern.declarations.flatMap(({ id }) => boundIdentifiers(id));
    default:
      return isTypeWrapper(pattern) ? boundIdentifiers(pattern.expression) : [];
  }
}

export function isClass(node: Node): node is NodeOf<'ClassDeclaration' | 'ClassExpression'> {
  return node.type === 'ClassDeclaration' || node.type === 'ClassExpression';
}

/** TypeScript's `function f(this: Type)`, for which no argument is passed. */
export function isThisParameter(node: Node): boolean {
  return node.type === 'Identifier' && node.name === 'this';
}

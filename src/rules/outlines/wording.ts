import { NODE_TYPES } from '../../syntax/node-types.ts';
import type { Construct } from './constructs.ts';

/** One of a kind, where `NODE_TYPES` has only the plural or nothing. */
const NOUNS: Readonly<Record<string, string>> = {
  assignment: 'assignment',
  else: '`else` branch',
  finally: '`finally` block',
  ArrayExpression: 'array',
  AssignmentPattern: 'default value',
  BreakStatement: '`break` statement',
  CallExpression: 'function call',
  CatchClause: '`catch` block',
  Class: 'class',
  ConditionalExpression: 'conditional expression (`? :`)',
  ContinueStatement: '`continue` statement',
  DoWhileStatement: '`do…while` loop',
  ForInStatement: '`for…in` loop',
  ForOfStatement: '`for…of` loop',
  ForStatement: '`for` loop',
  Function: 'function',
  IfStatement: '`if` statement',
  JSXElement: 'JSX element',
  LabeledStatement: 'labelled statement',
  MemberExpression: 'property access (`.` or `[]`)',
  MetaProperty: 'use of `new.target` or `import.meta`',
  ObjectExpression: 'object',
  PropertyDefinition: 'class field',
  ReturnStatement: '`return` statement',
  StaticBlock: '`static` block',
  SwitchCase: '`case`',
  SwitchStatement: '`switch` statement',
  TemplateLiteral: 'template string',
  ThrowStatement: '`throw` statement',
  TryStatement: '`try` statement',
  TSEnumDeclaration: 'enum',
  TSInterfaceDeclaration: 'interface',
  TSTypeAliasDeclaration: '`type` declaration',
  TSTypeAnnotation: 'type annotation',
  TSTypeOperator: 'type operator',
  VariableDeclaration: 'variable declaration',
  WhileStatement: '`while` loop',
};

export function nounFor({ kind, node }: Construct): string {
  const noun = NOUNS[kind];
  if (noun !== undefined) return noun;
  if (kind === 'operation' && 'operator' in node) return `operation such as \`${node.operator}\``;
  const meaning = NODE_TYPES[node.type];
  return typeof meaning === 'string' ? `use of ${meaning}` : 'construct';
}

export function withArticle(noun: string): string {
  return `${/^`?(?!use )[aeiou]/.test(noun) ? 'an' : 'a'} ${noun}`;
}

/** The outer two levels of a template: "a `while` loop with a function call inside". */
export function describeOutline(pieces: readonly Construct[]): string {
  const named = (piece: Construct): string => withArticle(nounFor(piece));
  return pieces
    .map((piece) =>
      piece.inner.length === 0
        ? named(piece)
        : `${named(piece)} with ${piece.inner.map(named).join(' and ')} inside`,
    )
    .join(', together with ');
}

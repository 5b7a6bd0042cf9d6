import type { Node } from '../syntax/nodes.ts';
import { fieldOf } from '../syntax/walk.ts';

type Translation = (node: Node) => object[];

const part: Translation = () => [];

function renamed(type: string, fields?: object): Translation {
  return (node) => [{ ...node, type, ...fields }];
}

function optional(type: string): Translation {
  return (node) => [
    { ...node, type },
    ...(fieldOf(node, 'optional') ? [{ type: 'ChainExpression' }] : []),
  ];
}

const classMethod = renamed('MethodDefinition');

/**
 * A tree handed to the library may come from jscodeshift, whose parsers use Babel's own names for
 * some nodes. Each is counted as the ESTree nodes that it stands for.
 */
export const BABEL_DIALECT: Readonly<Record<string, Translation>> = {
  File: part,
  Directive: part,
  DirectiveLiteral: part,
  ExportNamespaceSpecifier: part,
  ObjectProperty: part,
  ParenthesizedExpression: part,

  BigIntLiteral: renamed('Literal', { bigint: '' }),
  BooleanLiteral: renamed('Literal'),
  NullLiteral: renamed('Literal', { value: null }),
  NumericLiteral: renamed('Literal'),
  RegExpLiteral: renamed('Literal', { regex: {} }),
  StringLiteral: renamed('Literal'),

  ClassAccessorProperty: renamed('AccessorProperty'),
  ClassMethod: classMethod,
  ClassPrivateMethod: classMethod,
  ClassPrivateProperty: renamed('PropertyDefinition'),
  ClassProperty: renamed('PropertyDefinition'),
  ObjectMethod: renamed('Property'),
  PrivateName: renamed('PrivateIdentifier'),
  TSDeclareMethod: classMethod,

  Import: renamed('ImportExpression'),
  OptionalCallExpression: optional('CallExpression'),
  OptionalMemberExpression: optional('MemberExpression'),
};

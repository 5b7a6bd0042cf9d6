import type { Node, NodeType } from '../syntax/nodes.ts';
import { fieldOf } from '../syntax/walk.ts';
import type { Modifier } from './constructs.ts';

interface Flag {
  modifier: Modifier;
  isSet: (node: Node) => boolean;
}

function flag(modifier: Modifier, field: string = modifier): Flag {
  return { modifier, isSet: (node) => isPresent(fieldOf(node, field)) };
}

/** Some parsers write an absent `implements` as an empty list. */
function isPresent(value: unknown): boolean {
  return Array.isArray(value) ? value.length > 0 : Boolean(value);
}

function typeOnly(field: string): Flag {
  return { modifier: 'type-only', isSet: (node) => fieldOf(node, field) === 'type' };
}

const DECLARATION = [flag('declare')];
const CALLING = [flag('async'), flag('generator')];
const FUNCTION = [...CALLING, ...DECLARATION];
const CLASS = [flag('extends', 'superClass'), flag('implements'), flag('abstract'), ...DECLARATION];
const MEMBER = [
  ...(['accessibility', 'readonly', 'abstract', 'override', 'optional', 'definite'] as const).map(
    (modifier) => flag(modifier),
  ),
  ...DECLARATION,
];

const FLAGS: Partial<Record<NodeType, readonly Flag[]>> = {
  ArrowFunctionExpression: FUNCTION,
  FunctionDeclaration: FUNCTION,
  FunctionExpression: FUNCTION,
  TSDeclareFunction: FUNCTION,
  ForOfStatement: [flag('async', 'await')],

  ClassDeclaration: CLASS,
  ClassExpression: CLASS,
  AccessorProperty: MEMBER,
  // Babel's own dialect puts `async` and `*` on the method, not on a function inside it.
  MethodDefinition: [...MEMBER, ...CALLING],
  Property: CALLING,
  PropertyDefinition: MEMBER,
  TSParameterProperty: [flag('override')],

  VariableDeclaration: DECLARATION,
  VariableDeclarator: [flag('definite')],
  TSEnumDeclaration: DECLARATION,
  TSInterfaceDeclaration: DECLARATION,
  TSModuleDeclaration: DECLARATION,
  TSTypeAliasDeclaration: DECLARATION,

  ImportDeclaration: [typeOnly('importKind')],
  ImportSpecifier: [typeOnly('importKind')],
  ExportAllDeclaration: [typeOnly('exportKind')],
  ExportSpecifier: [typeOnly('exportKind')],
  // Babel also marks `export interface …` and `export declare …` as exports of a type.
  ExportNamedDeclaration: [
    {
      modifier: 'type-only',
      isSet: (node) => fieldOf(node, 'exportKind') === 'type' && !fieldOf(node, 'declaration'),
    },
  ],
};

/** Returns a reader for the modifiers on nodes of this type, if they can have any. */
export function modifiersOf(type: string): ((node: Node) => Modifier[]) | undefined {
  const flags = FLAGS[type as NodeType];
  if (!flags) return undefined;
  return (node) => {
    const present: Modifier[] = [];
    for (const { modifier, isSet } of flags) if (isSet(node)) present.push(modifier);
    return present;
  };
}

import { childAt, renameField, type ViewNode } from './view-node.ts';

const SIGNATURES = [
  'TSCallSignatureDeclaration',
  'TSConstructSignatureDeclaration',
  'TSConstructorType',
  'TSFunctionType',
  'TSMethodSignature',
];

/** Gives fields typescript-eslint's names. Babel's still answer. */
export function renameFields(node: ViewNode): void {
  if (childAt(node, 'typeParameters')?.type === 'TSTypeParameterInstantiation') {
    renameField(node, 'typeParameters', 'typeArguments');
  }
  renameField(node, 'superTypeParameters', 'superTypeArguments');
  if (node.type === 'TSImportType' && !node.source) renameField(node, 'argument', 'source');
  if (SIGNATURES.includes(node.type)) {
    renameField(node, 'parameters', 'params');
    renameField(node, 'typeAnnotation', 'returnType');
  }
}

type Defaults = Readonly<Record<string, unknown>>;

const NONE: readonly never[] = [];

const PATTERN = { decorators: NONE, optional: false };
const FUNCTION = { async: false, declare: false, expression: false, generator: false };
const CLASS = { abstract: false, declare: false, decorators: NONE, implements: NONE };
const METHOD = { decorators: NONE, optional: false, override: false };
const FIELD = { ...METHOD, declare: false, definite: false, readonly: false, value: null };
const SIGNATURE = { optional: false, readonly: false, static: false };

/** What typescript-eslint says of a thing that is not written, where Babel says nothing. */
export const DEFAULTS: Readonly<Record<string, Defaults>> = {
  AccessorProperty: FIELD,
  ArrayPattern: PATTERN,
  AssignmentPattern: PATTERN,
  ClassDeclaration: CLASS,
  ClassExpression: CLASS,
  ExportAllDeclaration: { attributes: NONE, exportKind: 'value', exported: null },
  ExportDefaultDeclaration: { exportKind: 'value' },
  ExportNamedDeclaration: { attributes: NONE, exportKind: 'value' },
  ExportSpecifier: { exportKind: 'value' },
  FunctionDeclaration: FUNCTION,
  FunctionExpression: FUNCTION,
  Identifier: PATTERN,
  ImportDeclaration: { attributes: NONE, importKind: 'value', phase: null },
  ImportExpression: { options: null, phase: null },
  ImportSpecifier: { importKind: 'value' },
  MethodDefinition: METHOD,
  ObjectPattern: PATTERN,
  Property: { optional: false },
  PropertyDefinition: FIELD,
  RestElement: PATTERN,
  TSAbstractAccessorProperty: FIELD,
  TSAbstractMethodDefinition: METHOD,
  TSAbstractPropertyDefinition: FIELD,
  TSConstructorType: { abstract: false },
  TSDeclareFunction: FUNCTION,
  TSEmptyBodyFunctionExpression: { ...FUNCTION, body: null },
  TSEnumDeclaration: { const: false, declare: false },
  TSImportType: { options: null, qualifier: null, typeArguments: null },
  TSIndexSignature: { readonly: false, static: false },
  TSInterfaceDeclaration: { declare: false, extends: NONE },
  TSMappedType: { optional: false },
  TSMethodSignature: SIGNATURE,
  TSModuleDeclaration: { declare: false, global: false },
  TSParameterProperty: { decorators: NONE, override: false, readonly: false, static: false },
  TSPropertySignature: SIGNATURE,
  TSTypeAliasDeclaration: { declare: false },
  TSTypeParameter: { const: false, in: false, out: false },
  TSTypePredicate: { asserts: false, typeAnnotation: null },
  VariableDeclaration: { declare: false },
  VariableDeclarator: { definite: false },
};

export function fillDefaults(node: ViewNode): void {
  const defaults = DEFAULTS[node.type];
  for (const field in defaults) node[field] ??= defaults[field];
}

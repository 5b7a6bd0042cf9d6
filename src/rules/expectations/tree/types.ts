import type { Node } from '../../../syntax/nodes.ts';
import { fieldOf } from '../../../syntax/walk.ts';

const TYPE_SYNTAX = new Set<Node['type']>([
  'TSDeclareFunction',
  'TSIndexSignature',
  'TSNamespaceExportDeclaration',
  'TSTypeAliasDeclaration',
  'TSTypeAnnotation',
  'TSTypeParameterDeclaration',
  'TSTypeParameterInstantiation',
]);

/** TypeScript that has no term. Interfaces do have one, because expectations ask about them. */
export function isOnlyType(node: Node): boolean {
  if (node.type === 'ExportNamedDeclaration' || node.type === 'ExportDefaultDeclaration') {
    return !!node.declaration && isOnlyType(node.declaration);
  }
  if (node.type === 'MethodDefinition') return !node.value.body;
  if (node.type === 'TSInterfaceDeclaration') return false;
  return TYPE_SYNTAX.has(node.type) || fieldOf(node, 'declare') === true;
}

import type { Node } from '../../syntax/nodes.ts';
import { make } from '../tree/build.ts';
import { withFields } from '../tree/edit.ts';
import { isHelper } from '../tree/marks.ts';
import { mapAllLists } from '../tree/statements.ts';

/** Writes the types that were found for helpers, and for the variables that the rewrite declares. */
export function writeTypes(body: Node[]): Node[] {
  return mapAllLists(body, (statements) => statements.map(withTypes));
}

function withTypes(node: Node): Node {
  if (isHelper(node)) {
    return withFields(node, {
      params: node.params.map(annotated),
      returnType: annotation(node.helper.returnType),
    });
  }
  if (node.type !== 'VariableDeclaration') return node;
  const declarations = node.declarations.map((declarator) =>
    declarator.start < 0 && !declarator.init
      ? withFields(declarator, { id: annotated(declarator.id) })
      : declarator,
  );
  return withFields(node, { declarations });
}

function annotated(id: Node): Node {
  return id.type === 'Identifier'
    ? withFields(id, { typeAnnotation: annotation(id.variable?.annotation) })
    : id;
}

function annotation(typeAnnotation: Node | undefined): Node | undefined {
  return typeAnnotation && make('TSTypeAnnotation', { typeAnnotation });
}

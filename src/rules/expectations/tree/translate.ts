import type { Node, Root } from '../../../syntax/nodes.ts';
import { withoutTypes } from '../../../syntax/shapes.ts';
import { forEachChild } from '../../../syntax/walk.ts';
import { block, none, other } from './builders.ts';
import { translateDeclaration } from './declarations.ts';
import { translateExpression } from './expressions.ts';
import { closesBraces, translateStatement } from './statements.ts';
import type { Term } from './terms.ts';
import { isOnlyType } from './types.ts';

export function treeOf(root: Root): Term {
  return translateAll(root, root.body);
}

export function translate(written: Node): Term {
  const node = withoutTypes(written);
  return (
    translateExpression(node) ??
    translateStatement(node) ??
    translateDeclaration(node) ??
    other(node, translateChildren(node))
  );
}

export function translateOptional(node: Node | null | undefined, parent: Node): Term {
  return node ? translate(node) : none(parent);
}

export function translateAll(parent: Node, statements: readonly Node[]): Term {
  const kept = statements.filter(
    (node, index) => !isOnlyType(node) && !closesBraces(node, statements[index - 1]),
  );
  return block(parent, kept.map(translate));
}

/** For syntax with no term of its own, so that nothing inside it is hidden. */
export function translateChildren(node: Node): Term[] {
  const children: Node[] = [];
  forEachChild(node, (child) => {
    if (!isOnlyType(child) && child.type !== 'TemplateElement') children.push(child);
  });
  return children.sort((a, b) => a.start - b.start).map(translate);
}

import type { Node, NodeOf } from '../../syntax/nodes.ts';
import { boundIdentifiers } from '../../syntax/shapes.ts';
import { walk } from '../../syntax/walk.ts';
import { isNew } from '../tree/edit.ts';
import { declaredIn, variablesIn } from '../tree/search.ts';

/** Marks the variables whose assignments no later pass may turn into constants. */
export function protectVariables(body: Node[]): Node[] {
  for (const root of body) {
    walk(root, (node) => {
      if (node.site?.kept) protectKeptLoop(node);
      else if (node.type === 'VariableDeclaration' && node.kind === 'var') protectRedeclared(node);
    });
  }
  return body;
}

/** A loop that stays must go on finding its variables under their own names. */
function protectKeptLoop(loop: Node): void {
  const own = declaredIn(loop);
  for (const variable of variablesIn(loop))
    if (!own.has(variable)) variable.keepsAssignments = true;
}

/** A `var` that is declared again, or below its first use, cannot have become a constant by then. */
function protectRedeclared(node: NodeOf<'VariableDeclaration'>): void {
  for (const { id, introduces } of node.declarations) {
    for (const { variable } of boundIdentifiers(id)) {
      if (!variable) continue;
      const isParameter = variable.binding?.kind === 'parameter';
      const isFirst = isNew(node) || (!isParameter && introduces?.includes(variable));
      if (variable.usedBeforeDeclaration || !isFirst) variable.keepsAssignments = true;
    }
  }
}

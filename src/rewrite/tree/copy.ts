import { isDirectEval } from '../../analysis/analyse-scopes.ts';
import type { Node } from '../../syntax/nodes.ts';
import { isFunction, isLoop } from '../../syntax/shapes.ts';
import { isNew, isUntouched, replaceVariables } from './edit.ts';
import { escapingJumps } from './flow.ts';
import { contains, declaredIn, fitsIn } from './search.ts';
import { canChangeScope, mapLists } from './statements.ts';

/** In nodes: about one line of the student's code, and a limit that counts generated code too. */
const MOST_OF_THE_SOURCE = 24;
const MOST_IN_ALL = 120;

/** Whether the statements mean the same if written twice, and are short enough to be. */
export function isCopyable(statements: readonly Node[]): boolean {
  return (
    fitsIn(statements, MOST_IN_ALL) &&
    fitsIn(
      statements.filter((node) => !isNew(node)),
      MOST_OF_THE_SOURCE,
    ) &&
    canChangeScope(statements) &&
    !contains(statements, mustBeUnique) &&
    escapingJumps(statements).size === 0
  );
}

function mustBeUnique(node: Node): boolean {
  return (
    isFunction(node) ||
    isLoop(node) ||
    isDirectEval(node) ||
    node.type === 'ClassBody' ||
    // A copy would add an `any` to the file, or stand without the comment that silences its error.
    node.type === 'TSAnyKeyword' ||
    node.silenced === true ||
    node.type === 'LabeledStatement' ||
    // Each tagged template in the source has its own array of strings.
    node.type === 'TaggedTemplateExpression' ||
    (node.type === 'VariableDeclaration' && node.kind === 'var')
  );
}

/** A copy with variables of its own. */
export function copyOf(statements: readonly Node[]): Node[] {
  const fresh = new Map([...declaredIn(statements)].map((variable) => [variable, { ...variable }]));
  // Analyses keep their facts by node, so no statement may stand in two places.
  return statements.map((node) => distinct(replaceVariables(node, fresh)));
}

function distinct(node: Node): Node {
  const copy = mapLists(node, (list) => list.map(distinct));
  if (copy !== node) return copy;
  return isUntouched(node) ? { ...node, copyOf: { node } } : { ...node };
}

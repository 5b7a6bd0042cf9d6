import type { Node } from '../../syntax/nodes.ts';
import { isAssignment } from '../../analysis/scope.ts';
import type { FileAnalysis } from '../analyse/file-analysis.ts';
import { variablesIn } from '../tree/search.ts';
import { keyOfVariable, type Facts } from './facts.ts';
import { NarrowingFlow } from './follow-narrowing.ts';

export function followSource({ source }: FileAnalysis): NarrowingFlow {
  return new NarrowingFlow(source.program.body, new Map(), inheritedBy);
}

/** A function expression keeps the narrowing of the variables that are not assigned after it. */
export function inheritedBy(closure: Node, facts: Facts): Facts {
  if (closure.type === 'FunctionDeclaration' || facts.size === 0) return new Map();
  const stable = [...variablesIn(closure)].filter(
    ({ binding }) =>
      binding?.kind !== 'var' &&
      binding?.references.every((use) => !isAssignment(use) || use.identifier.end < closure.start),
  );
  return new Map(
    stable.map(keyOfVariable).flatMap((key) => {
      const fact = facts.get(key);
      return fact ? [[key, fact] as const] : [];
    }),
  );
}

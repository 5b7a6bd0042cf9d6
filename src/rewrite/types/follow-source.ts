import type { Node } from '../../syntax/nodes.ts';
import { isAssignment } from '../../analysis/scope.ts';
import type { Survey } from '../analyse/survey.ts';
import { variablesIn } from '../tree/search.ts';
import { keyOfVariable, type Facts } from './facts.ts';
import { NarrowingFlow } from './follow-narrowing.ts';

export function followSource({ source }: Survey): NarrowingFlow {
  return new NarrowingFlow(source.program.body, new Map(), inheritedBy);
}

/** A function expression keeps the narrowing of the variables that are not assigned after it. */
export function inheritedBy(closure: Node, facts: Facts): Facts {
  if (closure.type === 'FunctionDeclaration' || facts.size === 0) return new Map();
  const steady = [...variablesIn(closure)].filter(
    ({ binding }) =>
      binding?.kind !== 'var' &&
      binding?.references.every((use) => !isAssignment(use) || use.identifier.end < closure.start),
  );
  return new Map(
    steady.map(keyOfVariable).flatMap((key) => {
      const fact = facts.get(key);
      return fact ? [[key, fact] as const] : [];
    }),
  );
}

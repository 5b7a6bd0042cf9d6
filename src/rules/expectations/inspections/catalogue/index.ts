import { ArgumentError } from '../../../../syntax/argument-error.ts';
import { unknownName } from '../../../../syntax/unknown-names.ts';
import type { Inspection } from '../inspection.ts';
import { CONTROL } from './control.ts';
import { DECLARATIONS } from './declarations.ts';
import { OBJECTS } from './objects.ts';
import { OPERATORS } from './operators.ts';
import { TYPES } from './types.ts';
import { USES } from './uses.ts';

export const INSPECTION_GROUPS: Record<string, readonly Inspection[]> = {
  Declarations: DECLARATIONS,
  'Uses and calls': USES,
  'Control flow': CONTROL,
  'Classes and objects': OBJECTS,
  Types: TYPES,
  Operators: OPERATORS,
};

/** Mulang has these for Haskell, Prolog and others. No JavaScript program has what they find. */
export const FOREIGN_INSPECTIONS: Record<string, string> = {
  DeclaresEntryPoint: 'declare an entry point',
  DeclaresFact: 'declare a fact',
  DeclaresPredicate: 'declare a logic predicate',
  DeclaresRule: 'declare a logic rule',
  SubordinatesDeclarationsToEntryPoint: 'reach every declaration from an entry point',
  UsesAnonymousVariable: 'use an anonymous variable',
  UsesBackwardComposition: 'use the backward composition operator',
  UsesComposition: 'use a composition operator',
  UsesComprehension: 'use a comprehension',
  UsesCount: 'use the counting operator',
  UsesFindall: 'use `findall`',
  UsesForall: 'use `forall`',
  UsesForComprehension: 'use a comprehension',
  UsesForwardComposition: 'use the forward composition operator',
  UsesGuards: 'use guards',
  UsesHash: 'use the hash operator',
  UsesNotSame: 'use the negated identity operator',
  UsesOtherwise: 'use `otherwise`',
  UsesPatternMatching: 'use pattern matching',
  UsesRepeat: 'use a `repeat` loop',
  UsesSame: 'use the identity operator',
};

export function inspectionNames(): string[] {
  const own = Object.values(INSPECTION_GROUPS).flat();
  const names = own.flatMap(({ name, aliases = [] }) => [name, ...aliases]);
  return [...names, ...Object.keys(FOREIGN_INSPECTIONS)];
}

/** @throws {TypeError} with the nearest name, if there is no such inspection */
export function inspectionNamed(name: string): Inspection {
  for (const group of Object.values(INSPECTION_GROUPS)) {
    const found = group.find((one) => one.name === name || one.aliases?.includes(name));
    if (found) return found;
  }
  const words = Object.hasOwn(FOREIGN_INSPECTIONS, name) && FOREIGN_INSPECTIONS[name];
  if (!words) throw new ArgumentError(unknownName('inspection', name, inspectionNames()));
  const beforeName = `${words} named`;
  return { name, finds: '', words, beforeName, parts: 'arguments', example: '', find: () => [] };
}

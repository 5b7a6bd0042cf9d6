import { ArgumentError } from '../../../../syntax/argument-error.ts';
import { unknownName } from '../../../../syntax/unknown-names.ts';
import type { Inspection } from '../inspection.ts';
import { CONTROL } from './control.ts';
import { DECLARATIONS } from './declarations.ts';
import { OBJECTS } from './objects.ts';
import { OPERATORS } from './operators.ts';
import { PARADIGMS } from './paradigms.ts';
import { TYPES } from './types.ts';
import { USES } from './uses.ts';

export const INSPECTION_GROUPS: Record<string, readonly Inspection[]> = {
  Declarations: DECLARATIONS,
  'Uses and calls': USES,
  'Control flow': CONTROL,
  'Classes and objects': OBJECTS,
  Types: TYPES,
  Operators: OPERATORS,
  'Other languages': PARADIGMS,
};

export function inspectionNames(): string[] {
  const own = Object.values(INSPECTION_GROUPS).flat();
  return own.flatMap(({ name, aliases = [] }) => [name, ...aliases]);
}

/** @throws {TypeError} with the nearest name, if there is no such inspection */
export function inspectionNamed(name: string): Inspection {
  for (const group of Object.values(INSPECTION_GROUPS)) {
    const found = group.find((one) => one.name === name || one.aliases?.includes(name));
    if (found) return found;
  }
  throw new ArgumentError(unknownName('inspection', name, inspectionNames()));
}

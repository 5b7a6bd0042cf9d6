import { ArgumentError } from '../../../../syntax/argument-error.ts';
import { unknownName } from '../../../../syntax/unknown-names.ts';
import type { SmellDefinition } from '../smell.ts';
import { BRANCH_SMELLS } from './branches.ts';
import { DESIGN_SMELLS } from './design.ts';
import { EXPRESSION_SMELLS } from './expressions.ts';
import { NAME_SMELLS } from './names.ts';
import { PARADIGM_SMELLS } from './paradigms.ts';
import { SIZE_SMELLS } from './size.ts';

/** In order of name, as Mulang reports them. */
export const SMELLS: readonly SmellDefinition[] = [
  ...BRANCH_SMELLS,
  ...DESIGN_SMELLS,
  ...EXPRESSION_SMELLS,
  ...NAME_SMELLS,
  ...PARADIGM_SMELLS,
  ...SIZE_SMELLS,
].sort((a, b) => (a.name < b.name ? -1 : 1));

/** @throws {TypeError} with the nearest name, if there is no such smell */
export function smellNamed(name: string): SmellDefinition {
  const smell = SMELLS.find((one) => one.name === name || one.aliases?.includes(name));
  if (smell) return smell;
  const names = SMELLS.map((one) => one.name);
  throw new ArgumentError(unknownName('smell', name, names));
}

import type { Node } from '../../syntax/nodes.ts';
import type { Binding } from '../../analysis/scope.ts';
import { ANY, type Kinds } from './kinds.ts';

/**
 * Why a variable escapes, and so cannot be copied for each iteration. Each is a note's code too.
 */
export type EscapeReason =
  | 'shared-with-closure'
  | 'shared-with-handler'
  | 'shared-with-eval'
  | 'shared-with-arguments'
  | 'shared-export'
  | 'shared-global'
  | 'shared-by-name'
  | 'shared-may-throw';

export interface Variable {
  name: string;
  /** Names to fall back on, in order, when `name` is taken. */
  otherNames: string[];
  /**
   * - `source`: declared in the student's code, or global
   * - `parameter`: a helper's copy of a threaded variable
   * - `version`: holds one of the values that used to be assigned to a variable
   * - `temporary`: holds a value for a moment, and is inlined if it can be
   * - `synthetic`: another variable of the rewrite's, which stays
   */
  role: 'source' | 'parameter' | 'version' | 'temporary' | 'synthetic';
  /** The variable of the source that it stands for. */
  binding?: Binding | undefined;
  /** The variable that it was copied from. */
  previous?: Variable | undefined;
  /** Of a version: the parameter or variable that it descends from, and how many versions back. */
  lineage?: { first: Variable; generation: number } | undefined;
  kinds: Kinds;
  /** TypeScript only: the type to write where the rewrite declares it. */
  annotation?: Node | undefined;
  /** TypeScript only: whether a helper's types say `typeof` it, so that its declaration stays. */
  usedInTypeof?: boolean;

  mutable: boolean;
  escapes?: { code: EscapeReason; at: number } | undefined;
  /** Whether a function can see it, even if only once it has stopped changing. */
  captured: boolean;
  /** Whether it is mentioned above its declaration, which must then stay where it is. */
  usedBeforeDeclaration: boolean;
  /** Whether its name shows in the program's behaviour, as that of a function does. */
  hasFixedName: boolean;
  /** Whether its name is fixed and shadows another, so that no code may be moved into its scope. */
  shadows: boolean;
  /** Whether the rewrite moved it or took assignments from it, and so may tidy its declaration. */
  isRewritten: boolean;
  /** Whether its assignments must stay, because a handler or a loop that is kept relies on them. */
  keepsAssignments: boolean;
  /** Whether it holds an array or object whose changes are written as changed copies. */
  accumulates: boolean;
  /** Whether it is a global that is threaded, and must have its last value when a loop ends. */
  liveAtExit: boolean;
}

export function createVariable(
  role: Variable['role'],
  [name, ...otherNames]: [string, ...string[]],
  traits: Partial<Variable> = {},
): Variable {
  return {
    name,
    otherNames,
    role,
    // Every field is set, so that all variables have one shape: V8 copies those many times faster.
    binding: undefined,
    previous: undefined,
    lineage: undefined,
    helper: undefined,
    annotation: undefined,
    escapes: undefined,
    usedInTypeof: false,
    kinds: ANY,
    mutable: false,
    captured: false,
    usedBeforeDeclaration: false,
    hasFixedName: false,
    shadows: false,
    isRewritten: false,
    keepsAssignments: false,
    accumulates: false,
    liveAtExit: false,
    ...traits,
  };
}

export function copyVariable(previous: Variable, role: Variable['role']): Variable {
  // The copy of a private variable is never assigned an unnamed function, so any name will do.
  const hasFixedName = previous.hasFixedName && previous.escapes !== undefined;
  const { first, generation } = previous.lineage ?? { first: previous, generation: 0 };
  const lineage = role === 'version' ? { first, generation: generation + 1 } : undefined;
  return {
    ...previous,
    role,
    previous,
    lineage,
    otherNames: previous.binding ? [] : previous.otherNames,
    hasFixedName,
    isRewritten: false,
    keepsAssignments: false,
    liveAtExit: false,
    usedInTypeof: false,
  };
}

/** A variable that is assigned and does not escape: no other code can see it change. */
export function isPrivate(variable: Variable | undefined): variable is Variable {
  return variable !== undefined && variable.mutable && !variable.escapes;
}

/** Whether the assignments to a variable may be turned into constants. */
export function isSplittable(variable: Variable | undefined): variable is Variable {
  return isPrivate(variable) && !variable.keepsAssignments;
}

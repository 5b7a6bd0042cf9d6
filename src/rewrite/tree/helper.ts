import type { Node, NodeOf } from '../../syntax/nodes.ts';
import type { Binding } from '../../analysis/scope.ts';
import type { Flavour, LoopSite } from './loop-site.ts';
import type { Variable } from './variable.ts';

/** Without tail calls. A number that the text does not tell is NaN. */
export interface StackUse {
  /** The calls of the helper that are on the stack at once. */
  calls: number;
  /** The same, with those of the helpers that it runs in. */
  depth: number;
}

export interface Helper {
  variable: Variable;
  site: LoopSite;
  flavour: Flavour;
  /** Declared with `const`: it is not hoisted, and does not leak out of a sloppy block. */
  asConstant: boolean;
  /** Whether it only runs code that several branches share, and stands for no loop. */
  isContinuation?: boolean;
  stack?: StackUse;
  types?: HelperTypes;
}

declare module './variable.ts' {
  interface Variable {
    /** The helper that this variable names. */
    helper?: Helper | undefined;
  }
}

export type HelperNode = NodeOf<'FunctionDeclaration'> & { helper: Helper };

export function isHelper(node: Node): node is HelperNode {
  return node.helper !== undefined;
}

export interface ResultTypes {
  /** What the helper's `return` statements give. Absent if that is left to TypeScript. */
  returned: Node | undefined;
  /** The same, inside a `Promise` or a `Generator` if the helper suspends. */
  returnType: Node | undefined;
  /** The results that are narrower after the loop than their variables are. */
  narrowedResults: ReadonlySet<Binding>;
}

export interface HelperTypes extends ResultTypes {
  /** The parameters that are narrower at the head of the loop than their variables are. */
  narrowedParameters: Map<Binding, Node>;
  /** The constants that the helper reads in place of variables that have no type of their own. */
  copies: ReadonlyMap<Variable, Variable>;
}

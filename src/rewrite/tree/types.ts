import type { Loop, Node } from '../../syntax/nodes.ts';
import type { Binding } from '../../analysis/scope.ts';
import type { Obstacle } from '../remarks.ts';
import type { Helper, HelperTypes } from './helper.ts';
import type { LoopSite } from './loop-site.ts';
import type { Variable } from './variable.ts';

/** All that the passes ask about TypeScript's types. A JavaScript file has none of these. */
export interface Types {
  /** Marks the parsed tree with the kinds of values, and with the narrowing that code needs. */
  markSource(variables: readonly Variable[], sites: readonly LoopSite[]): void;
  /** Finds the types that a helper needs, or says why it cannot have them. */
  typeHelper(draft: HelperDraft): HelperTypes | Obstacle;
  /** Writes the types that were found into a function's body, and gives back lost narrowing. */
  write(body: Node[], owner: Node, claimName: (name: string) => string): Node[];
  /** A helper with the shorter types that mean the same in a function declaration. */
  asDeclaration(helper: Node): Node;

  /** Whether the file shows a type that a parameter for the variable could have. */
  canName(binding: Binding): boolean;
  /** Whether `Object.keys` gives the keys of a `for…in` the type that the loop gives them. */
  hasStringKeys(site: LoopSite): boolean;
  /** Whether the file shows that `items[index]` has the element's type under the compiler's options. */
  indexesFreely(): boolean;
  /** `items[index]`, with what it takes to have the type of the loop's element. */
  asElement(expression: Node, site: LoopSite): Node;
  /** A key of `for…in`, cast to the type of its variable if that is narrower than `string`. */
  asKey(expression: Node, site: LoopSite): Node | undefined;
  /** Whether the code after a branching statement would still type-check inside each of its branches. */
  checksInEachBranch(node: Node, rest: Node[]): boolean;
  /** Whether `const x = value` could give `x` a narrower type than `let` does. */
  mayHaveLiteralType(value: Node | null | undefined): boolean;
}

/** A planned helper, as far as its types depend on it. */
export interface HelperDraft {
  helper: Helper;
  /** The helper that it is directly in. */
  outer: Helper | undefined;
  loop: Loop;
  /** The code of one iteration. */
  repeated: Node[];
  /** The code from outside the loop that goes into the helper. */
  moved: Node[];
  parameters: Variable[];
  locals: Variable[];
  hoisted: Variable[];
  /** Absent if the helper runs the rest of the function. */
  exits: DraftExits | undefined;
}

/** The `return` statements of a helper that hands a result back. */
export interface DraftExits {
  /** The loop's own, as the student wrote them. */
  written: Node[];
  /** The same, as the helper has them. */
  returning: Node[];
  jumping: Node[];
  /** Those at the loop's usual end. */
  ending: Node[];
}

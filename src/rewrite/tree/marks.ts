import type { Loop, Node, NodeOf, Span } from '../../syntax/nodes.ts';
import type { AssumptionCode } from '../remarks.ts';
import type { LoopKind, LoopReport } from '../reporter.ts';
import type { Template } from '../runtime/template.ts';
import type { Kinds } from './kinds.ts';
import type { HelperTypes } from './types.ts';
import type { Variable } from './variable.ts';

/**
 * Facts that travel with a node when it is moved or copied. Passes go by these and never by names,
 * so they cannot capture a variable or a label by accident; names are settled last. Every mark but
 * `copyOf` is declared here.
 *
 * No mark may be an object with a `type` field, or walks would take it for a child.
 */
declare module '../../syntax/nodes.ts' {
  interface Marks {
    /** On a new statement: the source offset whose comments and blank line it takes over. */
    anchor?: number | undefined;
    /** On a helper's parameter: the declaration that it replaces, whose comments it takes over. */
    declaredAt?: Span | undefined;

    /** On an identifier that names a variable. */
    variable?: Variable;
    access?: 'read' | 'write' | 'update' | 'declare';
    /** On a read that cannot throw, of a variable that never changes. */
    settled?: boolean;
    /** On a `var` declarator: the variables for which it is the first declaration. */
    introduces?: Variable[];
    /** On `++` and `--`: what is known of the operand. */
    operand?: Operand | undefined;
    /** On `a < b`, or on a number as a test: whether `a >= b` or `n === 0` is its opposite. For `NaN` it is not. */
    isTotal?: boolean;
    /** On a call of a method such as `slice`: whether the file has a method of that name. */
    mayBeOwn?: boolean;
    /** On an `if` that asks a loop's test, or a part of it. */
    testsLoop?: boolean | undefined;
    /** On a helper's declaration: whether blank lines set it off. */
    standsApart?: boolean | undefined;

    /** On `break` and `continue`. */
    target?: Label | undefined;
    /** On a loop, a `switch` or a labelled statement: the target of a `break` out of it. */
    exit?: Label;
    site?: LoopSite;

    /** On a function that the rewrite adds. Until the very end it is a function declaration. */
    helper?: Helper;
    /** On a call of a helper: whether it is made from the tail of a helper, or starts a loop. */
    call?: 'tail' | 'entry';
    /** On an arrow function that is called once, straight away. */
    runsAtOnce?: boolean;
    /** On a block: the added functions that are printed after its statements. */
    support?: Template[];

    /** On an expression or a declared name: its kinds, where more is known than its text says. */
    declaredKinds?: Kinds | undefined;
    /** On a reference that TypeScript narrows in the source: what the code there may rely on. */
    reliance?: { onPresence: boolean; onRefinement: 'type' | 'value' | undefined };
    /** On a node that starts on the line after a comment that silences TypeScript. */
    silenced?: boolean;
    /** On a new name of a type: the place in the source where it has the meaning that is meant. */
    namedAt?: { node: Node };
    /** On the type of `xs[i]`, which `noUncheckedIndexedAccess` would join with `undefined`. */
    unchecked?: boolean;
    /** On a type that is right about its members and elements, but is not the whole truth. */
    approximate?: boolean;
    /** On a type: a shorter one that is the same inside a function declaration. */
    inDeclaration?: { node: Node };
  }
}

/** `not-bigint` may still be a string, and `arithmetic` may be `undefined`, `null` or a boolean. */
export type Operand = 'number' | 'bigint' | 'arithmetic' | 'not-bigint';

export interface Label {
  name: string;
  /** How the student would write a jump to it, such as `continue outer`. */
  wording: string;
  /** Jumps to a generated label are the rewrite's own, and are replaced wherever possible. */
  generated: boolean;
}

/** Which of `await` and `yield` a helper has to be able to do. */
export interface Flavour {
  async: boolean;
  generator: boolean;
}

export const PLAIN: Flavour = { async: false, generator: false };

export function suspends(flavour: Flavour): boolean {
  return flavour.async || flavour.generator;
}

/** One loop of the source, and what becomes of it. */
export interface LoopSite {
  kind: LoopKind;
  /** The loop as it was parsed. */
  loop: Loop;
  /** The function, static block, namespace or program that it runs in. */
  owner: Node;
  label: string | undefined;
  /** The targets of its `break` and its `continue`. */
  exit: Label;
  next: Label;
  flavour: Flavour;
  /** Whether it awaits or yields, but never goes round twice, and so needs no helper. */
  singlePass?: boolean;
  walk?: Walk | undefined;
  /** The collections that its helper passes on, though it changes them in place. */
  carries: Variable[];
  /** Whether the loop stays a loop: it is blocked, or of a kind that was not asked for. */
  kept: boolean;
  report: LoopReport | undefined;
  /** What the lesson style takes for granted about it, each with the first place that relies on it. */
  assumed: Map<AssumptionCode, number>;
}

/** What the lesson style indexes for `for…of` and `for…in`: `items`, `[...items]` or `Object.keys(items)`. */
export type Walk = 'index' | 'copy' | 'keys';

export function sitesByOwner(sites: readonly LoopSite[]): Map<Node, LoopSite[]> {
  const groups = new Map<Node, LoopSite[]>();
  for (const site of sites) if (!groups.get(site.owner)?.push(site)) groups.set(site.owner, [site]);
  return groups;
}

/** The innermost of a function's loops around a node, or its first if the node is outside them all. */
export function siteAround({ start }: Node, sites: readonly LoopSite[]): LoopSite | undefined {
  return sites.findLast(({ loop }) => loop.start <= start && start < loop.end) ?? sites[0];
}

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

export type HelperNode = NodeOf<'FunctionDeclaration'> & { helper: Helper };

export function isHelper(node: Node): node is HelperNode {
  return node.helper !== undefined;
}

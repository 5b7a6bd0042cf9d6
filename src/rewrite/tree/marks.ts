import type { Node, Span } from '../../syntax/nodes.ts';
import type { Helper } from './helper.ts';
import type { Kinds } from './kinds.ts';
import type { Label, LoopSite } from './loop-site.ts';
import type { Template } from './template.ts';
import type { Variable } from './variable.ts';

/**
 * Annotations that stay with a node when it is moved or copied. Passes go by these and never by
 * names, so they cannot capture a variable or a label by accident; names are chosen last. Every
 * mark but `copyOf` is declared here.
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
    isConstantRead?: boolean;
    /** On a `var` declarator: the variables for which it is the first declaration. */
    introduces?: Variable[];
    /** On `++` and `--`: what is known of the operand. */
    operand?: Operand | undefined;
    /** On `a < b`, or on a number as a test: whether `a >= b` or `n === 0` is its opposite. For `NaN` it is not. */
    isTotal?: boolean;
    /** On a call of a method such as `slice`: whether the file has a method of that name. */
    mayBeOwn?: boolean;
    /** On an `if` whose condition is a loop's test, or a part of it. */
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
    /** On a reference that TypeScript narrows in the source: the narrowing that its use needs. */
    neededNarrowing?: { nonNull: boolean; refinement: 'type' | 'value' | undefined };
    /** On a node that starts on the line after a comment that silences TypeScript. */
    silenced?: boolean;
    /** On a new reference to a type: the source node from whose scope its name is resolved. */
    namedAt?: { node: Node };
    /** On the type of `xs[i]`, which `noUncheckedIndexedAccess` would join with `undefined`. */
    unchecked?: boolean;
    /** On a type that is good for looking up members and elements, but too inexact to print. */
    approximate?: boolean;
    /** On a type: a shorter one that is the same inside a function declaration. */
    inDeclaration?: { node: Node };
  }
}

/** `not-bigint` may still be a string, and `arithmetic` may be `undefined`, `null` or a boolean. */
export type Operand = 'number' | 'bigint' | 'arithmetic' | 'not-bigint';

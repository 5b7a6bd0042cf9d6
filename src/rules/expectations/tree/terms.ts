/**
 * The semantic tree, with Mulang's tags. This is what JavaScript becomes:
 *
 * - A block is `None` when empty, its statement when it has one, and otherwise a `Sequence`. A
 *   sequence of nothing but functions, methods and objects, all with different names, is sorted,
 *   unless it is the body of an `Object` or a `Class`.
 * - `function f() {}` is a `Function` when its body has a `return` outside any `if`, loop, `switch`
 *   or `try`, and otherwise a `Procedure`. So is a named function expression, wherever it stands.
 * - `let f = function () {}` and `const f = () => x` are a `Function`, whatever they return. An
 *   arrow's expression is its body, with no `Return`. Other nameless functions are a `Lambda`.
 * - `let o = {…}` is an `Object` of `Attribute`s and `Method`s. A literal with no name is a
 *   `MuObject` of `Method`s, `Object`s, `Function`s (arrows) and `Variable`s with no keyword.
 * - `let` and `var` give a `Variable` and `const` a `Constant`, in a `for (…;…;…)` header too.
 *   Destructuring gives one for each name, and their values share the term taken apart.
 * - `x = 1`, `x += 1` and `x++` are an `Assignment`; the last two of `Plus(x, 1)`. `o.x = 1` is a
 *   `FieldAssignment`, and `a[i] = 1` applies `SetAt`.
 * - Operators, `a[i]`, `a.length` and `a.push(x)` are an `Application` of a `Primitive`.
 *   `a instanceof B` applies the `Reference` `instanceof`. `-1` is a `MuNumber`.
 * - `f(x)` is an `Application`, `o.f(x)` a `Send`, and `o.x` a `FieldReference`, with `?.` or not.
 *   `console.log(x)` is a `Print`, but with any other number of arguments it is a `Send`.
 * - `describe`, `context`, `it` and `assert` are a `TestGroup`, `Test` or `Assert`.
 * - `a ? b : c` is an `If`, `do…while` a `While`, and `for…of` and `for…in` a `For`: see `node`.
 * - `this` is `Self`, `null` is `MuNil`, and `undefined` is `None`.
 * - A class holds `Attribute`s, `Method`s (the constructor, getters and setters too) and
 *   `Implement`s. A private name keeps its `#`.
 * - `export`, labels, `async` and types leave no trace. The rest (`typeof x`, `-x`, `await`, spread,
 *   templates with `${}`, JSX, `import`…) is an `Other` that holds its children.
 */
import type { Node } from '../../../syntax/nodes.ts';

export type Term = { [Name in Tag]: { tag: Name; node: Node } & Fields[Name] }[Tag];
export type Tag = keyof Fields;
export type TermOf<Name extends Tag> = Extract<Term, { tag: Name }>;

export type Declaration = TermOf<keyof DeclarationFields>;
export type Subroutine = TermOf<'Function' | 'Procedure' | 'Method'>;

/** A parameter, the variable of a `for…of`, or what a `catch` receives. */
export interface Pattern {
  node: Node;
  /** Absent when it destructures. */
  name: string | undefined;
  /** Every name it binds. */
  bindings: { name: string; node: Node }[];
  /** Its default values and computed keys. */
  terms: Term[];
}

export type Operator =
  | ('Plus' | 'Minus' | 'Multiply' | 'Divide' | 'Modulo' | 'Power')
  | ('Equal' | 'NotEqual' | 'Similar' | 'NotSimilar')
  | ('LessThan' | 'LessOrEqualThan' | 'GreatherThan' | 'GreatherOrEqualThan')
  | ('And' | 'Or' | 'Negation' | 'Coalesce' | 'In')
  | `Bitwise${'And' | 'Or' | 'Xor' | 'LeftShift' | 'RightShift' | 'UnsignedRightShift'}`
  | ('GetAt' | 'SetAt' | 'Size' | 'Push');

export type Keyword = 'var' | 'let' | 'const';

export interface Named {
  name: string;
  /** Where the name is written. The term's own `node` is the whole declarator or member. */
  nameNode: Node;
  /** Present when a variable declaration made it, as in `var f = function () {}`. */
  keyword?: Keyword | undefined;
}

export interface Callable {
  parameters: Pattern[];
  body: Term;
  /** The function itself, where `node` may be the declarator or member that holds it. */
  functionNode: Node;
}

interface DeclarationFields {
  Function: Named & Callable;
  Procedure: Named & Callable;
  Method: Named & Callable & { kind: 'constructor' | 'method' | 'get' | 'set' };
  /** With no initial value, `value` is the `Other` labelled `JSVarInitNone`. */
  Variable: Named & { value: Term };
  Constant: Named & { value: Term };
  /** `implicit` when it is `this.x = …` in a constructor, with which it shares its value. */
  Attribute: Named & { value: Term; implicit?: boolean };
  Object: Named & { body: Term };
  /** `superclass` is the name after `extends`, and `parent` the whole expression. */
  Class: Named & { superclass: string | undefined; parent: Term | undefined; body: Term };
  Interface: Named & { parents: string[] };
  Enumeration: Named & { members: string[]; values: Term[] };
}

interface Fields extends DeclarationFields {
  None: object;
  Sequence: { terms: Term[] };
  Other: { label: string; terms: Term[] };

  MuNil: object;
  MuBool: { value: boolean };
  MuNumber: { value: number };
  MuString: { value: string };
  MuList: { elements: Term[] };
  MuObject: { body: Term };
  Lambda: Callable;

  Self: object;
  Reference: { name: string };
  FieldReference: { receiver: Term; name: string };
  Assignment: { name: string; value: Term };
  FieldAssignment: { receiver: Term; name: string; value: Term };

  /** `spelling` is as in the source: `+`, `[]`, `length`, `push`. */
  Primitive: { operator: Operator; spelling: string };
  Application: { callee: Term; arguments: Term[] };
  Send: {
    receiver: Term;
    message: { tag: 'Reference'; node: Node; name: string };
    arguments: Term[];
  };
  New: { callee: Term; arguments: Term[] };
  Print: { value: Term };
  Implement: { name: string };

  If: { condition: Term; consequent: Term; alternative: Term };
  Switch: { value: Term; cases: { test: Term; body: Term }[]; otherwise: Term };
  While: { condition: Term; body: Term };
  ForLoop: { init: Term; condition: Term; update: Term; body: Term };
  /** `keyword` is absent in `for (x of xs)`. */
  For: { pattern: Pattern; keyword: Keyword | undefined; source: Term; body: Term };
  Break: object;
  Continue: object;
  Return: { value: Term };
  Yield: { value: Term };
  Raise: { value: Term };
  /** `pattern` is absent in `catch {}`. */
  Try: {
    body: Term;
    catches: { node: Node; pattern: Pattern | undefined; body: Term }[];
    finalizer: Term;
  };

  /** `spelling` is the function called: `describe`, `context`, `it`, `assert`, `equals`, `throws`. */
  TestGroup: { spelling: string; description: Term; body: Term };
  Test: { spelling: string; description: Term; body: Term };
  Assert: { spelling: string; assertion: 'Truth' | 'Equality' | 'Failure'; arguments: Term[] };
}

const DECLARATIONS: Record<keyof DeclarationFields, true> = {
  Function: true,
  Procedure: true,
  Method: true,
  Variable: true,
  Constant: true,
  Attribute: true,
  Object: true,
  Class: true,
  Interface: true,
  Enumeration: true,
};

export function isDeclaration(term: Term): term is Declaration {
  return term.tag in DECLARATIONS;
}

export function isSubroutine(term: Term): term is Subroutine {
  return term.tag === 'Function' || term.tag === 'Procedure' || term.tag === 'Method';
}

export function childrenOf(term: Term): readonly Term[] {
  switch (term.tag) {
    case 'None':
    case 'MuNil':
    case 'MuBool':
    case 'MuNumber':
    case 'MuString':
    case 'Self':
    case 'Reference':
    case 'Primitive':
    case 'Implement':
    case 'Interface':
    case 'Break':
    case 'Continue':
      return [];
    case 'Sequence':
    case 'Other':
      return term.terms;
    case 'Function':
    case 'Procedure':
    case 'Method':
    case 'Lambda':
      return [...term.parameters.flatMap(({ terms }) => terms), term.body];
    case 'Variable':
    case 'Constant':
    case 'Attribute':
    case 'Assignment':
    case 'Print':
    case 'Return':
    case 'Yield':
    case 'Raise':
      return [term.value];
    case 'Object':
    case 'MuObject':
      return [term.body];
    case 'Class':
      return term.parent ? [term.parent, term.body] : [term.body];
    case 'Enumeration':
      return term.values;
    case 'MuList':
      return term.elements;
    case 'FieldReference':
      return [term.receiver];
    case 'FieldAssignment':
      return [term.receiver, term.value];
    case 'Application':
    case 'New':
      return [term.callee, ...term.arguments];
    case 'Send':
      return [term.receiver, term.message, ...term.arguments];
    case 'If':
      return [term.condition, term.consequent, term.alternative];
    case 'Switch':
      return [term.value, ...term.cases.flatMap(({ test, body }) => [test, body]), term.otherwise];
    case 'While':
      return [term.condition, term.body];
    case 'ForLoop':
      return [term.init, term.condition, term.update, term.body];
    case 'For':
      return [...term.pattern.terms, term.source, term.body];
    case 'Try':
      return [
        term.body,
        ...term.catches.flatMap(({ pattern, body }) => [...(pattern?.terms ?? []), body]),
        term.finalizer,
      ];
    case 'TestGroup':
    case 'Test':
      return [term.description, term.body];
    case 'Assert':
      return term.arguments;
  }
}

/**
 * The term and all below it, parents first, but nothing inside a term that `enters` refuses. A term
 * that has two parents comes once.
 */
export function termsIn(root: Term, enters?: (term: Term) => boolean): Term[] {
  const found = new Set<Term>();
  const visit = (term: Term): void => {
    if (found.has(term)) return;
    found.add(term);
    if (!enters || enters(term)) childrenOf(term).forEach(visit);
  };
  visit(root);
  return [...found];
}

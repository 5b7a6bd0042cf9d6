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
import type { OPERATOR_TAGS } from './operator-tags.ts';
import type { Origin } from './origin.ts';

export type Term = { [Name in Tag]: { tag: Name; node: Origin } & Fields[Name] }[Tag];
export type Tag = keyof Fields;
export type TermOf<Name extends Tag> = Extract<Term, { tag: Name }>;

export type Declaration = TermOf<keyof DeclarationFields>;
export type Subroutine = TermOf<'Function' | 'Procedure' | 'Method'>;

/** A parameter, the variable of a `for…of`, what a `catch` receives, or an argument in Prolog. */
export interface Pattern {
  node: Origin;
  /** Absent when it destructures. */
  name: string | undefined;
  /** Every name it binds. */
  bindings: { name: string; node: Origin }[];
  /** Its default values and computed keys. */
  terms: Term[];
  /** Absent in JavaScript, whose patterns cannot fail to match. */
  form?: PatternForm;
}

/**
 * `text` is the name of the variable, constructor, functor or type, the infix operator, the literal
 * as it is written, or the label of an `OtherPattern`.
 */
export interface PatternForm {
  tag: `${
    | ('Variable' | 'Constant' | 'Wildcard' | 'Literal' | 'Type' | 'Union' | 'As' | 'Other')
    | ('Tuple' | 'List' | 'Application' | 'InfixApplication' | 'Functor')}Pattern`;
  text: string;
  parts: Pattern[];
}

/** One case of a function or of a `Match`. Its `body` is a list if it has guards. */
export interface Equation {
  node: Origin;
  parameters: Pattern[];
  body: Term | Guard[];
}

export interface Guard {
  condition: Term;
  body: Term;
}

/** A step of a `For`: `x <- xs`, or a condition. */
export type LoopClause =
  { tag: 'Generator'; pattern: Pattern; source: Term } | { tag: 'Guard'; condition: Term };

/** Types are kept as they are written. Only that of a function has `parameters`. */
export interface Type {
  parameters?: string[] | undefined;
  /** Absent in a type that is nothing but constraints, such as a class's `<T>`. */
  result: string | undefined;
  constraints?: string[] | undefined;
  /** Mulang's `OtherType`. */
  other?: { label: string | undefined; inner: Type | undefined };
}

export type Operator = (typeof OPERATOR_TAGS)[number];

export type Keyword = 'var' | 'let' | 'const';

export interface Named {
  name: string;
  /** Where the name is written. The term's own `node` is the whole declarator or member. */
  nameNode: Origin;
  /** Present when a variable declaration made it, as in `var f = function () {}`. */
  keyword?: Keyword | undefined;
}

export interface Callable {
  parameters: Pattern[];
  body: Term;
  /** The function itself, where `node` may be the declarator or member that holds it. */
  functionNode: Origin;
  /** With several, or with guards: `parameters` are the first one's, and `body` holds them all. */
  equations?: Equation[];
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
  Interface: Named & { parents: string[]; body?: Term };
  Enumeration: Named & { members: string[]; values: Term[] };
  /** `main`, or what a script runs. */
  EntryPoint: Named & { body: Term };
  /** A `data` type or a `struct`. */
  Record: Named;
  TypeAlias: Named & { type: string };
  /** It stands beside the declaration whose type it gives. */
  TypeSignature: Named & { type: Type };
  Fact: Named & { parameters: Pattern[] };
  /** Its body is its goals, as a block. */
  Rule: Named & { parameters: Pattern[]; body: Term };
}

interface Fields extends DeclarationFields {
  None: object;
  /** `ofCases` when it holds the equations of a function, of which only one runs. */
  Sequence: { terms: Term[]; ofCases?: boolean };
  Other: { label: string; terms: Term[] };

  MuNil: object;
  MuBool: { value: boolean };
  MuNumber: { value: number };
  MuString: { value: string };
  MuChar: { value: string };
  MuSymbol: { value: string };
  MuTuple: { elements: Term[] };
  /** Its body is a block of `Arrow`s. */
  MuDict: { body: Term };
  Arrow: { key: Term; value: Term };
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
  /** `isSent` where Mulang writes it as a `Send` to the first argument, as it does Java's `a + b`. */
  Application: { callee: Term; arguments: Term[]; isSent?: boolean };
  Send: {
    receiver: Term;
    message: { tag: 'Reference'; node: Origin; name: string };
    arguments: Term[];
  };
  New: { callee: Term; arguments: Term[] };
  Print: { value: Term };
  Implement: { name: string };
  Include: { name: string };
  /** A method that defines an operator, such as `equals` or `__hash__`. */
  PrimitiveMethod: Callable & { operator: Operator; spelling: string };
  TypeCast: { value: Term; type: Type };

  /** A goal in Prolog. The cut is the one named `!`, and `X = Y` the one named `=`. */
  Exist: { name: string; parameters: Pattern[] };
  Not: { value: Term };
  Findall: { template: Term; goal: Term; result: Term };
  Forall: { condition: Term; goal: Term };

  If: { condition: Term; consequent: Term; alternative: Term };
  Switch: { value: Term; cases: { test: Term; body: Term }[]; otherwise: Term };
  Match: { value: Term; equations: Equation[] };
  Repeat: { count: Term; body: Term };
  While: { condition: Term; body: Term };
  ForLoop: { init: Term; condition: Term; update: Term; body: Term };
  /**
   * `keyword` is absent in `for (x of xs)`. With `clauses`, `pattern` and `source` are those of the
   * first generator. The body of a comprehension is a `Yield`.
   */
  For: {
    pattern: Pattern;
    keyword: Keyword | undefined;
    source: Term;
    body: Term;
    clauses?: LoopClause[];
  };
  Break: { value?: Term };
  Continue: { value?: Term };
  Return: { value: Term };
  /** `implicit` in a comprehension, in a language where `yield` means something else. */
  Yield: { value: Term; implicit?: boolean };
  Raise: { value: Term };
  /** `pattern` is absent in `catch {}`. */
  Try: {
    body: Term;
    catches: { node: Origin; pattern: Pattern | undefined; body: Term }[];
    finalizer: Term;
  };

  /** `spelling` is the function called: `describe`, `context`, `it`, `assert`, `equals`, `throws`. */
  TestGroup: { spelling: string; description: Term; body: Term };
  Test: { spelling: string; description: Term; body: Term };
  Assert: {
    spelling: string;
    assertion: 'Truth' | 'Equality' | 'Failure';
    arguments: Term[];
    negated?: boolean;
  };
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
  EntryPoint: true,
  Record: true,
  TypeAlias: true,
  TypeSignature: true,
  Fact: true,
  Rule: true,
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
    case 'Include':
    case 'MuChar':
    case 'MuSymbol':
    case 'Record':
    case 'TypeAlias':
    case 'TypeSignature':
      return [];
    case 'Interface':
      return term.body ? [term.body] : [];
    case 'Break':
    case 'Continue':
      return term.value ? [term.value] : [];
    case 'Fact':
    case 'Exist':
      return term.parameters.flatMap(({ terms }) => terms);
    case 'Arrow':
      return [term.key, term.value];
    case 'Findall':
      return [term.template, term.goal, term.result];
    case 'Forall':
      return [term.condition, term.goal];
    case 'Repeat':
      return [term.count, term.body];
    case 'Match':
      return [term.value, ...term.equations.flatMap(termsOfEquation)];
    case 'Sequence':
    case 'Other':
      return term.terms;
    case 'Function':
    case 'Procedure':
    case 'Method':
    case 'PrimitiveMethod':
    case 'Rule':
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
    case 'Not':
    case 'TypeCast':
      return [term.value];
    case 'Object':
    case 'MuObject':
    case 'MuDict':
    case 'EntryPoint':
      return [term.body];
    case 'Class':
      return term.parent ? [term.parent, term.body] : [term.body];
    case 'Enumeration':
      return term.values;
    case 'MuList':
    case 'MuTuple':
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
      return [...clausesOf(term).flatMap(termsOfClause), term.body];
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

export function termsOfEquation({ parameters, body }: Equation): Term[] {
  return [
    ...parameters.flatMap(({ terms }) => terms),
    ...(Array.isArray(body) ? body.flatMap((guard) => [guard.condition, guard.body]) : [body]),
  ];
}

export function clausesOf({ clauses, pattern, source }: TermOf<'For'>): LoopClause[] {
  return clauses ?? [{ tag: 'Generator', pattern, source }];
}

function termsOfClause(clause: LoopClause): Term[] {
  return clause.tag === 'Guard' ? [clause.condition] : [...clause.pattern.terms, clause.source];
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

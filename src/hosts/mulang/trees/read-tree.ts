import { byEquations, callable, forEach } from '../../../rules/expectations/languages/builders.ts';
import { nameOf } from '../../../rules/expectations/inspections/inspection.ts';
import {
  isDeclaration,
  type Equation,
  type LoopClause,
  type Named,
  type Tag,
  type Term,
  type TermOf,
} from '../../../rules/expectations/tree/terms.ts';
import { listOf } from '../../../validation/collections.ts';
import { BOOLEAN, NUMBER, STRING } from '../../../validation/scalars.ts';
import { named, type Shape } from '../../../validation/shape.ts';
import { nodeOf, NOTHING, nowhere, orNull, tuple } from './nodes.ts';
import { NAMES, OPERATOR, PATTERN, PATTERNS, TYPE } from './read-parts.ts';

/** Reads Mulang's tree. A mistake names the key at fault. */
export const TREE: Shape<Term> = named('a tree', () => {
  const kinds = Object.entries(FIELDS).map(([tag, fields]): [string, Shape<Term>] => [
    tag,
    fields.map((values) => withMarksRead({ tag, node: nowhere(), ...values } as Term)),
  ]);
  return nodeOf('tag', { ...Object.fromEntries(kinds), Send: SEND });
});

const TREES = listOf(TREE);
const NAME = STRING.map((name): Named => ({ name, nameNode: nowhere() }));

const BODY = nodeOf<Equation['body']>('body', {
  UnguardedBody: TREE,
  GuardedBody: listOf(tuple(TREE, TREE).map(([condition, body]) => ({ condition, body }))),
});
const EQUATIONS = listOf(
  tuple(PATTERNS, BODY).map(([parameters, body]): Equation => ({
    node: nowhere(),
    parameters,
    body,
  })),
);
const CALLABLE = EQUATIONS.map((equations) => byEquations(nowhere(), equations));

const CLAUSE = nodeOf<LoopClause>('statement', {
  Generator: tuple(PATTERN, TREE).map(([pattern, source]) => ({
    tag: 'Generator',
    pattern,
    source,
  })),
  Guard: TREE.map((condition) => ({ tag: 'Guard', condition })),
});

const ASSERTION = nodeOf<Pick<TermOf<'Assert'>, 'assertion' | 'arguments'>>('assertion', {
  Truth: TREE.map((term) => ({ assertion: 'Truth', arguments: [term] })),
  Equality: tuple(TREE, TREE).map((terms) => ({ assertion: 'Equality', arguments: terms })),
  Failure: tuple(TREE, TREE).map((terms) => ({ assertion: 'Failure', arguments: terms })),
});

const SEND = tuple(TREE, TREE, TREES).map(([receiver, message, args]): Term => {
  const node = nowhere();
  return message.tag === 'Reference'
    ? { tag: 'Send', node, receiver, message, arguments: args }
    : { tag: 'Application', node, callee: message, arguments: [receiver, ...args], isSent: true };
});

const EMPTY = NOTHING.map(() => ({}));
const VALUE = TREE.map((value) => ({ value }));
const TEXT_VALUE = STRING.map((value) => ({ value }));
const ELEMENTS = TREES.map((elements) => ({ elements }));
const MEMBERS = TREE.map((body) => ({ body }));
const MENTION = TREE.map((term) => ({ name: nameOf(term) ?? '' }));
const SUBROUTINE = tuple(NAME, CALLABLE).map(([name, fields]) => ({ ...name, ...fields }));
const NAMED_VALUE = tuple(NAME, TREE).map(([name, value]) => ({ ...name, value }));
const NAMED_BODY = tuple(NAME, TREE).map(([name, body]) => ({ ...name, body }));
const CALL = tuple(TREE, TREES).map(([callee, args]) => ({ callee, arguments: args }));

/** Contents that are a list of terms, each under its own key. */
function terms<Key extends string>(...keys: Key[]): Shape<Record<Key, Term>> {
  return tuple(...keys.map(() => TREE)).map(
    (values) =>
      Object.fromEntries(keys.map((key, index) => [key, values[index]])) as Record<Key, Term>,
  );
}

const FIELDS: { [Name in Exclude<Tag, 'Send'>]: Shape<Omit<TermOf<Name>, 'tag' | 'node'>> } = {
  Function: SUBROUTINE,
  Procedure: SUBROUTINE,
  Method: SUBROUTINE.map((fields) => ({ ...fields, kind: 'method' })),
  PrimitiveMethod: tuple(OPERATOR, CALLABLE).map(([operator, fields]) => ({
    ...fields,
    operator,
    spelling: operator,
  })),
  Variable: NAMED_VALUE,
  Constant: NAMED_VALUE,
  Attribute: NAMED_VALUE,
  Object: NAMED_BODY,
  EntryPoint: NAMED_BODY,
  Class: tuple(NAME, orNull(STRING), TREE).map(([name, superclass, body]) => ({
    ...name,
    superclass,
    parent: undefined,
    body,
  })),
  Interface: tuple(NAME, NAMES, TREE).map(([name, parents, body]) => ({ ...name, parents, body })),
  Enumeration: tuple(NAME, NAMES).map(([name, members]) => ({ ...name, members, values: [] })),
  Record: NAME,
  TypeAlias: tuple(NAME, STRING).map(([name, type]) => ({ ...name, type })),
  TypeSignature: tuple(NAME, TYPE).map(([name, type]) => ({ ...name, type })),
  TypeCast: tuple(TREE, TYPE).map(([value, type]) => ({ value, type })),
  Fact: tuple(NAME, PATTERNS).map(([name, parameters]) => ({ ...name, parameters })),
  Rule: tuple(NAME, PATTERNS, TREES).map(([name, parameters, goals]) => ({
    ...name,
    parameters,
    body: { tag: 'Sequence', node: nowhere(), terms: goals },
  })),
  Exist: tuple(STRING, PATTERNS).map(([name, parameters]) => ({ name, parameters })),
  Not: VALUE,
  Findall: terms('template', 'goal', 'result'),
  Forall: terms('condition', 'goal'),

  None: EMPTY,
  Sequence: TREES.map((parts) => ({ terms: parts })),
  Other: tuple(orNull(STRING), orNull(TREE)).map(([label = '', inner]) => ({
    label,
    terms: inner ? [inner] : [],
  })),
  MuNil: EMPTY,
  MuBool: BOOLEAN.map((value) => ({ value })),
  MuNumber: NUMBER.map((value) => ({ value })),
  MuString: TEXT_VALUE,
  MuChar: TEXT_VALUE,
  MuSymbol: TEXT_VALUE,
  MuList: ELEMENTS,
  MuTuple: ELEMENTS,
  MuObject: MEMBERS,
  MuDict: MEMBERS,
  Arrow: terms('key', 'value'),
  Lambda: tuple(PATTERNS, TREE).map(([parameters, body]) => callable(nowhere(), parameters, body)),

  Self: EMPTY,
  Reference: STRING.map((name) => ({ name })),
  FieldReference: tuple(TREE, STRING).map(([receiver, name]) => ({ receiver, name })),
  Assignment: tuple(STRING, TREE).map(([name, value]) => ({ name, value })),
  FieldAssignment: tuple(TREE, STRING, TREE).map(([receiver, name, value]) => ({
    receiver,
    name,
    value,
  })),
  Primitive: OPERATOR.map((operator) => ({ operator, spelling: operator })),
  Application: CALL,
  New: CALL,
  Print: VALUE,
  Implement: MENTION,
  Include: MENTION,

  If: terms('condition', 'consequent', 'alternative'),
  Switch: tuple(TREE, listOf(terms('test', 'body')), TREE).map(([value, cases, otherwise]) => ({
    value,
    cases,
    otherwise,
  })),
  Match: tuple(TREE, EQUATIONS).map(([value, equations]) => ({ value, equations })),
  While: terms('condition', 'body'),
  Repeat: terms('count', 'body'),
  ForLoop: terms('init', 'condition', 'update', 'body'),
  For: tuple(listOf(CLAUSE), TREE).map(([clauses, body]) => forEach(nowhere(), clauses, body)),
  Break: VALUE,
  Continue: VALUE,
  Return: VALUE,
  Yield: VALUE,
  Raise: VALUE,
  Try: tuple(TREE, listOf(tuple(PATTERN, TREE)), TREE).map(([body, catches, finalizer]) => ({
    body,
    catches: catches.map(([pattern, handler]) => ({ node: nowhere(), pattern, body: handler })),
    finalizer,
  })),

  TestGroup: terms('description', 'body').map((fields) => ({ ...fields, spelling: 'describe' })),
  Test: terms('description', 'body').map((fields) => ({ ...fields, spelling: 'it' })),
  Assert: tuple(BOOLEAN, ASSERTION).map(([negated, fields]) => ({
    ...fields,
    negated,
    spelling: 'assert',
  })),
};

/** Mulang writes JavaScript's `var x` as an `Other` around the declaration. */
function withMarksRead(term: Term): Term {
  const [inner] = term.tag === 'Other' && term.label === 'JSVar' ? term.terms : [];
  return inner && isDeclaration(inner) ? { ...inner, keyword: 'var' } : term;
}

import { estreeOf } from './origin.ts';
import { equationsOf, statementsOf } from './shapes.ts';
import {
  clausesOf,
  type Callable,
  type Equation,
  type Keyword,
  type Pattern,
  type PatternForm,
  type Term,
  type TermOf,
  type Type,
} from './terms.ts';

/** A node of Mulang's tree. `contents` is its one field, or the list of them. */
export interface MulangJson {
  tag: string;
  contents: MulangContents;
}

export type MulangContents = string | number | boolean | null | MulangJson | MulangContents[];

type Write = (term: Term) => MulangJson;

/** JSON cannot share a term, and nested sharing would double the output at each level. */
const MOST_COPIES = 32;

export function toMulangJson(root: Term): MulangJson {
  const copies = new Map<Term, number>();
  const write: Write = (term) => {
    const count = copies.get(term) ?? 0;
    if (count === MOST_COPIES) return other('JSRepeated', []);
    copies.set(term, count + 1);
    const tag = term.tag === 'Application' && term.isSent ? 'Send' : term.tag;
    return withMarks(term, { tag, contents: contentsOf(term, write) });
  };
  return write(root);
}

/** Mulang wraps what it has no tag for, but can read as something close. */
function withMarks(term: Term, json: MulangJson): MulangJson {
  if (term.tag === 'For') {
    return term.node.type === 'ForInStatement' ? other('JSForIn', [json]) : json;
  }
  return 'keyword' in term && term.keyword === 'var' ? other('JSVar', [json]) : json;
}

function contentsOf(term: Term, write: Write): MulangContents {
  switch (term.tag) {
    case 'None':
    case 'MuNil':
    case 'Self':
      return [];
    case 'Break':
    case 'Continue':
      return term.value ? write(term.value) : sequence([]);
    case 'Sequence':
      return term.terms.map(write);
    case 'Other':
      return other(term.label || null, term.terms.map(write)).contents;
    case 'MuBool':
    case 'MuNumber':
    case 'MuString':
    case 'MuChar':
    case 'MuSymbol':
      return term.value;
    case 'MuList':
    case 'MuTuple':
      return term.elements.map(write);
    case 'MuObject':
    case 'MuDict':
      return write(term.body);
    case 'Reference':
    case 'Record':
      return term.name;
    case 'Primitive':
      return term.operator;
    case 'Implement':
    case 'Include':
      return { tag: 'Reference', contents: term.name };
    case 'Print':
    case 'Return':
    case 'Yield':
    case 'Raise':
    case 'Not':
      return write(term.value);
    case 'Function':
    case 'Procedure':
    case 'Method':
      return [term.name, equationsOf(term).map((one) => equation(one, write))];
    case 'PrimitiveMethod':
      return [term.operator, equationsOf(term).map((one) => equation(one, write))];
    case 'Match':
      return [write(term.value), term.equations.map((one) => equation(one, write))];
    case 'Fact':
    case 'Exist':
      return [term.name, term.parameters.map((one) => patternJson(one))];
    case 'Rule':
      return [
        term.name,
        term.parameters.map((one) => patternJson(one)),
        statementsOf(term.body).map(write),
      ];
    case 'Findall':
      return [term.template, term.goal, term.result].map(write);
    case 'Forall':
      return [term.condition, term.goal].map(write);
    case 'Arrow':
      return [term.key, term.value].map(write);
    case 'Repeat':
      return [term.count, term.body].map(write);
    case 'TypeAlias':
      return [term.name, term.type];
    case 'TypeSignature':
      return [term.name, typeJson(term.type)];
    case 'TypeCast':
      return [write(term.value), typeJson(term.type)];
    case 'Lambda':
      return callable(term, write);
    case 'Variable':
    case 'Constant':
    case 'Attribute':
    case 'Assignment':
      return [term.name, write(term.value)];
    case 'Object':
    case 'EntryPoint':
      return [term.name, write(term.body)];
    case 'Class':
      return [term.name, term.superclass ?? null, classBody(term, write)];
    case 'Interface':
      return [term.name, term.parents, term.body ? write(term.body) : sequence([])];
    case 'Enumeration':
      return [term.name, term.members];
    case 'FieldReference':
      return [write(term.receiver), term.name];
    case 'FieldAssignment':
      return [write(term.receiver), term.name, write(term.value)];
    case 'Application': {
      const [receiver, ...others] = term.arguments;
      return term.isSent && receiver
        ? [write(receiver), write(term.callee), others.map(write)]
        : [write(term.callee), term.arguments.map(write)];
    }
    case 'New':
      return [write(term.callee), term.arguments.map(write)];
    case 'Send':
      return [write(term.receiver), write(term.message), term.arguments.map(write)];
    case 'If':
      return [term.condition, term.consequent, term.alternative].map(write);
    case 'Switch':
      return [
        write(term.value),
        term.cases.map(({ test, body }) => [write(test), write(body)]),
        write(term.otherwise),
      ];
    case 'While':
      return [term.condition, term.body].map(write);
    case 'ForLoop':
      return [loopStart(term.init, write), ...[term.condition, term.update, term.body].map(write)];
    case 'For':
      return [
        clausesOf(term).map((clause) => ({
          tag: clause.tag,
          contents:
            clause.tag === 'Guard'
              ? write(clause.condition)
              : [loopPattern(clause.pattern, term.keyword), write(clause.source)],
        })),
        afterPatterns([term.pattern], term.body, write),
      ];
    case 'Try':
      return [
        write(term.body),
        term.catches.map(({ pattern, body }) =>
          pattern
            ? [patternJson(pattern), afterPatterns([pattern], body, write)]
            : [{ tag: 'WildcardPattern', contents: [] }, write(body)],
        ),
        write(term.finalizer),
      ];
    case 'TestGroup':
    case 'Test':
      return [term.description, term.body].map(write);
    case 'Assert': {
      const operands = term.arguments.map(write);
      const contents = term.assertion === 'Truth' ? sequence(operands) : operands;
      return [term.negated ?? false, { tag: term.assertion, contents }];
    }
  }
}

function sequence(items: MulangJson[]): MulangJson {
  if (items.length > 1) return { tag: 'Sequence', contents: items };
  return items[0] ?? { tag: 'None', contents: [] };
}

function other(label: string | null, children: MulangJson[]): MulangJson {
  return { tag: 'Other', contents: [label, children.length > 0 ? sequence(children) : null] };
}

function callable({ parameters, body }: Callable, write: Write): [MulangJson[], MulangJson] {
  const patterns = parameters.map((parameter) => patternJson(parameter));
  return [patterns, afterPatterns(parameters, body, write)];
}

function equation({ parameters, body }: Equation, write: Write): MulangContents {
  return [
    parameters.map((parameter) => patternJson(parameter)),
    Array.isArray(body)
      ? { tag: 'GuardedBody', contents: body.map((one) => [write(one.condition), write(one.body)]) }
      : { tag: 'UnguardedBody', contents: afterPatterns(parameters, body, write) },
  ];
}

function typeJson({ parameters, result, constraints = [], other: unread }: Type): MulangJson {
  if (unread)
    return {
      tag: 'OtherType',
      contents: [unread.label ?? null, unread.inner ? typeJson(unread.inner) : null],
    };
  if (result === undefined) return { tag: 'ConstrainedType', contents: constraints };
  return parameters
    ? { tag: 'ParameterizedType', contents: [parameters, result, constraints] }
    : { tag: 'SimpleType', contents: [result, constraints] };
}

/** Mulang's patterns cannot hold default values, so they come first in the body. */
function afterPatterns(patterns: Pattern[], body: Term, write: Write): MulangJson {
  const defaults = patterns.flatMap(({ terms }) => terms.map(write));
  return defaults.length > 0 ? sequence([other('JSDefaults', defaults), write(body)]) : write(body);
}

function patternJson({ node, name, bindings, form }: Pattern, tag = 'VariablePattern'): MulangJson {
  if (form) return { tag: form.tag, contents: formContents(form) };
  const inner: MulangJson =
    name === undefined
      ? { tag: 'TuplePattern', contents: bindings.map((bound) => ({ tag, contents: bound.name })) }
      : { tag, contents: name };
  return node.type === 'Identifier'
    ? inner
    : { tag: 'OtherPattern', contents: [`JS${node.type}`, inner] };
}

function formContents({ tag, text, parts }: PatternForm): MulangContents {
  const inner = parts.map((part) => patternJson(part));
  const [first = null, second = null] = inner;
  switch (tag) {
    case 'WildcardPattern':
    case 'TuplePattern':
    case 'ListPattern':
    case 'UnionPattern':
      return inner;
    case 'ApplicationPattern':
    case 'FunctorPattern':
      return [text, inner];
    case 'InfixApplicationPattern':
      return [first, text, second];
    case 'AsPattern':
    case 'OtherPattern':
      return [text || null, first];
    default:
      return text;
  }
}

/** In a loop's header Mulang does not mark `var`. */
function loopStart(term: Term, write: Write): MulangJson {
  if (term.tag === 'Sequence') return sequence(term.terms.map((part) => loopStart(part, write)));
  return write('keyword' in term ? { ...term, keyword: undefined } : term);
}

function loopPattern(pattern: Pattern, keyword: Keyword | undefined): MulangJson {
  if (keyword === 'const') return patternJson(pattern, 'ConstantPattern');
  if (keyword === 'let' || !estreeOf(pattern.node)) return patternJson(pattern);
  return { tag: 'OtherPattern', contents: ['JSVar', patternJson(pattern)] };
}

function classBody({ parent, body }: TermOf<'Class'>, write: Write): MulangJson {
  const members = body.tag === 'Sequence' ? body.terms : [body];
  return sequence([
    ...(parent && parent.tag !== 'Reference' ? [other('JSExtends', [write(parent)])] : []),
    ...members.filter((member) => member.tag !== 'None').map(write),
  ]);
}

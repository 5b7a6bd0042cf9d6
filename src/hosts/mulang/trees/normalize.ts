import { byEquations, sequence } from '../../../rules/expectations/languages/builders.ts';
import type { Normalization } from '../../../rules/expectations/languages/language.ts';
import { toMulangJson } from '../../../rules/expectations/tree/json.ts';
import { equationsOf, statementsOf } from '../../../rules/expectations/tree/shapes.ts';
import {
  isDeclaration,
  isSubroutine,
  type Declaration,
  type Tag,
  type Term,
  type TermOf,
} from '../../../rules/expectations/tree/terms.ts';
import { record } from '../../../validation/collections.ts';
import { BOOLEAN, nameOf } from '../../../validation/scalars.ts';
import type { Shape } from '../../../validation/shape.ts';
import { orNull } from './nodes.ts';
import { rewritten } from './rewrite.ts';

const FLAG = orNull(BOOLEAN);

export const NORMALIZATION: Shape<Normalization> = record({
  convertObjectVariableIntoObject: FLAG,
  convertLambdaVariableIntoFunction: FLAG,
  convertObjectLevelFunctionIntoMethod: FLAG,
  convertObjectLevelLambdaVariableIntoMethod: FLAG,
  convertObjectLevelVariableIntoAttribute: FLAG,
  convertObjectIntoDict: FLAG,
  insertImplicitReturn: FLAG,
  sortCommutativeApplications: FLAG,
  trimSequences: FLAG,
  compactSequences: FLAG,
  sortSequenceDeclarations: orNull(
    nameOf('order', [
      'SortNothing',
      'SortUniqueNonVariables',
      'SortAllNonVariables',
      'SortAll',
    ] as const),
  ),
});

export function normalized(tree: Term, options: Normalization): Term {
  return rewritten(tree, {
    entering: (term) => withMembersConverted(converted(term, options), options),
    leaving(term, parent): Term {
      if (term.tag === 'Sequence') return tidied(term, parent, options);
      if (term.tag === 'Application' && options.sortCommutativeApplications)
        return withOperandsSorted(term);
      if (!options.insertImplicitReturn || !isSubroutine(term)) return term;
      const equations = equationsOf(term).map((equation) => ({
        ...equation,
        body: Array.isArray(equation.body)
          ? equation.body.map((guard) => ({ ...guard, body: returning(guard.body) }))
          : returning(equation.body),
      }));
      return { ...term, ...byEquations(term.functionNode, equations) };
    },
  });
}

function converted(term: Term, options: Normalization): Term {
  if (term.tag === 'MuObject' && options.convertObjectIntoDict) {
    return { ...term, tag: 'MuDict', body: withEach(term.body, asEntry) };
  }
  if (term.tag !== 'Variable' && term.tag !== 'Constant') return term;
  const { value, ...declaration } = term;
  if (value.tag === 'Lambda' && options.convertLambdaVariableIntoFunction) {
    return { ...value, ...declaration, tag: 'Function' };
  }
  return value.tag === 'MuObject' && options.convertObjectVariableIntoObject
    ? { ...declaration, tag: 'Object', body: value.body }
    : term;
}

const COMMUTATIVE = /^(Plus|Multiply|Max|Min|(Not)?(Equal|Similar|Same))$/;

function withOperandsSorted(term: TermOf<'Application'>): Term {
  if (term.callee.tag !== 'Primitive' || !COMMUTATIVE.test(term.callee.operator)) return term;
  const keyOf = (operand: Term): string =>
    `${operand.tag === 'Reference' ? 0 : 1}${JSON.stringify(toMulangJson(operand))}`;
  return { ...term, arguments: term.arguments.toSorted((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1)) };
}

function asEntry(member: Term): Term {
  if (member.tag !== 'Variable') return member;
  const { node, name, nameNode, value } = member;
  return { tag: 'Arrow', node, key: { tag: 'MuString', node: nameNode, value: name }, value };
}

function withMembersConverted(term: Term, options: Normalization): Term {
  if (term.tag !== 'Object') return term;
  return { ...term, body: withEach(term.body, (member) => asMember(member, options)) };
}

function asMember(term: Term, options: Normalization): Term {
  if (term.tag === 'Function' && options.convertObjectLevelFunctionIntoMethod) {
    return { ...term, tag: 'Method', kind: 'method' };
  }
  if (term.tag !== 'Variable' && term.tag !== 'Constant') return term;
  const { value, ...declaration } = term;
  if (value.tag === 'Lambda' && options.convertObjectLevelLambdaVariableIntoMethod) {
    return { ...value, ...declaration, tag: 'Method', kind: 'method' };
  }
  return options.convertObjectLevelVariableIntoAttribute ? { ...term, tag: 'Attribute' } : term;
}

function withEach(block: Term, change: (statement: Term) => Term): Term {
  return block.tag === 'Sequence' ? { ...block, terms: block.terms.map(change) } : change(block);
}

const RESULTS = /^(Mu\w+|Self|(Field)?Reference|Primitive|Application|Send|New|Lambda|If)$/;

function returning(body: Term): Term {
  const last = statementsOf(body).at(-1);
  if (!last || !RESULTS.test(last.tag)) return body;
  return withEach(body, (one) =>
    one === last ? { tag: 'Return', node: one.node, value: one } : one,
  );
}

function tidied(block: TermOf<'Sequence'>, parent: Term | undefined, options: Normalization): Term {
  const kept = block.terms.filter(({ tag }) => tag !== 'None' || !options.trimSequences);
  const terms = parent?.tag === 'Object' ? kept : sorted(kept, options.sortSequenceDeclarations);
  return options.compactSequences ? sequence(block.node, terms) : { ...block, terms };
}

const ORDER: Tag[] = [
  ...(['TypeAlias', 'Record', 'TypeSignature', 'EntryPoint', 'Function', 'Procedure'] as const),
  ...(['Method', 'Variable', 'Constant', 'Attribute', 'Object', 'Class', 'Enumeration'] as const),
  ...(['Interface', 'Rule', 'Fact'] as const),
];

function sorted(terms: Term[], how: Normalization['sortSequenceDeclarations']): Term[] {
  if (!how || how === 'SortNothing' || !terms.every(isDeclaration)) return terms;
  if (terms.some(({ keyword }) => keyword === 'var')) return terms;
  if (how !== 'SortAll' && terms.some((term) => 'value' in term)) return terms;
  const areUnique = new Set(terms.map(({ name }) => name)).size === terms.length;
  return how === 'SortUniqueNonVariables' && !areUnique ? terms : [...terms].sort(byTagThenName);
}

function byTagThenName(a: Declaration, b: Declaration): number {
  const byName = Number(a.name > b.name) - Number(a.name < b.name);
  return ORDER.indexOf(a.tag) - ORDER.indexOf(b.tag) || byName;
}

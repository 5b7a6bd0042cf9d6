import { cyclesIn } from '../../../../analysis/call-cycles.ts';
import { isFunction } from '../../../../syntax/shapes.ts';
import {
  isDeclaration,
  isSubroutine,
  termsIn,
  type Declaration,
  type Keyword,
  type Subroutine,
  type Term,
  type TermOf,
} from '../../tree/terms.ts';
import { at, tagged, type Occurrence, type Inspection } from '../inspection.ts';
import { meaningsOf, termsReachedFrom } from '../mentions.ts';
import { codeOf, type Excerpt } from '../excerpt.ts';
import { estreeOf, type Origin } from '../../tree/origin.ts';
import { asMethod } from '../../tree/shapes.ts';
import { isJavaScript } from '../../tree/written.ts';
import { operatorName } from './operators.ts';
import { functionsRunBy } from '../namesakes.ts';

type Computation = (Subroutine | TermOf<'Fact' | 'Rule'>) & Pick<Occurrence, 'onlyByName'>;

export const DECLARATIONS: Inspection[] = [
  {
    name: 'Declares',
    finds: 'Any declaration but a parameter, an import or a `type`.',
    words: 'declare something',
    beforeName: 'declare',
    parts: ['content'],
    example: 'const limit = 3;',
    find: (excerpt) => [
      ...[...declarationsOf(excerpt), ...operatorMethodsOf(excerpt)].map(declared),
      ...loopVariables(excerpt, ['var', 'let', 'const']),
    ],
  },
  {
    name: 'DeclaresVariable',
    finds: 'A `let` or `var` whose value is not a function or an object literal.',
    ...declaring('a `let` variable', 'value'),
    example: 'let count = 0;',
    find: (excerpt) => [
      ...declarationsOf(excerpt)
        .filter(({ tag }) => tag === 'Variable')
        .map(declared),
      ...loopVariables(excerpt, ['var', 'let']),
    ],
  },
  {
    name: 'DeclaresConstant',
    finds: 'A `const` whose value is not a function or an object literal.',
    ...declaring('a constant', 'value'),
    example: 'const limit = 3;',
    find: (excerpt) => [
      ...tagged(excerpt, 'Constant').map(declared),
      ...loopVariables(excerpt, ['const']),
    ],
  },
  {
    name: 'DeclaresFunction',
    finds: 'A function that returns, a generator, or any function that is the value of a variable.',
    ...declaring('a function', 'body'),
    example: 'function one() { return 1; }',
    find: (excerpt) =>
      computationsOf(excerpt)
        .filter((own) => isSubroutine(own) && own.tag !== 'Method' && givesResult(own))
        .map(declared),
  },
  {
    name: 'DeclaresProcedure',
    finds: 'A `function` declaration that does not return.',
    ...declaring('a procedure', 'body'),
    example: 'function greet() { say("hi"); }',
    find: (excerpt) =>
      tagged(excerpt, 'Procedure')
        .filter((term) => !givesResult(term))
        .map(declared),
  },
  {
    name: 'DeclaresComputation',
    finds: 'A function, procedure or method.',
    ...declaring('a function or method', 'body'),
    example: 'const one = () => 1;',
    find: (excerpt) => computationsOf(excerpt).map(declared),
  },
  ...[0, 1, 2, 3, 4, 5].map(withArity),
  {
    name: 'DeclaresRecursively',
    finds:
      'A function or method that calls itself. With a `binding`, and in the protocol, a mention is enough.',
    ...declaring('a recursive function', 'body'),
    findsOwner: true,
    example: 'function down(n) { return n && down(n - 1); }',
    find(excerpt): Occurrence[] {
      const recursive = excerpt.policy === 'calls' ? recursiveFunctionsIn(excerpt) : undefined;
      return computationsOf(excerpt)
        .filter(
          (own) =>
            (!isJavaScript(own) || (recursive?.has(codeOf(own)) ?? true)) &&
            mentionsItself(own, excerpt),
        )
        .map(declared);
    },
  },
  {
    name: 'UsesRecursion',
    finds: 'A function whose calls lead back to it, through other functions too.',
    words: 'use recursion',
    beforeName: 'use recursion in',
    findsOwner: true,
    example: 'const even = (n) => !n || odd(n - 1), odd = (n) => !even(n);',
    find(excerpt): Occurrence[] {
      const recursive = recursiveFunctionsIn(excerpt);
      return [...computationsOf(excerpt), ...tagged(excerpt, 'Lambda')]
        .filter((own) =>
          isJavaScript(own) ? recursive.has(codeOf(own)) : leadsToItself(own, excerpt),
        )
        .map((term) => (term.tag === 'Lambda' ? at(term) : declared(term)));
    },
  },
  {
    name: 'SubordinatesDeclarationsTo',
    finds: 'A declaration that uses all the others, directly or not.',
    words: 'reach every declaration from one',
    beforeName: 'reach every declaration from',
    example: 'function main() { help(); } function help() {}',
    find: (excerpt) => mainDeclarationsOf(excerpt).map(declared),
  },
];

export function declaring(
  noun: string,
  ...parts: string[]
): Pick<Inspection, 'words' | 'beforeName' | 'parts'> {
  return { words: `declare ${noun}`, beforeName: `declare ${noun} named`, parts };
}

export function declared(term: Declaration & Pick<Occurrence, 'onlyByName'>): Occurrence {
  const parts = 'body' in term && term.body ? [term.body] : 'value' in term ? [term.value] : [];
  return { place: term.nameNode, name: term.name, parts, onlyByName: term.onlyByName };
}

/** The tree has a `Variable` for the `x` of `return { x: 1 }`, but no student would call it one. */
export function isLooseProperty(term: Declaration): boolean {
  return term.tag === 'Variable' && !term.keyword && isJavaScript(term);
}

/** Java's `equals` is found by that name, and by those of its operator. */
export function operatorMethodsOf(excerpt: Excerpt): Computation[] {
  return tagged(excerpt, 'PrimitiveMethod').flatMap((term) => {
    const others = new Set([term.spelling, operatorName(term.operator) ?? term.operator]);
    others.delete(term.operator);
    return [
      asMethod(term),
      ...[...others].map((name) => ({ ...asMethod(term, name), onlyByName: true })),
    ];
  });
}

/** In `const total = function sum() {}`, the function is also known as `total`. */
function computationsOf(excerpt: Excerpt): Computation[] {
  const computations = excerpt.terms.flatMap((term): Computation | [] => {
    if (isSubroutine(term) || term.tag === 'Fact' || term.tag === 'Rule') return term;
    if (term.tag !== 'Variable' && term.tag !== 'Constant') return [];
    const { name, nameNode, value } = term;
    if (!isSubroutine(value) || value.name === name) return [];
    return { ...value, tag: 'Function', name, nameNode, onlyByName: true };
  });
  return [...computations, ...operatorMethodsOf(excerpt)];
}

/** The tree calls a function a `Procedure` when all of its returns are in branches or loops. */
function givesResult(own: Subroutine): boolean {
  if (own.tag === 'Function') return true;
  const written = estreeOf(own.functionNode);
  if (!written) return false;
  if (isFunction(written) && written.generator) return true;
  return termsIn(own.body, (term) => !('functionNode' in term)).some((term) => {
    const node = estreeOf(term.node);
    return term.tag === 'Return' && node?.type === 'ReturnStatement' && Boolean(node.argument);
  });
}

/** As for the rule `recursion`, an inner function counts under `in` only if it is reached. */
function recursiveFunctionsIn({ program, region: { counts, focus } }: Excerpt): Set<Origin> {
  const recursive = cyclesIn(program.calls, counts).flatMap((cycle) => [...cycle.keys()]);
  return new Set(recursive.filter((node) => focus?.reached.has(node) ?? true));
}

function mentionsItself(own: Computation, excerpt: Excerpt): boolean {
  const { program, includes, policy, region } = excerpt;
  const meaningsFor = (term: Term): Term[] =>
    isJavaScript(own) || policy === 'mulang'
      ? meaningsOf(program, term)
      : functionsRunBy(program, term, region.purpose === 'require');
  const isOwn = (term: Term): boolean =>
    'parameters' in term && term.tag !== 'Lambda' && codeOf(term) === codeOf(own);
  return termsIn(own).some(
    (term) => meaningsFor(term).some(isOwn) && (!isJavaScript(term) || includes(term.node)),
  );
}

function leadsToItself(own: Term, { program, region }: Excerpt): boolean {
  const called = (_: unknown, term: Term): Term[] =>
    functionsRunBy(program, term, region.purpose === 'require');
  const first = termsIn(own).flatMap((term) => called(program, term));
  return termsReachedFrom(program, first, called).some((term) => codeOf(term) === codeOf(own));
}

function declarationsOf({ terms }: Excerpt): Declaration[] {
  return terms
    .filter(isDeclaration)
    .filter((term) => term.tag !== 'TypeSignature' && !isLooseProperty(term));
}

export function mainDeclarationsOf(
  excerpt: Excerpt,
  mayBe: (term: Term) => boolean = () => true,
): Declaration[] {
  const all = declarationsOf(excerpt);
  const mentioned = new Set(excerpt.terms.flatMap((term) => meaningsOf(excerpt.program, term)));
  // Nothing else can reach a declaration that is never mentioned.
  const unmentioned = all.find((term) => !mentioned.has(term));
  // What a declaration reaches can reach no more than it does, so it need not be tried.
  const fallShort = new Set<Term>();
  return (unmentioned ? [unmentioned] : all).filter(mayBe).filter((candidate) => {
    if (fallShort.has(candidate)) return false;
    const starts = all.filter((one) => one === candidate || areOfOnePredicate(one, candidate));
    const reached = new Set(termsReachedFrom(excerpt.program, starts, meaningsOf));
    if (all.every((other) => reached.has(other))) return true;
    for (const term of reached) fallShort.add(term);
    return false;
  });
}

function areOfOnePredicate(a: Declaration, b: Declaration): boolean {
  return a.name === b.name && [a, b].every(({ tag }) => tag === 'Fact' || tag === 'Rule');
}

function loopVariables(excerpt: Excerpt, keywords: Keyword[]): Occurrence[] {
  return tagged(excerpt, 'For')
    .filter(({ keyword }) => keyword && keywords.includes(keyword))
    .flatMap(({ pattern }) => pattern.bindings)
    .map(({ name, node }) => ({ place: node, name, onlyByName: true }));
}

function withArity(arity: number): Inspection {
  const parameters = `${arity || 'no'} parameter${arity === 1 ? '' : 's'}`;
  return {
    name: `DeclaresComputationWithArity${arity}`,
    finds: `A function, procedure or method with ${parameters}.`,
    ...declaring(`a function with ${parameters}`, 'body'),
    beforeName: `declare a function with ${parameters}, named`,
    example: `function f(${['a', 'b', 'c', 'd', 'e'].slice(0, arity).join(', ')}) {}`,
    find: (excerpt) =>
      computationsOf(excerpt)
        .filter((term) => term.parameters.length === arity)
        .map(declared),
  };
}

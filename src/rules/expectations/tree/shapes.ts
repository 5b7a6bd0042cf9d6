import { estreeOf } from './origin.ts';
import {
  clausesOf,
  isDeclaration,
  type Callable,
  type Declaration,
  type Equation,
  type Guard,
  type Pattern,
  type Term,
  type TermOf,
} from './terms.ts';

export function statementsOf(block: Term): readonly Term[] {
  return block.tag === 'Sequence' ? block.terms : [block];
}

/** As in Mulang, without those inside branches, loops and expressions. */
export function outlineOf(term: Term): Declaration[] {
  if (term.tag === 'Sequence') return term.terms.flatMap(outlineOf);
  if (term.tag === 'PrimitiveMethod') return outlineOf(asMethod(term));
  if (!isDeclaration(term)) return [];
  return 'body' in term && term.body ? [term, ...outlineOf(term.body)] : [term];
}

/** The expression that an arrow function returns without the word `return`. */
export function implicitResultOf({ functionNode, body }: Callable): Term | undefined {
  const node = estreeOf(functionNode);
  const isConcise = node?.type === 'ArrowFunctionExpression' && node.body.type !== 'BlockStatement';
  return isConcise ? body : undefined;
}

export function isCallOf(term: Term, owner: string | undefined, method: string): boolean {
  if (term.tag !== 'Send' || term.message.name !== method) return false;
  return !owner || (term.receiver.tag === 'Reference' && term.receiver.name === owner);
}

/** The cases of a function or a `Match`. Most functions have one. */
export function equationsOf(term: Term): Equation[] {
  if (term.tag === 'Match') return term.equations;
  if (!('functionNode' in term)) return [];
  const { functionNode: node, parameters, body } = term;
  return term.equations ?? [{ node, parameters, body }];
}

/** The term's own patterns, and those inside them. */
export function patternsOf(term: Term): Pattern[] {
  return outerPatternsOf(term).flatMap(patternsIn);
}

export function patternsIn(pattern: Pattern): Pattern[] {
  return [pattern, ...(pattern.form?.parts ?? []).flatMap(patternsIn)];
}

function outerPatternsOf(term: Term): Pattern[] {
  switch (term.tag) {
    case 'Fact':
    case 'Rule':
    case 'Exist':
      return term.parameters;
    case 'Try':
      return term.catches.flatMap(({ pattern }) => pattern ?? []);
    case 'For':
      return clausesOf(term).flatMap((clause) => ('pattern' in clause ? clause.pattern : []));
    default:
      return equationsOf(term).flatMap(({ parameters }) => parameters);
  }
}

/** The guards of each equation that has some. */
export function guardsOf(term: Term): Guard[][] {
  return equationsOf(term).flatMap(({ body }) => (Array.isArray(body) ? [body] : []));
}

/** Mulang names a method that defines an operator after that operator: `Equal` for `equals`. */
export function asMethod(
  term: TermOf<'PrimitiveMethod'>,
  name: string = term.operator,
): TermOf<'Method'> {
  return { ...term, tag: 'Method', kind: 'method', name, nameNode: term.node };
}

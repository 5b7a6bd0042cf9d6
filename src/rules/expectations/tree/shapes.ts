import { isDeclaration, type Callable, type Declaration, type Term } from './terms.ts';

export function statementsOf(block: Term): readonly Term[] {
  return block.tag === 'Sequence' ? block.terms : [block];
}

/** As in Mulang, without those inside branches, loops and expressions. */
export function outlineOf(term: Term): Declaration[] {
  if (term.tag === 'Sequence') return term.terms.flatMap(outlineOf);
  if (!isDeclaration(term)) return [];
  return 'body' in term ? [term, ...outlineOf(term.body)] : [term];
}

/** The expression that an arrow function returns without the word `return`. */
export function implicitResultOf({ functionNode: node, body }: Callable): Term | undefined {
  const isConcise = node.type === 'ArrowFunctionExpression' && node.body.type !== 'BlockStatement';
  return isConcise ? body : undefined;
}

export function isCallOf(term: Term, owner: string | undefined, method: string): boolean {
  if (term.tag !== 'Send' || term.message.name !== method) return false;
  return !owner || (term.receiver.tag === 'Reference' && term.receiver.name === owner);
}

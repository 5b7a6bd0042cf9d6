import type { Node } from '../../syntax/nodes.ts';
import { widthOf } from '../simplify/width.ts';
import type { Unit } from '../unit.ts';
import { anchorOf, declaration, declare, mention, read } from '../tree/build.ts';
import { isNew, replaceNode } from '../tree/edit.ts';
import { isAnonymousFunction } from '../tree/evaluation.ts';
import { kindsOf } from '../tree/kinds-of.ts';
import { STRING } from '../tree/kinds.ts';
import { findAll } from '../tree/search.ts';
import { mapAllLists } from '../tree/statements.ts';
import { createVariable, type Variable } from '../tree/variable.ts';

/** In characters. A shorter term goes into the call as it is. */
const LONG_TERM = 36;

/**
 *     const nextSum = sum + (something long);          const term = (something long);
 *     return add(i + 1, nextSum);              becomes   return add(i + 1, sum + term);
 */
export function nameTerms(body: Node[], { types }: Unit): Node[] {
  // In TypeScript a term on its own would lose the type that is expected of it.
  if (types) return body;
  return mapAllLists(body, (list, inHelper) =>
    inHelper ? list.flatMap((node, index) => withTerm(node, list.slice(index + 1))) : list,
  );
}

function withTerm(node: Node, following: Node[]): Node[] {
  const [only, another] = node.type === 'VariableDeclaration' ? node.declarations : [];
  const next = only?.id.variable;
  const value = only?.init;
  const extension = value && !another && isNew(value) ? extensionIn(value) : undefined;
  if (!value || !extension || next?.role !== 'version') return [node];
  const { base, added, name } = extension;
  // The parameter is a constant, so it does not matter that it is now read after the term.
  const extendsParameter = base.variable?.role === 'parameter' && base.variable === next.previous;
  const isLong = !added.call && !isAnonymousFunction(added) && widthOf(added) >= LONG_TERM;
  if (!extendsParameter || !isLong || !isOnlyPassedOn(next, following)) return [node];

  const term = createVariable('synthetic', [name, 'part', 'amount'], { kinds: kindsOf(added) });
  return [
    declaration('const', mention(term, 'declare'), added, anchorOf(node)),
    declare('const', next, replaceNode(value, added, read(term))),
  ];
}

/** `sum + term` or `[...found, item]` */
function extensionIn(value: Node): { base: Node; added: Node; name: string } | undefined {
  if (value.type === 'ArrayExpression') {
    const [first, added, another] = value.elements;
    const addsOne = first?.type === 'SpreadElement' && added && added.type !== 'SpreadElement';
    return addsOne && !another ? { base: first.argument, added, name: 'item' } : undefined;
  }
  if (value.type !== 'BinaryExpression' || !/^[-+*]$/.test(value.operator)) return undefined;
  const name = value.operator === '*' ? 'factor' : kindsOf(value) === STRING ? 'piece' : 'term';
  return { base: value.left, added: value.right, name };
}

function isOnlyPassedOn(next: Variable, following: Node[]): boolean {
  const isMention = ({ variable }: Node): boolean => variable === next;
  const last = following.at(-1);
  return (
    last?.type === 'ReturnStatement' &&
    last.argument?.type === 'CallExpression' &&
    last.argument.arguments.some(isMention) &&
    findAll(following, isMention).length === 1
  );
}

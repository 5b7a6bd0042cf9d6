import { canComplete } from '../../../analysis/completion.ts';
import type { Node } from '../../../syntax/nodes.ts';
import { none } from '../tree/builders.ts';
import { statementsAfterJump } from '../tree/dead-terms.ts';
import { equationsOf, guardsOf } from '../tree/shapes.ts';
import type { Equation, Guard, Term } from '../tree/terms.ts';
import { isOnlyType } from '../tree/types.ts';
import { isJavaScript } from '../tree/written.ts';
import { at, type Sighting, type TermIndex } from './smell.ts';

/** As Mulang finds them. */
export function statementsAfterReturn({ all }: TermIndex): Sighting[] {
  return all('Sequence').flatMap((sequence) => {
    const exit = sequence.terms.findIndex(({ tag }) => tag === 'Return');
    const after = exit < 0 || sequence.ofCases ? [] : sequence.terms.slice(exit + 1);
    const dead = after.find(
      ({ tag, node }) => tag !== 'None' && node.type !== 'FunctionDeclaration',
    );
    return dead ? [{ place: dead.node, owner: sequence }] : [];
  });
}

/** The first of each block. */
export function unreachableStatements({ all, program }: TermIndex): Sighting[] {
  return [
    ...program.paths.flatMap(({ node }) => firstUnreachableIn(node)).map(none),
    ...all('Sequence').flatMap((block) =>
      isJavaScript(block) || block.ofCases ? [] : statementsAfterJump(block.terms).slice(0, 1),
    ),
  ].map(at);
}

/** An equation or guard after one that takes every case. */
export function unreachableCasesOf(owner: Term): Sighting[] {
  return [
    ...after(equationsOf(owner), takesAll),
    ...guardsOf(owner).flatMap((guards) =>
      after(guards, isOtherwise).map(({ condition }) => condition),
    ),
  ].map(({ node }) => ({ place: node, owner }));
}

export function isOtherwise({ condition }: Guard): boolean {
  return condition.tag === 'Primitive' && condition.operator === 'Otherwise';
}

function takesAll({ parameters, body }: Equation): boolean {
  const matches = parameters.every(({ form }) =>
    /^(Variable|Wildcard)Pattern$/.test(form?.tag ?? ''),
  );
  return matches && (!Array.isArray(body) || body.some(isOtherwise));
}

function after<Case>(cases: Case[], isLast: (each: Case) => boolean): Case[] {
  const last = cases.findIndex(isLast);
  return last < 0 ? [] : cases.slice(last + 1, last + 2);
}

function firstUnreachableIn(node: Node): Node | [] {
  const isBlock = node.type === 'BlockStatement' || node.type === 'Program';
  const list = isBlock ? node.body : node.type === 'SwitchCase' ? node.consequent : [];
  // Names are not followed: `if (DEBUG) return;` is a switch that the student means to flip.
  const exit = list
    .slice(0, -1)
    .findIndex((each) => !canComplete(each, { bindingOf: () => undefined }));
  return (exit < 0 ? undefined : list.slice(exit + 1).find(runsInPlace)) ?? [];
}

/** Functions and `var`s are hoisted, and types never run. */
function runsInPlace(node: Node): boolean {
  if (node.type === 'VariableDeclaration' && node.kind === 'var')
    return node.declarations.some(({ init }) => init);
  return (
    !isOnlyType(node) &&
    !/^(FunctionDeclaration|EmptyStatement|TSInterfaceDeclaration)$/.test(node.type)
  );
}

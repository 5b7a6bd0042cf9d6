import { canComplete } from '../../../../analysis/completion.ts';
import type { Node } from '../../../../syntax/nodes.ts';
import { none } from '../../tree/builders.ts';
import { isCallOf, statementsOf } from '../../tree/shapes.ts';
import type { Term, TermOf } from '../../tree/terms.ts';
import { isOnlyType } from '../../tree/types.ts';
import { isSameCode } from '../same-code.ts';
import { at, type TermIndex, type SmellDefinition } from '../smell.ts';

export const BRANCH_SMELLS: SmellDefinition[] = [
  {
    name: 'HasRedundantIf',
    description: 'an `if` that only chooses between `true` and `false`',
    message: 'This only chooses between `true` and `false`.',
    hint: 'The condition already gives the answer. Use it directly, with `!` if you need the opposite.',
    example: 'function isAdult(age) { if (age >= 18) { return true; } else { return false; } }',
    find: ({ all, thorough }) =>
      [
        ...all('If').filter((term) => choosesBoolean(term, thorough)),
        ...all('Sequence').flatMap(({ terms }) =>
          terms.filter((term, index) => returnsBooleanEarly(term, terms[index + 1], thorough)),
        ),
      ].map(at),
  },
  {
    name: 'HasEmptyIfBranches',
    description: 'an `if` with nothing in its branches',
    message: 'This `if` does nothing, because there is no code in it.',
    hint: 'Fill it in or remove it. A `;` straight after the condition also ends an `if`.',
    example: 'if (isCold) {}',
    find: (index) => withEmptyFirstBranch(index, true).map(at),
  },
  {
    name: 'ShouldInvertIfCondition',
    description: 'an `if` with code only in its `else`',
    message: 'This `if` has code only in its `else`.',
    hint: 'Ask the opposite question, and move the code into the first branch.',
    example: 'if (isWarm) {} else { wearCoat(); }',
    find: (index) => withEmptyFirstBranch(index, false).map(at),
  },
  {
    name: 'HasEqualIfBranches',
    description: 'an `if` whose two branches are the same',
    message: 'Both branches are the same, so the condition makes no difference.',
    hint: 'Change one of the branches, or keep the code once and remove the condition.',
    example: 'if (isFriend) { wave(); } else { wave(); }',
    find: ({ all }) =>
      all('If')
        .filter(({ consequent, alternative }) => isSameBranch(consequent, alternative))
        .map(at),
  },
  {
    name: 'HasUnreachableCode',
    description: 'code after a `return`',
    message: 'This code can never run, because the code before it leaves the block.',
    hint: 'Move it earlier, or remove it.',
    example: 'function finish() { return 1; cleanUp(); }',
    find: ({ all, program, thorough }) =>
      thorough
        ? program.paths
            .flatMap(({ node }) => firstUnreachableIn(node))
            .map((node) => at(none(node)))
        : all('Sequence').flatMap((sequence) => {
            const exit = sequence.terms.findIndex(({ tag }) => tag === 'Return');
            const after = exit < 0 ? [] : sequence.terms.slice(exit + 1);
            const dead = after.find(
              ({ tag, node }) => tag !== 'None' && node.type !== 'FunctionDeclaration',
            );
            return dead ? [{ place: dead.node, owner: sequence }] : [];
          }),
  },
  {
    name: 'DiscardsExceptions',
    description: 'a `catch` that is empty or only prints',
    message: 'This `catch` lets the program go on as if nothing had failed.',
    hint: 'Deal with the error here, or let it reach code that can.',
    example: 'try { save(); } catch (problem) {}',
    find: ({ all, thorough }) =>
      all('Try').flatMap((owner) =>
        owner.catches
          .filter(({ body }) =>
            thorough
              ? statementsOf(body).every(onlyPrints)
              : body.tag === 'None' || body.tag === 'Print',
          )
          .map(({ node }) => ({ place: node, owner })),
      ),
  },
];

function choosesBoolean(
  { consequent: yes, alternative: no }: TermOf<'If'>,
  thorough: boolean,
): boolean {
  if (yes.tag !== no.tag || (thorough && isSameBranch(yes, no))) return false;
  if (yes.tag === 'MuBool') return true;
  if (yes.tag === 'Return') return returnsBoolean(yes) && returnsBoolean(no);
  if (thorough && yes.tag === 'FieldAssignment' && no.tag === 'FieldAssignment') {
    const isSameField = yes.name === no.name && isSameCode(yes.receiver.node, no.receiver.node);
    return isSameField && yes.value.tag === 'MuBool' && no.value.tag === 'MuBool';
  }
  return storesBoolean(yes) && storesBoolean(no) && yes.name === no.name;
}

function storesBoolean(term: Term): term is TermOf<'Assignment' | 'Variable'> {
  return (term.tag === 'Assignment' || term.tag === 'Variable') && term.value.tag === 'MuBool';
}

function returnsBoolean(term: Term): boolean {
  return term.tag === 'Return' && term.value.tag === 'MuBool';
}

/** `if (c) return true; return false;` */
function returnsBooleanEarly(term: Term, next: Term | undefined, thorough: boolean): boolean {
  if (term.tag !== 'If' || term.alternative.tag !== 'None' || next?.tag !== 'Return') return false;
  return choosesBoolean({ ...term, alternative: next }, thorough);
}

function onlyPrints(term: Term): boolean {
  if (term.tag === 'None' || term.tag === 'Print') return true;
  return ['log', 'error', 'warn', 'info', 'debug'].some((name) => isCallOf(term, 'console', name));
}

function withEmptyFirstBranch({ all }: TermIndex, isElseEmpty: boolean): Term[] {
  return all('If').filter(
    ({ node, consequent, alternative }) =>
      node.type === 'IfStatement' &&
      consequent.tag === 'None' &&
      (alternative.tag === 'None') === isElseEmpty,
  );
}

function isSameBranch(one: Term, other: Term): boolean {
  return one.tag !== 'None' && one.tag === other.tag && isSameCode(one.node, other.node);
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

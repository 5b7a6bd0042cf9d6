import type { Program } from '../../../../analysis/program.ts';
import { isCallOf, statementsOf } from '../../tree/shapes.ts';
import type { Term, TermOf } from '../../tree/terms.ts';
import { isSameCode } from '../same-code.ts';
import { at, type TermIndex, type SmellDefinition } from '../smell.ts';
import {
  statementsAfterReturn,
  unreachableCasesOf,
  unreachableStatements,
} from '../unreachable.ts';

export const BRANCH_SMELLS: SmellDefinition[] = [
  {
    name: 'HasRedundantIf',
    description: 'an `if` that only chooses between `true` and `false`',
    message: 'This only chooses between `true` and `false`.',
    hint: 'The condition already gives the answer. Use it directly, with `!` if you need the opposite.',
    example: 'function isAdult(age) { if (age >= 18) { return true; } else { return false; } }',
    find: (index) =>
      [
        ...index.all('If').filter((term) => choosesBoolean(term, index)),
        ...index
          .all('Sequence')
          .flatMap(({ terms }) =>
            terms.filter((term, place) => returnsBooleanEarly(term, terms[place + 1], index)),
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
    find: ({ all, program }) =>
      all('If')
        .filter(({ consequent, alternative }) => isSameBranch(program, consequent, alternative))
        .map(at),
  },
  {
    name: 'HasUnreachableCode',
    description: 'code after a `return`',
    message: 'This code can never run, because the code before it leaves the block.',
    hint: 'Move it earlier, or remove it.',
    example: 'function finish() { return 1; cleanUp(); }',
    find: (index) => [
      ...(index.thorough ? unreachableStatements(index) : statementsAfterReturn(index)),
      ...index.all('Function', 'Procedure', 'Method', 'Match').flatMap(unreachableCasesOf),
    ],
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
  { program, thorough }: TermIndex,
): boolean {
  if (yes.tag !== no.tag || (thorough && isSameBranch(program, yes, no))) return false;
  if (yes.tag === 'MuBool') return true;
  if (yes.tag === 'Return') return returnsBoolean(yes) && returnsBoolean(no);
  if (thorough && yes.tag === 'FieldAssignment' && no.tag === 'FieldAssignment') {
    const isSameField = yes.name === no.name && isSameCode(program, yes.receiver, no.receiver);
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
function returnsBooleanEarly(term: Term, next: Term | undefined, index: TermIndex): boolean {
  if (term.tag !== 'If' || term.alternative.tag !== 'None' || next?.tag !== 'Return') return false;
  return choosesBoolean({ ...term, alternative: next }, index);
}

function onlyPrints(term: Term): boolean {
  if (term.tag === 'None' || term.tag === 'Print') return true;
  return ['log', 'error', 'warn', 'info', 'debug'].some((name) => isCallOf(term, 'console', name));
}

function withEmptyFirstBranch({ all }: TermIndex, isElseEmpty: boolean): Term[] {
  return all('If').filter(
    ({ node, consequent, alternative }) =>
      node.type !== 'ConditionalExpression' &&
      consequent.tag === 'None' &&
      (alternative.tag === 'None') === isElseEmpty,
  );
}

function isSameBranch(program: Program, one: Term, other: Term): boolean {
  return one.tag !== 'None' && isSameCode(program, one, other);
}

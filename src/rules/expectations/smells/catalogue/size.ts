import { statementsOf } from '../../tree/shapes.ts';
import { termsIn, type Term, type TermOf } from '../../tree/terms.ts';
import { fingerprintOf } from '../same-code.ts';
import type { Sighting, SmellDefinition, TermIndex } from '../smell.ts';

export const MOST_STATEMENTS = 15;
/** Smaller bodies, such as those of getters, are alike by chance. */
const FEWEST_TERMS_IN_A_COPY = 10;

export const SIZE_SMELLS: SmellDefinition[] = [
  {
    name: 'IsLongCode',
    description: `a function with more than ${MOST_STATEMENTS} statements in a row`,
    message: `This has more than ${MOST_STATEMENTS} statements in a row.`,
    hint: 'Move each of its steps into a function with a name.',
    example: `function dance() { ${'hop(); '.repeat(MOST_STATEMENTS + 1)}}`,
    onlyByName: true,
    find: (index) =>
      routinesIn(index)
        .filter(({ body }) => termsIn(body, (term) => !('nameNode' in term)).some(isLongBlock))
        .map((owner) => ({ place: owner.nameNode, owner })),
  },
  {
    name: 'HasCodeDuplication',
    description: 'a function with the same body as an earlier one',
    message: 'This has the same body as an earlier function.',
    hint: 'Keep the code in one function, and call it from the other.',
    example: 'function net(a) { return a * 2 + f(a); } function due(a) { return a * 2 + f(a); }',
    onlyByName: true,
    find(index): Sighting[] {
      const seen = new Set<string>();
      return routinesIn(index)
        .filter(({ body }) => termsIn(body).length >= FEWEST_TERMS_IN_A_COPY)
        .sort((a, b) => a.node.start - b.node.start)
        .flatMap((owner) => {
          const fingerprint = fingerprintOf(index.program, owner.body);
          const isCopy = seen.has(fingerprint);
          seen.add(fingerprint);
          return isCopy ? { place: owner.nameNode, owner } : [];
        });
    },
  },
];

function routinesIn({
  all,
}: TermIndex): TermOf<'Function' | 'Procedure' | 'Method' | 'EntryPoint' | 'Rule'>[] {
  return all('Function', 'Procedure', 'Method', 'EntryPoint', 'Rule');
}

function isLongBlock(term: Term): boolean {
  const statements = statementsOf(term).filter(({ tag }) => tag !== 'TypeSignature');
  return statements.length > MOST_STATEMENTS;
}

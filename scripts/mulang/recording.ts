/** Programs with Mulang's answers to many questions about each, and how ours compare. */
import type { MulangRequest, MulangResponse } from '../../src/hosts/mulang/protocol.ts';

export interface Recording {
  /** Those that Mulang knows. Each is asked of the whole program, and under each binding. */
  inspections: string;
  programs: RecordedProgram[];
}

/** A question is `binding inspection`, or `binding smell:Name`. Lists are joined by commas. */
export interface RecordedProgram {
  sample: MulangRequest['sample'];
  names: string;
  bindings: string;
  /** The questions to which Mulang says yes. */
  yes: string;
  /** Those that are answered otherwise here, on purpose. */
  differences: string;
}

export type Analyse = (request: MulangRequest) => MulangResponse | Promise<MulangResponse>;

const BY_NAME = [
  ...['Uses', 'Calls', 'Delegates', 'Assigns', 'Instantiates', 'Inherits', 'Raises', 'Declares'],
  ...['Function', 'Procedure', 'Method', 'Variable', 'Class', 'Predicate', 'Recursively'].map(
    (kind) => `Declares${kind}`,
  ),
];

const WITH_MATCHERS = ['Returns', 'Assigns', 'Calls', 'UsesIf'].flatMap((inspection) =>
  ['Literal', 'Nonliteral', 'Math', 'Logic', 'True', 'Number:0'].map(
    (matcher) => `${inspection}:With${matcher}`,
  ),
);

export function listIn(text: string): string[] {
  return text === '' ? [] : text.split(',');
}

export function questionsFor(
  inspections: string,
  { names, bindings }: Pick<RecordedProgram, 'names' | 'bindings'>,
): string[] {
  const withNames = (asked: string[]): string[] =>
    asked.flatMap((inspection) => listIn(names).map((name) => `${inspection}:${name}`));
  const under = (binding: string, more: string[]): string[] =>
    [...listIn(inspections), ...more].map((inspection) => `${binding} ${inspection}`);
  return [
    ...under('*', [...withNames(BY_NAME), ...WITH_MATCHERS]),
    ...listIn(bindings).flatMap((binding) => under(binding, withNames(['Uses', 'Calls']))),
  ];
}

/** The questions that hold, and the smells that are found. */
export async function answersOf(
  analyse: Analyse,
  sample: MulangRequest['sample'],
  questions: string[],
): Promise<string[]> {
  const expectations = questions.map((question) => {
    const [binding = '', inspection = ''] = question.split(' ');
    return { binding, inspection };
  });
  const exclude = ['HasDeclarationTypos', 'HasUsageTypos'];
  const spec = { expectations, smellsSet: { tag: 'AllSmells', exclude } } as const;
  const response = await analyse({ sample, spec });
  if (response.tag === 'AnalysisFailed') throw new Error(response.reason);
  return [
    ...questions.filter((_, index) => response.expectationResults[index]?.result),
    ...new Set(response.smells.map(({ binding, inspection }) => `${binding} smell:${inspection}`)),
  ];
}

export function differencesBetween(ours: string[], theirs: string[]): string[] {
  const inOnly = (one: string[], other: string[]): string[] =>
    one.filter((answer) => !other.includes(answer));
  return [...inOnly(ours, theirs), ...inOnly(theirs, ours)].sort();
}

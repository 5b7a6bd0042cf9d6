import { describe, expect, it } from 'vitest';
import { answersOf, differencesBetween, questionsFor } from '../../../scripts/mulang/recording.ts';
import { analyseMulang } from '../../../src/hosts/mulang/analyse.ts';
import { inspectionNames } from '../../../src/rules/expectations/inspections/catalogue/index.ts';
import { EXERCISES, type Exercise } from './same-exercises.ts';

function answers(exercise: Exercise, language: 'JavaScript' | 'Php' | 'Ruby'): Promise<string[]> {
  const [first = ''] = exercise.names;
  const asked = { names: exercise.names.join(), bindings: first };
  const sample = { tag: 'CodeSample', language, content: exercise[language] } as const;
  return answersOf(analyseMulang, sample, questionsFor(inspectionNames().join(), asked));
}

describe.each(['Php', 'Ruby'] as const)('%s gets the answers that JavaScript gets', (language) => {
  it.each(EXERCISES)('for $title', async (exercise) => {
    const expected = await answers(exercise, 'JavaScript');
    const differences = differencesBetween(await answers(exercise, language), expected);

    expect(expected).toContain(`* Declares:${exercise.names[0]}`);
    expect(differences).toEqual(
      Object.values(exercise.differences?.[language] ?? {})
        .flat()
        .sort(),
    );
  });
});

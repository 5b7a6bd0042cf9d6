import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import {
  answersOf,
  differencesBetween,
  listIn,
  questionsFor,
  type Recording,
} from '../../../scripts/mulang/recording.ts';
import { analyseMulang } from '../../../src/index.ts';

const FOLDER = '__testfixtures__/mulang/languages';

describe.each(readdirSync(FOLDER))('%s', (file) => {
  const text = readFileSync(`${FOLDER}/${file}`, 'utf8');
  const { inspections, programs } = JSON.parse(text) as Recording;

  test.each(programs)("program %# gets Mulang's answers, but for those listed", async (program) => {
    const ours = await answersOf(analyseMulang, program.sample, questionsFor(inspections, program));
    expect(differencesBetween(ours, listIn(program.yes))).toEqual(listIn(program.differences));
  });
});

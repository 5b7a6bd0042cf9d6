import { chmodSync, cpSync, existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, test } from 'vitest';
import type { Files } from '../workspace.ts';
import { BIN, project } from './project.ts';

const EXAMPLES = join(import.meta.dirname, '../../examples');
const RIGHT = 'export const power = (base, n) => (n === 0 ? 1 : base * power(base, n - 1));\n';
const DOUBTFUL = "export { power } from 'some-package';\n";

/** Runs a platform's script in a folder that stands in for the platform's own. */
function autograde(script: string, exercise: string, files: Files) {
  const { root, path, read, run } = project({
    'bin/alacarte': `#!/bin/sh\nexec "${process.execPath}" "${BIN}" "$@"\n`,
    ...files,
  });
  chmodSync(path('bin/alacarte'), 0o755);
  cpSync(join(EXAMPLES, 'power'), path(exercise), { recursive: true, force: false });
  const PATH = [path('bin'), process.env.PATH].join(delimiter);
  const env = { PATH, AUTOGRADER_ROOT: root, GRADE_ROOT: root };
  const { status } = run(join(EXAMPLES, script), [], { env });
  const hasResults = existsSync(path('results/results.json'));
  const results: unknown = hasResults ? JSON.parse(read('results/results.json')) : undefined;
  return { status, results };
}

const gradescope = (files: Files) => autograde('gradescope/run_autograder', 'source', files);
const prairieLearn = (files: Files) => autograde('prairielearn/run.sh', 'tests', files);

test("Gradescope's script writes results, unless the config is wrong", () => {
  const right = gradescope({ 'submission/power.js': RIGHT });
  expect(right).toMatchObject({ status: 0, results: { extra_data: { status: 'graded' } } });
  expect(JSON.stringify(right.results)).not.toContain('"failed"');
  expect(gradescope({ 'submission/power.js': DOUBTFUL })).toMatchObject({
    status: 0,
    results: { extra_data: { status: 'needs-review' } },
  });
  expect(
    gradescope({ 'submission/power.js': RIGHT, 'source/alacarte.config.yaml': 'wrong: 1' }),
  ).toEqual({ status: 2, results: undefined });
});

test("PrairieLearn's script always writes results", () => {
  const ungradable = (words: string) => ({
    status: 0,
    results: { gradable: false, message: expect.stringContaining(words) as string },
  });
  expect(prairieLearn({ 'student/power.js': RIGHT })).toMatchObject({
    status: 0,
    results: { gradable: true, score: 1 },
  });
  expect(prairieLearn({ 'student/power.js': DOUBTFUL })).toMatchObject(ungradable('not final'));
  expect(prairieLearn({})).toMatchObject(ungradable('No code'));
  expect(prairieLearn({ 'tests/alacarte.config.yaml': 'wrong: 1' })).toMatchObject(
    ungradable('The grader failed'),
  );
});

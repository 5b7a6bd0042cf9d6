import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { createCourse } from '../../src/index.ts';

interface HandIn {
  name: string;
  kind: string;
  config: unknown;
  files: Record<string, string>;
  expected: 'valid' | 'invalid';
}

// The expected verdicts are model-labelled.
const handIns = JSON.parse(
  readFileSync('__testfixtures__/verdicts/hard-hand-ins.json', 'utf8'),
) as HandIn[];

test.each(handIns)('$kind: $name is $expected', ({ config, files, expected }) => {
  const course = createCourse(config);
  const texts = Object.entries(files).map(([path, text]) => ({ path, text }));
  expect(course.checkTogether(texts).status).toBe(expected);
  for (const { path, text } of texts)
    expect(course.check(text, { filename: path }).status).toBe(expected);
});

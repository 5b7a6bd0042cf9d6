import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readFragment } from '../../web/playground/link.ts';
import { BUILT } from '../end-to-end/project.ts';
import { breaches } from './breaches.ts';
import { answerOf, exportsOf, flagsOf, type Recording } from './observe.ts';

const RELEASES = join(import.meta.dirname, 'releases');

const lost = (promised: string[], actual: string[]) =>
  promised.filter((one) => !actual.includes(one));

describe.each(readdirSync(RELEASES))('the promises in %s', (name) => {
  const release = JSON.parse(readFileSync(join(RELEASES, name), 'utf8')) as Recording;

  test('every export is there', () => {
    expect(lost(release.exports, exportsOf(BUILT))).toEqual([]);
  });

  test('every flag is there', () => {
    expect(lost(release.flags, flagsOf(BUILT))).toEqual([]);
  });

  test.each(release.commands.map((command) => [command.args.join(' '), command] as const))(
    '%s answers as it did',
    (_, { args, input, ...promised }) => {
      const answer = answerOf(BUILT, release.files, { args, input });
      expect(breaches(promised, answer, args[0] ?? '')).toEqual([]);
    },
  );

  test.each(release.links)('playground link %# opens', async ({ fragment, work }) => {
    expect(await readFragment(fragment)).toMatchObject({ work });
  });
});

test.each([
  ['an added field', { a: 1 }, { a: 1, b: 2 }, 0],
  ['an added note', { notes: [{ code: 'a' }] }, { notes: [{ code: 'b' }, { code: 'a' }] }, 0],
  ['a lost note', { notes: [{ code: 'a' }] }, { notes: [{ code: 'b' }] }, 1],
  ['a lost field', { a: null }, {}, 1],
  ['a changed value', { a: [{ line: 1 }] }, { a: [{ line: 2 }] }, 1],
  ['an added violation', { violations: [] }, { violations: [{}] }, 1],
])('the comparison judges %s', (_, promised, actual, count) => {
  expect(breaches(promised, actual, 'check')).toHaveLength(count);
});

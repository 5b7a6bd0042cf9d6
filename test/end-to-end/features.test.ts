import { describe, expect, test } from 'vitest';
import { features, levels, type FeatureSet } from '../../src/features/index.ts';
import { rules } from '../../src/rules/index.ts';
import { BROKEN, NO_LOOP, SUM } from '../programs.ts';
import { project } from './project.ts';

const JSON_FORMAT = ['--format', 'json'];

describe('suggest', () => {
  test('its set passes check, and fails without any one feature', () => {
    const { alacarte } = project({ 'a.js': SUM, 'b.js': NO_LOOP });
    const { features: names, evidence } = alacarte([
      'suggest',
      '.',
      ...JSON_FORMAT,
    ]).json() as FeatureSet;
    const check = (allow: string[] = []) =>
      alacarte(['check', '.', '--allow', allow.join()]).status;
    expect(evidence.functions).toEqual({ path: 'a.js', line: 1, column: 1 });
    expect(check(names ?? [])).toBe(0);
    for (const name of names ?? []) expect(check(names?.filter((other) => other !== name))).toBe(1);
  });

  test('lists what is needed beyond --allow, each with a place', () => {
    const { alacarte } = project({ 'a.js': SUM });
    expect(alacarte(['suggest', '.']).stdout).toMatch(/^functions +a\.js:1:1$/m);
    const { stdout } = alacarte(['suggest', '.', '--allow', 'functions']);
    expect(stdout).toMatch(/^while-loops +a\.js:3:3$/m);
    expect(stdout).not.toMatch(/^functions /m);
  });

  test('exits 1 and says where when --from cannot cover the code', () => {
    const args = ['suggest', '-', '--from', 'constants', ...JSON_FORMAT];
    const { status, json } = project().alacarte(args, { input: '\nfunction f() {}' });
    expect(status).toBe(1);
    expect(json()).toMatchObject({ features: null, uncovered: [{ path: '<stdin>', line: 2 }] });
  });

  test('names a broken file and goes by the rest, together or one by one', () => {
    const { alacarte } = project({ 'a.js': BROKEN, 'b.js': 'function f() {}' });
    const broken = { path: 'a.js', status: 'error', error: { code: 'syntax-error', line: 2 } };
    const together = alacarte(['suggest', '.', ...JSON_FORMAT]);
    const apart = alacarte(['suggest', '.', '--per-file', ...JSON_FORMAT]);
    expect([together.status, apart.status]).toEqual([1, 1]);
    expect(together.json()).toMatchObject({ features: ['functions'], errors: [broken] });
    expect(apart.json()).toMatchObject({
      files: [broken, { path: 'b.js', features: ['functions'] }],
    });
    expect(alacarte(['suggest', 'a.js', ...JSON_FORMAT]).json()).toMatchObject({ features: null });
  });
});

describe('check', () => {
  test('shows a violation with its code on standard output, and the summary on standard error', () => {
    const { status, stdout, stderr } = project({ 'a.js': SUM }).alacarte([
      'check',
      '.',
      '--forbid',
      'loop',
    ]);
    expect(status).toBe(1);
    expect(stdout).toMatch(
      /^a\.js:3:3 .*\(loop\)\n> 3 \| {3}while \(n > 0\) \{\n {4}\| {3}\^{15}\n/,
    );
    expect(stderr).toBe('0 of 1 file passed. Found 1 violation.\n');
  });

  test('JSON has an entry for each file', () => {
    const { alacarte } = project({ 'a.js': SUM, 'b.js': NO_LOOP, 'c.js': BROKEN });
    const violation = { rule: 'loop', line: 3, column: 3, endLine: 6, endColumn: 4 };
    expect(alacarte(['check', '.', '--forbid', 'var,loop', ...JSON_FORMAT]).json()).toMatchObject({
      files: [
        { path: 'a.js', status: 'invalid', violations: [violation] },
        { path: 'b.js', status: 'valid', violations: [] },
        { path: 'c.js', status: 'error', error: { code: 'syntax-error', line: 2, column: 13 } },
      ],
    });
  });

  test('--require holds for each file', () => {
    const { alacarte } = project({ 'a.js': SUM, 'b.js': NO_LOOP });
    expect(alacarte(['check', '.', '--require', 'loop'])).toMatchObject({
      status: 1,
      stdout: 'b.js:1:1  This exercise asks you to use loops. (loop)\n',
    });
  });

  test('control characters in a file or its name are not printed', () => {
    const { alacarte } = project({ 'a\x1b[2J.js': 'var x = "\x1b[2J";' });
    const { stdout } = alacarte(['check', '.', '--forbid', 'var']);
    expect(stdout).toContain('var x');
    expect(stdout).not.toContain('\x1b');
  });
});

test('features lists every name, and explains one with its example', () => {
  const { alacarte } = project();
  const listed = alacarte(['features']).stdout.match(/(?<=^ {2})\S+/gm);
  expect(listed).toEqual(
    [...Object.values(features), ...Object.values(rules), ...Object.values(levels)].map(
      ({ name }) => name,
    ),
  );
  expect(alacarte(['features', 'loop']).stdout).toContain(rules.loop.example);
  expect(alacarte(['features', 'loop', ...JSON_FORMAT]).json()).toMatchObject({
    features: [],
    rules: [{ name: 'loop', example: rules.loop.example }],
  });
});

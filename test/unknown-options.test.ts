import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import * as library from '../src/index.ts';
import * as node from '../src/node.ts';
import loopsToRecursion from '../transforms/loops-to-recursion.ts';
import { SUM } from './programs.ts';

const { blacklist, createCourse, functionsIn, rewriteLoops, rules } = library;
const CONFIG = { forbid: ['loop'] };
const REQUEST = { sample: { tag: 'CodeSample', language: 'JavaScript', content: '' }, spec: {} };

let warnings: unknown[] = [];
beforeEach(() => {
  warnings = [];
  vi.spyOn(console, 'warn').mockImplementation((line) => warnings.push(line));
});
afterEach(() => vi.restoreAllMocks());

type Case = [name: string, option: string, call: (options: never) => unknown];

const misspelt = (option: string) => ({ [`${option.toUpperCase()}s`]: undefined }) as never;

test.each<Case>([
  ['rewriteLoops', 'stackSafe', (given) => rewriteLoops(SUM, given)],
  ['traceCall', 'assume', (given) => library.traceCall('', '1', given)],
  ['a blacklist', 'filename', (given) => blacklist([rules.loop]).check(SUM, given)],
  ['a whitelist', 'filename', (given) => library.whitelist([]).check(SUM, given)],
  ['a course', 'filename', (given) => createCourse(CONFIG).check(SUM, given)],
  ['a course on disk', 'filename', (given) => node.createCourse(CONFIG).check(SUM, given)],
  ['createCourse', 'folder', (given) => node.createCourse(CONFIG, given)],
  ['findInputs', 'ignore', (given) => node.findInputs([], given)],
  ['edlRule', 'needs', (given) => library.edlRule('uses if', given)],
  ['smellRule', 'jargon', (given) => library.smellRule('HasTooShortIdentifiers', given)],
  ['analyseMulang', 'readFile', (given) => library.analyseMulang(REQUEST as never, given)],
  [
    'verifyFunction',
    'filename',
    (given) => functionsIn(SUM).map((one) => library.verifyFunction(one, { async: false }, given)),
  ],
  ['a transform', 'unsafe', (given) => loopsToRecursion({ source: SUM }, {}, given)],
])('%s warns once, and names %s', async (_, option, call) => {
  await call({ [option]: undefined } as never);
  expect(warnings).toEqual([]);
  const options = misspelt(option);
  await call(options);
  await call(options);
  expect(warnings).toEqual([expect.stringContaining(`The nearest is "${option}".`)]);
});

test.each<Case>([
  ['minimalFeatureSet', 'allowed', (given) => library.minimalFeatureSet(SUM, given)],
  ['minimalFeaturesToResolve', 'from', (given) => library.minimalFeaturesToResolve([], given)],
  ['functionsIn', 'filename', (given) => functionsIn(SUM, given)],
  ['compareOutline', 'filename', (given) => library.compareOutline('if (_) {}', SUM, given)],
  ['patternRule', 'strict', (given) => library.patternRule('a', given)],
  ['findPattern', 'filename', (given) => library.findPattern(SUM, 'a', given)],
  ['replacePattern', 'exact', (given) => library.replacePattern(SUM, 'a', 'b', given)],
  ['defineRule', 'selector', (given) => library.defineRule(given)],
  ['defineFeature', 'weight', (given) => library.defineFeature(given)],
])('%s throws, and names %s', (_, option, call) => {
  expect(() => call(misspelt(option))).toThrow(`The nearest is "${option}".`);
});

import { expect, test } from 'vitest';
import { asConfigError, ConfigError } from '../src/course/config-error.ts';
import { createCourse, functionRule, patternRule, rewriteLoops } from '../src/index.ts';
import { ArgumentError } from '../src/syntax/argument-error.ts';

test('a wrong argument is a TypeError by class and by name', () => {
  const wrongSnippet = () => patternRule('(');
  expect(wrongSnippet).toThrow(ArgumentError);
  expect(wrongSnippet).toThrow(TypeError);
  expect(wrongSnippet).toThrow(expect.objectContaining({ name: 'TypeError' }));
  expect(() => asConfigError(wrongSnippet)).toThrow(ConfigError);
});

test("another TypeError is not reported as the config's mistake", () => {
  const bug = new TypeError('A bug.');
  const schema = {
    get name(): string {
      throw bug;
    },
  };
  const create = () => createCourse({ forbid: [{ function: schema }] });
  expect(create).toThrow(bug);
  expect(create).toThrow(TypeError);
});

test.each<[key: string, call: (given: never) => unknown]>([
  ['forbid', (forbid) => createCourse({ forbid })],
  ['kinds', (kinds) => rewriteLoops('', { kinds })],
  ['skip', (skip) => patternRule('a', { skip })],
  ['$or', ($or) => functionRule({ $or })],
])('the same mistake has the same words under %s', (key, call) => {
  expect(() => call(1 as never)).toThrow(`${key}: Expected a list, but found 1.`);
});

import { defineRule, type Rule } from '../rule.ts';
import type { PatternOptions } from './options.ts';
import { compilePattern } from './pattern.ts';
import { quoted } from './snippet.ts';

/**
 * A rule that finds a snippet. The names of variables are ignored, unless the options say otherwise.
 *
 * @throws {TypeError} if the snippet does not parse
 */
export function patternRule(snippet: string, options: PatternOptions = {}): Rule {
  const pattern = compilePattern(snippet, { ...options, names: options.names ?? 'ignore' });
  const description = `code like ${quoted(snippet)}`;
  return defineRule({
    name: 'pattern',
    description,
    find: (file) => pattern.findIn(file).map(({ start, end }) => ({ start, end })),
  });
}

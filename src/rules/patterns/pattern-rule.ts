import { defineRule, type Place, type Rule } from '../index.ts';
import type { SourceFile } from '../../syntax/parse.ts';
import { isImplicitReturn } from './normal-form.ts';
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
  const find = (file: SourceFile): Place[] =>
    pattern.findIn(file).map(({ start, end, nodes: [node] }) =>
      // `in` tells more exactly where a node of the tree belongs.
      node?.start === start && node.end === end && !isImplicitReturn(node) ? node : { start, end },
    );
  return defineRule({ name: 'pattern', description, find });
}

import type * as Yaml from 'yaml';
import { ConfigError } from './config-error.ts';

/** What comes along with pasted text, and makes the parser complain of something else. */
const PASTING_HINTS = [
  [/^\s*```/m, ' Remove the lines with ```, which belong to Markdown.'],
  [/^\s*\/[/*]/m, ' JSON and YAML have no // or /* comments.'],
  [/(?:^ *|:)\u00A0/m, ' It has no-break spaces: type ordinary ones instead.'],
] as const;

/**
 * JSON is read as YAML, which refuses a repeated key where `JSON.parse` would drop the first. The
 * caller brings the parser, so that the command loads it only when it needs it.
 *
 * @throws {ConfigError}
 */
export function parseConfigText(
  text: string,
  { parseDocument }: Pick<typeof Yaml, 'parseDocument'>,
): unknown {
  const document = parseDocument(text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n'), {
    merge: true,
  });
  const [problem] = [...document.errors, ...document.warnings];
  if (problem) {
    const hint = PASTING_HINTS.find(([sign]) => sign.test(text))?.[1] ?? '';
    throw new ConfigError(firstLine(problem) + hint);
  }
  try {
    return document.toJS() ?? {};
  } catch (error) {
    throw new ConfigError(`${firstLine(error)} A glob that starts with * needs quotes.`);
  }
}

export function firstLine(error: unknown): string {
  const [line = ''] = (error instanceof Error ? error.message : String(error)).split('\n');
  return `${line.replace(/[:.\s]+$/, '')}.`;
}

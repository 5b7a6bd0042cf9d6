import { parseDocument, stringify } from 'yaml';
import { parseConfigText } from '../../../src/course/config-text.ts';

const MAY_HOLD_SECRET = /\b(?:hidden|like)["']?\s*:/;

/** A pasted config as any link may carry it: without hidden tests, or the way to the reference. */
export function publicConfig(text: string): string {
  if (!MAY_HOLD_SECRET.test(text)) return text;
  try {
    const { tests = [], ...rest } = parseConfigText(text, { parseDocument }) as {
      tests?: { hidden?: unknown; like?: unknown }[];
    };
    const visible = tests.filter(({ hidden, like }) => !hidden && like === undefined);
    const written = stringify({ ...rest, tests: visible }, { aliasDuplicateObjects: false });
    // Under a misspelt key, a hidden test is still one.
    return /\bhidden: true\b/.test(written) ? '' : written;
  } catch {
    // There is no telling what is secret in a config that cannot be read.
    return '';
  }
}

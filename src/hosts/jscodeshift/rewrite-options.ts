import {
  ASSUMPTIONS,
  STYLES,
  type Assumption,
  type RewriteOptions,
  type RewriteStyle,
} from '../../rewrite/options.ts';
import { warnOfUnknownFlags } from './unknown-flags.ts';

/** jscodeshift hands over the flags that it does not know unchecked, and as they were spelt. */
export function rewriteOptionsFrom(flags: Record<string, unknown>): RewriteOptions {
  warnOfUnknownFlags(flags, ['style', 'stack-safe', 'stackSafe', 'unsafe', 'assume']);
  return {
    style: readStyle(flags.style),
    stackSafe: readSwitch('stack-safe', flags['stack-safe'] ?? flags.stackSafe),
    unsafe: readSwitch('unsafe', flags.unsafe),
    assume: [flags.assume ?? []].flat().flatMap(readAssumptions),
  };
}

function readStyle(value: unknown): RewriteStyle | undefined {
  const style = STYLES.find((known) => known === value);
  if (style || value === undefined) return style;
  throw new Error(`--style takes ${STYLES.join(' or ')}, not ${JSON.stringify(value)}.`);
}

function readSwitch(name: string, value: unknown = false): boolean {
  if (typeof value === 'boolean' || value === 0 || value === 1) return Boolean(value);
  // jscodeshift takes the word after an unknown flag as its value, even when it is a path.
  throw new Error(`--${name} was given ${JSON.stringify(value)}. Write --${name}=true.`);
}

function readAssumptions(value: unknown): Assumption[] {
  return String(value)
    .split(',')
    .map((name) => {
      const assumption = ASSUMPTIONS.find((known) => known === name.trim());
      if (!assumption) throw new Error(`--assume takes ${ASSUMPTIONS.join(', ')}, not "${name}".`);
      return assumption;
    });
}

import { unlike } from '../host.ts';
import { reasonToStop } from '../testing/budget.ts';
import { LoadError } from '../testing/loader.ts';
import { trusted } from '../testing/protect.ts';
import { describeError } from '../testing/runtime.ts';

export type Verdict = [kind: 'passed' | 'skipped' | 'failed' | 'stopped', text: string];

/** What a test throws to skip itself. */
export const SKIP: Error = Object.freeze(new Error('The test was skipped.'));

/** How Node words errors of its own. The sandbox's engine has other words. */
const NODES_WORDS =
  /Cannot (read|set) propert|Cannot (destructure|convert|mix|assign to read)|is not (iterable|a constructor|valid JSON)|\w is not a function|Invalid (array length|count value|time value)|Maximum call stack|Unexpected (token|end of JSON)|Reduce of empty|Assignment to constant|Division by zero/;

/** Names that the test asked a student's file for, and that it does not export. */
export const missingExports = new Set<string>();

export function verdictOn(error: unknown): Verdict {
  const stop = reasonToStop();
  if (stop) return ['stopped', stop];
  if (error === SKIP) return ['skipped', ''];
  const { name, message, isMistake } = describeError(error);
  return trusted(() => {
    if (error instanceof LoadError) return ['failed', message];
    const matcher = /^Invalid Chai property: (\w+)/.exec(message)?.[1];
    if (matcher) unlike('the matcher ' + matcher);
    if (/^(Assertion|JestExtend)Error$/.test(name)) {
      const { expected } = error as { expected?: unknown };
      const isText = typeof expected === 'string' || expected instanceof RegExp;
      const wanted = isText ? String(expected) : message;
      if (/error/i.test(message) && NODES_WORDS.test(wanted))
        unlike("Node's wording of a built-in error");
      return ['failed', message.replace(/ \/\/ Object\.is equality$/, '')];
    }
    const hint = isMistake ? [...missingExports].map((text) => ' ' + text).join('') : '';
    return [
      'failed',
      'It threw ' + (name ? name + ': ' : '') + message.replace(/\.?$/, '.') + hint,
    ];
  });
}

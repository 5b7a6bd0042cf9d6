import { comparable } from './comparable.ts';
import { evaluateCalls, type CallOutcome } from './evaluate-calls.ts';
import { recursionIn, type Recursion } from './recursion-in.ts';
import { lacking, shortened } from './run-in-sandbox.ts';
import type { CallTest, TestResult, Work } from './test-plan.ts';

const RECURSION_FAULTS: Record<Exclude<Recursion, 'recursed'>, string> = {
  none: 'should use recursion, but no function called itself.',
  idle: 'should use recursion, but its result does not depend on the recursive calls.',
  unknown: 'could not be watched for recursion.',
};

export async function runCallTest(test: CallTest, work: Work): Promise<TestResult> {
  const { call, input } = test;
  const result = (status: TestResult['status'], text: string): TestResult => ({
    status,
    message: `\`${call.trim()}\` ${text}`,
  });
  const [outcome] = await evaluateCalls(work, [call], { input });
  if (!outcome) throw new Error('A call has no outcome.');
  if (outcome.status === 'unjudged') return result('unjudged', outcome.message);
  if (outcome.hasTable && test.prints) return result('unjudged', lacking('console.table'));

  const fault = faultIn(outcome, test);
  if (fault !== undefined) {
    const { lack, error } = outcome.loading;
    if (lack) return result('unjudged', lacking(lack));
    return result('failed', error ? `${fault} Before that, ${shortened(error)}` : fault);
  }
  const recursion = test.recursive ? await recursionIn(work, call, outcome, { input }) : 'recursed';
  if (recursion === 'recursed') return { status: 'passed' };
  return result(recursion === 'unknown' ? 'unjudged' : 'failed', RECURSION_FAULTS[recursion]);
}

function faultIn(outcome: CallOutcome, { gives, prints, throws }: CallTest): string | undefined {
  if (outcome.status === 'threw') {
    const { name, message, isMistake } = outcome;
    const threw = `threw ${shortened([name, message].filter(Boolean).join(': ')).replace(/\.$/, '')}.`;
    if (throws === undefined)
      return gives ? `should give ${shortened(comparable(gives.value))}, but ${threw}` : threw;
    // A function that is missing must not earn the points for throwing.
    const isMissing =
      isMistake && (name === 'ReferenceError' ? throws !== name : message === 'not a function');
    const fits = throws === true || name === throws || message.includes(throws);
    if (isMissing || !fits)
      return `should throw ${wantedError(throws)}${isMissing ? ' of its own' : ''}, but ${threw}`;
  } else if (outcome.status !== 'returned') {
    return outcome.message;
  } else if (throws !== undefined) {
    return `should throw ${wantedError(throws)}, but gave ${shortened(outcome.value)}.`;
  } else if (gives && outcome.value !== comparable(gives.value)) {
    const hint = outcome.value === 'undefined' ? missingReturn(gives.value, outcome.prints) : '';
    return `should give ${shortened(comparable(gives.value))}, but gave ${shortened(outcome.value)}.${hint}`;
  }
  return (
    prints &&
    faultInPrints(
      outcome,
      prints.flatMap((line) => line.split('\n')),
    )
  );
}

function wantedError(throws: true | string): string {
  if (throws === true) return 'an error';
  return /^\w*Error$/.test(throws) ? throws : `an error that says ${JSON.stringify(throws)}`;
}

function missingReturn(wanted: unknown, prints: readonly string[]): string {
  const bare = (text: string): string => text.replace(/[\s'"]/g, '');
  return prints.some((line) => bare(line) === bare(comparable(wanted)))
    ? ' It printed the value: use `return` to give it back.'
    : ' Is a `return` missing?';
}

function faultInPrints(outcome: CallOutcome, wanted: readonly string[]): string | undefined {
  const { prints, transcript, isLayoutUnsure } = outcome;
  const plain = (lines: readonly string[]): string =>
    isLayoutUnsure
      ? lines.join('').replace(/\s/g, '')
      : lines.map((line) => `${line.trimEnd()}\n`).join('');
  if ([prints, transcript].some((lines) => plain(lines) === plain(wanted))) return undefined;

  const quoted = (line: string | undefined): string =>
    line === undefined ? 'nothing' : shortened(JSON.stringify(line));
  const differing = wanted.findIndex((line, index) => line.trimEnd() !== prints[index]?.trimEnd());
  const index = differing < 0 ? wanted.length : differing;
  const place = Math.max(wanted.length, prints.length) > 1 ? ` on line ${index + 1}` : '';
  const returnsIt =
    prints.length === 0 && outcome.status === 'returned' && outcome.value !== 'undefined';
  const hint = returnsIt ? ' It gave a value back: use `console.log` to print.' : '';
  return `should print ${quoted(wanted[index])}${place}, but printed ${quoted(prints[index])}.${hint}`;
}

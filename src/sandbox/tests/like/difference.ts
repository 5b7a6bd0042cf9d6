import type { CallOutcome } from '../evaluate-calls.ts';
import { shortened } from '../run-in-sandbox.ts';
import type { Exercise } from './cases.ts';

const NUMBER = /(-?\d+(?:\.\d+)?(?:e[-+]\d+)?)/;
/** Only a number with many digits has been rounded. `"1.5"` and `"1.50"` are different texts. */
const ROUNDED = /\.\d{9}|e-/;
const TOLERANCE = 1e-9;

/** How a student's outcome falls short of the reference's, in words that follow the call. */
export function differenceBetween(
  wanted: CallOutcome,
  got: CallOutcome,
  compares: Exercise['compares'],
): string | undefined {
  if ('stop' in got && got.stop === 'too-long')
    return 'takes too many steps for so small an input. It may be endless.';
  if (got.status !== 'returned' && got.status !== 'threw') return got.message;
  if (got.status === 'threw') {
    const isMisspelt = got.isMistake && got.name === 'ReferenceError';
    if (wanted.status === 'threw' && !isMisspelt) return undefined;
    const error = shortened([got.name, got.message].filter(Boolean).join(': ')).replace(/\.$/, '');
    const should =
      wanted.status === 'returned' && compares.value
        ? `should give ${shortened(wanted.value)}, but `
        : '';
    return `${should}threw ${error}.`;
  }
  if (wanted.status !== 'returned')
    return `should throw an error, but ${compares.value ? `gave ${shortened(got.value)}` : 'did not'}.`;

  if (compares.value && !isNearly(wanted.value, got.value)) {
    const hint = got.value === 'undefined' ? ' Is a `return` missing?' : '';
    return `should give ${shortened(wanted.value)}, but gave ${shortened(got.value)}.${hint}`;
  }
  if (compares.arguments && !isNearly(wanted.value, got.value)) {
    const [ours, theirs] = [wanted, got].map(({ value }) => shortened(value.slice(1, -1)));
    return `should leave its arguments as ${ours}, but left them as ${theirs}.`;
  }
  return compares.prints ? differenceInPrints(wanted, got) : undefined;
}

function differenceInPrints(wanted: CallOutcome, got: CallOutcome): string | undefined {
  const length = Math.max(wanted.prints.length, got.prints.length);
  const index = Array.from({ length }).findIndex((_, at) => {
    const [ours, theirs] = [wanted.prints[at], got.prints[at]];
    return (
      ours === undefined || theirs === undefined || !isNearly(ours.trimEnd(), theirs.trimEnd())
    );
  });
  if (index < 0) return undefined;
  const [ours, theirs] = [wanted, got].map(({ prints }) =>
    index < prints.length ? shortened(JSON.stringify(prints[index])) : 'nothing',
  );
  return `should print ${ours}${length > 1 ? ` on line ${index + 1}` : ''}, but printed ${theirs}.`;
}

/** Whether two texts are the same, but for the rounding of the numbers in them and the sign of 0. */
function isNearly(wanted: string, got: string): boolean {
  const [ours, theirs] = [wanted.split(NUMBER), got.split(NUMBER)];
  return (
    ours.length === theirs.length &&
    ours.every((part, index) => {
      const other = theirs[index] ?? '';
      if (part === other) return true;
      if (index % 2 === 0) return false;
      if (!ROUNDED.test(part) && !ROUNDED.test(other))
        return [part, other].every((text) => /^-?0$/.test(text));
      return (
        Math.abs(Number(part) - Number(other)) <= TOLERANCE * Math.max(1, Math.abs(Number(part)))
      );
    })
  );
}

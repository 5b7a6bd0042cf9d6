const CONSOLE_CALL = /^console\.(\w+) (.*)$/s;
const ONE_STRING = /^"(?:[^"\\]|\\.)*"$/s;
/** The guest records `info`, `debug` and `warn` as these, since Node prints them alike. */
const PLAIN_METHODS = ['log', 'error'];

/**
 * Objects and tables are recorded as data, not laid out as Node would. So two events that differ can
 * stand for one text: `console.log([1])`, `console.dir([1])` and `console.log('[ 1 ]')`.
 */
export function mayPrintAlike(first: string, second: string): boolean {
  const [, ourMethod, ours = ''] = CONSOLE_CALL.exec(first) ?? [];
  const [, theirMethod, theirs = ''] = CONSOLE_CALL.exec(second) ?? [];
  if (!ourMethod || !theirMethod) return false;
  if (ourMethod !== theirMethod) {
    return ![ourMethod, theirMethod].every((method) => PLAIN_METHODS.includes(method));
  }
  return (
    ONE_STRING.test(ours) !== ONE_STRING.test(theirs) && /[[{]/.test(ours) && /[[{]/.test(theirs)
  );
}

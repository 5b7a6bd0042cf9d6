/** Runs inside the sandbox. Calls that print the same lines on Node are recorded alike. */
export const GUEST_CONSOLE = String.raw`
const printer = (kind) => (...items) => {
  const [first] = items;
  if (items.length > 1 && typeof first === 'string' && /%[sdifjoOc%]/.test(first)) unlike('a % format of the console');
  let text = '';
  let data = '';
  // A lone number is not its digits: a terminal shows it in colour.
  let isText = items.length !== 1 || typeof first === 'string';
  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    const shown = show(item);
    const space = index > 0 ? ' ' : '';
    if (Object(item) === item) isText = false;
    text += space + (typeof item === 'string' ? item : shown);
    data += space + shown;
  }
  if (!isText) return record(kind, data);
  for (const line of text.split('\n')) record(kind, stringify(line));
};
console.log = console.info = console.debug = printer('console.log');
console.error = console.warn = printer('console.error');
intercept(console, 'assert', (assert, self, args) => (args[0] ? undefined : apply(assert, self, args)));
console.time = () => {};
globalThis.console = partial('console', console);
`;

/** Runs inside the sandbox. Calls that print the same lines on Node are recorded alike. */
export const GUEST_CONSOLE = String.raw`
const { toString: sourceText } = Function.prototype;
const printed = (value, seen) => show(value, seen, false, printedFunction);

// As in Node: [Function: f], [AsyncFunction (anonymous)] or [class B extends A] {count: 1}.
function printedFunction(value, seen) {
  const source = apply(sourceText, value, []);
  const isClass = /^class\b(?!\s*\()/.test(source);
  const { name } = value;
  // The sandbox's stand-ins, such as console.log, lack the names that Node's functions have.
  if (!name && !isClass && !source.includes('__alacarte')) unlike('the name of a function that it did not define');
  const parent = getPrototypeOf(value);
  const label = isClass
    ? '[class ' + String(name || '(anonymous)') + (parent?.name ? ' extends ' + String(parent.name) : '') + ']'
    : '[' + (parent?.[Symbol.toStringTag] ?? 'Function') + (name ? ': ' + String(name) : ' (anonymous)') + ']';
  const fields = {};
  for (const key of ownKeys(value)) {
    const descriptor = getOwnPropertyDescriptor(value, key);
    if (descriptor.enumerable) defineProperty(fields, key, descriptor);
  }
  if (ownKeys(fields).length === 0 || seen.has(value)) return label;
  seen.set(value, seen.size + 1);
  return label + ' ' + printed(fields, seen);
}

for (const name of ['table', 'dir', 'assert', 'group', 'trace']) {
  console[name] = (...items) => record('console.' + name, items.map((item) => printed(item)).join(' '));
}

const printer = (kind) => (...items) => {
  const [first] = items;
  if (items.length > 1 && typeof first === 'string' && /%[sdifjoOc%]/.test(first)) unlike('a % format of the console');
  let text = '';
  let data = '';
  // A lone number is not its digits: a terminal shows it in colour.
  let isText = items.length !== 1 || typeof first === 'string';
  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    const shown = printed(item);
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

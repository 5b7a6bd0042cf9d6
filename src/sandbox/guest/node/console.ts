// Calls that print the same lines on Node are recorded alike.
import { GUEST } from '../../guest.ts';
import {
  apply,
  defineProperty,
  getOwnPropertyDescriptor,
  getPrototypeOf,
  globals,
  ownKeys,
  sourceText,
  stringify,
  type Method,
} from '../built-ins.ts';
import { isObject, toText } from '../coercions.ts';
import { unlike } from '../host.ts';
import { intercept } from '../intercept.ts';
import { record } from '../observations.ts';
import { show, tagOf, type Seen } from '../show.ts';
import { consoleMethods } from '../world.ts';
import { partial } from './traps.ts';

const printed = (value: unknown, seen?: Seen): string => show(value, seen, false, printedFunction);
const nameOf = (value: unknown): unknown => (value as { name?: unknown } | null)?.name;

/** As in Node: `[Function: f]`, `[AsyncFunction (anonymous)]` or `[class B extends A] {count: 1}`. */
function printedFunction(value: Method, seen: Seen): string {
  const source = apply(sourceText, value, []);
  const isClass = /^class\b(?!\s*\()/.test(source);
  const name = nameOf(value) as string | symbol | undefined;
  // The sandbox's stand-ins, such as console.log, lack the names that Node's functions have.
  if (!name && !isClass && !source.includes(GUEST))
    unlike('the name of a function that it did not define');
  const parent = getPrototypeOf(value);
  const label = isClass
    ? '[class ' +
      String(name || '(anonymous)') +
      (nameOf(parent) ? ' extends ' + String(nameOf(parent)) : '') +
      ']'
    : toText(tagOf(parent) ?? 'Function', '[') +
      (name ? ': ' + String(name) : ' (anonymous)') +
      ']';
  const fields = {};
  for (const key of ownKeys(value)) {
    const descriptor = getOwnPropertyDescriptor(value, key);
    if (descriptor?.enumerable) defineProperty(fields, key, descriptor);
  }
  if (ownKeys(fields).length === 0 || seen.has(value)) return label;
  seen.set(value, seen.size + 1);
  return label + ' ' + printed(fields, seen);
}

for (const name of ['table', 'dir', 'assert', 'group', 'trace']) {
  consoleMethods[name] = (...items) =>
    record('console.' + name, items.map((item) => printed(item)).join(' '));
}

const printer =
  (kind: string): Method =>
  (...items) => {
    const [first] = items;
    if (items.length > 1 && typeof first === 'string' && /%[sdifjoOc%]/.test(first))
      unlike('a % format of the console');
    let text = '';
    let data = '';
    // A lone number is not its digits: a terminal shows it in colour.
    let isText = items.length !== 1 || typeof first === 'string';
    for (let index = 0; index < items.length; index++) {
      const item = items[index];
      const shown = printed(item);
      const space = index > 0 ? ' ' : '';
      if (isObject(item)) isText = false;
      text += space + (typeof item === 'string' ? item : shown);
      data += space + shown;
    }
    if (isText) for (const line of text.split('\n')) record(kind, stringify(line));
    else record(kind, data);
  };
consoleMethods.log = consoleMethods.info = consoleMethods.debug = printer('console.log');
consoleMethods.error = consoleMethods.warn = printer('console.error');
intercept(consoleMethods, 'assert', (assert, self, args) =>
  args[0] ? undefined : apply(assert, self, args),
);
consoleMethods.time = () => {};
globals.console = partial('console', consoleMethods);

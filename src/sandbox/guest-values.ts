/**
 * Runs inside the sandbox. Defines `show`, which gives two values the same text only if a program
 * could not tell them apart by their data, and the facts about errors that it needs.
 */
export const GUEST_VALUES = String.raw`
const { stringify } = JSON;
const { getOwnPropertyDescriptor, getPrototypeOf, is } = Object;
const { ownKeys, apply, construct } = Reflect;
const { Map, Set, WeakSet, Date, RegExp, Promise, Error, String, InternalError } = globalThis;
const { isArray } = Array;
const ITERATOR_ITEMS = 50;
let limit;

// The engine's own messages quote the source, so only errors that the program made keep theirs.
const made = new WeakSet();
const ENGINE_ERRORS = ['TypeError', 'ReferenceError', 'RangeError', 'SyntaxError', 'URIError'].map((name) => {
  const type = globalThis[name];
  const mark = (error) => (made.add(error), error);
  globalThis[name] = type.prototype.constructor = new Proxy(type, {
    apply: (target, self, args) => mark(apply(target, self, args)),
    construct: (target, args, child) => mark(construct(target, args, child)),
  });
  return type.prototype;
});

function isEngineError(error) {
  if (error instanceof InternalError) limit ??= /stack/.test(error.message) ? 'stack' : 'memory';
  return error instanceof Error && !made.has(error) && ENGINE_ERRORS.includes(getPrototypeOf(error));
}

// Showing an iterator uses it up, unless it only peeks.
function show(value, seen = new Map(), peeks = false, showFunction = () => '[Function]') {
  if (typeof value === 'string') return stringify(value);
  if (typeof value === 'bigint') return value + 'n';
  if (typeof value === 'function') return showFunction(value, seen);
  if (typeof value !== 'object' || value === null) return is(value, -0) ? '-0' : String(value);
  if (value === globalThis) return 'globalThis';
  if (seen.has(value)) return '[same as object ' + seen.get(value) + ']';
  seen.set(value, seen.size + 1);

  const inner = (item) => show(item, seen, peeks, showFunction);
  const type = getPrototypeOf(value);
  const name = type === null ? '[no prototype]' : String(type.constructor?.name ?? '');
  const parts = [];
  let keys = ownKeys(value);
  const field = (key) => {
    const { value: held, get, set } = getOwnPropertyDescriptor(value, key);
    return get || set ? '[accessor]' : inner(held);
  };

  if (isArray(value)) {
    let next = 0;
    const holesUpTo = (index) => index > next && parts.push('<' + (index - next) + ' empty>');
    keys = keys.filter((key) => {
      if (typeof key !== 'string' || String(key >>> 0) !== key) return key !== 'length';
      holesUpTo(+key);
      parts.push(field(key));
      next = +key + 1;
    });
    holesUpTo(value.length);
  } else if (value instanceof Error) {
    if (isEngineError(value)) return name;
    parts.push(inner(value.message));
    keys = keys.filter((key) => !/^(stack|message|fileName|(line|column)Number)$/.test(String(key)));
  } else if (value instanceof Map) {
    value.forEach((item, key) => parts.push(inner(key) + ' => ' + inner(item)));
  } else if (value instanceof Set) {
    value.forEach((item) => parts.push(inner(item)));
  } else if (value instanceof RegExp) {
    parts.push(String(value));
  } else if (value instanceof ArrayBuffer || value instanceof DataView) {
    parts.push(new Uint8Array(value.buffer ?? value).join());
  } else if ([Date, Number, String, Boolean, BigInt].some((box) => value instanceof box)) {
    parts.push(inner(value.valueOf()));
  } else if (!peeks && value instanceof Promise) {
    const label = 'promise ' + seen.size;
    value.then((item) => record(label + ' gives', show(item)), (error) => record(label + ' rejects', show(error)));
  } else if (!peeks && / Iterator$|^Generator$/.test(String(value[Symbol.toStringTag]))) {
    try {
      for (let count = 0, step = {}; count < ITERATOR_ITEMS && !step.done; count++) {
        step = value.next();
        parts.push((step.done ? 'return ' : '') + inner(step.value));
      }
    } catch (error) {
      if (isEngineError(error)) reached = [];
      parts.push('throw ' + inner(error));
    }
  }
  for (const key of keys) {
    parts.push((typeof key === 'string' && !/^\w+$/.test(key) ? stringify(key) : String(key)) + ': ' + field(key));
  }
  const prefix = name === 'Object' || name === 'Array' || name === '' ? '' : name + ' ';
  return prefix + (isArray(value) ? '[' + parts.join(', ') + ']' : '{' + parts.join(', ') + '}');
}
`;

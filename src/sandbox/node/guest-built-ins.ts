import { NEWER_REGEXP_SYNTAX, NEWER_REGEXP } from './regexp-syntax.ts';

/** Runs inside the sandbox. The smaller differences: locales, functions, patterns and timers. */
export const GUEST_BUILT_INS = String.raw`
globalThis.global = globalThis;
globalThis.performance = partial('performance', performance);
defineProperty(globalThis, Symbol.toStringTag, { value: 'global', configurable: true });

// Even on Node, these depend on the settings of the machine.
for (const [type, names] of [
  [String, ['localeCompare', 'toLocaleLowerCase', 'toLocaleUpperCase']],
  [Number, ['toLocaleString']],
  [Date, ['toLocaleString', 'toLocaleDateString', 'toLocaleTimeString']],
]) {
  for (const name of names) intercept(type.prototype, name, (method, self, args) => (unlike(name), apply(method, self, args)));
}

for (const key of ['arguments', 'caller']) trap(Function.prototype, key, "a function's " + key);
intercept(Function.prototype, 'toString', (toString, self) => {
  const text = apply(toString, self, []);
  // A generated argument is the only kind of function whose text is unchanged.
  if (/__alacarte|native code|^class/.test(text)) unlike('the source text of a function');
  return text;
});

interceptConstructor('RegExp', (pattern) => {
  if (${String(NEWER_REGEXP_SYNTAX)}.test(pattern.source)) unlike('${NEWER_REGEXP}');
  return pattern;
});

class Timeout {
  #id;
  constructor(id) { this.#id = id; }
  [Symbol.toPrimitive]() { return this.#id; }
}
lacks(Timeout.prototype, "a timer's ", ['ref', 'unref', 'hasRef', 'refresh', 'close']);
for (const name of ['setTimeout', 'setInterval']) {
  intercept(globalThis, name, (set, self, args) => {
    if (typeof args[0] !== 'function') unlike(name + ' without a function');
    return new Timeout(apply(set, self, args));
  });
}
globalThis.clearTimeout = globalThis.clearInterval = (timer) => void timers.delete(+timer);
globalThis.queueMicrotask = (callback) => {
  if (typeof callback !== 'function') unlike('queueMicrotask without a function');
  Promise.resolve().then(() => void callback()).catch((error) => threw('a microtask', error));
};
`;

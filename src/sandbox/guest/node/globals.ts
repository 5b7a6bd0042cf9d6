// The smaller differences: the global object, locales, functions and patterns.
import { NEWER_REGEXP, NEWER_REGEXP_SYNTAX } from '../../node/regexp-syntax.ts';
import { apply, defineProperty, globals } from '../built-ins.ts';
import { unlike } from '../host.ts';
import { intercept, interceptConstructor } from '../intercept.ts';
import { partial, trap } from './traps.ts';

globals.global = globalThis;
globals.performance = partial('performance', performance);
defineProperty(globalThis, Symbol.toStringTag, { value: 'global', configurable: true });

// Even on Node, these depend on the settings of the machine.
for (const [type, names] of [
  [String, ['localeCompare', 'toLocaleLowerCase', 'toLocaleUpperCase']],
  [Number, ['toLocaleString']],
  [Date, ['toLocaleString', 'toLocaleDateString', 'toLocaleTimeString']],
] as const) {
  for (const name of names) {
    intercept(
      type.prototype,
      name,
      (method, self, args) => (unlike(name), apply(method, self, args)),
    );
  }
}

for (const key of ['arguments', 'caller']) trap(Function.prototype, key, "a function's " + key);
intercept(Function.prototype, 'toString', (toString, self) => {
  const text = apply(toString, self, []) as string;
  // A generated argument is the only kind of function whose text is unchanged.
  if (/__alacarte|native code|^class/.test(text)) unlike('the source text of a function');
  return text;
});

interceptConstructor('RegExp', (pattern) => {
  if (NEWER_REGEXP_SYNTAX.test((pattern as RegExp).source)) unlike(NEWER_REGEXP);
});

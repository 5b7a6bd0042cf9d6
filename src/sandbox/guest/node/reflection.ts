// The engines give functions, errors and built-ins other hidden properties, or the same ones in
// another order.
import { apply, getOwnPropertyDescriptor, getPrototypeOf, ownKeys } from '../built-ins.ts';
import { isObject } from '../coercions.ts';
import { unlike } from '../host.ts';
import { intercept } from '../intercept.ts';
import { stackHolders } from './errors.ts';
import { Timeout } from './timers.ts';

let builtIns: Set<unknown> | undefined;

/** Few programs ask, so the set is not made in advance. A program's own globals are enumerable. */
function findBuiltIns(): Set<unknown> {
  const found = new Set<unknown>([globalThis, Timeout.prototype]);
  for (const name of ownKeys(globalThis)) {
    const { value, enumerable } = getOwnPropertyDescriptor(globalThis, name) ?? {};
    if (!enumerable && isObject(value)) found.add(value).add(value.prototype);
  }
  const generators = [function* () {}, async function* () {}];
  const iterators = [
    [].keys(),
    new Map().keys(),
    new Set().keys(),
    ''[Symbol.iterator](),
    ''.matchAll(/(?:)/g),
  ];
  const heirs: unknown[] = [
    new Int8Array(),
    async () => {},
    ...iterators,
    ...generators,
    ...generators.map((make) => make()),
  ];
  for (let heir of heirs) while ((heir = getPrototypeOf(heir))) found.add(heir);
  return found;
}

function kindWithHiddenKeys(object: unknown): string | undefined {
  if (typeof object === 'function') return 'a function';
  if (!isObject(object)) return undefined;
  if (stackHolders.has(object)) return 'an error';
  return (builtIns ??= findBuiltIns()).has(object) ? 'a built-in' : undefined;
}

for (const [owner, name] of [
  [Object, 'getOwnPropertyNames'],
  [Object, 'getOwnPropertyDescriptors'],
  [Reflect, 'ownKeys'],
] as const) {
  intercept(owner, name, (list, self, args) => {
    const kind = kindWithHiddenKeys(args[0]);
    if (kind) unlike('the list of properties of ' + kind);
    return apply(list, self, args);
  });
}

/** On Node, a sloppy function has these two as its own. */
function noteOwnKey(object: unknown, key: unknown): void {
  if (typeof object === 'function' && (key === 'arguments' || key === 'caller'))
    unlike("a function's " + key);
}
intercept(Object.prototype, 'hasOwnProperty', (has, self, args) => {
  noteOwnKey(self, args[0]);
  return apply(has, self, args);
});
intercept(Object, 'hasOwn', (has, self, args) => {
  noteOwnKey(args[0], args[1]);
  return apply(has, self, args);
});
for (const owner of [Object, Reflect]) {
  intercept(owner, 'getOwnPropertyDescriptor', (describe, self, args) => {
    noteOwnKey(args[0], args[1]);
    const descriptor = apply(describe, self, args) as { get?: unknown } | undefined;
    if (descriptor?.get && stackHolders.has(args[0] as object))
      unlike('the descriptor of a property of an error');
    return descriptor;
  });
}

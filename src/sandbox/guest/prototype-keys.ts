// A rewritten `for…in` lists the keys of an object's prototypes. The usual ones have Node's keys
// here, so only their order has to be asked for.
import { apply, hasOwn, ownKeys } from './built-ins.ts';
import { askHost } from './host.ts';
import { intercept } from './intercept.ts';

const { parse } = JSON;
const PROTOTYPES = {
  Object: Object.prototype,
  Array: Array.prototype as object,
  String: String.prototype as object,
};

intercept(Reflect, 'ownKeys', (list, self, args) => {
  for (const type in PROTOTYPES) {
    const prototype = PROTOTYPES[type as keyof typeof PROTOTYPES];
    const keys = hasOwn(PROTOTYPES, type) && args[0] === prototype && keysOnNode(type, prototype);
    if (keys) return keys;
  }
  return apply(list, self, args);
});

/** Nothing if the program has added or deleted a name. Symbols come last in both engines. */
function keysOnNode(type: string, prototype: object): PropertyKey[] | undefined {
  const names = parse(askHost?.('prototype-keys', type) ?? '[]') as string[];
  const keys = ownKeys(prototype);
  if (typeof keys[names.length] === 'string') return undefined;
  for (let index = 0; index < names.length; index++) {
    const name = names[index] as string;
    if (!hasOwn(prototype, name)) return undefined;
    keys[index] = name;
  }
  return keys;
}

import { defineProperty, getOwnPropertyDescriptor, ownKeys } from '../built-ins.ts';
import { unlike } from '../host.ts';

/** The property exists, as on Node, and a program may set it. Only reading it is unlike Node. */
export function trap(owner: object, key: string, what: string): void {
  defineProperty(owner, key, {
    configurable: true,
    get() {
      unlike(what);
      throw new Error(what);
    },
    set(value: unknown) {
      defineProperty(this, key, { value, writable: true, configurable: true });
    },
  });
}

export function lacks(owner: object, prefix: string, keys: string[]): void {
  for (const key of keys) if (!getOwnPropertyDescriptor(owner, key)) trap(owner, key, prefix + key);
}

/** For an object that has more members on Node than here. */
export function partial(name: string, object: object): object {
  return new Proxy(object as Record<PropertyKey, unknown>, {
    get(target, key) {
      if (typeof key === 'string' && !(key in target)) unlike(name + '.' + key);
      return target[key];
    },
    has: (target, key) => key in target || (unlike(name + '.' + String(key)), false),
    ownKeys: (target) => (unlike('the list of members of ' + name), ownKeys(target)),
  });
}

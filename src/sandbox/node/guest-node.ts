import { GUEST_BUILT_INS } from './guest-built-ins.ts';
import { GUEST_CALENDAR } from './guest-calendar.ts';
import { GUEST_CLONE } from './guest-clone.ts';
import { GUEST_CONSOLE } from './guest-console.ts';
import { GUEST_ERRORS } from './guest-errors.ts';
import { GUEST_NUMBERS } from './guest-numbers.ts';
import { GUEST_REFLECTION } from './guest-reflection.ts';
import { GUEST_SORT } from './guest-sort.ts';

/**
 * Runs inside the sandbox. Whatever QuickJS does otherwise than Node is either made to match, or
 * calls `unlike`, after which the run proves nothing.
 */
export const GUEST_NODE = String.raw`
const { defineProperty } = Object;

// The property exists, as on Node, and a program may set it. Only reading it is unlike Node.
function trap(owner, key, what) {
  defineProperty(owner, key, {
    configurable: true,
    get() {
      unlike(what);
      throw new Error(what);
    },
    set(value) {
      defineProperty(this, key, { value, writable: true, configurable: true });
    },
  });
}

function lacks(owner, prefix, keys) {
  for (const key of keys) if (!getOwnPropertyDescriptor(owner, key)) trap(owner, key, prefix + key);
}

// For an object that has more members on Node than here.
const partial = (name, object) => new Proxy(object, {
  get(target, key) {
    if (typeof key === 'string' && !(key in target)) unlike(name + '.' + key);
    return target[key];
  },
  has: (target, key) => key in target || unlike(name + '.' + String(key)),
  ownKeys: (target) => (unlike('the list of members of ' + name), ownKeys(target)),
});

// A proxy keeps the name and the length of a built-in.
const intercept = (owner, key, call) => void (owner[key] = new Proxy(owner[key], { apply: call }));

function interceptConstructor(name, make) {
  const type = globalThis[name];
  globalThis[name] = type.prototype.constructor = new Proxy(type, {
    apply: (target, self, args) => make(apply(target, self, args)),
    construct: (target, args, child) => make(construct(target, args, child)),
  });
}
${GUEST_ERRORS}
${GUEST_NUMBERS}
${GUEST_SORT}
${GUEST_CONSOLE}
${GUEST_CLONE}
${GUEST_BUILT_INS}
${GUEST_REFLECTION}
${GUEST_CALENDAR}
`;

import { apply, globals } from '../built-ins.ts';
import { toNumber } from '../coercions.ts';
import { unlike } from '../host.ts';
import { intercept } from '../intercept.ts';
import { timers } from '../timers.ts';
import { threw } from './errors.ts';
import { lacks } from './traps.ts';

/** On Node, a timer is an object. */
export class Timeout {
  #id: unknown;
  constructor(id: unknown) {
    this.#id = id;
  }
  [Symbol.toPrimitive](): unknown {
    return this.#id;
  }
}
lacks(Timeout.prototype, "a timer's ", ['ref', 'unref', 'hasRef', 'refresh', 'close']);

for (const name of ['setTimeout', 'setInterval']) {
  intercept(globalThis, name, (set, self, args) => {
    if (typeof args[0] !== 'function') unlike(name + ' without a function');
    return new Timeout(apply(set, self, args));
  });
}
globals.clearTimeout = globals.clearInterval = (timer: unknown) =>
  void timers.delete(toNumber(timer));
globals.queueMicrotask = (callback: () => unknown) => {
  if (typeof callback !== 'function') unlike('queueMicrotask without a function');
  Promise.resolve()
    .then(() => void callback())
    .catch((error: unknown) => threw('a microtask', error));
};

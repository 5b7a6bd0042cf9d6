// What the runtimes for calls and for test files share.
import '../world.ts';
import '../node/clone.ts';
import '../node/sort.ts';
import type { CallsRequest, SuiteRequest } from '../../tests/protocol.ts';
import { apply, globals, stringify, type Method } from '../built-ins.ts';
import { toNumber } from '../coercions.ts';
import { isEngineError } from '../engine-errors.ts';
import { askHost, publish, unlike } from '../host.ts';
import { intercept } from '../intercept.ts';
import { power } from '../node/numbers.ts';
import { lacks } from '../node/traps.ts';
import { caught } from './budget.ts';
import { poll } from './event-loop.ts';
import { inspect } from './inspect.ts';
import { protectBuiltIns, trusted } from './protect.ts';
import { keepSecret } from './source-text.ts';

/** Those of browsers and of other test frameworks. */
const FOREIGN_GLOBAL =
  /^'?(document|window|localStorage|sessionStorage|location|XMLHttpRequest|HTML\w*Element|requestAnimationFrame|React|\$|jQuery|jasmine|spyOn|context|expectTypeOf)'? is not defined/;

/** A program can reach these members, and none of them can change a result. */
export function serve(main: (request: CallsRequest & SuiteRequest) => Promise<void>): void {
  let state: 'open' | 'protected' | 'started' = 'open';
  let crash: { error: unknown } | undefined;
  publish({
    lacks(...args: Parameters<typeof lacks>) {
      if (state === 'open') lacks(...args);
    },
    protect() {
      if (state !== 'open') return;
      state = 'protected';
      protectBuiltIns();
    },
    start(request: CallsRequest & SuiteRequest) {
      if (state === 'started') return;
      state = 'started';
      keepSecret(request.secret);
      main(request).catch((error: unknown) => (crash = { error }));
    },
    poll() {
      if (crash) throw crash.error;
      return poll();
    },
    power,
    caught,
  });
}

export function report(topic: string, ...details: string[]): void {
  askHost?.('report', topic, ...details);
}

export interface ErrorText {
  name: string;
  message: string;
  isMistake: boolean;
}

export function describeError(error: unknown): ErrorText {
  try {
    return trusted(() => {
      if (!(error instanceof Error))
        return {
          name: '',
          message: typeof error === 'string' ? error : inspect(error),
          isMistake: false,
        };
      const [name = '', message = '', type = ''] = [
        error.name,
        error.message,
        error.constructor.name,
      ].map(String);
      const isMistake = isEngineError(error);
      const missing = isMistake && FOREIGN_GLOBAL.exec(message)?.[1];
      if (missing) unlike('the global ' + missing);
      // `class Empty extends Error {}` is known by its class.
      return { name: name === 'Error' ? type : name, message, isMistake };
    });
  } catch {
    return { name: '', message: 'an error that cannot be shown', isMistake: false };
  }
}

// Whole powers are exact, and need not wait for the host.
intercept(Math, 'pow', (_pow, _self, args) => power(toNumber(args[0]), toNumber(args[1])));

globals.global = globalThis;
Error.captureStackTrace = () => undefined;

// `(a, b) => a > b` is no comparator, and what a long sort makes of it depends on the engine.
intercept(Array.prototype, 'sort', (sort, list, args) => {
  const compare = args[0];
  if (typeof compare !== 'function' || (list as unknown[]).length < 64)
    return apply(sort, list, args);
  const checked = (a: unknown, b: unknown): unknown => {
    const order = (compare as Method)(a, b);
    if (order === true) unlike("Node's order for a comparator that gives booleans");
    return order;
  };
  return apply(sort, list, [checked]);
});

function inLocale(method: string, operands: unknown[]): string {
  const result =
    askHost?.(
      'locale',
      method,
      trusted(() => stringify(operands)),
    ) ?? '';
  if (result === '') unlike(method + ' with these options');
  return result;
}
intercept(String.prototype, 'localeCompare', (_compare, text, [other, ...options]) =>
  Number(inLocale('localeCompare', [String(text), String(other), ...options])),
);
intercept(Number.prototype, 'toLocaleString', (_write, number, args) =>
  inLocale('toLocaleString', [String(number), ...args]),
);
for (const name of ['toLocaleString', 'toLocaleDateString', 'toLocaleTimeString']) {
  intercept(
    Date.prototype,
    name,
    (method, self, args) => (unlike("a date's " + name), apply(method, self, args)),
  );
}

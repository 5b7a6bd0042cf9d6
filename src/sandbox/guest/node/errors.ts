// Each engine words its errors and stacks in its own way, and QuickJS does not tell of a rejection
// that nothing handles.
import { DROPPED_REJECTION } from '../../guest.ts';
import {
  apply,
  getOwnPropertyDescriptor,
  globals,
  promiseThen,
  type Method,
} from '../built-ins.ts';
import { toText } from '../coercions.ts';
import { ENGINE_ERRORS, isEngineError } from '../engine-errors.ts';
import { unlike } from '../host.ts';
import { intercept, interceptConstructor } from '../intercept.ts';
import { record, run } from '../observations.ts';
import { show } from '../show.ts';
import { trap } from './traps.ts';

const engineMessages = new WeakMap<object, string>();
export const stackHolders = new WeakSet();

function hideStack(error: object): void {
  stackHolders.add(error);
  trap(error, 'stack', 'the stack of an error');
}

for (const name of ['Error', ...ENGINE_ERRORS, 'EvalError', 'AggregateError']) {
  interceptConstructor(name, hideStack);
  if (name !== 'Error') Object.setPrototypeOf(globals[name], globalThis.Error);
}
Error.captureStackTrace = (object) => hideStack(object);

intercept(Promise.prototype, 'then', (then, promise, args) => {
  const onRejected = args[1];
  return apply(then, promise, [
    args[0],
    typeof onRejected === 'function'
      ? (error: unknown) => (onRejected as Method)(caught(error))
      : undefined,
  ]);
});

/** Sees every error before the program does. */
export function caught(thrown: unknown): unknown {
  const isFromPromiseAny =
    thrown instanceof AggregateError && !getOwnPropertyDescriptor(thrown, 'message');
  const error = thrown as Error;
  if (!(isEngineError(error) || isFromPromiseAny) || engineMessages.has(error)) return error;
  const { message } = error;
  engineMessages.set(error, message);
  if (/too (large|long|many)/.test(message)) unlike('more than QuickJS allows (' + message + ')');
  trap(error, 'message', 'the message of a built-in ' + error.name);
  hideStack(error);
  return error;
}

/** Sees every error that the program lets out. */
export function threw(label: string, thrown: unknown): void {
  const error = caught(thrown) as Error;
  if (isEngineError(error)) {
    // Code that the engine stopped half way, say for a wrong type, does not count as having run.
    run.reached = [];
    run.crash ??= error.name + ': ' + toText(engineMessages.get(error));
  }
  record(label + ' throws', show(error));
}

/** Sees the value that a statement throws away. */
export function dropped(value: unknown): void {
  if (!(value instanceof Promise)) return;
  void apply(promiseThen, value, [
    undefined,
    (error: unknown) => record(DROPPED_REJECTION, show(error)),
  ]);
}

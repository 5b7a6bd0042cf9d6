/** Starts the event for a rejected promise that a statement threw away. */
export const DROPPED_REJECTION = 'a dropped promise rejects';

/**
 * Runs inside the sandbox. Defines `caught` and `dropped`. Each engine words its errors and stacks in
 * its own way, and QuickJS does not tell of a rejection that nothing handles.
 */
export const GUEST_ERRORS = String.raw`
const engineMessages = new WeakMap();
const stackHolders = new WeakSet();
const hideStack = (error) => (stackHolders.add(error), trap(error, 'stack', 'the stack of an error'), error);

for (const name of ['Error', 'TypeError', 'ReferenceError', 'RangeError', 'SyntaxError', 'URIError', 'EvalError', 'AggregateError']) {
  interceptConstructor(name, hideStack);
  if (name !== 'Error') Object.setPrototypeOf(globalThis[name], globalThis.Error);
}
Error.captureStackTrace = (object) => void hideStack(object);

// Sees every error before the program does.
function caught(error) {
  const isFromPromiseAny = error instanceof AggregateError && !getOwnPropertyDescriptor(error, 'message');
  if (!(isEngineError(error) || isFromPromiseAny) || engineMessages.has(error)) return error;
  const { message } = error;
  engineMessages.set(error, message);
  if (/too (large|long|many)/.test(message)) unlike('more than QuickJS allows (' + message + ')');
  trap(error, 'message', 'the message of a built-in ' + error.name);
  return hideStack(error);
}

const { then: promiseThen } = Promise.prototype;
function dropped(value) {
  if (value instanceof Promise) apply(promiseThen, value, [undefined, (error) => record('${DROPPED_REJECTION}', show(error))]);
}

intercept(Promise.prototype, 'then', (then, promise, args) => {
  const onRejected = args[1];
  return apply(then, promise, [args[0], typeof onRejected === 'function' ? (error) => onRejected(caught(error)) : undefined]);
});
`;

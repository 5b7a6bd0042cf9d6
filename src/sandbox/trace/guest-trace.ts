import { GUEST_CLOCK } from '../guest-clock.ts';
import { GUEST_VALUES } from '../guest-values.ts';
import { GUEST_WORLD } from '../guest-world.ts';
import { GUEST } from '../guest.ts';

/** Runs inside the sandbox. Runs one program, and notes for a reader what it gives and prints. */
export const GUEST_TRACE_RUNTIME = String.raw`(() => {
'use strict';
${GUEST_CLOCK}
${GUEST_VALUES}
${GUEST_WORLD}
const MAX_CALLS = 200;
const output = [];
let calls = [];
let callCount = 0;
let ending;

const peek = (value) => show(value, new Map(), true);
for (const name of Object.keys(console)) {
  console[name] = (...items) => void output.push(items.map((item) => (typeof item === 'string' ? item : peek(item))).join(' '));
}

// The engine's messages name variables, which a rewrite may rename. So what is compared is kept apart.
function threw(error) {
  isEngineError(error);
  const text = error instanceof Error ? error.name + ': ' + error.message : show(error);
  ending = { status: 'threw', text, identity: show(error) };
}

async function start(program) {
  const module = { exports: {} };
  const require = (name) => {
    throw new Error('Cannot import ' + name + ' here.');
  };
  try {
    const text = show(await program(module, module.exports, require));
    ending ??= { status: 'returned', text, identity: text };
  } catch (error) {
    threw(error);
  }
}

function poll() {
  if (timers.size === 0 || limit) return stringify({ ending, output, calls, callCount, limit });
  if (++timersRun > MAX_TIMERS) limit = 'steps';
  try {
    runNextTimer();
  } catch (error) {
    threw(error);
  }
  return 'more';
}

Object.defineProperty(globalThis, '${GUEST}', { value: Object.freeze({
  note(helper, values, endsEarly) {
    if (++callCount > MAX_CALLS && endsEarly) throw new Error('The table is full.');
    if (callCount > MAX_CALLS) return;
    calls.push({ helper, arguments: Object.keys(values).map((name) => ({ name, value: peek(values[name]) })) });
  },
  forget: () => void ((calls = []), (callCount = 0)),
  step,
  caught: (error) => (isEngineError(error), error),
  start: (program) => void start(program),
  poll,
}) });
})()`;

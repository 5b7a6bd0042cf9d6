import { GUEST_ASSUMPTIONS } from './assumptions/guest-assumptions.ts';
import { GUEST_CLOCK } from './guest-clock.ts';
import { GUEST_VALUES } from './guest-values.ts';
import { GUEST_WORLD } from './guest-world.ts';
import { GUEST_NODE } from './node/guest-node.ts';

/** The one global through which prepared code talks to the guest runtime. */
export const GUEST = '__alacarte';

/** Runs inside the sandbox before a program: loads its modules, makes calls, records what happens. */
export const GUEST_RUNTIME = String.raw`(() => {
'use strict';
${GUEST_CLOCK}
${GUEST_VALUES}
${GUEST_WORLD}
${GUEST_NODE}
${GUEST_ASSUMPTIONS}
const modules = [];
const covered = new Set();
let reached = [];
let crash;
let evaluate;
let watched = [];

function load(index) {
  const entry = modules[index];
  if (!entry.module) {
    const module = (entry.module = { exports: {}, parent: undefined });
    const require = (name) => {
      if (typeof entry.imports[name] === 'number') return load(entry.imports[name]).module.exports;
      askHost('missing-import', String(name));
      throw new Error('Cannot import ' + name);
    };
    require.main = undefined;
    entry.done = entry.body(partial('module', module), module.exports, partial('require', require));
  }
  return entry;
}

// Code that the engine stopped half way, say for a wrong type, does not count as having run.
function threw(label, error) {
  caught(error);
  if (isEngineError(error)) {
    reached = [];
    crash ??= error.name + ': ' + engineMessages.get(error);
  }
  record(label + ' throws', show(error));
}

function keepReached() {
  for (const key of ownKeys(reached)) if (key !== 'length') covered.add(+key);
  reached = [];
}

async function observe(label, target, args) {
  let result;
  try {
    result = target(args);
    if (result instanceof Promise) {
      record(label + ' returns', 'a promise');
      result = await result;
    }
    if (result?.[Symbol.toStringTag] === 'AsyncGenerator') {
      for (let count = 0, step = {}; count < ITERATOR_ITEMS && !step.done; count++) {
        record(label + ' yields', show((step = await result.next())));
      }
    }
    const seen = new Map();
    record(label + ' returns', show(result, seen));
    // Sharing what was seen tells a returned argument from a copy of it.
    record(label + ' leaves its arguments as', show(args, seen));
  } catch (error) {
    threw(label, error);
    record(label + ' leaves its arguments as', show(args));
  }
  keepReached();
  return result;
}

async function start(calls, names, date = epoch) {
  epoch = date;
  watched = names;
  try {
    await load(0).done;
  } catch (error) {
    threw('the program', error);
  }
  keepReached();
  checksAssumptions = calls.length > 0;
  let subject;
  for (const [index, { callee, args }] of calls.entries()) {
    const target = (values) => evaluate('(it, $values) => ' + callee + (args ? '(...$values)' : ''))(subject, values);
    const result = await observe(callee, target, args ? args.map((text) => (0, eval)('(' + text + ')')) : []);
    if (index === 0) subject = result;
    if (Object(subject) !== subject) break;
    if (index > 0) record('the object is then', show(subject));
  }
}

// The order in which a module lists its exports is no part of its behaviour.
function sortedExports() {
  const { exports } = modules[0].module;
  if (getPrototypeOf(Object(exports)) !== Object.prototype) return exports;
  return Object.fromEntries(Object.keys(exports).sort().map((key) => [key, exports[key]]));
}

function poll() {
  if (timers.size > 0 && !limit) {
    if (++timersRun > MAX_TIMERS) limit = 'steps';
    try {
      runNextTimer();
    } catch (error) {
      threw('a timer', error);
      // Node exits here.
      timers.clear();
    }
    return 'more';
  }
  keepReached();
  if (watched.length > 0) {
    for (const name of watched) {
      try {
        record(name + ' ends as', show(name === 'module.exports' ? sortedExports() : evaluate(name)));
      } catch (error) {
        isEngineError(error);
        record(name, 'is not set');
      }
    }
    watched = [];
    return 'more';
  }
  return stringify({ events, covered: [...covered], steps, limit, crash });
}

Object.defineProperty(globalThis, '${GUEST}', { value: Object.freeze({
  define: (imports, body) => void modules.push({ imports, body }),
  expose: (evaluator) => void (evaluate ??= evaluator),
  reach: (site) => void (step(), (reached[site] = true)),
  step,
  assumed,
  caught,
  dropped,
  power,
  lacks,
  lacksGlobals: (names) => lacks(globalThis, '', names),
  unlike: (what, value) => (unlike(what), value),
  start: (calls, names, date) => void start(calls, names, date).catch((error) => {
    isEngineError(error);
    limit ??= 'memory';
  }),
  poll,
}) });
})()`;

// The runtime of a verification: loads a program's modules, makes calls, records what happens.
import './world.ts';
import './timers.ts';
import './node/index.ts';
import './prototype-keys.ts';
import type { Call } from '../run-program.ts';
import { assumed, assumptions } from './assumptions.ts';
import { getPrototypeOf, ownKeys, stringify } from './built-ins.ts';
import { isObject, toNumber } from './coercions.ts';
import { clock } from './dates.ts';
import { noteLimit } from './engine-errors.ts';
import { publish, unlike } from './host.ts';
import { define, load } from './modules.ts';
import { caught, dropped, threw } from './node/errors.ts';
import { power } from './node/numbers.ts';
import { lacks } from './node/traps.ts';
import { record, run } from './observations.ts';
import { ITERATOR_ITEMS, show, tagOf, type Seen } from './show.ts';
import { step, steps } from './steps.ts';
import { admitTimer, runNextTimer, timers } from './timers.ts';

/** Evaluates source text at the program's top level. */
type Evaluator = (code: string) => unknown;
type Invocation = (subject: unknown, values: unknown[]) => unknown;

const covered = new Set<number>();
let evaluator: Evaluator | undefined;
let watched: string[] = [];

publish({
  define,
  expose: (given: Evaluator) => void (evaluator ??= given),
  reach(site: number) {
    step();
    run.reached[site] = true;
  },
  step,
  assumed,
  caught,
  dropped,
  power,
  lacks,
  lacksGlobals: (names: string[]) => lacks(globalThis, '', names),
  unlike: (what: string, value: unknown) => (unlike(what), value),
  start(calls: Call[], names: string[], date?: number) {
    start(calls, names, date).catch((error: unknown) => {
      noteLimit(error);
      run.limit ??= 'memory';
    });
  },
  poll,
});

async function start(calls: Call[], names: string[], date = clock.epoch): Promise<void> {
  clock.epoch = date;
  watched = names;
  try {
    await load(0).done;
  } catch (error) {
    threw('the program', error);
  }
  keepReached();
  assumptions.areChecked = calls.length > 0;
  let subject: unknown;
  for (const [index, { callee, args }] of calls.entries()) {
    const code = '(it, $values) => ' + callee + (args ? '(...$values)' : '');
    const target = (values: unknown[]): unknown => (evaluate(code) as Invocation)(subject, values);
    const values = args ? args.map((text): unknown => (0, eval)('(' + text + ')')) : [];
    const result = await observe(callee, target, values);
    if (index === 0) subject = result;
    if (!isObject(subject)) break;
    if (index > 0) record('the object is then', show(subject));
  }
}

function evaluate(code: string): unknown {
  return (evaluator as Evaluator)(code);
}

async function observe(
  label: string,
  target: (args: unknown[]) => unknown,
  args: unknown[],
): Promise<unknown> {
  let result: unknown;
  try {
    result = target(args);
    if (result instanceof Promise) {
      record(label + ' returns', 'a promise');
      result = await result;
    }
    if (tagOf(result) === 'AsyncGenerator') {
      let last: { done?: boolean } = {};
      for (let count = 0; count < ITERATOR_ITEMS && !last.done; count++) {
        record(label + ' yields', show((last = await (result as AsyncGenerator).next())));
      }
    }
    const seen: Seen = new Map();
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

function keepReached(): void {
  for (const key of ownKeys(run.reached)) if (key !== 'length') covered.add(toNumber(key));
  run.reached = [];
}

function poll(): string {
  if (timers.size > 0 && !run.limit) {
    if (!admitTimer()) run.limit = 'steps';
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
  if (watched.length === 0) {
    const { events, limit, crash } = run;
    return stringify({ events, covered: [...covered], steps, limit, crash });
  }
  for (const name of watched) {
    try {
      record(name + ' ends as', show(name === 'module.exports' ? sortedExports() : evaluate(name)));
    } catch (error) {
      noteLimit(error);
      record(name, 'is not set');
    }
  }
  watched = [];
  return 'more';
}

/** The order in which a module lists its exports is no part of its behaviour. */
function sortedExports(): unknown {
  const { exports } = load(0).module as { exports: Record<string, unknown> };
  if (getPrototypeOf(Object(exports)) !== Object.prototype) return exports;
  return Object.fromEntries(
    Object.keys(exports)
      .sort()
      .map((key) => [key, exports[key]]),
  );
}

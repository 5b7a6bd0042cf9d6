// The runtime of a trace: runs one program, and notes for a reader what it gives and prints.
import { consoleMethods } from './world.ts';
import type { HelperCall, Report } from '../trace/run-call.ts';
import { stringify } from './built-ins.ts';
import { toText } from './coercions.ts';
import { noteLimit } from './engine-errors.ts';
import { publish } from './host.ts';
import type { ModuleBody } from './modules.ts';
import { run } from './observations.ts';
import { show, showThrown } from './show.ts';
import { step } from './steps.ts';
import { admitTimer, runNextTimer, timers } from './timers.ts';

const MAX_CALLS = 200;
const output: string[] = [];
let calls: HelperCall[] = [];
let callCount = 0;
let ending: Report['ending'];

const peek = (value: unknown): string => show(value, new Map(), true);
for (const name of Object.keys(consoleMethods)) {
  consoleMethods[name] = (...items) => {
    output.push(items.map((item) => (typeof item === 'string' ? item : peek(item))).join(' '));
  };
}

publish({
  note(helper: string, values: Record<string, unknown>, endsEarly: boolean) {
    if (++callCount > MAX_CALLS && endsEarly) throw new Error('The table is full.');
    if (callCount > MAX_CALLS) return;
    calls.push({
      helper,
      arguments: Object.keys(values).map((name) => ({ name, value: peek(values[name]) })),
    });
  },
  forget() {
    calls = [];
    callCount = 0;
  },
  step,
  caught: noteLimit,
  start: (program: ModuleBody) => void start(program),
  poll,
});

async function start(program: ModuleBody): Promise<void> {
  const { module, require } = {
    module: { exports: {} },
    require: (name: unknown): never => {
      throw new Error(toText(name, 'Cannot import ') + ' here.');
    },
  };
  try {
    const text = show(await program(module, module.exports, require));
    ending ??= { status: 'returned', text, identity: text };
  } catch (error) {
    threw(error);
  }
}

/** The engine's messages name variables, which a rewrite may rename. So `identity` is compared. */
function threw(error: unknown): void {
  noteLimit(error);
  ending = { status: 'threw', text: showThrown(error), identity: show(error) };
}

function poll(): string {
  const { limit } = run;
  if (timers.size === 0 || limit) {
    return stringify({ ending, output, calls, callCount, limit } satisfies Report);
  }
  if (!admitTimer()) run.limit = 'steps';
  try {
    runNextTimer();
  } catch (error) {
    threw(error);
  }
  return 'more';
}

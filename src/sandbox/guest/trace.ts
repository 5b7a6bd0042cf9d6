// The runtime of a trace: runs one program, and notes for a reader what it gives and prints.
import { consoleMethods } from './world.ts';
import type { Report } from '../trace/run-call.ts';
import { globals, stringify } from './built-ins.ts';
import { toText } from './coercions.ts';
import { noteLimit } from './engine-errors.ts';
import { publish } from './host.ts';
import type { ModuleBody } from './modules.ts';
import { run } from './observations.ts';
import { show, showThrown } from './show.ts';
import { step } from './steps.ts';
import { admitTimer, runNextTimer, timers } from './timers.ts';
import { callProbes, callTotals, forgetCalls } from './tracing/calls.ts';
import { peek, tell } from './tracing/tell.ts';
import { forgetTurns, turnCount, turnProbes } from './tracing/turns.ts';

const output: string[] = [];
const questions: string[] = [];
let answers: readonly (string | null)[] = [];
let ending: Report['ending'];

function print(...items: unknown[]): void {
  output.push(items.map((item) => (typeof item === 'string' ? item : peek(item))).join(' '));
}
for (const name of Object.keys(consoleMethods)) consoleMethods[name] = print;
globals.alert = (text: unknown = '') => print(String(text));
globals.prompt = (text: unknown = '', suggestion: unknown = '') =>
  ask('prompt', String(text), String(suggestion));
globals.confirm = (text: unknown = '') => ask('confirm', String(text), '') !== null;

/** Nothing can wait in here. The run is given up, and the host starts again with one more answer. */
function ask(kind: string, text: string, suggestion: string): string | null {
  const answer = answers[questions.push(text) - 1];
  if (answer === undefined) tell('ask', kind, text, suggestion, stringify(output));
  leaveIfUnanswered();
  return answer ?? null;
}

/** At every step, so that a `catch` in a loop cannot keep the run going. */
function leaveIfUnanswered(): void {
  if (questions.length > answers.length) throw new Error('There is no answer yet.');
}

publish({
  ...callProbes,
  ...turnProbes,
  forget() {
    forgetCalls();
    forgetTurns();
    tell('forget');
  },
  step() {
    leaveIfUnanswered();
    step();
  },
  caught: noteLimit,
  start(program: ModuleBody, given: typeof answers) {
    answers = given;
    void start(program);
  },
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
    const totals = { turns: turnCount, ...callTotals };
    return stringify({ ending, output, questions, totals, limit } satisfies Report);
  }
  if (!admitTimer()) run.limit = 'steps';
  try {
    runNextTimer();
  } catch (error) {
    threw(error);
  }
  return 'more';
}

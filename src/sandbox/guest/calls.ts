// The runtime of `call` and `like` tests: loads a student's files, and evaluates expressions.
import { describeError, report, serve } from './testing/runtime.ts';
import { comparable } from '../tests/comparable.ts';
import { SUBSTITUTES, type CallsRequest } from '../tests/protocol.ts';
import { globals, stringify } from './built-ins.ts';
import { unlike } from './host.ts';
import { caught, reasonToStop, renewBudget, stop } from './testing/budget.ts';
import { evaluateIn, shareGlobals } from './testing/call-scope.ts';
import { settle, type Ending } from './testing/event-loop.ts';
import { layout } from './testing/inspect.ts';
import {
  LoadError,
  loading,
  moduleOf,
  resolve,
  runAndWait,
  type Module,
} from './testing/loader.ts';
import { EXIT } from './testing/node-modules.ts';
import { trusted } from './testing/protect.ts';
import { cutting } from './testing/recursion.ts';
import { resetTerminal, terminal } from './testing/terminal.ts';
import { timers } from './timers.ts';

/** What a student tries out at the top level is run again for each test, so it gets fewer steps. */
const EFFORT_OF_LOADING = 0.2;
const MAX_LATE_TIMERS = 1000;

globals.window = globalThis;

serve(async ({ entries, calls, input, effort, cut }: CallsRequest) => {
  cutting.substitute = cut ? SUBSTITUTES[cut.substitute] : undefined;
  cutting.isOn = cut?.whileLoading ?? false;
  const modules = entries.flatMap((path) => {
    report('loading', path);
    const found = resolve(path);
    if (found.kind === 'code') return moduleOf(found);
    if (found.kind === 'error') report('load-error', found.message);
    else if (found.kind === 'package') unlike('the syntax of ' + path);
    return [];
  });
  modules.forEach(shareGlobals);
  for (const module of modules) await load(module, input);
  report('loading', '');

  for (const call of calls) {
    const used = new Set<Module>();
    timers.clear();
    resetTerminal(input);
    renewBudget(effort);
    cutting.isOn = cut !== null;
    const ending = await settle(() => evaluateIn(modules, call, used));
    const late = ending.threw || timers.size === 0 ? ending : await settle(lateTimers);
    trusted(() => reportCall(late.threw ? late : ending, used));
  }
});

async function load(module: Module, input: readonly string[]): Promise<void> {
  const { path } = module.definition;
  report('loading', path);
  resetTerminal(input);
  renewBudget(EFFORT_OF_LOADING);
  loading.goOnAfter = (error) => {
    caught(error);
    if (stop && /^too-/.test(reasonToStop() ?? ''))
      unlike('more room for the top level of ' + path);
    else if (!stop && error !== EXIT) {
      const { name, message } = describeError(error);
      report(
        'load-error',
        error instanceof LoadError ? message : path + ' threw ' + name + ': ' + message + '.',
      );
    }
    renewBudget(EFFORT_OF_LOADING);
  };
  const { threw, value } = await settle(() => runAndWait(module));
  if (threw) loading.goOnAfter(value);
}

/** What a call leaves to a timer may still print. */
async function lateTimers(): Promise<void> {
  for (let count = 0; timers.size > 0 && count < MAX_LATE_TIMERS; count++) {
    let next = Infinity;
    for (const { wait } of timers.values()) if (wait < next) next = wait;
    await new Promise((wake) => setTimer(wake, next));
  }
}
const setTimer = setTimeout;

function reportCall(ending: Ending, used: Set<Module>): void {
  const [kind, text, name = ''] = described(ending);
  const flags = [
    layout.isUnsure && 'layout',
    cutting.wasCut && 'cut',
    terminal.hasTable && 'table',
  ].join();
  const paths = [...used].map(({ definition }) => definition.path).join('\n');
  report(
    'call',
    kind,
    text,
    name,
    stringify(terminal.prints),
    stringify(terminal.transcript),
    flags,
    paths,
  );
}

function described({ threw, value }: Ending): [kind: string, text: string, name?: string] {
  const reason = reasonToStop();
  if (reason) return ['stopped', reason];
  if (value === EXIT) return ['returned', 'undefined'];
  if (threw) {
    const { name, message, isMistake } = describeError(value);
    return [isMistake ? 'mistake' : 'threw', message, name];
  }
  try {
    return ['returned', comparable(value)];
  } catch (error) {
    return described({ threw: true, value: caught(error) });
  }
}

import { GUEST } from '../guest.ts';
import { alignBuiltIns } from '../node/align-built-ins.ts';
import { calculate } from '../node/calculate.ts';
import { JSX_FACTORY } from '../prepare-program.ts';
import { Sandbox, type Execution } from '../sandbox.ts';
import {
  MAX_STEPS,
  type CallsRequest,
  type Resolution,
  type Stop,
  type SuiteRequest,
} from './protocol.ts';
import type { TestResult } from './test-plan.ts';

export interface Session {
  runtime: string;
  request: CallsRequest | SuiteRequest;
  deepStack: boolean;
  resolve: (specifier: string, from: string, isTeachers: boolean) => Resolution;
  /** Hears what the runtime reports. Results come this way, where no program can forge them. */
  hear: (topic: string, details: string[]) => void;
}

export type Verdict = Pick<TestResult, 'message'> & { status: 'failed' | 'unjudged' };

/** The runtime counts steps itself. These only end what it cannot see, such as a loop in `eval`. */
const FUEL = 40_000;
const MILLISECONDS = 60_000;

const sandbox = new Sandbox();

/** Gives a reason if the run did not come to its end. */
export async function runInSandbox(
  session: Session,
): Promise<Stop | { problem: string } | undefined> {
  const alignment = await alignBuiltIns(sandbox);
  if ('problem' in alignment) return alignment;
  const execution = await sandbox.run({
    scripts: [
      session.runtime,
      `${alignment.script}${JSX_FACTORY}${GUEST}.protect();`,
      `${GUEST}.start(${JSON.stringify(session.request)})`,
    ],
    sharedScripts: 2,
    poll: `${GUEST}.poll()`,
    fuel: FUEL,
    milliseconds: MILLISECONDS,
    deepStack: session.deepStack,
    answer: ([topic = '', ...details]) => answer(session, topic, details),
  });
  return interruptionOf(execution);
}

function answer({ resolve, hear }: Session, topic: string, details: string[]): string {
  const [first = '', second = '', third = ''] = details;
  if (topic === 'import') return JSON.stringify(resolve(first, second, third === 'teacher'));
  if (topic === 'locale') return inLocale(first, second);
  if (topic !== 'report' && topic !== 'unlike') return calculate(topic, details);
  if (topic === 'report') hear(first, details.slice(1));
  // Any stable sort gives the same order. The runtime notes a comparator that is not one.
  else if (!first.startsWith('sort with a comparator on 64')) hear(topic, details);
  return '';
}

/** In American English unless the program names a locale, so that the machine's does not count. */
function inLocale(method: string, operands: string): string {
  try {
    const [self, ...args] = JSON.parse(operands) as [string, string?, string?, object?];
    if (method === 'localeCompare')
      return String(self.localeCompare(args[0] ?? '', args[1] ?? 'en-US', args[2]));
    return Number(self).toLocaleString(args[0] ?? 'en-US', (args[1] ?? {}) as object);
  } catch {
    return '';
  }
}

function interruptionOf(execution: Execution): Stop | { problem: string } | undefined {
  if (execution.status === 'finished') return undefined;
  if (execution.status !== 'stopped') return { problem: execution.message };
  return (
    { steps: 'too-long', clock: 'too-long', stack: 'too-deep', memory: 'too-large' } as const
  )[execution.limit];
}

/** Each message follows "It" or a call. What Node might have finished is not held against anyone. */
export const STOPS: Record<Stop, Verdict & { message: string }> = {
  'endless-loop': {
    status: 'failed',
    message:
      'does not end: a loop goes on and on. Check its condition, and what changes in each turn.',
  },
  'endless-recursion': {
    status: 'failed',
    message:
      'does not end: a function calls itself again and again. Check that each call gets closer to a base case.',
  },
  'never-settles': {
    status: 'failed',
    message: 'waits for something that does not happen in time.',
  },
  'wants-input': { status: 'failed', message: 'keeps asking for input after the last answer.' },
  'too-deep': {
    status: 'unjudged',
    message:
      'recurses deeper than the sandbox can follow. It may be endless: check that each call gets closer to a base case.',
  },
  'too-long': {
    status: 'unjudged',
    message: `takes longer than the sandbox allows (${MAX_STEPS / 1e6} million steps, or a minute). It may be endless.`,
  },
  'too-large': { status: 'unjudged', message: 'needs more memory than the sandbox has.' },
};

export function lacking(what: string): string {
  return `needs ${what}, which the sandbox does not have.`;
}

export function shortened(text: string, length = 300): string {
  return text.length > length ? `${text.slice(0, length)}…` : text;
}

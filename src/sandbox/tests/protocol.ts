// What the host and the runtimes of `guest/testing/` agree on.

/** The turns after which a loop that does not count towards a bound is taken to be endless. */
export const MAX_TURNS = 3_000_000;
/** The same, for a loop that has no way out and whose condition nothing changes. */
export const MAX_STUCK_TURNS = 50_000;
/** The loop turns and calls that one test may take in all. */
export const MAX_STEPS = 20_000_000;
/** Code counts in variables of its own, and tells the runtime after so many turns or calls. */
export const BATCH = 256;
/** The last calls of each batch show their arguments, which tell endless recursion from deep. */
export const SAMPLED_CALLS = 8;

/** Why the runtime ended a test. */
export type Stop =
  | 'endless-loop'
  | 'endless-recursion'
  | 'never-settles'
  | 'wants-input'
  | 'too-deep'
  | 'too-long'
  | 'too-large';

/** What a function's text says about its recursion. */
export type Habit = 'always-recurses' | 'changes-state' | 'plain';

export interface ModuleCode {
  kind: 'code';
  path: string;
  isTeachers: boolean;
  /** A function of the probes, the test's globals and CommonJS's variables. */
  code: string;
  /** The top-level names of a classic script, which other scripts can use. */
  globals: string[];
  /** Whether it has an `await` at its top level. */
  waits: boolean;
  staticImports: string[];
}

/** The host's answer to an import. */
export type Resolution =
  | ModuleCode
  | { kind: 'json'; path: string; text: string }
  | { kind: 'error'; message: string }
  | { kind: 'package' }
  | { kind: 'stub' };

interface Request {
  /** The name through which code reaches its probes. No program can know it. */
  secret: string;
}

export interface CallsRequest extends Request {
  entries: readonly string[];
  calls: readonly string[];
  input: readonly string[];
  /** The share of the usual budget that each call gets. */
  effort: number;
  /** Makes each recursive call give the substitute at this index instead of running. */
  cut: { substitute: number; whileLoading: boolean } | null;
}

export interface SuiteRequest extends Request {
  path: string;
  /** Where the two differ, a file that shows no sign of Vitest is run as Jest would. */
  isVitest: boolean;
  /** Whether only the names of the tests are wanted. */
  lists: boolean;
  /** The indexes of the tests that must not run again. */
  omitted: readonly number[];
  /** The properties that the teacher's code assigns to, which may be those of built-ins. */
  assigned: readonly string[];
}

/** Between them, these change the result of any code that uses what a recursive call gives. */
export const SUBSTITUTES = [undefined, Infinity, -Infinity, '\uffff'];

import { resolve } from 'node:path';
import { ConfigError } from '../../course/config-error.ts';
import { printable } from '../../output/printable.ts';
import { count } from '../../output/wording.ts';
import { NoMatchError, STANDARD_INPUT } from '../files/find-inputs.ts';
import { inputsFor } from '../files/process-inputs.ts';
import { describeSystemError } from '../files/system-error.ts';
import { watchPatterns } from '../files/watch.ts';
import { checkFiles, setupFor, type CheckFlags, type Entry, type Setup } from './check-files.ts';
import { CheckTotals } from './check-totals.ts';
import { EXIT_STATUS, type ExitStatus } from './exit-status.ts';
import type { Terminal } from './terminal.ts';
import { UsageError } from './usage-error.ts';

/** Checks, and checks again on each save, until Ctrl+C. */
export async function watchFiles(
  paths: string[],
  flags: CheckFlags,
  terminal: Terminal,
): Promise<ExitStatus> {
  if (flags.format !== 'text' || paths.includes(STANDARD_INPUT))
    throw new UsageError('--watch prints text, and needs files: leave out --format and "-".');
  const { messages } = terminal;
  const complain = (words: string): void => messages.writeLines([`error: ${printable(words)}`]);
  const session = new Session(paths, flags, terminal);
  const stopped = new Promise<undefined>((stop) => {
    for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => stop(undefined));
  });
  const watch = await watchPatterns([...paths, ...session.configs], (error) =>
    complain(describeSystemError(error)),
  );
  try {
    await session.update(new Set());
    for (let touched; (touched = await Promise.race([watch.changes(), stopped]));) {
      try {
        await session.update(touched);
        watch.add(session.configs);
      } catch (error) {
        if (!isMendable(error)) throw error;
        complain(error.message);
      }
    }
  } finally {
    await watch.close();
  }
  return EXIT_STATUS.fine;
}

/** Whether the next save may put it right. A config that went away is a `UsageError`. */
function isMendable(error: unknown): error is Error {
  return [ConfigError, NoMatchError, UsageError].some((kind) => error instanceof kind);
}

/** Remembers each file's result, so that the totals are of all though only some are checked. */
class Session {
  private readonly paths: readonly string[];
  private readonly terminal: Terminal;
  private readonly entries = new Map<string, Entry | undefined>();
  private setup: Setup;
  private hasStaleConfig = false;
  private isFirstRun = true;

  constructor(paths: readonly string[], flags: CheckFlags, terminal: Terminal) {
    this.paths = paths;
    this.terminal = terminal;
    this.setup = setupFor(flags);
  }

  get configs(): string[] {
    const { path, bases } = this.setup.config;
    return [path ?? [], bases].flat().map((each) => resolve(each));
  }

  async update(touched: ReadonlySet<string>): Promise<void> {
    const { entries, terminal } = this;
    this.hasStaleConfig ||= this.configs.some((path) => touched.has(path));
    if (this.hasStaleConfig) {
      this.setup = setupFor(this.setup.flags);
      this.hasStaleConfig = false;
      entries.clear();
    }
    const { flags, course } = this.setup;
    const { inputs } = await inputsFor(this.paths, { ...flags, extensions: course.extensions }, {});
    const changed = inputs.filter((path) => touched.has(resolve(path)) || !entries.has(path));
    const others = [...entries.keys()].filter((path) => !inputs.includes(path));
    const gone = flags.together ? others.filter((path) => touched.has(resolve(path))) : others;
    if (changed.length + gone.length === 0) return;

    if (!this.isFirstRun) terminal.messages.writeLines(['', headingFor(changed, gone)]);
    // In a program, one file's change can mend or break any other.
    if (flags.together) entries.clear();
    for (const path of gone) entries.delete(path);
    for (const path of flags.together ? inputs : changed) entries.set(path, undefined);
    const patterns = flags.together || this.isFirstRun ? this.paths : changed;
    this.isFirstRun = false;
    if (patterns.length > 0)
      for await (const entry of checkFiles(patterns, this.setup, terminal))
        entries.set(entry.path, entry);

    const totals = new CheckTotals();
    for (const entry of entries.values()) if (entry) totals.add(entry);
    terminal.messages.writeLines([
      ...totals.summary(),
      'Watching for changes. Press Ctrl+C to stop.',
    ]);
  }
}

function headingFor(changed: readonly string[], gone: readonly string[]): string {
  const paths = changed.length > 0 ? changed : gone;
  const [only, other] = paths;
  const what = other === undefined ? printable(only ?? '') : count(paths.length, 'file');
  return changed.length > 0 ? `Checking ${what} again.` : `${what} went away.`;
}

import { CommanderError } from 'commander';
import { ConfigError } from '../../course/config-error.ts';
import { NoMatchError } from '../files/find-inputs.ts';
import { describeSystemError } from '../files/system-error.ts';
import { printable } from '../../output/printable.ts';
import { EXIT_STATUS, type ExitStatus } from './exit-status.ts';
import { createProgram } from './program.ts';
import { openTerminal, type Terminal } from './terminal.ts';
import { UsageError } from './usage-error.ts';

// The build turns this module into one bundle, which the worker threads load too.
export { work } from './serve-jobs.ts';

export async function main(args: readonly string[]): Promise<ExitStatus> {
  const terminal = openTerminal();
  const status = await runCommand(args, terminal).finally(terminal.flush);
  const failure = await terminal.writeFailure();
  if (!failure) return status;
  const reason = describeSystemError(failure);
  terminal.messages.writeLines([`error: Could not write the output: ${reason}.`]);
  return EXIT_STATUS.objection;
}

async function runCommand(args: readonly string[], terminal: Terminal): Promise<ExitStatus> {
  let status: ExitStatus = EXIT_STATUS.fine;
  const program = createProgram(terminal, (result) => (status = result));
  try {
    await program.parseAsync(args, { from: 'user' });
    return status;
  } catch (error) {
    // Commander has printed its own message, or the help that was asked for.
    if (error instanceof CommanderError) {
      return error.exitCode === 0 ? EXIT_STATUS.fine : EXIT_STATUS.usage;
    }
    const isMisuse =
      error instanceof UsageError || error instanceof ConfigError || error instanceof NoMatchError;
    if (!isMisuse) throw error;
    terminal.messages.writeLines([`error: ${printable(error.message)}`]);
    return EXIT_STATUS.usage;
  }
}

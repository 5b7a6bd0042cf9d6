import { checkFiles, setupFor, type CheckFlags, type Entry } from '../check-files.ts';
import { CheckTotals } from '../check-totals.ts';
import type { ExitStatus } from '../exit-status.ts';
import { reportAs } from '../report-formats.ts';
import type { Terminal } from '../terminal.ts';
import { UsageError } from '../usage-error.ts';

export async function run(
  paths: string[],
  flags: CheckFlags,
  terminal: Terminal,
): Promise<ExitStatus> {
  if (flags.watch) return (await import('../check-watch.ts')).watchFiles(paths, flags, terminal);
  const { results, messages } = terminal;
  const files: Entry[] = [];
  const totals = new CheckTotals();
  for await (const entry of checkFiles(paths, setupFor(flags), terminal)) {
    totals.add(entry);
    if (flags.format !== 'text') files.push(entry);
  }
  if (totals.files === 0) {
    const pages = flags.together ? ', or pages that load no file of the program' : '';
    throw new UsageError(
      `There is no file to check but the config itself and what it ignores${pages}.`,
    );
  }

  if (flags.format === 'json') results.writeJson({ files });
  else if (flags.format !== 'text') results.write(await reportAs(flags.format, files));
  messages.writeLines(totals.summary());
  return totals.exitStatus();
}

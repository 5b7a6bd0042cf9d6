import { spawnSync } from 'node:child_process';

export interface Run {
  /** Arguments for `node`. */
  args: string[];
  cwd: string;
}

/** The time of each, in milliseconds, for each round. They take turns within a round. */
export function timesOf<Name extends string>(
  runs: Record<Name, Run>,
  rounds: number,
): Record<Name, number>[] {
  const time = ([name, run]: [string, Run]): [string, number] => {
    const start = performance.now();
    execute(run);
    return [name, performance.now() - start];
  };
  const entries = Object.entries<Run>(runs);
  return Array.from(
    { length: rounds },
    (_, round) =>
      Object.fromEntries((round % 2 ? entries.toReversed() : entries).map(time)) as Record<
        Name,
        number
      >,
  );
}

/** The most memory that the process held, in megabytes. */
export function peakMemory({ args, cwd }: Run): number {
  const report = 'process.on("exit", () => console.error("peak", process.resourceUsage().maxRSS))';
  const messages = execute({ cwd, args: ['--import', `data:text/javascript,${report}`, ...args] });
  return Number([...messages.matchAll(/^peak (\d+)/gm)].at(-1)?.[1]) / 1024;
}

function execute({ args, cwd }: Run): string {
  const { status, stderr } = spawnSync(process.execPath, args, {
    cwd,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  // A crash also exits with 1, and would pass for a quick run.
  if (status === null || status > 1 || /^Node\.js v/m.test(stderr))
    throw new Error(`${args.join(' ')} failed:\n${stderr}`);
  return stderr;
}

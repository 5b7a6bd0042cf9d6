// Checks that each test262 language test that has a loop, and passes on this Node, passes rewritten.
import { fork } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { relative, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { globSync } from 'tinyglobby';
import type { Job, Verdict } from './test262/check-scenario.ts';

const USAGE = 'Usage: npm run test262 -- <checkout of tc39/test262> [part of a path] [--unsafe]';
const LEAST_SHARE_REWRITTEN = 0.9;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { unsafe: { type: 'boolean', default: false } },
});
const [given, filter = ''] = positionals;
if (given === undefined) stop(USAGE);
const checkout = resolve(given);
const paths = globSync('test/language/**/*.js', { cwd: checkout, absolute: true })
  .filter((path) => path.includes(filter) && !path.includes('_FIXTURE'))
  .sort();
if (paths.length === 0) stop(`No matching test under ${checkout}/test/language.\n${USAGE}`);

const workers = Math.min(availableParallelism(), 4);
const shards = Array.from({ length: workers }, (_, shard) =>
  runInWorker({ ...values, checkout, paths: paths.filter((_, at) => at % workers === shard) }),
);
const verdicts = (await Promise.all(shards)).flat().sort((a, b) => a.path.localeCompare(b.path));
const passed = [false, true].map((stackSafe) =>
  report(
    stackSafe ? 'stack-safe' : 'plain',
    verdicts.filter((verdict) => verdict.stackSafe === stackSafe),
  ),
);
process.exitCode = passed.every(Boolean) ? 0 : 1;

function stop(message: string): never {
  console.error(message);
  process.exit(2);
}

function runInWorker(job: Job): Promise<Verdict[]> {
  const execArgv = [...process.execArgv, '--experimental-vm-modules', '--no-warnings'];
  const worker = fork(new URL('test262/worker.ts', import.meta.url), { execArgv });
  worker.send(job);
  return new Promise((resolve, reject) => {
    worker.once('message', resolve);
    worker.once('close', (status) => reject(new Error(`A worker ended with ${String(status)}.`)));
  });
}

function report(title: string, verdicts: Verdict[]): boolean {
  const failed = verdicts.filter(({ failure }) => failure !== undefined);
  for (const { path, mode, failure = '' } of failed)
    console.log(`FAIL ${title} ${relative(checkout, path)} (${mode}): ${failure}`);

  // A test that runs both strict and sloppy counts once.
  const tests = [...new Map(verdicts.toReversed().map((each) => [each.path, each])).values()];
  const outcomes = tests
    .filter(({ hasForAwait }) => values.unsafe || !hasForAwait)
    .flatMap((test) => test.outcomes);
  const count = (outcome: string): number => outcomes.filter((each) => each === outcome).length;
  const share = count('rewritten') / outcomes.length;

  console.log(`${title}: ${tests.length} tests, ${verdicts.length} runs, ${failed.length} failed`);
  const aside = values.unsafe ? '' : ', leaving aside tests with `for await`';
  console.log(`  ${(share * 100).toFixed(1)}% of ${outcomes.length} loops rewritten${aside}`);
  for (const outcome of [...new Set(outcomes)].sort())
    console.log(`  ${String(count(outcome)).padStart(6)} ${outcome}`);
  return failed.length === 0 && share >= LEAST_SHARE_REWRITTEN;
}

import { parse, parseOptionsOf } from '../../../syntax/parse.ts';
import type { FileTest, TestResult, Work } from '../test-plan.ts';
import { runSuite, type Entry, type Outcome, type SuiteRun } from './run-suite.ts';

const listings = new WeakMap<FileTest, Promise<Entry[] | undefined>>();

export async function runFileTest(test: FileTest, work: Work): Promise<TestResult[]> {
  const { entries, problem } = await runToEnd(test, work);
  const listed = await listingOf(test);
  if (problem) {
    const { status, message } = problem;
    const results = (listed ?? []).flatMap((entry) => resultsOf(entry));
    if (results.length === 0) return [{ status, message }];
    return results.map((each) =>
      each.status === 'skipped' ? each : { name: each.name, status, message },
    );
  }
  if (entries.length === 0)
    return [{ status: 'unjudged', message: `${test.file.path} has no test.` }];
  return entries.flatMap((entry, index) => {
    const planned = listed?.[index];
    return resultsOf(entry, planned?.name === entry.name ? planned.subtests : []);
  });
}

/** @throws {SourceError} if the file does not parse */
export async function namesOfTests(test: FileTest): Promise<string[] | undefined> {
  parse(test.file.text, parseOptionsOf(test.file));
  const results = (await listingOf(test))?.flatMap((entry) => resultsOf(entry));
  return results?.filter(({ status }) => status !== 'skipped').map(({ name = '' }) => name);
}

function listingOf(test: FileTest): Promise<Entry[] | undefined> {
  const listing =
    listings.get(test) ??
    runSuite(test, undefined).then(({ entries, problem }) =>
      problem || entries.length === 0 ? undefined : entries,
    );
  listings.set(test, listing);
  return listing;
}

/** A test that ends the sandbox's run is left out of the next, so that it costs no other test. */
async function runToEnd(test: FileTest, work: Work): Promise<SuiteRun> {
  const run = await runSuite(test, work);
  const { entries } = run;
  const retried = new Set<Entry>();
  const isOpen = (entry: Entry): boolean =>
    !entry.outcome || (isTooDeep(entry) && !retried.has(entry));
  while (!run.problem && entries.some(isOpen)) {
    // The tests that ended in order run again, since later ones may build on what they did.
    const omitted = entries.flatMap((entry, index) =>
      entry.outcome?.stop && !isOpen(entry) ? index : [],
    );
    const deepStack = entries.every(({ outcome }) => outcome);
    const skipped = deepStack
      ? omitted
      : entries.flatMap(({ outcome }, index) => (outcome?.stop ? index : []));
    const next = await runSuite(test, work, { omitted: skipped, deepStack });
    let hasProgressed = false;
    for (const [index, entry] of entries.entries()) {
      const again = next.entries[index];
      if (!isOpen(entry) || !again?.outcome) continue;
      Object.assign(entry, again);
      if (deepStack) retried.add(entry);
      hasProgressed = true;
    }
    if (!hasProgressed) break;
  }
  return run;
}

function isTooDeep({ outcome, subtests }: Entry): boolean {
  return [outcome, ...subtests].some((each) => each?.stop === 'too-deep');
}

/** A test with subtests counts as those. If it goes wrong itself, none of them passes. */
function resultsOf(
  { name, outcome, subtests }: Entry,
  planned: readonly Outcome[] = [],
): TestResult[] {
  const own = outcome ?? { status: 'unjudged', message: 'It could not be run.' };
  const unreached =
    own.status === 'passed'
      ? []
      : planned.slice(subtests.length).map((each) => ({ ...each, status: 'passed' as const }));
  const parts: Outcome[] = [...subtests, ...unreached];
  if (parts.length === 0) return [{ name, status: own.status, message: own.message }];
  return parts.map((part) => {
    const { status, message } = part.status === 'passed' ? own : part;
    return { name: `${name} > ${part.name ?? ''}`, status, message };
  });
}

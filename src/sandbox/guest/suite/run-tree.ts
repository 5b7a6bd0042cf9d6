// Runs the tests that were collected, each with a budget of its own, and reports each at once.
import { renewBudget, stop } from '../testing/budget.ts';
import { settle } from '../testing/event-loop.ts';
import { trusted } from '../testing/protect.ts';
import { report } from '../testing/runtime.ts';
import { resetTerminal } from '../testing/terminal.ts';
import { beginAssertions, endAssertions } from './expect.ts';
import { framework, testsIn, type Action, type Group, type Test } from './tree.ts';
import { verdictOn, type Verdict } from './verdict.ts';

/** What the running test has asked to be run after it. */
export const cleanups = new Set<Action>();

interface Result {
  failure: Verdict | undefined;
}

/** `indexes` has the tests that are to be reported. */
export async function runGroup(
  group: Group,
  indexes: Map<Test, number>,
  setUp: Result = { failure: undefined },
): Promise<void> {
  const runs =
    !framework.lists &&
    !setUp.failure &&
    trusted(() => testsIn(group).some((test) => !test.skip && indexes.has(test)));
  const result = { failure: setUp.failure };
  if (runs) {
    // What ends the run in a hook is put down to the first test that needs the hook.
    report(
      'begin',
      String(
        trusted(() =>
          indexes.get(testsIn(group).find((test) => !test.skip && indexes.has(test)) as Test),
        ),
      ),
    );
    for (const hook of group.beforeAll) if (!result.failure) await attempt(hook, result, group);
  }
  for (const member of group.members) {
    if (member.kind === 'group') await runGroup(member, indexes, result);
    else if (indexes.has(member)) {
      report('begin', String(indexes.get(member)));
      const own = { failure: member.skip ? (['skipped', ''] as Verdict) : result.failure };
      if (!own.failure) await (framework.lists ? listSubtests(member) : runTest(member, own));
      report('end', ...(own.failure ?? ['passed']));
    }
  }
  if (runs) for (const hook of group.afterAll) await attempt(hook, { failure: undefined }, group);
}

async function listSubtests(test: Test): Promise<void> {
  if (test.mayHaveSubtests) await attempt(test.body, { failure: undefined }, test);
}

async function runTest(test: Test, result: Result): Promise<void> {
  let [before, after]: [Action[], Action[]] = [[], []];
  for (let group = test.parent; group; group = group.parent) {
    before = [...group.beforeEach, ...before];
    after = [
      ...after,
      ...(framework.isVitest ? trusted(() => [...group.afterEach].reverse()) : group.afterEach),
    ];
  }
  resetTerminal([]);
  cleanups.clear();
  beginAssertions();
  for (const hook of before) if (!result.failure) await attempt(hook, result, test);
  if (!result.failure)
    await attempt(
      async () => {
        await test.body();
        await endAssertions();
      },
      result,
      test,
    );
  if (test.fails && (result.failure?.[0] ?? 'failed') === 'failed') {
    result.failure = result.failure
      ? undefined
      : ['failed', 'It was expected to fail, but passed.'];
  }
  for (const hook of [...after, ...cleanups]) await attempt(hook, result, test);
}

/** The first failure is kept. */
async function attempt(action: Action, result: Result, { timeout }: Test | Group): Promise<void> {
  renewBudget();
  const { threw, value } = await settle(action, timeout ?? framework.timeout);
  if (threw || stop) result.failure ??= verdictOn(value);
}

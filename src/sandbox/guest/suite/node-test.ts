// What `node:test` gives a test file.
import type { Method } from '../built-ins.ts';
import { isObject } from '../coercions.ts';
import { partial } from '../node/traps.ts';
import { caught, renewBudget, stop } from '../testing/budget.ts';
import { createAssert } from '../testing/node-assert.ts';
import { importable } from '../testing/node-modules.ts';
import { report } from '../testing/runtime.ts';
import { nameOf, untilDone } from './jest.ts';
import { createMockTracker } from './node-mocks.ts';
import { cleanups } from './run-tree.ts';
import { addGroup, addHook, addTest, framework, type HookKind, type Marks } from './tree.ts';
import { SKIP, verdictOn, type Verdict } from './verdict.ts';

interface Declaration {
  name: string;
  marks: Marks;
  body: Method;
}

/** The name, the options and the body are each optional. `only` does nothing without a flag of Node's. */
function declarationOf(args: unknown[], skip = false): Declaration {
  let [name, timeout, body]: [string | undefined, number, Method] = [
    undefined,
    Infinity,
    () => undefined,
  ];
  for (const item of args) {
    if (typeof item === 'function') body = item as Method;
    else if (!isObject(item)) name ??= nameOf(item);
    else {
      skip ||= Boolean(item.skip) || Boolean(item.todo);
      if (typeof item.timeout === 'number') timeout = item.timeout;
    }
  }
  return { name: name ?? (body.name || '<anonymous>'), marks: { skip, timeout }, body };
}

/** Runs a body with its context. `path` names a subtest from its outermost test down. */
async function runBody(
  { name, body }: Declaration,
  path = '',
  seen = { hasSubtests: false },
): Promise<void> {
  const hooks = { beforeEach: new Set<Method>(), afterEach: new Set<Method>() };
  const mock = createMockTracker();
  const state = { isSkipped: false, subtests: Promise.resolve() };
  const skip = (): void => void (state.isSkipped = true);
  const context = partial('t', {
    name,
    mock,
    assert: createAssert(false),
    skip,
    todo: skip,
    diagnostic: () => undefined,
    before: (hook: Method) => void hook(context),
    after: (hook: Method) => void cleanups.add(() => hook(context)),
    beforeEach: (hook: Method) => void hooks.beforeEach.add(hook),
    afterEach: (hook: Method) => void hooks.afterEach.add(hook),
    test(...args: unknown[]) {
      const [subtest, earlier] = [declarationOf(args), state.subtests];
      seen.hasSubtests = true;
      return (state.subtests = (async () => {
        await earlier;
        await runSubtest(subtest, path + subtest.name, hooks);
      })());
    },
  });
  try {
    await (body.length > 1 ? untilDone((done) => body(context, done)) : body(context));
  } finally {
    await state.subtests;
    mock.restoreAll();
  }
  if (state.isSkipped) throw SKIP;
}

async function runSubtest(
  subtest: Declaration,
  path: string,
  hooks: Record<'beforeEach' | 'afterEach', Set<Method>>,
): Promise<void> {
  const seen = { hasSubtests: false };
  let verdict: Verdict = ['passed', ''];
  try {
    if (subtest.marks.skip) throw SKIP;
    for (const hook of hooks.beforeEach) await hook();
    if (!framework.lists || subtest.body.length > 0) await runBody(subtest, path + ' > ', seen);
  } catch (error) {
    verdict = verdictOn(caught(error));
  }
  if (stop) verdict = verdictOn(undefined);
  renewBudget();
  if (verdict[0] !== 'skipped') for (const hook of hooks.afterEach) await hook();
  const isOwnFailure = verdict[0] !== 'passed' && !framework.lists;
  if (!seen.hasSubtests || isOwnFailure) report('subtest', ...verdict, path);
}

function withModifiers(declare: (declaration: Declaration) => void): Method {
  const declarer =
    (skip: boolean): Method =>
    (...args) =>
      declare(declarationOf(args, skip));
  return Object.assign(declarer(false), {
    skip: declarer(true),
    todo: declarer(true),
    only: declarer(false),
  });
}

const test = withModifiers((each) =>
  addTest(each.name, each.marks, () => runBody(each), each.body.length > 0),
);
const describe = withModifiers(({ name, marks, body }) =>
  addGroup(name, marks, () => body({ name }), body.constructor.name === 'AsyncFunction'),
);
const mock = createMockTracker();

/** A hook's mocks last for the test that follows, so its context is not that of a test. */
const hook = (kind: HookKind) => (body: Method) =>
  addHook(kind, () => {
    const own = createMockTracker();
    const context = partial('t', { mock: own, diagnostic: () => undefined });
    cleanups.add(own.restoreAll);
    return body.length > 1 ? untilDone((done) => body(context, done)) : body(context);
  });

export const nodeTest = importable(
  'node:test',
  Object.assign(test, {
    test,
    it: test,
    describe,
    suite: describe,
    before: hook('beforeAll'),
    after: hook('afterAll'),
    beforeEach: hook('beforeEach'),
    afterEach: hook('afterEach'),
    mock,
  }),
);

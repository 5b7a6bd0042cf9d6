// What Jest and Vitest give a test file.
import { apply, defineProperty, type Method } from '../built-ins.ts';
import { isObject } from '../coercions.ts';
import { partial } from '../node/traps.ts';
import { chaiModule, expect } from './expect.ts';
import { mocks } from './mocks.ts';
import { cleanups } from './run-tree.ts';
import { rowsOf, titleOf } from './tables.ts';
import {
  addGroup,
  addHook,
  addTest,
  framework,
  type Action,
  type HookKind,
  type Marks,
} from './tree.ts';
import { SKIP } from './verdict.ts';

type Declare = (name: string, marks: Marks, body: Method, args?: unknown[]) => void;

const MODIFIERS: Record<string, Marks> = {
  skip: { skip: true },
  todo: { skip: true },
  only: { only: true },
  fails: { fails: true },
  failing: { fails: true },
  concurrent: {},
  sequential: {},
};

const onTestFinished = (cleanup: Action): void => void cleanups.add(cleanup);
const context = partial('the test context', {
  expect,
  onTestFinished,
  skip(condition?: unknown) {
    if (condition !== false) throw SKIP;
  },
});
/** Mocha's tests set their limits on `this`, and some of Jest's keep their data there. */
const self = { timeout: () => undefined, slow: () => undefined };

const test = chain((name, marks, body, args) => addTest(name, marks, () => invoke(body, args)));
const describe = chain((name, marks, body, args = []) =>
  addGroup(name, marks, () => apply(body, self, args), body.constructor.name === 'AsyncFunction'),
);

/** A parameter that is left over is Jest's `done`, or Vitest's context. */
function invoke(body: Method, args?: unknown[]): unknown {
  if (framework.isVitest) return apply(body, self, args ?? [context]);
  const given = args ?? [];
  return body.length > given.length
    ? untilDone((done) => apply(body, self, [...given, done]))
    : apply(body, self, given);
}

export function untilDone(start: (done: (error?: Error) => void) => unknown): Promise<void> {
  return new Promise((resolve, reject) => {
    const result = start((error) => (error ? reject(error) : resolve()));
    if (result instanceof Promise) result.catch(reject);
  });
}

/** Makes `test` or `describe`, with `.skip`, `.each` and the others in any order. */
function chain(declare: Declare, marks: Marks = {}): Method & Record<string, unknown> {
  function add(name: string, rest: unknown[], args?: unknown[]): void {
    let [body, own]: [Method | undefined, Marks] = [undefined, marks];
    for (const item of rest) {
      if (typeof item === 'function') body = item as Method;
      else if (typeof item === 'number') own = { ...own, timeout: item };
      else if (isObject(item)) own = { ...own, ...item, ...(item.todo ? { skip: true } : {}) };
    }
    declare(name, body ? own : { skip: true }, body ?? (() => undefined), args);
  }
  const table =
    (spreads: boolean) =>
    (rows: unknown, ...cells: unknown[]) =>
    (name: unknown, ...rest: unknown[]) => {
      let index = 0;
      for (const row of rowsOf(rows, cells)) {
        add(titleOf(nameOf(name), row, index++), rest, spreads ? row.args : [row.value, context]);
      }
    };
  const declarer = Object.assign((name: unknown, ...rest: unknown[]) => add(nameOf(name), rest), {
    each: table(true),
    for: table(false),
    skipIf: (condition: unknown) => chain(declare, condition ? { ...marks, skip: true } : marks),
    runIf: (condition: unknown) => chain(declare, condition ? marks : { ...marks, skip: true }),
  });
  for (const [name, added] of Object.entries(MODIFIERS)) {
    defineProperty(declarer, name, { get: () => chain(declare, { ...marks, ...added }) });
  }
  return partial('test', declarer) as Method & Record<string, unknown>;
}

export function nameOf(name: unknown): string {
  return typeof name === 'function' ? name.name : String(name);
}

const hook = (kind: HookKind) => (body: Method) =>
  addHook(kind, async () => {
    const cleanup = await invoke(body);
    if (framework.isVitest && kind === 'beforeEach' && typeof cleanup === 'function')
      onTestFinished(cleanup as Action);
  });

export const jestGlobals = {
  describe,
  suite: describe,
  xdescribe: describe.skip,
  fdescribe: describe.only,
  test,
  it: test,
  xit: test.skip,
  xtest: test.skip,
  fit: test.only,
  beforeAll: hook('beforeAll'),
  before: hook('beforeAll'),
  afterAll: hook('afterAll'),
  after: hook('afterAll'),
  beforeEach: hook('beforeEach'),
  afterEach: hook('afterEach'),
  onTestFinished,
  expect,
  assert: chaiModule.assert,
  vi: mocks,
  jest: mocks,
};

// The runtime of a test file: collects its tests, and runs them on a student's files.
import { report, serve } from './testing/runtime.ts';
import type { SuiteRequest } from '../tests/protocol.ts';
import { isObject } from './coercions.ts';
import { unlike } from './host.ts';
import { chaiModule } from './suite/expect.ts';
import { jestGlobals } from './suite/jest.ts';
import { nodeTest } from './suite/node-test.ts';
import { runGroup } from './suite/run-tree.ts';
import { applyOnly, finishCollecting, framework, root, testsIn, type Test } from './suite/tree.ts';
import { missingExports, verdictOn } from './suite/verdict.ts';
import { stop } from './testing/budget.ts';
import { settle } from './testing/event-loop.ts';
import {
  LoadError,
  loading,
  moduleOf,
  resolve,
  runAndWait,
  type Module,
} from './testing/loader.ts';
import { builtInModule, importable } from './testing/node-modules.ts';
import { letTestAssign, trusted } from './testing/protect.ts';

const frameworks = new Map<string, unknown>([
  ['vitest', importable('vitest', { ...jestGlobals })],
  ['@jest/globals', importable('@jest/globals', { ...jestGlobals })],
  ['mocha', importable('mocha', { ...jestGlobals })],
  ['chai', importable('chai', chaiModule)],
  ['node:test', nodeTest],
]);

/** Stands for a student's code while the tests are listed. Whatever is done with it gives it again. */
const STUB: unknown = new Proxy(function () {}.bind(undefined), {
  get(_, key) {
    if (key === Symbol.toPrimitive) return () => 0;
    if (key === Symbol.iterator) return () => [].values();
    if (key === 'name') return 'stub';
    return key === 'then' ? undefined : STUB;
  },
  set: () => true,
  apply: () => STUB,
  construct: () => STUB as object,
});

loading.testGlobals = jestGlobals;
loading.showToTeacher = notingMissingNames;
loading.teachersImport = (specifier) =>
  frameworks.get(specifier) ??
  (framework.lists ? (builtInModule(specifier, () => STUB) ?? STUB) : undefined);

serve(async ({ path, isVitest, lists, omitted, assigned }: SuiteRequest) => {
  Object.assign(framework, { isVitest, lists });
  letTestAssign(assigned);
  const { threw, value } = await settle(() => collect(path));
  if (threw || stop) {
    report('load-error', ...verdictOn(value));
    return;
  }
  const indexes = new Map<Test, number>();
  trusted(() => {
    applyOnly(root);
    for (const [index, test] of testsIn(root).entries()) {
      report('test', test.name);
      if (!omitted.includes(index)) indexes.set(test, index);
    }
  });
  report('loaded');
  await runGroup(root, indexes);
  report('done');
});

async function collect(path: string): Promise<void> {
  const found = resolve(path);
  if (found.kind !== 'code') {
    unlike('the syntax of ' + path);
    throw new LoadError();
  }
  await runAndWait(moduleOf(found));
  await finishCollecting();
}

function notingMissingNames({ commonJs: { exports }, definition }: Module): unknown {
  if (!isObject(exports) || typeof exports === 'function' || Array.isArray(exports)) return exports;
  if (Object.getPrototypeOf(exports) !== Object.prototype) return exports;
  return new Proxy(exports, {
    get(target, key) {
      if (typeof key === 'string' && !(key in target) && !/^(then|__esModule|toJSON)$/.test(key)) {
        missingExports.add(definition.path + ' does not export \x60' + key + '\x60.');
      }
      return target[key];
    },
  });
}

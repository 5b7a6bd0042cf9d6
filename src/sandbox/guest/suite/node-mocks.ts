// The `mock` of `node:test`, made of Vitest's mock functions.
import { fn, type Mock } from '@vitest/spy';
import { apply, type Method } from '../built-ins.ts';
import { partial } from '../node/traps.ts';
import { trusted } from '../testing/protect.ts';
import { spy } from './mocks.ts';

export function createMockTracker(): { restoreAll: () => void } {
  const spies = new Set<Mock>();
  const restoreAll = (): void => spies.forEach((each) => each.mockRestore());
  const tracker = {
    fn: (original?: Method, implementation = original) => inNodesForm(fn(implementation)),
    method(owner: Record<string, unknown>, key: string, implementation?: Method) {
      const mock = spy(owner, key);
      spies.add(implementation ? mock.mockImplementation(implementation) : mock);
      return (owner[key] = inNodesForm(mock));
    },
    restoreAll,
    reset: restoreAll,
  };
  return partial('mock', tracker) as typeof tracker;
}

function inNodesForm(mock: Mock): Method {
  const controls = partial("a mock's", {
    get calls() {
      const { calls, results, contexts } = mock.mock;
      return trusted(() =>
        calls.map((args, index) => {
          const { type, value } = (results[index] ?? {}) as { type?: string; value?: unknown };
          const ending =
            type === 'throw'
              ? { error: value, result: undefined }
              : { error: undefined, result: value };
          return { arguments: args, this: contexts[index], ...ending };
        }),
      );
    },
    callCount: () => mock.mock.calls.length,
    resetCalls: () => void mock.mockClear(),
    restore: () => mock.mockRestore(),
    mockImplementation: (body: Method) => void mock.mockImplementation(body),
    mockImplementationOnce: (body: Method) => void mock.mockImplementationOnce(body),
  });
  function mocked(this: unknown, ...args: unknown[]): unknown {
    return apply(mock, this, args);
  }
  return Object.assign(mocked, { mock: controls });
}

import { inspect } from 'node:util';
import { compileFunction } from 'node:vm';
import { transform, type Options } from 'sucrase';

const AS_JAVASCRIPT: Options = { transforms: ['typescript'], disableESTransforms: true };
const FUEL = 24;

/** Makes the arguments for one call of `main`. */
export type Input = (tools: ReturnType<typeof world>) => unknown[];

/** Counters made from these are numbers, strings, BigInts and objects. */
const ANY_VALUES: Input[] = [
  () => [1, 2],
  () => [3, 0],
  () => ['1', 2],
  () => [2n, 1n],
  ({ noisy }) => [noisy(2), undefined],
];

type Main = (...values: unknown[]) => unknown;
type Steps = Iterator<unknown> | AsyncIterator<unknown>;

/** All that a generated program does on each input: its effects in order, then how it ends. */
export async function observe(
  code: string,
  filename: string,
  inputs = ANY_VALUES,
): Promise<string[][]> {
  const source = filename.endsWith('.ts') ? transform(code, AS_JAVASCRIPT).code : code;
  const names = Object.keys(world([]));
  const declare = compileFunction(`${source}\nreturn main;`, names) as (
    ...tools: unknown[]
  ) => Main;
  const traces = [];
  for (const [index, input] of inputs.entries()) {
    const trace: string[] = [];
    const tools = world(trace);
    try {
      const result = await declare(...Object.values(tools)).call({ own: 2 }, ...input(tools));
      const value = isSteps(result) ? await drain(result, index, tools.log) : result;
      tools.log('returns', value, tools.placeAmongKept(value));
    } catch (error) {
      tools.log('throws', error);
    }
    tools.callAll();
    traces.push(trace);
  }
  return traces;
}

function isSteps(value: unknown): value is Steps {
  return Object.prototype.toString.call(value).endsWith('Generator]');
}

/** Some consumers stop a generator early, by `return` or by `throw`. */
async function drain(steps: Steps, input: number, log: (...values: unknown[]) => unknown) {
  for (let turn = 0; ; turn++) {
    const method = turn === 2 && input % 3 > 0 ? (input % 3 === 1 ? 'return' : 'throw') : 'next';
    const step = await steps[method]?.(turn);
    if (!step || step.done) return step?.value as unknown;
    log('yields', step.value);
  }
}

/** What a generated program can call. Everything it does to any of it goes on the trace. */
function world(trace: string[]) {
  let fuel = FUEL;
  const closures: (() => unknown)[] = [];
  const kept: unknown[] = [];
  const log = (...values: unknown[]) => {
    trace.push(values.map(show).join(' '));
    return values.at(-1);
  };
  const source = (length: number) => {
    let at = 0;
    log('open');
    const next = () => ({ done: log('next', at >= length), value: at++ });
    return { [Symbol.iterator]: () => ({ next, return: () => log('close', {}) }) };
  };

  return {
    log,
    source,
    async *asyncSource(length: number) {
      try {
        for (let at = 0; at < length; at++) yield await Promise.resolve(log('next', at));
      } finally {
        log('close');
      }
    },
    tick() {
      if (--fuel < 0) throw new EvalError('out of fuel');
    },
    small: (value: unknown) => String(log(show(value))).length % 3,
    noisy: (value: number) => ({ valueOf: () => log('valueOf', value) }),
    later: (closure: () => unknown) => closures.push(closure),
    /** Holds on to a collection, and tells it from an equal copy. */
    keep: (value: unknown) => {
      log('keeps', kept.indexOf(value));
      kept.push(value);
      return value;
    },
    placeAmongKept: (value: unknown) => kept.indexOf(value),
    grow: (array: unknown[]) => array.push(7),
    fail() {
      throw new RangeError('failed');
    },
    callAll() {
      if (kept.length > 0) log('kept', ...kept.slice(0, 2), ...kept.slice(2).slice(-6));
      for (const closure of closures.slice(-6)) {
        try {
          log('closure', closure());
        } catch (error) {
          log('closure throws', error);
        }
      }
    },
    box: {
      y: 1,
      get 0() {
        return log('get', 1);
      },
      set 0(value) {
        log('set', value);
      },
    },
  };
}

/** An error shows as its name alone, because the engine's own messages quote the source. */
function show(value: unknown): string {
  if (typeof value === 'number') return Object.is(value, -0) ? '-0' : String(value);
  return inspect(value, { depth: 4 }).replace(/(\w*Error): .*(\n +at .*)+/g, '$1');
}

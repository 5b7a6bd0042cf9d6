import { GUEST } from '../guest.ts';
import type { Sandbox } from '../sandbox.ts';

export type Alignment = { script: string } | { problem: string };

/** Built-ins that no global leads to directly, by an expression for each. */
const HIDDEN: Record<string, unknown> = {
  'Object.getPrototypeOf(Int8Array)': Reflect.getPrototypeOf(Int8Array),
  'Object.getPrototypeOf(Int8Array.prototype)': Reflect.getPrototypeOf(Int8Array.prototype),
  'Object.getPrototypeOf(Object.getPrototypeOf([].keys()))': Reflect.getPrototypeOf(
    Reflect.getPrototypeOf([].keys()) ?? {},
  ),
};

/** Gives `[expression, names]` for each built-in object. The global object is last. */
const INVENTORY = `JSON.stringify(
  Object.getOwnPropertyNames(globalThis)
    .filter((name) => name !== 'globalThis')
    .flatMap((name) => (globalThis[name]?.prototype ? [name, name + '.prototype'] : [name]))
    .concat(${JSON.stringify(Object.keys(HIDDEN))}, 'globalThis')
    .map((owner) => [owner, Object.getOwnPropertyNames(Object(eval(owner)))]))`;

let known: Alignment | undefined;

/**
 * Compares the names of QuickJS's built-ins with those of the Node that runs this, so that no list
 * can go out of date. The script deletes what Node lacks, and traps what only Node has.
 */
export async function alignBuiltIns(sandbox: Sandbox): Promise<Alignment> {
  if (known) return known;
  const execution = await sandbox.run({ scripts: [], poll: INVENTORY, fuel: 100 });
  if (execution.status !== 'finished') {
    return {
      problem: 'message' in execution ? execution.message : 'The sandbox cannot start in time.',
    };
  }
  const inventory = JSON.parse(execution.result) as [owner: string, names: string[]][];
  return (known = { script: inventory.flatMap((entry) => statementsFor(...entry)).join('') });
}

function statementsFor(owner: string, guestNames: readonly string[]): string[] {
  const builtIn = HIDDEN[owner] ?? owner.split('.').reduce<unknown>(memberOf, globalThis);
  if (!isObject(builtIn)) return [];
  const hostNames = Object.getOwnPropertyNames(builtIn);
  const missing = hostNames.filter((name) => !guestNames.includes(name));
  const prefix = owner === 'globalThis' || owner in HIDDEN ? '' : `${owner}.`;
  const deletions = guestNames
    .filter((name) => !hostNames.includes(name))
    .map((name) => `delete ${owner}[${JSON.stringify(name)}];`);
  if (missing.length === 0) return deletions;
  return [...deletions, `${GUEST}.lacks(${owner}, '${prefix}', ${JSON.stringify(missing)});`];
}

function memberOf(owner: unknown, name: string): unknown {
  return isObject(owner) ? Reflect.get(owner, name) : undefined;
}

function isObject(value: unknown): value is object {
  return Object(value) === value;
}

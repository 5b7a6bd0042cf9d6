// Asks the host for each file when it is first imported, and runs it.
import type { ModuleCode, Resolution } from '../../tests/protocol.ts';
import { apply, type Method } from '../built-ins.ts';
import { askHost, unlike } from '../host.ts';
import { partial } from '../node/traps.ts';
import { sample, spend, spin } from './budget.ts';
import { builtInModule } from './node-modules.ts';
import { trusted } from './protect.ts';
import { recursionProbes } from './recursion.ts';

export interface Module {
  definition: ModuleCode;
  commonJs: { exports: unknown; parent: object };
  /** Its top-level names. */
  names: Record<string, unknown>;
  state: 'new' | 'running' | 'done';
  failure: { error: unknown } | undefined;
  done: unknown;
}

/** A file that is missing or does not parse. Its message is a whole sentence. */
export class LoadError extends Error {}

/** What the two runtimes do differently. */
interface Loading {
  testGlobals: object;
  teachersImport: (specifier: string) => unknown;
  showToTeacher: (module: Module) => unknown;
  goOnAfter: (error: unknown) => void;
}

export const loading: Loading = {
  testGlobals: {},
  teachersImport: () => undefined,
  showToTeacher: (module) => module.commonJs.exports,
  goOnAfter: () => undefined,
};

const evaluate = eval;
const modules = new Map<string, Module>();
const data = new Map<string, unknown>();
const probes = Object.freeze({
  ...recursionProbes,
  apply,
  spend: () => spend(),
  spin,
  sample,
  goOnAfter: (error: unknown) => loading.goOnAfter(error),
  attempt(action: () => unknown): unknown {
    try {
      return action();
    } catch (error) {
      loading.goOnAfter(error);
      return undefined;
    }
  },
});

export function resolve(specifier: string, from?: ModuleCode): Resolution {
  const side = from?.isTeachers ? 'teacher' : 'student';
  return JSON.parse(askHost?.('import', specifier, from?.path ?? '', side) ?? '') as Resolution;
}

export function moduleOf(definition: ModuleCode): Module {
  const key = String(definition.isTeachers) + definition.path;
  const commonJs = { exports: {}, parent: {} };
  const module = modules.get(key) ?? {
    definition,
    commonJs,
    names: {},
    state: 'new',
    failure: undefined,
    done: undefined,
  };
  modules.set(key, module);
  return module;
}

/** Also waits for each `await` at the top level of the module and of what it imports. */
export async function runAndWait(module: Module, seen = new Set<Module>()): Promise<void> {
  await runWaitingImports(module, seen);
  run(module);
  await module.done;
  module.state = 'done';
}

async function runWaitingImports(module: Module, seen: Set<Module>): Promise<void> {
  seen.add(module);
  for (const specifier of module.definition.staticImports) {
    const found = resolve(specifier, module.definition);
    if (found.kind !== 'code' || seen.has(moduleOf(found))) continue;
    await (found.waits ? runAndWait : runWaitingImports)(moduleOf(found), seen);
  }
}

export function run(module: Module): void {
  if (module.failure) throw module.failure.error;
  if (module.state !== 'new') return;
  module.state = 'running';
  const { definition, commonJs } = module;
  const { path, code, isTeachers, waits } = definition;
  const load = (specifier: unknown): unknown => exportsFor(String(specifier), definition, load);
  const own = {
    expose: (names: Module['names']) => void (module.names = names),
    meta: partial('import.meta', { url: 'file:///' + path, main: false, vitest: undefined }),
    async load(specifier: unknown) {
      const found = resolve(String(specifier), definition);
      if (found.kind === 'code') await runAndWait(moduleOf(found));
      const exported = load(specifier) as { __esModule?: boolean } | undefined;
      return exported?.__esModule ? exported : { ...exported, default: exported };
    },
  };
  const require = partial('require', Object.assign(load, { main: {} }));
  const folder = trusted(() => ('/' + path).replace(/\/[^/]*$/, ''));
  try {
    const globals = isTeachers ? loading.testGlobals : undefined;
    module.done = compile(code, path)(
      probes,
      own,
      globals,
      commonJs,
      commonJs.exports,
      require,
      '/' + path,
      folder,
    );
    if (!waits) module.state = 'done';
  } catch (error) {
    module.failure = { error };
    throw error;
  }
}

/** The host has parsed the file, so an error here is for syntax that only this engine lacks. */
function compile(code: string, path: string): Method {
  try {
    return evaluate(code) as Method;
  } catch (error) {
    unlike('the syntax of ' + path + ' (' + String(error) + ')');
    throw error;
  }
}

function exportsFor(specifier: string, from: ModuleCode, require: unknown): unknown {
  const found = resolve(specifier, from);
  if (found.kind === 'error') throw new LoadError(found.message);
  if (found.kind === 'json') {
    const key = String(from.isTeachers) + found.path;
    if (!data.has(key)) data.set(key, JSON.parse(found.text));
    return data.get(key);
  }
  if (found.kind === 'code') {
    const module = moduleOf(found);
    run(module);
    if (found.waits && module.state !== 'done')
      unlike('a top-level await in a file that is required');
    return from.isTeachers && !found.isTeachers
      ? loading.showToTeacher(module)
      : module.commonJs.exports;
  }
  const standIn = trusted(
    () =>
      (from.isTeachers ? loading.teachersImport(specifier) : undefined) ??
      builtInModule(specifier, require),
  );
  if (standIn !== undefined) return standIn;
  if (!from.isTeachers && /^(vitest|@jest\/globals|node:test)$/.test(specifier)) {
    throw new LoadError(from.path + ' imports ' + specifier + ', which only a test may do.');
  }
  unlike('the module ' + specifier);
  throw new LoadError('There is no module ' + specifier + '.');
}

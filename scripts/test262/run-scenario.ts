import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { createContext, Script, SourceTextModule, type Context } from 'node:vm';
import type { Scenario } from './test-file.ts';

const LIMIT = { timeout: 10_000 };
const harnessScripts = new Map<string, Script>();

/** Runs a test in a realm of its own. Gives the reason that it failed, or nothing if it passed. */
export async function failureOf(scenario: Scenario, checkout: string): Promise<string | undefined> {
  const { source, includes, expectedError } = scenario;
  const printed: string[] = [];
  const realm = createRealm((line) => printed.push(line));
  try {
    for (const name of includes) harnessScript(join(checkout, 'harness', name)).runInContext(realm);
    if (scenario.mode === 'module') await runModule(scenario, realm);
    else new Script(source).runInContext(realm, LIMIT);
  } catch (error) {
    const { constructor, message } = Object(error) as Partial<Error>;
    const name = (constructor as { name?: string } | undefined)?.name ?? 'a value';
    return name === expectedError ? undefined : `threw ${name}: ${message ?? ''}`;
  }
  if (expectedError) return `did not throw ${expectedError}`;
  if (!scenario.async) return undefined;
  // A realm has no timers, so all that it will ever do is done once the promise jobs have run.
  await setImmediate();
  return printed[0] === 'Test262:AsyncTestComplete' ? undefined : (printed[0] ?? 'never finished');
}

function createRealm(print: (line: string) => void): Context {
  const realm = createContext({ print });
  realm.$262 = {
    global: new Script('globalThis').runInContext(realm) as unknown,
    createRealm: (): unknown => createRealm(print).$262,
    evalScript: (code: string): unknown => new Script(code).runInContext(realm, LIMIT),
    detachArrayBuffer: (buffer: ArrayBuffer) => structuredClone(buffer, { transfer: [buffer] }),
  };
  return realm;
}

function harnessScript(path: string): Script {
  const script = harnessScripts.get(path) ?? new Script(readFileSync(path, 'utf8'));
  harnessScripts.set(path, script);
  return script;
}

async function runModule({ path, source }: Scenario, context: Context): Promise<void> {
  const main = new SourceTextModule(source, { context, identifier: path });
  const modules = new Map([[path, main]]);
  await main.link((specifier, importer) => {
    const identifier = join(dirname(importer.identifier), specifier);
    const module =
      modules.get(identifier) ??
      new SourceTextModule(readFileSync(identifier, 'utf8'), { context, identifier });
    modules.set(identifier, module);
    return module;
  });
  const stalled = setImmediate().then(() => Promise.reject(new Error('never finished')));
  await Promise.race([main.evaluate(LIMIT), stalled]);
}

import { setImmediate } from 'node:timers/promises';
import { inspect } from 'node:util';
import { runInNewContext } from 'node:vm';
import ts from 'typescript';

/**
 * What one of our own test programs prints, with the kind of error that ends it, if any.
 * `node:vm` keeps programs apart but is no sandbox, so this is not for students' code.
 */
export async function runProgram(code: string, filename = 'program.js'): Promise<string[]> {
  const printed: string[] = [];
  const log = (...values: unknown[]) => {
    printed.push(values.map((value) => inspect(value, { depth: 8 })).join(' '));
  };
  try {
    runInNewContext(
      asScript(code, filename),
      { console: { log }, exports: {} },
      { timeout: 20_000 },
    );
  } catch (error) {
    printed.push(`throws ${(error as Error).name}`);
  }
  await setImmediate();
  return printed;
}

function asScript(code: string, fileName: string): string {
  if (fileName.endsWith('.js')) return code;
  const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.CommonJS };
  return ts.transpileModule(code, { compilerOptions, fileName }).outputText;
}

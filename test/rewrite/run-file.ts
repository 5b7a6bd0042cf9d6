import { setImmediate } from 'node:timers/promises';
import { inspect } from 'node:util';
import { runInNewContext } from 'node:vm';
import ts from 'typescript';

/**
 * What a test program prints when it is run as a file, which may read its own text and, as a module,
 * await at the top. An uncaught error is thrown on. Not a sandbox.
 */
export async function runFile(text: string, filename: string) {
  const printed: string[] = [];
  const globals = {
    console: {
      log: (...values: unknown[]) =>
        printed.push(values.map((value) => inspect(value, { depth: 8 })).join(' ')),
    },
    exports: {},
    queueMicrotask,
    __filename: filename,
    require: () => ({ readFileSync: () => text }),
  };
  await runInNewContext(asScript(text, filename), globals, { timeout: 30_000 });
  await setImmediate();
  return printed;
}

function asScript(text: string, fileName: string) {
  if (fileName.endsWith('.js')) return text;
  if (fileName.endsWith('.mjs')) return `(async () => { 'use strict';\n${text}\n})()`;
  const compilerOptions = {
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.CommonJS,
    jsx: ts.JsxEmit.React,
    jsxFactory: 'element',
  };
  return ts.transpileModule(text, { compilerOptions, fileName }).outputText;
}

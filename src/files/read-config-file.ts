import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { extname, resolve } from 'node:path';
import { ConfigError } from '../course/config-error.ts';
import { SourceError } from '../syntax/source-error.ts';
import { decode } from './decode.ts';
import { describeSystemError } from './system-error.ts';

/**
 * The value that a config file holds or exports, not yet validated. Synchronous, as ESLint needs.
 *
 * @throws {ConfigError}
 */
export function readConfigFile(path: string): unknown {
  const text = textOf(path);
  const extension = extname(path).toLowerCase();
  if (/^\.(?:ya?ml|json)$/.test(extension)) return parseData(text);
  if (/^\.[cm]?[jt]s$/.test(extension)) return runModule(resolve(path), text);
  throw new ConfigError('The name of a config must end in .yaml, .yml, .json, .js, .mjs or .ts.');
}

function textOf(path: string): string {
  try {
    return decode(readFileSync(path));
  } catch (error) {
    if (error instanceof SourceError) throw new ConfigError(error.message);
    throw new ConfigError(`Could not read this: ${describeSystemError(error)}.`);
  }
}

/** JSON is read as YAML, which refuses a repeated key where `JSON.parse` would drop the first. */
function parseData(text: string): unknown {
  const { parseDocument } = load('yaml') as typeof import('yaml');
  const document = parseDocument(text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n'), {
    merge: true,
  });
  const [problem] = [...document.errors, ...document.warnings];
  if (problem) throw new ConfigError(firstLine(problem));
  try {
    return document.toJS() ?? {};
  } catch (error) {
    throw new ConfigError(`${firstLine(error)} A glob that starts with * needs quotes.`);
  }
}

function runModule(path: string, text: string): unknown {
  const { createJiti } = load('jiti') as typeof import('jiti');
  // No caches: an editor stays open while its config changes.
  const jiti = createJiti(path, { moduleCache: false, fsCache: false, interopDefault: false });
  let exported: unknown;
  try {
    exported = jiti.evalModule(text, { filename: path, forceTranspile: true });
  } catch (error) {
    throw new ConfigError(`Running it failed: ${firstLine(error)}`, { cause: error });
  }
  const hasDefault = typeof exported === 'object' && exported !== null && 'default' in exported;
  const config = hasDefault ? (exported as { default: unknown }).default : exported;
  if (config instanceof Promise) throw new ConfigError('Export the config, not a promise of it.');
  return config;
}

/** On demand, so that a run pays only for the format that its config has. */
function load(name: string): unknown {
  return createRequire(__filename)(name);
}

function firstLine(error: unknown): string {
  const [line = ''] = (error instanceof Error ? error.message : String(error)).split('\n');
  return `${line.replace(/[:.\s]+$/, '')}.`;
}

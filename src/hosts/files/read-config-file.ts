import { createRequire } from 'node:module';
import { extname, resolve } from 'node:path';
import { ConfigError } from '../../course/config-error.ts';
import { firstLine, parseConfigText } from '../../course/config-text.ts';
import { positionsIn } from '../../syntax/positions.ts';
import { SourceError } from '../../syntax/source-error.ts';
import { decode, type Decoded } from './decode.ts';
import { readFileBytes } from './read-bytes.ts';

/**
 * The value that a config file holds or exports, not yet validated. Synchronous, as ESLint needs.
 *
 * @throws {ConfigError}
 */
export function readConfigFile(path: string): unknown {
  const { text, encoding } = decodeFile(path);
  if (encoding === 'Windows-1252') refuseOtherCodePage(text);
  const extension = extname(path).toLowerCase();
  if (/^\.(?:ya?ml|json)$/.test(extension))
    return parseConfigText(text, load('yaml') as typeof import('yaml'));
  if (isModule(path)) return runModule(resolve(path), text);
  throw new ConfigError('The name of a config must end in .yaml, .yml, .json, .js, .mjs or .ts.');
}

export function isModule(configPath: string): boolean {
  return /^\.[cm]?[jt]s$/i.test(extname(configPath));
}

function decodeFile(path: string): Decoded {
  try {
    return decode(readFileBytes(path));
  } catch (error) {
    throw error instanceof SourceError ? new ConfigError(error.message) : error;
  }
}

/** What other code pages, and UTF-8 with a stray byte, look like when read as Windows-1252. */
const GARBLED = /[^\p{ASCII}\s]{4}|[ÂÃ][\xA0-\xBF]|â€|ƒ/u;

/** A config's messages are shown to students, so a wrong guess would not stay harmless. */
function refuseOtherCodePage(text: string): void {
  const garbled = GARBLED.exec(text);
  if (!garbled) return;
  const { line } = positionsIn(text)(garbled.index);
  throw new ConfigError(
    `It is not UTF-8, and line ${line} does not look like Windows-1252 either. Save it as UTF-8.`,
  );
}

function runModule(path: string, text: string): unknown {
  const { createJiti } = load('jiti') as typeof import('jiti');
  // No caches: an editor stays open while its config changes.
  const jiti = createJiti(path, { moduleCache: false, fsCache: false });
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

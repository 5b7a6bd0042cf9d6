import { normalisedPath } from '../analysis/import-paths.ts';
import { ArgumentError } from '../syntax/argument-error.ts';
import { unknownName } from '../syntax/unknown-names.ts';
import { MAPPING, type Mapping } from '../validation/collections.ts';
import { ConfigError, wrong } from './config-error.ts';
import type { Engines, FoundConfig } from './kinds/engines.ts';
import { PRESETS } from './presets.ts';
import type { Settings } from './settings.ts';

/** A config's settings, and its `features` as they are written, which another may add to. */
export interface Base extends Settings {
  writtenFeatures: Mapping;
  locale: string | undefined;
}

type Read = (value: Mapping, engines: Engines | undefined, chain: readonly string[]) => Base;

/**
 * What `extends` names, with its paths made to start at the extending config's folder. `chain` has
 * the files that led here.
 *
 * @throws {ConfigError}
 */
export function baseNamed(
  name: string,
  engines: Engines | undefined,
  chain: readonly string[],
  read: Read,
): Base {
  const preset = Object.hasOwn(PRESETS, name) ? PRESETS[name] : undefined;
  if (preset) return asLanguage(read({ ...preset }, undefined, chain));
  if (!/[./\\]/.test(name))
    throw wrong('extends', unknownName('preset', name, Object.keys(PRESETS)));
  if (!engines)
    throw wrong('extends', `"${name}" is a file, and here only a preset can be extended.`);

  try {
    const found = engines.configAt(name);
    if (chain.includes(found.id)) throw new ConfigError('It extends itself, in a circle.');
    const base = read(MAPPING.read(found.value, ''), found.engines, [...chain, found.id]);
    return { ...seenFromOutside(base, found), bases: [...base.bases, found.id] };
  } catch (error) {
    if (!(error instanceof ConfigError || error instanceof ArgumentError)) throw error;
    throw new ConfigError(`extends ${name}: ${error.message}`, { cause: error });
  }
}

/** A preset's rules say what the language is, so in a grade they are a part of that one entry. */
function asLanguage(base: Base): Base {
  const layers = base.layers.map((layer) => ({
    ...layer,
    forbid: layer.forbid.map((entry) => ({ ...entry, isLanguage: true })),
  }));
  return { ...base, layers };
}

function seenFromOutside(base: Base, { folder, wayBack }: FoundConfig): Base {
  const fromHere = (path: string): string => normalisedPath(`${folder}/${path}`);
  return {
    ...base,
    layers: base.layers.map((layer) => ({
      ...layer,
      appliesTo: (path) => layer.appliesTo(path && normalisedPath(`${wayBack}/${path}`)),
    })),
    tests: base.tests.map((test) => ({ ...test, folder: fromHere(test.folder ?? '') })),
    starter: base.starter && { ...base.starter, path: fromHere(base.starter.path) },
  };
}

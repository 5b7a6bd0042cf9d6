import type * as Yaml from 'yaml';
import { normalisedPath } from '../../analysis/import-paths.ts';
import { asConfigError, ConfigError } from '../config-error.ts';
import { FILE_PATTERNS } from '../file-patterns.ts';
import type { Engines } from '../kinds/engines.ts';
import { PRESETS } from '../presets.ts';
import { readConfig } from '../read-config.ts';
import { checksSomething } from '../settings.ts';
import { listOf, MAPPING, type Mapping } from '../../validation/collections.ts';
import { refuseCode, sharedChecks, sharedTests } from './shared-entries.ts';

export interface SharedConfig {
  /** Written anew from the config's value, so it has none of its comments. */
  config: string;
  /** A phrase for each thing that the student will not be held to. */
  leftOut: string[];
}

interface Place {
  /** The paths, from the config's folder, by which an override may name the student's file. */
  paths: readonly string[];
  /** With them, the config must be known to be valid: one that extends itself has no end. */
  engines?: Engines | undefined;
}

/** A config taken apart. Each of `layers` adds to those before it, and all are for the one file. */
interface Parts {
  settings: Mapping;
  layers: Mapping[];
  tests: unknown[];
}

const LAYER_KEYS = ['level', 'allow', 'except', 'library', 'forbid', 'require', 'permit'];
const UNSHARED_KEYS = ['$schema', 'ignore', 'starter', 'language', 'overrides', 'tests'];

/**
 * What a student may see of a config, and a browser can check of one file. The caller brings the
 * YAML writer, as for `parseConfigText`.
 *
 * @throws {ConfigError}
 */
export function shareConfig(
  value: unknown,
  place: Place,
  { stringify }: Pick<typeof Yaml, 'stringify'>,
): SharedConfig {
  const leftOut: string[] = [];
  const config = asConfigError(() => joined(partsOf(value, place, leftOut), leftOut));
  const { layers, tests } = readConfig(config);
  if (!layers.some(checksSomething) && tests.length === 0) {
    const reason = leftOut.length > 0 ? ` A link leaves out ${leftOut.join('; ')}.` : '';
    throw new ConfigError(`The exercise would have no rule and no test.${reason}`);
  }
  return { config: stringify(config, { aliasDuplicateObjects: false }), leftOut };
}

function partsOf(value: unknown, place: Place, leftOut: string[]): Parts {
  const given = MAPPING.read(value, '');
  const base = baseOf(given.extends, place, leftOut);
  const settings = picked(given, (key) => ![...LAYER_KEYS, ...UNSHARED_KEYS].includes(key));
  const top = sharedChecks(
    picked(given, (key) => LAYER_KEYS.includes(key)),
    '',
    leftOut,
  );
  const overrides = listOf(MAPPING).readIfGiven(given.overrides, 'overrides') ?? [];
  const applying = overrides.flatMap(({ files, ...checks }, index) => {
    const key = `overrides[${index}]`;
    if (place.paths.some(FILE_PATTERNS.read(files, `${key}.files`)))
      return [sharedChecks(checks, `${key}.`, leftOut)];
    leftOut.push(`the override for ${[files].flat().join(', ')}, which is for other files`);
    return [];
  });
  const features = {
    ...MAPPING.readIfGiven(base?.settings.features, 'features'),
    ...MAPPING.readIfGiven(given.features, 'features'),
  };
  refuseCode(features, 'features');
  return {
    settings: {
      ...base?.settings,
      ...settings,
      extends: base ? base.settings.extends : given.extends,
      features,
    },
    layers: [...(base?.layers ?? []), top, ...applying],
    tests: [...(base?.tests ?? []), ...sharedTests(given.tests, leftOut)],
  };
}

/** A preset stays as it is named. So does a file where there is no disk, for `readConfig` to refuse. */
function baseOf(name: unknown, { paths, engines }: Place, leftOut: string[]): Parts | undefined {
  if (typeof name !== 'string' || Object.hasOwn(PRESETS, name.trim()) || !engines) return undefined;
  const found = engines.configAt(name.trim());
  const fromThere = paths.map((path) => normalisedPath(`${found.wayBack}/${path}`));
  return partsOf(found.value, { paths: fromThere, engines: found.engines }, leftOut);
}

/** Later layers become overrides for every file, which add up just as `extends` does. */
function joined({ settings, layers: [top, ...later], tests }: Parts, leftOut: string[]): Mapping {
  const overrides: Mapping[] = [];
  const config = { ...settings, ...top, overrides, tests };
  for (const layer of later) {
    // It may lift a rule that was left out.
    const permit = leftOut.length > 0 ? stillForbidden(layer.permit, config) : layer.permit;
    const checks = picked({ ...layer, permit }, changesSomething);
    if (Object.keys(checks).length > 0) overrides.push({ files: '**', ...checks });
  }
  return config;
}

function stillForbidden(names: unknown, config: Mapping): unknown {
  if (!Array.isArray(names)) return names;
  const forbidden = readConfig(config).layers.flatMap(({ forbid }) => forbid);
  return names.filter((name) => forbidden.some((entry) => entry.name === String(name)));
}

/** An empty `allow` or `library` allows nothing, where another empty list says nothing. */
function changesSomething(key: string, value: unknown): boolean {
  return !Array.isArray(value) || value.length > 0 || key === 'allow' || key === 'library';
}

function picked(mapping: Mapping, isWanted: (key: string, value: unknown) => boolean): Mapping {
  return Object.fromEntries(
    Object.entries(mapping).filter(([key, value]) => value !== undefined && isWanted(key, value)),
  );
}

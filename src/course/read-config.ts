import { levels, type Feature } from '../features/index.ts';
import { readFilePatterns, type FileTest } from './file-patterns.ts';
import type { Engines } from './kinds/engines.ts';
import { readFeature, readFeatures } from './read-features.ts';
import { readRuleEntry, type CourseRule } from './read-rule.ts';
import { optional, readKeys, readList, readName, readText, wrong, type Reader } from './values.ts';

/** What the top of a config, one override, or the command line says. */
export interface Layer {
  appliesTo: FileTest;
  /** An override's `files`, as they are written. */
  patterns?: readonly string[];
  level: Feature | undefined;
  allow: readonly Feature[] | undefined;
  forbid: readonly CourseRule[];
  require: readonly CourseRule[];
  permit: readonly string[];
}

/** A config that has been validated, with its names looked up. */
export interface Settings {
  /** What a minimal set is chosen from: the built-in features and the course's own. */
  features: readonly Feature[];
  layers: readonly Layer[];
}

const CHECK_KEYS = ['level', 'allow', 'forbid', 'require'] as const;
export const CONFIG_KEYS = [...CHECK_KEYS, 'features', 'overrides', '$schema'] as const;
export const OVERRIDE_KEYS = [...CHECK_KEYS, 'files', 'permit'] as const;

type Checks = Partial<Record<(typeof CHECK_KEYS)[number], unknown>>;

/** @throws {ConfigError} */
export function readConfig(value: unknown, engines?: Engines): Settings {
  const config = readKeys(value, '', CONFIG_KEYS);
  optional(config.$schema, '$schema', readText);
  const features = readFeatures(config.features);
  const layers = [readLayer(config, '', features, engines)];
  const { overrides = [] } = config;
  readList(overrides, 'overrides', (override, key) =>
    layers.push(readOverride(override, key, { features, layers }, engines)),
  );
  return { features, layers };
}

/** `prefix` comes before each key in an error: `--` makes it read as a flag. */
export function readLayer(
  checks: Checks,
  prefix: string,
  features: readonly Feature[],
  engines?: Engines,
): Layer {
  const rules = (under: 'forbid' | 'require'): CourseRule[] =>
    list(under, (value, key) => readRuleEntry(value, key, { under, engines })) ?? [];
  const list = <Item>(name: keyof Checks, readItem: Reader<Item>): Item[] | undefined =>
    optional(checks[name], prefix + name, (value, key) =>
      // A flag's list has no indices that its user would know.
      readList(value, key, (item, itemKey) => readItem(item, prefix === '--' ? key : itemKey)),
    );
  return {
    appliesTo: () => true,
    level: optional(checks.level, `${prefix}level`, (value, key) =>
      readName(value, key, 'level', Object.values(levels)),
    ),
    allow: list('allow', (value, key) => readFeature(value, key, features)),
    forbid: rules('forbid'),
    require: rules('require'),
    permit: [],
  };
}

function readOverride(value: unknown, key: string, earlier: Settings, engines?: Engines): Layer {
  const { files, permit = [], ...checks } = readKeys(value, key, OVERRIDE_KEYS);
  const forbidden = earlier.layers.flatMap(({ forbid }) => forbid);
  const layer = {
    ...readLayer(checks, `${key}.`, earlier.features, engines),
    appliesTo: readFilePatterns(files, `${key}.files`),
    patterns: [files].flat().map(String),
    permit: readList(
      permit,
      `${key}.permit`,
      (name, nameKey) => readName(name ?? 'null', nameKey, 'forbidden rule', forbidden).name,
    ),
  };
  if (checksSomething(layer) || layer.permit.length > 0) return layer;
  throw wrong(
    key,
    'It changes nothing. Give it "level", "allow", "forbid", "require" or "permit".',
  );
}

export function checksSomething(
  checks: Pick<Layer, 'level' | 'allow' | 'forbid' | 'require'>,
): boolean {
  const { level, allow, forbid, require: required } = checks;
  return level !== undefined || allow !== undefined || forbid.length + required.length > 0;
}

import { levels, type Feature } from '../features/index.ts';
import type { FileText } from '../syntax/parse.ts';
import { listOf, record, type ValuesOf } from '../validation/collections.ts';
import { having, schemaDocument } from '../validation/json-schema.ts';
import { ANYTHING, itemOf, TEXT } from '../validation/scalars.ts';
import type { Shape } from '../validation/shape.ts';
import { asConfigError, wrong } from './config-error.ts';
import { FILE_PATTERNS, IGNORED, type FileTest } from './file-patterns.ts';
import type { Engines } from './kinds/engines.ts';
import { BUILT_IN, FEATURE, featureAmong, FEATURES } from './read-features.ts';
import { RULE_ENTRY, type CourseRule } from './read-rule.ts';
import { TEST_ENTRY, type TestEntry } from './read-tests.ts';
import { WORTH, type Worth } from './worth.ts';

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
  /** What `level` and `allow` are worth together. */
  language?: Worth | undefined;
  tests: readonly TestEntry[];
  /** Takes a path that starts at the config's folder or at the top of a hand-in. */
  ignores: (path: string) => boolean;
  /** What was handed out, and the path of it as the config has it. */
  starter?: { path: string; files: readonly FileText[] } | undefined;
}

const CHECKS = {
  level: itemOf('level', Object.values(levels)).about('A named set of features.'),
  allow: listOf(FEATURE).about('Features allowed besides those of the level.'),
  forbid: listOf(RULE_ENTRY).about('Rules that must find nothing.'),
  require: listOf(RULE_ENTRY).about('Rules that must find something in each file.'),
};

const NOT_EMPTY = { type: 'array', minItems: 1 };

/** `checksSomething`, for the schema. */
const SOME_CHECK = [
  having('level'),
  having('allow'),
  having('forbid', NOT_EMPTY),
  having('require', NOT_EMPTY),
];

// YAML reads the name of the rule `null` as a value.
const PERMITTED = ANYTHING.map((name, key) => TEXT.read(name ?? 'null', key)).stating({
  anyOf: [TEXT.schema, { type: 'null' }],
});

const OVERRIDE = record(
  {
    files: FILE_PATTERNS.about("Folders, files or globs, relative to the config's folder.").map(
      (appliesTo, _, given) => ({ appliesTo, patterns: [given].flat().map(String) }),
    ),
    ...CHECKS,
    permit: listOf(PERMITTED).about('Rules that are forbidden further up, and not here.'),
  },
  ['files'],
).stating({ anyOf: [...SOME_CHECK, having('permit', NOT_EMPTY)] });

const CONFIG = record({
  $schema: TEXT,
  ...CHECKS,
  features: FEATURES.about("The course's own features, and weights for built-in ones."),
  overrides: listOf(OVERRIDE).about(
    'Other checks for some files. Each that matches applies, in order.',
  ),
  ignore: IGNORED.about('Names or globs of files and folders that are not judged, at any depth.'),
  starter: TEXT.about("What was handed out. An unchanged file is not the student's work."),
  tests: listOf(TEST_ENTRY).about('What `grade` runs in the sandbox.'),
  language: record(WORTH).about('What the level and the allowed features are worth, together.'),
});

/** `npm run docs` writes this to schema.json. */
export function configSchema(): object {
  const allow = listOf(featureAmong(BUILT_IN)).schema;
  const overrides = { type: 'array', items: { type: 'object', properties: { allow } } };
  const builtInNames = { enum: BUILT_IN.map(({ name }) => name) };
  return schemaDocument('A course for alacarte', {
    ...CONFIG.schema,
    anyOf: [
      ...SOME_CHECK,
      having('tests', NOT_EMPTY),
      having('overrides', { type: 'array', contains: { anyOf: SOME_CHECK } }),
    ],
    // Without features of its own, a course can allow only the built-in ones.
    if: { properties: { features: { type: 'object', propertyNames: builtInNames } } },
    then: { properties: { allow, overrides } },
  });
}

/** @throws {ConfigError} */
export function readConfig(value: unknown, engines?: Engines): Settings {
  return asConfigError(() => {
    const checks = CONFIG.read(value, '');
    const { features = BUILT_IN, overrides = [], tests = [], language, ignore, starter } = checks;
    const layers = [layerOf(checks, features, engines)];
    for (const [index, { files, permit = [], ...more }] of overrides.entries()) {
      const key = `overrides[${index}]`;
      const forbidden = layers.flatMap(({ forbid }) => forbid);
      listOf(itemOf('forbidden rule', forbidden)).read(permit, `${key}.permit`);
      const layer = { ...layerOf(more, features, engines), ...files, permit };
      if (!checksSomething(layer) && permit.length === 0) throw wrong(key, CHANGES_NOTHING);
      layers.push(layer);
    }
    return {
      features,
      layers,
      language,
      tests,
      ignores: ignore ?? ((): boolean => false),
      starter:
        starter && engines ? { path: starter, files: engines.starterAt(starter) } : undefined,
    };
  });
}

/** The functions that a config names, in its rules or its tests. */
export function requiredFunctions({ layers, tests }: Settings): string[] {
  const inRules = layers.flatMap((layer) => [...layer.forbid, ...layer.require]);
  const names = [...inRules.map(({ subject }) => subject), ...tests.flatMap(({ calls }) => calls)];
  return [...new Set(names.filter((name) => name !== undefined))];
}

const CHANGES_NOTHING =
  'It changes nothing. Give it "level", "allow", "forbid", "require" or "permit".';

type Flags = { level?: string } & Partial<Record<'allow' | 'forbid' | 'require', string[]>>;

/** @throws {ConfigError} that names the flag */
export function readFlags(flags: Flags, features: readonly Feature[]): Layer {
  // A flag's list has no indices that its user would know.
  const each = <Item>(name: Exclude<keyof Flags, 'level'>, item: Shape<Item>): Item[] | undefined =>
    flags[name]?.map((given) => item.read(given, `--${name}`));
  return asConfigError(() => {
    const checks = {
      level: CHECKS.level.readIfGiven(flags.level, '--level'),
      allow: each('allow', FEATURE),
      forbid: each('forbid', RULE_ENTRY),
      require: each('require', RULE_ENTRY),
    };
    return layerOf(checks, features);
  });
}

function layerOf(
  { level, allow, forbid = [], require: required = [] }: ValuesOf<typeof CHECKS>,
  features: readonly Feature[],
  engines?: Engines,
): Layer {
  return {
    appliesTo: () => true,
    level,
    allow: allow?.map((lookUpIn) => lookUpIn(featureAmong(features))),
    forbid: forbid.map((define) => define({ under: 'forbid', engines })),
    require: required.map((define) => define({ under: 'require', engines })),
    permit: [],
  };
}

export function checksSomething(
  checks: Pick<Layer, 'level' | 'allow' | 'forbid' | 'require'>,
): boolean {
  const { level, allow, forbid, require: required } = checks;
  return level !== undefined || allow !== undefined || forbid.length + required.length > 0;
}

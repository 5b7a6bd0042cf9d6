import { levels, type Feature } from '../features/index.ts';
import { LOCALE } from '../rules/expectations/locales/index.ts';
import { listOf, MAPPING, record, type Mapping, type ValuesOf } from '../validation/collections.ts';
import { having, schemaDocument } from '../validation/json-schema.ts';
import { ANYTHING, itemOf, nameOf, TEXT } from '../validation/scalars.ts';
import type { Shape } from '../validation/shape.ts';
import { asConfigError, wrong } from './config-error.ts';
import { FILE_PATTERNS, IGNORED } from './file-patterns.ts';
import type { Engines } from './kinds/engines.ts';
import type { Surroundings } from './kinds/rule-kind.ts';
import { BUILT_IN, exceptableAmong, FEATURE, featureAmong, FEATURES } from './read-features.ts';
import { RULE_ENTRY } from './read-rule.ts';
import { TEST_ENTRY } from './read-tests.ts';
import { baseNamed, type Base } from './extend.ts';
import { PRESETS } from './presets.ts';
import { LIBRARY } from './read-library.ts';
import { checksSomething, type Layer, type Settings } from './settings.ts';
import { WORTH } from './worth.ts';
import { HINT_DEPTHS } from '../rules/hint-depths.ts';

const CHECKS = {
  level: itemOf('level', Object.values(levels)).about('A named set of features.'),
  allow: listOf(FEATURE).about('Features allowed besides those of the level.'),
  except: listOf(FEATURE).about('Features, or parts of them, that are not allowed after all.'),
  library: LIBRARY.about('The only built-ins that are allowed, such as Math.floor and .length.'),
  forbid: listOf(RULE_ENTRY).about('Rules that must find nothing.'),
  require: listOf(RULE_ENTRY).about('Rules that must find something in each file.'),
};

const NOT_EMPTY = { type: 'array', minItems: 1 };

/** `checksSomething`, for the schema. */
const SOME_CHECK = [
  having('level'),
  having('allow'),
  having('except', NOT_EMPTY),
  having('library'),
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

const EXTENDS = TEXT.stating({ anyOf: [{ enum: Object.keys(PRESETS) }, TEXT.schema] }).about(
  'A preset, or another config, that this one adds to.',
);

const CONFIG = record({
  $schema: TEXT,
  extends: EXTENDS,
  locale: LOCALE.about('The language in which expect, edl and smell rules speak: en, es or pt.'),
  ...CHECKS,
  permit: listOf(PERMITTED).about('Rules that the extended config forbids, and this one does not.'),
  features: FEATURES.about("The course's own features, and weights for built-in ones."),
  overrides: listOf(OVERRIDE).about(
    'Other checks for some files. Each that matches applies, in order.',
  ),
  ignore: IGNORED.about('Names or globs of files and folders that are not judged, at any depth.'),
  starter: TEXT.about("What was handed out. An unchanged file is not the student's work."),
  tests: listOf(TEST_ENTRY).about('What `grade` runs in the sandbox.'),
  hints: nameOf('depth of hints', HINT_DEPTHS).about(
    'How far the hints for a forbidden loop go. The default, next, stops before the code.',
  ),
  language: record(WORTH).about(
    'What the level, the features and the library are worth, together.',
  ),
});

/** `npm run docs` writes this to schema.json. */
export function configSchema(): object {
  const allow = listOf(featureAmong(BUILT_IN)).schema;
  const overrides = {
    type: 'array',
    items: { type: 'object', properties: { allow, except: allow } },
  };
  const builtInNames = { enum: BUILT_IN.map(({ name }) => name) };
  return schemaDocument('A course for alacarte', {
    ...CONFIG.schema,
    anyOf: [
      ...SOME_CHECK,
      having('extends'),
      having('tests', NOT_EMPTY),
      having('overrides', { type: 'array', contains: { anyOf: SOME_CHECK } }),
    ],
    // Without features of its own, a course can allow only the built-in ones.
    if: {
      not: having('extends'),
      properties: { features: { type: 'object', propertyNames: builtInNames } },
    },
    then: { properties: { allow, except: allow, overrides } },
  });
}

/** @throws {ConfigError} */
export function readConfig(value: unknown, engines?: Engines): Settings {
  return asConfigError(() => readExtending(MAPPING.read(value, ''), engines, []));
}

/** The locale of the outermost config that has one holds for all of their rules. */
function readExtending(
  given: Mapping,
  engines: Engines | undefined,
  chain: readonly string[],
  outerLocale?: string,
): Base {
  const name = EXTENDS.readIfGiven(given.extends, 'extends');
  const ownLocale = outerLocale ?? LOCALE.readIfGiven(given.locale, 'locale');
  const base =
    name === undefined
      ? undefined
      : baseNamed(name, engines, chain, (...inner) => readExtending(...inner, ownLocale));
  const locale = ownLocale ?? base?.locale;
  const writtenFeatures = {
    ...base?.writtenFeatures,
    ...MAPPING.readIfGiven(given.features, 'features'),
  };
  const config = CONFIG.read({ ...given, features: writtenFeatures }, '');
  const {
    features = BUILT_IN,
    overrides = [],
    permit: lifted = [],
    tests = [],
    ignore,
    starter,
  } = config;

  assertForbidden(lifted, base?.layers ?? [], 'permit');
  const inherited = (base?.layers ?? []).map((layer) => ({
    ...layer,
    forbid: layer.forbid.filter((entry) => !lifted.includes(entry.name)),
  }));
  const layers = [...inherited, layerOf(config, features, { engines, locale })];
  for (const [index, { files, permit = [], ...more }] of overrides.entries()) {
    const key = `overrides[${index}]`;
    assertForbidden(permit, layers, `${key}.permit`);
    const layer = { ...layerOf(more, features, { engines, locale }), ...files, permit };
    if (!checksSomething(layer) && permit.length === 0) throw wrong(key, CHANGES_NOTHING);
    layers.push(layer);
  }
  return {
    features,
    writtenFeatures,
    locale,
    layers,
    hints: config.hints ?? base?.hints ?? 'next',
    language: config.language ?? base?.language,
    tests: [...(base?.tests ?? []), ...tests],
    ignores: (path) => !!ignore?.(path) || !!base?.ignores(path),
    starter:
      starter && engines ? { path: starter, files: engines.starterAt(starter) } : base?.starter,
    bases: base?.bases ?? [],
    translate: engines?.translate,
  };
}

function assertForbidden(names: readonly string[], layers: readonly Layer[], key: string): void {
  const forbidden = layers.flatMap(({ forbid }) => forbid);
  listOf(itemOf('forbidden rule', forbidden)).read(names, key);
}

const CHANGES_NOTHING =
  'It changes nothing. Give it "level", "allow", "except", "library", "forbid", "require" or "permit".';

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
  {
    level,
    allow,
    except = [],
    library,
    forbid = [],
    require: required = [],
  }: ValuesOf<typeof CHECKS>,
  features: readonly Feature[],
  surroundings?: Omit<Surroundings, 'under'>,
): Layer {
  return {
    appliesTo: () => true,
    level,
    allow: allow?.map((lookUpIn) => lookUpIn(featureAmong(features))),
    except: except.map((lookUpIn) => lookUpIn(exceptableAmong(features))),
    library,
    forbid: forbid.map((define) => define({ under: 'forbid', ...surroundings })),
    require: required.map((define) => define({ under: 'require', ...surroundings })),
    permit: [],
  };
}

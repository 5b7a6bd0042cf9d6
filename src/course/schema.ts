import { features, levels } from '../features/index.ts';
import { SEVERITIES } from './config.ts';
import {
  definition,
  DOTTED_NAME,
  having,
  mapping,
  nameSchema,
  TEXT_SCHEMA,
  trimmed,
  type RuleKind,
} from './kinds/rule-kind.ts';
import type { CONFIG_KEYS, OVERRIDE_KEYS } from './read-config.ts';
import type { FEATURE_KEYS } from './read-features.ts';
import type { RULE_OPTIONS } from './read-rule.ts';
import { RULE_KINDS } from './rule-kinds.ts';

/** The compiler holds the schema to the keys that the validator knows. */
type Properties<Keys extends readonly string[]> = Record<Keys[number], object>;

const FEATURE_NAMES = Object.values(features).map(({ name }) => name);
const LEVEL_NAMES = Object.values(levels).map(({ name }) => name);

const WEIGHT = {
  description: 'What the feature counts for in a minimal set. The default is 1.',
  type: 'number',
  exclusiveMinimum: 0,
};

// Any text, since a course has features of its own. The list is there for completion.
const FEATURE = { anyOf: [{ enum: [...FEATURE_NAMES, ...LEVEL_NAMES] }, TEXT_SCHEMA] };

const KINDS = Object.entries<RuleKind>(RULE_KINDS);
const KIND_OPTIONS = KINDS.flatMap(([, { options = {} }]) => Object.entries(options));

/** An option needs one of the kinds that have it. */
function kindsWith(option: string): object {
  const kinds = KINDS.filter(([, { options = {} }]) => option in options);
  return { anyOf: kinds.map(([key]) => ({ required: [key] })) };
}

const RULE = {
  anyOf: [
    RULE_KINDS.rule.schema,
    {
      ...mapping({
        ...Object.fromEntries(KINDS.map(([key, kind]) => [key, kind.schema])),
        ...Object.fromEntries(KIND_OPTIONS),
        ...({
          name: text('What the rule is called in reports and under "permit".'),
          message: text('What a student is told.'),
          hint: text('What a student can do about it.'),
          severity: { description: 'A warning does not fail the file.', ...nameSchema(SEVERITIES) },
          in: {
            description: 'Look only in this function, those inside it, and those that it reaches.',
            ...trimmed(DOTTED_NAME),
          },
          transitive: { description: 'False leaves out the functions reached.', type: 'boolean' },
        } satisfies Properties<typeof RULE_OPTIONS>),
      }),
      oneOf: Object.keys(RULE_KINDS).map((key) => ({ required: [key] })),
      dependencies: {
        transitive: ['in'],
        ...Object.fromEntries(KIND_OPTIONS.map(([option]) => [option, kindsWith(option)])),
        ...Object.fromEntries(
          KINDS.flatMap(([key, { entrySchema }]) => (entrySchema ? [[key, entrySchema]] : [])),
        ),
      },
    },
  ],
};

const CHECKS = {
  level: { description: 'A named set of features.', ...nameSchema(LEVEL_NAMES) },
  allow: list('Features allowed besides those of the level.', definition('feature')),
  forbid: list('Rules that must find nothing.', definition('rule')),
  require: list('Rules that must find something in each file.', definition('rule')),
};

const NOT_EMPTY = { type: 'array', minItems: 1 };

const SOME_CHECK = [
  having('level'),
  having('allow'),
  having('forbid', NOT_EMPTY),
  having('require', NOT_EMPTY),
];

const FILE_PATTERN = {
  ...TEXT_SCHEMA,
  // Neither absolute nor negated.
  not: { pattern: String.raw`^\s*([!\\/]|[A-Za-z]:[\\/])` },
};

const ONLY_BUILT_IN = {
  type: 'object',
  properties: { allow: { type: 'array', items: nameSchema([...FEATURE_NAMES, ...LEVEL_NAMES]) } },
};

const OWN_FEATURE = {
  ...mapping({
    selector: text('An esquery selector for the nodes that it allows.'),
    includes: list('Features or levels that it includes.', definition('feature')),
    weight: WEIGHT,
    description: text('Shown by `alacarte features`.'),
    example: text('Code that needs the feature.'),
  } satisfies Properties<typeof FEATURE_KEYS>),
  anyOf: [{ required: ['selector'] }, having('includes', NOT_EMPTY)],
};

const OVERRIDE = {
  ...mapping({
    files: {
      description: "Folders, files or globs, relative to the config's folder.",
      anyOf: [FILE_PATTERN, { ...NOT_EMPTY, items: FILE_PATTERN }],
    },
    ...CHECKS,
    permit: list('Rules that are forbidden further up, and not here.', {
      anyOf: [TEXT_SCHEMA, { type: 'null' }],
    }),
  } satisfies Properties<typeof OVERRIDE_KEYS>),
  required: ['files'],
  anyOf: [...SOME_CHECK, having('permit', NOT_EMPTY)],
};

/** `npm run docs` writes this to schema.json. */
export const CONFIG_SCHEMA = {
  $schema: 'http://json-schema.org/draft-07/schema#',
  title: 'A course for alacarte',
  ...mapping({
    $schema: TEXT_SCHEMA,
    ...CHECKS,
    features: {
      description: "The course's own features, and weights for built-in ones.",
      type: 'object',
      propertyNames: { pattern: String.raw`^[^\s,]+$` },
      patternProperties: {
        [`^(${FEATURE_NAMES.join('|')})$`]: {
          ...mapping({ weight: WEIGHT }),
          required: ['weight'],
        },
        [`^(${LEVEL_NAMES.join('|')})$`]: false,
      },
      additionalProperties: OWN_FEATURE,
    },
    overrides: list('Other checks for some files. Each that matches applies, in order.', OVERRIDE),
  } satisfies Properties<typeof CONFIG_KEYS>),
  anyOf: [...SOME_CHECK, having('overrides', { type: 'array', contains: { anyOf: SOME_CHECK } })],
  // Without features of its own, a course can allow only the built-in ones.
  if: { properties: { features: { type: 'object', propertyNames: { enum: FEATURE_NAMES } } } },
  then: {
    allOf: [definition('onlyBuiltIn')],
    properties: { overrides: { type: 'array', items: definition('onlyBuiltIn') } },
  },
  definitions: {
    feature: FEATURE,
    rule: RULE,
    onlyBuiltIn: ONLY_BUILT_IN,
    ...Object.fromEntries(KINDS.flatMap(([, { definitions = {} }]) => Object.entries(definitions))),
  },
};

function text(description: string): object {
  return { description, ...TEXT_SCHEMA };
}

function list(description: string, items: object): object {
  return { description, type: 'array', items };
}

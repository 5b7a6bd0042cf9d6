import { functionRule, type FunctionSchema } from '../../rules/functions/index.ts';
import type { ParamFacts } from '../../rules/functions/param-facts.ts';
import type { FunctionKeys } from '../../rules/functions/schema.ts';
import { definition, DOTTED_NAME, mapping, TEXT_SCHEMA, type RuleKind } from './rule-kind.ts';

const SNIPPETS = { anyOf: [TEXT_SCHEMA, { type: 'array', items: TEXT_SCHEMA, minItems: 1 }] };

const REGEX = {
  ...mapping({ $regex: { type: 'string' }, $flags: { type: 'string', pattern: '^[dgimsuvy]*$' } }),
  required: ['$regex'],
};

/** At least one of these keys, or of the operators over the definition of this name. */
function keysOf(name: string, keys: object = {}): object {
  const operands = { type: 'array', items: definition(name), minItems: 1 };
  const operators = {
    $and: { description: 'All must hold.', ...operands },
    $or: { description: 'At least one must hold.', ...operands },
    $oneOf: { description: 'Exactly one must hold.', ...operands },
    $not: described('It must not hold.', name),
  };
  return { ...mapping({ ...keys, ...operators }), minProperties: 1 };
}

function described(description: string, name: string): object {
  return { description, allOf: [definition(name)] };
}

/** The values that a schema may give for each sort of fact, besides operators over them. */
const VALUES = {
  flag: [{ type: 'boolean' }],
  count: [{ type: 'integer', minimum: 0 }],
  text: [TEXT_SCHEMA, { type: 'null' }, REGEX],
  kind: [{ enum: ['function', 'method', 'getter', 'setter', 'constructor'] }, REGEX],
  syntax: [{ enum: ['declaration', 'expression', 'arrow'] }, REGEX],
  destructuring: [{ enum: ['object', 'array', null] }, REGEX],
  returns: [TEXT_SCHEMA, { type: 'number' }, { type: 'boolean' }],
  params: [{ type: 'array', items: { anyOf: [{ const: '...' }, definition('param')] } }],
};

const PARAM_KEYS = {
  name: definition('text'),
  type: definition('text'),
  text: definition('text'),
  hasDefault: definition('flag'),
  isOptional: definition('flag'),
  isRest: definition('flag'),
  isDestructured: definition('flag'),
  pattern: definition('destructuring'),
} satisfies Partial<Record<keyof ParamFacts, object>>;

const BODY_KEYS = {
  $match: SNIPPETS,
  $has: SNIPPETS,
  $none: SNIPPETS,
  statementCount: definition('count'),
  isBlock: definition('flag'),
  isExpression: definition('flag'),
};

// `custom` is a function, which only a JS or TS config can hold.
const KEYS = {
  name: {
    ...described('Which function: sum, Tree.size.', 'text'),
    if: { type: 'string' },
    then: { type: 'string', pattern: `^${DOTTED_NAME}$` },
  },
  kind: described('What it is.', 'kind'),
  syntax: described('How it is written.', 'syntax'),
  static: described('Whether it is a static member.', 'flag'),
  async: described('Whether it is async.', 'flag'),
  generator: described('Whether it is a generator.', 'flag'),
  arrow: described('Whether it is an arrow function.', 'flag'),
  paramCount: described('How many parameters it takes.', 'count'),
  params: described('Its parameters in order. A last "..." allows more.', 'params'),
  returnType: described('Its annotation; any is a wildcard.', 'text'),
  returns: described('A snippet that every path must return.', 'returns'),
  body: described('A snippet of the whole body, or $match, $has, $none.', 'body'),
  strict: { description: 'Whether parentheses and the like count in snippets.', type: 'boolean' },
} satisfies Record<Exclude<keyof FunctionKeys, 'custom' | `$${string}`>, object>;

const ONLY_STRICT = { required: ['strict'], maxProperties: 1 };

export const FUNCTION_KIND: RuleKind = {
  schema: described('A snippet of a whole function, or what its parts must be.', 'function'),
  definitions: {
    function: { anyOf: [TEXT_SCHEMA, { ...keysOf('function', KEYS), not: ONLY_STRICT }] },
    param: {
      anyOf: [{ type: 'string', pattern: '^[\\p{ID_Continue}$]+$' }, keysOf('param', PARAM_KEYS)],
    },
    body: { anyOf: [SNIPPETS, keysOf('body', BODY_KEYS)] },
    ...Object.fromEntries(
      Object.entries(VALUES).map(([name, values]) => [name, { anyOf: [...values, keysOf(name)] }]),
    ),
  },
  read: (value) => functionRule(value as FunctionSchema),
};

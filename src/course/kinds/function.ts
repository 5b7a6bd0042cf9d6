import { functionRule, type FunctionSchema } from '../../structure/functions/index.ts';
import type { FunctionKeys } from '../../structure/functions/schema.ts';
import { TEXT_SCHEMA, type RuleKind } from './rule-kind.ts';

const OPERANDS = { type: 'array', minItems: 1 };

/** Operators nest, so what is inside an object is left to `functionRule`, which checks it all. */
function orOperators(description: string, ...values: object[]): object {
  return { description, anyOf: [...values, { type: 'object', minProperties: 1 }] };
}

const flag = (description: string): object => orOperators(description, { type: 'boolean' });

// `custom` is a function, which only a JS or TS config can hold.
const KEYS = {
  name: orOperators('Which function: sum, Tree.size.', TEXT_SCHEMA, { type: 'null' }),
  kind: orOperators('What it is.', {
    enum: ['function', 'method', 'getter', 'setter', 'constructor'],
  }),
  syntax: orOperators('How it is written.', { enum: ['declaration', 'expression', 'arrow'] }),
  static: flag('Whether it is a static member.'),
  async: flag('Whether it is async.'),
  generator: flag('Whether it is a generator.'),
  arrow: flag('Whether it is an arrow function.'),
  paramCount: orOperators('How many parameters it takes.', { type: 'integer', minimum: 0 }),
  params: orOperators('Its parameters in order. A last "..." allows more.', { type: 'array' }),
  returnType: orOperators('Its annotation; any is a wildcard.', TEXT_SCHEMA, { type: 'null' }),
  returns: orOperators(
    'A snippet that every path must return.',
    TEXT_SCHEMA,
    { type: 'number' },
    { type: 'boolean' },
  ),
  body: orOperators('A snippet of the whole body, or $match, $has, $none.', TEXT_SCHEMA, OPERANDS),
  strict: { description: 'Whether parentheses and the like count in snippets.', type: 'boolean' },
  $and: { description: 'Schemas that must all hold.', ...OPERANDS },
  $or: { description: 'Schemas of which at least one must hold.', ...OPERANDS },
  $oneOf: { description: 'Schemas of which exactly one must hold.', ...OPERANDS },
  $not: orOperators('A schema that must not hold.', TEXT_SCHEMA),
} satisfies Record<Exclude<keyof FunctionKeys, 'custom'>, object>;

export const FUNCTION_KIND: RuleKind = {
  schema: {
    description: 'A snippet of a whole function, or what its parts must be.',
    anyOf: [
      TEXT_SCHEMA,
      { type: 'object', properties: KEYS, additionalProperties: false, minProperties: 1 },
    ],
  },
  read: (value) => functionRule(value as FunctionSchema),
};

import type { PatternOptions } from '../../rules/patterns/options.ts';
import { patternRule } from '../../rules/patterns/pattern-rule.ts';
import { optional, readBoolean, readList, readName, readText } from '../values.ts';
import { nameSchema, TEXT_SCHEMA, type RuleKind } from './rule-kind.ts';

const NAMES = [{ name: 'count' }, { name: 'ignore' }] as const;

const PART = {
  type: 'object',
  properties: { type: { type: 'string', pattern: '^[A-Za-z]+$' }, prop: { type: 'string' } },
  required: ['type', 'prop'],
};

export const PATTERN_KIND: RuleKind = {
  schema: { description: 'A snippet to find anywhere, such as `return _ + _`.', ...TEXT_SCHEMA },
  options: {
    strict: { description: 'Parentheses, arrows and other spellings count.', type: 'boolean' },
    exact: { description: 'A block matches whole, and not at any depth.', type: 'boolean' },
    names: {
      description: 'Whether the names of variables count. By default they are ignored.',
      ...nameSchema(NAMES.map(({ name }) => name)),
    },
    skip: {
      description: 'Parts that match anything, such as ForInStatement.left.',
      type: 'array',
      items: { anyOf: [{ type: 'string', pattern: '^[A-Za-z]+\\.[^.]*$' }, PART] },
    },
  },
  read: (value, key, { key: entry, values }) =>
    patternRule(readText(value, key), {
      strict: optional(values.strict, `${entry}.strict`, readBoolean),
      exact: optional(values.exact, `${entry}.exact`, readBoolean),
      names: optional(values.names, `${entry}.names`, (name, at) =>
        readName(name, at, 'choice', NAMES),
      )?.name,
      // The pattern checks each part against its own tree.
      skip: optional(values.skip, `${entry}.skip`, (list, at) =>
        readList(list, at, (part) => part),
      ) as PatternOptions['skip'],
    }),
};

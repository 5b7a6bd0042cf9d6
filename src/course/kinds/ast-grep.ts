import { optional, readMapping, readText, wrong } from '../values.ts';
import { enginesFor } from './engines.ts';
import { LANGUAGE_SCHEMA, TEXT_SCHEMA, type RuleKind } from './rule-kind.ts';

export const AST_GREP_KIND = {
  schema: {
    description: 'An ast-grep rule: as keys, as YAML text, or as the path of a rule file.',
    anyOf: [{ type: 'object', minProperties: 1 }, TEXT_SCHEMA],
  },
  options: { language: LANGUAGE_SCHEMA },
  read(value, key, entry) {
    const language = optional(entry.values.language, `${entry.key}.language`, readText);
    if (typeof value === 'string') readText(value, key);
    else if (Object.keys(readMapping(value, key)).length === 0)
      throw wrong(key, 'This rule is empty.');
    return enginesFor(entry, key).astGrep(value, key, language);
  },
} satisfies RuleKind;

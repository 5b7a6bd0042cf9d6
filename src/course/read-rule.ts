import { isOfKind } from '../rules/arguments.ts';
import { ruleIn, type Rule } from '../rules/index.ts';
import { SEVERITIES, type Severity } from './config.ts';
import { RULE_KINDS } from './rule-kinds.ts';
import { definedAt, expected, optional, readKeys, readName, readText, wrong } from './values.ts';

/** A rule, with what the course says about it. */
export interface CourseRule {
  rule: Rule;
  name: string;
  severity: Severity;
  message?: string | undefined;
  hint?: string | undefined;
}

const KINDS = Object.keys(RULE_KINDS) as (keyof typeof RULE_KINDS)[];
export const RULE_OPTIONS = ['name', 'message', 'hint', 'severity', 'in', 'transitive'] as const;

export function readRuleEntry(value: unknown, key: string): CourseRule {
  if (typeof value !== 'object' || value === null || isOfKind(value, 'rule')) {
    const rule = RULE_KINDS.rule.read(value, key);
    return { rule, name: rule.name, severity: 'error' };
  }

  const entry = readKeys(value, key, [...KINDS, ...RULE_OPTIONS]);
  const [kind, second] = KINDS.filter((name) => entry[name] !== undefined);
  if (!kind) throw wrong(key, `Say what to find, with one of: ${KINDS.join(', ')}.`);
  if (second) throw wrong(key, `"${kind}" and "${second}" are two rules. Give each its own entry.`);

  const kindKey = `${key}.${kind}`;
  const rule = definedAt(kindKey, () => RULE_KINDS[kind].read(entry[kind], kindKey));
  return {
    rule: limited(rule, entry, key),
    name: optional(entry.name, `${key}.name`, readText) ?? rule.name,
    severity: optional(entry.severity, `${key}.severity`, readSeverity) ?? 'error',
    message: optional(entry.message, `${key}.message`, readText),
    hint: optional(entry.hint, `${key}.hint`, readText),
  };
}

function limited(rule: Rule, entry: { in?: unknown; transitive?: unknown }, key: string): Rule {
  const { transitive = true } = entry;
  if (typeof transitive !== 'boolean') {
    throw expected(`${key}.transitive`, 'true or false', transitive);
  }
  const functionName = optional(entry.in, `${key}.in`, readText);
  if (functionName !== undefined) {
    return definedAt(`${key}.in`, () => ruleIn(rule, functionName, { transitive }));
  }
  if (entry.transitive === undefined) return rule;
  throw wrong(`${key}.transitive`, 'This has no meaning without "in".');
}

function readSeverity(value: unknown, key: string): Severity {
  const known = SEVERITIES.map((name) => ({ name }));
  return readName(value, key, 'severity', known).name;
}

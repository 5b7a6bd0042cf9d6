import { isOfKind } from '../rules/arguments.ts';
import { ruleIn, type Rule } from '../rules/index.ts';
import { SEVERITIES, type Severity } from './config.ts';
import type { RuleKind, Surroundings } from './kinds/rule-kind.ts';
import { RULE_KINDS } from './rule-kinds.ts';
import { definedAt, optional, readBoolean, readKeys, readName, readText, wrong } from './values.ts';

/** A rule, with what the course says about it. */
export interface CourseRule {
  rule: Rule;
  name: string;
  severity: Severity;
  message?: string | undefined;
  hint?: string | undefined;
}

const KINDS = Object.keys(RULE_KINDS) as (keyof typeof RULE_KINDS)[];
const KIND_OPTIONS = KINDS.flatMap(optionsOf);
export const RULE_OPTIONS = ['name', 'message', 'hint', 'severity', 'in', 'transitive'] as const;

export function readRuleEntry(value: unknown, key: string, surroundings: Surroundings): CourseRule {
  if (typeof value !== 'object' || value === null || isOfKind(value, 'rule')) {
    const rule = RULE_KINDS.rule.read(value, key);
    return { rule, name: rule.name, severity: 'error' };
  }

  const entry = readKeys(value, key, [...KINDS, ...RULE_OPTIONS, ...KIND_OPTIONS]);
  const [kind, second] = KINDS.filter((name) => entry[name] !== undefined);
  if (!kind) throw wrong(key, `Say what to find, with one of: ${KINDS.join(', ')}.`);
  if (second) throw wrong(key, `"${kind}" and "${second}" are two rules. Give each its own entry.`);

  const stray = KIND_OPTIONS.find((name) => name in entry && !optionsOf(kind).includes(name));
  if (stray) throw wrong(`${key}.${stray}`, `This has no meaning beside "${kind}".`);

  const kindKey = `${key}.${kind}`;
  const { read }: RuleKind = RULE_KINDS[kind];
  const rule = definedAt(kindKey, () =>
    read(entry[kind], kindKey, { key, values: entry, ...surroundings }),
  );
  return {
    rule: limited(rule, entry, key),
    name: optional(entry.name, `${key}.name`, readText) ?? rule.name,
    severity: optional(entry.severity, `${key}.severity`, readSeverity) ?? 'error',
    message: optional(entry.message, `${key}.message`, readText),
    hint: optional(entry.hint, `${key}.hint`, readText),
  };
}

function optionsOf(kind: keyof typeof RULE_KINDS): string[] {
  const { options = {} }: RuleKind = RULE_KINDS[kind];
  return Object.keys(options);
}

function limited(rule: Rule, entry: Partial<Record<string, unknown>>, key: string): Rule {
  const transitive = optional(entry.transitive, `${key}.transitive`, readBoolean);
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

import { DOTTED_NAME } from '../rules/arguments.ts';
import type { Language } from '../rules/expectations/languages/language.ts';
import { ruleIn, type Rule } from '../rules/index.ts';
import { record, type Fields, type Mapping } from '../validation/collections.ts';
import { BOOLEAN, nameOf, TEXT, trimmed } from '../validation/scalars.ts';
import { either, named } from '../validation/shape.ts';
import { asConfigError, wrong } from './config-error.ts';
import { SEVERITIES, type Severity } from './config.ts';
import { languageChosen } from './kinds/language.ts';
import type { RuleKind, Surroundings } from './kinds/rule-kind.ts';
import { RULE } from './kinds/rule.ts';
import { RULE_KINDS } from './rule-kinds.ts';
import { WORTH, type Worth } from './worth.ts';

/** A rule, with what the course says about it. */
export interface CourseRule extends Worth {
  rule: Rule;
  name: string;
  severity: Severity;
  message?: string | undefined;
  hint?: string | undefined;
  /** The function that it is about, if it names one. */
  subject?: string | undefined;
  /** Whether it says what the language is, as `library` does. */
  isLanguage?: boolean;
  /** For a rule over the semantic tree: the one language that it is asked of, or all. */
  language?: Language | 'any' | undefined;
}

type Definer = (surroundings: Surroundings) => CourseRule;

const KINDS = Object.entries(RULE_KINDS);
const KIND_OPTIONS = KINDS.flatMap(([, { options = {} }]) => Object.entries(options));
const KIND_FIELDS: Fields = Object.fromEntries([
  ...KINDS.map(([name, { value }]) => [name, value] as const),
  ...KIND_OPTIONS,
]);

const KEYS = record({
  ...KIND_FIELDS,
  name: TEXT.about('What the rule is called in reports and under "permit".'),
  message: TEXT.about('What a student is told.'),
  hint: TEXT.about('What a student can do about it.'),
  severity: nameOf('severity', SEVERITIES).about('A warning does not fail the file.'),
  in: trimmed('a name like `sum` or `Tree.size`', DOTTED_NAME).about(
    'Look only in this function, those inside it, and those that it reaches.',
  ),
  transitive: BOOLEAN.about('False leaves out the functions reached.'),
  ...WORTH,
}).must(
  (entry) => entry.transitive === undefined || entry.in !== undefined,
  { dependencies: { transitive: ['in'] } },
  '"transitive" has no meaning without "in".',
);

const WITH_KEYS = KEYS.stating(oneKindSchema()).map((entry, key, given): Definer => {
  const values: Mapping = entry;
  const [kindName, { define, subjectOf, readsAnyLanguage }] = kindOf(given as Mapping, values, key);
  return (surroundings) => {
    const { name, severity = 'error', message, hint, in: functionName, transitive } = entry;
    const anywhere = asConfigError(
      () => define(values[kindName], values, { key, ...surroundings }),
      `${key}.${kindName}`,
    );
    const rule =
      functionName === undefined
        ? anywhere
        : asConfigError(() => ruleIn(anywhere, functionName, { transitive }), `${key}.in`);
    const { points, gate } = entry;
    const subject = functionName ?? subjectOf?.(values[kindName], values);
    const language = readsAnyLanguage
      ? languageChosen(values.language as string | undefined, `${key}.language`)
      : undefined;
    return {
      rule,
      language,
      name: name ?? anywhere.name,
      severity,
      message,
      hint,
      points,
      gate,
      subject,
    };
  };
});

const BARE = RULE.map((rule): Definer => () => ({ rule, name: rule.name, severity: 'error' }));

export const RULE_ENTRY = named('rule', () =>
  either("a rule's name, or keys with values", BARE, WITH_KEYS),
);

/** An entry has exactly one kind, and only the options of that kind. */
function kindOf(given: Mapping, values: Mapping, key: string): [string, RuleKind] {
  const [kind, second] = KINDS.filter(([name]) => name in values);
  if (!kind)
    throw wrong(key, `Say what to find, with one of: ${Object.keys(RULE_KINDS).join(', ')}.`);
  const [name, { options = {} }] = kind;
  if (second)
    throw wrong(key, `"${name}" and "${second[0]}" are two rules. Give each its own entry.`);
  const stray = KIND_OPTIONS.find(
    ([option]) => Object.hasOwn(given, option) && !(option in options),
  );
  if (stray) throw wrong(`${key}.${stray[0]}`, `This has no meaning beside "${name}".`);
  return kind;
}

/** `kindOf`, for the schema. */
function oneKindSchema(): object {
  const needing = (kinds: typeof KINDS): object[] => kinds.map(([name]) => ({ required: [name] }));
  const owners = (option: string): object[] =>
    needing(KINDS.filter(([, { options = {} }]) => option in options));
  return {
    oneOf: needing(KINDS),
    dependencies: Object.fromEntries<object>([
      ...KIND_OPTIONS.map(([option]) => [option, { anyOf: owners(option) }] as const),
      ...KINDS.flatMap(([name, { entrySchema }]) =>
        entrySchema ? [[name, entrySchema] as const] : [],
      ),
    ]),
  };
}

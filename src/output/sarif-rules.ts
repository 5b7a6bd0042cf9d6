import { features } from '../features/index.ts';
import { rules } from '../rules/index.ts';
import type { CheckedFile } from './checked-file.ts';

export interface RuleTexts {
  summary: string;
  description: string;
  help: string;
}

const FEATURES = new Map(Object.values(features).map((one) => [one.name, one.description]));
const RULES = new Map(Object.values(rules).map((one) => [one.name, one.description]));

/** What a program is held to whatever the course's rules are. */
const OF_ANY_PROGRAM = new Map([
  ['unread-code', 'The program loads code that was not checked.'],
  ['missing-file', 'The program lacks a file that the course asks for.'],
]);

/** Words for each rule that was broken and each error that occurred, by its id. */
export function ruleTextsFor(files: readonly CheckedFile[]): Map<string, RuleTexts> {
  const said = new Map<string, { messages: Set<string>; hints: Set<string | undefined> }>();
  for (const { rule, message, hint } of files.flatMap(({ violations }) => violations)) {
    const { messages, hints } = said.get(rule) ?? { messages: new Set(), hints: new Set() };
    said.set(rule, { messages: messages.add(message), hints: hints.add(hint) });
  }
  const texts = new Map<string, RuleTexts>();
  for (const { error } of files) if (error) texts.set(error.code, errorTexts(error.code));
  for (const [id, { messages, hints }] of said) {
    const subject = RULES.get(id) ?? FEATURES.get(id);
    const summary =
      OF_ANY_PROGRAM.get(id) ??
      `The course's rule "${id}"${subject === undefined ? '' : `: ${subject}`}.`;
    texts.set(id, {
      summary,
      description: shared(messages) ?? summary,
      help: shared(hints) ?? 'The message at each place says what the course asks for.',
    });
  }
  return texts;
}

/** What is said of one place only would mislead at the others. */
function shared(texts: ReadonlySet<string | undefined>): string | undefined {
  return texts.size === 1 ? [...texts][0] : undefined;
}

function errorTexts(code: string): RuleTexts {
  return {
    summary: `The file could not be checked (${code}).`,
    description: `The file could not be checked (${code}), so it does not pass.`,
    help: 'The message gives the cause. Mend that, and run the check again.',
  };
}

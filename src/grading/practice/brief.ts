import { checksOf } from '../../course/checks.ts';
import type { TestEntry } from '../../course/read-tests.ts';
import type { Settings } from '../../course/settings.ts';
import { comparable } from '../../sandbox/tests/comparable.ts';
import { shortened } from '../../sandbox/tests/run-in-sandbox.ts';
import type { CallTest } from '../../sandbox/tests/test-plan.ts';

/** One thing that is asked of the student, in words. */
export interface Goal {
  title: string;
  details: string[];
}

export function testGoal(test: TestEntry & CallTest): Goal {
  const { name, call, gives, prints, throws, input, recursive } = test;
  const deeds = [
    gives && `gives \`${shortened(comparable(gives.value))}\``,
    throws && (throws === true ? 'throws an error' : `throws \`${throws}\``),
    prints && `prints ${prints.length > 0 ? quoted(prints, ', then ') : 'nothing'}`,
  ].filter(Boolean);
  const sentence = `\`${call}\` ${deeds.join(' and ') || 'runs'}${recursive ? ', by recursion' : ''}`;
  const answers = input.length > 0 ? [`With the input ${quoted(input, ', then ')}.`] : [];
  return name === undefined
    ? { title: sentence, details: answers }
    : { title: name, details: [`${sentence}.`, ...answers] };
}

/** What "the course's language" is, for a file of this name. */
export function languageGoal(title: string, { layers }: Settings, path: string): Goal {
  const applying = layers.filter(({ appliesTo }) => appliesTo(path));
  const { level, library, forbid } = checksOf(applying);
  // The last word on a feature holds.
  const isAllowed = new Map(
    applying.flatMap(({ allow = [], except }) => [
      ...allow.map(({ description }) => [description, true] as const),
      ...except.map(({ description }) => [description, false] as const),
    ]),
  );
  for (const { rule, isLanguage } of forbid) if (isLanguage) isAllowed.set(rule.description, false);
  const listOf = (heading: string, wanted: boolean): string | false => {
    const descriptions = [...isAllowed.keys()].filter((each) => isAllowed.get(each) === wanted);
    return descriptions.length > 0 && `${heading}: ${descriptions.join('; ')}.`;
  };
  const details = [
    level && `The ${level.name} level: up to ${level.description}.`,
    listOf(level ? 'Also allowed' : 'Allowed', true),
    listOf([...isAllowed.values()].includes(true) ? 'But not' : 'Not allowed', false),
    library && `Built-ins: ${library.length > 0 ? `only ${quoted(library, ', ')}` : 'none'}.`,
  ];
  return { title, details: details.filter((line) => typeof line === 'string') };
}

function quoted(texts: readonly string[], separator: string): string {
  return texts.map((text) => `\`${text || ' '}\``).join(separator);
}

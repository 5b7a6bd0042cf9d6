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
export function languageDetails({ layers }: Settings, path: string): string[] {
  const checks = checksOf(layers.filter(({ appliesTo }) => appliesTo(path)));
  const { level, allow = [], except, library } = checks;
  const names = (features: readonly { name: string }[]): string =>
    features.map(({ name }) => name).join(', ');
  const isPreset = checks.forbid.some(({ isLanguage }) => isLanguage);
  return [
    level && `The ${level.name} level: up to ${level.description}.`,
    allow.length > 0 && `${level ? 'Also allowed' : 'Allowed'}: ${names(allow)}.`,
    except.length > 0 && `Not allowed: ${names(except)}.`,
    isPreset && `Also not allowed: ${names(checks.forbid.filter(({ isLanguage }) => isLanguage))}.`,
    library && `Built-ins: ${library.length > 0 ? `only ${quoted(library, ', ')}` : 'none'}.`,
  ].filter((line) => typeof line === 'string');
}

function quoted(texts: readonly string[], separator: string): string {
  return texts.map((text) => `\`${text || ' '}\``).join(separator);
}

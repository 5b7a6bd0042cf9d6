import { ENGLISH_FRAME } from '../../frame.ts';
import { ANYTHING } from '../inspections/matchers.ts';
import type { Predicate } from '../inspections/predicates.ts';
import { alternatives, quoted, series } from '../inspections/wording.ts';
import type { Check, Locale, Matcher, Voice } from '../query.ts';

/** Its phrases stand beside each inspection, matcher and smell. */
export const ENGLISH: Locale = {
  frame: ENGLISH_FRAME,
  theProgram: 'the program',
  relative: { code: 'code', that: 'that', inWhich: 'in which' },
  clause,
  count(voice, checks, comparison, bound): string {
    const clauses = checks.map((check, index) => {
      if (index === 0) return clause(voice, check);
      const states = voice.mood === 'does' && !voice.negated;
      return states ? clause({ ...voice, subject: '' }, check) : wordsFor(check);
    });
    const times = ['0 times', 'once', 'twice'][bound] ?? `${bound} times`;
    return `${clauses.join(' or ')} ${comparison} ${times}${checks.length > 1 ? ' in all' : ''}`;
  },
  conjunction: (junction) => junction,
  lacksDeclaration: (name, fileCount) =>
    `This exercise needs ${quoted(name)}, and ${fileCount > 1 ? 'these files do' : 'this file does'} not declare it.`,
  smell: ({ description, message, hint }) => ({ description, message, hint }),
  names: {
    tooShort: (name, size) =>
      `The name ${quoted(name)} is too short. Names here have at least ${size} characters.`,
    wrongCase: (name, { description, example }) =>
      `The name ${quoted(name)} is not in this course's style: ${description}, as in ${quoted(example)}.`,
    misspelled: (name, words) =>
      `The name ${quoted(name)} may be misspelled: the dictionary lacks ${series(words.map(quoted))}.`,
    slip: (name, intended) => `You wrote ${quoted(name)}. Did you mean ${quoted(intended)}?`,
  },
};

function clause({ subject, mood, negated }: Voice, check: Check): string {
  const words = wordsFor(check);
  const states = mood === 'does' && !negated;
  const wanted = negated ? `not ${words.replace(/^([a-z ]+) something\b/, '$1 anything')}` : words;
  const predicate = states ? thirdPerson(words) : `${mood} ${wanted}`;
  return `${subject} ${predicate}`.trimStart();
}

function thirdPerson(words: string): string {
  return words.replace(/^\w+/, (verb) => (/(ch|x)$/.test(verb) ? `${verb}es` : `${verb}s`));
}

/** Starts with a verb, as in "use a loop". */
function wordsFor(check: Check): string {
  const { inspection, predicate, matchers } = check;
  const { words, beforeName = words, withPart } = inspection;
  const [first = ANYTHING] = matchers;
  if (withPart && first !== ANYTHING) {
    const name = predicate ? describeNames(predicate, 'a variable', '').trim() : 'a variable';
    const value = first.query ? `something that ${whatItDoes(first)}` : first.asValue;
    return withPart(value ?? first.words, name);
  }
  return (predicate ? describeNames(predicate, words, beforeName) : words) + describeParts(check);
}

function describeNames({ kind, names }: Predicate, words: string, before: string): string {
  const list = alternatives(names.map(quoted));
  return {
    named: `${before} ${list}`,
    except: `${words} other than ${list}`,
    like: `${words} whose name contains ${list}`,
    unlike: `${words} whose name does not contain ${list}`,
  }[kind];
}

function describeParts({ matchers, inspection: { parts = [] } }: Check): string {
  const [first, ...others] = matchers.filter((matcher) => matcher !== ANYTHING);
  if (!first) return '';
  if (parts === 'arguments') return ` with ${series(matchers.map(nounFor))}`;
  if (first.query && others.length === 0 && (parts.length === 1 || first === matchers.at(-1))) {
    const subject = parts.length === 1 ? 'that' : `whose ${parts[matchers.indexOf(first)]}`;
    return ` ${subject} ${whatItDoes(first)}`;
  }
  const described = matchers.flatMap((matcher, index) =>
    matcher === ANYTHING
      ? []
      : `${nounFor(matcher)} ${(matcher.asValue ?? matcher.query) ? 'in' : 'as'} its ${parts[index]}`,
  );
  return ` with ${series(described)}`;
}

function nounFor(matcher: Matcher): string {
  return matcher.query ? `${matcher.words} that ${whatItDoes(matcher)}` : matcher.words;
}

function whatItDoes({ query }: Matcher): string {
  return query?.say({ locale: ENGLISH, subject: '', mood: 'does', negated: false }) ?? '';
}

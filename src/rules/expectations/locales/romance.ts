import type { Inspection } from '../inspections/inspection.ts';
import { ANYTHING, MATCHERS } from '../inspections/matchers.ts';
import type { Predicate } from '../inspections/predicates.ts';
import { quoted, series } from '../inspections/wording.ts';
import { entryOf, type Part, type Phrase, type Phrasebook } from './phrasebook.ts';
import type { Check, Locale, Matcher, Question, Voice } from '../query.ts';

/** Spanish and Portuguese build their sentences alike, from words of their own. */
export function romanceLocale(book: Phrasebook): Locale {
  const { relative, conjunction, words } = book;
  const locale: Locale = {
    ...book,
    smell: ({ name }) => entryOf(book.smells, name),
    clause(voice, check): string {
      const phrase = phraseFor(check);
      return clause(voice, [voice.negated ? book.negative(phrase) : phrase]);
    },
    count(voice, checks, comparison, bound): string {
      // "Must not … at most twice" is hard to read.
      const isMore = voice.negated && comparison === 'at most';
      const isFewer = voice.negated && comparison === 'at least';
      const times = book.times(isMore ? 'more than' : isFewer ? 'or more' : comparison, bound);
      const all = clause({ ...voice, negated: voice.negated && !isMore }, checks.map(phraseFor));
      return `${all} ${times}${checks.length > 1 ? ` ${words.inAll}` : ''}`;
    },
  };
  return locale;

  function clause({ subject, mood, negated }: Voice, phrases: string[]): string {
    const verbs = mood === 'must' ? phrases : phrases.map(inSubjunctive);
    return [subject, negated && words.not, mood === 'must' && words.must, list(verbs, 'or')]
      .filter(Boolean)
      .join(' ');
  }

  function inSubjunctive(phrase: string): string {
    return phrase.replace(/^\S+/, (verb) => entryOf(book.subjunctives, verb));
  }

  function phraseFor(check: Check): string {
    const { inspection, predicate, matchers } = check;
    const phrase = phraseOf(inspection);
    const [first = ANYTHING, ...others] = matchers;
    const hasOneValue = first !== ANYTHING && others.every((other) => other === ANYTHING);
    if (!phrase.withPart || !hasOneValue) return named(phrase, predicate) + partsOf(check);
    const name = named({ words: words.aVariable, beforeName: '' }, predicate).trim();
    return phrase.withPart(valueFor(first), name);
  }

  function phraseOf({ name, words: english }: Inspection): Phrase {
    const [, verb, code] = /^(use|call) (`[^`]+`)$/.exec(english) ?? [];
    if (name in book.inspections || !code) return entryOf(book.inspections, name);
    return { words: `${verb === 'use' ? words.use : words.call} ${code}` };
  }

  function named(phrase: Phrase, predicate: Predicate | undefined): string {
    if (!predicate) return phrase.words;
    const { kind } = predicate;
    const all = predicate.names.map(quoted);
    if (kind === 'named') return `${phrase.beforeName ?? phrase.words} ${list(all, 'or')}`;
    const which = kind === 'like' ? list(all, 'or') : series(all, words.nor);
    return `${phrase.beforeClause ?? phrase.words} ${words[kind]} ${which}`;
  }

  function partsOf({ matchers, predicate, inspection: { parts = [] } }: Check): string {
    const [first, ...others] = matchers.filter((matcher) => matcher !== ANYTHING);
    if (!first) return '';
    const followsClause = predicate !== undefined && predicate.kind !== 'named';
    const having = (items: string[]): string =>
      `${followsClause ? ',' : ''} ${words.with} ${list(items, 'and')}`;
    if (parts === 'arguments') return having(matchers.map(valueFor));

    const partAt = (index: number): Part => entryOf(book.parts, parts[index] ?? '');
    if (first.query && others.length === 0) {
      const { whose } = partAt(matchers.indexOf(first));
      const link = followsClause ? ` ${conjunction('and', whose)} ` : ' ';
      // A query with a scope has a subject of its own, which "whose" would crowd out.
      if (!first.query.isScoped) return link + say(first.query, whose);
    }
    return having(
      matchers.flatMap((matcher, index) => {
        if (matcher === ANYTHING) return [];
        const { noun, inside } = partAt(index);
        const looksInside = matcher.asValue ?? matcher.query;
        return `${nounFor(matcher)} ${looksInside ? inside : `${words.as} ${noun}`}`;
      }),
    );
  }

  function nounFor(matcher: Matcher): string {
    if (matcher.query) return `${relative.code} ${say(matcher.query, relative.that)}`;
    return wordsOf(matcher).noun;
  }

  function valueFor(matcher: Matcher): string {
    if (matcher.query) return `${words.something} ${say(matcher.query, relative.that)}`;
    const { noun, asValue = noun } = wordsOf(matcher);
    return asValue;
  }

  /** A matcher that has no name is a piece of code, such as `0`. */
  function wordsOf(matcher: Matcher): Phrasebook['matchers'][string] {
    const [name] = [...MATCHERS].find(([, one]) => one === matcher) ?? [];
    return name === undefined ? { noun: matcher.words } : entryOf(book.matchers, name);
  }

  function say(query: Question, subject: string): string {
    return query.say({ locale, subject, mood: 'does', negated: false });
  }

  function list(items: readonly string[], junction: 'and' | 'or'): string {
    return series(items, conjunction(junction, items.at(-1) ?? ''));
  }
}

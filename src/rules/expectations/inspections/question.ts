import { narrow, type Context } from './context.ts';
import { quoted } from './wording.ts';
import type { Answer, Check, Comparison, Locale, Question } from '../query.ts';

export function exists(check: Check): Question {
  return {
    ask(excerpt): Answer {
      const places = check.placesIn(excerpt);
      return { holds: places.length > 0, places };
    },
    say: (voice) => voice.locale.clause(voice, check),
    isScoped: false,
    needs: [],
    single: { check, negated: false },
  };
}

export function counted(checks: readonly Check[], comparison: Comparison, bound: number): Question {
  if (bound === 0 && comparison !== 'at least') return not(joined('or', checks.map(exists)));
  return {
    ask(excerpt): Answer {
      const searched = comparison === 'at most' ? excerpt.opposite() : excerpt;
      const places = checks.flatMap((check) => check.placesIn(searched));
      if (comparison !== 'at most' && places.length < bound) return { holds: false, places: [] };
      return { holds: comparison === 'at least' || places.length <= bound, places };
    },
    say: (voice) => voice.locale.count(voice, checks, comparison, bound),
    isScoped: false,
    needs: [],
  };
}

export function not(question: Question): Question {
  const { single } = question;
  return {
    ...question,
    ask(excerpt): Answer {
      const { holds, places } = question.ask(excerpt.opposite());
      return { holds: !holds, places };
    },
    say: (voice) => question.say({ ...voice, negated: !voice.negated }),
    single: single && { check: single.check, negated: !single.negated },
  };
}

export function joined(junction: 'and' | 'or', questions: readonly Question[]): Question {
  const isScoped = questions.some((question) => question.isScoped);
  const isAnd = junction === 'and';
  return {
    ask(excerpt): Answer {
      const answers = questions.map((question) => question.ask(excerpt));
      const holds = answers[isAnd ? 'every' : 'some']((answer) => answer.holds);
      const deciding = answers.filter((answer) => answer.holds === holds);
      return { holds, places: deciding.flatMap(({ places }) => places) };
    },
    say(voice): string {
      const word = isAnd === voice.negated ? 'or' : 'and';
      const clauses = questions.map((question, index) =>
        question.say(index === 0 || isScoped ? voice : { ...voice, subject: '' }),
      );
      // The comma shows which of two junctions is the outer one.
      const isOuter = isScoped || questions.some(({ single }) => !single);
      return clauses.reduce(
        (text, next) =>
          `${text}${isOuter ? ',' : ''} ${voice.locale.conjunction(word, next)} ${next}`,
      );
    },
    isScoped,
    needs: isAnd ? questions.flatMap(({ needs }) => needs) : [],
  };
}

/** Nothing holds in a context that is not declared. */
export function within(context: Context, question: Question): Question {
  return {
    ask(outer): Answer {
      const excerpt = narrow(outer, context);
      return excerpt ? question.ask(excerpt) : { holds: false, places: [] };
    },
    say(voice): string {
      const name = quoted(context.name);
      const subject = voice.mood === 'does' ? `${voice.locale.relative.inWhich} ${name}` : name;
      return question.say({ ...voice, subject });
    },
    isScoped: true,
    needs: [context],
    single: question.single,
  };
}

export function sentenceFor(
  question: Question,
  locale: Locale,
  subject = locale.theProgram,
): string {
  const sentence = question.say({ locale, subject, mood: 'must', negated: false });
  return sentence.charAt(0).toUpperCase() + sentence.slice(1);
}

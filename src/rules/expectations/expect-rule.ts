import { regionOf, type Region } from '../../analysis/region.ts';
import { ArgumentError } from '../../syntax/argument-error.ts';
import type { Origin } from './tree/origin.ts';
import { mistypedName } from '../../syntax/mistyped-names.ts';
import { warnOfUnknownOptions } from '../../syntax/unknown-names.ts';
import { startOf, type Finding } from '../findings.ts';
import { suggesting } from '../frame.ts';
import { ruleOf, type Rule } from '../rule.ts';
import { readEdl, type EdlExpectation } from './edl/compile.ts';
import { narrow } from './inspections/context.ts';
import { excerptOf, type Excerpt, type Policy } from './inspections/excerpt.ts';
import { readExpectation } from './inspections/expectation.ts';
import { not, sentenceFor } from './inspections/question.ts';
import { quoted } from './inspections/wording.ts';
import { respelled } from './languages/respell.ts';
import { localeNamed } from './locales/index.ts';
import { fileAt } from './tree/program-terms.ts';
import type { Answer, Locale, Question } from './query.ts';

/**
 * Finds the code that meets an expectation such as `Calls:head`.
 * @throws {TypeError} for an unknown inspection or matcher
 */
export function expectRule(
  inspection: string,
  binding = '*',
  options: { locale?: string | undefined } = {},
): Rule {
  warnOfUnknownOptions(options, ['locale']);
  const question = readExpectation({ binding, inspection });
  return ruleFor(
    'expect',
    [{ title: undefined, question }],
    'all',
    question.isScoped ? 'mentions' : 'calls',
    localeNamed(options.locale),
  );
}

/**
 * Finds the code that meets EDL expectations: all of them, or with `needs: 'any'` each on its own.
 * @throws {TypeError} with the line and column of a mistake
 */
export function edlRule(
  text: string,
  options: { needs?: 'all' | 'any'; locale?: string | undefined } = {},
): Rule {
  warnOfUnknownOptions(options, ['needs', 'locale']);
  const expectations = readEdl(text, { allowBare: true });
  if (expectations.length === 0) throw new ArgumentError('This EDL text has no expectation.');
  return ruleFor('edl', expectations, options.needs ?? 'all', 'calls', localeNamed(options.locale));
}

function ruleFor(
  name: string,
  expectations: EdlExpectation[],
  needs: 'all' | 'any',
  policy: Policy,
  locale: Locale,
): Rule {
  const description = expectations
    .map(({ question }) => describe(question, locale))
    .reduce((text, next) => `${text}, ${locale.conjunction('and', next)} ${next}`);
  return ruleOf({ name, description, frame: locale.frame }, (region) => {
    const obstacle = obstacleIn(region, expectations, policy, locale);
    const excerpt = excerptOf(region, policy);
    const answers = expectations.map((each) => ({ ...each, ...each.question.ask(excerpt) }));
    const met = answers.filter(({ holds }) => holds);
    const unmet = answers.filter(({ holds }) => !holds);
    return {
      findings:
        needs === 'all' && unmet.length > 0
          ? []
          : met.flatMap((answer) =>
              breachesOf({ ...answer, question: not(answer.question) }, excerpt, locale),
            ),
      shortfalls: () => unmet.flatMap((answer) => breachesOf(answer, excerpt, locale)),
      obstacle,
    };
  });
}

function describe(question: Question, locale: Locale): string {
  const { code, that } = locale.relative;
  return `${code} ${question.say({ locale, subject: that, mood: 'does', negated: false })}`;
}

function obstacleIn(
  { program, files, focus }: Region,
  expectations: EdlExpectation[],
  policy: Policy,
  locale: Locale,
): string | undefined {
  const contexts = expectations.flatMap(({ question }) => question.needs);
  if (contexts.length === 0) return undefined;
  const whole = excerptOf(regionOf(program, 'forbid', focus ? program.files : files), policy);
  const isDeclared = (name: string): boolean => !!narrow(whole, { name, transitive: false });
  const missing = contexts.find(({ name }) => !isDeclared(name));
  if (!missing) return undefined;
  const near = mistypedName(missing.name, files, isDeclared);
  return suggesting(locale.lacksDeclaration(missing.name, files.length), near, locale.frame);
}

/** Where a question fails: at the code that decides it, or else at the name of its context. */
function breachesOf(
  { title, question, places }: EdlExpectation & Answer,
  excerpt: Excerpt,
  locale: Locale,
): Finding[] {
  const { program, region } = excerpt;
  const sentence = `${sentenceFor(question, locale, region.focus && quoted(region.focus.name))}.`;
  const message = title === undefined ? sentence : `${title}: ${sentence}`;
  const said = ({ file, place: { start, end } }: Finding): Finding => ({
    file,
    place: { start, end, message: respelled(message, file) },
  });
  const at = (node: Origin): Finding => said({ file: fileAt(program, node), place: node });
  if (places.length > 0) return Array.from(new Set(places), at);

  const [context] = question.needs;
  const [root] = (context ? narrow(excerpt, context) : excerpt)?.roots ?? [];
  return [root ? at('nameNode' in root ? root.nameNode : root.node) : said(startOf(region))];
}

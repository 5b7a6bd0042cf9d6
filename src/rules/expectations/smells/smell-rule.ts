import { ArgumentError } from '../../../syntax/argument-error.ts';
import { assertText } from '../../arguments.ts';
import { ruleOf, type Rule } from '../../rule.ts';
import { warnOfUnknownOptions } from '../../../syntax/unknown-names.ts';
import { localeNamed } from '../locales/index.ts';
import { smellNamed } from './catalogue/index.ts';
import { vocabularyOf, type DomainLanguage } from './domain-language.ts';
import { indexTerms } from './term-index.ts';
import type { Sighting, SmellDefinition } from './smell.ts';
import { fileAt } from '../tree/program-terms.ts';
import type { SourceFile } from '../../../syntax/parse.ts';
import type { Finding } from '../../findings.ts';
import { respelled } from '../languages/respell.ts';
import { isTranslated } from '../tree/translated-file.ts';
import type { SmellWords } from '../query.ts';

const KEYS = ['locale', 'caseStyle', 'minimumIdentifierSize', 'jargon', 'dictionary'];

/**
 * Finds each place that has a smell. A typo smell takes the name meant: `HasUsageTypos:total`.
 * @throws {TypeError} for an unknown smell, or one that could never be found as it is set up
 */
export function smellRule(
  name: string,
  options: DomainLanguage & { locale?: string | undefined } = {},
): Rule {
  warnOfUnknownOptions(options, KEYS);
  const { locale, ...language } = options;
  return ruleForSmell(name, Object.keys(language).length > 0 ? language : undefined, locale);
}

export function ruleForSmell(
  name: string,
  domainLanguage: DomainLanguage | undefined,
  localeCode: string | undefined,
): Rule {
  assertText(name, "A smell's name");
  const locale = localeNamed(localeCode);
  const [smellName = '', ...rest] = name.split(':');
  const intended = rest.join(':').trim();
  const smell = smellNamed(smellName);
  assertUsable(smell, intended, domainLanguage);
  const settings = { vocabulary: vocabularyOf(domainLanguage), intended, locale };

  const wording = {
    ...smell,
    ...locale.smell(smell),
    frame: locale.frame,
    name: intended === '' ? smell.name : `${smell.name}:${intended}`,
  };
  return ruleOf(wording, ({ program, includes }) => ({
    findings: smell
      .find(
        program.once(indexTerms, () => indexTerms(program, { thorough: true })),
        settings,
      )
      .map((sighting) => findingOf(sighting, fileAt(program, sighting.place), wording))
      .filter(({ file, place }) => includes(file, place))
      .sort((a, b) => a.place.start - b.place.start),
  }));
}

function findingOf({ place, message }: Sighting, file: SourceFile, words: SmellWords): Finding {
  const { start, end } = place;
  if (!isTranslated(file)) return { file, place: { start, end, message } };
  const own = {
    message: message ?? respelled(words.message, file),
    hint: respelled(words.hint, file),
  };
  return { file, place: { start, end, ...own } };
}

function assertUsable(smell: SmellDefinition, intended: string, language?: DomainLanguage): void {
  const { name, needs } = smell;
  if (needs === 'name' && intended === '') {
    throw new ArgumentError(`${name} needs the name that is meant, as in "${name}:total".`);
  }
  if (needs !== 'name' && intended !== '') {
    throw new ArgumentError(`${name} takes no name. Remove ":${intended}".`);
  }
  if (needs === 'dictionary' && !language?.dictionary?.length) {
    throw new ArgumentError(`${name} needs a dictionary of words in domainLanguage.`);
  }
  if (language && !smell.judgesNames) {
    throw new ArgumentError(`domainLanguage has no meaning for ${name}.`);
  }
  if (name === 'HasTooShortIdentifiers' && (language?.minimumIdentifierSize ?? Infinity) < 2) {
    throw new ArgumentError('No name is too short unless minimumIdentifierSize is 2 or more.');
  }
}

import type { Program } from '../../analysis/program.ts';
import { asConfigError, wrong } from '../../course/config-error.ts';
import { compileEdl } from '../../rules/expectations/edl/compile.ts';
import {
  compileExpectation,
  type CompiledExpectation,
} from '../../rules/expectations/inspections/expectation.ts';
import { LOCALE, localeNamed } from '../../rules/expectations/locales/index.ts';
import type { Language, Normalization } from '../../rules/expectations/languages/language.ts';
import { SIGNATURE_STYLES } from '../../rules/expectations/signatures.ts';
import {
  smellFinder,
  type DomainLanguage,
  type Smell,
} from '../../rules/expectations/smells/find-smells.ts';
import { listOf, MAPPING, type Mapping } from '../../validation/collections.ts';
import { ANYTHING, BOOLEAN, nameOf, NUMBER, STRING, TEXT } from '../../validation/scalars.ts';
import type { Shape } from '../../validation/shape.ts';
import { correctionsFor, DIALECT, normalizationOf } from './dialect.ts';
import { readSample, type SampleText } from './read-sample.ts';
import type { Tests } from './test-results.ts';
import { NORMALIZATION } from './trees/normalize.ts';
import { TRANSFORMATION, type Transformation } from './trees/transform.ts';
import type { Locale } from '../../rules/expectations/query.ts';

export type FileReader = (path: string) => string;

/** What a request asks for, validated before any code is read. */
export interface Spec {
  expectations: CompiledExpectation[];
  findSmells: ((program: Program) => Smell[]) | undefined;
  signatureStyle: (typeof SIGNATURE_STYLES)[number] | undefined;
  tests: Tests | undefined;
  /** Whose case style holds. */
  language: Language | undefined;
  normalization: Normalization | undefined;
  transformations: Transformation[] | undefined;
  includesAst: boolean;
  includesIdentifiers: boolean;
  includesDetails: boolean;
}

interface Fields {
  values: Mapping;
  key: string;
  at: <Value>(name: string, shape: Shape<Value>) => Value | undefined;
}

/** Platforms send null for what they leave out, and keys that only concern other languages. */
const FIELDS = MAPPING.map((values, key): Fields => ({
  values,
  key,
  at: (name, shape) => shape.readIfGiven(values[name] ?? undefined, `${key}.${name}`),
}));

function tagged<Tag extends string>(...tags: Tag[]): Shape<Fields & { tag: Tag }> {
  const tag = nameOf('tag', tags);
  return FIELDS.map((fields, key) => ({
    ...fields,
    tag: tag.read(fields.values.tag, `${key}.tag`),
  }));
}

const TEXTS = listOf(TEXT);

/** @throws {ArgumentError} or {ConfigError} that names the key at fault */
export function readSpec(
  value: unknown,
  sample: SampleText,
  readFile: FileReader | undefined,
  defaultLocale?: string,
): Spec {
  const { at } = FIELDS.read(value, 'spec');
  const isScript = !sample.language && !sample.tree;
  const dialect = at('originalLanguage', DIALECT) ?? sample.language;
  const corrections = {
    ...(isScript ? {} : correctionsFor(dialect)),
    ...at('autocorrectionRules', MAPPING),
  };
  const localeCode = at('locale', LOCALE) ?? defaultLocale;
  const locale = localeNamed(localeCode);
  const plain = at(
    'expectations',
    listOf(FIELDS.map((one) => expectationOf(one, corrections, locale))),
  );
  const domainLanguage = at(
    'domainLanguage',
    FIELDS.map((one) => languageOf(one, readFile)),
  );
  const smells = tagged('NoSmells', 'AllSmells').map(({ at: inSet, tag }, key) => {
    const smellsSet = { tag, include: inSet('include', TEXTS), exclude: inSet('exclude', TEXTS) };
    return asConfigError(
      () => smellFinder({ smellsSet, domainLanguage, expectations: plain }, locale),
      key,
    );
  });
  return {
    expectations: [...(plain ?? []), ...(at('customExpectations', edlIn(locale)) ?? [])],
    findSmells: at('smellsSet', smells),
    signatureStyle: at('signatureAnalysisType', SIGNATURE_STYLE),
    tests: at('testAnalysisType', TESTS),
    language: dialect === 'JavaScript' ? undefined : dialect,
    normalization:
      at('normalizationOptions', NORMALIZATION) ?? (sample.tree && normalizationOf(dialect)),
    transformations: at('transformationSpecs', listOf(TRANSFORMATION)),
    includesAst: at('includeOutputAst', BOOLEAN) ?? false,
    includesIdentifiers: at('includeOutputIdentifiers', BOOLEAN) ?? false,
    includesDetails: at('includeDetails', BOOLEAN) ?? localeCode !== undefined,
  };
}

function expectationOf(
  { at, values, key }: Fields,
  corrections: Mapping,
  locale: Locale,
): CompiledExpectation {
  const binding = values.binding === '' ? '' : (at('binding', TEXT) ?? '*');
  const written = TEXT.read(values.inspection, `${key}.inspection`);
  const inspection = Object.hasOwn(corrections, written)
    ? TEXT.read(corrections[written], 'spec.autocorrectionRules')
    : written;
  return asConfigError(() => compileExpectation({ binding, inspection }, locale), key);
}

function edlIn(locale: Locale): Shape<CompiledExpectation[]> {
  return STRING.map((text, key) =>
    text.trim() === '' ? [] : asConfigError(() => compileEdl(text, locale), key),
  );
}

function languageOf({ at }: Fields, readFile: FileReader | undefined): DomainLanguage {
  const wordsInFile = TEXT.map((path, key) => {
    if (!readFile) throw wrong(key, 'No file can be read here. List the words as "dictionary".');
    try {
      return readFile(path).split(/\s+/);
    } catch (error) {
      throw wrong(key, (error as Error).message);
    }
  });
  return {
    caseStyle: at('caseStyle', TEXT),
    minimumIdentifierSize: at('minimumIdentifierSize', NUMBER),
    jargon: at('jargon', TEXTS),
    dictionary: at('dictionary', TEXTS) ?? at('dictionaryFilePath', wordsInFile),
  };
}

const SIGNATURE_STYLE = tagged('NoSignatures', 'DefaultSignatures', 'StyledSignatures').map(
  ({ tag, values }, key) => {
    if (tag === 'NoSignatures') return undefined;
    const style = tag === 'DefaultSignatures' ? 'MulangStyle' : values.style;
    return nameOf('style', SIGNATURE_STYLES).read(style, `${key}.style`);
  },
);

const TESTS = tagged('IgnoreTests', 'EmbeddedTests', 'ExternalTests').map(
  ({ tag, at, values }, key): Tests | undefined => {
    if (tag === 'IgnoreTests') return undefined;
    if (tag === 'EmbeddedTests') return { test: undefined, extra: undefined };
    return {
      test: readSample(values.test, `${key}.test`),
      extra: at('extra', ANYTHING.map(readSample)),
    };
  },
);

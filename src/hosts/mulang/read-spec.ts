import {
  definedAt,
  expected,
  optional,
  readBoolean,
  readList,
  readMapping,
  readName,
  readText,
  wrong,
  type Reader,
} from '../../course/values.ts';
import { compileEdl } from '../../rules/expectations/edl/compile.ts';
import {
  compileExpectation,
  type CompiledExpectation,
} from '../../rules/expectations/inspections/expectation.ts';
import { SIGNATURE_STYLES } from '../../rules/expectations/signatures.ts';
import {
  smellFinder,
  type DomainLanguage,
  type Smell,
} from '../../rules/expectations/smells/find-smells.ts';
import type { Program } from '../../syntax/nodes.ts';
import { readSample } from './read-sample.ts';
import type { Tests } from './test-results.ts';

export type FileReader = (path: string) => string;

/** What a request asks for, validated before any code is read. */
export interface Spec {
  expectations: CompiledExpectation[];
  findSmells: ((program: Program) => Smell[]) | undefined;
  signatureStyle: (typeof SIGNATURE_STYLES)[number] | undefined;
  tests: Tests | undefined;
  includesAst: boolean;
  includesIdentifiers: boolean;
  includesDetails: boolean;
}

/** Each would change the answers, so to pass over it would give wrong ones. */
const UNSUPPORTED = ['normalizationOptions', 'transformationSpecs'];

/** @throws {ConfigError} that names the key at fault */
export function readSpec(value: unknown, readFile: FileReader | undefined): Spec {
  const { at, values } = fieldsOf(value, 'spec');
  for (const key of UNSUPPORTED) {
    if (Object.values(values[key] ?? {}).some(Boolean))
      throw wrong(`spec.${key}`, 'This is not supported.');
  }
  const corrections = at('autocorrectionRules', readMapping) ?? {};
  const plain = at('expectations', (list, key) =>
    readList(list, key, (item, itemKey) => readExpectation(item, itemKey, corrections)),
  );
  const domainLanguage = at('domainLanguage', (each, key) =>
    readDomainLanguage(each, key, readFile),
  );
  return {
    expectations: [...(plain ?? []), ...(at('customExpectations', readEdl) ?? [])],
    findSmells: at('smellsSet', (set, key) => {
      const { at: inSet, tag } = taggedAs(set, key, ['NoSmells', 'AllSmells']);
      const smellsSet = {
        tag,
        include: inSet('include', readTexts),
        exclude: inSet('exclude', readTexts),
      };
      return definedAt(key, () => smellFinder({ smellsSet, domainLanguage, expectations: plain }));
    }),
    signatureStyle: at('signatureAnalysisType', readSignatureStyle),
    tests: at('testAnalysisType', readTests),
    includesAst: at('includeOutputAst', readBoolean) ?? false,
    includesIdentifiers: at('includeOutputIdentifiers', readBoolean) ?? false,
    includesDetails: at('includeDetails', readBoolean) ?? false,
  };
}

interface Fields {
  values: Record<string, unknown>;
  at: <Value>(name: string, read: Reader<Value>) => Value | undefined;
}

/** Platforms send null for what they leave out, and keys that only concern other languages. */
function fieldsOf(value: unknown, key: string): Fields {
  const values = readMapping(value, key);
  return {
    values,
    at: (name, read) => optional(values[name] ?? undefined, `${key}.${name}`, read),
  };
}

function taggedAs<Tag extends string>(
  value: unknown,
  key: string,
  tags: readonly Tag[],
): Fields & { tag: Tag } {
  const fields = fieldsOf(value, key);
  return { ...fields, tag: readChoice(fields.values.tag, `${key}.tag`, 'tag', tags) };
}

function readChoice<Name extends string>(
  value: unknown,
  key: string,
  noun: string,
  names: readonly Name[],
): Name {
  return readName(
    value,
    key,
    noun,
    names.map((name) => ({ name })),
  ).name;
}

function readTexts(value: unknown, key: string): string[] {
  return readList(value, key, readText);
}

function readExpectation(
  value: unknown,
  key: string,
  corrections: Record<string, unknown>,
): CompiledExpectation {
  const { at, values } = fieldsOf(value, key);
  const binding = values.binding === '' ? '' : (at('binding', readText) ?? '*');
  const written = readText(values.inspection, `${key}.inspection`);
  const inspection = Object.hasOwn(corrections, written)
    ? readText(corrections[written], 'spec.autocorrectionRules')
    : written;
  return definedAt(key, () => compileExpectation({ binding, inspection }));
}

function readEdl(value: unknown, key: string): CompiledExpectation[] {
  if (typeof value !== 'string') throw expected(key, 'text', value);
  return value.trim() === '' ? [] : definedAt(key, () => compileEdl(value));
}

function readDomainLanguage(
  value: unknown,
  key: string,
  readFile: FileReader | undefined,
): DomainLanguage {
  const { at } = fieldsOf(value, key);
  const readDictionary: Reader<string[]> = (path, pathKey) => {
    if (!readFile)
      throw wrong(pathKey, 'No file can be read here. List the words as "dictionary".');
    try {
      return readFile(readText(path, pathKey)).split(/\s+/);
    } catch (error) {
      throw wrong(pathKey, (error as Error).message);
    }
  };
  return {
    caseStyle: at('caseStyle', readText),
    minimumIdentifierSize: at('minimumIdentifierSize', (size, sizeKey) => {
      if (typeof size !== 'number') throw expected(sizeKey, 'a number', size);
      return size;
    }),
    jargon: at('jargon', readTexts),
    dictionary: at('dictionary', readTexts) ?? at('dictionaryFilePath', readDictionary),
  };
}

function readSignatureStyle(value: unknown, key: string): Spec['signatureStyle'] {
  const { tag, values } = taggedAs(value, key, [
    'NoSignatures',
    'DefaultSignatures',
    'StyledSignatures',
  ]);
  if (tag === 'NoSignatures') return undefined;
  const style = tag === 'DefaultSignatures' ? 'MulangStyle' : values.style;
  return readChoice(style, `${key}.style`, 'style', SIGNATURE_STYLES);
}

function readTests(value: unknown, key: string): Tests | undefined {
  const { tag, at, values } = taggedAs(value, key, [
    'IgnoreTests',
    'EmbeddedTests',
    'ExternalTests',
  ]);
  if (tag === 'IgnoreTests') return undefined;
  if (tag === 'EmbeddedTests') return { test: undefined, extra: undefined };
  return { test: readSample(values.test, `${key}.test`), extra: at('extra', readSample) };
}

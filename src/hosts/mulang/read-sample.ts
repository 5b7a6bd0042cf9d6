import { languageNamed, LANGUAGES } from '../../rules/expectations/languages/index.ts';
import type { Language } from '../../rules/expectations/languages/language.ts';
import { fileFrom } from '../../rules/expectations/languages/read-file.ts';
import { parse, type SourceFile } from '../../syntax/parse.ts';
import { SourceError } from '../../syntax/source-error.ts';
import { MAPPING } from '../../validation/collections.ts';
import { exactly, STRING, TEXT } from '../../validation/scalars.ts';

export interface SampleText {
  text: string;
  filename: string | undefined;
  /** Absent for JavaScript and TypeScript. */
  language: Language | undefined;
}

/** Without a file name, JavaScript is tried first and then TypeScript. */
const FILENAMES = new Map([
  ['javascript', undefined],
  ['typescript', 'sample.ts'],
]);

/** @throws {ArgumentError} if it is no sample, and {SourceError} if it is one that we do not read */
export function readSample(value: unknown, key: string): SampleText {
  const { tag, language, content } = MAPPING.read(value, key);
  if (tag === 'MulangSample') {
    throw unsupported('A MulangSample is not supported. Send the code itself, as a CodeSample.');
  }
  exactly('CodeSample').read(tag, `${key}.tag`);
  const name = TEXT.read(language, `${key}.language`);
  const other = languageNamed(name);
  if (!other && !FILENAMES.has(name.toLowerCase())) {
    const known = ['JavaScript', 'TypeScript', ...LANGUAGES.map((each) => each.name)].join(', ');
    throw unsupported(`The language ${name} is not supported. These are: ${known}.`);
  }
  return {
    text: STRING.read(content, `${key}.content`),
    filename: FILENAMES.get(name.toLowerCase()),
    language: other,
  };
}

/** @throws {SourceError} if it does not parse, or its grammar is not installed */
export async function parseSample({ text, filename, language }: SampleText): Promise<SourceFile> {
  if (!language) return parse(text, { filename });
  const { translate } = await import('#translators');
  return fileFrom(translate(text, language, '.'), { text, filename, language });
}

export function unsupported(message: string): SourceError {
  return new SourceError('unsupported-sample', message);
}

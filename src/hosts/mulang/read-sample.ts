import { SourceError } from '../../syntax/source-error.ts';
import { MAPPING } from '../../validation/collections.ts';
import { exactly, STRING, TEXT } from '../../validation/scalars.ts';

export interface SampleText {
  text: string;
  filename: string | undefined;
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
  if (!FILENAMES.has(name.toLowerCase())) {
    throw unsupported(`The language ${name} is not supported. Only JavaScript and TypeScript are.`);
  }
  return {
    text: STRING.read(content, `${key}.content`),
    filename: FILENAMES.get(name.toLowerCase()),
  };
}

function unsupported(message: string): SourceError {
  return new SourceError('unsupported-sample', message);
}

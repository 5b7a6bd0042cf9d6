import { expected, readMapping, readText } from '../../course/values.ts';
import { SourceError } from '../../syntax/source-error.ts';

export interface SampleText {
  text: string;
  filename: string | undefined;
}

/** Without a file name, JavaScript is tried first and then TypeScript. */
const FILENAMES = new Map([
  ['javascript', undefined],
  ['typescript', 'sample.ts'],
]);

/** @throws {ConfigError} if it is no sample, and {SourceError} if it is one that we do not read */
export function readSample(value: unknown, key: string): SampleText {
  const { tag, language, content } = readMapping(value, key);
  if (tag === 'MulangSample') {
    throw unsupported('A MulangSample is not supported. Send the code itself, as a CodeSample.');
  }
  if (tag !== 'CodeSample') throw expected(`${key}.tag`, '"CodeSample"', tag);
  const name = readText(language, `${key}.language`);
  if (!FILENAMES.has(name.toLowerCase())) {
    throw unsupported(`The language ${name} is not supported. Only JavaScript and TypeScript are.`);
  }
  if (typeof content !== 'string') throw expected(`${key}.content`, 'text', content);
  return { text: content, filename: FILENAMES.get(name.toLowerCase()) };
}

function unsupported(message: string): SourceError {
  return new SourceError('unsupported-sample', message);
}

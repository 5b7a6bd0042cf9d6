import { languageNamed, LANGUAGES } from '../../rules/expectations/languages/index.ts';
import type { Language } from '../../rules/expectations/languages/language.ts';
import { fileFrom } from '../../rules/expectations/languages/read-file.ts';
import { parse, type SourceFile } from '../../syntax/parse.ts';
import { SourceError } from '../../syntax/source-error.ts';
import { MAPPING } from '../../validation/collections.ts';
import { exactly, STRING, TEXT } from '../../validation/scalars.ts';
import type { Term } from '../../rules/expectations/tree/terms.ts';
import { orNull } from './trees/nodes.ts';
import { NORMALIZATION, normalized } from './trees/normalize.ts';
import { TREE } from './trees/read-tree.ts';

export interface SampleText {
  text: string;
  filename: string | undefined;
  /** Absent for JavaScript and TypeScript. */
  language?: Language | undefined;
  /** Present if it is given in place of code. */
  tree?: Term;
}

/** Without a file name, JavaScript is tried first and then TypeScript. */
const FILENAMES = new Map([
  ['javascript', undefined],
  ['typescript', 'sample.ts'],
]);

/** @throws {ArgumentError} if it is no sample, and {SourceError} if it is one that we do not read */
export function readSample(value: unknown, key: string): SampleText {
  const { tag, language, content, ast, normalizationOptions } = MAPPING.read(value, key);
  if (exactly('CodeSample', 'MulangSample').read(tag, `${key}.tag`) === 'MulangSample') {
    const own = orNull(NORMALIZATION).read(normalizationOptions, `${key}.normalizationOptions`);
    const tree = TREE.read(ast, `${key}.ast`);
    return {
      text: '',
      filename: undefined,
      language: undefined,
      tree: own ? normalized(tree, own) : tree,
    };
  }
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
export async function parseSample({
  text,
  filename,
  language,
  tree,
}: SampleText): Promise<SourceFile> {
  if (tree) return fileFrom(tree, { text, filename, language });
  if (!language) return parse(text, { filename });
  const { translate } = await import('#translators');
  return fileFrom(translate(text, language, '.'), { text, filename, language });
}

export function unsupported(message: string): SourceError {
  return new SourceError('unsupported-sample', message);
}

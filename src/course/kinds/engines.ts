import type { Language } from '../../rules/expectations/languages/language.ts';
import type { Rule } from '../../rules/index.ts';
import type { FileText, SourceFile } from '../../syntax/parse.ts';
import type { QueryFilter } from '../query-node.ts';

/** What runs the rules that need another program. Only a front end with a disk can give these. */
export interface Engines {
  astGrep: (value: unknown, key: string, language: string | undefined) => Rule;
  query: (definition: QueryDefinition, key: string) => Rule;
  /** @throws {SourceError} if it does not parse, or its grammar is not installed */
  translate: (text: string, filename: string | undefined, language: Language) => SourceFile;
  /** Reads a file of words, such as a dictionary. */
  wordsIn: (path: string, key: string) => string[];
  /** Reads the text files that were handed out. */
  starterAt: (path: string) => FileText[];
  /** Reads a config that this one extends. */
  configAt: (path: string) => FoundConfig;
}

export interface FoundConfig {
  value: unknown;
  /** The same for a file, by whichever path it is reached. */
  id: string;
  /** The way to its folder from the extending config's, and the way back. */
  folder: string;
  wayBack: string;
  engines: Engines;
}

export interface QueryDefinition {
  query: string;
  language: string | undefined;
  grammar: string | undefined;
  extensions: readonly string[] | undefined;
  regex: RegExp | undefined;
  filter: QueryFilter | undefined;
}

import type { SourceProblem } from '../../../syntax/source-error.ts';
import type { Operator, Term } from '../tree/terms.ts';
import type { SyntaxNode } from './syntax-node.ts';

/** A language besides JavaScript. Nothing but its translator is large, so that loads on demand. */
export interface Language {
  /** As a request names it, in any case. */
  name: string;
  aliases?: readonly string[];
  /** Of its files, with the dot. */
  extensions: readonly string[];
  /** Absent if the translator has a parser of its own. */
  grammar?: Grammar;
  /** What names are held to, unless the teacher chooses. */
  caseStyle: 'CamelCase' | 'SnakeCase' | 'RubyCase';
  operators: Operators;
  /** Its own word for each word of JavaScript that messages quote. */
  words?: Readonly<Record<string, string>>;
  /** The inspection that the protocol takes `Uses:def` and the like to mean. */
  keywords?: Readonly<Record<string, string>>;
  /** What is done to a tree that a request gives with this as its `originalLanguage`. */
  normalization?: Normalization;
  /** Its translate.ts exports the `Translator` as `translate`. By default, the name in lower case. */
  folder?: string;
}

export function folderOf({ folder, name }: Language): string {
  return folder ?? name.toLowerCase();
}

/** Mulang's `normalizationOptions`. */
export interface Normalization extends Partial<Record<NormalizationFlag, boolean | undefined>> {
  sortSequenceDeclarations?:
    `Sort${'Nothing' | 'UniqueNonVariables' | 'AllNonVariables' | 'All'}` | undefined;
}

type NormalizationFlag =
  | `convert${'ObjectVariableIntoObject' | 'LambdaVariableIntoFunction' | 'ObjectIntoDict'}`
  | `convertObjectLevel${'FunctionIntoMethod' | 'LambdaVariableIntoMethod' | 'VariableIntoAttribute'}`
  | ('insertImplicitReturn' | 'sortCommutativeApplications' | 'trimSequences' | 'compactSequences');

/** By their spelling. With `and: 'And'`, the expectation `Uses:and` means `UsesAnd`. */
export type Operators = Readonly<Record<string, Operator>>;

/** A tree-sitter grammar: an npm package, and the WebAssembly file in it. */
export interface Grammar {
  package: string;
  file: string;
}

/**
 * By offset, what the grammar is shown in place of a character that it would misread. The last
 * character of a stand-in takes that place. Nodes keep the text and the offsets of the file.
 */
export type StandIns = ReadonlyMap<number, string>;

/**
 * `parse` reads the text with the language's grammar.
 * @throws {SourceError} with the position of a syntax error
 */
export type Translator = (source: {
  text: string;
  parse: (standIns?: StandIns) => SyntaxNode;
  language: Language;
}) => Term;

/** What a host gives. Packages are looked for beside ours, and then from `folder`. */
export type Translate = (text: string, language: Language, folder: string) => Term | SourceProblem;

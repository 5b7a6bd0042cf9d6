import type {
  Language,
  StandIns,
  Translator,
} from '../../rules/expectations/languages/language.ts';
import type { SyntaxNode } from '../../rules/expectations/languages/syntax-node.ts';
import type { Term } from '../../rules/expectations/tree/terms.ts';
import { asSourceError, type SourceProblem } from '../../syntax/source-error.ts';
import { parseWithGrammar } from './syntax-tree.ts';

/** A problem is returned, since the command's bundle has a `SourceError` class of its own. */
export function translateWith(
  translator: Translator,
  text: string,
  language: Language,
  folder: string,
): Term | SourceProblem {
  function parse(standIns?: StandIns): SyntaxNode {
    if (!language.grammar) throw new Error(`${language.name} names no grammar.`);
    return parseWithGrammar(text, language.grammar, folder, standIns);
  }
  try {
    return translator({ text, parse, language });
  } catch (error) {
    const problem = asSourceError(error);
    if (!problem) throw error;
    return problem.toJSON();
  }
}

import type { Engines } from '../../course/kinds/engines.ts';
import { astGrepRule } from './ast-grep.ts';
import { queryRule } from './query.ts';
import { readWordList } from './word-list.ts';

/** `folder` is where the paths in a config start. Nothing is loaded until a rule needs it. */
export function enginesAt(folder: string): Engines {
  return {
    astGrep: (value, key, language) => astGrepRule(value, key, { folder, language }),
    query: (definition, key) => queryRule(definition, key, folder),
    wordsIn: (path, key) => readWordList(path, key, folder),
  };
}

import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { wrong } from '../../course/config-error.ts';
import type { Engines } from '../../course/kinds/engines.ts';
import type { FileText } from '../../syntax/parse.ts';
import { readStarter } from '../downloads/starter.ts';
import { astGrepRule } from './ast-grep.ts';
import { queryRule } from './query.ts';
import { readWordList } from './word-list.ts';

/** `folder` is where the paths in a config start. Nothing is loaded until a rule needs it. */
export function enginesAt(folder: string): Engines {
  return {
    astGrep: (value, key, language) => astGrepRule(value, key, { folder, language }),
    query: (definition, key) => queryRule(definition, key, folder),
    wordsIn: (path, key) => readWordList(path, key, folder),
    starterAt: (path) => starterAt(path, folder),
  };
}

function starterAt(path: string, folder: string): FileText[] {
  if (!existsSync(resolve(folder, path)))
    throw wrong('starter', `There is no folder or file "${path}".`);
  return readStarter(resolve(folder, path));
}

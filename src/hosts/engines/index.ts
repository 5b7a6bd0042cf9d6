import { existsSync, realpathSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import { translate } from '#translators';
import { ConfigError, wrong } from '../../course/config-error.ts';
import type { Engines, FoundConfig } from '../../course/kinds/engines.ts';
import { fileFrom } from '../../rules/expectations/languages/read-file.ts';
import type { FileText } from '../../syntax/parse.ts';
import { readStarter } from '../downloads/starter.ts';
import { readConfigFile } from '../files/read-config-file.ts';
import { astGrepRule } from './ast-grep.ts';
import { queryRule } from './query.ts';
import { readWordList } from './word-list.ts';

/** `folder` is where the paths in a config start. Nothing is loaded until a rule needs it. */
export function enginesAt(folder: string): Engines {
  return {
    astGrep: (value, key, language) => astGrepRule(value, key, { folder, language }),
    query: (definition, key) => queryRule(definition, key, folder),
    translate: (text, filename, language) =>
      fileFrom(translate(text, language, folder), { text, filename, language }),
    wordsIn: (path, key) => readWordList(path, key, folder),
    starterAt: (path) => starterAt(path, folder),
    configAt: (path) => configAt(resolve(folder, path), folder),
  };
}

function configAt(path: string, from: string): FoundConfig {
  if (!existsSync(path)) throw new ConfigError('There is no such file.');
  const folder = dirname(path);
  return {
    value: readConfigFile(path),
    id: realpathSync(path),
    folder: relative(from, folder),
    wayBack: relative(folder, from),
    engines: enginesAt(folder),
  };
}

function starterAt(path: string, folder: string): FileText[] {
  if (!existsSync(resolve(folder, path)))
    throw wrong('starter', `There is no folder or file "${path}".`);
  return readStarter(resolve(folder, path));
}

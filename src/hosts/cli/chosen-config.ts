import { dirname, relative, resolve } from 'node:path';
import { readConfig } from '../../course/read-config.ts';
import type { Settings } from '../../course/settings.ts';
import { enginesAt } from '../engines/index.ts';
import { findConfig } from '../files/find-config.ts';
import { inConfigFile } from '../files/load-course.ts';
import { readConfigFile } from '../files/read-config-file.ts';

export interface ConfigFlags {
  /** False after `--no-config`. */
  config?: string | false;
}

export interface ChosenConfig extends Settings {
  /** As shown to the user. Undefined when there is no config. */
  path: string | undefined;
  folder: string;
}

/** @throws {ConfigError} */
export function chosenConfig({ config }: ConfigFlags): ChosenConfig {
  const found = config === undefined ? findConfig() : undefined;
  const path = found === undefined ? config : relative('.', found);
  if (typeof path !== 'string') return { ...readConfig({}), path: undefined, folder: resolve() };
  const folder = dirname(resolve(path));
  const settings = inConfigFile(path, () => readConfig(readConfigFile(path), enginesAt(folder)));
  return { ...settings, path, folder };
}

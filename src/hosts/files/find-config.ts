import { lstatSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { ConfigError } from '../../course/config-error.ts';

const CONFIG_NAMES = ['yaml', 'yml', 'json', 'js', 'mjs', 'ts'].map(
  (extension) => `alacarte.config.${extension}`,
);

/**
 * The nearest config in `folder` or above it. Start from the working directory, never from a file
 * that is being checked: a submission must not choose its own rules, or have its code run.
 *
 * @throws {ConfigError} if one folder holds two
 */
export function findConfig(folder: string = process.cwd()): string | undefined {
  const here = resolve(folder);
  const [first, second] = configsIn(here);
  if (first && second) {
    throw new ConfigError(`There are two configs, ${first} and ${second}. Remove one.`);
  }
  return first ?? (dirname(here) === here ? undefined : findConfig(dirname(here)));
}

/** A broken link counts, so that it is reported and not passed over. */
export function configsIn(folder: string): string[] {
  return CONFIG_NAMES.map((name) => join(folder, name)).filter((path) =>
    lstatSync(path, { throwIfNoEntry: false }),
  );
}

import { realpathSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { ConfigError } from '../course/config-error.ts';
import { createCourse, type Course } from '../course/course.ts';
import { readConfigFile } from './read-config-file.ts';

/**
 * The course that a config file defines. Its `check` takes file names as the disk does: absolute,
 * or relative to the working directory.
 *
 * @throws {ConfigError} whose message starts with the path
 */
export function loadCourse(configPath: string): Course {
  return rootedAt(
    dirname(resolve(configPath)),
    inConfigFile(configPath, () => createCourse(readConfigFile(configPath))),
  );
}

/** Puts the config's path before any error that `read` finds in it. */
export function inConfigFile<Value>(path: string, read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof ConfigError)) throw error;
    throw new ConfigError(`${path}: ${error.message}`, { cause: error });
  }
}

export function rootedAt(folder: string, course: Course): Course {
  return {
    check(source, options): ReturnType<Course['check']> {
      const path = options?.filename ?? (typeof source === 'string' ? undefined : source.filename);
      return course.check(source, { filename: path && pathFrom(folder, path) });
    },
  };
}

function pathFrom(folder: string, path: string): string {
  const asWritten = relative(folder, path);
  if (!asWritten.startsWith('..')) return asWritten;
  // It may only look as if it were outside, because one of the two is reached through a link.
  try {
    const real = relative(realpathSync(folder), join(realpathSync(dirname(path)), basename(path)));
    return real.startsWith('..') ? asWritten : real;
  } catch {
    return asWritten;
  }
}

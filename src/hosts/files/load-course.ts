import { realpathSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { ConfigError } from '../../course/config-error.ts';
import { courseOf, type Course } from '../../course/course.ts';
import type { CourseFile } from '../../course/load-program.ts';
import { readConfig } from '../../course/read-config.ts';
import { enginesAt } from '../engines/index.ts';
import { PARSE_KEYS } from '../../syntax/parse.ts';
import { warnOfUnknownOptions } from '../../syntax/unknown-names.ts';
import { packageTypeFor } from './package-type.ts';
import { readConfigFile } from './read-config-file.ts';

/**
 * The course that a config file defines. Its `check` takes file names as the disk does: absolute,
 * or relative to the working directory.
 *
 * @throws {ConfigError} whose message starts with the path
 */
export function loadCourse(configPath: string): Course {
  return loadCourseAndBases(configPath).course;
}

/** With the files that the config extends, for whoever must notice when the course changes. */
export function loadCourseAndBases(configPath: string): {
  course: Course;
  bases: readonly string[];
} {
  const root = resolve(dirname(configPath));
  return inConfigFile(configPath, () => {
    const settings = readConfig(readConfigFile(configPath), enginesAt(root));
    return { course: rootedAt(root, courseOf(settings)), bases: settings.bases };
  });
}

/**
 * As `loadCourse`, for a config that is a value. Its paths start at `folder`.
 *
 * @throws {ConfigError}
 */
export function createCourse(config: unknown, options: { folder?: string } = {}): Course {
  warnOfUnknownOptions(options, ['folder']);
  const { folder = '.' } = options;
  const root = resolve(folder);
  return rootedAt(root, courseOf(readConfig(config, enginesAt(root))));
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
    extensions: course.extensions,
    hints: course.hints,
    ignores: (path) => course.ignores(pathFrom(folder, path)),
    check(source, options): ReturnType<Course['check']> {
      warnOfUnknownOptions(options, PARSE_KEYS);
      const path = options?.filename ?? (typeof source === 'string' ? undefined : source.filename);
      const packageType =
        options?.packageType ??
        (typeof source === 'string' ? packageTypeFor(path, source) : undefined);
      return course.check(source, { filename: path && pathFrom(folder, path), packageType });
    },
    checkTogether(files, options = {}): ReturnType<Course['checkTogether']> {
      warnOfUnknownOptions(options, ['read']);
      const asGiven = new Map<string, string>();
      function rooted(
        { path, text, provided, packageType = packageTypeFor(path, text) }: CourseFile,
        inner = pathFrom(folder, path),
      ): CourseFile {
        asGiven.set(inner, path);
        return { path: inner, text, packageType, provided };
      }
      const read = (path: string): CourseFile | undefined => {
        const file = options.read?.(pathBeside(files[0]?.path ?? '', folder, path));
        return file && rooted(file, path);
      };
      const outcome = course.checkTogether(
        files.map((file) => rooted(file)),
        { read },
      );
      return {
        ...outcome,
        files: outcome.files.map(({ path, result }) => ({
          path: asGiven.get(path) ?? path,
          result,
        })),
      };
    },
  };
}

/**
 * Undoes `pathFrom` by the way from a file that was given. So a loaded file is named as that one is:
 * absolute or not, through the same links, and with the accents that its folder has on the disk.
 */
function pathBeside(given: string, folder: string, path: string): string {
  const start = resolve(folder, dirname(pathFrom(folder, given)).normalize());
  return join(dirname(given), relative(start, resolve(folder, path)));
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

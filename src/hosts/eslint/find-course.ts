import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Rule } from 'eslint';
import { asConfigError, ConfigError } from '../../course/config-error.ts';
import type { Course } from '../../course/course.ts';
import { record } from '../../validation/collections.ts';
import { ANYTHING } from '../../validation/scalars.ts';
import { findConfig } from '../files/find-config.ts';
import { createCourse, inConfigFile, loadCourseAndBases } from '../files/load-course.ts';

const SETTING = 'settings.alacarte';
const OWN_SETTINGS = record({ config: ANYTHING });

const inlineCourses = new WeakMap<object, { folder: string; course: Course }>();
const loadedCourses = new Map<string, { texts: Map<string, string | undefined>; course: Course }>();

/**
 * The course for the file being linted, or undefined if that file is the config itself. It comes
 * from `settings` because ESLint lets a comment change a rule's options, and never its settings.
 *
 * @throws {ConfigError} which stops ESLint with status 2, as it does the command
 */
export function findCourse({ settings, cwd, filename }: Rule.RuleContext): Course | undefined {
  const given = asConfigError(() => OWN_SETTINGS.readIfGiven(settings.alacarte, SETTING))?.config;
  if (given !== undefined && typeof given !== 'string') return inlineCourse(given, cwd);

  const path = given === undefined ? findConfig(cwd) : resolve(cwd, given);
  if (path === undefined) {
    throw new ConfigError(
      `There is no config in ${cwd} or above it. Write one with \`alacarte init\`, ` +
        `or set ${SETTING}.config.`,
    );
  }
  return path === resolve(cwd, filename) ? undefined : courseInFile(path);
}

function inlineCourse(config: unknown, folder: string): Course {
  const known = inlineCourses.get(config as object);
  if (known?.folder === folder) return known.course;
  const course = inConfigFile(`${SETTING}.config`, () => createCourse(config, { folder }));
  // Only an object gets past `createCourse`.
  inlineCourses.set(config as object, { folder, course });
  return course;
}

/** An editor stays open while the config changes, so the text decides what is still current. */
function courseInFile(path: string): Course {
  const known = loadedCourses.get(path);
  if (known && [...known.texts].every(([file, text]) => textIfReadable(file) === text))
    return known.course;
  const { course, bases } = loadCourseAndBases(path);
  const texts = new Map([path, ...bases].map((file) => [file, textIfReadable(file)]));
  loadedCourses.set(path, { texts, course });
  return course;
}

function textIfReadable(path: string): string | undefined {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    // Loading it says why.
    return undefined;
  }
}

import { parseDocument } from 'yaml';
import { parseConfigText } from '../../../src/course/config-text.ts';
import type { Config, CourseViolation } from '../../../src/index.ts';
import type { Work } from '../work.ts';
import { filenameOf, type Library } from './library.ts';

export type Verdict =
  | { status: 'valid' | 'invalid'; violations: CourseViolation[]; note?: string }
  | { status: 'unchecked' | 'error'; message: string };

const TESTS_NOT_RUN = 'To run the config’s tests, choose “Make an exercise”.';

/** Holds the code to the chosen level or the pasted config. */
export function checkWork(library: Library, work: Work): Verdict {
  const { check, config, code } = work;
  if (check === 'nothing') {
    return { status: 'unchecked', message: 'Choose a level, or paste your course’s config.' };
  }
  if (check === 'config' && config.trim() === '') {
    return { status: 'unchecked', message: 'Paste a config, in YAML or JSON.' };
  }
  try {
    const value =
      check === 'config' ? parseConfigText(config, { parseDocument }) : { level: check };
    const course = library.createCourse(value);
    const hasTests = ((value as Config).tests?.length ?? 0) > 0;
    const { status, violations, error } = course.check(code, { filename: filenameOf(work) });
    if (status !== 'error') return { status, violations, ...(hasTests && { note: TESTS_NOT_RUN }) };
    return hasTests && error.code === 'no-checks'
      ? { status: 'unchecked', message: `The config has no rules for this code. ${TESTS_NOT_RUN}` }
      : { status, message: error.message };
  } catch (error) {
    return { status: 'error', message: configProblem(error) };
  }
}

/** Any other error is thrown again. */
export function configProblem(error: unknown): string {
  // By its name, because the page and the library each have a copy of the class.
  if (!(error instanceof Error) || error.name !== 'ConfigError') throw error;
  return `The config cannot be used. ${error.message}`;
}

import { parseDocument } from 'yaml';
import { parseConfigText } from '../../../src/course/config-text.ts';
import type { CourseViolation } from '../../../src/index.ts';
import type { Work } from '../work.ts';
import { filenameOf, type Library } from './library.ts';

export type Verdict =
  | { status: 'valid' | 'invalid'; violations: CourseViolation[] }
  | { status: 'unchecked' | 'error'; message: string };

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
    const course = library.createCourse(
      check === 'config' ? parseConfigText(config, { parseDocument }) : { level: check },
    );
    const { status, violations, error } = course.check(code, { filename: filenameOf(work) });
    return status === 'error' ? { status, message: error.message } : { status, violations };
  } catch (error) {
    // By its name, because the page and the library each have a copy of the class.
    if (!(error instanceof Error) || error.name !== 'ConfigError') throw error;
    return { status: 'error', message: `The config cannot be used. ${error.message}` };
  }
}

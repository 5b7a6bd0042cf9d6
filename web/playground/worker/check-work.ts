import { parseDocument } from 'yaml';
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
      check === 'config' ? parseConfig(library, config) : { level: check },
    );
    const { status, violations, error } = course.check(code, { filename: filenameOf(work) });
    return status === 'error' ? { status, message: error.message } : { status, violations };
  } catch (error) {
    if (!(error instanceof library.ConfigError)) throw error;
    return { status: 'error', message: `The config cannot be used. ${error.message}` };
  }
}

/** As the command reads it: JSON is YAML too, and a warning or a repeated key is an error. */
function parseConfig({ ConfigError }: Library, text: string): unknown {
  try {
    const document = parseDocument(text, { merge: true });
    const [problem] = [...document.errors, ...document.warnings];
    if (problem) throw problem;
    return document.toJS() ?? {};
  } catch (error) {
    throw new ConfigError((error as Error).message.replace(/[:.]?(\n.*)?$/s, '.'));
  }
}

import { createCourse } from '../../../src/node.ts';

/** The code that a forbidden rule marks, each place on one line, or why there is no verdict. */
export function found(entry: object, text: string, filename = 'a.js') {
  const { error, violations } = createCourse({ forbid: [entry] }).check(text, { filename });
  if (error) return error.code;
  const lines = text.split('\n');
  return violations.map(({ line, column, endLine, endColumn }) =>
    lines[line - 1]?.slice(column - 1, endLine === line ? endColumn - 1 : undefined),
  );
}

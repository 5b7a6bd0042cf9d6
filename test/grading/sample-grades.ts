import type { Grade, GradedClass, Result } from '../../src/grading/grades.ts';
import type { Platform } from '../../src/grading/hand-in.ts';

export const LOOPING = {
  path: 'power.js',
  text: 'function power(base, n) {\n  let result = 1;\n  for (let i = 0; i < n; i++) result *= base;\n  return result;\n}\n',
};

export const passing = (name: string, more: Partial<Result> = {}): Result => ({
  ...{ name, kind: 'test', passed: true, points: 1, maxPoints: 1 },
  ...more,
});

export const failing = (name: string, more: Partial<Result> = {}) =>
  passing(name, { passed: false, points: 0, message: `${name} went wrong.`, ...more });

export const loopRule = (more: Partial<Result> = {}) =>
  failing('no loop', {
    kind: 'forbid',
    violations: [
      {
        ...{ path: 'power.js', rule: 'loop', severity: 'error', message: 'Loops are not allowed.' },
        hint: 'Let a function call itself instead.\nStart with the base case.',
        ...{ line: 3, column: 3, endLine: 3, endColumn: 46 },
      },
    ],
    ...more,
  });

export function grade(more: Partial<Grade> = {}): Grade {
  const { results = [] } = more;
  return {
    ...{ id: '7004', name: 'Ada', status: 'graded', files: ['power.js'], errors: [], leftOut: [] },
    score: results.reduce((total, { points }) => total + points, 0),
    maxScore: results.reduce((total, { maxPoints }) => total + maxPoints, 0) || 10,
    results,
    ...more,
  };
}

export function graded(platform: Platform, ...students: Partial<Grade>[]): GradedClass {
  return { title: 'Power', platform, submissions: students.map(grade) };
}

import { resolve } from 'node:path';
import type { Rule, SourceCode } from 'eslint';
import type { Severity } from '../../course/config.ts';
import { findingsIn, messageWithHint, type GradedFinding } from '../../output/checked-file.ts';
import { withLoopHints } from '../../output/loop-hints.ts';
import { asSourceError } from '../../syntax/source-error.ts';
import { findCourse } from './find-course.ts';
import { locationOf } from './locations.ts';

// ESLint gives all reports of a rule one severity, so each of the course's has its own rule.
export const courseErrors = courseRule('error', "Hold a file to the course's config");
export const courseWarnings = courseRule('warning', "Show the warnings of the course's config");

/** Lets the two rules share one check of a file. An entry lasts until ESLint leaves the file. */
const checked = new WeakMap<SourceCode, GradedFinding[]>();

function courseRule(severity: Severity, description: string): Rule.RuleModule {
  return {
    meta: {
      type: 'problem',
      docs: { description },
      schema: [],
      messages: { finding: '{{ message }} ({{ code }})' },
    },
    create: (context) => ({
      Program(): void {
        const findings = checked.get(context.sourceCode) ?? check(context);
        checked.set(context.sourceCode, findings);
        for (const finding of findings.filter((each) => each.severity === severity)) {
          const data = { message: messageWithHint(finding), code: finding.code };
          context.report({ loc: locationOf(finding), messageId: 'finding', data });
        }
      },
      'Program:exit': () => void checked.delete(context.sourceCode),
    }),
  };
}

/** Reads the text and not ESLint's tree, so the verdict does not depend on ESLint's parser. */
function check(context: Rule.RuleContext): GradedFinding[] {
  const course = findCourse(context);
  const filename = resolve(context.cwd, context.filename);
  if (!course || course.ignores(filename)) return [];
  try {
    const { text } = context.sourceCode;
    const result = course.check(text, { filename });
    const violations = withLoopHints(result.violations, { path: filename, text }, course.hints);
    return findingsIn({ ...result, violations });
  } catch (thrown) {
    const error = asSourceError(thrown)?.toJSON();
    if (!error) throw thrown;
    return findingsIn({ status: 'error', violations: [], error });
  }
}

import { count } from '../../output/wording.ts';
import type { Extent } from '../../output/code-frame.ts';
import type { Grade, Result } from '../grades.ts';
import { isFailure, rounded, sum, wasRun } from './statistics.ts';

export interface Remark {
  message: string;
  hint?: string | undefined;
  /** Steps, which are shown one at a time. */
  hints?: readonly string[] | undefined;
  /** Absent if it is about the work as a whole. */
  place?: (Extent & { path: string }) | undefined;
}

/** The one thing to do next. */
export interface Lead {
  tone: 'pass' | 'fail' | 'wait';
  heading: string;
  /** The rule or test that it is about. */
  subject?: string;
  remarks: Remark[];
}

/** All that a student may be told. Whatever is shown to one is made from this. */
export interface Feedback {
  lead: Lead;
  /** Why the score is not final, or is 0. */
  caveats: string[];
  /** The results that are not hidden. */
  shown: Result[];
  /** How the hidden tests went, if there are any. */
  hidden: string | undefined;
}

const NOT_FINAL = 'This score is not final: your teacher needs to look at your work.';

export function feedbackOn(grade: Grade): Feedback {
  const shown = grade.results.filter(({ hidden }) => !hidden);
  const gate = wasRun(grade) && grade.results.find((result) => result.gate && isFailure(result));
  const gateName = gate && (gate.hidden ? 'One of the hidden tests' : `"${gate.name}"`);
  return {
    lead: leadFor(grade, shown),
    caveats: [
      ...(grade.status === 'needs-review' ? [`${NOT_FINAL} ${safeReason(grade)}`.trim()] : []),
      ...(gateName ? [`${gateName} must pass before anything earns points.`] : []),
    ],
    shown,
    hidden: hiddenTests(grade.results.filter(({ hidden }) => hidden)),
  };
}

export function remarksOn({ passed, message, violations = [] }: Result): Remark[] {
  if (violations.length === 0) return passed || !message ? [] : [{ message }];
  return violations.map(({ message, hint, hints, ...place }) => ({
    message,
    hint,
    hints,
    // What a file lacks is reported as an empty stretch at its start.
    place: place.endLine === 1 && place.endColumn === 1 ? undefined : place,
  }));
}

function leadFor(grade: Grade, shown: readonly Result[]): Lead {
  const { status, errors, leftOut, results } = grade;
  if (status === 'no-code') {
    const found = leftOut.slice(0, 5).map(({ path, reason }) => `\`${path}\` ${reason}.`);
    const message = 'Hand in the file that holds your solution, as plain text.';
    return told('fail', 'No code of yours was found', ...found, message);
  }
  const broken = errors.find(({ code }) => code === 'syntax-error');
  if (broken) {
    const { path, message, line, column = 1 } = broken;
    const place = line === undefined ? undefined : { path, line, column };
    const hint = 'Code with a syntax error cannot run.';
    return {
      tone: 'fail',
      heading: 'Fix this syntax error first',
      remarks: [{ message, hint, place }],
    };
  }

  const failed = wasRun(grade) ? shown.filter(isFailure) : [];
  for (const [heading, applies] of PRIORITIES) {
    const result = failed.find(applies);
    if (result)
      return {
        tone: 'fail',
        heading,
        subject: result.name,
        remarks: remarksOn(result).slice(0, 1),
      };
  }
  if (wasRun(grade) && results.some((result) => result.hidden && isFailure(result))) {
    const advice =
      'Read the exercise again, and try your code on the unusual inputs that it allows.';
    return told('fail', 'A hidden test fails', advice);
  }
  if (status === 'needs-review') return told('wait', 'Your work could not be fully checked');
  const [warned] = failed;
  return warned
    ? {
        tone: 'pass',
        heading: 'Well done. One thing could be better',
        remarks: remarksOn(warned).slice(0, 1),
      }
    : told('pass', 'Well done: everything passes');
}

const PRIORITIES: [heading: string, applies: (result: Result) => boolean][] = [
  ['Fix this first', ({ gate }) => gate === true],
  ['A function is missing', lacksFunction],
  ['Start with this test', ({ kind }) => kind === 'test'],
  ['Start with this rule', ({ maxPoints }) => maxPoints > 0],
];

/** A rule says so, or a test's own call is what is not defined. */
function lacksFunction({ name, message = '' }: Result): boolean {
  const missing = /ReferenceError: '?([^\s']+)'? is not defined/.exec(message)?.[1];
  return missing ? name.includes(`${missing}(`) : message.includes('needs a function named');
}

function told(tone: Lead['tone'], heading: string, ...messages: string[]): Lead {
  return { tone, heading, remarks: messages.map((message) => ({ message })) };
}

/** The reason is written for the teacher, so it is kept back if it quotes a hidden test. */
function safeReason({ reason = '', results }: Grade): string {
  const secrets = results.flatMap(({ hidden, name, message = reason }) =>
    hidden ? [name, ...(message === reason ? [] : [message])] : [],
  );
  return secrets.some((secret) => reason.includes(secret)) ? '' : reason;
}

function hiddenTests(hidden: readonly Result[]): string | undefined {
  if (hidden.length === 0) return undefined;
  const passed = hidden.filter((result) => result.passed).length;
  const points = rounded(sum(hidden.map((result) => result.points)));
  const most = rounded(sum(hidden.map((result) => result.maxPoints)));
  return `${passed} of ${count(hidden.length, 'hidden test')} passed, for ${points} of ${most} points.`;
}

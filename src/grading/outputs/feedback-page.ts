import type { FileText } from '../../syntax/parse.ts';
import type { Grade, Result } from '../grades.ts';
import { excerpt, linesOf, listing } from './feedback-code.ts';
import { STYLE } from './feedback-style.ts';
import { feedbackOn, remarksOn, type Lead, type Remark } from './feedback.ts';
import { markup, prose, type Content, type Markup } from '../../output/markup.ts';
import { outOf, sum, wasRun } from './statistics.ts';

/** In lines. Work of up to this size stands beside a message that points at no line. */
const SHORT_WORK = 40;
const MOST_FILES = 20;
const MOST_REMARKS = 3;

/** One student's page. It has no script, and makes no request. */
export function feedbackPage(grade: Grade, files: readonly FileText[], title: string): string {
  const { name, score, maxScore, status, leftOut } = grade;
  const { lead, caveats, shown, hidden } = feedbackOn(grade);
  const own = files.filter(({ path }) => grade.files.includes(path));
  const code = own.slice(0, MOST_FILES).map(listing);
  const leadsWithCode =
    lead.tone === 'fail' &&
    lead.remarks.every(({ place }) => !place) &&
    sum(own.map(({ text }) => linesOf(text).length)) <= SHORT_WORK;
  const checks = wasRun(grade) ? shown : [];
  const passed = checks.filter((result) => result.passed);
  const others = checks.filter((result) => !result.passed);
  const unread = status === 'no-code' ? [] : leftOut;

  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Feedback for ${name}</title>
<style>${STYLE}</style>
</head>
<body>
<main>
<header><p class="muted">Feedback · ${title}</p><h1>${name}</h1></header>
<section class="lead ${lead.tone}">${leadView(lead, own)}${leadsWithCode && code}</section>
<section>
<h2>${status === 'needs-review' ? 'Score so far' : 'Score'}: ${outOf(score, maxScore)}</h2>
${caveats.map((caveat) => markup`<p class="caveat">${prose(caveat)}</p>`)}
${wasRun(grade) && hidden && markup`<p>${hidden}</p>`}
</section>
${foldedList(
  'What does not pass yet',
  others.map((result) => resultView(result, own)),
)}
${foldedList(
  'What passes',
  passed.map((result) => resultView(result, own)),
)}
${foldedList(
  'Files that were not graded',
  unread.map(({ path, reason }) => markup`<code>${path}</code> ${reason}.`),
)}
${!leadsWithCode && code.length > 0 && folded('Your code', code)}
</main>
</body>
</html>
`.html;
}

function leadView({ heading, subject, remarks }: Lead, files: readonly FileText[]): Content {
  return [
    markup`<h2>${heading}</h2>`,
    subject && markup`<p><b>${prose(subject)}</b></p>`,
    remarks.map((remark) => remarkView(remark, files)),
  ];
}

function remarkView(
  { message, hint, hints = [], place }: Remark,
  files: readonly FileText[],
): Content {
  const file = files.find(({ path }) => path === place?.path);
  return [
    markup`<p class="message">${prose(message)}</p>`,
    file && place && excerpt(file, place),
    hint && markup`<p class="message muted">${prose(hint)}</p>`,
    stepsView(hints),
  ];
}

/** Each lies folded inside the one before it. */
function stepsView([step, ...later]: readonly string[], number = 1): Content {
  if (step === undefined) return undefined;
  const [words = '', ...code] = step.split('\n');
  return markup`<details class="step"><summary>Hint ${number}</summary><p class="message">${prose(words)}</p>${code.length > 0 && markup`<pre>${code.join('\n')}</pre>`}${stepsView(later, number + 1)}</details>`;
}

function resultView(result: Result, files: readonly FileText[]): Content {
  const [tone, outcome] = labelOf(result);
  const points = result.maxPoints > 0 && outOf(result.points, result.maxPoints);
  return [
    markup`<p class="result ${tone}"><span class="outcome">${outcome}</span> <b>${prose(result.name)}</b> <span>${points}</span></p>`,
    remarksOn(result)
      .slice(0, MOST_REMARKS)
      .map((remark) => remarkView(remark, files)),
  ];
}

function labelOf({ passed, unjudged }: Result): [tone: Lead['tone'], label: string] {
  if (passed) return ['pass', '✓ Passes'];
  return unjudged ? ['wait', '? Not judged'] : ['fail', '✕ Fails'];
}

function foldedList(title: string, items: readonly Content[]): Content {
  const list = markup`<ul>${items.map((item) => markup`<li>${item}</li>\n`)}</ul>`;
  return items.length > 0 && folded(`${title} (${items.length})`, list);
}

function folded(title: string, content: Content): Markup {
  return markup`<details><summary>${title}</summary>${content}</details>`;
}

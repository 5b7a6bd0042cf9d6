import type { FeatureSet, SourceLocation } from '../features/index.ts';
import type { Violation } from '../rules/checker.ts';
import type { Colours } from './colours.ts';
import { markup, prose, type Content } from './markup.ts';
import { printable } from './printable.ts';
import { count, location, twoColumns } from './wording.ts';

export interface SyllabusStep {
  path: string;
  introduces: string[];
  evidence: FeatureSet['evidence'];
  /** All the features that it needs, old and new. */
  uses: string[];
  /** With a config: what it uses before its week allows it. */
  tooEarly?: (Violation & SourceLocation)[];
}

export function syllabusLines(steps: readonly SyllabusStep[], colours: Colours): string[] {
  const rows = twoColumns(
    steps.map(({ path, introduces }) => [
      printable(path),
      introduces.join(', ') || colours.dim('nothing new'),
    ]),
  );
  return steps.flatMap(({ tooEarly = [] }, index) => [
    rows[index] ?? '',
    ...tooEarly.map((each) => `  ${colours.red('too early:')} ${printable(tooEarlyLine(each))}`),
  ]);
}

export function largestStep(steps: readonly Pick<SyllabusStep, 'introduces'>[]): number {
  return Math.max(0, ...steps.map(({ introduces }) => introduces.length));
}

function tooEarlyLine(violation: Violation & SourceLocation): string {
  return `${location(violation.path ?? '', violation)}  ${violation.message} (${violation.rule})`;
}

export const SYLLABUS_SIGNATURE = '<!doctype html>\n<!-- alacarte syllabus -->';

/** Exercises against features. The features stand in the order of their first use, so the marks make a staircase. */
export function syllabusPage(steps: readonly SyllabusStep[]): string {
  const names = steps.flatMap(({ introduces }) => introduces);
  const flagged = steps.flatMap(({ tooEarly = [] }) => tooEarly);
  return (
    SYLLABUS_SIGNATURE +
    markup`
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Syllabus</title>
<style>${{ html: STYLE }}</style>
</head>
<body>
<main>
<h1>Syllabus</h1>
<p>${count(steps.length, 'exercise')} and ${count(names.length, 'feature')}. The largest step introduces ${largestStep(steps)}.
<span class="key"><span class="first">★</span> first use <span class="again">●</span> used again</span></p>
<div class="scroll" tabindex="0" role="region" aria-label="Exercises against features">
<table>
<thead><tr><th scope="col">Exercise</th><th scope="col">New</th>${names.map((name) => markup`<th scope="col" class="feature"><span>${name}</span></th>`)}</tr></thead>
<tbody>
${steps.map((step) => rowOf(step, names))}</tbody>
</table>
</div>
${flagged.length > 0 && markup`<h2>Used before the course allows it</h2><ul>${flagged.map((each) => markup`<li>${prose(tooEarlyLine(each))}</li>`)}</ul>`}
</main>
</body>
</html>
`.html
  );
}

function rowOf(
  { path, introduces, evidence, uses, tooEarly }: SyllabusStep,
  names: readonly string[],
): Content {
  const cellFor = (name: string): Content => {
    const place = evidence[name];
    if (introduces.includes(name)) {
      const title = `${name}: first use${place ? `, at ${location(place.path ?? path, place)}` : ''}`;
      return markup`<td class="first" title="${title}"><span role="img" aria-label="first use">★</span></td>`;
    }
    return uses.includes(name)
      ? markup`<td class="again" title="${name}"><span role="img" aria-label="used again">●</span></td>`
      : markup`<td></td>`;
  };
  const flag = !!tooEarly?.length && markup` <b class="early">too early</b>`;
  return markup`<tr><th scope="row">${path}${flag}</th><td>${introduces.length}</td>${names.map(cellFor)}</tr>\n`;
}

const STYLE = `
:root { color-scheme: light dark; --line: #d5d9df; --mark: #1d4ed8; --faint: #6b7280; --bad: #b42318; }
@media (prefers-color-scheme: dark) { :root { --line: #3b4250; --faint: #9ca3af; --bad: #ff9c92; } }
body { font: 15px/1.5 system-ui, sans-serif; margin: 1.5rem; }
.scroll { overflow-x: auto; }
table { border-collapse: collapse; }
th, td { border-bottom: 1px solid var(--line); padding: 0.2rem 0.45rem; text-align: center; }
td { border-left: 1px solid var(--line); }
th { font-weight: 400; vertical-align: bottom; white-space: nowrap; }
tr > :first-child { background: Canvas; left: 0; position: sticky; text-align: left; }
.feature span { rotate: 180deg; writing-mode: vertical-rl; }
.first { background: var(--mark); color: #fff; print-color-adjust: exact; }
.again { color: var(--faint); }
.key span { margin-left: 0.75rem; padding: 0 0.3rem; }
.early { color: var(--bad); }
`;

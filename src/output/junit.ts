import {
  findingsIn,
  messageWithHint,
  type CheckedFile,
  type GradedFinding,
} from './checked-file.ts';
import { printable } from './printable.ts';
import { count, location } from './wording.ts';

/** JUnit XML with one test case a file, so that passes and failures add up to the files. */
export function junitReport(files: readonly CheckedFile[]): string {
  const totals = attributes({
    name: 'alacarte',
    tests: files.length,
    failures: files.filter(({ status }) => status === 'invalid').length,
    errors: files.filter(({ status }) => status === 'error').length,
  });
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites ${totals}>`,
    `  <testsuite ${totals}>`,
    ...files.flatMap(testCase).map((line) => `    ${line}`),
    '  </testsuite>',
    '</testsuites>',
    '',
  ].join('\n');
}

function testCase(file: CheckedFile): string[] {
  const { path, error } = file;
  const findings = findingsIn(file);
  const errors = findings.filter(({ severity }) => severity === 'error');
  const warnings = findings.filter(({ severity }) => severity === 'warning');

  const children: string[] = [];
  if (errors.length > 0) {
    const tag = error ? 'error' : 'failure';
    const summary = attributes({
      message: error?.message ?? count(errors.length, 'violation'),
      type: error?.code ?? 'violation',
    });
    children.push(`  <${tag} ${summary}>${listing(path, errors)}</${tag}>`);
  }
  // JUnit has no warnings, and they must not fail the case.
  if (warnings.length > 0) children.push(`  <system-out>${listing(path, warnings)}</system-out>`);

  const start = `<testcase ${attributes({ classname: 'alacarte', name: path, file: path })}`;
  return children.length === 0 ? [`${start}/>`] : [`${start}>`, ...children, '</testcase>'];
}

function listing(path: string, findings: readonly GradedFinding[]): string {
  return findings
    .map((finding) => {
      const { severity, code } = finding;
      return escaped(
        `${location(path, finding)}  ${severity}: ${messageWithHint(finding)} (${code})`,
      );
    })
    .join('\n');
}

function attributes(values: Record<string, string | number>): string {
  return Object.entries(values)
    .map(([name, value]) => `${name}="${escaped(String(value))}"`)
    .join(' ');
}

/** XML cannot hold control characters, lone surrogates, U+FFFE or U+FFFF, even as references. */
function escaped(text: string): string {
  return printable(text.replace(/\r\n?|\n/g, ' '))
    .replace(/[\p{Cs}\uFFFE\uFFFF]/gu, '\uFFFD')
    .replace(/[&<>"\t]/g, (character) => `&#${character.charCodeAt(0)};`);
}

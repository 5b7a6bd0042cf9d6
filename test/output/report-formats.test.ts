import schema from '@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json' with { type: 'json' };
import draft04 from 'ajv-draft-04';
import formats from 'ajv-formats';
import { parse as parseCsv } from 'csv-parse/sync';
import fc from 'fast-check';
import { SaxesParser } from 'saxes';
import { describe, expect, test } from 'vitest';
import type { CheckedFile } from '../../src/output/checked-file.ts';
import { csvTable } from '../../src/output/csv.ts';
import { junitReport } from '../../src/output/junit.ts';
import { sarifLog } from '../../src/output/sarif.ts';

const PLACE = { line: 3, column: 2, endLine: 6, endColumn: 4 };
const LOOP = { ...PLACE, rule: 'loop', message: 'No.', hint: 'Recur.', severity: 'error' } as const;
const VAR = { ...PLACE, rule: 'var', message: 'Old.', severity: 'warning' } as const;
const LOCKED = { code: 'unreadable', message: 'Locked.' };

const FILES: CheckedFile[] = [
  { path: 'clean.js', status: 'valid', violations: [] },
  { path: 'warned.js', status: 'valid', violations: [VAR] },
  { path: 'loop.js', status: 'invalid', violations: [LOOP] },
  { path: 'locked.js', status: 'error', violations: [], error: LOCKED },
];

const awkwardText = fc.string({
  minLength: 1,
  unit: fc.oneof(
    fc.constantFrom(']]>', '\uD800', '\uDC00', '\uFFFF', '😀', '＝', '//', 'c:/'),
    fc.string({ unit: 'binary-ascii', minLength: 1, maxLength: 1 }),
    fc.constantFrom('<', '&', '"', ',', ';', '=', '@', ' ', '\t', '\r', '\n'),
  ),
});

const awkwardFiles = awkwardText.map((text): CheckedFile[] => [
  { path: text, status: 'invalid', violations: [{ ...LOOP, rule: text, message: text }] },
  { path: text, status: 'error', violations: [], error: { code: text, message: text } },
]);

describe('SARIF', () => {
  // One of the schema's patterns is not valid with the `u` flag.
  const ajv = formats.default(new draft04.default({ strict: false, unicodeRegExp: false }));
  const validate = ajv.compile<{ runs: unknown[] }>(schema);

  function validRun(files: CheckedFile[], separator = '/') {
    const log: unknown = JSON.parse(sarifLog(files, { version: '1.0.0', separator }));
    if (!validate(log)) throw new Error(ajv.errorsText(validate.errors));
    return log.runs[0];
  }

  test('shows errors, warnings and unreadable files', () => {
    const at = (uri: string, region: object) => [
      { physicalLocation: { artifactLocation: { uri }, region } },
    ];
    const region = { startLine: 3, startColumn: 2, endLine: 6, endColumn: 4 };
    expect(validRun(FILES)).toMatchObject({
      results: [
        { ruleId: 'var', level: 'warning', locations: at('warned.js', region) },
        { ruleId: 'loop', ruleIndex: 1, level: 'error', message: { text: 'No. Recur.' } },
        { ruleId: 'unreadable', level: 'error', locations: at('locked.js', { startLine: 1 }) },
      ],
    });
  });

  test('describes each rule and error, and has help for it', () => {
    const described = (id: string, short: RegExp, full: RegExp, help: RegExp) => ({
      id,
      shortDescription: { text: expect.stringMatching(short) as unknown },
      fullDescription: { text: expect.stringMatching(full) as unknown },
      help: { text: expect.stringMatching(help) as unknown },
    });
    expect(validRun(FILES)).toHaveProperty('tool.driver.rules', [
      described('var', /"var": .*`var`/, /^Old\.$/, /message/),
      described('loop', /"loop": .*loop/, /^No\.$/, /^Recur\.$/),
      described('unreadable', /could not be checked/, /does not pass/, /cause/),
    ]);
  });

  test('doubles braces, and keeps a description within 1,024 characters', () => {
    const violations = [{ ...LOOP, message: '{'.repeat(2000), hint: 'Write `{0}`.' }];
    expect(validRun([{ path: 'a.js', status: 'invalid', violations }])).toMatchObject({
      tool: {
        driver: {
          rules: [
            { fullDescription: { text: `${'{'.repeat(1000)}…` }, help: { text: 'Write `{{0}}`.' } },
          ],
        },
      },
      results: [{ message: { text: `${'{'.repeat(4000)} Write \`{{0}}\`.` } }],
    });
  });

  test.each([
    ['./week 1/é#?%.js', '/', 'week%201/%C3%A9%23%3F%25.js'],
    ['a:b\\c.js', '/', 'a%3Ab%5Cc.js'],
    ['/home/a b.js', '/', 'file:///home/a%20b.js'],
    ['C:\\a b\\c.js', '\\', 'file:///C:/a%20b/c.js'],
    ['<stdin>', '/', '%3Cstdin%3E'],
  ])('escapes %s', (path, separator, uri) => {
    expect(validRun([{ path, status: 'valid', violations: [] }], separator)).toMatchObject({
      artifacts: [{ location: { uri } }],
      results: [],
    });
  });

  test('meets the schema whatever a name or message holds', () => {
    fc.assert(
      fc.property(awkwardFiles, (files) => {
        expect(validRun(files)).toHaveProperty('results.length', 2);
      }),
      { seed: 1 },
    );
  });
});

describe('JUnit', () => {
  /** The parser throws at anything that is not well-formed. */
  function elementsOf(xml: string) {
    const elements: Record<string, string>[] = [];
    const parser = new SaxesParser();
    parser.on('opentag', ({ name, attributes }) => elements.push({ tag: name, ...attributes }));
    parser.write(xml).close();
    return elements;
  }

  test('fails a violation and an unreadable file, and only shows a warning', () => {
    const xml = junitReport(FILES);
    expect(elementsOf(xml).slice(1)).toMatchObject([
      { tag: 'testsuite', tests: '4', failures: '1', errors: '1' },
      { name: 'clean.js' },
      { name: 'warned.js' },
      { tag: 'system-out' },
      { name: 'loop.js' },
      { tag: 'failure', message: '1 violation' },
      { name: 'locked.js' },
      { tag: 'error', type: 'unreadable', message: 'Locked.' },
    ]);
    expect(xml).toContain('warned.js:3:2  warning: Old. (var)');
    expect(xml).toContain('loop.js:3:2  error: No. Recur. (loop)');
  });

  test('is well-formed whatever a name or message holds', () => {
    fc.assert(
      fc.property(awkwardFiles, (files) => {
        expect(elementsOf(junitReport(files))).toHaveLength(6);
      }),
      { seed: 1 },
    );
  });
});

describe('CSV', () => {
  test('has a row for each finding, and for each clean file', () => {
    expect(csvTable(FILES).split('\r\n')).toEqual([
      'path,status,severity,rule,line,column,message,hint',
      'clean.js,valid,,,,,,',
      'warned.js,valid,warning,var,3,2,Old.,',
      'loop.js,invalid,error,loop,3,2,No.,Recur.',
      'locked.js,error,error,unreadable,,,Locked.,',
      '',
    ]);
  });

  test.each([
    ['=1+1.js', "'=1+1.js"],
    ['\t@a.js', "' @a.js"],
    ['a;-1.js', "a;'-1.js"],
    ['week-1/"a",b.js', 'week-1/"a",b.js'],
  ])('writes %j as %j', (path, cell) => {
    expect(parseCsv(csvTable([{ path, status: 'valid', violations: [] }]))[1]?.[0]).toBe(cell);
  });

  test('keeps its shape and holds no formula, whatever a name or message holds', () => {
    fc.assert(
      fc.property(awkwardFiles, (files) => {
        const rows = parseCsv(csvTable(files));
        expect(rows.map((row) => row.length)).toEqual([8, 8, 8]);
        for (const cell of rows.flat()) expect(cell).not.toMatch(/(?:^|;)\s*[=+\-@＝]/);
      }),
      { seed: 1 },
    );
  });
});

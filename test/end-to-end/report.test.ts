import { existsSync, linkSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import type { ClassReport } from '../../src/grading/class-report.ts';
import { layOut } from '../grading/layouts.ts';
import type { Files } from '../workspace.ts';
import { project } from './project.ts';

const PASSES = 'const a = 1;\n';
const FAILS = 'let a = 1;\n';
const BASIC = ['--level', 'basic'];

function classroom(files: Files) {
  const folder = project(files);
  const report = (args: string[] = BASIC, output = 'out.html', from = 'class') => {
    const result = folder.alacarte(['report', from, '--output', output, ...args]);
    const data = () =>
      JSON.parse(/id="report">(.*?)<\/script>/.exec(folder.read(output))?.[1] ?? '') as ClassReport;
    const verdicts = () => data().submissions.map(({ name, status }) => `${name} ${status}`);
    return { ...result, data, verdicts };
  };
  return { ...folder, report };
}

test('subfolders and loose files are submissions, and none is dropped', () => {
  const { report, path } = classroom({
    'class/s2/deep/a.js': PASSES,
    'class/s10/a.js': PASSES,
    'class/s10/b.js': FAILS,
    'class/s11/notes.txt': 'Late.',
    'class/s12/a.js': 'f(',
    'class/s13.js': PASSES,
    'class/s14.zip': Buffer.from('PK\x03\x04\0\0'),
    'class/s15.pdf': '%PDF',
    'class/.git/HEAD': '',
    'class/node_modules/x/a.js': FAILS,
    'class/skipped/a.js': FAILS,
  });
  symlinkSync(path('class/s2'), path('class/s16'));
  const { status, stdout, stderr, verdicts, data } = report([...BASIC, '--ignore', 'skipped']);
  expect(verdicts()).toEqual([
    ...['s2 valid', 's10 invalid', 's11 empty', 's12 error'],
    ...['s13.js valid', 's14.zip error', 's16 empty'],
  ]);
  expect(data().leftOut).toEqual(['s15.pdf']);
  expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
  expect(stderr).toContain(
    '2 of 7 submissions passed. 1 had violations. 2 could not be checked. 2 had no code.',
  );
});

test.runIf(process.platform === 'linux')(
  'a name that is not UTF-8 spoils only its own submission',
  () => {
    const { report, path } = classroom({ 'class/a.js': PASSES });
    writeFileSync(
      Buffer.concat([Buffer.from(path('class/b')), Buffer.from('\xe9.js', 'latin1')]),
      PASSES,
    );
    expect(report().verdicts()).toEqual(['a.js valid', 'b\uFFFD.js error']);
  },
);

test("verdicts on single files are check's, and the minimal set is suggest's", () => {
  const folder = join(import.meta.dirname, '../../examples/class');
  const config = ['--config', join(folder, 'alacarte.config.yaml')];
  const { report, alacarte } = classroom({});
  const { submissions, minimalSet } = report(config, 'out.html', folder).data();
  const files = submissions.flatMap((submission) => submission.files);
  expect(alacarte(['check', folder, ...config, '--format', 'json']).json()).toMatchObject({
    files: files.map(({ path, status, violations }) => {
      return { path: join(folder, path), status, violations };
    }),
  });
  expect(alacarte(['suggest', folder, '--format', 'json']).json()).toMatchObject({ ...minimalSet });
});

test('what is beyond the level follows overrides, and a forbidden rule is not part of it', () => {
  const { report } = classroom({
    'alacarte.config.yaml':
      'level: basic\nforbid: [let]\noverrides: [{ files: ["class/b/**"], level: imperative }]',
    'class/a/a.js': FAILS,
    'class/b/a.js': FAILS,
  });
  expect(report([]).data().submissions).toMatchObject([
    { status: 'invalid', beyond: ['variables'] },
    { status: 'invalid', beyond: [] },
  ]);
});

test('with no config and no flag, it says that nothing was checked', () => {
  const { status, stderr, verdicts } = classroom({ 'class/a.js': FAILS }).report([]);
  expect(status).toBe(0);
  expect(stderr).toContain('Nothing was checked.');
  expect(verdicts()).toEqual(['a.js unchecked']);
});

test('a config inside the folder is not read, and the summary says how to use it', () => {
  const files = { 'class/a.js': FAILS, 'class/alacarte.config.yaml': 'level: basic' };
  expect(classroom(files).report([]).stderr).toContain('name it with --config');
});

test('neither the config nor an earlier report is a submission', () => {
  const { report } = classroom({
    'alacarte.config.mjs': "export default { level: 'basic' };",
    'a/a.js': PASSES,
  });
  for (const output of ['one.html', 'one.html', 'a/two.html', 'three.html']) {
    const { status, verdicts } = report([], output, '.');
    expect([status, verdicts()]).toEqual([0, ['a valid']]);
  }
  expect(report([], 'three.html', '.').data().leftOut).toEqual([join('a', 'two.html'), 'one.html']);
});

test.each(['class/a/a.js', 'class/a/page.html', 'soft.html', 'hard.html', 'alacarte.config.yaml'])(
  'it does not write over %s',
  (output) => {
    const { report, path, read } = classroom({
      'alacarte.config.yaml': 'level: basic',
      'class/a/a.js': PASSES,
      'class/a/page.html': '<p>Mine.</p>',
    });
    symlinkSync(path('class/a/a.js'), path('soft.html'));
    linkSync(path('class/a/a.js'), path('hard.html'));
    const before = read(output);
    const { status, stderr } = report([], output);
    expect([status, read(output)]).toEqual([2, before]);
    expect(stderr).toContain('Choose another --output.');
  },
);

test.each([
  ['missing', 'out.html', 'Could not open the folder "missing": no such file or directory.'],
  ['class/a.js', 'out.html', 'Could not open the folder "class/a.js": not a directory.'],
  ['prose', 'out.html', 'There is no submission in "prose"'],
  ['class', 'missing/out.html', 'Could not write "missing/out.html": no such file or directory.'],
  ['class', 'prose', 'Could not write "prose": it is a folder.'],
])('report %s --output %s is wrong usage', (from, output, message) => {
  const { report, path } = classroom({ 'class/a.js': PASSES, 'prose/a.md': '' });
  const { status, stderr } = report(BASIC, output, from);
  expect([status, existsSync(path('out.html'))]).toEqual([2, false]);
  expect(stderr).toContain(message);
});

test.each(['moodle.zip', 'canvas'] as const)('it reads %s as it was downloaded', async (layout) => {
  const { report, root } = classroom({
    'alacarte.config.yaml': `level: basic\nstarter: given.js\nignore: [old.js]
overrides: [{ files: ["${layout.replace('.zip', '')}/*/free.js"], level: imperative }]`,
    'given.js': 'let given;\n',
  });
  const library = `/*! jQuery v3.7.1 | (c) */${'var f=function(){for(;;);};'.repeat(500)}`;
  const others = { 'given.js': 'let given;\r\n', 'old.js': FAILS, 'lib.js': library };
  await layOut(root, layout, [
    { id: '701', name: 'ann', files: { 'a.js': PASSES, 'free.js': FAILS, ...others } },
    { id: '702', name: 'ann', files: {}, onlineText: `<p>${FAILS}</p>` },
    { id: '703', name: 'bo', files: { 'a.pdf': '%PDF-1.4' } },
    { id: '704', name: 'cy', files: { 'a.zip': 'PK' } },
  ]);
  const { verdicts, data } = report([], 'out.html', layout);
  expect(verdicts()).toEqual(['ann (701) valid', 'ann (702) invalid', 'bo empty', 'cy error']);
  expect(data().submissions[0]).toMatchObject({
    files: [{ path: 'a.js' }, { path: 'free.js' }],
    leftOut: [{ path: 'given.js' }, { reason: 'is a library (jQuery)' }, { path: 'old.js' }],
  });
});

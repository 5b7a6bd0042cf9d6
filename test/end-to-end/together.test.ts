import { symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import type { ClassReport } from '../../src/grading/class-report.ts';
import type { CheckedFile } from '../../src/output/checked-file.ts';
import type { Files } from '../workspace.ts';
import { BIN, project } from './project.ts';

const CONFIG = 'forbid: [loop]\nrequire: [{ rule: recursion, in: sum }]';
const RECURSIVE = 'function sum(n) { return n === 0 ? 0 : n + sum(n - 1); }\n';
const SUM = `export ${RECURSIVE}`;
const LOOP = 'while (busy());\n';
const UTF_32 = Buffer.from([0xff, 0xfe, 0, 0]);

type Judged = Pick<CheckedFile, 'path' | 'violations' | 'error'> & { status: string };

/** `path status rules…` */
function inBrief({ path, status, violations, error }: Judged): string {
  const rules = error ? [error.code] : violations.map(({ rule }) => rule);
  return [path.replaceAll('\\', '/'), status, ...rules].join(' ');
}

function course(files: Files, nodeFlags: string[] = []) {
  const folder = project({ 'alacarte.config.yaml': CONFIG, ...files });
  const alacarte = (command: string, input?: string) =>
    folder.run(process.execPath, [...nodeFlags, BIN, ...command.split(' ')], { input });
  const check = (args: string, input?: string) => {
    const { status, stdout } = alacarte(`check ${args} --format json`, input);
    return { status, files: (JSON.parse(stdout) as { files: Judged[] }).files.map(inBrief) };
  };
  const report = (args = '') => {
    const result = alacarte(`report class --output out.html ${args}`.trim());
    const json = /id="report">(.*?)<\/script>/.exec(folder.read('out.html'))?.[1] ?? '';
    const data = JSON.parse(json) as ClassReport;
    const files = data.submissions.flatMap((submission) => submission.files);
    const verdicts = data.submissions.map(({ name, status }) => `${name} ${status}`);
    return { ...result, data, files, verdicts };
  };
  return { ...folder, alacarte, check, report };
}

test('with --together one file meets a `require` for all, and without it each stands alone', () => {
  const { check } = course({
    'ann/main.js': "import { sum } from './lib';\nconsole.log(sum(3));",
    'ann/lib/index.ts': SUM,
  });
  expect(check('--together ann')).toEqual({
    status: 0,
    files: ['ann/lib/index.ts valid', 'ann/main.js valid'],
  });
  expect(check('ann')).toEqual({
    status: 1,
    files: ['ann/lib/index.ts valid', 'ann/main.js invalid recursion'],
  });
});

test('what is loaded is read whatever its name, but only from inside the given folder', () => {
  const outside = ['../bo/sum.js', './link.js', './linked/sum.js', './node_modules/x/index.js'];
  const { check, path } = course({
    'ann/main.js': ['./data.txt', './vendor/a.js', ...outside]
      .map((address) => `require('${address}');\n`)
      .join(''),
    'ann/data.txt': LOOP,
    'ann/notes.txt': LOOP,
    'ann/sum.js': SUM,
    'ann/vendor/a.js': LOOP,
    'ann/vendor/b.js': LOOP,
    'ann/node_modules/x/index.js': LOOP,
    'bo/sum.js': LOOP,
  });
  symlinkSync(path('bo/sum.js'), path('ann/link.js'));
  symlinkSync(path('bo'), path('ann/linked'));
  const files = [
    `ann/main.js valid${' unread-code'.repeat(outside.length)}`,
    'ann/sum.js valid',
    'ann/data.txt invalid loop',
    'ann/vendor/a.js invalid loop',
  ];
  expect(check('--together ann --ignore vendor')).toEqual({ status: 1, files });
  expect(check('--together ann --ignore vendor --refuse-links').files).toEqual([
    ...['ann/link.js error link', 'ann/linked error link'],
    ...files,
  ]);
});

test('given files reach as far as their common folder, and paths stay as they were typed', () => {
  const { check, path } = course({
    'ann/src/main.js': "export { sum } from '../sum.js';",
    'ann/test/a.js': '',
    'ann/sum.js': SUM,
  });
  const files = ['ann/src/main.js', 'ann/test/a.js', 'ann/sum.js'].map(path);
  expect(check(`--together ${files.slice(0, 2).join(' ')}`)).toEqual({
    status: 0,
    files: files.map((file) => `${file.replaceAll('\\', '/')} valid`),
  });
  const alone = check('--together ann/src/main.js');
  expect(alone.files).toEqual([expect.stringMatching(/^ann.src.main\.js invalid .*unread-code/)]);
  expect(check('--together - ann/test/a.js', SUM)).toEqual({
    status: 0,
    files: ['<stdin> valid', 'ann/test/a.js valid'],
  });
});

test('a file that cannot be decoded fails the whole, given or loaded, unless it is an asset', () => {
  const { check } = course({
    'ann/a.js': UTF_32,
    'ann/sum.js': `import './a.js';\nimport './b.txt';\nimport './logo.png';\n${SUM}`,
    'ann/logo.png': Buffer.from('\x89PNG', 'latin1'),
    'ann/b.txt': UTF_32,
  });
  expect(check('--together ann')).toEqual({
    status: 1,
    files: [
      'ann/a.js error unsupported-encoding',
      expect.stringMatching(/^ann.sum\.js valid/),
      'ann/b.txt error unsupported-encoding',
    ],
  });
});

test('a loaded file is found in a folder whose accent is stored apart, as macOS does', () => {
  const name = 'José'.normalize('NFD');
  const { check } = course({
    [`${name}/sum.js`]: `import './a.txt';\n${SUM}`,
    [`${name}/a.txt`]: LOOP,
  });
  expect(check(`--together ${name}`).files).toContain(`${name}/a.txt invalid loop`);
});

test('a config in JavaScript meets no `require` for the student', () => {
  const { alacarte } = project({
    'alacarte.config.mjs': `${SUM}export default { require: ['recursion'] };`,
    'a.js': 'f();',
  });
  const { status, stdout } = alacarte(['check', '--together', '.']);
  expect([status, stdout]).toEqual([1, expect.stringMatching(/^a\.js:1:1 .*\(recursion\)\n$/)]);
});

test.each([
  [
    'text',
    /a\.txt:1:1 .*\(loop\)\n> 1 \| while/,
    /sum\.js:1:\d+ +Warning: .*lodash.*\(unread-code\)/,
  ],
  ['csv', /a\.txt,invalid,error,loop,1,1,/, /sum\.js,valid,warning,unread-code,1,/],
  ['junit', /tests="2" failures="1" errors="0"/, /<system-out>.*lodash.*\(unread-code\)/],
  ['sarif', /"uri": "ann\/a\.txt"/, /"ruleId": "unread-code"/],
])('--format %s has the loaded file and the warning', (format, loaded, warning) => {
  const { status, stdout, stderr } = course({
    'ann/sum.js': `import 'lodash';\nimport './a.txt';\n${SUM}`,
    'ann/a.txt': LOOP,
  }).alacarte(`check --together ann --format ${format}`);
  expect(stdout).toMatch(loaded);
  expect(stdout).toMatch(warning);
  expect([status, stderr]).toEqual([1, '1 of 2 files passed. Found 1 violation and 1 warning.\n']);
});

test('the report judges each repository as one program, and none by the files of another', () => {
  const { report, check } = course({
    'class/ann/README.md': '# Sum',
    'class/ann/package.json': '{ "type": "module" }',
    'class/ann/src/sum.js': SUM,
    'class/ann/test/sum.test.js': "import { test } from 'vitest';\nimport '../src/sum.js';",
    'class/bo/index.html': '<script src="sum.js"></script><script src="extra.txt"></script>',
    'class/bo/about.html': '<p>By Bo.</p>',
    'class/bo/sum.js': RECURSIVE,
    'class/bo/extra.txt': LOOP,
    'class/cy/main.js': "export { sum } from '../ann/src/sum.js';",
    'class/di/index.html': '<script src="https://example.com/sum.js"></script>',
    'class/ed.js': "export { sum } from './flo.js';",
    'class/flo.js': SUM,
    'class/index.html': '<script src="flo.js"></script>',
  });
  const { status, data, files, verdicts } = report();
  expect([status, verdicts]).toEqual([
    1,
    ['ann valid', 'bo invalid', 'cy invalid', 'di empty', 'ed.js invalid', 'flo.js valid'],
  ]);
  expect(files.slice(0, 5).map(inBrief)).toEqual([
    'ann/src/sum.js valid',
    'ann/test/sum.test.js valid unread-code',
    'bo/index.html valid',
    'bo/sum.js valid',
    'bo/extra.txt invalid loop',
  ]);
  expect(files.filter(({ isLoaded }) => isLoaded)).toMatchObject([{ text: LOOP }]);
  expect(data.features.map(({ name }) => name)).not.toContain('while-loops');
  expect(data.leftOut).toEqual(['index.html']);
  expect(check('--together class/bo').files).toEqual(
    files.slice(2, 5).map((file) => `class/${inBrief(file)}`),
  );
});

test('a submission fails without the file that an override names, and a page needs no check', () => {
  const { files, verdicts } = course({
    'alacarte.config.yaml':
      'overrides: [{ files: "**/*.js", forbid: [loop] }, { files: "**/sum.js", require: [recursion] }]',
    'class/ann/index.html': '<script src="sum.js"></script>',
    'class/ann/sum.js': RECURSIVE,
    'class/bo/index.html': '<script src="total.js"></script>',
    'class/bo/total.js': RECURSIVE,
  }).report();
  expect(verdicts).toEqual(['ann valid', 'bo invalid']);
  expect(files.at(-1)?.violations).toMatchObject([
    { line: 1, column: 1, message: expect.stringContaining('sum.js') as string },
  ]);
});

test('the heap is guarded against what a program loads, and the other submissions go on', () => {
  const { report, check } = course(
    {
      'class/ann/sum.js': `import './dense.txt';\n${SUM}`,
      'class/ann/dense.txt': `const xs = [${'1,'.repeat(1_000_000)}];`,
      'class/bo/sum.js': `import './long.txt';\n${SUM}`,
      'class/bo/long.txt': `${LOOP}// ${'x'.repeat(100_000)}`,
      'class/cy/sum.js': SUM,
    },
    ['--max-old-space-size=48'],
  );
  const { files, stderr } = report();
  const long = ['bo/sum.js valid', 'bo/long.txt invalid loop'];
  expect(files.map(inBrief)).toEqual(['ann/sum.js error too-large', ...long, 'cy/sum.js valid']);
  expect(stderr).not.toContain('FATAL');
  expect(check('--together class/bo').files).toEqual(long.map((line) => `class/${line}`));
});

import { expect, test } from 'vitest';
import { SUM } from '../programs.ts';
import type { Files } from '../workspace.ts';
import { BIN, project } from './project.ts';

const DENSE = `const xs = [${'1,'.repeat(1_000_000)}];\n`;
/** Long enough to be sent to the second process, and easy to hold. */
const PADDED = `${SUM}// ${'x'.repeat(100_000)}\n`;

function withSmallHeap(files: Files) {
  const folder = project(files);
  const alacarte = (command: string, input?: string) =>
    folder.run(process.execPath, ['--max-old-space-size=48', BIN, ...command.split(' ')], {
      input,
      maxBuffer: Infinity,
    });
  return { ...folder, alacarte };
}

test.each([
  ['check class --forbid loop', /c\.js:\d.*\(loop\)[^]*d\.js:\d.*\(loop\)/],
  ['check class --config course.js', /c\.js:\d.*\(custom\)[^]*d\.js:\d.*\(custom\)/],
  ['suggest class', /2 files: \d+ features/],
  ['suggest class --per-file', /c\.js: \d+ features[^]*d\.js: \d+ features/],
  ['rewrite class', /2 of 2 loops/],
  ['rewrite class --verify', /Verified 2 files: 2 same/],
  ['search class --pattern return', /of 3 files/],
  ['report class --forbid loop --output out.html', /2 had violations. 1 could not be checked/],
  ['init class', /No config was written/],
])('%s goes on after a file that exhausts the heap', (command, others) => {
  const { status, stdout, stderr } = withSmallHeap({
    'class/b.js': `${SUM}${DENSE}`,
    'class/c.js': PADDED,
    'class/d.js': SUM,
    'course.js': 'export default { forbid: [(node) => node.type === "ReturnStatement"] };',
  }).alacarte(command);
  expect(stderr.match(/.*\(too-large\)/g)).toEqual([expect.stringMatching(/^class.b\.js /)]);
  expect(stdout + stderr).toMatch(others);
  expect(stderr).not.toContain('FATAL');
  expect(status).toBe(1);
});

test('a page and standard input are guarded too', () => {
  const page = `<script>1</script>${'<br>'.repeat(1_000_000)}`;
  const { alacarte } = withSmallHeap({ 'class/a.html': page });
  const { stderr } = alacarte('check class - --forbid loop', DENSE);
  expect(stderr).toMatch(/a\.html .*\(too-large\)\n<stdin> .*\(too-large\)/);
});

test('a file is too large if its findings could not be printed', () => {
  const { alacarte } = withSmallHeap({
    'a.js': 'a;'.repeat(10_000),
    'course.yaml': `forbid: [{ selector: Identifier, message: ${'x'.repeat(10_000)} }]`,
  });
  expect(alacarte('check a.js --config course.yaml --format sarif').stdout).toContain('too-large');
});

test('what the second process changes is saved, and its errors keep their place', () => {
  const { alacarte, read } = withSmallHeap({ 'a.js': PADDED, 'b.js': `while (;\n${PADDED}` });
  expect(alacarte('rewrite . --write').stderr).toMatch(/b\.js:1:8 .*\(syntax-error\)\n> 1 \|/);
  expect(read('a.js')).toContain('function sumFrom');
  alacarte('search a.js --pattern sumFrom($$$A) --rewrite again($$$A) --write');
  expect(read('a.js')).toContain('again(');
});

test('a worker thread hands a large file back', () => {
  const small = Array.from({ length: 400 }, (_, index): [string, string] => [`s${index}.js`, '']);
  const files = { ...Object.fromEntries(small), 'a.js': SUM, 'b.js': SUM + DENSE, 'c.js': PADDED };
  const { stderr } = withSmallHeap(files).alacarte('rewrite .');
  expect(stderr).toMatch(/b\.js .*\(too-large\)[^]*2 of 2 loops/);
});

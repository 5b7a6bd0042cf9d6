import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { rewriteLoops } from '../../src/index.ts';
import { AWAITING, BROKEN, NO_LOOP, SUM } from '../programs.ts';
import { BIN, project } from './project.ts';

const rewritten = (text: string) => rewriteLoops(text, { filename: 'a.js' }).code;

describe('the preview', () => {
  test('changes nothing, and git apply accepts it however files are saved or named', () => {
    const files = {
      'crlf.js': SUM.replaceAll('\n', '\r\n'),
      'no newline.js': SUM.trimEnd(),
      'bom.js': `\uFEFF${SUM}`,
      'Zoë Smith/absolute.js': SUM,
    };
    const { alacarte, run, read, path } = project(files);
    const { status, stdout } = alacarte(['rewrite', './crlf.js', path('Zoë Smith'), '*.js']);
    expect(status).toBe(0);
    expect(Object.keys(files).map(read)).toEqual(Object.values(files));

    expect(run('git', ['apply'], { input: stdout }).status).toBe(0);
    expect(Object.keys(files).map(read)).toEqual(Object.values(files).map(rewritten));
  });

  test('applies from a subfolder of a repository', () => {
    const { alacarte, run, read, path } = project({ 'week1/a.js': SUM });
    run('git', ['init']);
    const cwd = path('week1');
    run('git', ['apply'], { cwd, input: alacarte(['rewrite', '.'], { cwd }).stdout });
    expect(read('week1/a.js')).not.toContain('while');
  });

  test('is coloured when asked, but not in a pipe, even under CI', () => {
    const { alacarte } = project({ 'a.js': SUM });
    expect(alacarte(['rewrite', '.'], { env: { FORCE_COLOR: '1' } }).stdout).toContain('\x1b[32m+');
    expect(alacarte(['rewrite', '.'], { env: { CI: 'true' } }).stdout).not.toContain('\x1b');
  });

  test('reads standard input', () => {
    const { stdout } = project().alacarte(['rewrite', '-'], { input: SUM });
    expect(stdout).toMatch(/^--- a\/<stdin>\n[^]*\n- {2}while/);
  });

  test('explains a loop left alone on standard error, and does not fail', () => {
    const { status, stdout, stderr } = project({ 'a.js': AWAITING }).alacarte(['rewrite', 'a.js']);
    expect({ status, stdout }).toEqual({ status: 0, stdout: '' });
    expect(stderr).toMatch(/^a\.js:3:9 {2}Left the while loop on line 2 alone.*\(await-in-loop\)/);
  });

  test('ends quietly when the pipe is closed', () => {
    const { run } = project({ 'a.js': SUM });
    const { stderr } = run('sh', ['-c', '"$0" "$1" rewrite a.js | true', process.execPath, BIN]);
    expect(stderr).toContain('1 of 1 loop');
    expect(stderr).not.toContain('EPIPE');
  });
});

test('JSON has an entry for each file', () => {
  const { alacarte } = project({ 'a.js': SUM, 'b.js': AWAITING, 'c.js': BROKEN, 'd.js': NO_LOOP });
  const { status, json } = alacarte(['rewrite', '.', '--format', 'json']);
  const reason = { code: 'await-in-loop', line: 3, column: 9 };
  expect(status).toBe(1);
  expect(json()).toMatchObject({
    files: [
      {
        path: 'a.js',
        status: 'changed',
        loops: [{ line: 3, column: 3, kind: 'while', outcome: 'rewritten', notes: [] }],
      },
      { path: 'b.js', status: 'unchanged', loops: [{ line: 2, outcome: 'skipped', reason }] },
      { path: 'c.js', status: 'error', error: { code: 'syntax-error', line: 2, column: 13 } },
      { path: 'd.js', status: 'unchanged', loops: [] },
    ],
  });
});

describe('--write', () => {
  test('keeps the mode and a link, leaves nothing behind, and is done after one run', () => {
    const { alacarte, path, read, root } = project({ 'a.js': SUM });
    chmodSync(path('a.js'), 0o766);
    symlinkSync('a.js', path('link.js'));
    expect(alacarte(['rewrite', 'link.js', '--write'])).toMatchObject({ status: 0, stdout: '' });
    expect(read('a.js')).toBe(rewritten(SUM));
    expect(statSync(path('a.js')).mode & 0o777).toBe(0o766);
    expect(lstatSync(path('link.js')).isSymbolicLink()).toBe(true);
    expect(readdirSync(root)).toEqual(['a.js', 'link.js']);

    const { ino } = statSync(path('a.js'));
    alacarte(['rewrite', 'a.js', '--write']);
    expect(statSync(path('a.js')).ino).toBe(ino);
  });

  test('leaves broken and undecodable files as they are, and goes on', () => {
    const mixed = Buffer.from(`\xEF\xBB\xBF// café\n${SUM}`, 'latin1');
    const { alacarte, read, path } = project({ 'a.js': BROKEN + SUM, 'b.js': mixed, 'c.js': SUM });
    const { status, stderr } = alacarte(['rewrite', '.', '--write']);
    expect(status).toBe(1);
    expect(stderr).toMatch(/^a\.js:2:13 .*\n> 2 \| const two = ;\n {4}\| {13}\^\nb\.js .*UTF-8/);
    expect(read('a.js')).toBe(BROKEN + SUM);
    expect(readFileSync(path('b.js'))).toEqual(mixed);
    expect(read('c.js')).toBe(rewritten(SUM));
  });

  test('keeps the old file whole when there is room for only part of the new one', () => {
    const text = SUM + '// padding\n'.repeat(1000);
    const { run, read, root } = project({ 'a.js': text });
    const script = 'ulimit -f 2; "$0" "$1" rewrite a.js --write';
    const { status, stderr } = run('sh', ['-c', script, process.execPath, BIN]);
    expect(stderr).toContain('(unwritable)');
    expect(status).toBe(1);
    expect(read('a.js')).toBe(text);
    expect(readdirSync(root)).toEqual(['a.js']);
  });

  test('writes nothing when one of the paths is wrong', () => {
    const { alacarte, read } = project({ 'a.js': SUM });
    expect(alacarte(['rewrite', 'a.js', 'b.js', '--write']).status).toBe(2);
    expect(read('a.js')).toBe(SUM);
  });
});

test('a file nested too deeply is refused without a stack trace', () => {
  const deep = `x = ${'['.repeat(50_000)}${']'.repeat(50_000)}; while (x) f();`;
  const { status, stdout, stderr } = project({ 'a.js': deep, 'b.js': SUM }).alacarte([
    'rewrite',
    '.',
  ]);
  expect(status).toBe(1);
  expect(stderr).toMatch(/^a\.js .*\(too-deep\)\nWould rewrite/);
  expect(stdout).toContain('+++ b/b.js');
});

describe('--style', () => {
  test('lesson gives its own text, assumptions and helpers', () => {
    const { alacarte, read } = project({ 'a.js': SUM });
    const { code, loops, helpers } = rewriteLoops(SUM, { filename: 'a.js', style: 'lesson' });
    const { json } = alacarte(['rewrite', 'a.js', '--style=lesson', '--write', '--format=json']);
    expect(json()).toMatchObject({ files: [{ loops, helpers, support: [] }] });
    expect(loops[0]).toHaveProperty('assumptions');
    expect(read('a.js')).toBe(code);
  });

  test('lesson is verified under the assumptions that the summary names', () => {
    const { alacarte } = project({
      'a.js': 'function f(n) { for (let i = 0; i < n; i++) console.log(i); }',
    });
    const { status, stderr } = alacarte(['rewrite', 'a.js', '--style=lesson', '--verify']);
    expect(stderr).toMatch(/Assumed for 1 loop: .*\(ordinary-comparison\)[^]*1 same/);
    expect(status).toBe(0);
  });

  test('a wrong one is a usage error', () => {
    const { status, stderr } = project({ 'a.js': SUM }).alacarte(['rewrite', '.', '--style=slide']);
    expect(status).toBe(2);
    expect(stderr).toContain('exact, lesson');
  });
});

import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { BIN, project } from './project.ts';

const SUM =
  '// café\r\nfunction sum(n) {\r\n  let s = 0;\r\n  while (n > 0) s += n--;\r\n  return s;\r\n}\r\n';
const CHECK = ['check', '--forbid', 'var', '--format', 'json'];

function statuses(files: Parameters<typeof project>[0], args: string[]) {
  const report = project(files)
    .alacarte([...CHECK, ...args])
    .json() as {
    files: { path: string; status: string; error?: { code: string } }[];
  };
  return Object.fromEntries(report.files.map((f) => [f.path, f.error?.code ?? f.status]));
}

test('a walk reports archives and pages with code, whatever an ignore file says', () => {
  const files = {
    '.gitignore': '*',
    'ann.ZIP': Buffer.from('PK\x03\x04\x14\0'),
    'bo/index.html': '<script>var a;</script>',
    'bo/loader.html': '<script src="a.js"></script>',
    'cy/sum.js.txt': 'var a;',
  };
  expect(statuses(files, ['.'])).toEqual({
    'ann.ZIP': 'archive',
    'bo/index.html': 'invalid',
    'cy/sum.js.txt': 'invalid',
  });
});

test('--ignore takes names, globs and anchored paths', () => {
  const names = ['a/lib/x.js', 'a/x.min.js', 'Ann (late) [2]/x.js', 'top/x.js', 'a/top/x.js'];
  const flags = ['lib/', '*.{min,test}.js', 'Ann (late) [2]', './top'].flatMap((glob) => [
    '--ignore',
    glob,
  ]);
  const files = Object.fromEntries(names.map((name) => [name, '']));
  expect(statuses(files, ['.', ...flags])).toEqual({ 'a/top/x.js': 'valid' });
});

test.each([['check', '--forbid', 'var'], ['suggest'], ['rewrite'], ['init']])(
  'ignoring everything is an error for %s',
  (...command) => {
    const { status, stderr } = project({ 'a.js': SUM }).alacarte([
      ...command,
      '.',
      '--ignore',
      '*',
    ]);
    expect([status, stderr]).toEqual([2, 'error: Every file that was found is ignored.\n']);
  },
);

test.each(['latin1', 'utf16le'] as const)(
  '%s has a readable diff, and is kept by --write',
  (encoding) => {
    const { alacarte, path, read } = project({
      'a.js': Buffer.from(SUM, encoding),
      'clean.js': SUM,
    });
    const { stdout, stderr } = alacarte(['rewrite', 'a.js']);
    expect(stdout).toContain('// café');
    expect(stderr).toContain('`git apply` cannot take it');
    expect(alacarte(['rewrite', '.', '--write']).status).toBe(0);
    expect(read('clean.js')).not.toContain('while');
    expect(readFileSync(path('a.js'))).toEqual(Buffer.from(read('clean.js'), encoding));
  },
);

test.each([
  ['yaml', 'forbid: [{ rule: loop, message: Olé }]'],
  ['json', '{ "forbid": [{ "rule": "loop", "message": "Olé" }] }'],
  ['js', 'export default { forbid: [{ rule: "loop", message: "Olé" }] };'],
])('a %s config may have any of the encodings', (extension, text) => {
  for (const bytes of [Buffer.from(text, 'latin1'), Buffer.from(`\uFEFF${text}`, 'utf16le')]) {
    const { alacarte } = project({ [`alacarte.config.${extension}`]: bytes, 'a.js': SUM });
    expect(alacarte(['check', 'a.js']).stdout).toContain('Olé');
  }
});

test.each(['text', 'json', 'sarif', 'csv', 'junit'])(
  '%s holds no raw control character',
  (format) => {
    const { alacarte } = project({
      '\x1B[2J\x9B.js': 'var a = "\x1B[2J\u202E";',
      'b.js': 'f(\x9B);',
    });
    const { stdout, stderr } = alacarte(['check', '.', '--forbid', 'var', '--format', format]);
    expect(stderr).toContain('1 violation');
    expect(stdout + stderr).not.toMatch(/[^\P{Cc}\r\n]|\u202E/u);
  },
);

test('a --write that is killed halfway through a file leaves the old one', () => {
  const kill = `const fs = require('node:fs');
    const { writeFileSync } = fs;
    fs.writeFileSync = (path, bytes, options) => {
      if (!String(path).endsWith('.tmp')) return writeFileSync(path, bytes, options);
      writeFileSync(path, bytes.subarray(0, 9), options);
      process.kill(process.pid, 'SIGKILL');
    };`;
  const { run, read } = project({ 'a.js': SUM, 'kill.cjs': kill });
  const { status } = run(process.execPath, ['-r', './kill.cjs', BIN, 'rewrite', 'a.js', '--write']);
  expect([status, read('a.js')]).toEqual([null, SUM]);
});

test('a closed pipe ends quietly', () => {
  const { shell } = project({ 'a.js': 'var a;\n'.repeat(5000) });
  const script = '"$0" "$1" check a.js --forbid var | head -n 1';
  const { stderr } = shell(script);
  expect(stderr).toBe('0 of 1 file passed. Found 5000 violations.\n');
});

test.runIf(existsSync('/dev/full'))(
  'output that cannot be written fails the run, and says why',
  () => {
    const script = '"$0" "$1" check a.js --forbid var --format json > /dev/full';
    const { status, stderr } = project({ 'a.js': '' }).shell(script);
    expect(status).toBe(1);
    expect(stderr).toBe(
      '1 of 1 file passed. Found 0 violations.\n' +
        'error: Could not write the output: no space left on device.\n',
    );
  },
);

test('output that is cut off part of the way fails the run', () => {
  const script = 'ulimit -f 1; "$0" "$1" features --format json > out.json';
  const { status, stderr } = project().shell(script);
  expect([status, stderr]).toEqual([1, 'error: Could not write the output: file too large.\n']);
});

test('a message does not overtake the results in a full pipe', () => {
  const { shell } = project({ 'a.js': 'var a;\n'.repeat(5000) });
  const script = '"$0" "$1" check a.js --forbid var 2>&1 | { sleep 1; tail -n 1; }';
  const { stdout } = shell(script);
  expect(stdout).toBe('0 of 1 file passed. Found 5000 violations.\n');
});

test('a pipe can be given by its path', () => {
  const script = 'cat a.js | "$0" "$1" rewrite /dev/stdin';
  const { status, stdout } = project({ 'a.js': SUM }).shell(script);
  expect(status).toBe(0);
  expect(stdout).toContain('function sumFrom');
});

test('a slow run that is killed has printed the results that it had', () => {
  const slow = `const fs = require('node:fs');
    const { openSync } = fs;
    fs.openSync = (path, ...rest) => {
      if (path === 'c.js') Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 150);
      if (path === 'd.js') process.kill(process.pid, 'SIGKILL');
      return openSync(path, ...rest);
    };`;
  const files = { 'a.js': 'var a;', 'b.js': 'var b;', 'c.js': '', 'd.js': '' };
  const args = ['-r', './slow.cjs', BIN, 'check', ...Object.keys(files), '--forbid', 'var'];
  const { status, stdout } = project({ ...files, 'slow.cjs': slow }).run(process.execPath, args);
  expect(status).toBe(null);
  expect(stdout).toMatch(/var a[^]*var b/);
});

test('standard input has the size limit too', () => {
  const script = 'yes | "$0" "$1" suggest -';
  expect(project().shell(script).stderr).toContain('(too-large)');
});

test.each([
  ['line 2 does not look like Windows-1252', 'level: full\n# \xCF\xF0\xE8\xE2\xE5\xF2'],
  ['Markdown', '```yaml\nlevel: full\n```'],
  ['no-break spaces', 'level:\xA0full\nforbid: [loop]'],
])('the error for a config names the cause: %s', (cause, text) => {
  const { alacarte } = project({ 'alacarte.config.yaml': Buffer.from(text, 'latin1'), 'a.js': '' });
  expect(alacarte(['check', 'a.js']).stderr).toContain(cause);
});

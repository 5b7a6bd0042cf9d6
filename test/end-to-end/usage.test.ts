import { expect, test } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { SUM } from '../programs.ts';
import { project } from './project.ts';

test.each([
  ['', 'Usage:'],
  ['rewirte a.js', 'Did you mean rewrite?'],
  ['rewrite', "missing required argument 'paths'"],
  ['rewrite missing.js', '"missing.js"'],
  ['rewrite a.js --format xml', 'text, json'],
  ['rewrite a.js --assume array', '"arrays"'],
  ['rewrite - --write', 'standard input'],
  ['check a.js', '--allow, --forbid or --require'],
  ['check a.js --forbid=', 'at least one name'],
  ['check a.js --forbid lop', '"loop"'],
  ['suggest a.js --allow functoins', '"functions"'],
  ['features constant', '"constants"'],
])('alacarte %s exits 2 and says %s', (command, expected) => {
  const args = command.split(' ').filter(Boolean);
  const { status, stdout, stderr } = project({ 'a.js': SUM }).alacarte(args);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toContain(expected);
});

test('--version', () => {
  expect(project().alacarte(['--version'])).toMatchObject({
    status: 0,
    stdout: `${manifest.version}\n`,
  });
});

test.each([
  ['--help', []],
  ['check a.js --forbid var', []],
  ['suggest a.js', []],
  ['rewrite a.js', []],
  ['check a.js --config course.yaml', ['yaml']],
])('besides its bundle, alacarte %s loads %j', (command, expected) => {
  const { alacarte, read } = project({
    'a.js': SUM,
    'course.yaml': 'forbid: [var]',
    'record.cjs': `process.on('exit', () =>
      require('fs').writeFileSync('loaded', Object.keys(require.cache).join('\\n')));`,
  });
  alacarte(command.split(' '), { env: { NODE_OPTIONS: '--require ./record.cjs' } });
  const packages = read('loaded').match(/(?<=node_modules\/)(?:@[^/]+\/)?[^/]+/g);
  expect([...new Set(packages)].sort()).toEqual(expected);
});

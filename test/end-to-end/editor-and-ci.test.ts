import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CHECKOUT } from '../../scripts/build-package.ts';
import { BROKEN, SUM } from '../programs.ts';
import { BUILT, project } from './project.ts';

const CLASS = {
  'alacarte.config.yaml': 'forbid: [loop]',
  'submission/alacarte.config.yaml': 'level: full',
  'submission/a.ts': `/* eslint-disable */${SUM}`,
  'submission/b.js': BROKEN,
};

test.each([
  ['sarif', /"ruleId": "loop"[^]*"ruleId": "syntax-error"[^]*}\n$/],
  ['junit', /^<\?xml[^]*tests="2" failures="1" errors="1"/],
  ['csv', /^path,.*\r\n.*a\.ts,invalid,error,loop,3,3,.*\r\n.*b\.js,error,error,syntax-error,/],
])('check --format %s prints the report and fails', (format, report) => {
  const { status, stdout } = project(CLASS).alacarte(['check', 'submission', '--format', format]);
  expect(stdout).toMatch(report);
  expect(status).toBe(1);
});

test("ESLint's command loads the built plugin, and agrees", () => {
  const { path, run } = project({
    ...CLASS,
    'eslint.config.mjs': `import alacarte from 'features-a-la-carte/eslint';
      export default [alacarte.configs.standalone, { plugins: { alacarte } }];`,
  });
  mkdirSync(path('node_modules'));
  symlinkSync(BUILT, path('node_modules/features-a-la-carte'), 'junction');
  const eslint = join(CHECKOUT, 'node_modules/eslint/bin/eslint.js');
  const { status, stdout, stderr } = run(process.execPath, [eslint, '.', '--cache']);
  expect(stdout, stderr).toMatch(/3:3 +error .*\(loop\)[^]*\(syntax-error\)[^]*2 problems/);
  expect(status).toBe(1);
});

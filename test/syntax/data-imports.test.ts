import { expect, test } from 'vitest';
import { createCourse } from '../../src/index.ts';

const errorIn = (text: string, filename: string) =>
  createCourse({ forbid: ['loop'] }).check(text, { filename }).error;
const inPage = (code: string, type = 'module') => `<script type=${type}>${code}</script>`;
const REST = 'text/javascript,for(;;);';

test.each([
  `import "data:${REST}"`,
  `import a from " DATA:${REST}"`,
  `import "\\x64a\\tta:${REST}"`,
  `export * from "data:${REST}"`,
  `export { a } from "data:${REST}"`,
  `function f() { import("data:${REST}") }`,
  `import /* later */ (\`data:${REST}\${1}\`)`,
  `import("data:" + "${REST}")`,
])('a module in a data: URL is reported: %s', (code) => {
  const report = { code: 'syntax-error', line: 2 };
  expect(errorIn(`\n${code}`, 'a.mjs')).toMatchObject(report);
  expect(errorIn(`\n${code}`, 'a.ts')).toMatchObject(report);
  expect(errorIn(`\n${inPage(code)}`, 'a.html')).toMatchObject(report);
  expect(errorIn(code, 'a.js')?.message).toContain('data: URL');
});

test.each([
  `<a onclick="import('data:${REST}')">`,
  inPage(`{"imports":{"a":"\\u0064ata:${REST}"}}`, 'importmap'),
  inPage(`{"scopes":{"/":{"a":"da\\nta:${REST}"}}}`, 'importmap'),
])('so is the one in %s', (html) => {
  expect(errorIn(html, 'a.html')?.message).toContain('data: URL');
});

test.each([
  inPage('import a from "data:application/json,1" with { type: "json" }'),
  inPage('import "./data:a.js"; import(name); image.src = "data:image/png,"'),
  inPage('{"imports":{"data:a":"./a.js"}}', 'importmap'),
])('there is none in %s', (html) => {
  expect(errorIn(html, 'a.html')).toBeUndefined();
});

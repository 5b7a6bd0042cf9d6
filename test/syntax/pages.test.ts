import { createContext, runInContext } from 'node:vm';
import { expect, test } from 'vitest';
import {
  blacklist,
  createCourse,
  minimalFeatureSet,
  replacePattern,
  Reporter,
  rewriteLoops,
  rules,
} from '../../src/index.ts';
import { inlineScriptsIn, markupHoldsProgram } from '../../src/syntax/inline-scripts.ts';
import { CHECKED_PAGES, LOOP, QUIET_PAGES, REFUSED_PAGES } from './pages-with-loops.ts';

const PAGE = { filename: 'INDEX.HTML' };
const loopsIn = (html: string) =>
  createCourse({ forbid: ['loop'] })
    .check(html, PAGE)
    .violations.map(({ line, column }) => [line, column]);

/** What the scripts log when they run one after another, as in a browser. */
function logOf(html: string) {
  const log: unknown[] = [];
  const context = createContext({ log: (value: unknown) => log.push(value) });
  for (const { start, end } of inlineScriptsIn(html)) runInContext(html.slice(start, end), context);
  return log;
}

test('positions are those in the page', () => {
  const html =
    '\uFEFF<p>😀</p><SCRIPT>while (a) f();</SCRIPT>\r\n<script type=module>\r\n  for (;;) await g();\r\n</script>';
  expect(loopsIn(html)).toEqual([
    [1, 18],
    [3, 3],
  ]);
  expect(minimalFeatureSet(html, PAGE).evidence['for-loops']).toMatchObject({ line: 3, column: 3 });
  const { error } = blacklist([rules.var]).check('<p>\n<script>let = ;</script>', PAGE);
  expect(error).toMatchObject({ code: 'syntax-error', line: 2, column: 15 });
});

test.each([
  '<script type="application/json">while (a) f();</script>',
  '<script type="importmap">while (a) f();</script>',
  '<script src="a.js">while (a) f();</script>',
  '<!-- <script>while (a) f();</script> -->',
  '<textarea><script>while (a) f();</script></textarea>',
])('what a browser does not run is passed over: %s', (html) => {
  expect(inlineScriptsIn(html)).toEqual([]);
});

test.each([
  '<script type=" Text/JavaScript ">while (a) f();</script>',
  '<script type="text/babel">while (a) f(<b/>);</script>',
  '<script><!--\nwhile (a) f();\n//--></script>',
  '<svg><script><![CDATA[ while (a < b) f(); ]]></script></svg>',
  '<script>while (a) f();',
])('a loop is found in %s', (html) => {
  expect(loopsIn(html)).toHaveLength(1);
});

test.each(CHECKED_PAGES)('a loop that a browser runs is found in %s', (html) => {
  expect(loopsIn(html)).toEqual([[1, html.indexOf('for(') + 1]]);
  expect(markupHoldsProgram('a.html', html)).toBe(true);
});

test.each(REFUSED_PAGES)('code that cannot be read in place is reported: %s', (html) => {
  expect(blacklist([rules.var]).check(html, PAGE).error?.code).toBe('syntax-error');
  expect(() => rewriteLoops(html, PAGE)).toThrow(/Move it|Give it|Write its/);
});

test.each(QUIET_PAGES)('there is no code in %s', (html) => {
  expect(inlineScriptsIn(html)).toEqual([]);
});

test('a comment before a CDATA section runs on into it', () => {
  expect(loopsIn(`<svg><script>//<![CDATA[ /*\n${LOOP}\n//*/]]></script></svg>`)).toEqual([[2, 1]]);
});

test.each([
  ['a.html', '<script src="a.js"></script><a onclick="pick(\'rock\', this); return false">', false],
  ['a.html', '<a onclick="eval(\'for (;;);\')">', true],
  ['a.html', '<a onclick="score += 1">', true],
  ['a.svg', '<svg><path d="M0 0"/><script href="a.js"/></svg>', false],
  ['a.html', '<a onclick="for (key in list);">', true],
  ['a.svg', '<svg><script href="data:,f()"/></svg>', true],
  ['a.svg', '<svg><image href="data:image/png;base64,AA"/></svg>', false],
  ['a.xhtml', '<script src="a.js">\n</script>', false],
  ['a.svg', `<s:svg><s:script>${LOOP}</s:script></s:svg>`, true],
  ['a.XHTML', `<body onload="${LOOP}"/>`, true],
])('%s with %s is a program: %s', (filename, text, expected) => {
  expect(markupHoldsProgram(filename, text)).toBe(expected);
});

test('code in an XML file is reported', () => {
  const svg = `<svg>\n<script>${LOOP}</script></svg>`;
  expect(blacklist([rules.var]).check(svg, { filename: 'a.svg' }).error).toMatchObject({ line: 2 });
});

test('a loop in an attribute is reported and left, and the scripts are rewritten', () => {
  const button = `<button onclick="${LOOP}">`;
  const { code, loops } = rewriteLoops(`${button}\n<script>${LOOP}</script>`, PAGE);
  expect(loops).toMatchObject([
    { line: 1, outcome: 'skipped', reason: { code: 'loop-in-attribute' } },
    { line: 2, outcome: 'rewritten' },
  ]);
  expect(code.split('\n')[0]).toBe(button);
});

test('a replacement cannot break out of an attribute', () => {
  const html = '<a onclick="f(); g()">';
  expect(replacePattern(html, 'g()', "h('a')", PAGE).code).toBe(`<a onclick="f(); h('a')">`);
  expect(() => replacePattern(html, 'g()', '"a".b()', PAGE)).toThrow('would end the attribute');
});

test('scripts see each other’s functions', () => {
  const html = '<script>function a() { b(); }</script><script>function b() { a(); }</script>';
  expect(blacklist([rules.recursion]).check(html, PAGE).violations).toHaveLength(2);
});

test.each([false, true])('a rewritten page does the same, with stackSafe %s', (stackSafe) => {
  const html = `<body>
  <script>
    const loop = 'taken';
    let total = 0;
    for (const n of new Set([1, 2])) total += n; // sum
  </script>
  <p>between</p>
  <script>for (const n of new Set([3])) total += n;</script>
  <script>
    // the end
    while (total < 20) total *= 2;
    log(total); log(loop);
  </script>
</body>`;
  const reporter = new Reporter();
  const { code, loops } = rewriteLoops(html, { ...PAGE, stackSafe, reporter });
  expect(loops.map(({ line, outcome }) => [line, outcome])).toEqual([
    [5, 'rewritten'],
    [8, 'rewritten'],
    [11, 'rewritten'],
  ]);
  expect(logOf(code)).toEqual([24, 'taken']);
  expect(code.replace(/<script>[^]*?<\/script>/g, '')).toBe(
    html.replace(/<script>[^]*?<\/script>/g, ''),
  );
  expect(code.match(/\/\/ (?:sum|the end)/g)).toEqual(['// sum', '// the end']);
});

test('a page nested too deeply is refused', () => {
  expect(blacklist([rules.var]).check('<div>'.repeat(100_000), PAGE).error?.code).toBe('too-deep');
});

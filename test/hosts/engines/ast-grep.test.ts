import { describe, expect, test } from 'vitest';
import { astGrepSearch } from '../../../src/hosts/engines/ast-grep.ts';
import { ConfigError, createCourse as createInBrowser } from '../../../src/index.ts';
import { createCourse } from '../../../src/node.ts';
import { workspace } from '../../workspace.ts';
import { found } from './found.ts';

const anywhere = (rule: object) => ({ ...rule, stopBy: 'end' });
const AWAITS = { has: anywhere({ pattern: 'await $VALUE' }) };
const GUARDED = { has: anywhere({ pattern: 'try { $$$ } catch ($E) { $$$ }' }) };
const BARE = 'async function bare() { await tick(); }';
const SAFE = 'async function safe() { try { await tick(); } catch (e) { log(e); } }';
const ASYNC = `${BARE}\n${SAFE}\nfunction idle() {}`;
const LOG = { pattern: 'console.log($$$)' };
const PRINT = { language: 'python', rule: { pattern: 'print($$$)' } };

describe('finding', () => {
  test.each<[string, unknown, string, string[]]>([
    ['a pattern', { pattern: 'console.log($A)' }, 'console.log(1); warn(2)', ['console.log(1)']],
    ['a kind', { kind: 'call_expression' }, 'a(); b; c(1)', ['a()', 'c(1)']],
    [
      'a class',
      { pattern: 'class $NAME { $$$BODY }' },
      'class A { m() {} }',
      ['class A { m() {} }'],
    ],
    [
      'a function',
      { pattern: 'function $F($$$) { $$$ }' },
      'function f(a) {}',
      ['function f(a) {}'],
    ],
    [
      'a switch',
      { pattern: 'switch ($A) { $$$ }' },
      'switch (a) { case 1: }',
      ['switch (a) { case 1: }'],
    ],
    [
      'a class by its head',
      { kind: 'class_declaration', pattern: 'class $NAME' },
      'class A {}',
      ['class A {}'],
    ],
    [
      'a function by its head',
      { kind: 'function_declaration', pattern: 'function $F($$$)' },
      'function f() {}',
      ['function f() {}'],
    ],
    ['has', { rule: { kind: 'function_declaration', ...AWAITS } }, ASYNC, [BARE, SAFE]],
    [
      'all and not',
      { all: [{ kind: 'function_declaration' }, AWAITS, { not: GUARDED }] },
      ASYNC,
      [BARE],
    ],
    ['any', { any: [{ kind: 'number' }, { kind: 'null' }] }, 'f(1, a, null)', ['1', 'null']],
    [
      'inside',
      { ...LOG, inside: anywhere({ kind: 'method_definition' }) },
      'console.log(1); class A { m() { console.log(2); } }',
      ['console.log(2)'],
    ],
    ['precedes', { kind: 'number', precedes: anywhere({ kind: 'null' }) }, '[1, null, 2]', ['1']],
    ['follows', { kind: 'number', follows: anywhere({ kind: 'null' }) }, '[1, null, 2]', ['2']],
    [
      'constraints',
      { rule: { pattern: 'say($A)' }, constraints: { A: { kind: 'string' } } },
      'say(1); say("a")',
      ['say("a")'],
    ],
    ['utils', { rule: { matches: 'digit' }, utils: { digit: { kind: 'number' } } }, 'f(7)', ['7']],
    [
      'a context',
      { pattern: { context: 'class A { $F = $V }', selector: 'field_definition' } },
      'b = 2; class B { size = 1 }',
      ['size = 1'],
    ],
    [
      'strictness',
      { pattern: { context: 'f(1)', strictness: 'signature' } },
      'g(2); g()',
      ['g(2)'],
    ],
    [
      'YAML text',
      'id: t\nlanguage: javascript\nrule:\n  pattern: await $A',
      BARE,
      ['await tick()'],
    ],
    ['YAML on one line', 'rule: {pattern: "f($A)"}', 'f(1)', ['f(1)']],
    ['after wide characters', { pattern: 'f($A)' }, '"é😀"; f("ü")', ['f("ü")']],
    ['under an ignore comment', { pattern: 'f()' }, '// ast-grep-ignore\nf()', ['f()']],
    [
      'that comment',
      { kind: 'comment', regex: 'ignore' },
      '// ast-grep-ignore\nf()',
      ['// ast-grep-ignore'],
    ],
    ['a kind of another dialect', { kind: 'interface_declaration' }, 'f()', []],
  ])('%s', (_, astGrep, text, expected) => {
    expect(found({ astGrep }, text)).toEqual(expected);
  });

  test.each([
    ['a.ts', 'const a = <number>b; console.log(1)'],
    ['a.tsx', 'const a: Node = <b />; console.log(1)'],
    ['a.jsx', '<b>{console.log(1)}</b>'],
    ['a.html', '<p>console.log(0) é</p><script>console.log(1)</script>'],
    ['<stdin>', 'let a: number = console.log(1)'],
  ])('a rule for JavaScript reads %s', (filename, text) => {
    const astGrep = { language: 'JavaScript', rule: LOG };
    expect(found({ astGrep }, text, filename)).toEqual(['console.log(1)']);
  });

  test.each([
    ['a.py', 'print(1)  # ast-grep-ignore', ['print(1)']],
    ['a.py.txt', 'print(1)', ['print(1)']],
    ['a.py', 'a = ""\nb = f"{a}"\n', []],
    ['a.py', 'a = (1 +', 'syntax-error'],
    ['a.py', 'def f(:\n  pass', 'syntax-error'],
    ['a.py', 'def f():\nreturn 1', 'syntax-error'],
    ['a.js', 'print(1)', 'no-checks'],
  ])('a rule for Python, on %s with %j', (filename, text, expected) => {
    expect(found({ astGrep: PRINT }, text, filename)).toEqual(expected);
  });

  test.each([
    ['java', 'System.out.println($A)', 'class A { void m() { System.out.println(""); } }'],
    ['go', 'return $A', 'package main\nfunc f() int { return 1 }'],
    ['c', 'return $A;', '#include <stdio.h>\nint main() { return 0; }'],
    ['rs', '$A.unwrap()', 'fn main() { let a = r""; f().unwrap(); }'],
    ['rb', 'puts $A', 'def f\n  puts ""\nend'],
  ])('a rule reads a .%s file', (language, pattern, text) => {
    expect(found({ astGrep: { pattern }, language }, text, `a.${language}`)).toEqual([
      expect.any(String),
    ]);
  });

  test('"in" limits a rule to a function', () => {
    const text = 'function f() { console.log(1); } console.log(2);';
    expect(found({ astGrep: LOG, in: 'f' }, text)).toEqual(['console.log(1)']);
  });

  test('"files" and "ignores" pick the files', () => {
    const astGrep = { rule: LOG, files: ['src/**'], ignores: ['**/debug.js'] };
    const results = ['src/a.js', 'src/debug.js', 'a.js'].map((filename) =>
      found({ astGrep }, 'console.log()', filename),
    );
    expect(results).toEqual([['console.log()'], 'no-checks', 'no-checks']);
  });

  test('a rule file beside the config gives the name, the message and the hint', () => {
    const { root } = workspace({
      'r/a.yml': 'id: quiet\nmessage: No $A.\nnote: Return it.\nrule: { pattern: say($A) }',
    });
    const course = createCourse({ forbid: [{ astGrep: 'r/a.yml' }] }, { folder: root });
    expect(course.check('say(x)').violations).toMatchObject([
      { rule: 'quiet', message: 'No x.', hint: 'Return it.' },
    ]);
  });
});

describe('searching', () => {
  const SPLIT_IMPORT = {
    rule: { pattern: "import {$$$NAMES} from './shapes'" },
    rewriters: [
      {
        id: 'one',
        rule: { pattern: '$NAME', kind: 'identifier' },
        transform: { FILE: { convert: { source: '$NAME', toCase: 'lowerCase' } } },
        fix: "import $NAME from './shapes/$FILE'",
      },
    ],
    transform: { LINES: { rewrite: { rewriters: ['one'], source: '$$$NAMES', joinBy: '\n' } } },
    fix: '$LINES',
  };

  test.each<[string, object, string, string, string]>([
    ['a name', { pattern: 'old', fix: 'new' }, 'py', 'old(1)', 'new(1)'],
    ['a call', { pattern: 'log($A)', fix: 'warn($A)' }, 'js', '"é"; log(1)', '"é"; warn(1)'],
    [
      'a repeated capture',
      { pattern: '$F && $F()', fix: '$F?.()' },
      'ts',
      'a.b && a.b()',
      'a.b?.()',
    ],
    ['a swap', { pattern: '$L = $R', fix: '$R = $L' }, 'js', 'p = q', 'q = p'],
    ['an empty capture', { pattern: 'f($$$ALL)', fix: 'g($$$ALL)' }, 'js', 'f()', 'g()'],
    [
      'a body',
      { pattern: 'def old($P):\n  $$$BODY', fix: 'def new($P):\n  $$$BODY' },
      'py',
      'def old(n):\n  a = n\n  return a',
      'def new(n):\n  a = n\n  return a',
    ],
    [
      'indentation',
      { pattern: '$F = lambda: $V', fix: 'def $F():\n  return $V' },
      'py',
      'if ok:\n  one = lambda: 1',
      'if ok:\n  def one():\n    return 1',
    ],
    [
      'expandEnd',
      {
        kind: 'pair',
        has: { field: 'key', regex: 'gone' },
        fix: { template: '', expandEnd: { regex: ',' } },
      },
      'js',
      'a = {gone: 1, kept: 2}',
      'a = { kept: 2}',
    ],
    [
      'expandStart',
      { kind: 'number', fix: { template: '', expandStart: { regex: ',' } } },
      'js',
      '[a, 1]',
      '[a]',
    ],
    [
      'rewriters',
      SPLIT_IMPORT,
      'js',
      "import { Box, Ring } from './shapes'",
      "import Box from './shapes/box'\nimport Ring from './shapes/ring'",
    ],
  ])('a fix with %s', (_, rule, language, text, expected) => {
    const search = astGrepSearch(JSON.stringify({ ...rule, language }));
    const fixed = search
      .find({ path: `a.${language}`, text })
      .flatMap(({ fix }) => fix ?? [])
      .reduceRight((code, fix) => code.slice(0, fix.start) + fix.text + code.slice(fix.end), text);
    expect(fixed).toBe(expected);
  });

  test('each document has its language, and a match has its captures', () => {
    const { extensions, find } = astGrepSearch(`
id: js
rule: { pattern: "f($A, $$$REST)" }
transform: { LOUD: { convert: { source: $A, toCase: upperCase } } }
---
{ id: py, language: python, rule: { kind: call } }`);
    expect(extensions).toEqual(expect.arrayContaining(['js', 'ts', 'py']));
    const text = 'f(a, 1,  2)';
    expect(find({ path: 'a.js', text })).toEqual([
      { rule: 'js', start: 0, end: 11, captures: { A: 'a', REST: '1,  2', LOUD: 'A' } },
    ]);
    expect(find({ path: 'a.py', text })).toMatchObject([{ rule: 'py' }]);
    expect(() => find({ path: 'a.rb', text })).toThrow('only for these files');
  });
});

test.each<[object, string]>([
  [{ astGrep: { kind: 'lop' } }, 'Kind `lop` is invalid'],
  [{ astGrep: { pattern: 'f((' } }, 'does not parse'],
  [{ astGrep: { pattern: 'f(a b)' } }, 'does not parse'],
  [{ astGrep: { kind: 'program', has: { pattern: 'if (a' } } }, 'does not parse'],
  [{ astGrep: { ...LOG, insid: {} } }, 'unknown field `insid`'],
  [{ astGrep: { kind: 'call', regex: '(', language: 'python' } }, 'regex'],
  [{ astGrep: LOG, language: 'pyton' }, 'The nearest is "python"'],
  [{ astGrep: { ...LOG, severity: 'off' } }, 'finds nothing'],
  [{ astGrep: 'absent.yml' }, 'Cannot read the rule file'],
  [{ astGrep: 'rule: [' }, 'not valid YAML'],
  [{ astGrep: PRINT, in: 'f' }, 'forbid[0].in: Only a rule for JavaScript'],
])('%j is a config error', (entry, message) => {
  const create = () => createCourse({ forbid: [entry] });
  expect(create).toThrow(ConfigError);
  expect(create).toThrow(message);
});

test.each([{ astGrep: LOG }, { query: '(number)' }])('the main entry refuses %j', (entry) => {
  expect(() => createInBrowser({ forbid: [entry] })).toThrow('features-a-la-carte/node');
});

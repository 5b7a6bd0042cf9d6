import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import type { QueryNode } from '../../../src/course/query-node.ts';
import { ConfigError } from '../../../src/index.ts';
import { createCourse } from '../../../src/node.ts';
import { workspace } from '../../workspace.ts';
import { found } from './found.ts';

const PARAMETERS = '(formal_parameters (identifier) @parameter)';
const CLASS = '(class_declaration name: (identifier) @name';
const CLASSES = 'class AB_Cart { static a; b; }\nclass cart { m() { class In_Ner {} } }';
const PYTHON_WASM = 'tree-sitter-python/tree-sitter-python.wasm';

test.each<[string, object, string, string[]]>([
  ['no capture', { query: '(number)' }, '"é😀" + 1 + 2', ['1', '2']],
  [
    'a function',
    { query: PARAMETERS, filter: (node: QueryNode) => node.text.length < 4 },
    'function f(n, total) {}',
    ['n'],
  ],
  [
    'a regex',
    { query: '(variable_declarator name: (identifier) @name)', regex: 'tmp' },
    'let tmpA, sum, tmpB;',
    ['tmpA', 'tmpB'],
  ],
  ['nested options', { query: { query: PARAMETERS, regex: /a/g } }, '(a, ab, c) => 1', ['a', 'ab']],
  [
    'a union',
    { query: `(variable_declarator name: (_) @name) ${PARAMETERS}`, regex: '^[a-z]$' },
    'let a = (b, long) => 1',
    ['a', 'b'],
  ],
  [
    '#match?',
    { query: '((comment) @doc (#match? @doc "@summary"))' },
    '/** @summary a */ /* b */',
    ['/** @summary a */'],
  ],
  ['#eq?', { query: '((field_definition _ @word) (#eq? @word "static"))' }, CLASSES, ['static']],
  [
    'outer classes without a prefix',
    { query: `(program ${CLASS}) (#not-match? @name "^[A-Z]{2,4}_"))` },
    CLASSES,
    ['cart'],
  ],
  [
    'inner classes with one',
    { query: `(statement_block ${CLASS}) (#match? @name "_"))` },
    CLASSES,
    ['In_Ner'],
  ],
  [
    'a helper capture',
    { query: '(call_expression function: (_) @_f arguments: (_) @list (#any-of? @_f "f" "g"))' },
    'f(1); h(2)',
    ['(1)'],
  ],
  [
    'a function that walks the tree',
    {
      query: PARAMETERS,
      filter: ({ parent, text }: QueryNode) =>
        parent?.parent
          ?.childForFieldName('body')
          ?.descendantsOfType('identifier')
          .every((use) => use.text !== text),
    },
    'function f(used, idle) { return used; }',
    ['idle'],
  ],
])('a query with %s', (_, entry, text, expected) => {
  expect(found(entry, text)).toEqual(expected);
});

test.each([
  [{ language: 'python' }, 'a.py', 'f(1)', ['f(1)']],
  [{ grammar: 'tree-sitter-python' }, 'a.py', 'f(1)', ['f(1)']],
  [{ grammar: PYTHON_WASM, extensions: ['.sage'] }, 'a.sage', 'f(1)', ['f(1)']],
  [{ language: 'python' }, 'a.py', 'def f(:\n  pass', 'syntax-error'],
  [{ language: 'python' }, 'a.py', 'def f():\nreturn 1', 'syntax-error'],
  [{ language: 'python' }, 'a.js', 'f(1)', 'no-checks'],
])('a query with %j, on %s with %j', (options, filename, text, expected) => {
  expect(found({ query: '(call) @call', ...options }, text, filename)).toEqual(expected);
});

test.each([
  ['a.html', '<p>1</p><script>f(2)</script>', ['2']],
  ['a.ts', 'f(2)', ['2']],
  ['a.ts', 'interface A { a: 2 }', 'syntax-error'],
  ['a.py', 'f(2)', 'no-checks'],
])('a query for JavaScript, on %s with %j', (filename, text, expected) => {
  expect(found({ query: '(number) @n' }, text, filename)).toEqual(expected);
});

test('a filter that throws gives no verdict', () => {
  const filter = () => JSON.parse('{') as boolean;
  expect(found({ query: '(number) @n', filter }, '1')).toBe('rule-failed');
});

test('a grammar may lie beside the config', () => {
  const { root, path } = workspace({
    'snake.wasm': readFileSync(`node_modules/${PYTHON_WASM}`),
    'broken.wasm': 'text',
  });
  const create = (options: object) =>
    createCourse({ forbid: [{ query: '(call)', ...options }] }, { folder: root });
  const course = create({ grammar: 'snake.wasm', extensions: ['py'] });
  expect(course.check('f()', { filename: path('a.py') }).status).toBe('invalid');
  expect(() => create({ grammar: 'snake.wasm' })).toThrow('Say which files');
  expect(() => create({ grammar: 'broken.wasm', extensions: ['py'] })).toThrow('Cannot load');
});

test('labels and counts are reported', () => {
  const labels = { category: 'style', priority: 2, suggestion: 'Name it.' };
  const course = createCourse({
    forbid: [{ query: '(number)', name: 'magic', ...labels }],
    require: [{ query: '(array)', name: 'list' }],
  });
  const violation = { rule: 'magic', hint: 'Name it.', ...labels };
  expect(course.check('[1, 2]')).toMatchObject({
    violations: [violation, violation],
    matches: [
      { rule: 'magic', count: 2, ...labels },
      { rule: 'list', count: 1 },
    ],
  });
});

test.each<[object, string]>([
  [{ query: '(lop) @a' }, "Bad node name 'lop'"],
  [{ query: '(number' }, 'does not fit the javascript grammar'],
  [{ query: '((number) @a (#match? @b "1"))' }, 'Bad capture name'],
  [{ query: '((number) @a (#match? @a "1)"))' }, 'Invalid regular expression'],
  [{ query: '((number) @a (#like? @a "1"))' }, 'no predicate #like?'],
  [{ query: '((number) @a (#is-not? local))' }, 'no predicate #is-not?'],
  [{ query: '(number) @a (#eq? @a "1")' }, 'share a pair of parentheses'],
  [{ query: '(number) (string) @a' }, 'needs a capture'],
  [{ query: '(number)', regex: '(' }, 'forbid[0].regex: Invalid regular expression'],
  [{ query: '(number)', filter: 'n => true' }, 'Expected a function'],
  [{ query: { query: '(number)', regex: '1' }, regex: '2' }, 'given twice'],
  [{ query: '(call)', language: 'lua' }, 'npm install --save-dev tree-sitter-lua'],
  [{ query: '(call)', grammar: 'absent.wasm' }, 'no grammar file'],
  [{ query: '(call)', language: 'python', in: 'f' }, 'Only a rule for JavaScript'],
])('%j is a config error', (entry, message) => {
  const create = () => createCourse({ forbid: [entry] });
  expect(create).toThrow(ConfigError);
  expect(create).toThrow(message);
});

import { BLANK_WORK, type Work } from '../../web/playground/work.ts';
import { COURSE, RULE_ENTRIES } from '../every-key.ts';
import { AWAITING, BROKEN, SUM } from '../programs.ts';

// What the next recording asks. A recording keeps its own copy, so this may change freely.

export interface Command {
  args: string[];
  input?: string;
}

const FOR_EACH = 'function each(xs, f) {\n  for (const x of xs) f(x);\n}\n';
const named = RULE_ENTRIES.map((entry, index) =>
  typeof entry === 'object' && entry !== null ? { name: `entry-${index}`, ...entry } : entry,
);

export const FILES: Record<string, string> = {
  'class/ann/sum.js': SUM,
  'class/bo/sum.ts':
    'function sum(xs: number[]): number {\n' +
    '  var top = Math.max(...xs.sort());\n' +
    '  if (top == null) throw new Error();\n' +
    '  return xs.length === 0 ? 0 : xs[0] + sum(xs.slice(1));\n}\n',
  'class/cy/page.html': `<p>Hello</p>\n<script>\n${SUM}</script>\n`,
  'class/di/count.py': 'n = 3\nwhile n:\n    n -= 1\n',
  'loops/awaiting.js': AWAITING,
  'loops/each.js': FOR_EACH,
  'loops/kinds.js':
    'function all(o, n) {\n  do n -= 1; while (n > 0);\n  while (n < 3) n += 1;\n' +
    '  for (const key in o) n += 1;\n  return n;\n}\n',
  'bad/broken.js': BROKEN,
  'bad/deep.js': '['.repeat(3000).replaceAll('[', '[('),
  'bad/packed.zip': 'PK\x03\x04',
  'bad/picture.js': '\0\0\0\x01\x02\x03\0\0\x01',
  'pair/double.js': 'function double(n) {\n  return n * 2;\n}\n',
  'pair/same.js': 'function double(n) {\n  return 2 * n;\n}\n',
  'pair/wrong.js': 'function double(n) {\n  return n * 3;\n}\n',
  'words.txt': 'sum\ntotal\n',
  'course.json': JSON.stringify(COURSE),
  'forbid.json': JSON.stringify({ forbid: named }),
  'require.json': JSON.stringify({ require: named }),
  'course.yaml': 'level: functional\nforbid:\n  - { rule: var, severity: warning }\n',
  'course.ts': `export default {
    forbid: [
      (node: { type: string }) => node.type === 'ReturnStatement',
      { name: 'unary', function: { custom: ({ paramCount }) => paramCount === 1 } },
      { query: '(identifier) @name', filter: (node) => node.text === 'total' },
    ],
  };`,
  'only-week1.yaml': 'overrides: [{ files: week1, level: full }]',
  'misspelt.yaml': 'forbidd: [loop]',
};

const WITH_JSON = [
  ...['rewrite class', 'rewrite loops', 'rewrite loops --unsafe', 'rewrite bad'],
  ...['rewrite loops --stack-safe', 'rewrite loops --assume arrays,numbers'],
  ...['rewrite class/ann --write', 'rewrite class/ann --verify', 'rewrite class --ignore bo'],
  ...['suggest class', 'suggest class --per-file', 'suggest class --level basic'],
  ...['suggest class/ann --allow functions', 'suggest class/ann --from functions'],
  ...['suggest class --config course.json', 'suggest bad/broken.js pair --no-config'],
  ...['check class --level basic', 'check class --level full', 'check bad --level full'],
  ...['check class --forbid loop,var --require recursion', 'check pair/*.js --allow functions'],
  ...['course.json', 'forbid.json', 'require.json', 'course.yaml', 'only-week1.yaml'].map(
    (config) => `check class --config ${config}`,
  ),
  'check class/ann --config course.ts',
  ...['features', 'features basic', 'features while-loops', 'features loop'],
  'features digits --config course.json',
  ...['same', 'wrong'].map((version) => `verify pair/double.js pair/${version}.js --seed 1`),
  'verify pair/double.js bad/broken.js',
  ...['search pair --pattern $A*$B', 'search pair --pattern $A*2 --rewrite $A+$A --write'],
  'search pair --pattern m*2 --ignore-names --strict --exact --skip BinaryExpression.right',
];

const OTHERS = [
  'check class --forbid loop --format sarif',
  ...['check class --forbid loop --format junit', 'check pair --forbid loop --format csv'],
  ...['check class', 'check nowhere --level full', 'check class --config misspelt.yaml'],
  ...['check class --level nonsense', 'rewrite - --write', 'rewrite class --nonsense'],
  ...['init', 'init class --level basic --force', 'init bad', 'search --pattern a --show-pattern'],
  ...['report class --output out.html', 'report class --level basic --output out.html'],
];

const MULANG = {
  sample: { tag: 'CodeSample', language: 'JavaScript', content: SUM },
  spec: {
    expectations: [{ binding: 'sum', inspection: 'UsesLoop' }],
    smellsSet: { tag: 'AllSmells' },
    includeOutputIdentifiers: true,
  },
};

export const COMMANDS: Command[] = [
  ...WITH_JSON.map((command) => ({ args: [...command.split(' '), '--format', 'json'] })),
  ...OTHERS.map((command) => ({ args: command.split(' ') })),
  { args: ['check', '-', '--forbid', 'loop', '--format', 'json'], input: SUM },
  { args: ['search', 'class', '--rule', '{ pattern: $A == $B }', '--format', 'json'] },
  { args: ['mulang', '--stdin'], input: JSON.stringify(MULANG) },
  { args: ['mulang', '{'] },
];

export const WORKS: Work[] = [
  BLANK_WORK,
  {
    ...BLANK_WORK,
    code: SUM,
    options: ['stack-safe', 'assume-numbers'],
    check: 'basic',
    call: 'sum(3)',
  },
  { ...BLANK_WORK, code: FOR_EACH, options: ['assume-arrays', 'unsafe'], check: 'functional' },
  {
    ...BLANK_WORK,
    code: '// ½ 🍰\r\n',
    language: 'typescript',
    check: 'config',
    config: 'forbid: [var]',
  },
];

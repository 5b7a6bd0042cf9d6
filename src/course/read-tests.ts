import { DOTTED_NAME } from '../rules/arguments.ts';
import type { Node } from '../syntax/nodes.ts';
import { parseSnippet } from '../syntax/parse-snippet.ts';
import { walk } from '../syntax/walk.ts';
import { listOf, MAPPING, record, type Mapping } from '../validation/collections.ts';
import { having } from '../validation/json-schema.ts';
import {
  ANYTHING,
  BOOLEAN,
  exactly,
  NUMBER,
  STRING,
  TEXT,
  trimmed,
} from '../validation/scalars.ts';
import { either, Shape } from '../validation/shape.ts';
import { asConfigError, wrong } from './config-error.ts';
import { WORTH, type Worth } from './worth.ts';

/** An entry of `tests`. Its paths start at the config's folder, and have not been read. */
export type TestEntry = TestOptions & (CallEntry | FileEntry | LikeEntry);

interface TestOptions extends Worth {
  /** Where it is in the config, for errors. */
  key: string;
  /** Where its paths start, if it comes from a config in another folder. */
  folder?: string;
  name?: string | undefined;
  hidden?: boolean | undefined;
  /** The student's functions that it is known to call. */
  calls: readonly string[];
}

interface CallEntry {
  kind: 'call';
  call: string;
  gives?: { value: unknown } | undefined;
  prints?: readonly string[] | undefined;
  throws?: true | string | undefined;
  input: readonly string[];
  recursive: boolean;
}

interface FileEntry {
  kind: 'file';
  file: string;
}

interface LikeEntry {
  kind: 'like';
  like: string;
  function: string;
  recursive: boolean;
}

// YAML reads `prints: 3` and `prints: true` as what they look like.
const LINE = either('text', STRING, NUMBER, BOOLEAN).map(String);

const LINES = either(
  'text, or a list of lines',
  LINE.map((text) => (text === '' ? [] : [text.replace(/\r?\n$/, '')])),
  listOf(LINE),
).map((lines) => lines.flatMap((line) => line.split(/\r?\n/)));

const OPTIONS = {
  name: TEXT.about('What the test is called in grades and feedback.'),
  hidden: BOOLEAN.about('A student sees its points, and not what it tests.'),
  ...WORTH,
};

const RECURSIVE = BOOLEAN.about('It passes only if the call is seen to recurse.');

const CALL = record(
  {
    call: TEXT.about("An expression, which sees the student's exports and top-level names."),
    gives: ANYTHING.about('The value that it must give.'),
    prints: LINES.about('The lines that it must print.'),
    throws: either('true, or text', exactly(true), TEXT).about(
      'It must throw: any error, or one with this name or with this text in its message.',
    ),
    input: LINES.about('The answers to `prompt`, and the lines of standard input.'),
    recursive: RECURSIVE,
    ...OPTIONS,
  },
  ['call'],
)
  .must(
    (entry) => !('gives' in entry && 'throws' in entry),
    { not: { required: ['gives', 'throws'] } },
    'A call cannot both give a value and throw.',
  )
  .map(({ gives, input = [], recursive = false, ...entry }, key, given): TestEntry => ({
    ...entry,
    kind: 'call',
    key,
    gives: Object.hasOwn(given as Mapping, 'gives') ? { value: gives } : undefined,
    input,
    recursive,
    call: entry.call.replace(/;$/, ''),
    calls: functionsCalledBy(entry.call, `${key}.call`),
  }));

const FILE = record(
  { file: TEXT.about('A Jest, Vitest or node:test file. Each test in it counts.'), ...OPTIONS },
  ['file'],
).map((entry, key): TestEntry => ({ ...entry, kind: 'file', key, calls: [] }));

const LIKE = record(
  {
    like: TEXT.about('The reference solution, which the function must agree with.'),
    function: trimmed('a name like `sum`', DOTTED_NAME).about('The function to compare.'),
    recursive: RECURSIVE,
    ...OPTIONS,
  },
  ['like', 'function'],
).map(({ recursive = false, ...entry }, key): TestEntry => ({
  ...entry,
  kind: 'like',
  key,
  recursive,
  calls: [entry.function],
}));

const KINDS = Object.entries({ call: CALL, file: FILE, like: LIKE });

export const TEST_ENTRY = new Shape<TestEntry>(
  MAPPING.what,
  { anyOf: KINDS.map(([name, { schema }]) => ({ allOf: [having(name), schema] })) },
  MAPPING.takes,
  (given, key) => {
    const [, shape] = KINDS.find(([name]) => name in (given as Mapping)) ?? [];
    if (!shape) throw wrong(key, 'Say what to test, with one of: call, file, like.');
    return shape.read(given, key);
  },
);

function functionsCalledBy(call: string, key: string): string[] {
  const { statements } = asConfigError(() => parseSnippet(`(${call.replace(/;$/, '')}\n)`), key);
  const names = new Set<string>();
  for (const statement of statements) {
    walk(statement, (node: Node) => {
      if ('callee' in node && node.callee.type === 'Identifier') names.add(node.callee.name);
    });
  }
  return [...names];
}

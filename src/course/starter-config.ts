import { features } from '../features/index.ts';

/** A function that a reference solution offers. */
export interface Offered {
  name: string;
  /** Its file, from the config's folder. */
  path: string;
  isClass: boolean;
  /** The built-in rules that it meets, and that an exercise may want to require. */
  meets: readonly string[];
  /** Whether it can be compared with a student's on generated inputs. */
  isComparable: boolean;
}

interface Starter {
  level: string | undefined;
  /** Names of built-in features. */
  allow: readonly string[];
  library?: readonly string[] | undefined;
  functions?: readonly Offered[];
  /** Whether the solution is one file, so that every file that is checked should be like it. */
  isOneFile?: boolean;
  /** Where an editor finds the JSON Schema. */
  schema: string | undefined;
}

const FORBID = [
  '# Rules that must find nothing:',
  '# forbid:',
  '#   - { rule: loop, gate: true }',
  '#   - method: sort',
];

const REQUIRE = [
  '# Rules that must find something:',
  '# require:',
  '#   - { rule: recursion, in: sum }',
];

const TESTS = [
  '# What `alacarte grade` runs:',
  '# tests:',
  "#   - { call: 'sum([1, 2])', gives: 3 }",
];

/** The YAML that `init` writes. It is built as text because much of it is comments. */
export function starterConfig({
  level,
  allow,
  library,
  functions = [],
  isOneFile,
  schema,
}: Starter): string {
  const language = [
    ...(schema === undefined ? [] : [`# yaml-language-server: $schema=${schema}`]),
    '# The syntax that students may use. `alacarte features` lists the levels, features and rules.',
    ...(level === undefined ? [] : [`level: ${level}`]),
    ...(level !== undefined && allow.length === 0 ? [] : allowLines(allow)),
    ...(library
      ? ['# No other built-in is allowed.', `library: [${library.map(quoted).join(', ')}]`]
      : []),
  ];
  const required =
    functions.length === 0 ? REQUIRE : isOneFile ? requireLines(functions) : byFile(functions);
  const sections = [language, FORBID, required, testLines(functions)];
  return `${sections.map((lines) => lines.join('\n')).join('\n\n')}\n`;
}

function allowLines(names: readonly string[]): string[] {
  if (names.length === 0) return ['allow: []'];
  const items = Object.values(features)
    .filter(({ name }) => names.includes(name))
    .map(({ name, description }) => `  - ${name} # ${description}`);
  return ['allow:', ...items];
}

/** Only that the function exists is asked for: a right solution need not work as the teacher's does. */
function requireLines(functions: readonly Offered[]): string[] {
  const offers = functions.flatMap(({ name, meets }) =>
    meets.map((rule) => `  # - { rule: ${rule}, in: ${quoted(name)} }`),
  );
  return [
    'require:',
    ...functions.map(({ name, isClass }) =>
      isClass ? `  - expect: DeclaresClass:${name}` : `  - function: { name: ${quoted(name)} }`,
    ),
    ...(offers.length > 0 ? ['  # The solution also meets these. Remove a # to ask for one.'] : []),
    ...offers,
  ];
}

function byFile(functions: readonly Offered[]): string[] {
  const names = [...new Set(functions.map(({ path }) => fileNameOf(path)))];
  return [
    'overrides:',
    ...names.flatMap((name) => [
      `  - files: ${quoted(`**/${name}`)}`,
      ...requireLines(functions.filter(({ path }) => fileNameOf(path) === name)).map(
        (line) => `    ${line}`,
      ),
    ]),
  ];
}

function testLines(functions: readonly Offered[]): string[] {
  const comparable = functions.filter(({ isComparable }) => isComparable);
  if (comparable.length === 0) return TESTS;
  return [
    '# What `alacarte grade` runs. A `like` test compares with the solution on generated inputs.',
    'tests:',
    ...comparable.map(
      ({ path, name }) => `  - { like: ${quoted(path)}, function: ${quoted(name)} }`,
    ),
    "  # - { call: 'sum([1, 2])', gives: 3, recursive: true, points: 2 }",
  ];
}

export function fileNameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** YAML would read a plain `null` or `true` as a value. */
function quoted(text: string): string {
  const isPlain =
    /^\.?[\p{L}_][\p{L}\p{N}_./-]*$/u.test(text) && !/^(null|true|false|\.nan|\.inf)$/i.test(text);
  return isPlain ? text : `'${text.replaceAll("'", "''")}'`;
}

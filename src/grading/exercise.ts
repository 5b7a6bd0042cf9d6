import { scopesOf } from '../analysis/analyse-scopes.ts';
import { sourceLoadedBy } from '../analysis/imports.ts';
import { courseOf, type Course } from '../course/course.ts';
import { ruleBrokenBy, type CourseViolation } from '../course/judge.ts';
import { knownExtensions } from '../course/languages.ts';
import { limitsLanguage, requiredFunctions, type Settings } from '../course/settings.ts';
import { languageToRead } from '../course/languages.ts';
import type { CourseRule } from '../course/read-rule.ts';
import type { TestEntry } from '../course/read-tests.ts';
import { standardsOf, type Standards } from '../course/standards.ts';
import type { Worth } from '../course/worth.ts';
import type { Purpose } from '../analysis/region.ts';
import { frameOf } from '../rules/frame.ts';
import type { Test } from '../sandbox/tests/test-plan.ts';
import type { FileText, SourceFile } from '../syntax/parse.ts';
import { staticName } from '../syntax/shapes.ts';
import type { Result } from './grades.ts';
import { ifItParses, parsedIfCode, pathsImportedBy } from './libraries-in-use.ts';
import { nameOf as nameOfFile } from './intake/file-kinds.ts';

/** A config, with its files read, as the things that earn points. */
export interface Exercise {
  /** The checks for a hand-in that lies at this path from the config's folder. */
  courseAt: (folder: string) => PlacedCourse;
  /** Reads a file in any language that the rules can. Nothing, if it does not parse. */
  treesOf: (file: FileText) => SourceFile[];
  rules: RuleItem[];
  tests: TestItem[];
  requiredFunctions: string[];
  /** Those of the other languages that its rules read. */
  extensions: string[];
  /** The paths that its test files may import. */
  tested: string[];
  /** Where the solution should be, going by the tests, the starter and the reference. */
  expectedPaths: string[];
}

/** It takes paths from the top of the hand-in. */
export interface PlacedCourse {
  course: Course;
  standardFor: Standards;
}

export type Item = Pick<Result, 'name' | 'kind' | 'maxPoints' | 'gate' | 'hidden'>;

/** The level, the features and the library are together one item, which has no entry. */
export interface RuleItem extends Item {
  entry?: CourseRule | undefined;
}

export interface TestItem extends Item {
  test: Test;
}

export type ReadTest = TestEntry & { test: Test };

export function exerciseOf(settings: Settings, tests: readonly ReadTest[]): Exercise {
  const withNames = tests.map((entry) => ({
    ...entry,
    calls: [...entry.calls, ...filesOf(entry).flatMap(namesImportedBy)],
  }));
  const tested = tests.flatMap(filesOf).flatMap(pathsImportedBy);
  const references = tests.flatMap((entry) =>
    entry.kind === 'like' ? nameOfFile(entry.like) : [],
  );
  const whole = { ...settings, tests: withNames };
  return {
    treesOf: (file) => treesOf(file, settings),
    courseAt: (folder) => courseAt(folder, whole),
    rules: [
      ...languageIn(settings),
      ...rulesIn(settings, 'forbid'),
      ...rulesIn(settings, 'require'),
    ],
    tests: tests.map((entry) => ({
      ...itemOf(entry.name ?? nameOf(entry), 'test', entry),
      ...(entry.hidden && { hidden: true }),
      test: entry.test,
    })),
    requiredFunctions: requiredFunctions(whole),
    extensions: knownExtensions(settings.layers),
    tested,
    expectedPaths: [
      ...tested,
      ...references,
      ...(settings.starter?.files ?? []).map(({ path }) => path),
    ],
  };
}

const OF_THE_HAND_IN = ['unread-code', 'missing-file'];

/** Takes the violation as the course gave it, and not a copy. */
export function breaks(
  violation: CourseViolation,
  { entry, kind }: Pick<RuleItem, 'entry' | 'kind'>,
): boolean {
  const broken = ruleBrokenBy(violation);
  if (entry) return broken?.rule === entry.rule && broken.purpose === kind;
  return broken ? !!broken.isLanguage : !OF_THE_HAND_IN.includes(violation.rule);
}

/** An override may name a file by its path in a hand-in, or by that from the config's folder. */
function courseAt(folder: string, settings: Settings): PlacedCourse {
  const layers = settings.layers.map((layer) => ({
    ...layer,
    appliesTo: (path = ''): boolean =>
      layer.appliesTo(path) || layer.appliesTo(`${folder}/${path}`),
  }));
  const course = courseOf({ ...settings, layers });
  return { course, standardFor: standardsOf({ ...settings, layers }) };
}

function treesOf(file: FileText, { layers, translate }: Settings): SourceFile[] {
  const language = layers.map((layer) => languageToRead(file.path, layer)).find(Boolean);
  return language && translate
    ? ifItParses(() => translate(file.text, file.path, language))
    : parsedIfCode(file);
}

function languageIn({ layers, language = {} }: Settings): RuleItem[] {
  return layers.some(limitsLanguage)
    ? [itemOf("Keeps to the course's language", 'language', language)]
    : [];
}

function rulesIn({ layers }: Settings, purpose: Purpose): RuleItem[] {
  const entries = new Map(
    layers.flatMap((layer) => layer[purpose]).map((each) => [each.rule, each]),
  );
  return [...entries.values()]
    .filter(({ isLanguage }) => !isLanguage)
    .map((entry) => {
      const { name, rule, severity, gate, points = severity === 'warning' ? 0 : 1 } = entry;
      const title = name === rule.name ? frameOf(rule).title(rule.description, purpose) : name;
      return { ...itemOf(title, purpose, { points, gate }), entry };
    });
}

function itemOf(name: string, kind: Item['kind'], { points = 1, gate }: Worth): Item {
  return { name, kind, maxPoints: points, ...(gate && { gate }) };
}

function nameOf(entry: TestEntry): string {
  if (entry.kind === 'call') return entry.call;
  return entry.kind === 'file' ? entry.file : `${entry.function} on generated inputs`;
}

function filesOf({ test }: ReadTest): SourceFile[] {
  return test.kind === 'file' ? [test.file, ...test.support].flatMap(parsedIfCode) : [];
}

/** `power`, after `import { power } from './power.js'` or the same by `require`. */
function namesImportedBy(file: SourceFile): string[] {
  return [...scopesOf(file.program).root.bindings.values()].flatMap(({ name, declarations }) => {
    const node = declarations[0]?.node;
    if (node?.type === 'ImportSpecifier') return staticName(node.imported, false) ?? name;
    const isLoaded =
      node?.type === 'ImportDefaultSpecifier' ||
      (node?.type === 'VariableDeclarator' && !!node.init && !!sourceLoadedBy(node.init, file));
    return isLoaded ? name : [];
  });
}

import type { Feature } from '../features/index.ts';
import type { FileText } from '../syntax/parse.ts';
import type { FileTest } from './file-patterns.ts';
import type { Engines } from './kinds/engines.ts';
import type { CourseRule } from './read-rule.ts';
import type { TestEntry } from './read-tests.ts';
import type { Worth } from './worth.ts';
import type { HintDepth } from '../rules/hint-depths.ts';

/** What the top of a config, one override, or the command line says. */
export interface Layer {
  appliesTo: FileTest;
  /** An override's `files`, as they are written. */
  patterns?: readonly string[];
  level: Feature | undefined;
  allow: readonly Feature[] | undefined;
  except: readonly Feature[];
  library: readonly string[] | undefined;
  forbid: readonly CourseRule[];
  require: readonly CourseRule[];
  permit: readonly string[];
}

/** A config that has been validated, with its names looked up. */
export interface Settings {
  /** What a minimal set is chosen from: the built-in features and the course's own. */
  features: readonly Feature[];
  /** Those of the configs that it extends come first. */
  layers: readonly Layer[];
  /** What the level, the features and the library are worth together. */
  language?: Worth | undefined;
  tests: readonly TestEntry[];
  hints: HintDepth;
  /** Takes a path that starts at the config's folder or at the top of a hand-in. */
  ignores: (path: string) => boolean;
  /** What was handed out, and its path from the config's folder. */
  starter?: { path: string; files: readonly FileText[] } | undefined;
  /** The files that it extends, directly or not. */
  bases: readonly string[];
  /** Absent where there is no disk to load a grammar from. */
  translate?: Engines['translate'] | undefined;
}

export function checksSomething(checks: Omit<Layer, 'appliesTo' | 'permit'>): boolean {
  return limitsLanguage(checks) || checks.forbid.length + checks.require.length > 0;
}

export function limitsLanguage(
  checks: Pick<Layer, 'level' | 'allow' | 'except' | 'library'>,
): boolean {
  const { level, allow, except, library } = checks;
  return level !== undefined || allow !== undefined || library !== undefined || except.length > 0;
}

/** The functions that a config names, in its rules or its tests. */
export function requiredFunctions({ layers, tests }: Settings): string[] {
  const inRules = entriesOf(layers);
  const names = [...inRules.map(({ subject }) => subject), ...tests.flatMap(({ calls }) => calls)];
  return [...new Set(names.filter((name) => name !== undefined))];
}

export function entriesOf(layers: readonly Pick<Layer, 'forbid' | 'require'>[]): CourseRule[] {
  return layers.flatMap((layer) => [...layer.forbid, ...layer.require]);
}

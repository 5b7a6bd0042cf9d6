import { wrong } from '../config-error.ts';
import { languageChosen } from '../kinds/language.ts';
import { TEST_ENTRY, type TestEntry } from '../read-tests.ts';
import { listOf, MAPPING, type Mapping } from '../../validation/collections.ts';
import { ANYTHING } from '../../validation/scalars.ts';

// Each function adds to `leftOut` a phrase for what it does not give back.

/** The `call` tests that are not hidden. */
export function sharedTests(tests: unknown, leftOut: string[]): unknown[] {
  const entries = listOf(TEST_ENTRY).readIfGiven(tests, 'tests') ?? [];
  const hidden = entries.filter((entry) => entry.hidden).length;
  if (hidden > 0) leftOut.push(`${hidden} hidden ${hidden === 1 ? 'test' : 'tests'}`);
  return entries.flatMap((entry, index) => {
    if (entry.hidden) return [];
    const obstacle = obstacleTo(entry);
    if (obstacle === undefined) return [(tests as unknown[])[index]];
    leftOut.push(obstacle);
    return [];
  });
}

function obstacleTo(entry: TestEntry): string | undefined {
  if (entry.kind === 'like') return `the comparison of \`${entry.function}\` with the reference`;
  if (entry.kind === 'file') return `the test file ${entry.file}, which only \`grade\` runs`;
  return entry.gives && !isData(entry.gives.value)
    ? `the test \`${entry.call}\`, whose value a link cannot hold`
    : undefined;
}

/** A layer without the rules that need a disk. `prefix` leads to it in the config. */
export function sharedChecks(checks: Mapping, prefix: string, leftOut: string[]): Mapping {
  const shared = { ...checks };
  for (const purpose of ['forbid', 'require']) {
    const key = prefix + purpose;
    const entries = listOf(ANYTHING).readIfGiven(checks[purpose], key);
    shared[purpose] = entries?.filter((entry, index) => {
      const need = MAPPING.takes(entry) && needOf(entry as Mapping, `${key}[${index}]`);
      if (need) leftOut.push(`the rule ${key}[${index}], which needs ${need}`);
      else refuseCode(entry, `${key}[${index}]`);
      return !need;
    });
  }
  for (const name of ['level', 'allow', 'except']) refuseCode(checks[name] ?? null, prefix + name);
  return shared;
}

function needOf(
  { astGrep, query, language, domainLanguage }: Mapping,
  key: string,
): string | false {
  if (astGrep !== undefined) return 'ast-grep';
  if (query !== undefined) return 'a grammar';
  if ('dictionaryFilePath' in Object(domainLanguage)) return 'a dictionary file';
  const chosen = typeof language === 'string' && languageChosen(language, `${key}.language`);
  return typeof chosen === 'object' && `a grammar for ${chosen.name}`;
}

/** @throws {ConfigError} for what only a JS or TS config can hold */
export function refuseCode(value: unknown, key: string): void {
  if (isData(value)) return;
  throw wrong(
    key,
    'A link cannot hold a function, a regular expression or another object made by code. ' +
      'Name a built-in rule or feature, or use "selector" or "pattern".',
  );
}

/** Whether it is the same after it has been written as YAML and read again. */
function isData(value: unknown, around: readonly unknown[] = []): boolean {
  if (value === null || ['string', 'number', 'boolean'].includes(typeof value)) return true;
  if (typeof value !== 'object' || around.includes(value)) return false;
  const isInnerData = (inner: unknown): boolean => isData(inner, [...around, value]);
  if (Array.isArray(value)) return Array.from(value).every(isInnerData);
  const isPlain = [Object.prototype, null].includes(Object.getPrototypeOf(value) as object | null);
  return (
    isPlain && Object.values(value).every((inner) => inner === undefined || isInnerData(inner))
  );
}

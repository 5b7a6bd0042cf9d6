import type { Import } from '../analysis/imports.ts';
import { Program } from '../analysis/program.ts';
import { regionOf } from '../analysis/region.ts';
import { rangeOf } from '../rules/checker.ts';
import { startOf } from '../rules/findings.ts';
import type { SourceFile } from '../syntax/parse.ts';
import type { CourseViolation } from './judge.ts';
import type { Layer } from './settings.ts';
import type { Standard } from './standards.ts';

/* What can be wrong with a hand-in as a whole, besides what the rules find. */

export function unreadCodeIn(unread: readonly Import[], file: SourceFile): CourseViolation[] {
  return unread.map((load) => ({
    rule: 'unread-code',
    message:
      load.specifier === undefined
        ? 'What this loads is only known when it runs, so its code was not checked.'
        : `\`${load.specifier}\` is not among the files handed in, so its code was not checked.`,
    severity: 'warning',
    ...rangeOf(load, file),
  }));
}

/** A hand-in must not escape every `require` by lacking the files that the overrides name. */
export function missingFiles(
  layers: readonly Layer[],
  standards: ReadonlyMap<SourceFile, Standard>,
): { file: SourceFile; violation: CourseViolation } | undefined {
  const files = [...standards.keys()];
  if (files.length === 0 || [...standards.values()].some((each) => each.require.length > 0))
    return undefined;
  const names = layers
    .filter((layer) => layer.require.some(({ severity }) => severity === 'error'))
    .flatMap(({ patterns = [] }) => patterns.flatMap((pattern) => nameInAnyFolder(pattern) ?? []));
  if (names.length === 0) return undefined;
  const { file, place } = startOf(regionOf(new Program(files), 'require'));
  const wanted = [...new Set(names)].map((name) => `\`${name}\``).join(' or ');
  const message = `This exercise needs a file named ${wanted}, and there is none.`;
  return {
    file,
    violation: { rule: 'missing-file', message, severity: 'error', ...rangeOf(place, file) },
  };
}

/** `sum.js`, for a pattern that matches it whoever's folder it is in. */
function nameInAnyFolder(pattern: string): string | undefined {
  const parts = pattern.trim().split(/[\\/]/);
  const anyFolder = parts.findLastIndex((part) => part === '*' || part === '**');
  const name = parts.slice(anyFolder + 1).join('/');
  // `**/*.js` names no file, and `week3/**/sum.js` one that only some submissions could hold.
  const isAnywhere =
    parts.findIndex((part) => part !== '.') === parts.indexOf('**') || parts.includes('*');
  return anyFolder >= 0 && isAnywhere && /^[^*]+\.[^/]+$/.test(name) ? name : undefined;
}

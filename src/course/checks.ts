import type { Feature } from '../features/index.ts';
import { covers, isOtherLanguage } from '../syntax/languages.ts';
import { languageFor } from './languages.ts';
import { entriesOf, type Layer } from './settings.ts';
import type { CourseRule } from './read-rule.ts';

/** All that one file is held to. */
export interface Checks {
  level: Feature | undefined;
  allow: readonly Feature[] | undefined;
  except: readonly Feature[];
  library: readonly string[] | undefined;
  forbid: readonly CourseRule[];
  require: readonly CourseRule[];
  /** The names of the rules that an override has lifted. */
  permit: readonly string[];
}

/** A later level replaces an earlier one. Lists add up, so no check is dropped by accident. */
export function checksOf(layers: readonly Layer[]): Checks {
  return layers.reduce<Checks>(
    (below, layer) => ({
      level: layer.level ?? below.level,
      allow: layer.allow ? [...(below.allow ?? []), ...layer.allow] : below.allow,
      except: [...below.except, ...layer.except],
      library: layer.library ? [...(below.library ?? []), ...layer.library] : below.library,
      forbid: added(
        below.forbid.filter(({ name }) => !layer.permit.includes(name)),
        layer.forbid,
      ),
      require: added(below.require, layer.require),
      permit: [...below.permit, ...layer.permit],
    }),
    {
      level: undefined,
      allow: undefined,
      except: [],
      library: undefined,
      forbid: [],
      require: [],
      permit: [],
    },
  );
}

/** The checks that are for this file's language. `named` has the extensions of all of the rules. */
export function checksFor(
  filename: string | undefined,
  checks: Checks,
  named: readonly string[],
): Checks {
  const isScript = !isOtherLanguage(filename, named);
  const asked = entriesOf([checks]).filter((entry) => isAskedOf(entry, filename, named));
  // Beside a grammar's rule for Python, an entry that names no language is meant for JavaScript.
  const isLeftToGrammar = !isScript && asked.some(({ rule }) => rule.extensions);
  const applies = (entry: CourseRule): boolean =>
    asked.includes(entry) && !(isLeftToGrammar && entry.language === 'any');
  return {
    level: isScript ? checks.level : undefined,
    allow: isScript ? checks.allow : undefined,
    except: isScript ? checks.except : [],
    library: isScript ? checks.library : undefined,
    forbid: checks.forbid.filter(applies),
    require: checks.require.filter(applies),
    permit: checks.permit,
  };
}

export function isAskedOf(
  entry: CourseRule,
  filename: string | undefined,
  named: readonly string[],
): boolean {
  const { extensions, wants } = entry.rule;
  if (languageFor(entry, filename)) return true;
  if (typeof entry.language === 'object') return false;
  if (!extensions) return !isOtherLanguage(filename, named);
  return covers(extensions, filename, named) && (wants?.(filename) ?? true);
}

/** A built-in rule that is listed again is reported once, as its last entry says. */
function added(earlier: readonly CourseRule[], later: readonly CourseRule[]): CourseRule[] {
  return [...new Map([...earlier, ...later].map((entry) => [entry.rule, entry])).values()];
}

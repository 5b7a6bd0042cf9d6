import { libraryRule } from '../rules/library/library-rule.ts';
import { isOtherLanguage } from '../syntax/languages.ts';
import { SourceError } from '../syntax/source-error.ts';
import type { CourseRule } from './read-rule.ts';
import { checksFor, checksOf, isAskedOf, type Checks } from './checks.ts';
import { syntaxJudge, type SyntaxJudge } from './judge-syntax.ts';
import { knownExtensions } from './languages.ts';
import { checksSomething, entriesOf, limitsLanguage, type Settings } from './settings.ts';

/** All that a file of some name is held to. */
export interface Standard extends Checks {
  excessIn: SyntaxJudge | undefined;
  /** Present if the config has no check for it. */
  unchecked: SourceError | undefined;
}

const OTHER_LANGUAGE =
  "None of the config's checks is for a file of this language or name. " +
  'Leave it out with --ignore, or add a check for it.';

const NO_CHECKS =
  'The config has no check for this file: no override matches it, and there is no check for ' +
  'all files. Move the file, or add "level: full" to the config to accept it.';

/** `language` is a name with the extension that decides it, if the file's own does not. */
export type Standards = (filename: string | undefined, language?: string) => Standard;

/** Files that get the same checks share a standard. */
export function standardsOf({ features, layers }: Settings): Standards {
  const extensions = knownExtensions(layers);
  const inOwnLanguage = entriesOf(layers).filter(
    ({ rule, language }) => rule.extensions ?? language,
  );
  const known = new Map<string, Standard>();

  function standardFor(filename: string | undefined, language: string | undefined): Standard {
    const applying = layers.filter(({ appliesTo }) => appliesTo(filename));
    const inLanguage = (checks: Checks): Checks => checksFor(language, checks, extensions);
    const checks = inLanguage(checksOf(applying));
    const { library, forbid } = checks;
    const limitsSyntax = limitsLanguage({ ...checks, library: undefined });
    const reason = applying.some(checksSomething) ? OTHER_LANGUAGE : NO_CHECKS;
    return {
      ...checks,
      forbid: library ? [...forbid, libraryEntry(library)] : forbid,
      excessIn: limitsSyntax ? syntaxJudge(applying, features) : undefined,
      unchecked: applying.map(inLanguage).some(checksSomething)
        ? undefined
        : new SourceError('no-checks', reason),
    };
  }

  return (filename, language = filename) => {
    const key = [
      layers.map(({ appliesTo }) => appliesTo(filename)),
      isOtherLanguage(language, extensions),
      inOwnLanguage.map((entry) => isAskedOf(entry, language, extensions)),
    ].join();
    const standard = known.get(key) ?? standardFor(filename, language);
    known.set(key, standard);
    return standard;
  };
}

function libraryEntry(library: readonly string[]): CourseRule {
  return { rule: libraryRule(library), name: 'library', severity: 'error', isLanguage: true };
}

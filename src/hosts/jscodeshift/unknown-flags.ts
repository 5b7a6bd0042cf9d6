import { warnOfUnknownOptions } from '../../syntax/unknown-names.ts';

/** What jscodeshift's command, runner and test helpers mix in with a transform's own flags. */
const JSCODESHIFT_OPTIONS = [
  ...['transform', 'path', 'cpus', 'verbose', 'dry', 'print', 'babel', 'extensions', 'silent'],
  ...['ignorePattern', 'ignoreConfig', 'ignoreSet', 'gitignore', 'runInBand', 'parser'],
  ...['parserConfig', 'failOnError', 'stdin', 'version', 'help'],
];

export function warnOfUnknownFlags(flags: unknown, known: readonly string[]): void {
  warnOfUnknownOptions(flags, known, JSCODESHIFT_OPTIONS);
}

import { createRequire } from 'node:module';
import { wrong } from '../../course/config-error.ts';
import { SourceError } from '../../syntax/source-error.ts';
import { findPackageFile, missingPackage } from './packages.ts';

export interface ByteSpan {
  start: number;
  end: number;
}

interface Ranged {
  range: { byteOffset: ByteSpan };
}

/** One match, as `--json` prints it. */
export interface Printed extends Ranged {
  ruleId: string;
  message: string;
  note: string | null;
  replacement?: string;
  replacementOffsets?: ByteSpan;
  metaVariables?: {
    single: Record<string, Ranged>;
    multi: Record<string, Ranged[]>;
    transformed: Record<string, string>;
  };
}

export interface AstGrep {
  /** Why ast-grep refuses this rule, if it does. */
  problemWith: (rule: object) => string | undefined;
  canParse: (pattern: string, language: string) => boolean;
  scan: (rules: readonly object[], text: string) => Printed[];
}

const PACKAGE = '@ast-grep/cli';
const TIME_LIMIT = 60_000;
/** A pattern may leave its body out, as `class $NAME` does. */
const BODIES = [' {}', ': pass', ' pass', ';'];
const SUPPRESSION = 'ast-grep-ignore';
/** As long as the real thing, so that offsets hold. */
const DISARMED = 'ast-grep-iGnOrE';

/** @throws {ConfigError} if the package is missing */
export function astGrepFrom(folder: string, key: string): AstGrep {
  const binary = findBinary(folder, key);
  // Loaded here, so that a run without these rules does not pay for them.
  const { spawnSync } = process.getBuiltinModule('node:child_process');
  const { devNull } = process.getBuiltinModule('node:os');

  function run(args: string[], input = ''): { stdout: string; complaint: string; ok: boolean } {
    // Without a config of its own, ast-grep would look for one among the hand-ins.
    const { status, stdout, stderr, error } = spawnSync(
      binary,
      [...args, '--config', devNull, '--stdin', '--json=compact'],
      { input, encoding: 'utf8', maxBuffer: 2 ** 28, timeout: TIME_LIMIT, windowsHide: true },
    );
    // Status 1 only says that something was found, or that nothing was.
    const ok = !error && (status === 0 || status === 1) && stdout.startsWith('[');
    return { stdout, complaint: error?.message ?? stderr, ok };
  }

  function scanArguments(rules: readonly object[]): string[] {
    return ['scan', '--inline-rules', rules.map((rule) => JSON.stringify(rule)).join('\n---\n')];
  }

  function output(rules: readonly object[], text: string): string {
    const { stdout, complaint, ok } = run(scanArguments(rules), text);
    if (ok) return stdout;
    throw new SourceError('rule-failed', `ast-grep failed on this file: ${causeIn(complaint)}`);
  }

  function isWhole(pattern: string, language: string): boolean {
    const args = ['run', `--pattern=${pattern}`, '--lang', language, '--debug-query=pattern'];
    const { complaint, ok } = run(args);
    return ok && !/^ *ERROR\b/m.test(complaint);
  }

  return {
    problemWith(rule): string | undefined {
      const { complaint, ok } = run(scanArguments([rule]));
      return ok ? undefined : causeIn(complaint);
    },
    canParse: (pattern, language) =>
      isWhole(pattern, language) ||
      (closesItsBrackets(pattern) && BODIES.some((body) => isWhole(pattern + body, language))),
    scan(rules, text): Printed[] {
      const found = JSON.parse(output(rules, text)) as Printed[];
      if (!text.includes(SUPPRESSION)) return found;
      // No comment may hide a match. The first scan still counts: a rule may look for that comment.
      const disarmed = output(rules, text.replaceAll(SUPPRESSION, DISARMED));
      const hidden = JSON.parse(disarmed.replaceAll(DISARMED, SUPPRESSION)) as Printed[];
      return [...new Map([...hidden, ...found].map((one) => [identityOf(one), one])).values()];
    },
  };
}

function closesItsBrackets(pattern: string): boolean {
  return pattern.split(/[([{]/).length === pattern.split(/[)\]}]/).length;
}

function identityOf({ ruleId, range }: Printed): string {
  return `${ruleId} ${range.byteOffset.start} ${range.byteOffset.end}`;
}

/** The package's own command is a slow stand-in where its install script has not run. */
function findBinary(folder: string, key: string): string {
  const locator = findPackageFile(`${PACKAGE}/postinstall.js`, folder);
  if (locator === undefined) throw missingPackage(PACKAGE, key);
  const { resolveBinaryPath } = createRequire(locator)(locator) as {
    resolveBinaryPath?: () => string | null;
  };
  const binary = resolveBinaryPath?.();
  if (binary) return binary;
  throw wrong(
    key,
    `${PACKAGE} is too old, or has no program for this system. ` +
      `Install it again: npm install --save-dev --include=optional ${PACKAGE}@latest`,
  );
}

/** The last of ast-grep's causes is the most exact. Its position is in our JSON, so it is cut. */
function causeIn(complaint: string): string {
  const causes = complaint.match(/(?<=^╰▻ ).*/gm) ?? [complaint.trim().split('\n')[0] ?? ''];
  const telling = causes.filter((cause) => !cause.startsWith('Fail to parse yaml')).slice(-2);
  return telling
    .map((cause) => `${cause.replace(/^error: line \d+ column \d+: |\.$/g, '')}.`)
    .join(' ');
}

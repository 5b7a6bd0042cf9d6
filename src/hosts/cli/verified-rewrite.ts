import { projectImports } from '../files/project-imports.ts';
import type { Source } from '../files/read-source.ts';
import type { Colours } from '../../output/colours.ts';
import { verdictLines } from '../../output/verification.ts';
import { count } from '../../output/wording.ts';
import type { RewriteResult } from '../../rewrite/rewrite-loops.ts';
import type { Verdict, Verification } from '../../sandbox/verify/verdict.ts';
import { verify } from '../../sandbox/verify/verify.ts';

// What `rewrite --verify` adds. It is loaded only with that flag, since it brings the sandbox.

export function verifyRewrite(
  source: Source,
  { code, loops }: RewriteResult,
): Promise<Verification> {
  const readImport = projectImports([source.path]);
  return verify(source, { ...source, text: code }, { readImport, loops });
}

export function remarks(path: string, { functions }: Verification, colours: Colours): string[] {
  return functions
    .filter(({ verdict }) => verdict !== 'same')
    .flatMap((item) => verdictLines(path, item, colours));
}

export function summary(verifications: readonly Verification[]): string[] {
  if (verifications.length === 0) return [];
  const share = (wanted: Verdict): number =>
    verifications.filter(({ verdict }) => verdict === wanted).length;
  const different = share('different');
  return [
    `Verified ${count(verifications.length, 'file')}: ${share('same')} same, ` +
      `${different} different, ${share('inconclusive')} inconclusive.` +
      (different > 0 ? ' A file that differs is left as it is.' : ''),
  ];
}

import { packageTypeFor } from '../files/package-type.ts';
import { assumptionLine, tallyAssumptions } from '../../output/assumptions.ts';
import { remarksOn } from '../../output/loop-remarks.ts';
import { printable } from '../../output/printable.ts';
import type { LoopKind } from '../../rewrite/reporter.ts';
import { rewriteLoops } from '../../rewrite/rewrite-loops.ts';
import { locatingErrors } from './locate-errors.ts';
import { rewriteOptionsFrom } from './rewrite-options.ts';
import type { Transform } from './transform.ts';

/** The file's name picks the parser, whatever `--parser` says. */
export function loopTransform(kinds?: readonly LoopKind[]): Transform {
  return locatingErrors(({ path, source }, api, flags = {}) => {
    const packageType = packageTypeFor(path, source);
    const options = { ...rewriteOptionsFrom(flags), filename: path, packageType, kinds };
    const { code, loops } = rewriteLoops(source, options);
    for (const loop of loops) {
      api.stats?.(loop.outcome === 'skipped' ? `skipped: ${loop.reason.code}` : 'rewritten');
      for (const remark of remarksOn(loop)) {
        api.report?.(
          printable(`${remark.line}:${remark.column} ${remark.message} (${remark.code})`),
        );
      }
    }
    for (const assumption of tallyAssumptions(loops)) {
      api.stats?.(`assumed: ${assumption.code}`, assumption.loops);
      api.report?.(assumptionLine(assumption));
    }
    return code;
  });
}

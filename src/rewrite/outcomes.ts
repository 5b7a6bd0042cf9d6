import type { Node } from '../syntax/nodes.ts';
import type { SourceFile } from '../syntax/parse.ts';
import {
  ASSUMED,
  NOTES,
  SKIP_REASONS,
  type AssumptionCode,
  type Note,
  type Obstacle,
  type RawRemark,
  type RemarkKind,
} from './remarks.ts';
import type { Remark } from './reporter.ts';
import type { LoopSite } from './tree/loop-site.ts';

export function keepLoop(source: SourceFile, site: LoopSite, obstacle: Obstacle): void {
  site.kept = true;
  site.report = {
    ...source.positionAt(site.loop.start),
    kind: site.kind,
    outcome: 'skipped',
    reason: remark(source, obstacle, SKIP_REASONS[obstacle.code]),
  };
}

export function reportRewritten(
  source: SourceFile,
  site: LoopSite,
  threaded: string[],
  notes: Note[],
): void {
  site.report = {
    ...source.positionAt(site.loop.start),
    kind: site.kind,
    outcome: 'rewritten',
    threaded,
    notes: notes.map((note) => remark(source, note, NOTES[note.code])),
  };
}

export function reportAssumptions(source: SourceFile, { report, assumed }: LoopSite): void {
  if (report?.outcome !== 'rewritten') return;
  report.assumptions = [...assumed].map(([code, at]) =>
    remark(source, { code, at }, ASSUMED[code]),
  );
}

/** Records an assumption of the lesson style, at the node, or at the loop if the node is new. */
export function assume(site: LoopSite, code: AssumptionCode, { start }: Node): void {
  if (!site.assumed.has(code)) site.assumed.set(code, start < 0 ? site.loop.start : start);
}

function remark(source: SourceFile, raw: RawRemark<string>, kind: RemarkKind): Remark {
  const { code, at, subject = '' } = raw;
  return {
    code,
    message: kind.message.replaceAll('{subject}', () => subject),
    ...source.positionAt(at),
  };
}

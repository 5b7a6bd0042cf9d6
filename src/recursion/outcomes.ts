import type { SourceFile } from '../syntax/parse.ts';
import {
  NOTES,
  SKIP_REASONS,
  type Finding,
  type Note,
  type Obstacle,
  type RemarkKind,
} from './remarks.ts';
import type { Remark } from './reporter.ts';
import type { LoopSite } from './tree/marks.ts';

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

function remark(source: SourceFile, finding: Finding<string>, kind: RemarkKind): Remark {
  const { code, at, subject = '' } = finding;
  return {
    code,
    message: kind.message.replaceAll('{subject}', () => subject),
    ...source.positionAt(at),
  };
}

import type { Node } from '../../syntax/nodes.ts';
import type { SourceFile } from '../../syntax/parse.ts';
import { contains } from '../../syntax/spans.ts';
import type { Trace } from '../run-program.ts';
import { type Change } from './changes.ts';
import type { Comparison } from './compare.ts';
import type { Difference, FunctionVerdict, Reason } from './verdict.ts';

type Sides<Value> = Record<'before' | 'after', Value>;

/** What the runs so far have shown about each change. */
export class Evidence {
  readonly sites: Sides<Node[]>;
  private readonly changes: Change[];
  private readonly runs = new Map<Node, number>();
  private agreements = 0;
  private readonly differences = new Map<Change, Difference>();
  /** Why a change may not have been reached. */
  private readonly obstacles = new Map<Change, Reason>();
  /** Why a change is not the same, however often it agreed. */
  private readonly doubts = new Map<Change, Reason>();

  constructor(changes: Change[]) {
    this.changes = changes;
    this.sites = {
      before: changes.flatMap(({ sites }) => sites.before),
      after: changes.flatMap(({ sites }) => sites.after),
    };
  }

  within(nodes: readonly Node[]): Change[] {
    return this.changes.filter((change) => nodes.some((node) => contains(node, change.node)));
  }

  reachedIn({ covered }: Pick<Trace, 'covered'>): Change[] {
    const nodes = new Set(covered.map((index) => this.sites.before[index]));
    return this.changes.filter(({ sites }) => sites.before.some((site) => nodes.has(site)));
  }

  /** `suspects` are the changes that the run was meant to reach. */
  note(comparison: Comparison, suspects: readonly Change[]): void {
    if (comparison.kind === 'agree') {
      this.agreements += 1;
      for (const side of ['before', 'after'] as const) {
        for (const index of comparison[side].covered) {
          const site = this.sites[side][index];
          if (site) this.runs.set(site, (this.runs.get(site) ?? 0) + 1);
        }
      }
      const { crash } = comparison.before;
      if (crash === undefined) return;
      const message = `No run got through the changed code. One failed with ${crash}.`;
      for (const change of suspects) {
        if (!this.obstacles.has(change))
          this.obstacles.set(change, { code: 'not-reached', message });
      }
    } else if (comparison.kind === 'undecided') {
      const { reason, trace } = comparison;
      for (const change of suspects) this.obstacles.set(change, reason);
      for (const change of trace ? this.blamed(trace, suspects) : [])
        this.doubts.set(change, reason);
    } else if (comparison.kind === 'unknown') {
      for (const change of [...suspects, ...this.reachedIn(comparison)])
        this.doubts.set(change, comparison.reason);
    }
  }

  noteDoubt(change: Change, reason: Reason): void {
    this.doubts.set(change, reason);
  }

  noteDifference(difference: Difference, trace: Trace, suspects: readonly Change[]): void {
    for (const change of this.blamed(trace, suspects)) {
      if (!this.differences.has(change)) this.differences.set(change, difference);
    }
  }

  /** How often the least visited of its sites ran. The top level runs every time. */
  runsOf({ sites }: Change): number {
    return [...sites.before, ...sites.after].reduce(
      (least, site) => Math.min(least, this.runs.get(site) ?? 0),
      this.agreements,
    );
  }

  verdicts(files: Sides<SourceFile>): FunctionVerdict[] {
    return this.changes.map((change) => {
      const place = { name: change.name, ...files.before.positionAt(change.node.start) };
      const difference = this.differences.get(change);
      if (difference) return { ...place, verdict: 'different', ...difference };
      const runs = this.runsOf(change);
      const reason =
        this.doubts.get(change) ??
        (runs > 0 ? undefined : (this.obstacles.get(change) ?? this.unreached(change, files)));
      return reason
        ? { ...place, verdict: 'inconclusive', reason }
        : { ...place, verdict: 'same', runs };
    });
  }

  /** Never empty, so that a difference cannot get lost. */
  private blamed(trace: Trace, suspects: readonly Change[]): readonly Change[] {
    const reached = this.reachedIn(trace);
    const likeliest = reached.filter((change) => suspects.includes(change));
    return [likeliest, reached, suspects].find(({ length }) => length > 0) ?? this.changes;
  }

  private unreached({ sites }: Change, files: Sides<SourceFile>): Reason {
    const side = sites.before.some((site) => !this.runs.has(site)) ? 'before' : 'after';
    const site = sites[side].find((node) => !this.runs.has(node));
    const { line } = files[side].positionAt(site?.start ?? 0);
    const version = side === 'before' ? 'the original' : 'the new version';
    return {
      code: 'not-reached',
      message: `No input reached the code on line ${line} of ${version}.`,
    };
  }
}

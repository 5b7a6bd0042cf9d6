import type { Loop, Node } from '../../syntax/nodes.ts';
import { isLoop } from '../../syntax/shapes.ts';
import { forEachChild } from '../../syntax/walk.ts';
import type { LoopKind } from '../reporter.ts';
import { PLAIN, type Label, type LoopSite } from '../tree/loop-site.ts';
import { isFunctionBoundary } from '../tree/search.ts';

const KINDS: Record<Loop['type'], LoopKind> = {
  WhileStatement: 'while',
  DoWhileStatement: 'do-while',
  ForStatement: 'for',
  ForOfStatement: 'for-of',
  ForInStatement: 'for-in',
};

/** Where a jump would go from some place. Unlabelled jumps are under the empty name. */
interface Targets {
  owner: Node;
  breaks: ReadonlyMap<string, Label>;
  continues: ReadonlyMap<string, Label>;
}

const NO_TARGETS: Targets['breaks'] = new Map();
const UNLABELLED: readonly string[] = [];

/** Gives every loop its site and every jump its target. The sites come in source order. */
export function findLoops(program: Node): LoopSite[] {
  const sites: LoopSite[] = [];
  let targets = startOf(program);

  function visit(node: Node, labels = UNLABELLED): void {
    const outer = targets;
    const { type } = node;
    if (type === 'BreakStatement' || type === 'ContinueStatement') {
      const known = type === 'BreakStatement' ? outer.breaks : outer.continues;
      node.target = known.get(node.label?.name ?? '');
    } else if (type === 'LabeledStatement') {
      const { name } = node.label;
      node.exit = sourceLabel('break', name);
      targets = { ...outer, breaks: withTarget(outer.breaks, [name], node.exit) };
      visit(node.body, [...labels, name]);
    } else {
      targets = enter(node, outer, labels);
      forEachChild(node, visitChild);
    }
    targets = outer;
  }
  const visitChild = (child: Node): void => visit(child);

  function enter(node: Node, targets: Targets, labels: readonly string[]): Targets {
    if (isFunctionBoundary(node)) return startOf(node);
    if (node.type !== 'SwitchStatement' && !isLoop(node)) return targets;
    node.exit = sourceLabel('break', labels[0]);
    const { owner } = targets;
    if (!isLoop(node)) return { ...targets, breaks: withTarget(targets.breaks, [''], node.exit) };

    node.site = createSite(node, node.exit, owner, labels[0]);
    sites.push(node.site);
    return {
      owner,
      breaks: withTarget(targets.breaks, ['', ...labels], node.exit),
      continues: withTarget(targets.continues, ['', ...labels], node.site.next),
    };
  }

  visit(program);
  return sites.sort((a, b) => a.loop.start - b.loop.start);
}

function startOf(owner: Node): Targets {
  return { owner, breaks: NO_TARGETS, continues: NO_TARGETS };
}

function createSite(loop: Loop, exit: Label, owner: Node, label: string | undefined): LoopSite {
  return {
    kind: KINDS[loop.type],
    loop,
    owner,
    label,
    exit,
    next: sourceLabel('continue', label),
    flavour: PLAIN,
    kept: false,
    report: undefined,
    assumed: new Map(),
    carries: [],
  };
}

function sourceLabel(keyword: 'break' | 'continue', name = ''): Label {
  return { name, wording: `${keyword} ${name}`.trim(), generated: false };
}

function withTarget(
  known: ReadonlyMap<string, Label>,
  names: string[],
  target: Label,
): Map<string, Label> {
  return new Map([...known, ...names.map((name) => [name, target] as const)]);
}

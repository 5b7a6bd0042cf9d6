import type { Node } from '../../syntax/nodes.ts';
import { isLoop, staticName } from '../../syntax/shapes.ts';
import { fieldOf, walk } from '../../syntax/walk.ts';
import type { FileAnalysis } from '../analyse/file-analysis.ts';
import type { Obstacle } from '../remarks.ts';
import type { LoopSite } from '../tree/loop-site.ts';
import { findAll, isFunctionBoundary } from '../tree/search.ts';
import { keyOf, withParameterProperties } from './members.ts';

/** What TypeScript allows in a loop, and would not allow in a helper. */
export function typeObstacle(site: LoopSite, analysis: FileAnalysis): Obstacle | undefined {
  return readonlyAssignment([site.loop], site.owner, analysis) ?? silencedError([site.loop]);
}

export function readonlyAssignment(
  code: Node[],
  owner: Node,
  analysis: FileAnalysis,
): Obstacle | undefined {
  const [method, body] = analysis.ancestorsOf(owner);
  if (method?.type !== 'MethodDefinition' || method.kind !== 'constructor') return undefined;
  const fields = (body?.type === 'ClassBody' ? body.body : [])
    .flatMap(withParameterProperties)
    .filter((member) => fieldOf(member, 'readonly'))
    .map(keyOf);
  for (const write of findAll(code, () => true, isFunctionBoundary)) {
    const target =
      write.type === 'AssignmentExpression'
        ? write.left
        : write.type === 'UpdateExpression' && write.argument;
    if (!target || target.type !== 'MemberExpression' || target.object.type !== 'ThisExpression')
      continue;
    const subject = staticName(target.property, target.computed);
    if (subject && fields.includes(subject))
      return { code: 'assigns-readonly', at: target.start, subject };
  }
  return undefined;
}

export function markSilenced({ source }: FileAnalysis): void {
  const lineOf = (offset: number): number => source.positionAt(offset).line;
  const lines = new Set(
    source.comments
      .filter(({ start, end }) => /@ts-(ignore|expect-error)/.test(source.text.slice(start, end)))
      .map(({ end }) => lineOf(end) + 1),
  );
  if (lines.size > 0)
    walk(source.program, (node) => void (node.silenced = lines.has(lineOf(node.start))));
}

/** Such a comment covers the next line only, so that line has to stay in one piece. */
export function silencedError(code: Node[]): Obstacle | undefined {
  const [found] = findAll(code, (node) => !!node.silenced && isTakenApart(node));
  return found && { code: 'silenced-type-error', at: found.start };
}

function isTakenApart(node: Node): boolean {
  const changes = node.access !== undefined && node.access !== 'read' && !!node.variable?.mutable;
  return isLoop(node) || changes;
}

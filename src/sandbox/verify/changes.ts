import type { Node } from '../../syntax/nodes.ts';
import type { SourceFile } from '../../syntax/parse.ts';
import { pathsOf } from '../../analysis/path-index.ts';
import { ancestorsOf, type Path } from '../../syntax/paths.ts';
import { isClass, isFunction, isLoop, staticName } from '../../syntax/shapes.ts';
import { contains } from '../../syntax/spans.ts';
import { Fingerprints } from './fingerprints.ts';
import { append } from '../../syntax/groups.ts';

export const TOP_LEVEL = '(top level)';

/** A function of the original, or its top level, whose code is not the same in the other version. */
export interface Change {
  name: string;
  node: Node;
  /** The places in each version that must have run before the change can be called the same. */
  sites: { before: Node[]; after: Node[] };
}

interface Unit {
  name: string;
  node: Node;
  /** Its own loops and branches, without those of the functions inside it. */
  regions: Node[];
}

export function changesBetween(before: SourceFile, after: SourceFile): Change[] {
  const prints = new Fingerprints();
  const unmatched = new Map<string, Unit[]>();
  for (const unit of unitsOf(after)) {
    append(unmatched, unit.name, unit);
  }
  const take = ({ name }: Unit, fits: (other: Unit) => boolean): Unit | undefined => {
    const namesakes = unmatched.get(name) ?? [];
    const index = namesakes.findIndex(fits);
    return index < 0 ? undefined : namesakes.splice(index, 1)[0];
  };
  const changed = unitsOf(before).filter(
    (unit) => !take(unit, ({ node }) => prints.of(node) === prints.of(unit.node)),
  );

  const changes = changed.flatMap((unit): Change[] => {
    const { name, node, regions } = unit;
    const twin = take(unit, (other) => prints.ofOwnCode(other.node) === prints.ofOwnCode(node));
    if (twin && changed.some((other) => other !== unit && contains(node, other.node))) return [];
    const others = (twin ?? take(unit, () => true))?.regions ?? [];
    const gone = without(regions, others, prints);
    // Where loops became something else, every branch near them has moved too.
    const lostLoops = regions.filter(isLoop).length > others.filter(isLoop).length;
    const sites = lostLoops
      ? { before: gone.filter(isLoop), after: [] }
      : { before: gone, after: without(others, regions, prints) };
    if (isFunction(node) && !lostLoops) sites.before.push(node);
    return [{ name, node, sites }];
  });
  return changes.sort((a, b) => a.node.start - b.node.start);
}

/** Each of `others` cancels one equal region, so that one of two like loops can count as changed. */
function without(regions: Node[], others: Node[], prints: Fingerprints): Node[] {
  const spare = others.map(prints.of);
  return regions.filter((region) => {
    const index = spare.indexOf(prints.of(region));
    if (index >= 0) spare.splice(index, 1);
    return index < 0;
  });
}

function unitsOf({ program }: SourceFile): Unit[] {
  const owners = new Map<Node | undefined, Unit>();
  const units: Unit[] = [];
  for (const path of pathsOf(program).values()) {
    const { node, parent, key } = path;
    let unit = owners.get(parent?.node);
    const isBranch = parent?.node.type === 'IfStatement' && key !== 'test';
    const isHandler = parent?.node.type === 'CatchClause' && key === 'body';
    if (!unit || (isFunction(node) && node.body)) {
      units.push((unit = { name: parent ? nameOf(path) : TOP_LEVEL, node, regions: [] }));
    } else if (isLoop(node) || isBranch || isHandler || node.type === 'SwitchCase') {
      unit.regions.push(node);
    }
    owners.set(node, unit);
  }
  return units.sort((a, b) => a.node.start - b.node.start);
}

function nameOf(path: Path): string {
  const { node, parent } = path;
  const holder = parent?.node;
  let name = 'id' in node && node.id ? staticName(node.id, false) : undefined;
  if (holder?.type === 'VariableDeclarator') name ??= staticName(holder.id, false);
  if (holder?.type === 'AssignmentExpression') {
    name ??= staticName('property' in holder.left ? holder.left.property : holder.left, false);
  }
  if (holder && 'key' in holder) {
    name ??= staticName(holder.key, holder.computed);
    const owner = holder.type === 'Property' ? undefined : ancestorsOf(path).find(isClass);
    if (owner?.id) return `${staticName(owner.id, false) ?? ''}.${name ?? '(computed)'}`;
  }
  return name ?? '(anonymous)';
}

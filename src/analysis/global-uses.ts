import type { Node } from '../syntax/nodes.ts';
import { tracking } from './aliases.ts';
import type { Program } from './program.ts';
import type { Declaration } from './scope.ts';
import { GLOBAL_OBJECTS } from './stand-ins.ts';
import { append } from '../syntax/groups.ts';

/** Where a program gets hold of a global such as `['Math', 'max']`, under whatever alias. */
export function usesOfGlobal(program: Program, names: readonly string[]): Node[] {
  const free = freeNamesOf(program);
  let holders = GLOBAL_OBJECTS.flatMap((name) => free.get(name) ?? []);
  for (const [depth, name] of names.entries()) {
    const candidates = holders.length > 0 ? (program.memberUses.get(name) ?? []) : [];
    const held = new Set(holders);
    const values = candidates.length > 0 ? tracking(holders, program) : undefined;
    const members = candidates.filter((use) =>
      values?.ownersAt(use).some((owner) => held.has(owner)),
    );
    holders = depth === 0 ? [...(free.get(name) ?? []), ...members] : members;
  }
  return holders;
}

/** Where each name is used that the file does not declare, or declares only for its type. */
export function freeNamesOf(program: Program): ReadonlyMap<string, readonly Node[]> {
  return program.once(freeNamesIn, () => freeNamesIn(program));
}

function freeNamesIn(program: Program): Map<string, Node[]> {
  const isAmbient = ({ node }: Declaration): boolean => {
    const statement = node.type === 'VariableDeclarator' ? program.parentOf(node) : node;
    return statement !== undefined && 'declare' in statement && statement.declare === true;
  };
  const free = new Map<string, Node[]>();
  for (const { identifier, binding, access } of program.references) {
    if (access === 'type' || !(binding?.declarations.every(isAmbient) ?? true)) continue;
    append(free, identifier.name, identifier);
  }
  return free;
}

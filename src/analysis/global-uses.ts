import { scopesOf } from './analyse-scopes.ts';
import type { Node, Program } from '../syntax/nodes.ts';
import { pathsOf } from './path-index.ts';
import { keyOf, valueFollower, type Keyed } from './value-flow.ts';

export const GLOBAL_OBJECTS: readonly string[] = ['globalThis', 'window', 'self', 'global'];

/** Where a program gets hold of a global such as `['Math', 'max']`, under whatever alias. */
export function usesOfGlobal(program: Program, names: readonly string[]): Node[] {
  const free = scopesOf(program).references.filter(
    ({ binding, access }) => access !== 'type' && (binding?.declarations.every(isAmbient) ?? true),
  );
  const named = (name: string): Node[] =>
    free.map(({ identifier }) => identifier).filter((identifier) => identifier.name === name);

  function isAmbient({ node }: { node: Node }): boolean {
    const statement = node.type === 'VariableDeclarator' ? parentOf(node) : node;
    return statement !== undefined && 'declare' in statement && statement.declare === true;
  }

  function parentOf(node: Node): Node | undefined {
    return pathsOf(program).get(node)?.parent?.node;
  }

  function membersAt(place: Node): Keyed[] {
    if (place.type === 'ObjectPattern')
      return place.properties.filter((p) => p.type === 'Property');
    const parent = parentOf(place);
    return parent?.type === 'MemberExpression' && parent.object === place ? [parent] : [];
  }

  let holders = GLOBAL_OBJECTS.flatMap(named);
  for (const [depth, name] of names.entries()) {
    const members = holders
      .flatMap(valueFollower(program))
      .flatMap(membersAt)
      .filter((member) => keyOf(member, program) === name);
    holders = depth === 0 ? [...named(name), ...members] : members;
  }
  return holders;
}

import type { Node, NodeOf } from '../syntax/nodes.ts';
import { isFunction, staticName, withoutTypes } from '../syntax/shapes.ts';
import { walk } from '../syntax/walk.ts';
import { scopesOf } from './analyse-scopes.ts';
import type { Files } from './files.ts';
import { isScript } from './modules.ts';

/** A value with the path that it is stored under, such as `sum` or `Tree.prototype.size`. */
type Store = [path: string, value: Node];

/**
 * The values in an object, a class or a list of statements that a later one replaces, while nothing
 * has kept hold of them. Unless `evenIfCalled`, nothing may have called them either.
 */
export function replacedIn(node: Node, program: Files, evenIfCalled: boolean): Node[] {
  if (node.type === 'ObjectExpression') return allButLast(membersOf('', node));
  if (node.type === 'ClassBody') return allButLast(classMembersOf('', node));
  if (node.type !== 'Program' && node.type !== 'BlockStatement') return [];

  if (node.body.length < 2) return [];
  const isStrict = scopesOf(program.fileOf(node).program).root.strict;
  const sharesGlobals = node.type === 'Program' && isScript(program.fileOf(node));
  const statements = node.body.map(withoutExport);
  const held = new Map<string, Node>();
  const replaced: Node[] = [];
  function store([path, value]: Store): void {
    const name = sharesGlobals ? path.replace(/^window\./, '') : path;
    const earlier = held.get(name);
    if (earlier) replaced.push(earlier);
    held.set(name, value);
  }

  for (const statement of statements.filter(isFunction)) storesOf(statement).forEach(store);
  // In sloppy code, a function in a bare block replaces its namesake when the block runs.
  const inOrder = statements.flatMap((each): Node | Node[] =>
    each.type === 'BlockStatement' && !isStrict && each.body.every(isFunction)
      ? each.body
      : isFunction(each)
        ? []
        : each,
  );
  for (const statement of inOrder) {
    if (held.size > 0) forgetUsed(statement, held, evenIfCalled);
    storesOf(statement).forEach(store);
  }
  return replaced;
}

function allButLast(stores: Store[]): Node[] {
  const last = new Map(stores);
  return stores.flatMap(([path, value]) => (last.get(path) === value ? [] : value));
}

function withoutExport(node: Node): Node {
  return (node.type === 'ExportNamedDeclaration' && node.declaration) || node;
}

function storesOf(statement: Node): Store[] {
  switch (statement.type) {
    case 'FunctionDeclaration':
      return statement.id ? [[statement.id.name, statement]] : [];
    case 'ClassDeclaration':
      return classMembersOf(pathOf(statement.id) ?? '', statement.body);
    case 'VariableDeclaration':
      return statement.declarations.flatMap(({ id, init }) => storesAt(id, init));
    case 'ExpressionStatement': {
      const { expression } = statement;
      const isStore = expression.type === 'AssignmentExpression' && expression.operator === '=';
      return isStore ? storesAt(expression.left, expression.right) : [];
    }
    default:
      return [];
  }
}

function storesAt(target: Node, value: Node | null | undefined): Store[] {
  const path = pathOf(target);
  if (path === undefined || !value) return [];
  return [[path, value], ...(value.type === 'ObjectExpression' ? membersOf(path, value) : [])];
}

function membersOf(owner: string, { properties }: NodeOf<'ObjectExpression'>): Store[] {
  return properties.flatMap((member): Store[] => {
    const isPlain = member.type === 'Property' && member.kind === 'init';
    const name = isPlain ? staticName(member.key, member.computed) : undefined;
    return isPlain && name !== undefined ? [[`${owner}.${name}`, member.value]] : [];
  });
}

function classMembersOf(owner: string, { body }: NodeOf<'ClassBody'>): Store[] {
  return body.flatMap((member): Store[] => {
    const isPlain =
      member.type === 'MethodDefinition' && member.kind === 'method' && !!member.value.body;
    const name = isPlain ? staticName(member.key, member.computed) : undefined;
    if (!isPlain || name === undefined) return [];
    return [[`${owner}${member.static ? '' : '.prototype'}.${name}`, member.value]];
  });
}

function pathOf(target: Node | null | undefined): string | undefined {
  const node = target && withoutTypes(target);
  if (node?.type === 'Identifier') return node.name;
  if (node?.type !== 'MemberExpression') return undefined;
  const name = staticName(node.property, node.computed);
  const owner = name === undefined ? undefined : pathOf(node.object);
  return owner && `${owner}.${name ?? ''}`.replace(/^module\.exports$/, 'exports');
}

/** A value that a statement may call or keep has had its use, whatever replaces it later. */
function forgetUsed(statement: Node, held: Map<string, Node>, evenIfCalled: boolean): void {
  walk(statement, (node, parent) => {
    if (isFunction(node) || node.type === 'ClassBody' || isWrittenOnly(node, parent)) return false;
    const callee = 'callee' in node ? node.callee : 'tag' in node ? node.tag : undefined;
    if (callee && !evenIfCalled && !/^(require|console\.\w+)$/.test(pathOf(callee) ?? ''))
      held.clear();
    const path =
      node.type === 'Identifier' || node.type === 'MemberExpression' ? pathOf(node) : undefined;
    if (path === undefined) return held.size > 0;
    if (!evenIfCalled || !parent || !('callee' in parent) || parent.callee !== node)
      held.delete(path);
    return true;
  });
}

function isWrittenOnly(node: Node, parent: Node | undefined): boolean {
  switch (parent?.type) {
    case 'AssignmentExpression':
      return parent.operator === '=' && parent.left === node;
    case 'VariableDeclarator':
      return parent.id === node;
    case 'Property':
      return parent.key === node && parent.value !== node && !parent.computed;
    default:
      return false;
  }
}

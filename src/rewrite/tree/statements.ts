import type { Loop, Node, NodeOf } from '../../syntax/nodes.ts';
import { boundIdentifiers, isLoop } from '../../syntax/shapes.ts';
import { anchorOf, block, make } from './build.ts';
import { withFields } from './edit.ts';
import { isHelper, type Helper } from './helper.ts';

/** The statements of a branch or a body, whether or not it has braces. */
export function statementsOf(body: Node | null | undefined): Node[] {
  if (!body || body.type === 'EmptyStatement') return [];
  return body.type === 'BlockStatement' ? body.body : [body];
}

/** Puts statements where `body` was, with braces if it had them or they are now needed. */
export function asBody(statements: Node[], body?: Node | null): Node {
  if (body?.type === 'BlockStatement') return withFields(body, { body: statements });
  const [only] = statements;
  if (!only) return body?.type === 'EmptyStatement' ? body : block([]);
  if (statements.length > 1) return block(statements);
  if (only === body || only.type === 'BlockStatement' || STANDS_BARE.has(only.type)) return only;
  return block(statements, anchorOf(only));
}

/** An `if` is not among them, because it could take over an `else` that follows. */
const STANDS_BARE = new Set<Node['type']>([
  'ExpressionStatement',
  'ReturnStatement',
  'ThrowStatement',
  'BreakStatement',
  'ContinueStatement',
]);

/** Like `asBody`, but keeps an `else if` chain flat. */
function asAlternate(statements: Node[], body?: Node | null): Node | null {
  if (statements.length === 0 && statementsOf(body).length > 0) return null;
  if (statements.length === 0) return body ?? null;
  const [only] = statements;
  const chained = statements.length === 1 && only?.type === 'IfStatement';
  return chained && body?.type !== 'BlockStatement' ? only : asBody(statements, body);
}

/** One declaration for each variable, or pattern, of a declaration. */
export function splitDeclaration(node: NodeOf<'VariableDeclaration'>): Node[] {
  return node.declarations.map((declarator, index) =>
    index === 0
      ? withFields(node, { declarations: [declarator] })
      : make('VariableDeclaration', { kind: node.kind, declarations: [declarator] }),
  );
}

/** `holder` is the block, bare statement or `case` that the list is in. */
export type ListMapper = (statements: Node[], holder: Node) => Node[];

/** Maps each list of statements directly inside a statement. Functions have none. */
export function mapLists(node: Node, map: ListMapper): Node {
  const mapBody = (body: Node): Node => asBody(map(statementsOf(body), body), body);
  const mapBlock = (body: NodeOf<'BlockStatement'>): NodeOf<'BlockStatement'> =>
    withFields(body, { body: map(body.body, body) });

  switch (node.type) {
    case 'BlockStatement':
      return mapBlock(node);
    case 'IfStatement':
      return withFields(node, {
        consequent: mapBody(node.consequent),
        alternate:
          node.alternate &&
          asAlternate(map(statementsOf(node.alternate), node.alternate), node.alternate),
      });
    case 'SwitchStatement':
      return withFields(node, {
        cases: node.cases.map((arm) => withFields(arm, { consequent: map(arm.consequent, arm) })),
      });
    case 'TryStatement':
      return withFields(node, {
        block: mapBlock(node.block),
        handler: node.handler && withFields(node.handler, { body: mapBlock(node.handler.body) }),
        finalizer: node.finalizer && mapBlock(node.finalizer),
      });
    case 'LabeledStatement':
      // Braces between a label and its loop would break `continue label`.
      return withFields(node, {
        body: loopUnder(node) ? mapLists(node.body, map) : mapBody(node.body),
      });
    case 'WithStatement':
      return withFields(node, { body: mapBody(node.body) });
    default:
      return isLoop(node) ? withFields(node, { body: mapBody(node.body) }) : node;
  }
}

/** The loop that a statement is, under any labels. */
export function loopUnder(node: Node): Loop | undefined {
  if (node.type === 'LabeledStatement') return loopUnder(node.body);
  return isLoop(node) ? node : undefined;
}

export function mapHelperBody(node: Node, map: (statements: Node[]) => Node[]): Node {
  if (!isHelper(node)) return node;
  return withFields(node, { body: asBody(map(statementsOf(node.body)), node.body) });
}

/** Maps every list of statements, those in helpers too, innermost first. */
export function mapAllLists(
  statements: Node[],
  map: (statements: Node[], inHelper: boolean) => Node[],
  inHelper = false,
): Node[] {
  const mapped = statements.map((node) =>
    isHelper(node)
      ? mapHelperBody(node, (body) => mapAllLists(body, map, true))
      : mapLists(node, (list) => mapAllLists(list, map, inHelper)),
  );
  return map(mapped, inHelper);
}

/** Maps the body of every helper, outermost first. */
export function mapHelpers(
  statements: Node[],
  map: (body: Node[], helper: Helper) => Node[],
): Node[] {
  return statements.map((node) =>
    isHelper(node)
      ? mapHelperBody(node, (body) => mapHelpers(map(body, node.helper), map))
      : mapLists(node, (list) => mapHelpers(list, map)),
  );
}

/**
 * Whether no code from outside may be moved into the list: it would run before a `using`
 * declaration is disposed of, or one of its names would mean something else there.
 */
export function blocksCodeMotion(statements: readonly Node[]): boolean {
  return statements.some((node) => {
    if (node.type !== 'VariableDeclaration') return 'id' in node && shadows(node.id);
    return node.kind.endsWith('using') || (node.kind !== 'var' && shadows(node));
  });
}

export function shadows(pattern: Node | null | undefined): boolean {
  return boundIdentifiers(pattern ?? null).some(({ variable }) => variable?.shadows);
}

/** Whether the statements mean the same in another block or function as where they are. */
export function canChangeScope(statements: readonly Node[]): boolean {
  return !blocksCodeMotion(statements) && !statements.some(isTiedToScope);
}

/** The statements themselves where they can join the list around them, and a block otherwise. */
export function unwrapped(statements: Node[]): Node[] {
  return canChangeScope(statements) ? statements : [block(statements)];
}

function isTiedToScope(node: Node): boolean {
  switch (node.type) {
    case 'FunctionDeclaration':
      return !isHelper(node);
    case 'LabeledStatement':
      return isTiedToScope(node.body);
    case 'ExpressionStatement':
      // At the top of a function it would become a directive.
      return node.expression.type === 'Literal' && typeof node.expression.value === 'string';
    case 'VariableDeclaration':
      return (
        node.kind !== 'var' &&
        boundIdentifiers(node).some(({ variable }) => variable?.usedBeforeDeclaration)
      );
    case 'ClassDeclaration':
      return node.id?.variable?.usedBeforeDeclaration ?? false;
    default:
      return node.type.startsWith('TS');
  }
}

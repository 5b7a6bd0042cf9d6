import type { Node, NodeOf } from '../../syntax/nodes.ts';
import { boundIdentifiers } from '../../syntax/shapes.ts';
import { anchorOf, assignment, declare, make, statement } from '../tree/build.ts';
import { transform, withFields } from '../tree/edit.ts';
import { findAll, endsStatementSearch } from '../tree/search.ts';
import { mapLists } from '../tree/statements.ts';
import type { Variable } from '../tree/variable.ts';

type Declaration = NodeOf<'VariableDeclaration'>;

export interface Hoisted {
  /** The variables that are declared nowhere above. */
  variables: Variable[];
  statements: Node[];
}

/** A `var` belongs to the function it is in, so inside a helper it has to become an assignment. */
export function hoistVars(statements: Node[]): Hoisted {
  const declarations = findAll(statements, isVar, endsStatementSearch);
  if (declarations.length === 0) return { variables: [], statements };
  const variables = declarations.flatMap((node) =>
    node.declarations.flatMap(({ introduces }) => introduces ?? []),
  );
  return { variables, statements: withoutVars(statements) };
}

export function declareHoisted(variable: Variable): Node {
  variable.isRewritten = true;
  return declare('var', variable);
}

function isVar(node: Node | null | undefined): node is Declaration {
  return node?.type === 'VariableDeclaration' && node.kind === 'var';
}

function withoutVars(statements: Node[]): Node[] {
  return statements.flatMap((node) => {
    if (!isVar(node)) return [mapLists(withoutVarInHead(node), withoutVars)];
    return assignmentsOf(node).map((each, index) =>
      statement(each, index === 0 ? anchorOf(node) : undefined),
    );
  });
}

function withoutVarInHead(node: Node): Node {
  if (node.type === 'LabeledStatement')
    return withFields(node, { body: withoutVarInHead(node.body) });
  if (node.type === 'ForStatement' && isVar(node.init)) {
    const expressions = assignmentsOf(node.init);
    const init =
      expressions.length > 1 ? make('SequenceExpression', { expressions }) : expressions[0];
    return withFields(node, { init: init ?? null });
  }
  if ((node.type === 'ForInStatement' || node.type === 'ForOfStatement') && isVar(node.left)) {
    const [declarator] = node.left.declarations;
    return declarator ? withFields(node, { left: asTarget(declarator.id) }) : node;
  }
  return node;
}

function assignmentsOf({ declarations }: Declaration): Node[] {
  return declarations.flatMap(({ id, init }) => (init ? [assignment(asTarget(id), init)] : []));
}

function asTarget(pattern: Node): Node {
  const names = new Set<Node>(boundIdentifiers(pattern));
  const target = transform(pattern, (node) =>
    names.has(node) ? withFields(node, { access: 'write' }) : undefined,
  );
  return 'typeAnnotation' in target ? withFields(target, { typeAnnotation: undefined }) : target;
}

import type { Node, NodeOf } from '../../syntax/nodes.ts';
import { declaration, declare, make, mention, read } from '../tree/build.ts';
import { transform, withFields } from '../tree/edit.ts';
import { isHelper, type HelperNode } from '../tree/helper.ts';
import { contains } from '../tree/search.ts';
import { mapAllLists } from '../tree/statements.ts';
import { createVariable, type Variable } from '../tree/variable.ts';
import type { Unit } from '../unit.ts';

/** Gives each helper its final form: a declaration if it can be, and otherwise a constant. */
export function shapeHelpers(body: Node[], unit: Unit): Node[] {
  return mapAllLists(body, (statements) =>
    statements.flatMap((node) => (isHelper(node) ? shape(node, unit) : [node])),
  );
}

function shape(node: HelperNode, { types }: Unit): Node[] {
  const { params, returnType, async, generator, helper, anchor } = node;
  const { body, aliases } = generator ? withAliases(node.body) : { body: node.body, aliases: [] };
  const needsArrow =
    !generator &&
    contains([body, ...params, ...(returnType ? [returnType] : [])], isLexicallyBound, hasOwnThis);
  if (!needsArrow && !helper.asConstant) {
    const declared = withFields(node, { body });
    return [...aliases, types?.asDeclaration(declared) ?? declared];
  }

  const parts = { params, returnType, async, generator, body };
  const value = generator
    ? make('FunctionExpression', { ...parts, id: null })
    : make('ArrowFunctionExpression', parts);
  const constant = declaration('const', mention(helper.variable, 'declare'), value, anchor);
  return [...aliases, { ...constant, standsApart: node.standsApart }];
}

const ALIAS_NAMES: Partial<Record<Node['type'], string>> = {
  ThisExpression: 'self',
  JSXIdentifier: 'self',
  Identifier: 'args',
  MetaProperty: 'newTarget',
};

/** There are no generator arrows, so what a generator borrows is put in constants. */
function withAliases(original: Node): { body: Node; aliases: Node[] } {
  const variables = new Map<string, Variable>();
  const aliases: Node[] = [];
  const body = transform(original, function alias(node): Node | undefined {
    if (isField(node)) return withFields(node, { key: transform(node.key, alias) });
    if (hasOwnThis(node)) return node;
    const name =
      isLexicallyBound(node) && !node.type.startsWith('TS') ? ALIAS_NAMES[node.type] : undefined;
    if (!name) return undefined;
    const variable = variables.get(name) ?? createVariable('synthetic', [name]);
    if (!variables.has(name))
      aliases.push(declare('const', variable, name === 'self' ? make('ThisExpression', {}) : node));
    variables.set(name, variable);
    return read(variable);
  });
  return { body, aliases };
}

/** `this`, `super`, `new.target` and `arguments` belong to the function that the loop was in. */
function isLexicallyBound(node: Node): boolean {
  switch (node.type) {
    case 'ThisExpression':
    case 'Super':
    case 'TSThisType':
      return true;
    case 'MetaProperty':
      return node.meta.name === 'new';
    case 'JSXIdentifier':
      return node.name === 'this';
    case 'TSQualifiedName':
      return node.left.type === 'Identifier' && node.left.name === 'this';
    default:
      return node.variable?.name === 'arguments';
  }
}

function isField(node: Node): node is NodeOf<'PropertyDefinition' | 'AccessorProperty'> {
  return node.type === 'PropertyDefinition' || node.type === 'AccessorProperty';
}

function hasOwnThis(node: Node): boolean {
  if (node.type === 'StaticBlock') return true;
  if (isField(node)) return !node.computed;
  return (
    (node.type === 'FunctionDeclaration' || node.type === 'FunctionExpression') && !isHelper(node)
  );
}

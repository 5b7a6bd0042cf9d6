import type { Identifier, Marks, Node, NodeOf, NodeType } from '../../syntax/nodes.ts';
import type { Helper } from './helper.ts';
import type { Label } from './loop-site.ts';
import type { Variable } from './variable.ts';

/** Makes a node that has no place in the source. */
export function make<Type extends NodeType>(
  type: Type,
  fields: NoInfer<Omit<NodeOf<Type>, 'type' | 'start' | 'end'>>,
): NoInfer<NodeOf<Type>> {
  return { type, start: -1, end: -1, ...fields } as unknown as NodeOf<Type>;
}

export function name(text: string): Identifier {
  return make('Identifier', { name: text });
}

export function mention(variable: Variable, access: Marks['access'] = 'read'): Identifier {
  return make('Identifier', { name: variable.name, variable, access });
}

export function read(variable: Variable): Identifier {
  return mention(variable);
}

export function literal(value: string | number | boolean | null): Node {
  return make('Literal', { value, raw: JSON.stringify(value) });
}

export function binary(left: Node, operator: string, right: Node): Node {
  const logical = operator === '&&' || operator === '||' || operator === '??';
  return make(logical ? 'LogicalExpression' : 'BinaryExpression', { left, operator, right });
}

export function not(argument: Node): Node {
  return make('UnaryExpression', { operator: '!', argument });
}

export function conditional(test: Node, consequent: Node, alternate: Node): Node {
  return make('ConditionalExpression', { test, consequent, alternate });
}

export function member(object: Node, property: string | Node): Node {
  return typeof property === 'string'
    ? make('MemberExpression', {
        object,
        property: name(property),
        computed: false,
        optional: false,
      })
    : make('MemberExpression', { object, property, computed: true, optional: false });
}

export function call(callee: Node, args: Node[] = [], marks: Marks = {}): Node {
  return make('CallExpression', { callee, arguments: args, optional: false, ...marks });
}

export function thunk(body: Node): Node {
  const traits = { async: false, generator: false, runsAtOnce: true };
  return make('ArrowFunctionExpression', { params: [], body, ...traits });
}

export function array(elements: Node[]): Node {
  return make('ArrayExpression', { elements });
}

export function spread(argument: Node): Node {
  return make('SpreadElement', { argument });
}

export function record(entries: [string, Node][]): Node {
  return make('ObjectExpression', { properties: entries.map(property) });
}

export function recordPattern(entries: [string, Node][]): Node {
  return make('ObjectPattern', { properties: entries.map(property) });
}

/** The printer spells the key out wherever the value turns out to have another name. */
function property([key, value]: [string, Node]): Node {
  const traits = { kind: 'init', computed: false, shorthand: true, method: false } as const;
  return make('Property', { key: name(key), value, ...traits });
}

export function statement(expression: Node, anchor?: number): Node {
  return make('ExpressionStatement', { expression, anchor });
}

export function assignment(left: Node, right: Node): Node {
  return make('AssignmentExpression', { operator: '=', left, right });
}

export function assign(variable: Variable, value: Node, anchor?: number): Node {
  return statement(assignment(mention(variable, 'write'), value), anchor);
}

export function declaration(
  kind: NodeOf<'VariableDeclaration'>['kind'],
  id: Node,
  init?: Node | null,
  anchor?: number,
): NodeOf<'VariableDeclaration'> {
  const declarations = [make('VariableDeclarator', { id, init })];
  return make('VariableDeclaration', { kind, declarations, anchor });
}

export function declare(kind: 'const' | 'let' | 'var', variable: Variable, init?: Node): Node {
  return declaration(kind, mention(variable, 'declare'), init);
}

export function block(body: Node[], anchor?: number): NodeOf<'BlockStatement'> {
  return make('BlockStatement', { body, anchor });
}

export function returns(argument?: Node, anchor?: number): Node {
  return make('ReturnStatement', { argument, anchor });
}

export function when(test: Node, consequent: Node, alternate?: Node, anchor?: number): Node {
  return make('IfStatement', { test, consequent, alternate, anchor });
}

export function labelled(exit: Label, body: Node[]): Node {
  return make('LabeledStatement', { label: name(exit.name), body: block(body), exit });
}

export function breakTo(target: Label, anchor?: number): Node {
  return make('BreakStatement', { label: name(target.name), target, anchor });
}

export function helperDeclaration(helper: Helper, parameters: Variable[], body: Node[]): Node {
  return make('FunctionDeclaration', {
    id: mention(helper.variable, 'declare'),
    params: parameters.map((parameter) => mention(parameter, 'declare')),
    body: block(body),
    ...helper.flavour,
    helper,
  });
}

/** Where a statement stands, or stood, in the source. */
export function anchorOf(node: Node): number | undefined {
  return node.anchor ?? (node.start < 0 ? undefined : node.start);
}

import { scopesOf } from '../../analysis/analyse-scopes.ts';
import type { Node, NodeOf, Root } from '../../syntax/nodes.ts';
import { pathsOf } from '../../analysis/path-index.ts';
import { isFunction, staticName } from '../../syntax/shapes.ts';
import { assignmentIn, outcomesOf } from '../../analysis/value-flow.ts';
import { programOf } from '../../analysis/program.ts';
import { UNKNOWN, type Shape } from './shape.ts';

const MEMBERS: [RegExp, Shape['kind']][] = [
  [/^(char\w*At|codePointAt|split|substr(ing)?|to(Low|Upp)erCase|trim\w*|replace\w*)$/, 'string'],
  [/^(match\w*|(starts|ends)With|pad(Start|End)|repeat|normalize)$/, 'string'],
  [/^(localeCompare|toLocale(Low|Upp)erCase)$/, 'string'],
  [/^(push|pop|(un)?shift|splice|sort|reverse|join|fill|flat|entries)$/, 'array'],
  [/^(map|filter|reduce\w*|forEach|flatMap|some|every|find(Last)?(Index)?)$/, 'array'],
  [/^(length|slice|(lastI|i)ndexOf|includes|concat|at)$/, 'sequence'],
  [/^(get|set)$/, 'map'],
  [/^(has|add)$/, 'set'],
  [/^(toFixed|toPrecision|toExponential|toLocaleString)$/, 'number'],
  [/^(toString|toLocale(Date|Time)String|valueOf|hasOwnProperty|constructor)$/, 'unknown'],
];
const LINKS = /^(next|tail|rest|left|right|parent|prev|previous)$/;
const ARITHMETIC = /^([-*/%&|^]|\*\*|<<|>>>?)=?$/;
const PRIMITIVES = ['function', 'string', 'bigint', 'number', 'boolean'] as const;
const MAX_DEPTH = 3;

export interface Uses {
  /** The expressions and patterns that may hold the value. */
  places: Set<Node>;
  kinds: Set<string>;
  elements: Node[];
  fields: Map<string, Node[]>;
}

/** Guesses a shape from what a program does with the value of some patterns or expressions. */
export function shapeFromUses(starts: readonly Node[], program: Root, depth = 0): Shape {
  if (depth > MAX_DEPTH) return UNKNOWN;
  const { kinds, elements, fields } = usesOf(starts, program);
  const inner = (nodes: Node[]): Shape => shapeFromUses(nodes, program, depth + 1);
  if (kinds.has('string') && !kinds.has('array')) return { kind: 'string' };
  for (const kind of ['array', 'map', 'set', 'record'] as const) {
    if (kinds.has(kind)) return { kind, of: inner(elements) };
  }
  if (kinds.has('sequence') || elements.length > 0)
    return { kind: 'sequence', of: inner(elements) };
  if (fields.size > 0 && !kinds.has('function')) {
    const shapeOf = (name: string, uses: Node[]): Shape => {
      const shape = inner(uses);
      const links = LINKS.test(name) && ['unknown', 'object'].includes(shape.kind);
      return links ? { kind: 'link' } : shape;
    };
    return { kind: 'object', fields: [...fields].map(([name, at]) => [name, shapeOf(name, at)]) };
  }
  return { kind: PRIMITIVES.find((kind) => kinds.has(kind)) ?? 'unknown' };
}

/** Follows a value through assignments and calls. */
export function usesOf(starts: readonly Node[], program: Root): Uses {
  const places = new Set(starts);
  const uses: Uses = { places, kinds: new Set(), elements: [], fields: new Map() };
  for (const place of places) {
    for (const next of examine(place, program, uses)) places.add(next);
  }
  return uses;
}

/** Notes what one place says about a value, and returns the places it goes on to. */
function examine(node: Node, program: Root, uses: Uses): Node[] {
  const { kinds, elements } = uses;
  const paths = pathsOf(program);
  if (node.type === 'AssignmentPattern') {
    kinds.add(kindOfLiteral(node.right));
    return [node.left];
  }
  if (node.type === 'VariableDeclaration') return node.declarations.map(({ id }) => id);
  if (node.type === 'ArrayPattern') {
    kinds.add('array');
    elements.push(...node.elements.filter((item) => item !== null));
  } else if (node.type === 'ObjectPattern') {
    for (const item of node.properties) {
      if (item.type === 'Property') noteMember(item, item.value, uses);
    }
  }

  const parent = paths.get(node)?.parent?.node;
  if (!parent) return [];
  const next = aliasesOf(node, parent, program);
  const assignment = assignmentIn(parent);
  if (assignment?.value === node) next.push(assignment.target);
  if (outcomesOf(parent).includes(node)) next.push(parent);
  const outer = paths.get(parent)?.parent?.node;

  switch (parent.type) {
    case 'MemberExpression': {
      if (parent.object !== node) break;
      const name = noteMember(parent, parent, uses);
      if (outer?.type !== 'CallExpression' || outer.callee !== parent) break;
      if (/^(slice|concat|sort|reverse|filter)$/.test(name ?? '')) next.push(outer);
      if (/^(pop|shift|at|get)$/.test(name ?? '')) elements.push(outer);
      const [callback] = outer.arguments;
      const position = name?.startsWith('reduce') ? 1 : 0;
      const item = callback && isFunction(callback) ? callback.params[position] : undefined;
      if (item) elements.push(item);
      break;
    }
    case 'ForOfStatement':
      if (parent.right === node) elements.push(parent.left);
      break;
    case 'ForInStatement':
      if (parent.right === node) kinds.add('record');
      break;
    case 'SpreadElement':
      kinds.add(outer?.type === 'ObjectExpression' ? 'record' : 'sequence');
      if (outer?.type === 'ArrayExpression') next.push(outer);
      break;
    case 'UpdateExpression':
      kinds.add('number');
      break;
    case 'UnaryExpression':
      if (parent.operator === 'typeof' && outer?.type === 'BinaryExpression') {
        if (outer.right.type === 'Literal') kinds.add(String(outer.right.value));
      }
      break;
    case 'BinaryExpression':
    case 'AssignmentExpression':
      if (ARITHMETIC.test(parent.operator)) kinds.add('number');
      // Anything can be added to a string.
      if (!/^\+?=?$/.test(parent.operator)) {
        kinds.add(kindOfLiteral(parent.left === node ? parent.right : parent.left));
      }
      break;
    case 'CallExpression':
    case 'NewExpression':
      if (parent.callee === node) kinds.add('function');
      else next.push(...receiversOf(node, parent, program, kinds));
  }
  return next;
}

function aliasesOf(node: Node, parent: Node, program: Root): Node[] {
  if (node.type === 'Identifier') {
    const binding = scopesOf(program).bindingOf(node);
    return binding?.references.map(({ identifier }) => identifier) ?? [];
  }
  const name = ownFieldName(node);
  if (name === undefined || assignmentIn(parent)?.target !== node) return [];
  return [...pathsOf(program).keys()].filter((other) => ownFieldName(other) === name);
}

function ownFieldName(node: Node): string | undefined {
  const isOwn = node.type === 'MemberExpression' && node.object.type === 'ThisExpression';
  return isOwn ? staticName(node.property, node.computed) : undefined;
}

function noteMember(
  member: NodeOf<'MemberExpression' | 'Property'>,
  use: Node,
  { kinds, elements, fields }: Uses,
): string | undefined {
  const key = member.type === 'Property' ? member.key : member.property;
  const name = staticName(key, member.computed);
  const kind = MEMBERS.find(([pattern]) => pattern.test(name ?? ''))?.[1];
  const isSymbol = key.type === 'MemberExpression' && staticName(key.object, false) === 'Symbol';
  if (isSymbol) kinds.add('sequence');
  else if (name === undefined || /^\d+$/.test(name)) elements.push(use);
  else if (kind) kinds.add(kind);
  else fields.set(name, [...(fields.get(name) ?? []), use]);
  return name;
}

function receiversOf(
  argument: Node,
  { callee, arguments: given }: NodeOf<'CallExpression' | 'NewExpression'>,
  program: Root,
  kinds: Set<string>,
): Node[] {
  const owner = callee.type === 'MemberExpression' ? callee.object : callee;
  const name = owner.type === 'Identifier' ? owner.name : '';
  if (name === 'Math' || name === 'Number') kinds.add('number');
  if (name === 'Array') kinds.add(owner === callee ? 'number' : 'array');
  if (name === 'Object') kinds.add('record');
  const position = given.indexOf(argument);
  return programOf(program)
    .values.of(callee)
    .flatMap((value) => (isFunction(value) ? value.params.slice(position, position + 1) : []));
}

function kindOfLiteral(node: Node): string {
  if (node.type === 'ArrayExpression') return 'array';
  if (isFunction(node)) return 'function';
  return node.type === 'Literal' ? typeof node.value : 'unknown';
}

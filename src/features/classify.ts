import { NODE_TYPES, PART } from '../syntax/node-types.ts';
import type { Node, NodeOf, NodeType } from '../syntax/nodes.ts';
import { isName, type Path } from '../syntax/paths.ts';
import { withoutTypes } from '../syntax/shapes.ts';
import { fieldOf } from '../syntax/walk.ts';
import { BABEL_DIALECT } from './babel-dialect.ts';
import { modifiersOf } from './modifiers.ts';

type Constructs = readonly string[];
type Classifier<Type extends NodeType = NodeType> = (node: NodeOf<Type>, path: Path) => Constructs;

const NONE: Constructs = [];

/**
 * The constructs that one node uses, apart from its children. An unknown type, operator or kind
 * gives a name that no feature can list, which is what makes a whitelist fail closed.
 */
export function constructsAt(path: Path): Constructs {
  const { node } = path;
  const { type } = node;
  // Nearly half of all nodes are names.
  if (type === 'Identifier') return constructsOfName(node, path);
  const classify = CLASSIFIERS.get(type);
  return classify ? classify(node, path) : [type];
}

/** Nodes whose construct depends on more than their type. */
const BY_SHAPE: { [Type in NodeType]?: Classifier<Type> } = {
  Literal: (node, path) => (isValue(path) ? variant('Literal', literalKind(node)) : NONE),
  TemplateLiteral: (node, { parent, key }) =>
    key === 'quasi' || parent?.node.type === 'TSLiteralType' ? NONE : [node.type],
  VariableDeclaration: ({ type, kind }) =>
    kind === 'await using' ? [...variant(type, kind), 'async'] : variant(type, kind),

  BinaryExpression: ({ type, operator }) => variant(type, operator),
  LogicalExpression: ({ type, operator }) => variant(type, operator),
  // To a student `-1` is a number, not a calculation.
  UnaryExpression: ({ type, operator, argument }) =>
    operator === '-' && isNumber(argument) ? NONE : variant(type, operator),
  AssignmentExpression: ({ type, left, operator }) =>
    operator === '=' ? writesTo(left, type) : [...writesTo(left, type), ...operationIn(operator)],
  UpdateExpression: ({ type, operator, argument }) =>
    ['++', '--'].includes(operator) ? writesTo(argument, type) : variant(type, operator),
  ForInStatement: ({ type, left }) => [type, ...writesTo(left, 'AssignmentExpression')],
  ForOfStatement: ({ type, left }) => [type, ...writesTo(left, 'AssignmentExpression')],

  // Babel's own dialect writes `import()` as a call.
  CallExpression: ({ type, callee }) => ((callee.type as string) === 'Import' ? NONE : [type]),
  MemberExpression: ({ type, computed }) => variant(type, computed ? 'brackets' : 'dot'),
  MetaProperty: ({ type, meta, property }) => variant(type, `${meta.name}.${property.name}`),
  Property: ({ type, kind, method }) =>
    kind !== 'init' ? variant(type, kind) : method ? variant(type, 'method') : NONE,
  MethodDefinition: ({ type, kind }) =>
    kind === 'method' || kind === 'constructor' ? NONE : variant(type, kind),
  FunctionExpression: ({ type }, path) => (isMethodBody(path) ? NONE : [type]),
  AssignmentPattern: ({ type }, { key }) => (key === 'value' || key === 'elements' ? NONE : [type]),

  ImportDeclaration: withPhase,
  ImportExpression: withPhase,

  ArrayPattern: unlessInSignature,
  ObjectPattern: unlessInSignature,
  RestElement: unlessInSignature,
  TSTypeAnnotation: unlessInSignature,
  TSTypeOperator: ({ type, operator }) =>
    operator === 'readonly' ? NONE : variant(type, operator),
};

const CLASSIFIERS = new Map<string, Classifier>(
  Object.entries(NODE_TYPES).map(([type, meaning]) => {
    const fixed = meaning === PART ? NONE : [type];
    const byShape = BY_SHAPE[type as NodeType] as Classifier | undefined;
    return [type, withModifiers(type, byShape ?? ((): Constructs => fixed))];
  }),
);

for (const [type, asEstree] of Object.entries(BABEL_DIALECT)) {
  CLASSIFIERS.set(type, (node, path) => {
    const counterparts = asEstree(node) as Node[];
    return counterparts.flatMap((counterpart) => constructsAt({ ...path, node: counterpart }));
  });
}

function withModifiers(type: string, classify: Classifier): Classifier {
  const modifiers = modifiersOf(type);
  if (!modifiers) return classify;
  return (node, path) => {
    const present = modifiers(node);
    return present.length > 0 ? [...classify(node, path), ...present] : classify(node, path);
  };
}

const variants = new Map<string, Map<string, Constructs>>();

/** Joining and hashing the name afresh for each node would cost more than the rest of a check. */
function variant(type: NodeType, name: string): Constructs {
  let known = variants.get(type);
  if (!known) variants.set(type, (known = new Map<string, Constructs>()));
  let constructs = known.get(name);
  if (!constructs) known.set(name, (constructs = [`${type}:${name}`]));
  return constructs;
}

function constructsOfName(node: NodeOf<'Identifier'>, path: Path): Constructs {
  if (node.name === 'arguments' && !isName(path)) return ['Identifier:arguments'];
  return node.optional && !isInSignature(path) ? ['optional'] : NONE;
}

function literalKind({ regex, bigint, value }: NodeOf<'Literal'>): string {
  if (regex) return 'regex';
  if (bigint !== undefined) return 'bigint';
  return value === null ? 'null' : typeof value;
}

function isNumber(node: Node): boolean {
  const value = fieldOf(node, 'value');
  return typeof value === 'number' || fieldOf(node, 'bigint') !== undefined;
}

/** Module names, quoted keys, 'use strict' and literal types only look like values. */
function isValue(path: Path): boolean {
  const { parent } = path;
  switch (parent?.node.type) {
    case 'ExpressionStatement':
      return parent.node.directive !== 'use strict';
    case 'UnaryExpression':
      return parent.parent?.node.type !== 'TSLiteralType';
    case 'ExportAllDeclaration':
    case 'ExportNamedDeclaration':
    case 'ExportSpecifier':
    case 'ImportAttribute':
    case 'ImportDeclaration':
    case 'JSXAttribute':
    case 'TSExternalModuleReference':
    case 'TSImportType':
    case 'TSLiteralType':
      return false;
    default:
      return !isName(path);
  }
}

function isMethodBody({ parent, key }: Path): boolean {
  const owner = key === 'value' ? parent?.node : undefined;
  if (owner?.type === 'Property') return owner.method || owner.kind !== 'init';
  return owner?.type === 'MethodDefinition';
}

/** Tells a new value for a variable from a change to an object, also in `[a, xs[i]] = …`. */
function writesTo(target: Node, type: NodeType): Constructs {
  const kinds = targetKinds(target);
  if (kinds.length === 1 && kinds[0]) return variant(type, kinds[0]);
  return [...new Set(kinds)].flatMap((kind) => variant(type, kind));
}

function targetKinds(target: Node | null): string[] {
  const node = target && withoutTypes(target);
  switch (node?.type) {
    case undefined:
    case 'VariableDeclaration':
      return [];
    case 'MemberExpression':
      return [withoutTypes(node.object).type === 'ThisExpression' ? 'this' : 'property'];
    case 'ArrayPattern':
      return node.elements.flatMap(targetKinds);
    case 'ObjectPattern':
      return node.properties.flatMap((item) =>
        targetKinds((fieldOf(item, 'value') as Node | undefined) ?? item),
      );
    case 'AssignmentPattern':
      return targetKinds(node.left);
    case 'RestElement':
      return targetKinds(node.argument);
    default:
      return ['variable'];
  }
}

/** `a |= b` must not be a way round a course that leaves out `|`. */
function operationIn(assignment: string): Constructs {
  const operator = assignment.slice(0, -1);
  const logical = operator === '&&' || operator === '||' || operator === '??';
  return variant(logical ? 'LogicalExpression' : 'BinaryExpression', operator);
}

/** The proposed `import defer` and `import source` reuse the node of a plain import. */
function withPhase(node: Node): Constructs {
  const phase = fieldOf(node, 'phase');
  return typeof phase === 'string' ? variant(node.type, phase) : [node.type];
}

function unlessInSignature({ type }: Node, path: Path): Constructs {
  return isInSignature(path) ? NONE : [type];
}

const IN_PARAMETER = /^(?:Identifier|RestElement|Property|(?:Array|Object)Pattern)$/;
const SIGNATURE = /^TS(?:\w+Signature\w*|FunctionType|ConstructorType|TypePredicate)$/;

/** In `type F = (...xs: T) => U` the parameter and its annotation belong to the type. */
function isInSignature(path: Path): boolean {
  let owner = path.parent;
  while (owner && IN_PARAMETER.test(owner.node.type)) owner = owner.parent;
  return owner !== undefined && SIGNATURE.test(owner.node.type);
}

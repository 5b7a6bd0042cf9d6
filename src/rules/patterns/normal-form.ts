import type { Node, NodeOf, NodeType } from '../../syntax/nodes.ts';
import { isParenthesised } from '../../syntax/parentheses.ts';
import { isName, type Path } from '../../syntax/paths.ts';
import { isClass, isFunction, isLoop } from '../../syntax/shapes.ts';
import { fieldOf, isNode } from '../../syntax/walk.ts';

/** Which differences of spelling count. */
export interface Strictness {
  strict: boolean;
  /** Whether an arrow differs from a `function`, and an implicit `return` from a written one. */
  functionForms: boolean;
}

/** A node without what does not count. Patterns and code are both read through this. */
export interface Form {
  kind: string;
  /** Operators, values, names and flags. */
  traits: Map<string, string>;
  parts: Map<string, Node | readonly Node[]>;
}

const BOOKKEEPING = new Set([
  ...['type', 'start', 'end', 'loc', 'range', 'extra', 'raw', 'directive'],
  ...['closingElement', 'closingFragment', 'selfClosing', 'bigint', 'regex', 'tail'],
]);

const HOLDS_OTHER_NAMES = new Set<NodeType>([
  'MetaProperty',
  'TSEnumMember',
  'TSExpressionWithTypeArguments',
  'TSQualifiedName',
  'TSTypeReference',
]);

/** Stands for what is left out in `[1, , 2]`. */
export const HOLE: Node = { type: 'EmptyStatement', start: 0, end: 0 };

export function kindOf(node: Node): string {
  if (isFunction(node)) return 'Function';
  return isClass(node) ? 'Class' : node.type;
}

/** Fields are found by looking at the node, so that syntax we do not know counts in full. */
export function formOf(node: Node, strictness: Strictness): Form {
  const { strict } = strictness;
  const traits = new Map<string, string>();
  const parts: Form['parts'] = new Map();
  for (const key of Object.keys(node)) {
    const value = fieldOf(node, key);
    if (BOOKKEEPING.has(key) || !value) continue;
    if (Array.isArray(value)) {
      const items = (value as (Node | null)[]).map((item) => item ?? HOLE).filter(isNotBlank);
      if (items.length > 0 || isBlockAt(node, key)) parts.set(key, items);
    } else if (isNode(value)) {
      parts.set(key, value);
    } else if (typeof value === 'string' || typeof value === 'boolean') {
      traits.set(key, String(value));
    }
  }

  const key = parts.get('key');
  if (!strict && isNode(key) && !traits.has('computed')) parts.set('key', unquoted(key));
  const value = valueOf(node, strict);
  if (value !== undefined) traits.set('value', value);
  settleSpellings(traits, node, strictness);
  return { kind: kindOf(node), traits, parts };
}

/** Drops the traits that are only spelling, or adds those that the tree leaves out. */
function settleSpellings(traits: Form['traits'], node: Node, strictness: Strictness): void {
  for (const key of ['importKind', 'exportKind']) {
    if (traits.get(key) === 'value') traits.delete(key);
  }
  if (strictness.functionForms) {
    if (node.type === 'ArrowFunctionExpression') traits.set('arrow', 'true');
  } else {
    for (const key of ['expression', 'method', 'isImplicit']) traits.delete(key);
  }
  if (strictness.strict) {
    if (isParenthesised(node)) traits.set('parenthesized', 'true');
  } else {
    traits.delete('shorthand');
    if (/^(var|let|const)$/.test(traits.get('kind') ?? '')) traits.delete('kind');
  }
}

/** `{ 'a': 1 }` is `{ a: 1 }`. A name that would read as a placeholder keeps its quotes. */
function unquoted(key: Node): Node {
  if (key.type !== 'Literal' || typeof key.value !== 'string') return key;
  const { start, end, value: name } = key;
  return /^[a-z]\w*$/i.test(name) ? { type: 'Identifier', name, start, end } : key;
}

/** `Array<T>` as `T[]`, and any other node as it is. */
export function asArrayType(node: Node): Node {
  if (node.type !== 'TSTypeReference' || fieldOf(node.typeName, 'name') !== 'Array') return node;
  const [elementType] = node.typeParameters
    ? (fieldOf(node.typeParameters, 'params') as Node[])
    : [];
  const { start, end } = node;
  return elementType ? { type: 'TSArrayType', elementType, start, end } : node;
}

function valueOf(node: Node, strict: boolean): string | undefined {
  if (node.type === 'TemplateElement') return JSON.stringify(node.value.cooked ?? node.value.raw);
  if (node.type === 'JSXText') return textOf(node);
  if (node.type !== 'Literal') return undefined;
  if (strict) return node.raw;
  if (node.regex) return `/${node.regex.pattern}/${node.regex.flags.split('').sort().join('')}`;
  if (node.bigint !== undefined) return `${node.bigint}n`;
  return typeof node.value === 'string' ? JSON.stringify(node.value) : String(node.value);
}

function textOf(node: Node): string {
  return String(fieldOf(node, 'value')).trim().replace(/\s+/g, ' ');
}

function isNotBlank(node: Node): boolean {
  return node.type !== 'JSXText' || textOf(node) !== '';
}

/** What a node holds, if the node itself says nothing: `f();` is `f()`. */
export function unwrapped(node: Node): Node {
  switch (node.type) {
    case 'ExpressionStatement':
    case 'ChainExpression':
      return unwrapped(node.expression);
    case 'TSTypeAnnotation':
    case 'TSParenthesizedType':
      return unwrapped(node.typeAnnotation);
    default:
      return node;
  }
}

/** Whether an identifier is a variable or a label, and not a property, an export or a type. */
export function namesVariable(path: Path): boolean {
  const { key, parent } = path;
  if (parent && HOLDS_OTHER_NAMES.has(parent.node.type)) return key === 'initializer';
  return key === 'id' || key === 'label' || !isName(path);
}

/** `const f = () => …` as a function and its name. */
export function declaredFunctionIn(node: Node): { id: Node; init: Node } | undefined {
  if (node.type !== 'VariableDeclaration' || node.declarations.length > 1) return undefined;
  const { id, init } = node.declarations[0] ?? {};
  return id?.type === 'Identifier' && init && isFunction(init) ? { id, init } : undefined;
}

/** Whether a field holds statements, with braces or without. */
export function isBlockAt(node: Node, key: string): boolean {
  switch (node.type) {
    case 'IfStatement':
    case 'SwitchCase':
      return key === 'consequent' || key === 'alternate';
    case 'TryStatement':
      return key === 'block' || key === 'finalizer';
    case 'BlockStatement':
    case 'CatchClause':
    case 'StaticBlock':
    case 'TSModuleBlock':
    case 'WithStatement':
      return key === 'body';
    default:
      return key === 'body' && (isFunction(node) || isLoop(node));
  }
}

/** The nodes in a field that holds a list or a block. */
export function itemsAt(node: Node, key: string, { parts }: Form): readonly Node[] {
  const part = parts.get(key) ?? [];
  if (!isBlockAt(node, key)) return isNode(part) ? [part] : part;
  if (isFunction(node)) return statementsIn(node);
  const nodes = isNode(part) ? [part] : part;
  return nodes.length === 1 && nodes[0] ? unbraced(nodes[0]) : nodes.filter(isNotEmpty);
}

/** The statements of a function, a block or a body without braces. */
export function statementsIn(node: Node): Node[] {
  if (!isFunction(node)) return unbraced(node);
  if (!node.body) return [];
  return node.body.type === 'BlockStatement' ? unbraced(node.body) : [implicitReturn(node.body)];
}

function unbraced(node: Node): Node[] {
  return (node.type === 'BlockStatement' ? node.body : [node]).filter(isNotEmpty);
}

function isNotEmpty(node: Node): boolean {
  return node.type !== 'EmptyStatement';
}

function implicitReturn(argument: Node): NodeOf<'ReturnStatement'> & { isImplicit: true } {
  const { start, end } = argument;
  return { type: 'ReturnStatement', argument, start, end, isImplicit: true };
}

export function isImplicitReturn(node: Node): boolean {
  return 'isImplicit' in node;
}

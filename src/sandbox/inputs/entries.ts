import { scopesOf } from '../../analysis/analyse-scopes.ts';
import type { FunctionNode, Node, NodeOf, Root } from '../../syntax/nodes.ts';
import type { SourceFile } from '../../syntax/parse.ts';
import { pathsOf } from '../../analysis/path-index.ts';
import { pathsIn } from '../../syntax/paths.ts';
import { isClass, isFunction, staticName } from '../../syntax/shapes.ts';
import { programOf } from '../../analysis/program.ts';
import { UNKNOWN, type Shape } from './shape.ts';

export interface Callable {
  callee: string;
  /** False for a getter or an object, which are only read. */
  invoked: boolean;
  node?: FunctionNode | undefined;
  /** For a method added to a built-in type: its `this`. */
  receiver?: Shape | undefined;
}

/** A way into a program from its top level, and what can then be called on the result. */
export interface Entry extends Callable {
  methods: Callable[];
  exported: boolean;
}

const BUILT_IN_RECEIVERS = new Map<string, Shape>([
  ['Array', { kind: 'array', of: UNKNOWN }],
  ['String', { kind: 'string' }],
  ['Number', { kind: 'number' }],
]);

export function entriesOf(file: SourceFile): Entry[] {
  const { program } = file;
  const values = programOf(program).values;
  const seen = new Set<Node>();
  const named = [...scopesOf(program).root.bindings.values()].map((binding) => ({
    name: binding.name,
    found: values.ofBinding(binding),
    exported: binding.exported,
  }));
  const assigned = program.body
    .flatMap((statement) => topLevelAssignment(statement, file))
    .map(({ name, value }) => ({ name, found: values.of(value), exported: true }));

  return [...named, ...assigned].flatMap(({ name, found, exported }) => {
    const value = found.find(
      (node) => isFunction(node) || isClass(node) || node.type === 'ObjectExpression',
    );
    if (!value || seen.has(value)) return [];
    seen.add(value);
    return entriesFor(name, value, program).map((entry) => ({ ...entry, exported }));
  });
}

function topLevelAssignment(node: Node, { text }: SourceFile): { name: string; value: Node }[] {
  if (node.type === 'ExportDefaultDeclaration') {
    return [{ name: 'exports.default', value: node.declaration }];
  }
  if (node.type !== 'ExpressionStatement') return [];
  const { expression } = node;
  if (expression.type !== 'AssignmentExpression') return [];
  const name = text.slice(expression.left.start, expression.left.end);
  return /^[\w$.]+$/.test(name) ? [{ name, value: expression.right }] : [];
}

function entriesFor(name: string, value: Node, program: Root): Omit<Entry, 'exported'>[] {
  if (isClass(value)) return classEntries(name, value, program);
  if (!isFunction(value)) {
    const methods = methodsWithin(value);
    return methods.length > 0 ? [{ callee: name, invoked: false, methods }] : [];
  }
  const [owner = '', prototype] = name.split('.');
  if (prototype === 'prototype') {
    const receiver = BUILT_IN_RECEIVERS.get(owner);
    if (!receiver) return [];
    return [{ callee: `${name}.call`, invoked: true, node: value, receiver, methods: [] }];
  }

  const returned = programOf(program).values.resultsOf(value).flatMap(programOf(program).values.of);
  const own = [...methodsWithin(value, 'this'), ...prototypeMethods(value, program)];
  const constructs = own.length > 0 && value.type !== 'ArrowFunctionExpression';
  const methods = constructs
    ? own
    : returned.flatMap((result): Callable[] => {
        if (isFunction(result)) return [{ callee: 'it', invoked: true, node: result }];
        if (result.type === 'ClassBody') return classMethods(result, false);
        return result.type === 'ObjectExpression' ? objectMethods(result, program) : [];
      });
  return [{ callee: constructs ? `new ${name}` : name, invoked: true, node: value, methods }];
}

function classEntries(
  name: string,
  node: NodeOf<'ClassDeclaration' | 'ClassExpression'>,
  program: Root,
): Omit<Entry, 'exported'>[] {
  const values = programOf(program).values;
  const lineage = new Set([node]);
  for (const { superClass } of lineage) {
    for (const parent of superClass ? values.of(superClass) : []) {
      if (isClass(parent)) lineage.add(parent);
    }
  }
  const methods = [
    ...[...lineage].flatMap(({ body }) => classMethods(body, false)),
    ...prototypeMethods(node, program),
  ];
  const statics = classMethods(node.body, true);
  const constructor = values.constructorOf(node).find(isFunction);
  return [
    { callee: `new ${name}`, invoked: true, node: constructor, methods },
    ...(statics.length > 0 ? [{ callee: name, invoked: false, methods: statics }] : []),
  ];
}

function classMethods(body: NodeOf<'ClassBody'>, isStatic: boolean): Callable[] {
  return body.body.flatMap((member) => {
    if (member.type !== 'MethodDefinition' && member.type !== 'PropertyDefinition') return [];
    const kind = 'kind' in member ? member.kind : 'method';
    if (member.static !== isStatic || kind === 'constructor') return [];
    return method(member.key, member.computed, member.value, kind);
  });
}

function objectMethods(node: NodeOf<'ObjectExpression'>, program: Root): Callable[] {
  return node.properties.flatMap((item) => {
    if (item.type !== 'Property') return [];
    const value = programOf(program).values.of(item.value).find(isFunction);
    return method(item.key, item.computed, value, item.kind);
  });
}

/** The functions written in an object literal, or assigned to `this.name` in a constructor. */
function methodsWithin(root: Node, owner?: 'this'): Callable[] {
  const methods: Callable[] = [];
  for (const { node, parent } of pathsIn(root)) {
    if (!owner && node.type === 'Property' && parent?.node === root) {
      methods.push(...method(node.key, node.computed, node.value, node.kind));
    } else if (
      owner &&
      node.type === 'AssignmentExpression' &&
      node.left.type === 'MemberExpression'
    ) {
      const { object, property, computed } = node.left;
      if (object.type === 'ThisExpression') methods.push(...method(property, computed, node.right));
    }
  }
  return methods;
}

function prototypeMethods(owner: Node, program: Root): Callable[] {
  return [...pathsOf(program).keys()].flatMap((node) => {
    if (node.type !== 'AssignmentExpression' || node.left.type !== 'MemberExpression') return [];
    const { object, property, computed } = node.left;
    const isPrototype =
      object.type === 'MemberExpression' &&
      staticName(object.property, object.computed) === 'prototype' &&
      programOf(program).values.of(object.object).includes(owner);
    return isPrototype ? method(property, computed, node.right) : [];
  });
}

function method(
  key: Node,
  computed: boolean,
  node: Node | null | undefined,
  kind = 'method',
): Callable[] {
  if (!node || !isFunction(node) || key.type === 'PrivateIdentifier') return [];
  const isSymbol = key.type === 'MemberExpression' && staticName(key.object, false) === 'Symbol';
  const name = isSymbol ? staticName(key.property, key.computed) : staticName(key, computed);
  if (name === undefined) return [];
  const plain = /^[a-z_$][\w$]*$/i.test(name) ? `it.${name}` : `it[${JSON.stringify(name)}]`;
  const member = isSymbol ? `it[Symbol.${name}]` : plain;
  const callee = kind === 'set' ? `((value) => { ${member} = value; })` : member;
  return [{ callee, invoked: kind !== 'get', node }];
}

import type { Node, NodeOf } from '../syntax/nodes.ts';
import type { Path } from '../syntax/paths.ts';
import { isClass, isFunction, withoutTypes } from '../syntax/shapes.ts';
import { scopesOf } from './analyse-scopes.ts';
import { BUILT_IN_GETTERS } from './built-in-methods.ts';
import type { Defined } from './definitions.ts';
import { certaintyOf, type Certainty } from './namesakes.ts';
import type { Values } from './stand-ins.ts';
import { isInTailPosition } from './tail-position.ts';
import { globalPathOf, keyOf } from './value-flow.ts';
import { contentsOf, type ValueResolver } from './values.ts';
import { append } from '../syntax/groups.ts';

export interface Link {
  /** A `callback` is given to a call; what is `handed-on` is returned or stored, to run later. */
  kind: 'call' | 'tail-call' | 'callback' | 'handed-on';
  site: Node;
  /** Links to the same name share one list, so a search can visit it once. */
  targets: Values;
  /** Present where a method calls its own name on an unknown object. */
  certainty?: Certainty | undefined;
}

/** The links out of each function, each class (its construction), each literal and each file. */
export type CallGraph = ReadonlyMap<Node, readonly Link[]>;

/** The starting points, and all that running them may run. */
export function reachedFrom(
  graph: CallGraph,
  starts: Iterable<Node>,
  follows: (link: Link) => boolean,
): Set<Node> {
  const reached = new Set(starts);
  const visited = new Set<Values>();
  for (const node of reached) {
    for (const { targets } of graph.get(node)?.filter(follows) ?? []) {
      if (visited.has(targets)) continue;
      visited.add(targets);
      for (const target of targets) reached.add(target);
    }
  }
  return reached;
}

/** A call with one of these names keeps its function for an event, or stops keeping it. */
const LISTENS = /^((add|remove)(Event)?Listener|on|once|off)$/;

export function buildCallGraph(program: Defined, values: ValueResolver): CallGraph {
  const graph = new Map<Node, Link[]>();
  const owners = new Map<Node, Node>();
  const linksAt = linkFinder(program, values);

  function add(owner: Node, links: Link[]): void {
    for (const link of links) {
      if (link.targets.length > 0) append(graph, owner, link);
    }
  }

  const exportsOf = (node: Node): Node[] =>
    [...(program.definitions.exports.get(node)?.values() ?? [])].flat();

  for (const path of program.paths) {
    const { node, parent } = path;
    const owner = (parent && owners.get(parent.node)) ?? node;
    owners.set(node, isFunction(node) || isClass(node) ? node : owner);
    add(owner, linksAt(path));
    if (isClass(node))
      add(node, [{ kind: 'call', site: node, targets: values.constructorOf(node) }]);
    add(
      node,
      [...contentsOf(node), ...exportsOf(node)].map((site) => ({
        kind: 'handed-on',
        site,
        targets: values.of(site),
      })),
    );
  }
  return graph;
}

function linkFinder(program: Defined, values: ValueResolver): (path: Path) => Link[] {
  const accessors = accessorsIn(program);
  const link = (kind: Link['kind'], site: Node, target = site): Link => ({
    kind,
    site,
    targets: values.of(target),
  });

  function callLinks(path: Path, node: NodeOf<'CallExpression' | 'NewExpression'>): Link[] {
    const kind = node.type === 'CallExpression' && isInTailPosition(path) ? 'tail-call' : 'call';
    const callee = withoutTypes(node.callee);
    if (callee.type === 'Super') return [{ kind, site: node, targets: parentClassAt(path) }];

    let target: Node = callee;
    let given = node.arguments;
    const extra: Link[] = [];
    if (callee.type === 'MemberExpression' && values.of(callee).every((v) => !isFunction(v))) {
      const name = keyOf(callee, program);
      const global = globalPathOf(callee.object, program);
      if (global === 'console' || name === 'bind') return [];
      if (global === 'Reflect' && name === 'apply') [target = callee, ...given] = given;
      else if (name === 'call' || name === 'apply') target = callee.object;
      // `steps.forEach(…)` gives out the functions in `steps`.
      else if (values.of(callee.object).some(({ type }) => type === 'ArrayExpression')) {
        extra.push(link('handed-on', callee.object));
      }
    }
    const callbacks = given.filter(
      (item, index) => !isGuessed(item) && (target !== callee || !ignores(target, index)),
    );
    const listens =
      callee.type === 'MemberExpression' && LISTENS.test(keyOf(callee, program) ?? '');
    return [
      judged(link(kind, node, target), target),
      ...extra,
      ...callbacks.map((item) => link(listens ? 'handed-on' : 'callback', item)),
    ];
  }

  /** `this.next.toString()` is no built-in's, though its name is. */
  function judged(found: Link, callee: Node): Link {
    const certainty =
      callee.type === 'MemberExpression' ? certaintyOf(callee, program, values) : undefined;
    if (!certainty || callee.type !== 'MemberExpression') return found;
    const isGuessed = found.targets.length > 0 || certainty === 'namesake';
    return {
      ...found,
      certainty,
      targets: isGuessed ? found.targets : values.methodsNamed(keyOf(callee, program) ?? ''),
    };
  }

  /** Unless it is called, `node.size` is more likely a number than a method of that name. */
  function isGuessed(node: Node): boolean {
    return node.type === 'MemberExpression' && values.of(node.object).length === 0;
  }

  /** Whether the callee is a function of the program that never looks at the argument. */
  function ignores(callee: Node, index: number): boolean {
    const [only, other] = values.of(callee);
    if (!only || other || !isFunction(only)) return false;
    const scopes = scopesOf(program.fileOf(only).program);
    if (scopes.scopeOf(only)?.bindings.has('arguments')) return false;
    const parameter = only.params[index];
    if (!parameter) return only.params.at(-1)?.type !== 'RestElement';
    return scopes.bindingOf(parameter)?.references.length === 0;
  }

  function parentClassAt({ node, parent }: Path): Values {
    if (isClass(node)) return node.superClass ? values.of(node.superClass) : [];
    return parent ? parentClassAt(parent) : [];
  }

  function accessorLinks({ parent, key }: Path, node: NodeOf<'MemberExpression'>): Link[] {
    if (accessors.size === 0) return [];
    const mayBeBuiltIn = isGuessed(node) && BUILT_IN_GETTERS.has(keyOf(node, program) ?? '');
    if (mayBeBuiltIn && certaintyOf(node, program, values) !== 'sure') return [];
    const kind = parent?.node.type === 'AssignmentExpression' && key === 'left' ? 'set' : 'get';
    const targets = values.of(node).filter((value) => accessors.get(value) === kind);
    return targets.length > 0 ? [judged({ kind: 'call', site: node, targets }, node)] : [];
  }

  return (path) => {
    const { node } = path;
    if (node.type === 'CallExpression' || node.type === 'NewExpression') {
      return [...callLinks(path, node), ...(isHandedOn(path) ? [link('handed-on', node)] : [])];
    }
    if (node.type === 'TaggedTemplateExpression') {
      return [link(isInTailPosition(path) ? 'tail-call' : 'call', node, node.tag)];
    }
    if (node.type === 'JSXOpeningElement') {
      const isComponent =
        scopesOf(program.fileOf(node).program).referenceOf(node.name) !== undefined;
      return isComponent ? [link('call', node, node.name)] : [];
    }
    const links = node.type === 'MemberExpression' ? accessorLinks(path, node) : [];
    return isHandedOn(path) && !isGuessed(node) ? [...links, link('handed-on', node)] : links;
  };
}

function isHandedOn({ node, parent, key }: Path): boolean {
  if (node.type === 'ThisExpression') return false;
  switch (parent?.node.type) {
    case 'ReturnStatement':
    case 'YieldExpression':
    case 'SpreadElement':
    case 'JSXExpressionContainer':
      return true;
    case 'ArrowFunctionExpression':
      return key === 'body';
    case 'ForOfStatement':
      return key === 'right';
    case 'VariableDeclarator':
      return key === 'init' && parent.node.id.type === 'ArrayPattern';
    case 'AssignmentExpression':
      return key === 'right' && parent.node.left.type !== 'Identifier';
    default:
      return false;
  }
}

function accessorsIn(program: Defined): Map<Node, 'get' | 'set'> {
  const accessors = new Map<Node, 'get' | 'set'>();
  for (const { node } of program.paths) {
    if (node.type !== 'Property' && node.type !== 'MethodDefinition') continue;
    if (node.kind === 'get' || node.kind === 'set') accessors.set(node.value, node.kind);
  }
  return accessors;
}

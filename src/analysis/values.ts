import { scopesOf } from './analyse-scopes.ts';
import { BUILT_IN_METHODS } from './built-in-methods.ts';
import { definitionsOf, memberName, type Definitions } from './definitions.ts';
import { GLOBAL_OBJECTS } from './global-uses.ts';
import type { Node, NodeOf, Program } from '../syntax/nodes.ts';
import { oncePerProgram } from '../syntax/once-per-program.ts';
import { pathsOf } from './path-index.ts';
import type { Binding } from './scope.ts';
import { isClass, isFunction } from '../syntax/shapes.ts';
import { assignmentIn, keyOf, outcomesOf } from './value-flow.ts';

/**
 * What an expression may be: functions, classes, and object and array literals. The body of a
 * class or function stands for its instances. The list is empty where nothing is known.
 */
export type Values = readonly Node[];

const UNKNOWN: Values = [];
const standIn = (): Node => ({ type: 'EmptyStatement', start: 0, end: 0 });
/** A primitive, or something from outside the file: its methods are none of the file's own. */
const FOREIGN = standIn();
const GLOBAL = standIn();
const MODULE = standIn();
const EXPORTS = standIn();

/** A result is followed through this many functions, so that a long chain fits on the stack. */
const MAX_RETURN_DEPTH = 100;

export const valuesIn = oncePerProgram((program) => new ValueResolver(program));

/** Follows names back to what they were given, whatever the order. Parameters stay unknown. */
export class ValueResolver {
  private readonly program: Program;
  private readonly definitions: Definitions;
  private readonly known = new Map<object, Values>();
  private readonly returns = new Map<Values, Values>();
  private readonly membersByName = new Map<string, Map<Node, Node[]>>();
  private returnDepth = 0;

  constructor(program: Program) {
    this.program = program;
    this.definitions = definitionsOf(program);
  }

  readonly of = (node: Node): Values => this.once(node, () => this.resolve(node));

  /** Whether an expression is known to be a function, as opposed to the result of a getter. */
  isFunction(node: Node): boolean {
    const isGuess = node.type === 'MemberExpression' && this.of(node.object).length === 0;
    return !isGuess && this.of(node).some((value) => isFunction(value) && !this.isAccessor(value));
  }

  resultsOf(owner: Node): readonly Node[] {
    return this.definitions.results.get(owner) ?? [];
  }

  ofBinding(binding: Binding): Values {
    return this.once(binding, () => {
      if (binding.kind === 'import') return [FOREIGN];
      const declared = binding.declarations.flatMap(({ node, identifier }) =>
        'id' in node && node.id === identifier && (isFunction(node) || isClass(node))
          ? [[node]]
          : [this.givenTo(identifier)],
      );
      const assigned = binding.references
        .filter(({ access }) => access === 'write' || access === 'update')
        .map(({ identifier }) => this.givenTo(identifier));
      return union([...declared, ...assigned]);
    });
  }

  /** The values that the file itself gives to a member of these owners, or of their parents. */
  ownMember(owners: Values, name: string): Values {
    return union(owners.map((owner) => this.inherited(owner, name, new Set())));
  }

  /** Every member of this name, whatever it belongs to. */
  anyMember(name: string): Values {
    const definitions = this.definitions.members.get(name);
    if (!definitions) return UNKNOWN;
    return this.once(definitions, () => union(definitions.map(({ value }) => this.of(value))));
  }

  /** A variable that the file assigns to without declaring it. */
  global(name: string): Values {
    const targets = this.definitions.undeclared.get(name) ?? UNKNOWN;
    const assigned = this.once(targets, () => union(targets.map((node) => this.givenTo(node))));
    return union([assigned, this.ownMember([GLOBAL], name)]);
  }

  /** What a CommonJS module exports under this name. */
  exported(name: string): Values {
    return this.ownMember(this.member([MODULE], 'exports'), name);
  }

  instancesOf(constructors: Values): Values {
    return constructors.map((owner) => instanceOf(owner) ?? FOREIGN);
  }

  /** What calling a class runs besides its fields: its constructor, or else its parent. */
  constructorOf(node: NodeOf<'ClassDeclaration' | 'ClassExpression'>): Values {
    const own = this.membersNamed('constructor').get(node.body);
    return own ?? (node.superClass ? this.of(node.superClass) : UNKNOWN);
  }

  private isAccessor(value: Node): boolean {
    const member = pathsOf(this.program).get(value)?.parent?.node;
    return member !== undefined && 'kind' in member && ['get', 'set'].includes(member.kind);
  }

  private resolve(node: Node): Values {
    if (isFunction(node) || isClass(node)) return [node];
    switch (node.type) {
      case 'ObjectExpression':
      case 'ArrayExpression':
        return [node];
      case 'Literal':
        return node.raw === 'null' ? UNKNOWN : [FOREIGN];
      case 'Identifier':
      case 'JSXIdentifier':
        return this.variable(node);
      case 'MemberExpression':
        return this.member(this.of(node.object), keyOf(node, this.program));
      case 'ThisExpression':
        return this.receiver(node);
      case 'Super':
        return union(this.receiver(node).map((owner) => this.parentsOf(owner)));
      case 'NewExpression':
        return this.instancesOf(this.of(node.callee));
      case 'CallExpression':
        return this.result(node);
      default:
        return union(outcomesOf(node).map(this.of));
    }
  }

  private variable(node: NodeOf<'Identifier' | 'JSXIdentifier'>): Values {
    const binding = scopesOf(this.program).bindingOf(node);
    if (binding) return this.ofBinding(binding);
    if (node.name === 'undefined') return UNKNOWN;
    if (node.name === 'module') return [MODULE];
    if (node.name === 'exports') return [EXPORTS];
    if (GLOBAL_OBJECTS.includes(node.name)) return [GLOBAL];
    const assigned = this.global(node.name);
    return assigned.length > 0 ? assigned : [FOREIGN];
  }

  private givenTo(target: Node): Values {
    const { parent, key } = pathsOf(this.program).get(target) ?? {};
    if (!parent) return UNKNOWN;
    const { node } = parent;
    if (node.type === 'Property' && key === 'value' && parent.parent) {
      return this.member(this.givenTo(parent.parent.node), keyOf(node, this.program));
    }
    const assignment = assignmentIn(node);
    if (assignment?.target !== target) return UNKNOWN;
    const values = this.of(assignment.value);
    if (node.type === 'AssignmentPattern') return union([this.givenTo(node), values]);
    return values;
  }

  private member(owners: Values, name: string | undefined): Values {
    if (name === undefined || /^\d+$/.test(name)) {
      return this.once(owners, () => union(owners.flatMap(contentsOf).map(this.of)));
    }
    if (name === 'prototype') return this.instancesOf(owners);
    const own = this.ownMember(owners, name);
    if (name === 'exports' && owners.includes(MODULE)) return [EXPORTS, ...own];
    if (own.length > 0) return own;
    if (owners.length > 0 && owners.every((owner) => owner === FOREIGN || owner === GLOBAL)) {
      return [FOREIGN];
    }
    // `left.height()` is taken for the file's own `height`, but `items.push()` for an array's.
    const isDefined = owners.some((owner) => this.membersNamed(name).has(owner));
    return isDefined || BUILT_IN_METHODS.has(name) ? UNKNOWN : this.methodsNamed(name);
  }

  private methodsNamed(name: string): Values {
    const members = this.anyMember(name);
    return this.once(this.membersNamed(name), () => members.filter(isFunction));
  }

  private inherited(owner: Node, name: string, seen: Set<Node>): Values {
    if (seen.has(owner)) return UNKNOWN;
    seen.add(owner);
    const own = this.membersNamed(name).get(owner);
    if (own) return this.once(own, () => union(own.map(this.of)));
    return union(this.parentsOf(owner).map((parent) => this.inherited(parent, name, seen)));
  }

  private membersNamed(name: string): Map<Node, Node[]> {
    const known = this.membersByName.get(name);
    if (known) return known;
    const byOwner = new Map<Node, Node[]>();
    this.membersByName.set(name, byOwner);
    for (const { holder, value, assigned } of this.definitions.members.get(name) ?? []) {
      for (const owner of assigned ? this.of(holder) : [holder]) {
        if (owner === FOREIGN && !isPrototype(holder)) continue;
        if (!byOwner.get(owner)?.push(value)) byOwner.set(owner, [value]);
      }
    }
    return byOwner;
  }

  private parentsOf(owner: Node): Values {
    if (isClass(owner)) return owner.superClass ? this.of(owner.superClass) : UNKNOWN;
    const type = owner.type === 'ClassBody' && pathsOf(this.program).get(owner)?.parent?.node;
    return type ? this.instancesOf(this.parentsOf(type)) : UNKNOWN;
  }

  private receiver(node: Node): Values {
    const home = this.definitions.homes.get(node);
    const definition = home && this.definitions.definitionOf.get(home);
    if (definition) return definition.assigned ? this.of(definition.holder) : [definition.holder];
    const instance = home && instanceOf(home);
    return instance ? [instance] : UNKNOWN;
  }

  private result({ callee, arguments: given }: NodeOf<'CallExpression'>): Values {
    if (callee.type === 'MemberExpression') {
      const name = memberName(callee);
      if (name === 'bind') return this.of(callee.object);
      if (name === 'freeze' && given[0]) return this.of(given[0]);
    }
    if (callee.type === 'Identifier' && callee.name === 'require') return [FOREIGN];
    const callees = this.of(callee);
    const returned = this.returnedBy(callees);
    // `memoize((n) => …)` gives a function that calls its argument.
    const mayWrap =
      callee.type === 'Identifier' && (callees.includes(FOREIGN) || returned.some(isFunction));
    return mayWrap ? union([returned, given.flatMap(this.of).filter(isFunction)]) : returned;
  }

  private returnedBy(callees: Values): Values {
    let values = this.returns.get(callees);
    if (!values) {
      if (this.returnDepth === MAX_RETURN_DEPTH) return UNKNOWN;
      this.returnDepth += 1;
      const results = callees.flatMap((callee) => this.resultsOf(callee));
      this.returns.set(callees, UNKNOWN);
      // A function may also return a parameter, so a primitive among its results proves nothing.
      values = union(results.map(this.of)).filter((value) => value !== FOREIGN);
      this.returns.set(callees, values);
      this.returnDepth -= 1;
    }
    return values;
  }

  private once(key: object, compute: () => Values): Values {
    let values = this.known.get(key);
    if (!values) {
      // A definition in terms of itself adds nothing.
      this.known.set(key, UNKNOWN);
      this.known.set(key, (values = compute()));
    }
    return values;
  }
}

/** The expressions written in an object or array literal. */
export function contentsOf(node: Node): Node[] {
  if (node.type === 'ArrayExpression') return node.elements.filter((item) => item !== null);
  if (node.type !== 'ObjectExpression') return [];
  return node.properties.flatMap((item) => (item.type === 'Property' ? [item.value] : []));
}

function instanceOf(node: Node): Node | undefined {
  return isClass(node) || (isFunction(node) && node.body?.type === 'BlockStatement')
    ? node.body
    : undefined;
}

function isPrototype(node: Node): boolean {
  return node.type === 'MemberExpression' && memberName(node) === 'prototype';
}

/** A lone list is passed on as it is, so that the many uses of one name share it. */
function union(lists: Values[]): Values {
  const filled = [...new Set(lists)].filter((list) => list.length > 0);
  return filled.length > 1 ? [...new Set(filled.flat())] : (filled[0] ?? UNKNOWN);
}

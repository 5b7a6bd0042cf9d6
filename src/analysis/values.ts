import type { Node, NodeOf } from '../syntax/nodes.ts';
import { isClass, isFunction } from '../syntax/shapes.ts';
import { classNamesIn } from './annotations.ts';
import { BUILT_IN_METHODS } from './built-in-methods.ts';
import type { Copy } from './copied-members.ts';
import { memberName, type Defined, type Definitions } from './definitions.ts';
import { ModuleValues } from './module-values.ts';
import { isScript } from './modules.ts';
import type { Binding } from './scope.ts';
import {
  FOREIGN,
  GLOBAL,
  GLOBAL_OBJECTS,
  isFromOutside,
  union,
  UNKNOWN,
  type Values,
} from './stand-ins.ts';
import { storedIn, TAKES_OUT } from './stored-values.ts';
import { assignmentIn, globalPathOf, keyOf, outcomesOf, passedTo } from './value-flow.ts';
import { append } from '../syntax/groups.ts';

/** The members of a package that give a function like the one they are given. */
const WRAPPERS = /^(curry|debounce|memo|memoize|once|throttle)$/;

/** A result is followed through this many functions, so that a long chain fits on the stack. */
const MAX_RETURN_DEPTH = 100;

/** Follows names back to what they were given, whatever the order. A parameter is known only by its type. */
export class ValueResolver {
  readonly modules: ModuleValues;
  private readonly program: Defined;
  private readonly tracked: ReadonlySet<Node>;
  private readonly definitions: Definitions;
  private readonly known = new Map<object, Values>();
  private readonly returns = new Map<Values, Values>();
  private readonly membersByName = new Map<string, Map<Node, Node[]>>();
  private copies: Map<Node, Copy[]> | undefined;
  private returnDepth = 0;

  /** A `tracked` expression or destructured property is its own value, so that its aliases show. */
  constructor(program: Defined, tracked: ReadonlySet<Node> = new Set()) {
    this.program = program;
    this.definitions = program.definitions;
    this.tracked = tracked;
    this.modules = new ModuleValues(program, this);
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
      const declared = binding.declarations.map(({ node, identifier }) => {
        if (binding.kind === 'import') return this.modules.loadedBy(node) ?? [FOREIGN];
        if (!('id' in node) || node.id !== identifier || node.type === 'VariableDeclarator')
          return union([this.givenTo(identifier), this.ofType(identifier.typeAnnotation)]);
        return this.definitions.replaced.has(node) ? UNKNOWN : this.of(node);
      });
      const assigned = binding.references
        .filter(({ access }) => access === 'write' || access === 'update')
        .map(({ identifier }) => this.givenTo(identifier));
      const throughWindow = this.isGlobal(binding) ? this.ownMember([GLOBAL], binding.name) : [];
      return union([...declared, ...assigned, throughWindow]);
    });
  }

  /** The values that the program itself gives to a member of these owners, or of their parents. */
  ownMember(owners: Values, name: string): Values {
    return union(owners.map((owner) => this.inherited(owner, name, new Set())));
  }

  /** Every member of this name, whatever it belongs to. */
  anyMember(name: string): Values {
    const definitions = this.definitions.members.get(name);
    if (!definitions) return UNKNOWN;
    return this.once(definitions, () => union(definitions.map(({ value }) => this.of(value))));
  }

  /** A variable that the program assigns to without declaring it. */
  assignedGlobal(name: string): Values {
    const targets = this.definitions.undeclared.get(name) ?? UNKNOWN;
    const assigned = this.once(targets, () => union(targets.map((node) => this.givenTo(node))));
    return union([assigned, this.ownMember([GLOBAL], name)]);
  }

  /** The same, or one that another script declares. */
  global(name: string): Values {
    const shared = this.program.modules.globalsNamed(name).map((each) => this.ofBinding(each));
    return union([this.assignedGlobal(name), ...shared]);
  }

  /** What is read by `owner.name`, or taken by `{ name }` in a pattern, is read from these. */
  ownersAt(member: NodeOf<'MemberExpression' | 'Property'>): Values {
    if (member.type === 'MemberExpression') return this.of(member.object);
    return this.givenTo(this.program.parentOf(member) ?? member);
  }

  instancesOf(constructors: Values): Values {
    return constructors.map((owner) => instanceOf(owner) ?? FOREIGN);
  }

  /** What calling a class runs besides its fields: its constructor, or else its parent. */
  constructorOf(node: NodeOf<'ClassDeclaration' | 'ClassExpression'>): Values {
    const own = this.membersNamed('constructor').get(node.body);
    return own ?? (node.superClass ? this.of(node.superClass) : UNKNOWN);
  }

  /** A script's top-level functions and `var`s are members of `window`. */
  private isGlobal({ scope, kind, name }: Binding): boolean {
    return (
      scope.node.type === 'Program' &&
      (kind === 'function' || kind === 'var') &&
      this.definitions.members.has(name) &&
      isScript(this.program.fileOf(scope.node))
    );
  }

  private isAccessor(value: Node): boolean {
    const member = this.program.parentOf(value);
    return member !== undefined && 'kind' in member && ['get', 'set'].includes(member.kind);
  }

  private resolve(node: Node): Values {
    if (isFunction(node) || isClass(node) || this.tracked.has(node)) return [node];
    switch (node.type) {
      case 'TSTypeAnnotation':
        return this.ofType(node);
      case 'TSModuleDeclaration':
        return node.body ? [node.body] : UNKNOWN;
      case 'ExportSpecifier':
      case 'ExportAllDeclaration':
      case 'ImportExpression':
        return this.modules.loadedBy(node) ?? UNKNOWN;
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
        return this.modules.loadedBy(node) ?? this.result(node);
      default:
        return union(outcomesOf(node).map(this.of));
    }
  }

  private variable(node: NodeOf<'Identifier' | 'JSXIdentifier'>): Values {
    const binding = this.program.bindingOf(node);
    if (binding) return this.ofBinding(binding);
    if (node.name === 'undefined') return UNKNOWN;
    if (node.name === 'module' || node.name === 'exports')
      return [this.modules.namesIn(this.program.fileOf(node))[node.name]];
    if (GLOBAL_OBJECTS.includes(node.name)) return [GLOBAL];
    const assigned = this.global(node.name);
    return assigned.length > 0 ? assigned : [FOREIGN];
  }

  /** The instances of the program's classes that an annotation names, and of their subclasses. */
  private ofType(annotation: Node | null | undefined): Values {
    const named = classNamesIn(annotation, this.program).flatMap((binding) =>
      this.ofBinding(binding),
    );
    const family = new Set<Node>(named.filter(isClass));
    for (const parent of family) {
      for (const other of this.definitions.classes)
        if (this.parentsOf(other).includes(parent)) family.add(other);
    }
    return this.instancesOf([...family]);
  }

  private givenTo(target: Node): Values {
    const { parent, key } = this.program.pathOf(target) ?? {};
    if (!parent) return UNKNOWN;
    const { node } = parent;
    const passed = key === 'params' ? passedTo(target, parent) : undefined;
    if (passed) return this.of(passed);
    if (node.type === 'Property' && key === 'value' && parent.parent) {
      return this.tracked.has(node)
        ? [node]
        : this.member(this.ownersAt(node), keyOf(node, this.program));
    }
    const assignment = assignmentIn(node);
    if (assignment?.target !== target || this.definitions.replaced.has(assignment.value))
      return UNKNOWN;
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
    const first = name === 'exports' ? this.modules.firstExportsOf(owners) : UNKNOWN;
    if (first.length + own.length > 0) return union([first, own]);
    if (owners.length > 0 && owners.every((owner) => isFromOutside(owner) || owner === GLOBAL)) {
      return [FOREIGN];
    }
    if (owners.some((owner) => this.modules.isModule(owner))) return UNKNOWN;
    // `left.height()` is taken for the program's own `height`, but `items.push()` for an array's.
    const isDefined = owners.some((owner) => this.membersNamed(name).has(owner));
    return isDefined || BUILT_IN_METHODS.has(name) ? UNKNOWN : this.methodsNamed(name);
  }

  methodsNamed(name: string): Values {
    const members = this.anyMember(name);
    return this.once(this.membersNamed(name), () => members.filter(isFunction));
  }

  private inherited(owner: Node, name: string, seen: Set<Node>): Values {
    if (seen.has(owner)) return UNKNOWN;
    seen.add(owner);
    const own = this.membersNamed(name).get(owner);
    const defined = own && this.once(own, () => union(own.map(this.of)));
    const copied = this.withCopied(owner, name, defined ?? UNKNOWN, seen);
    if (defined || copied.length > 0) return copied;
    const exported = this.modules.memberOf(owner, name);
    if (exported) return exported;
    return union(this.parentsOf(owner).map((parent) => this.inherited(parent, name, seen)));
  }

  /** In `{ sum, ...other }`, a `sum` of `other` is the one that counts. */
  private withCopied(owner: Node, name: string, defined: Values, seen: Set<Node>): Values {
    const written = this.membersNamed(name).get(owner) ?? [];
    return this.copiesInto(owner).reduce((values, { source, isCertain }) => {
      const copied = union(this.of(source).map((each) => this.inherited(each, name, seen)));
      if (copied.length === 0 || !isCertain) return union([values, copied]);
      const isLater = (value: Node): boolean =>
        this.program.fileOf(value) === this.program.fileOf(source) && value.start > source.start;
      return written.some(isLater) ? values : copied;
    }, defined);
  }

  private copiesInto(owner: Node): Copy[] {
    if (!this.copies) {
      this.copies = new Map();
      for (const copy of this.definitions.copies)
        for (const target of this.of(copy.target))
          if (!isFromOutside(target)) append(this.copies, target, copy);
    }
    return this.copies.get(owner) ?? [];
  }

  private membersNamed(name: string): Map<Node, Node[]> {
    const known = this.membersByName.get(name);
    if (known) return known;
    const byOwner = new Map<Node, Node[]>();
    this.membersByName.set(name, byOwner);
    for (const { holder, value, assigned } of this.definitions.members.get(name) ?? []) {
      for (const owner of assigned ? this.of(holder) : [holder]) {
        if (isFromOutside(owner) && !isPrototype(holder)) continue;
        append(byOwner, owner, value);
      }
    }
    return byOwner;
  }

  private parentsOf(owner: Node): Values {
    if (isClass(owner)) return owner.superClass ? this.of(owner.superClass) : UNKNOWN;
    const type = owner.type === 'ClassBody' && this.program.parentOf(owner);
    return type ? this.instancesOf(this.parentsOf(type)) : this.modules.parentsOf(owner);
  }

  private receiver(node: Node): Values {
    const home = this.definitions.homes.get(node);
    const definition = home && this.definitions.definitionOf.get(home);
    if (definition) return definition.assigned ? this.of(definition.holder) : [definition.holder];
    const instance = home && instanceOf(home);
    // At the top of a script, `this` is the global object.
    return instance ? [instance] : home ? UNKNOWN : [GLOBAL];
  }

  private result({ callee, arguments: given }: NodeOf<'CallExpression'>): Values {
    if (callee.type === 'MemberExpression') {
      const name = memberName(callee);
      const { object } = callee;
      // `call.bind([].sort)` is `sort` as a plain function.
      const isUnbound = object.type === 'MemberExpression' && memberName(object) === 'call';
      if (name === 'bind') return this.of(isUnbound && given[0] ? given[0] : object);
      const givesFirst =
        name === 'freeze' || globalPathOf(callee, this.program) === 'Object.assign';
      if (givesFirst && given[0]) return this.of(given[0]);
      const stored = TAKES_OUT.test(name ?? '') ? this.functionsStoredIn(object) : UNKNOWN;
      if (stored.length > 0) return stored;
    }
    const callees = this.of(callee);
    const returned = this.returnedBy(callees);
    // `memoize((n) => …)` gives a function that calls its argument.
    const mayWrap =
      (callee.type === 'Identifier' ||
        (callee.type === 'MemberExpression' && WRAPPERS.test(memberName(callee) ?? ''))) &&
      (callees.some(isFromOutside) || returned.some(isFunction));
    return mayWrap ? union([returned, given.flatMap(this.of).filter(isFunction)]) : returned;
  }

  private functionsStoredIn(collection: Node): Values {
    const { declarations } = this.program.bindingOf(collection) ?? {};
    const find = (): Values => storedIn(collection, this.program).flatMap(this.of);
    return (declarations ? this.once(declarations, find) : find()).filter(isFunction);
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

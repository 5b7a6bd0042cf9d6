import type { FunctionNode, Node, NodeOf } from '../../syntax/nodes.ts';
import { isFunction, withoutTypes } from '../../syntax/shapes.ts';
import { memberName } from '../../analysis/definitions.ts';
import type { Binding, Declaration, Reference } from '../../analysis/scope.ts';
import type { FileAnalysis } from '../analyse/file-analysis.ts';
import { globalName, kindsOf } from '../tree/kinds-of.ts';
import {
  ANY,
  ARRAY,
  BIGINT,
  MAP,
  NONE,
  NULLISH,
  NUMBER,
  OTHER,
  SET,
  STRING,
} from '../tree/kinds.ts';
import { findAll, isFunctionBoundary } from '../tree/search.ts';
import { Calls } from './calls.ts';
import { documentedKinds } from './jsdoc.ts';
import {
  GENERATOR,
  INHERITS,
  INSTANCE,
  isUserInput,
  KEEPS_ELEMENTS,
  RESULTS,
  type ObservedKinds,
} from './observed-kinds.ts';
import { elementsStoredBy, kindsShownByUse } from './uses.ts';

/** How many variables, fields and functions one question may look into, and how deep into arrays. */
const MOST_STEPS = 60;
const DEEPEST = 3;

/** Follows a value back through variables, fields and calls, to find what the file shows of it. */
export class Evidence {
  readonly calls: Calls;
  private readonly analysis: FileAnalysis;
  private visited: Set<object>[] = [];
  private steps = 0;

  constructor(analysis: FileAnalysis) {
    this.analysis = analysis;
    this.calls = new Calls(analysis);
  }

  observedKindsOf(node: Node): ObservedKinds {
    this.visited = [];
    this.steps = 0;
    return this.of(node, 0);
  }

  /** At a depth of 1, the kinds are those of the value's elements. */
  private of(value: Node | null | undefined, depth: number): ObservedKinds {
    const node = value && withoutTypes(value);
    if (!node || depth > DEEPEST) return OTHER;
    if (isUserInput(node, this.analysis.source.text)) return STRING;
    const any = (...parts: (Node | null)[]): ObservedKinds => this.ofAll(parts, depth);
    switch (node.type) {
      case 'Identifier':
        if (node.variable?.binding) return this.ofBinding(node.variable.binding, depth);
        return /^(undefined|NaN)$/.test(node.name) ? NULLISH : OTHER;
      case 'ArrayExpression':
        return depth === 0 ? ARRAY : this.ofAll(node.elements, depth - 1);
      case 'SpreadElement':
        return this.of(node.argument, depth + 1);
      case 'ObjectExpression':
        return depth === 0 ? this.ofObject(node) : OTHER;
      case 'ThisExpression':
        return INSTANCE | (this.calls.fillsPrototypes() ? INHERITS : NONE);
      case 'ConditionalExpression':
        return any(node.consequent, node.alternate);
      case 'LogicalExpression':
        return (any(node.left) & ~NULLISH) | any(node.right);
      case 'BinaryExpression':
      case 'AssignmentExpression':
        if (node.operator === '=') return any(node.right);
        return (
          any(node.left, node.right) & (node.operator.startsWith('+') ? STRING | BIGINT : BIGINT)
        );
      case 'UnaryExpression':
        return any(node.argument) & BIGINT;
      case 'MemberExpression':
        return node.computed ? this.of(node.object, depth + 1) : this.ofField(node, depth);
      case 'CallExpression':
      case 'NewExpression':
        return this.ofCall(node, depth);
      case 'Literal':
        // `null` compares as 0 does.
        return node.value === null ? NONE : kindsOf(node);
      default:
        return node.type === 'TemplateLiteral' ? STRING : OTHER;
    }
  }

  private ofAll(values: readonly (Node | null | undefined)[], depth: number): ObservedKinds {
    return values.reduce<ObservedKinds>((all, value) => all | this.of(value, depth), NONE);
  }

  private once(subject: object, depth: number, find: () => ObservedKinds): ObservedKinds {
    const visited = (this.visited[depth] ??= new Set());
    if (visited.has(subject)) return NONE;
    visited.add(subject);
    return ++this.steps > MOST_STEPS ? OTHER : find();
  }

  private ofBinding(binding: Binding, depth: number): ObservedKinds {
    const { declarations, references } = binding;
    const annotated = declarations[0]?.identifier.declaredKinds;
    if (annotated && annotated !== ANY && depth === 0) return annotated;
    return this.once(binding, depth, () =>
      [
        ...declarations.map((each) => this.ofDeclaration(each, depth)),
        ...references.map((use) =>
          use.writer && use.access !== 'update'
            ? this.ofWrite(use, depth)
            : this.ofUse(use.identifier, depth),
        ),
      ].reduce((all, observed) => all | observed, NONE),
    );
  }

  private ofUse(mention: Node, depth: number): ObservedKinds {
    if (depth > 0) return this.ofAll(elementsStoredBy(mention, this.analysis), depth - 1);
    const use = this.analysis.parentOf(mention);
    const appended =
      use?.type === 'AssignmentExpression' && use.left === mention ? this.of(use, 0) : NONE;
    return appended | kindsShownByUse(mention, this.analysis, (other) => this.of(other, 0));
  }

  private ofWrite({ writer, identifier }: Reference, depth: number): ObservedKinds {
    if (!writer || !('right' in writer || 'init' in writer)) return OTHER;
    if (writer.type === 'ForInStatement') return STRING;
    const value = 'right' in writer ? writer.right : writer.init;
    const around = this.analysis.ancestorsOf(identifier);
    const patterns = around
      .slice(0, around.indexOf(writer))
      .filter(({ type }) => type.endsWith('Pattern'));
    const [pattern] = patterns;
    if (patterns.some(({ type }) => type !== 'ArrayPattern')) return OTHER;
    if (writer.type === 'ForOfStatement') return this.of(value, depth + patterns.length + 1);
    // `[a, b] = [b, a + b]`
    if (
      pattern?.type === 'ArrayPattern' &&
      patterns.length === 1 &&
      value?.type === 'ArrayExpression'
    )
      return this.of(value.elements[pattern.elements.indexOf(identifier)], depth);
    return this.of(value, depth + patterns.length);
  }

  private ofDeclaration({ node, identifier }: Declaration, depth: number): ObservedKinds {
    if (node.type === 'VariableDeclarator') return NONE;
    const holder = this.analysis.parentOf(identifier);
    if (!isFunction(node) || !holder) return OTHER;
    if (holder.type === 'RestElement' && depth === 0 && node.params.includes(holder)) return ARRAY;

    const fallback = holder.type === 'AssignmentPattern' ? holder : undefined;
    const position = node.params.indexOf(fallback ?? identifier);
    const passed = position < 0 ? [] : this.calls.argumentsAt(position, node);
    const isLeftOut = !fallback && (identifier.optional === true || passed.includes(undefined));
    return (
      (documentedKinds(identifier.name, node, depth, this.analysis) &
        (fallback ? ~NULLISH : ~NONE)) |
      (passed.length === 0 ? OTHER : this.ofAll(passed.filter(Boolean), depth)) |
      (fallback ? this.of(fallback.right, depth) : NONE) |
      (isLeftOut ? NULLISH : NONE)
    );
  }

  private ofField(node: NodeOf<'MemberExpression'>, depth: number): ObservedKinds {
    const name = memberName(node) ?? '';
    const owner = depth === 0 ? this.of(node.object, 0) : NONE;
    // `set.length` is a mistake that gives `undefined`, and so ends a loop.
    if (name === 'length') return owner & (SET | MAP | NUMBER) ? NUMBER | NULLISH : NUMBER;
    if (owner & (ARRAY | STRING) && !(owner & OTHER)) return NULLISH;
    const member = this.calls.memberNamed(name);
    if (!member) return OTHER;
    return this.once(member, depth, () =>
      member.mentions.reduce(
        (all, mention) => all | this.ofUse(mention, depth),
        member.values.length === 0 ? OTHER : this.ofAll(member.values, depth),
      ),
    );
  }

  private ofObject({ properties }: NodeOf<'ObjectExpression'>): ObservedKinds {
    const { text } = this.analysis.source;
    const has = (key: RegExp): boolean =>
      properties.some(
        (each) => 'key' in each && key.test(text.slice(each.key.start, each.key.end)),
      );
    return (has(/__proto__/) ? INHERITS : NONE) | (has(/Symbol\.iterator/) ? GENERATOR : OTHER);
  }

  private ofCall(node: NodeOf<'CallExpression' | 'NewExpression'>, depth: number): ObservedKinds {
    const { callee } = node;
    if (node.type === 'NewExpression' && callee.variable?.binding)
      return depth > 0 ? OTHER : INSTANCE | (this.calls.fillsPrototypes() ? INHERITS : NONE);
    const own = this.calls.functionsCalledBy(node);
    if (own.length > 0) return own.reduce((all, each) => all | this.ofResult(each, depth), NONE);

    if (callee.type === 'Identifier' && callee.name === 'BigInt') return BIGINT;
    const proven = kindsOf(node) & ~OTHER;
    const isExact = proven !== NONE && (proven & (proven - 1)) === 0;
    if (isExact && (depth === 0 || proven === STRING)) return proven;
    if (callee.type !== 'MemberExpression') return OTHER;
    const method = memberName(callee) ?? '';
    const [first] = node.arguments;
    if (globalName(callee.object) === 'Object') {
      if (method === 'keys') return depth === 0 ? ARRAY : STRING;
      return method === 'create' && first?.type !== 'Literal' ? INHERITS : OTHER;
    }
    const observed = RESULTS.get(method);
    if (observed === STRING || (observed && depth === 0)) return observed;
    if (KEEPS_ELEMENTS.test(method)) return this.of(callee.object, depth);
    if (method === 'fill') return this.of(first, depth - 1);
    if (method === 'pop' || method === 'shift') return this.of(callee.object, depth + 1);
    return method === 'split' ? STRING : OTHER;
  }

  private ofResult(called: FunctionNode, depth: number): ObservedKinds {
    if (called.generator) return depth === 0 ? GENERATOR : OTHER;
    const { body } = called;
    return this.once(called, depth, () => {
      if (body?.type !== 'BlockStatement') return this.of(body, depth);
      const exits = findAll(body, (each) => each.type === 'ReturnStatement', isFunctionBoundary);
      return this.ofAll(
        exits.map(({ argument }) => argument),
        depth,
      );
    });
  }
}

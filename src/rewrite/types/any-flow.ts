import type { Node } from '../../syntax/nodes.ts';
import { isFunction } from '../../syntax/shapes.ts';
import { BUILT_IN_GETTERS, MUTATING_METHODS } from '../../analysis/built-in-methods.ts';
import { memberName } from '../../analysis/definitions.ts';
import type { Binding, Reference } from '../../analysis/scope.ts';
import { mayBeAssignedExternally } from '../analyse/mark-variables.ts';
import { isNew } from '../tree/edit.ts';
import { kindsOf } from '../tree/kinds-of.ts';
import { ANY, NONE, type Kinds } from '../tree/kinds.ts';
import { contains, isFunctionBoundary, variablesIn } from '../tree/search.ts';
import { kindsOfType } from './collections.ts';
import type { FileTypes } from './file-types.ts';
import { annotatedType } from './members.ts';
import { mentionsAny } from './type-nodes.ts';
import { append } from '../../syntax/groups.ts';

/**
 * Annotations are trusted, but inferred types are not: `let page = 0; page = JSON.parse(text)`
 * type-checks, and can put a string in a `number`. This taint analysis finds where such a value can
 * get to.
 */
export class AnyFlow {
  private readonly file: FileTypes;
  private readonly tainted = new Set<Binding>();

  constructor(bindings: readonly Binding[], file: FileTypes) {
    this.file = file;
    const flowsTo = new Map<Binding, Binding[]>();
    for (const binding of bindings.filter((each) => !this.isAnnotated(each))) {
      const values = this.valuesPutIn(binding);
      // Where the file replaces built-ins, a call may give what its type does not say.
      const usesReplaceable = contains(
        values,
        (node) => node.type === 'CallExpression' && node.declaredKinds === ANY,
      );
      if (
        usesReplaceable ||
        this.takesUnknown(binding) ||
        values.some((value) => this.readsInferredField(value))
      )
        this.tainted.add(binding);
      for (const { binding: origin } of variablesIn(values, undefined, isFunctionBoundary)) {
        if (origin) append(flowsTo, origin, binding);
      }
    }
    for (const binding of this.tainted)
      for (const target of flowsTo.get(binding) ?? []) this.tainted.add(target);
  }

  reachesVariable(binding: Binding): boolean {
    return this.tainted.has(binding);
  }

  reachesValue(value: Node): boolean {
    return (
      this.readsInferredField(value) ||
      [...variablesIn(value, undefined, isFunctionBoundary)].some(
        ({ binding }) => !!binding && this.tainted.has(binding),
      )
    );
  }

  /** By itself, or as a part of a pattern or a rest parameter. */
  private isAnnotated({ declarations: [first] }: Binding): boolean {
    let part: Node | undefined = first?.identifier;
    while (part && part !== first?.node && !annotatedType(part))
      part = this.file.analysis.parentOf(part);
    return part !== undefined && part !== first?.node;
  }

  private valuesPutIn({ references, declarations: [first] }: Binding): Node[] {
    // The parameters of `xs.map((x) => …)` come from `xs`.
    const call =
      first && isFunction(first.node) ? this.file.analysis.parentOf(first.node) : undefined;
    return [
      ...(call?.type === 'CallExpression' ? [call.callee] : []),
      ...references.flatMap((use) => this.valuesStoredBy(use)),
    ];
  }

  private valuesStoredBy({ identifier, writer }: Reference): Node[] {
    if (writer?.type === 'VariableDeclarator') return writer.init ? [writer.init] : [];
    if (writer) return 'right' in writer ? [writer.right] : [];
    // `grid[r][c] = value` and `grid[r].push(value)`
    let path: Node = identifier;
    let use = this.file.analysis.parentOf(path);
    while (use?.type === 'MemberExpression' && use.object === path)
      use = this.file.analysis.parentOf((path = use));
    if (use?.type === 'AssignmentExpression') return use.left === path ? [use.right] : [];
    const adds = path.type === 'MemberExpression' && MUTATING_METHODS.has(memberName(path) ?? '');
    return adds && use?.type === 'CallExpression' ? use.arguments : [];
  }

  private takesUnknown(binding: Binding): boolean {
    const { file } = this;
    const isUnknown = (type: Node | undefined): boolean => !type || mentionsAny(type);
    const mayBeAny = (value: Node): boolean =>
      isUnknown(file.declaredTypeOf(value)) &&
      (value.type !== 'BinaryExpression' || [value.left, value.right].some(mayBeAny));
    const [first] = binding.declarations;
    const hasDefault =
      !!first && file.analysis.parentOf(first.identifier)?.type === 'AssignmentPattern';
    return (
      hasDefault ||
      (binding.kind !== 'const' && mayBeAssignedExternally(binding, file.analysis)) ||
      binding.references.some(
        (use) =>
          use.identifier !== first?.identifier &&
          this.valuesStoredBy(use).some(
            (value) => mayBeAny(value) || (!!use.writer && this.hasWrongType(value, binding)),
          ),
      )
    );
  }

  /** Students run code that has type errors. */
  private hasWrongType(value: Node, binding: Binding): boolean {
    const { names } = this.file;
    const kindsIn = (type: Node | undefined): Kinds =>
      (type ? names.expand(type) : []).reduce(
        (all, each) =>
          all | (each.type === 'TSLiteralType' ? kindsOf(each.literal) : kindsOfType(each, names)),
        NONE,
      );
    return (kindsIn(this.file.typeOf(value)) & ~kindsIn(this.file.typeOfBinding(binding))) !== NONE;
  }

  /** `this.count`, where the class only says `count = 0`. */
  private readsInferredField(value: Node): boolean {
    const isInferredField = (node: Node): boolean => {
      if (node.type !== 'MemberExpression' || node.computed) return false;
      if (BUILT_IN_GETTERS.has(memberName(node) ?? '')) return false;
      const type = this.file.declaredTypeOf(node);
      return !!type && isNew(type) && /^TS(\w+Keyword|ArrayType|TypeReference)$/.test(type.type);
    };
    return contains(value, isInferredField, isFunctionBoundary);
  }
}

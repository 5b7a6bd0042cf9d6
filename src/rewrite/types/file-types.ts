import type { Node } from '../../syntax/nodes.ts';
import { staticName } from '../../syntax/shapes.ts';
import type { Binding } from '../../analysis/scope.ts';
import type { FileAnalysis } from '../analyse/file-analysis.ts';
import { contains, findAll } from '../tree/search.ts';
import { elementOf, indexed, withoutReadonly } from './collections.ts';
import { declaredType, evolvingStart, thisType } from './declared-types.ts';
import { evolvingType } from './evolving-types.ts';
import { expressionType, primitiveType } from './expression-types.ts';
import { keyOfReference, type Fact } from './facts.ts';
import type { NarrowingFlow } from './follow-narrowing.ts';
import { followSource } from './follow-source.ts';
import { isNullishValue } from './guards.ts';
import { memberOf } from './members.ts';
import { Memo } from './memo.ts';
import { mustBeNonNull, narrowingBy, type Narrowing } from './narrowing.ts';
import { TypeNames } from './type-names.ts';
import { argumentsOf, isNullish, mentionsAny, named, nameOf, unionOf } from './type-nodes.ts';

/** What one file shows of its types. Each answer is what TypeScript would say, or else nothing. */
export class FileTypes {
  readonly analysis: FileAnalysis;
  readonly names: TypeNames;
  readonly flow: NarrowingFlow;
  /** The types that have been chosen for variables that helpers use. */
  readonly chosen = new Map<Binding, Node>();
  private readonly memo = new Memo();
  private plainTypes: Set<string> | undefined;

  constructor(analysis: FileAnalysis) {
    this.analysis = analysis;
    this.names = new TypeNames(analysis);
    this.flow = followSource(analysis);
  }

  /** The type that `let x = node` would give `x`. */
  readonly typeOf = (node: Node): Node | undefined => {
    const declared = this.declaredTypeOf(node);
    const narrowed = declared && this.narrowingOf(node);
    if (narrowed === 'non-null') return declared && this.withoutNullish(declared);
    return narrowed ? undefined : declared;
  };

  /** The type of an expression, leaving aside how the expression as a whole is narrowed. */
  declaredTypeOf(node: Node): Node | undefined {
    const binding = node.variable?.binding;
    if (binding) return this.typeOfBinding(binding);
    return this.memo.of('type', node, () => {
      if (node.type === 'ThisExpression') return thisType(node, this);
      if (node.type !== 'MemberExpression') return expressionType(node, this);
      const { object, property, computed } = node;
      const owner = object.variable?.binding;
      if (owner?.kind === 'enum' && !computed) return this.names.referTo(owner.name, object);
      const isNumber = property.type === 'Literal' && typeof property.value === 'number';
      const key = isNumber ? Number(property.value) : staticName(property, computed);
      return this.partType(this.nonNullType(object), key) ?? primitiveType(node, this);
    });
  }

  typeOfBinding(binding: Binding): Node | undefined {
    return this.memo.of('type', binding, (suppose) =>
      evolvingStart(binding, this)
        ? evolvingType(binding, this, suppose)
        : declaredType(binding, this),
    );
  }

  /** The type of an expression where it cannot be `null` or `undefined`, such as before a dot. */
  nonNullType(node: Node): Node | undefined {
    const declared = isNullishValue(node) ? undefined : this.declaredTypeOf(node);
    const fact = this.flow.reads.get(node);
    const isPlain =
      declared && this.names.expand(declared).filter((each) => !isNullish(each)).length === 1;
    const mayBeRefined = !isPlain || fact?.reasons.some(({ why }) => why === 'refined');
    if (!declared || (mayBeRefined && this.narrowingOf(node) === 'refined')) return undefined;
    return this.names.nonNull(declared);
  }

  /** The alternatives of that type, with aliases and `readonly` seen through. */
  shapesOf(node: Node): Node[] | undefined {
    const type = this.nonNullType(node);
    return type && this.names.expand(type).map(withoutReadonly);
  }

  elementType(iterable: Node): Node | undefined {
    return this.elementOfType(this.nonNullType(iterable));
  }

  elementOfType(type: Node | undefined): Node | undefined {
    return this.across(type, (each) => elementOf(each, this.names));
  }

  /** The type of a property, or of an element if there is no name. */
  partType(type: Node | undefined, key: string | number | undefined): Node | undefined {
    return this.across(type, (each) => {
      if (typeof key === 'string') return memberOf(each, key, this.names, this.typeOf);
      return indexed(each, key, this.names);
    });
  }

  narrowingOf(node: Node): Narrowing | undefined {
    const fact = this.flow.reads.get(node);
    if (!fact) return undefined;
    return this.memo.of('narrowing', node, (suppose) => {
      // In a loop the answer can depend on itself, so start by supposing that it is non-null:
      //
      //     while (more()) { previous = current; current = previous; }
      suppose('non-null');
      return this.narrowingBy(fact, node);
    });
  }

  narrowingBy(fact: Fact | undefined, reference: Node): Narrowing | undefined {
    if (!fact) return undefined;
    const binding = reference.variable?.binding;
    // The first value of a variable with an evolving type does not fix that type.
    const own = binding && evolvingStart(binding, this) === 'array' ? undefined : fact;
    return own && narrowingBy(own, this.declaredTypeOf(reference), this);
  }

  hasNarrowedParts(declarator: Node | undefined): boolean {
    if (declarator?.type !== 'VariableDeclarator' || !declarator.init) return false;
    const key = keyOfReference(declarator.init);
    return !!key && [...this.flow.lastTests.keys()].some((each) => each.startsWith(`${key}.`));
  }

  withoutNullish(type: Node): Node {
    const parts = this.names.expand(type);
    const isHidden = !parts.some(isNullish) && parts.some((each) => this.names.isOpaque(each));
    return isHidden && !type.unchecked
      ? named('NonNullable', type)
      : (this.names.nonNull(type) ?? type);
  }

  /** Whether the type can be written at `place` and be the same there, whatever the compiler's options. */
  isWritable(type: Node, place: Node, evenUnchecked = false): boolean {
    return (
      !mentionsAny(type) &&
      !contains(type, (part) => part.approximate === true) &&
      (evenUnchecked || !type.unchecked || this.indexesFreely()) &&
      this.names.isVisibleAt(type, place)
    );
  }

  /** Whether the file uses `xs[i]` in a way that `noUncheckedIndexedAccess` would not let it. */
  indexesFreely(): boolean {
    const isProof = (node: Node): boolean =>
      mustBeNonNull(node, this.analysis.parentOf(node)) &&
      !this.flow.reads.get(node)?.reasons.some(({ why }) => why !== 'declared') &&
      this.declaredTypeOf(node)?.unchecked === true &&
      this.declaredTypeOf(node)?.type !== 'TSArrayType' &&
      this.declaredTypeOf(node)?.type !== 'TSTypeLiteral';
    const { program } = this.analysis.source;
    return this.memo.of('indexing', program, () => contains(program, isProof)) ?? false;
  }

  /** Whether the file uses a name as a type without arguments, which shows it to need none. */
  isPlainType(name: string): boolean {
    this.plainTypes ??= new Set(
      findAll(this.analysis.source.program, (node) => argumentsOf(node).length === 0).map(nameOf),
    );
    return this.plainTypes.has(name);
  }

  private across(type: Node | undefined, map: (shape: Node) => Node | undefined): Node | undefined {
    const shapes = type && this.names.expand(type).filter((each) => !isNullish(each));
    const mapped = shapes?.map((each) => map(withoutReadonly(each)));
    return mapped && (mapped.length === 1 ? mapped[0] : unionOf(mapped));
  }
}

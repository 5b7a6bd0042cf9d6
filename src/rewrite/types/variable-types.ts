import type { Node } from '../../syntax/nodes.ts';
import { isLoop } from '../../syntax/shapes.ts';
import type { Binding } from '../../analysis/scope.ts';
import { make, read } from '../tree/build.ts';
import { isUntouched, transform } from '../tree/edit.ts';
import type { LoopSite } from '../tree/loop-site.ts';
import { contains } from '../tree/search.ts';
import { evolvingStart } from './declared-types.ts';
import { keyOfReference, type Fact, type Flow } from './facts.ts';
import type { FileTypes } from './file-types.ts';
import { nullNarrowingIn } from './narrowing.ts';
import { named, shapeOf, unionOf } from './type-nodes.ts';

/** The type of a variable as the file spells it, if it can be written at `place`. */
export function knownType(binding: Binding, place: Node, file: FileTypes): Node | undefined {
  const type = file.typeOfBinding(binding);
  // With no `typeof` to fall back on, `xs[i]` is taken not to be `undefined`.
  const evenUnchecked = evolvingStart(binding, file) !== undefined;
  return type && file.isWritable(type, place, evenUnchecked) ? type : undefined;
}

/** `typeof x`, which is exact whatever the type is, but needs the declaration of `x` to stay. */
export function borrowedType(binding: Binding, site: LoopSite, file: FileTypes): Node | undefined {
  const { identifier, node } = binding.declarations[0] ?? {};
  if (!identifier?.variable || !node || evolvingStart(binding, file)) return undefined;
  const mayBeHoisted =
    binding.kind === 'var' && contains(site.owner, (each) => isLoop(each) && each.start < node.end);
  if (mayBeHoisted) return undefined;

  const query = make('TSTypeQuery', { exprName: read(identifier.variable) });
  const init = node.type === 'VariableDeclarator' ? node.init : undefined;
  const enumeration =
    init?.type === 'MemberExpression' && /^[A-Z]/.test(nameIn(init.property))
      ? init.object
      : undefined;
  if (enumeration && /^[A-Z]/.test(nameIn(enumeration)) && file.isPlainType(nameIn(enumeration)))
    return file.names.referTo(nameIn(enumeration), enumeration);

  const fact = factOf(binding, file.flow.loops.get(site)?.entry);
  const isNarrowed = !!enumeration || !!fact?.reasons.some(({ why }) => why !== 'declared');
  if (!isNarrowed || file.typeOfBinding(binding)?.type === 'TSAnyKeyword') return query;
  // In an arrow function `typeof x` is narrowed as `x` is. In a function type it never is.
  const typeAnnotation = make('TSTypeAnnotation', { typeAnnotation: query });
  const thunk = make('TSFunctionType', { parameters: [], typeAnnotation });
  return { ...named('ReturnType', thunk), inDeclaration: { node: query } };
}

/** A function declaration sees no narrowing from outside, so a plain `typeof` will do there. */
export function withPlainQueries(declaration: Node): Node {
  return transform(declaration, (node) => (isUntouched(node) ? node : node.inDeclaration?.node));
}

export function factOf(binding: Binding, flow: Flow): Fact | undefined {
  const identifier = binding.declarations[0]?.identifier;
  return flow?.get((identifier && keyOfReference(identifier)) ?? '');
}

/** What is left of a variable's type at a place where `fact` holds. */
export function narrowedType(
  binding: Binding,
  whole: Node,
  fact: Fact | undefined,
  file: FileTypes,
): Node {
  if (!fact) return whole;
  const declared = file.typeOfBinding(binding);
  const members = declared === whole ? file.names.expand(whole).map(shapeOf) : [];
  const assigned = unionOf(
    fact.reasons.map((reason) =>
      reason.why === 'assigned' ? file.typeOf(reason.value) : undefined,
    ),
  );
  const parts = assigned && file.names.expand(assigned);
  const isPart =
    parts &&
    parts.length < members.length &&
    parts.every((each) => members.includes(shapeOf(each)));
  if (assigned && isPart && !assigned.unchecked) return assigned;
  return nullNarrowingIn(fact, declared, file) === 'non-null' ? file.withoutNullish(whole) : whole;
}

function nameIn(node: Node): string {
  return node.type === 'Identifier' ? node.name : '';
}

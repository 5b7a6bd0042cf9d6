import type { Node } from '../../syntax/nodes.ts';
import { forEachChild } from '../../syntax/walk.ts';
import { make, name } from '../tree/build.ts';
import { contains } from '../tree/search.ts';

/* A type is a node of the tree: the student's own wherever they wrote it, so it prints as theirs. */

export const NUMBER_TYPE: Node = make('TSNumberKeyword', {});
export const BIGINT_TYPE: Node = make('TSBigIntKeyword', {});
export const STRING_TYPE: Node = make('TSStringKeyword', {});
export const BOOLEAN_TYPE: Node = make('TSBooleanKeyword', {});
export const NULL_TYPE: Node = make('TSNullKeyword', {});
export const UNDEFINED_TYPE: Node = make('TSUndefinedKeyword', {});
export const VOID_TYPE: Node = make('TSVoidKeyword', {});

export function named(text: string, ...params: Node[]): Node {
  const typeParameters = params[0] && make('TSTypeParameterInstantiation', { params });
  return make('TSTypeReference', { typeName: name(text), typeParameters });
}

export function approximated(type: Node): Node {
  return { ...type, approximate: true };
}

export function arrayOf(elementType: Node): Node {
  return make('TSArrayType', { elementType, unchecked: elementType.unchecked });
}

export function tupleOf(elementTypes: Node[]): Node {
  return make('TSTupleType', { elementTypes });
}

export function recordOf(entries: [string, Node][]): Node {
  const members = entries.map(([key, type]) =>
    make('TSPropertySignature', {
      key: name(key),
      computed: false,
      typeAnnotation: annotation(type),
    }),
  );
  return make('TSTypeLiteral', { members });
}

export function annotation(typeAnnotation: Node | undefined): Node | undefined {
  return typeAnnotation && make('TSTypeAnnotation', { typeAnnotation });
}

/** The type in `: Type` or `(Type)`. */
export function unwrapType(type: Node | null | undefined): Node | undefined {
  const isWrapped = type?.type === 'TSTypeAnnotation' || type?.type === 'TSParenthesizedType';
  return isWrapped ? unwrapType(type.typeAnnotation) : (type ?? undefined);
}

export function nameOf(type: Node | undefined): string {
  return type?.type === 'TSTypeReference' && type.typeName.type === 'Identifier'
    ? type.typeName.name
    : '';
}

/** What stands between the angle brackets of a type, a call or a declaration. */
export function argumentsOf(node: Node): Node[] {
  const list = 'typeParameters' in node ? node.typeParameters : undefined;
  return list && 'params' in list ? list.params : [];
}

export function alternativesOf(type: Node): Node[] {
  const inner = unwrapType(type) ?? type;
  return inner.type === 'TSUnionType' ? inner.types.flatMap(alternativesOf) : [inner];
}

/** Unknown if any of the types is. */
export function unionOf(types: readonly (Node | undefined)[]): Node | undefined {
  if (!types.every((type) => type !== undefined)) return undefined;
  const all = types.flatMap(alternativesOf);
  const distinct = [...new Map(all.map((type) => [shapeOf(type), type])).values()];
  const ordered = [...distinct.filter((type) => !isNullish(type)), ...distinct.filter(isNullish)];
  const union = ordered.length > 1 ? make('TSUnionType', { types: ordered }) : ordered[0];
  return union && types.some((type) => type.unchecked) ? { ...union, unchecked: true } : union;
}

export function isNullish({ type }: Node): boolean {
  return type === 'TSNullKeyword' || type === 'TSUndefinedKeyword' || type === 'TSVoidKeyword';
}

/** The rewrite never writes `any`, not even as a copy of the student's. */
export function mentionsAny(type: Node): boolean {
  return contains(type, (part) => part.type === 'TSAnyKeyword');
}

/** Equal for types that are spelt alike. */
export function shapeOf(type: Node): string {
  let shape: string = type.type;
  if ('name' in type && typeof type.name === 'string') shape += type.name;
  if ('raw' in type) shape += type.raw;
  if ('optional' in type && type.optional) shape += '?';
  forEachChild(type, (child) => (shape += `(${shapeOf(child)})`));
  return shape;
}

import type { Node } from '../../syntax/nodes.ts';
import { isFunction, staticName } from '../../syntax/shapes.ts';
import { fieldOf, isNode } from '../../syntax/walk.ts';
import { make, read } from '../tree/build.ts';
import { contains } from '../tree/search.ts';
import type { TypeNames } from './type-names.ts';
import {
  approximated,
  argumentsOf,
  named,
  UNDEFINED_TYPE,
  unionOf,
  unwrapType,
} from './type-nodes.ts';

/** Gives the type of a field's or parameter's initial value. */
type Infer = (value: Node) => Node | undefined;

const MOST_ANCESTORS = 8;

/** The type of a property, of a type that the file declares. A method stands for its own type. */
export function memberOf(
  type: Node,
  key: string,
  names: TypeNames,
  infer: Infer,
  depth = 0,
): Node | undefined {
  if (type.type === 'TSTypeLiteral') return typeAmong(type.members, key, infer);
  const [declared, merged] = names.declarationsOf(type);
  if (!declared || merged || depth > MOST_ANCESTORS) return undefined;
  if (declared.type !== 'ClassDeclaration' && declared.type !== 'TSInterfaceDeclaration')
    return undefined;

  const members = declared.body.body.filter((each) => !('static' in each && each.static));
  const found = members.flatMap(withParameterProperties).some((each) => keyOf(each) === key)
    ? typeAmong(members, key, infer)
    : basesOf(declared, names)
        .map((base) => memberOf(base, key, names, infer, depth + 1))
        .find((each) => each !== undefined);
  if (!found || contains(found, (part) => part.type === 'TSThisType')) return undefined;
  return names.instantiate(found, declared, argumentsOf(type));
}

/** What a call gives. Nothing is known of a generic function, whose arguments would decide. */
export function resultOf(signature: Node): Node | undefined {
  if (argumentsOf(signature).length > 0) return undefined;
  const result = unwrapType(
    child(signature, 'returnType') ??
      (/^TS(FunctionType|MethodSignature)$/.test(signature.type)
        ? child(signature, 'typeAnnotation')
        : undefined),
  );
  return result?.type === 'TSTypePredicate' ? undefined : result;
}

/** `ReturnType<typeof f>`, for a function of the file with one signature that is not generic. */
export function resultByName({ variable }: Node, outside: Node): Node | undefined {
  const [only, overload] = variable?.binding?.declarations ?? [];
  const declared = only?.node.type === 'VariableDeclarator' ? only.node.init : only?.node;
  if (!variable || overload || !declared || !isFunction(declared)) return undefined;
  // A function's own result cannot go into working that result out.
  const isCircular =
    !declared.returnType && declared.start <= outside.start && outside.end <= declared.end;
  if (
    isCircular ||
    variable.mutable ||
    variable.binding?.kind === 'parameter' ||
    argumentsOf(declared).length > 0
  )
    return undefined;
  return named('ReturnType', make('TSTypeQuery', { exprName: read(variable) }));
}

/** The declared type of a parameter or a field, as it is when read. */
export function annotatedType(node: Node): Node | undefined {
  const type = unwrapType(child(node, 'typeAnnotation'));
  return type && 'optional' in node && node.optional ? unionOf([type, UNDEFINED_TYPE]) : type;
}

export function withParameterProperties(member: Node): Node[] {
  if (member.type !== 'MethodDefinition' || member.kind !== 'constructor') return [member];
  return member.value.params.filter(({ type }) => type === 'TSParameterProperty');
}

export function keyOf(member: Node): string | undefined {
  if (member.type !== 'TSParameterProperty')
    return 'key' in member ? staticName(member.key, member.computed) : undefined;
  const { parameter } = member;
  return staticName(parameter.type === 'AssignmentPattern' ? parameter.left : parameter, false);
}

function typeAmong(members: Node[], key: string, infer: Infer): Node | undefined {
  const [member, overload] = members
    .flatMap(withParameterProperties)
    .filter((each) => keyOf(each) === key && fieldOf(each, 'kind') !== 'set');
  if (!member || overload) return undefined;
  if (member.type === 'TSParameterProperty') {
    const { parameter } = member;
    return parameter.type === 'AssignmentPattern'
      ? (annotatedType(parameter.left) ?? infer(parameter.right))
      : annotatedType(parameter);
  }
  if (member.type === 'MethodDefinition' || member.type === 'TSMethodSignature') {
    const result = resultOf(child(member, 'value') ?? member);
    return fieldOf(member, 'kind') === 'get' ? result : result && callable(result);
  }
  const value = child(member, 'value');
  return annotatedType(member) ?? (value && infer(value));
}

/** Stands for a function of which only the result is known. */
export function callable(result: Node): Node {
  return approximated({ ...make('TSMethodSignature', {}), typeAnnotation: result } as Node);
}

function basesOf(declared: Node, names: TypeNames): Node[] {
  const refer = (id: Node | null | undefined, args: Node | undefined): Node[] =>
    id?.type === 'Identifier'
      ? [names.referTo(id.name, id, args && 'params' in args ? args.params : [])]
      : [];
  if (declared.type === 'ClassDeclaration')
    return refer(declared.superClass, child(declared, 'superTypeParameters'));
  const bases = declared.type === 'TSInterfaceDeclaration' ? (declared.extends ?? []) : [];
  return bases.flatMap((base) => refer(child(base, 'expression'), child(base, 'typeParameters')));
}

function child(node: Node, key: string): Node | undefined {
  const value = fieldOf(node, key);
  return isNode(value) ? value : undefined;
}

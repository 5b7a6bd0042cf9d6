import type { FunctionNode, Node } from '../../syntax/nodes.ts';
import { isFunction, staticName } from '../../syntax/shapes.ts';
import { completesNormally } from '../tree/flow.ts';
import { findAll, isFunctionBoundary } from '../tree/search.ts';
import { statementsOf } from '../tree/statements.ts';
import { needsContext } from './contextual-typing.ts';
import type { FileTypes } from './file-types.ts';
import { resultByName } from './members.ts';
import {
  argumentsOf,
  BOOLEAN_TYPE,
  mentionsAny,
  named,
  nameOf,
  unionOf,
  unwrapType,
  VOID_TYPE,
} from './type-nodes.ts';

/** The type that the `return` statements of a function have to give. */
export function returnedType(owner: Node, file: FileTypes): Node | undefined {
  // Each loop of a function asks.
  if (!returnedTypes.has(owner)) returnedTypes.set(owner, findReturnedType(owner, file));
  return returnedTypes.get(owner);
}

const returnedTypes = new WeakMap<Node, Node | undefined>();

function findReturnedType(owner: Node, file: FileTypes): Node | undefined {
  if (!isFunction(owner)) return VOID_TYPE;
  const values = returnedValues(statementsOf(owner.body));
  const written = unwrapType(owner.returnType);
  if (!written) return values.length === 0 ? VOID_TYPE : evidentType(owner, values, file);
  if (written.type === 'TSTypePredicate')
    return 'asserts' in written && written.asserts ? VOID_TYPE : BOOLEAN_TYPE;
  if (owner.generator)
    return argumentsOf(written)[1] ?? (values.length === 0 ? VOID_TYPE : undefined);
  if (!owner.async) {
    const name =
      owner.type === 'FunctionDeclaration' && mentionsAny(written) ? owner.id : undefined;
    return (name && resultByName(name, owner)) ?? written;
  }

  const [awaited] =
    nameOf(written) === 'Promise' ? argumentsOf(written) : [named('Awaited', written)];
  const isNotPromise = (value: Node): boolean =>
    /^(Array|Object|Await|Binary|Unary)Expression$|Literal$/.test(value.type) ||
    (file.shapesOf(value)?.every((each) => !/^Promise/.test(nameOf(each))) ?? false);
  return (
    awaited &&
    (values.every(isNotPromise) ? awaited : unionOf([awaited, named('PromiseLike', awaited)]))
  );
}

/** What a generator yields and, if it says so, what it is sent. */
export function yieldedTypes(owner: Node, file: FileTypes): [Node, ...Node[]] | undefined {
  if (!isFunction(owner)) return undefined;
  const written = unwrapType(owner.returnType);
  if (written) {
    const [yielded, , ...sent] = file.names.globalName(written) ? argumentsOf(written) : [];
    return yielded && [yielded, ...sent];
  }
  const yields = findAll(
    statementsOf(owner.body),
    (node) => node.type === 'YieldExpression',
    isFunctionBoundary,
  );
  const yielded = unionOf(
    yields.map(({ argument, delegate }) => {
      if (!argument || needsContext(argument)) return undefined;
      return delegate ? file.elementType(argument) : file.typeOf(argument);
    }),
  );
  return yielded && [yielded];
}

/** Whether the `return`s in some code would get the same types in a function without a return type. */
export function canInferReturns(code: Node[], owner: Node, file: FileTypes): boolean {
  const values = returnedValues(code).filter((value) => !value.call);
  if (!isFunction(owner)) return true;
  const parent = file.analysis.parentOf(owner);
  const standsAlone =
    owner.type === 'FunctionDeclaration' ||
    parent?.type === 'MethodDefinition' ||
    (parent?.type === 'VariableDeclarator' &&
      !('typeAnnotation' in parent.id && parent.id.typeAnnotation));
  const written = unwrapType(owner.returnType);
  const hasContext = written ? written.type !== 'TSAnyKeyword' : !standsAlone;
  const dependsOnContext = (value: Node): boolean =>
    needsContext(value) && !(value.type === 'Literal' && typeof value.value === 'boolean');
  return !values.some(
    (value) =>
      (hasContext && dependsOnContext(value)) || (!written && callsItself(value, owner, file)),
  );
}

function returnedValues(code: Node[]): Node[] {
  const returns = findAll(code, (node) => node.type === 'ReturnStatement', isFunctionBoundary);
  return returns.flatMap(({ argument }) => argument ?? []);
}

/** Without an annotation, only what is certain to be TypeScript's own conclusion. */
function evidentType(owner: FunctionNode, values: Node[], file: FileTypes): Node | undefined {
  const body = statementsOf(owner.body);
  const exits = findAll(body, (node) => node.type === 'ReturnStatement', isFunctionBoundary);
  if (owner.async || owner.generator || completesNormally(body) || exits.length > values.length)
    return undefined;
  const others = values.filter((value) => !callsItself(value, owner, file));
  const type = unionOf(others.map(file.typeOf));
  const isLiteral = (value: Node): boolean =>
    /^(Literal|UnaryExpression|ConditionalExpression)$/.test(value.type);
  if (type?.type === 'TSBooleanKeyword') return type;
  const isWide = !others.every(isLiteral) && !others.some(needsContext);
  return isWide && type?.type !== 'TSUnionType' ? type : undefined;
}

function callsItself(value: Node, owner: FunctionNode, { analysis }: FileTypes): boolean {
  if (value.type !== 'CallExpression') return false;
  const parent = analysis.parentOf(owner);
  const { callee } = value;
  if (parent?.type === 'MethodDefinition' && callee.type === 'MemberExpression')
    return staticName(callee.property, callee.computed) === staticName(parent.key, parent.computed);
  const declared = callee.variable?.binding?.declarations[0]?.node;
  return declared !== undefined && (declared === owner || declared === parent);
}

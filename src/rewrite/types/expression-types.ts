import type { Node, NodeOf } from '../../syntax/nodes.ts';
import { isFunction, staticName } from '../../syntax/shapes.ts';
import { globalName, kindsOf } from '../tree/kinds-of.ts';
import { ANY, BIGINT, BOOLEAN, NUMBER, STRING, type Kinds } from '../tree/kinds.ts';
import { collectionResult, isTypedArray, kindsOfType, valueOfDictionary } from './collections.ts';
import type { FileTypes } from './file-types.ts';
import { isNullishValue } from './guards.ts';
import { callable, resultOf } from './members.ts';
import { argumentsOf, arrayOf, nameOf, recordOf, unionOf, unwrapType } from './type-nodes.ts';
import * as types from './type-nodes.ts';

const PRIMITIVES = new Map([
  [NUMBER, types.NUMBER_TYPE],
  [BIGINT, types.BIGINT_TYPE],
  [STRING, types.STRING_TYPE],
  [BOOLEAN, types.BOOLEAN_TYPE],
]);

/** The type that `let x = node` would give `x`, for anything but a reference. */
export function expressionType(node: Node, file: FileTypes): Node | undefined {
  if (isNullishValue(node)) return node.type === 'Literal' ? types.NULL_TYPE : types.UNDEFINED_TYPE;
  if (isFunction(node)) {
    const result = resultOf(node);
    return result && callable(result);
  }
  switch (node.type) {
    case 'TSAsExpression':
    case 'TSTypeAssertion':
      return nameOf(node.typeAnnotation) === 'const' ? undefined : unwrapType(node.typeAnnotation);
    case 'TSSatisfiesExpression':
      return undefined;
    case 'TSNonNullExpression':
      return file.nonNullType(node.expression);
    case 'ConditionalExpression':
      return commonType([node.consequent, node.alternate].map(file.typeOf));
    case 'LogicalExpression':
      return logicalType(node, file);
    case 'AssignmentExpression':
      return node.operator === '=' ? file.typeOf(node.right) : primitiveType(node, file);
    case 'ArrayExpression': {
      const element = commonType(
        node.elements.map((each) => (each ? slotType(each, file) : undefined)),
      );
      return element && arrayOf(element);
    }
    case 'ObjectExpression':
      return objectType(node, file);
    case 'NewExpression':
      return instanceType(node, file);
    case 'CallExpression':
      return callType(node, file) ?? primitiveType(node, file);
    default:
      return primitiveType(node, file);
  }
}

export function primitiveType(node: Node, file: FileTypes): Node | undefined {
  return PRIMITIVES.get(kindsByParts(node, file));
}

/** The kinds of an operation or a built-in call, by `kindsOf`, given the types of its operands. */
export function kindsByParts(node: Node, file: FileTypes): Kinds {
  const told = (part: Node): Node => {
    const type = file.nonNullType(part);
    return {
      ...part,
      declaredKinds: type
        ? kindsOfType(type, file.names)
        : part.type === 'CallExpression'
          ? kindsByParts(part, file)
          : ANY,
    };
  };
  const withParts = (whole: Node): Node => {
    if ('left' in whole && 'operator' in whole)
      return { ...whole, left: told(whole.left), right: told(whole.right) };
    if ('argument' in whole && 'operator' in whole)
      return { ...whole, argument: told(whole.argument) };
    if (whole.type === 'MemberExpression')
      return { ...whole, object: told(asDeclared(whole.object)) };
    return whole.type === 'CallExpression'
      ? { ...whole, declaredKinds: undefined, callee: withParts(asDeclared(whole.callee)) }
      : whole;
  };
  return node.type === 'Identifier' ? ANY : kindsOf(withParts(node));
}

/** `Math.floor` keeps its type, even in a file that may replace it. */
function asDeclared(node: Node): Node {
  const { variable } = node;
  return variable && !variable.binding
    ? { ...node, variable: { ...variable, mutable: false } }
    : node;
}

/** TypeScript would merge or fill in object types that differ, so those are not known. */
function commonType(parts: (Node | undefined)[]): Node | undefined {
  const union = unionOf(parts);
  const objects =
    union && types.alternativesOf(union).filter(({ type }) => !type.endsWith('Keyword'));
  return objects && objects.length <= 1 ? union : undefined;
}

function logicalType(
  { operator, left, right }: NodeOf<'LogicalExpression'>,
  file: FileTypes,
): Node | undefined {
  if (operator === '&&') {
    const both = unionOf([left, right].map(file.typeOf));
    return both?.type === 'TSBooleanKeyword' ? both : undefined;
  }
  const first = file.nonNullType(left);
  const isEmptyArray = right.type === 'ArrayExpression' && right.elements.length === 0;
  if (isEmptyArray) return first?.type === 'TSArrayType' ? first : undefined;
  return commonType([first, file.typeOf(right)]);
}

function slotType(slot: Node, file: FileTypes): Node | undefined {
  return slot.type === 'SpreadElement' ? file.elementType(slot.argument) : file.typeOf(slot);
}

function objectType({ properties }: NodeOf<'ObjectExpression'>, file: FileTypes): Node | undefined {
  const entries = properties.flatMap((each): [string, Node][] => {
    if (each.type !== 'Property' || each.computed || each.key.type !== 'Identifier') return [];
    const type = each.kind === 'init' ? file.typeOf(each.value) : undefined;
    return type ? [[each.key.name, type]] : [];
  });
  if (entries.length === 0 || entries.length < properties.length) return undefined;
  return { ...recordOf(entries), unchecked: entries.some(([, type]) => type.unchecked) };
}

function instanceType(node: NodeOf<'NewExpression'>, file: FileTypes): Node | undefined {
  const { callee } = node;
  if (callee.type !== 'Identifier') return undefined;
  const given = argumentsOf(node);
  const global = globalName(callee);
  if (global === 'Array') return given[0] && arrayOf(given[0]);
  // Its full type also says what kind of buffer it has.
  if (isTypedArray(global)) return types.approximated(types.named(global));
  if (global === 'Set' && given.length === 0) {
    const element = node.arguments[0] && file.elementType(node.arguments[0]);
    return element && types.named('Set', element);
  }
  const [declared] = file.names.lookUp(callee.name, callee);
  const isPlain =
    declared?.type === 'ClassDeclaration'
      ? argumentsOf(declared).length === 0
      : /^(Date|RegExp|Error)$/.test(global) || file.isPlainType(callee.name);
  const namesType = global !== '' || declared !== undefined;
  return namesType && (isPlain || given.length > 0)
    ? file.names.referTo(callee.name, callee, given)
    : undefined;
}

function callType(node: NodeOf<'CallExpression'>, file: FileTypes): Node | undefined {
  const { callee } = node;
  const [signature, another] = file.shapesOf(callee) ?? [];
  if (signature) return another ? undefined : resultOf(signature);
  if (callee.type !== 'MemberExpression') return undefined;

  const method = staticName(callee.property, callee.computed) ?? '';
  const [first, mapper] = node.arguments;
  switch (`${globalName(callee.object)}.${method}`) {
    case 'Object.keys':
      return arrayOf(types.STRING_TYPE);
    case 'Object.values':
    case 'Object.entries': {
      const [dictionary, other] = (first && file.shapesOf(first)) ?? [];
      const value = dictionary && !other ? valueOfDictionary(dictionary, file.names) : undefined;
      return (
        value && arrayOf(method === 'values' ? value : types.tupleOf([types.STRING_TYPE, value]))
      );
    }
    case 'Array.from': {
      const element = first && !mapper ? file.elementType(first) : undefined;
      return element && arrayOf(element);
    }
    default: {
      const [receiver, other] = file.shapesOf(callee.object) ?? [];
      return receiver && !other ? collectionResult(receiver, method, file.names) : undefined;
    }
  }
}

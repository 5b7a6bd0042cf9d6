import type { Node } from '../../syntax/nodes.ts';
import type { Binding } from '../../analysis/scope.ts';
import { isFunction, staticName } from '../../syntax/shapes.ts';
import { literal, make, read } from '../tree/build.ts';
import { evolvingStart } from './declared-types.ts';
import type { FileTypes } from './file-types.ts';
import { resultByName, resultOf } from './members.ts';
import { arrayOf, isNullish, mentionsAny, named, nameOf, argumentsOf } from './type-nodes.ts';
import { NUMBER_TYPE, UNDEFINED_TYPE, unionOf } from './type-nodes.ts';

/**
 * A type for a variable that has none of its own, and that TypeScript cannot follow into a function:
 * that of all that is put in it, or else that of the place where it ends up.
 */
export function evolvingType(
  binding: Binding,
  file: FileTypes,
  suppose: (type: Node | undefined) => void,
): Node | undefined {
  const declarator = binding.declarations[0]?.node;
  if (declarator?.type !== 'VariableDeclarator') return undefined;
  const isArray = evolvingStart(binding, file) === 'array';
  const start = declarator.init ? file.typeOf(declarator.init) : UNDEFINED_TYPE;
  const whole = (parts: (Node | undefined)[]): Node | undefined => {
    const union = unionOf(isArray ? parts : [...parts, start]);
    return isArray ? union && arrayOf(union) : union;
  };
  const supplied = (): (Node | undefined)[] =>
    binding.references
      .filter(({ access }) => access !== 'initialise')
      .flatMap(({ identifier, writer }) =>
        writer
          ? assignedTypes(identifier, writer, isArray, file)
          : isArray
            ? addedTypes(identifier, file)
            : [],
      )
      .map((type) => type && (file.isWritable(type, declarator, true) ? type : undefined));

  // What is put in may be made from what is there, as in `sums.push(sums[i] + x)`.
  suppose(whole(supplied().filter((type) => type !== undefined)));
  const own = whole(supplied());
  if (own && !own.unchecked) return own;
  const wanted = destinationType(binding, file);
  if (!wanted) return own;
  if (!isArray) return unionOf([wanted, start]);
  const [array, another] = file.names.expand(wanted).filter((each) => !isNullish(each));
  const element = another || array?.type === 'TSTupleType' ? undefined : file.elementOfType(array);
  return element ? arrayOf(element) : own;
}

function assignedTypes(
  target: Node,
  writer: Node,
  isArray: boolean,
  file: FileTypes,
): (Node | undefined)[] {
  if (writer.type === 'UpdateExpression') return [];
  if (writer.type !== 'AssignmentExpression') {
    const isWhole = writer.type === 'ForOfStatement' && writer.left === target && !isArray;
    if (writer.type === 'VariableDeclarator' && writer.id === target && writer.init && !isArray)
      return [spelledType(writer.init, file)];
    return [isWhole ? file.elementType(writer.right) : undefined];
  }
  const { left, right, operator } = writer;
  const slot =
    left.type === 'ArrayPattern' && right.type === 'ArrayExpression'
      ? right.elements[left.elements.indexOf(target)]
      : undefined;
  const value = left === target ? (/^(\?\?|\|\||&&)?=$/.test(operator) ? right : writer) : slot;
  if (!value) return [undefined];
  if (!isArray) return [spelledType(value, file)];
  return value.type === 'ArrayExpression' && value.elements.length === 0
    ? []
    : [file.elementType(value)];
}

export function addedTypes(array: Node, file: FileTypes): (Node | undefined)[] {
  const [access, use] = file.analysis.ancestorsOf(array);
  if (access?.type !== 'MemberExpression' || access.object !== array) return [];
  if (use?.type === 'AssignmentExpression' && use.left === access && use.operator === '=')
    return access.computed ? [spelledType(use.right, file)] : [];
  const adds = /^(push|unshift)$/.test(staticName(access.property, access.computed) ?? '');
  if (!adds || use?.type !== 'CallExpression') return [];
  return use.arguments.map((each) =>
    each.type === 'SpreadElement' ? file.elementType(each.argument) : spelledType(each, file),
  );
}

/** Where the type of a reference is not known, it can still be spelt: `(typeof rows)[number]["id"]`. */
function spelledType(node: Node, file: FileTypes): Node | undefined {
  const known = file.typeOf(node);
  if (known && !mentionsAny(known)) return known;
  const narrowed = file.narrowingOf(node);
  if (narrowed === 'refined' || narrowed === 'maybe-non-null') return undefined;
  const type = spelledDeclaredType(node, file);
  return type && narrowed === 'non-null' ? named('NonNullable', type) : type;
}

function spelledObjectType(object: Node, file: FileTypes): Node | undefined {
  const binding = object.variable?.binding;
  if (binding && evolvingStart(binding, file)) return undefined;
  const known = file.nonNullType(object);
  const isPlain = known && !mentionsAny(known) && !file.narrowingOf(object);
  const type = isPlain ? known : spelledType(object, file);
  return type &&
    (type === known ||
      nameOf(type) === 'NonNullable' ||
      type.unchecked ||
      file.narrowingOf(object) === 'non-null')
    ? type
    : type && named('NonNullable', type);
}

function spelledDeclaredType(node: Node, file: FileTypes): Node | undefined {
  if (node.type === 'CallExpression') return resultByName(node.callee, node);
  if (node.type === 'TSNonNullExpression') {
    const type = spelledType(node.expression, file);
    return type && named('NonNullable', type);
  }
  if (node.type === 'MemberExpression') {
    const objectType = spelledObjectType(node.object, file);
    const isIndex = node.computed && file.typeOf(node.property)?.type === 'TSNumberKeyword';
    const key = node.property.type === 'Identifier' && !node.computed ? node.property.name : '';
    if (!objectType || (!isIndex && !key)) return undefined;
    const indexType = isIndex ? NUMBER_TYPE : make('TSLiteralType', { literal: literal(key) });
    return make('TSIndexedAccessType', { objectType, indexType, unchecked: isIndex });
  }
  const { variable } = node;
  const declarator = variable?.binding?.declarations[0]?.node;
  if (!variable?.binding || !declarator) return undefined;
  const isStable = declarator.type === 'VariableDeclarator' && !variable.mutable;
  if (isStable && declarator.id.type === 'Identifier' && !declarator.id.typeAnnotation)
    return declarator.init ? spelledType(declarator.init, file) : undefined;
  const isParameter = variable.binding.kind === 'parameter' && !variable.mutable;
  return isParameter ? make('TSTypeQuery', { exprName: read(variable) }) : undefined;
}

/** The type of a function's result, a variable or a property that the variable is handed to. */
function destinationType({ references, declarations }: Binding, file: FileTypes): Node | undefined {
  const found = references.map(({ identifier }) => {
    const [use, ...around] = file.analysis.ancestorsOf(identifier);
    if (use?.type === 'AssignmentExpression' && use.right === identifier)
      return use.operator === '=' ? file.declaredTypeOf(use.left) : undefined;
    if (use?.type === 'CallExpression' && use.callee.type === 'MemberExpression') {
      const { object, property } = use.callee;
      return staticName(property, false) === 'push' ? file.elementType(object) : undefined;
    }
    const owner = use?.type === 'ReturnStatement' ? around.find(isFunction) : undefined;
    const result =
      owner && !owner.generator ? resultOf({ ...owner, typeParameters: null }) : undefined;
    return result && owner?.async && nameOf(result) === 'Promise' ? argumentsOf(result)[0] : result;
  });
  const place = declarations[0]?.node;
  return found.find(
    (type) => type && place && type.type !== 'TSUnknownKeyword' && file.isWritable(type, place),
  );
}

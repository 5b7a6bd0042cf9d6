import type { Node } from '../../syntax/nodes.ts';
import type { Binding } from '../../analysis/scope.ts';
import { isFunction, isThisParameter, staticName } from '../../syntax/shapes.ts';
import { ARRAY } from '../tree/kinds.ts';
import { kindsOfType } from './collections.ts';
import { expressionType } from './expression-types.ts';
import type { FileTypes } from './file-types.ts';
import { isNullishValue } from './guards.ts';
import { annotatedType } from './members.ts';
import { argumentsOf, NUMBER_TYPE, STRING_TYPE } from './type-nodes.ts';

/** The type of a variable by its annotation, or by what it starts with. */
export function declaredType({ declarations }: Binding, file: FileTypes): Node | undefined {
  const [first, another] = declarations;
  if (!first) return undefined;
  const { node, identifier } = first;
  if (node.type === 'FunctionDeclaration' && node.id === identifier)
    return another ? undefined : expressionType(node, file);
  return patternType(identifier, file);
}

/** `let x;`, `let x = null` and `const xs = []` take their types from what is put in them later. */
export function evolvingStart(binding: Binding, file: FileTypes): 'value' | 'array' | undefined {
  const { node, identifier } = binding.declarations[0] ?? {};
  if (node?.type !== 'VariableDeclarator' || node.id !== identifier || identifier.typeAnnotation)
    return undefined;
  const { init } = node;
  if (init?.type === 'ArrayExpression') return init.elements.length === 0 ? 'array' : undefined;
  if (binding.kind === 'const' || loopOver(node, file)) return undefined;
  return !init || isNullishValue(init) ? 'value' : undefined;
}

/** The type of `this` in the methods and fields of a class. */
export function thisType(node: Node, file: FileTypes): Node | undefined {
  const around = file.analysis.ancestorsOf(node);
  const index = around.findIndex(({ type }) =>
    /^Function|^PropertyDefinition$|^StaticBlock$/.test(type),
  );
  const home = around[index];
  const declared = home && isFunction(home) ? home.params.find(isThisParameter) : undefined;
  if (declared) return annotatedType(declared);
  const [member, , owner] = around.slice(
    around[index]?.type === 'PropertyDefinition' ? index : index + 1,
  );
  if (!member || !('static' in member) || member.static || owner?.type !== 'ClassDeclaration')
    return undefined;
  const own = argumentsOf(owner).flatMap((each) =>
    each.type === 'TSTypeParameter' ? [file.names.referTo(each.name, owner)] : [],
  );
  return owner.id?.type === 'Identifier'
    ? file.names.referTo(owner.id.name, owner, own)
    : undefined;
}

function patternType(pattern: Node, file: FileTypes): Node | undefined {
  const parent = file.analysis.parentOf(pattern);
  const annotated = annotatedType(pattern);
  if (parent?.type === 'AssignmentPattern') {
    const isParameter = isFunction(file.analysis.parentOf(parent) ?? parent);
    if (annotated || !isParameter) return annotated;
    // A parameter of a callback takes its type from where the callback goes.
    const holder = file.analysis.ancestorsOf(parent)[2];
    return holder?.type === 'CallExpression' ? undefined : file.typeOf(parent.right);
  }
  if (annotated || !parent) return annotated;

  if (isFunction(parent)) {
    const position = parent.params.filter((each) => !isThisParameter(each)).indexOf(pattern);
    return callbackParameterType(position, parent, file);
  }
  switch (parent.type) {
    case 'RestElement':
      return annotatedType(parent);
    case 'VariableDeclarator': {
      const loop = loopOver(parent, file);
      if (loop?.type === 'ForOfStatement')
        return loop.await ? undefined : file.elementType(loop.right);
      if (!loop) return parent.init ? file.typeOf(parent.init) : undefined;
      const isGeneric =
        file.shapesOf(loop.right)?.some((each) => file.names.isOpaque(each)) ?? true;
      return isGeneric ? undefined : STRING_TYPE;
    }
    case 'ArrayPattern': {
      const index = parent.elements.indexOf(pattern);
      const holder = file.analysis.parentOf(parent);
      const values = holder?.type === 'VariableDeclarator' && !parent.typeAnnotation && holder.init;
      if (!values || values.type !== 'ArrayExpression')
        return file.partType(patternType(parent, file), index);
      const value = values.elements[index];
      return value && values.elements.length === parent.elements.length
        ? file.typeOf(value)
        : undefined;
    }
    case 'Property': {
      const whole = file.analysis.parentOf(parent);
      const key = staticName(parent.key, parent.computed);
      const holder = whole && file.analysis.parentOf(whole);
      // `const { left } = node` is narrowed as `node.left` would be.
      if (!whole || !key || file.hasNarrowedParts(holder)) return undefined;
      return file.partType(patternType(whole, file), key);
    }
    default:
      return undefined;
  }
}

const VISITS_ELEMENTS = /^(forEach|map|flatMap|filter|some|every|find(Last)?(Index)?)$/;

/** The element and the index, in a callback of an array's method. */
function callbackParameterType(
  position: number,
  callback: Node,
  file: FileTypes,
): Node | undefined {
  const call = file.analysis.parentOf(callback);
  const callee = call?.type === 'CallExpression' && call.arguments[0] === callback && call.callee;
  if (!callee || callee.type !== 'MemberExpression') return undefined;
  if (!VISITS_ELEMENTS.test(staticName(callee.property, callee.computed) ?? '')) return undefined;
  const array = file.nonNullType(callee.object);
  if (!array || kindsOfType(array, file.names) !== ARRAY) return undefined;
  return [file.elementOfType(array), NUMBER_TYPE][position];
}

function loopOver(
  declarator: Node,
  file: FileTypes,
): Extract<Node, { left: Node; body: Node }> | undefined {
  const [declaration, loop] = file.analysis.ancestorsOf(declarator);
  return loop && 'left' in loop && 'body' in loop && loop.left === declaration ? loop : undefined;
}

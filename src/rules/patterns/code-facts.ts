import { scopesOf } from '../../analysis/analyse-scopes.ts';
import type { Node, Root } from '../../syntax/nodes.ts';
import { oncePerProgram } from '../../syntax/once-per-program.ts';
import { pathsOf } from '../../analysis/path-index.ts';
import { ancestorsOf, type Path } from '../../syntax/paths.ts';
import { isFunction } from '../../syntax/shapes.ts';
import { byPlace } from '../../syntax/spans.ts';
import { isImplicitReturn, namesVariable, statementsIn, unwrapped } from './normal-form.ts';

/** The nodes at which a match can start, in source order, implicit returns among them. */
export const candidatesIn = oncePerProgram((program): Node[] => {
  const candidates: Node[] = [];
  for (const path of pathsOf(program).values()) {
    const { node } = path;
    if (node === program || unwrapped(node) !== node) continue;
    if (node.type === 'Identifier' && !namesVariable(path)) continue;
    candidates.push(node);
    if (node.type === 'ArrowFunctionExpression' && node.body.type !== 'BlockStatement')
      candidates.push(...statementsIn(node));
  }
  return candidates.sort(byPlace);
});

/** The name that a function or class gets from where it stands, as in `const f = () => …`. */
export function givenNameOf(node: Node, program: Root): Node | undefined {
  const { parent, key } = pathsOf(program).get(node) ?? {};
  const holder = parent?.node;
  if (holder?.type === 'VariableDeclarator' && key === 'init') return holder.id;
  if (holder?.type === 'AssignmentExpression' && key === 'right')
    return holder.left.type === 'MemberExpression' ? holder.left.property : holder.left;
  return holder && 'key' in holder && key === 'value' && !holder.computed ? holder.key : undefined;
}

/** The function that a statement is part of. */
export function functionAround(node: Node, program: Root): Node | undefined {
  const written = node.type === 'ReturnStatement' && isImplicitReturn(node) ? node.argument : node;
  const path = written ? pathsOf(program).get(written) : undefined;
  return path && ancestorsOf(path).find(isFunction);
}

/** Which parameter of which function a node is, or is a variable of. */
export function parameterAt(node: Node, program: Root): { owner: Node; index: number } | undefined {
  const paths = pathsOf(program);
  const binding = node.type === 'Identifier' ? scopesOf(program).bindingOf(node) : undefined;
  const declared = binding?.kind === 'parameter' ? binding.declarations[0]?.identifier : undefined;
  let path: Path | undefined = paths.get(declared ?? node);
  while (declared && path && path.key !== 'params') path = path.parent;
  const owner = path?.key === 'params' ? path.parent?.node : undefined;
  if (!path || !owner || !isFunction(owner)) return undefined;
  // TypeScript's `this: T` only looks like a parameter.
  const params = owner.params.filter((each) => each.type !== 'Identifier' || each.name !== 'this');
  return { owner, index: params.indexOf(path.node) };
}

/** The type written on a parameter or variable. */
export function annotationOf(node: Node): Node | undefined {
  if (node.type === 'AssignmentPattern') return annotationOf(node.left);
  if (node.type === 'TSParameterProperty') return annotationOf(node.parameter);
  return ('typeAnnotation' in node && (node.typeAnnotation as Node | null)) || undefined;
}

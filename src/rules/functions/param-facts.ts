import type { FunctionNode, Node } from '../../syntax/nodes.ts';
import type { SourceFile } from '../../syntax/parse.ts';
import { fieldOf, isNode } from '../../syntax/walk.ts';

export interface ParamFacts {
  /** Null where the parameter is destructured. */
  name: string | null;
  /** The annotation as written. */
  type: string | null;
  hasDefault: boolean;
  /** Marked with `?`. */
  isOptional: boolean;
  isRest: boolean;
  isDestructured: boolean;
  pattern: 'object' | 'array' | null;
  text: string;
}

export function paramsOf({ params }: FunctionNode, file: SourceFile): ParamFacts[] {
  // TypeScript's `this: T` takes no argument.
  return params.map((param) => paramFacts(param, file)).filter(({ name }) => name !== 'this');
}

/** The type in `: type`. */
export function typeIn(annotation: unknown, file: SourceFile): string | null {
  if (!isNode(annotation) || annotation.type !== 'TSTypeAnnotation') return null;
  return file.text.slice(annotation.typeAnnotation.start, annotation.typeAnnotation.end);
}

function paramFacts(param: Node, file: SourceFile): ParamFacts {
  const declared = param.type === 'TSParameterProperty' ? param.parameter : param;
  const typed = declared.type === 'AssignmentPattern' ? declared.left : declared;
  const target = typed.type === 'RestElement' ? typed.argument : typed;
  const pattern =
    target.type === 'ObjectPattern' ? 'object' : target.type === 'ArrayPattern' ? 'array' : null;
  return {
    name: target.type === 'Identifier' ? target.name : null,
    type: typeIn(fieldOf(typed, 'typeAnnotation'), file),
    hasDefault: declared.type === 'AssignmentPattern',
    isOptional: 'optional' in typed && typed.optional === true,
    isRest: typed.type === 'RestElement',
    isDestructured: pattern !== null,
    pattern,
    text: file.text.slice(param.start, param.end),
  };
}

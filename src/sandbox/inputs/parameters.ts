import type { FunctionNode, Node } from '../../syntax/nodes.ts';
import type { SourceFile } from '../../syntax/parse.ts';
import { fieldOf, isNode } from '../../syntax/walk.ts';
import { shapeInComment, shapeOfType } from './declared-shapes.ts';
import { UNKNOWN, type Parameter, type Shape } from './shape.ts';
import { shapeFromUses } from './used-shapes.ts';

/** A TypeScript type is taken as true. A JSDoc type is often loose, so the uses count too. */
export function parametersOf(node: FunctionNode, file: SourceFile, merge = either): Parameter[] {
  const { program } = file;
  const comment = commentBefore(node, file);
  const parameters = node.params
    .map((item) => (item.type === 'TSParameterProperty' ? item.parameter : item))
    .filter((item) => item.type !== 'Identifier' || item.name !== 'this')
    .map((item): Parameter => {
      const target = item.type === 'AssignmentPattern' ? item.left : item;
      const rest = item.type === 'RestElement';
      const optional = target !== item || ('optional' in item && item.optional === true);
      const type = fieldOf(target, 'typeAnnotation');
      const declared = isNode(type) ? shapeOfType(type, program) : UNKNOWN;
      if (declared.kind !== 'unknown') return { shape: declared, optional, rest };

      const used = shapeFromUses([rest ? item.argument : item], program);
      if (rest)
        return { shape: { kind: 'array', of: 'of' in used ? used.of : UNKNOWN }, optional, rest };
      const name = target.type === 'Identifier' ? target.name : '';
      return { shape: merge(shapeInComment(comment, name, program), used), optional, rest };
    });
  const readsArguments = /\barguments\b/.test(file.text.slice(node.start, node.end));
  if (!readsArguments || parameters.at(-1)?.rest) return parameters;
  return [...parameters, { shape: { kind: 'array', of: UNKNOWN }, optional: false, rest: true }];
}

function either(documented: Shape, used: Shape): Shape {
  if (documented.kind === 'unknown') return used;
  return used.kind === 'unknown' ? documented : { kind: 'union', members: [documented, used] };
}

export function commentBefore(node: Node, { comments, text }: SourceFile): string {
  const comment = comments.findLast(({ end }) => end <= node.start);
  const isAdjacent = comment && !/[;{}]/.test(text.slice(comment.end, node.start));
  return isAdjacent ? text.slice(comment.start, comment.end) : '';
}

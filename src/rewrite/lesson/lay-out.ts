import type { Node } from '../../syntax/nodes.ts';
import { hasBlankLine } from '../print/source-text.ts';
import { anchorOf } from '../tree/build.ts';
import { isNew, withFields } from '../tree/edit.ts';
import { isHelper, type HelperNode } from '../tree/helper.ts';
import { contains, declaredIn, variablesIn } from '../tree/search.ts';
import { mapLists, statementsOf } from '../tree/statements.ts';
import type { Unit } from '../unit.ts';

/** Lays helpers out as on a slide: one below the other, with room around them, and then the calls. */
export function layOutHelpers(body: Node[], unit: Unit): Node[] {
  const { owner, sites, analysis, types } = unit;
  const usesBlankLines =
    sites.length > 1 || hasBlankLine(analysis.source.text.slice(owner.start, owner.end));
  // A student who writes arrow functions gets them. So does a method, where some would need `this`.
  const wantsArrows =
    owner.type === 'ArrowFunctionExpression' ||
    (owner.type !== 'Program' && contains(owner, ({ type }) => type === 'ThisExpression'));
  const layOut = (list: Node[]): Node[] =>
    (types ? list : gathered(list)).map((node) => {
      if (!isHelper(node)) return mapLists(node, layOut);
      node.helper.asConstant ||= wantsArrows;
      return { ...withCommentedParameters(node, list, unit), standsApart: usesBlankLines };
    });
  return withHeaderOnTop(layOut(body), unit);
}

/** Moves each helper up past the steps that follow the earlier ones, unless it uses their results. */
function gathered(list: Node[]): Node[] {
  const result: Node[] = [];
  for (const node of list) {
    const end = isHelper(node) ? result.findLastIndex(isHelper) + 1 : 0;
    const between = result.slice(end);
    const used = end > 0 ? variablesIn(node) : undefined;
    const canMove =
      used && between.every(isStep) && ![...declaredIn(between)].some((each) => used.has(each));
    result.splice(canMove ? end : result.length, 0, node);
  }
  return result;
}

function isStep(node: Node): boolean {
  return (
    node.type === 'ExpressionStatement' ||
    (isNew(node) && contains(node, ({ call }) => call === 'entry'))
  );
}

/** Where the student explained several variables, each comment goes with its parameter. */
function withCommentedParameters(node: HelperNode, list: Node[], unit: Unit): HelperNode {
  const { analysis, sites } = unit;
  const { loop } = node.helper.site;
  const params = node.params.map((parameter) => {
    const declarator = parameter.variable?.binding?.declarations[0]?.node;
    const declaration = declarator?.type === 'VariableDeclarator' && analysis.parentOf(declarator);
    if (!declaration) return parameter;
    const { start, end } = declaration;
    const isExplained =
      sites.find((site) => site.loop.end > end)?.loop === loop &&
      end <= loop.start &&
      (analysis.commentAbove(declaration) !== '' || analysis.commentBeside(declaration) !== '') &&
      !list.some((each) => anchorOf(each) === start);
    return isExplained ? { ...parameter, declaredAt: { start, end } } : parameter;
  });
  const explained = new Set(params.flatMap(({ declaredAt }) => declaredAt?.start ?? []));
  return explained.size > 1 ? withFields(node, { params }) : node;
}

/** A comment at the top of the function stays there, though the declaration below it has gone. */
function withHeaderOnTop(body: Node[], { owner, analysis }: Unit): Node[] {
  const [first, ...others] = body;
  const [original] = 'body' in owner && !Array.isArray(owner.body) ? statementsOf(owner.body) : [];
  const isOrphaned =
    original?.type === 'VariableDeclaration' &&
    !body.some((node) => anchorOf(node) === original.start);
  if (
    !first ||
    !isHelper(first) ||
    !isOrphaned ||
    analysis.commentAbove(first.helper.site.loop) !== ''
  )
    return body;
  return [{ ...first, anchor: original.start }, ...others];
}

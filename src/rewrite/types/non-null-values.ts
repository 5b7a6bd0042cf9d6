import type { Node } from '../../syntax/nodes.ts';
import { isNew } from '../tree/edit.ts';
import { isHelper, type HelperNode } from '../tree/helper.ts';
import { findAll, isFunctionBoundary } from '../tree/search.ts';
import type { FileTypes } from './file-types.ts';
import { isNullishValue } from './guards.ts';
import { isNullish } from './type-nodes.ts';

/**
 * The generated arguments and results that may need a `!`, because their target is not nullable:
 *
 *     function walk(node: Item) { … }
 *     walk(head!);
 */
export function valuesNeedingNonNull(body: Node[], owner: Node, file: FileTypes): Set<Node> {
  const helpers = findAll(body, isHelper).filter(({ helper }) => helper.site.owner === owner);
  const declarations = new Map(helpers.map((node) => [node.helper.variable, node]));
  const args = findAll(body, (node) => node.type === 'CallExpression').flatMap((call) => {
    const called = call.callee.variable && declarations.get(call.callee.variable);
    return called
      ? call.arguments.filter((each, index) => mayNotFit(each, index, called, file))
      : [];
  });
  return new Set([...args, ...helpers.flatMap(narrowedResultsOf)].filter(isNew));
}

function mayNotFit(
  argument: Node,
  index: number,
  { params, helper }: HelperNode,
  file: FileTypes,
): boolean {
  const parameter = params[index];
  const binding = parameter?.variable?.binding;
  const type = parameter?.type === 'Identifier' && parameter.typeAnnotation;
  if (!binding || !type || file.names.expand(type).some(isNullish)) return false;
  if (isNullishValue(argument) || helper.types?.narrowedParameters.has(binding)) return true;
  // `let last: number;` may be passed on before it is first assigned.
  const startsEmpty =
    binding.kind !== 'parameter' &&
    binding.references.every(({ access }) => access !== 'initialise');
  return startsEmpty && argument.variable?.role === 'source';
}

function narrowedResultsOf({ helper, body }: HelperNode): Node[] {
  const values = findAll(
    body,
    (node) => node.type === 'ReturnStatement',
    isFunctionBoundary,
  ).flatMap((exit) => (isNew(exit) && exit.argument && !exit.argument.call ? exit.argument : []));
  const isNarrowed = ({ variable }: Node): boolean =>
    !!variable?.binding && !!helper.types?.narrowedResults.has(variable.binding);
  return findAll(values, isNarrowed, (node) => !isNew(node) || node.type === 'CallExpression');
}

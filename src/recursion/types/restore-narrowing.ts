import type { Node } from '../../syntax/nodes.ts';
import { staticName } from '../../syntax/shapes.ts';
import type { Unit } from '../translate/place.ts';
import { make, name } from '../tree/build.ts';
import { isNew, mapChildren } from '../tree/edit.ts';
import { isHelper, type Helper } from '../tree/marks.ts';
import { findAll, runsOnItsOwn } from '../tree/search.ts';
import { mapAllLists } from '../tree/statements.ts';
import { joinWords } from '../tree/variable.ts';
import { keyOfReference } from './facts.ts';
import { typesOf } from './file-types.ts';
import type { NarrowingFlow } from './follow-narrowing.ts';
import { followRewrite, staysPresent } from './follow-rewrite.ts';
import { isNullishValue } from './guards.ts';
import { staleValues } from './stale-narrowing.ts';
import { isNullish, named } from './type-nodes.ts';

/**
 * Gives back the narrowing that code had in the source and lost by moving into a function. In order
 * of preference: the helper becomes an arrow function, the reference gets a `!`, or it is cast to
 * the type that it has just before the helper.
 */
export function restoreNarrowing(body: Node[], unit: Unit): Node[] {
  const file = typesOf(unit.survey);
  const flow = followRewrite(body, unit.owner, file);
  const handedOver = presentWhenHandedOver(body, unit);
  const stale = staleValues(body, flow, file);
  const snapshots = new Snapshots(unit);

  function restore(node: Node, parent?: Node): Node {
    const restored = mapChildren(node, (child) => restore(child, node));
    const wider = stale.get(node);
    if (wider) return cast(restored, wider);
    if (
      parent?.type === 'TSNonNullExpression' ||
      (parent?.type === 'TSAsExpression' && isNew(parent))
    )
      return restored;
    const needsPresence = node.reliance?.onPresence === true || handedOver.has(node);
    if (!flow.reads.has(node) || !(needsPresence || node.reliance || isIteratorValue(node, flow)))
      return restored;

    const fact = flow.reads.get(node);
    for (const helper of fact?.through ?? []) helper.asConstant = true;
    const [reason] = fact?.reasons ?? [];
    const snapshot =
      reason?.why === 'lost' &&
      node.reliance?.onRefinement === 'type' &&
      snapshots.of(node, reason.helper);
    if (snapshot) return cast(restored, snapshot);
    return needsPresence && !staysPresent(node, flow)
      ? make('TSNonNullExpression', { expression: restored })
      : restored;
  }
  const restored = body.map((node) => restore(node));
  return mapAllLists(restored, (list) => list.flatMap((node) => [...snapshots.before(node), node]));
}

function cast(expression: Node, typeAnnotation: Node): Node {
  return make('TSAsExpression', { expression, typeAnnotation });
}

function isIteratorValue(node: Node, flow: NarrowingFlow): boolean {
  return !!flow.reads
    .get(node)
    ?.reasons.some((each) => each.why === 'refined' && each.test === 'done');
}

/** The rewrite's own reads of variables, where they go into a type that has no room for `null`. */
function presentWhenHandedOver(body: Node[], { survey }: Unit): Set<Node> {
  const file = typesOf(survey);
  const helpers = findAll(body, isHelper);
  const parameters = new Map(helpers.map(({ helper, params }) => [helper, params]));
  const args = findAll(body, (node) => node.type === 'CallExpression').flatMap((call) => {
    const helper = call.callee.variable?.helper;
    return (helper ? call.arguments : []).filter((argument, index) => {
      const parameter = helper && parameters.get(helper)?.[index];
      const binding = parameter?.variable?.binding;
      const type = parameter?.type === 'Identifier' && parameter.typeAnnotation;
      if (!binding || !type || file.names.expand(type).some(isNullish)) return false;
      const declarator = binding.declarations[0]?.node;
      const startsEmpty =
        binding.kind === 'var' || (declarator?.type === 'VariableDeclarator' && !declarator.init);
      const isNarrower = helper?.types?.narrowedParameters.has(binding) ?? false;
      if (isNullishValue(argument)) return isNew(argument);
      return (
        isNarrower ||
        (startsEmpty &&
          argument.variable?.role === 'source' &&
          !survey.scopes.referenceOf(binding.declarations[0]?.identifier ?? argument))
      );
    });
  });
  const results = helpers.flatMap(({ helper, body: code }) =>
    findAll(code, (node) => node.type === 'ReturnStatement' && isNew(node), runsOnItsOwn)
      .flatMap((exit) =>
        'argument' in exit && exit.argument && !exit.argument.call ? exit.argument : [],
      )
      .flatMap((value) =>
        findAll(
          value,
          (node) => node.type === 'Identifier',
          (node) => !isNew(node),
        ),
      )
      .filter(
        ({ variable }) => variable?.binding && helper.types?.narrowedResults.has(variable.binding),
      ),
  );
  return new Set([...args, ...results].filter(isNew));
}

/** `type NarrowedShape = typeof this.shape`, declared where the narrowing still holds. */
class Snapshots {
  private readonly unit: Unit;
  private readonly aliases = new Map<Helper, Map<string, { alias: string; declaration: Node }>>();

  constructor(unit: Unit) {
    this.unit = unit;
  }

  of(reference: Node, helper: Helper): Node | undefined {
    const key = keyOfReference(reference);
    const exprName = asEntityName(reference);
    if (!key || !exprName) return undefined;
    const own = this.aliases.get(helper) ?? new Map<string, { alias: string; declaration: Node }>();
    this.aliases.set(helper, own);
    let alias = own.get(key)?.alias;
    if (!alias) {
      const last = exprName.type === 'TSQualifiedName' ? exprName.right : exprName;
      alias = this.unit.names.claim([joinWords('Narrowed', staticName(last, false) ?? 'value')]);
      const typeAnnotation = make('TSTypeQuery', { exprName });
      own.set(key, {
        alias,
        declaration: make('TSTypeAliasDeclaration', { id: name(alias), typeAnnotation }),
      });
    }
    return named(alias);
  }

  before({ helper }: Node): Node[] {
    return [...((helper && this.aliases.get(helper)?.values()) ?? [])].map(
      ({ declaration }) => declaration,
    );
  }
}

function asEntityName(reference: Node): Node | undefined {
  if (reference.type === 'ThisExpression') return name('this');
  if (reference.type === 'Identifier')
    return { ...name(reference.name), variable: reference.variable, access: 'read' } as Node;
  if (
    reference.type !== 'MemberExpression' ||
    reference.computed ||
    !('name' in reference.property)
  )
    return undefined;
  const left = asEntityName(reference.object);
  return (
    left &&
    make('TSQualifiedName', { left, right: name(staticName(reference.property, false) ?? '') })
  );
}

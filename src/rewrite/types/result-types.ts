import type { Node } from '../../syntax/nodes.ts';
import type { Binding } from '../../analysis/scope.ts';
import { make } from '../tree/build.ts';
import { isNew } from '../tree/edit.ts';
import type { ResultTypes } from '../tree/helper.ts';
import { callsHelper } from '../tree/search.ts';
import type { DraftExits, HelperDraft } from '../tree/types.ts';
import type { FileTypes } from './file-types.ts';
import { isNullishValue } from './guards.ts';
import { canInferReturns, returnedType, yieldedTypes } from './owner-types.ts';
import { BOOLEAN_TYPE, named, NULL_TYPE, recordOf, unionOf, VOID_TYPE } from './type-nodes.ts';
import { factOf, knownType, narrowedType } from './variable-types.ts';

/** Gives nothing if the result can be neither written nor inferred. */
export function typeResult(
  draft: HelperDraft,
  chosen: ReadonlyMap<Binding, Node>,
  file: FileTypes,
): ResultTypes | undefined {
  const { helper, moved, exits } = draft;
  const { owner, loop } = helper.site;
  const writable = (type: Node | undefined): Node | undefined =>
    type && file.isWritable(type, loop) ? type : undefined;
  const outer = draft.outer ? draft.outer.types?.returned : writable(returnedType(owner, file));

  if (!exits) {
    // TypeScript cannot infer the types of functions that return each other's results.
    if (!outer && (callsHelper(moved) || !canInferReturns([draft.loop, ...moved], owner, file)))
      return undefined;
    const narrowedResults = draft.outer?.types?.narrowedResults ?? new Set();
    return { returned: outer, returnType: outer, narrowedResults };
  }

  const narrowedResults = new Set<Binding>();
  const returned = outcomeType(exits, outer, (binding, isUsualExit) => {
    const whole = chosen.get(binding) ?? knownType(binding, loop, file);
    const fact = isUsualExit ? factOf(binding, file.flow.loops.get(helper.site)?.after) : undefined;
    const identifier = binding.declarations[0]?.identifier;
    // Only an inferred type keeps what the loop's test has found out.
    const isTested =
      fact?.reasons.some(({ why }) => why === 'refined') && !helper.flavour.generator;
    if (!whole || (isTested && identifier && file.narrowingBy(fact, identifier) === 'refined'))
      return undefined;
    const type = narrowedType(binding, whole, fact, file);
    if (type !== whole) narrowedResults.add(binding);
    return type;
  });
  if (!returned && !canInferReturns(exits.written, owner, file)) return undefined;

  const { async, generator } = helper.flavour;
  if (!generator)
    return {
      returned,
      returnType: returned && async ? named('Promise', returned) : returned,
      narrowedResults,
    };
  const [yielded, ...sent] = yieldedTypes(owner, file) ?? [];
  const name = async ? 'AsyncGenerator' : 'Generator';
  if (!returned || !yielded || !writable(yielded)) return undefined;
  return {
    returned,
    returnType: named(name, yielded, returned, ...sent.filter(writable)),
    narrowedResults,
  };
}

/** Reads the type off the code that the helper's exits will have. */
function outcomeType(
  exits: DraftExits,
  valueType: Node | undefined,
  typeOfResult: (binding: Binding, isUsualExit: boolean) => Node | undefined,
): Node | undefined {
  const typeOfExit = (
    exit: Node,
    typeOfPart: (part: Node) => Node | undefined,
  ): Node | undefined => {
    const value = exit.type === 'ReturnStatement' ? exit.argument : undefined;
    if (!value) return VOID_TYPE;
    if (isNullishValue(value)) return NULL_TYPE;
    if (value.type === 'Literal' && typeof value.value === 'boolean') return BOOLEAN_TYPE;
    if (!isNew(value) || value.type !== 'ObjectExpression') return typeOfPart(value);
    const entries = value.properties.flatMap((each): [string, Node][] => {
      if (each.type !== 'Property' || each.key.type !== 'Identifier') return [];
      const { value: part } = each;
      const isTag = part.type === 'TSAsExpression' && part.start < 0;
      const type = isTag ? make('TSLiteralType', { literal: part.expression }) : typeOfPart(part);
      return type ? [[each.key.name, type]] : [];
    });
    return entries.length === value.properties.length ? recordOf(entries) : undefined;
  };
  const ofResults = (code: Node[], isUsualExit: boolean): (Node | undefined)[] =>
    code.map((exit) =>
      typeOfExit(
        exit,
        ({ variable }) => variable?.binding && typeOfResult(variable.binding, isUsualExit),
      ),
    );
  return unionOf([
    ...exits.returning.map((exit) => typeOfExit(exit, () => valueType)),
    ...ofResults(exits.jumping, false),
    ...ofResults(exits.ending, true),
  ]);
}

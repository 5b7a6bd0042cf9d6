import type { Node } from '../../syntax/nodes.ts';
import type { Binding } from '../../syntax/scope.ts';
import { exitsOf } from '../translate/exits.ts';
import type { Place } from '../translate/place.ts';
import type { Plan } from '../translate/plan.ts';
import { make } from '../tree/build.ts';
import { callsHelper } from '../tree/search.ts';
import { typesOf } from './file-types.ts';
import { isNullishValue } from './guards.ts';
import { canInferReturns, returnedType, yieldedTypes } from './owner-types.ts';
import { named, NULL_TYPE, recordOf, unionOf, VOID_TYPE } from './type-nodes.ts';
import { factOf, knownType, narrowedType } from './variable-types.ts';

export interface ResultTypes {
  /** What the helper's `return` statements give. Absent if that is left to TypeScript. */
  returned: Node | undefined;
  /** The same, inside a `Promise` or a `Generator` if the helper suspends. */
  returnType: Node | undefined;
  /** The results that are narrower after the loop than their variables are. */
  narrowedResults: ReadonlySet<Binding>;
}

/** Gives nothing if the result can be neither written nor inferred. */
export function typeResult(
  plan: Plan,
  place: Place,
  chosen: ReadonlyMap<Binding, Node>,
): ResultTypes | undefined {
  const { ending, helper } = plan;
  const { owner, loop } = helper.site;
  const file = typesOf(place.unit.survey);
  const writable = (type: Node | undefined): Node | undefined =>
    type && file.isWritable(type, loop) ? type : undefined;
  const outer = place.helper ? place.helper.types?.returned : writable(returnedType(owner, file));

  if (ending.kind === 'rest') {
    const moved = [...ending.code, ...[...ending.jumps.values()].flat()];
    // TypeScript cannot infer the types of functions that return each other's results.
    if (!outer && (callsHelper(moved) || !canInferReturns([plan.loop, ...moved], owner, file)))
      return undefined;
    const narrowedResults = place.helper?.types?.narrowedResults ?? new Set();
    return { returned: outer, returnType: outer, narrowedResults };
  }

  const narrowedResults = new Set<Binding>();
  const returned = outcomeType(plan, place, outer, (binding, isUsualExit) => {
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
  if (!returned && !canInferReturns(ending.returns, owner, file)) return undefined;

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
  plan: Plan,
  { unit }: Place,
  valueType: Node | undefined,
  typeOfResult: (binding: Binding, isUsualExit: boolean) => Node | undefined,
): Node | undefined {
  if (plan.ending.kind !== 'result') return undefined;
  const { results, returns, jumps } = plan.ending;
  const exits = exitsOf(plan, unit, () => []);
  const typeOfExit = (
    exit: Node,
    typeOfPart: (part: Node) => Node | undefined,
  ): Node | undefined => {
    const value = exit.type === 'ReturnStatement' ? exit.argument : undefined;
    if (!value) return VOID_TYPE;
    if (isNullishValue(value)) return NULL_TYPE;
    if (value.type !== 'ObjectExpression') return typeOfPart(value);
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
  const neverEnds = !results && returns.length + jumps.length > 0;
  return unionOf([
    ...exits.returnsIn(returns).map((exit) => typeOfExit(exit, () => valueType)),
    ...ofResults([...exits.jumps.values()].flat(), false),
    ...(neverEnds ? [] : ofResults(exits.done, true)),
  ]);
}

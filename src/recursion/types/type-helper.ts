import type { Node } from '../../syntax/nodes.ts';
import type { Binding } from '../../syntax/scope.ts';
import type { Obstacle } from '../remarks.ts';
import { movedCode } from '../translate/ending.ts';
import { repeatedCode } from '../translate/iteration.ts';
import type { Place } from '../translate/place.ts';
import type { Plan } from '../translate/plan.ts';
import { declaredIn, variablesIn } from '../tree/search.ts';
import type { Variable } from '../tree/variable.ts';
import { evolvingStart } from './declared-types.ts';
import { typesOf, type FileTypes } from './file-types.ts';
import { readonlyAssignment, silencedError, typeObstacle } from './obstacles.ts';
import { typeResult, type ResultTypes } from './result-types.ts';
import { settledCopy } from './settled-copies.ts';
import { borrowedType, factOf, knownType, narrowedType } from './variable-types.ts';

export interface HelperTypes extends ResultTypes {
  /** The parameters that are narrower at the head of the loop than their variables are. */
  narrowedParameters: Map<Binding, Node>;
  /** The constants that the helper reads in place of variables that have no type of their own. */
  copies: ReadonlyMap<Variable, Variable>;
}

declare module '../tree/marks.ts' {
  interface Helper {
    types?: HelperTypes;
  }
}

/** Finds the types that a helper needs, or says why it cannot have them. */
export function typeHelper(plan: Plan, place: Place): Obstacle | undefined {
  const { survey } = place.unit;
  const { site } = plan.helper;
  const file = typesOf(survey);
  const moved = movedCode(plan.ending);
  const obstacle =
    typeObstacle(site, survey) ??
    readonlyAssignment(moved, site.owner, survey) ??
    silencedError(moved);
  if (obstacle) return obstacle;

  const chosen = new Map<Binding, Node>();
  const copies = new Map<Variable, Variable>();
  const code = [...repeatedCode(plan.loop, plan.iteration), ...moved];
  for (const variable of [...plan.parameters, ...untypedCaptures(plan, code, file)]) {
    const { binding } = variable;
    if (!binding) continue;
    const type =
      (variable.role === 'source' ? undefined : file.chosen.get(binding)) ??
      knownType(binding, site.loop, file) ??
      borrowedType(binding, site, file);
    const copy = type ? undefined : settledCopy(variable, code, file);
    if (type) chosen.set(binding, type);
    else if (copy) copies.set(variable, copy);
    else return obstacleAt('needs-type-annotation', binding);
  }

  const narrowedParameters = new Map<Binding, Node>();
  for (const binding of plan.parameters.flatMap((each) => each.binding ?? [])) {
    const whole = chosen.get(binding);
    const fact = factOf(binding, file.flow.loops.get(site)?.head);
    const identifier = binding.declarations[0]?.identifier;
    if (!whole || !identifier) continue;
    const isTested = factOf(binding, file.flow.loops.get(site)?.entry)?.reasons.some(
      (each) => each.why === 'refined' && each.test === 'type',
    );
    if (
      isTested &&
      file.typeOfBinding(binding)?.type !== 'TSAnyKeyword' &&
      file.narrowingBy(fact, identifier) === 'refined'
    )
      return obstacleAt('narrowed-before-loop', binding);
    const type = narrowedType(binding, whole, fact, file);
    if (type !== whole) narrowedParameters.set(binding, type);
  }

  const result = typeResult(plan, place, chosen);
  if (!result) return { code: 'needs-return-type', at: site.loop.start };
  for (const [binding, type] of chosen) {
    file.chosen.set(binding, type);
    for (const lender of variablesIn(type)) lender.lendsType = true;
  }
  plan.helper.types = { ...result, narrowedParameters, copies };
  return undefined;
}

/** The variables from outside that would be `any` inside a function. */
function untypedCaptures(plan: Plan, code: Node[], file: FileTypes): Variable[] {
  const own = new Set([...declaredIn(code), ...plan.locals]);
  return [...variablesIn(code)].filter((variable) => {
    const { binding } = variable;
    if (!binding || own.has(variable) || binding.scope.owner.node !== plan.helper.site.owner)
      return false;
    return plan.hoisted.includes(variable) || evolvingStart(binding, file) !== undefined;
  });
}

function obstacleAt(code: Obstacle['code'], { name, declarations }: Binding): Obstacle {
  return { code, at: declarations[0]?.identifier.start ?? 0, subject: name };
}

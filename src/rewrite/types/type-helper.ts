import type { Node } from '../../syntax/nodes.ts';
import type { Binding } from '../../analysis/scope.ts';
import type { Obstacle } from '../remarks.ts';
import type { HelperTypes } from '../tree/helper.ts';
import { declaredIn, variablesIn } from '../tree/search.ts';
import type { HelperDraft } from '../tree/types.ts';
import type { Variable } from '../tree/variable.ts';
import { evolvingStart } from './declared-types.ts';
import type { FileTypes } from './file-types.ts';
import { readonlyAssignment, silencedError, typeObstacle } from './obstacles.ts';
import { typeResult } from './result-types.ts';
import { typedCopy } from './typed-copies.ts';
import { borrowedType, factOf, knownType, narrowedType } from './variable-types.ts';

/** Finds the types that a helper needs, or says why it cannot have them. */
export function typeHelper(draft: HelperDraft, file: FileTypes): HelperTypes | Obstacle {
  const { analysis } = file;
  const {
    helper: { site },
    moved,
    parameters,
  } = draft;
  const obstacle =
    typeObstacle(site, analysis) ??
    readonlyAssignment(moved, site.owner, analysis) ??
    silencedError(moved);
  if (obstacle) return obstacle;

  const chosen = new Map<Binding, Node>();
  const copies = new Map<Variable, Variable>();
  const code = [...draft.repeated, ...moved];
  for (const variable of [...parameters, ...untypedCaptures(draft, code, file)]) {
    const { binding } = variable;
    if (!binding) continue;
    const type =
      (variable.role === 'source' ? undefined : file.chosen.get(binding)) ??
      knownType(binding, site.loop, file) ??
      borrowedType(binding, site, file);
    const copy = type ? undefined : typedCopy(variable, code, file);
    if (type) chosen.set(binding, type);
    else if (copy) copies.set(variable, copy);
    else return obstacleAt('needs-type-annotation', binding);
  }

  const narrowedParameters = new Map<Binding, Node>();
  for (const binding of parameters.flatMap((each) => each.binding ?? [])) {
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

  const result = typeResult(draft, chosen, file);
  if (!result) return { code: 'needs-return-type', at: site.loop.start };
  for (const [binding, type] of chosen) {
    file.chosen.set(binding, type);
    for (const queried of variablesIn(type)) queried.usedInTypeof = true;
  }
  return { ...result, narrowedParameters, copies };
}

/** The variables from outside that would be `any` inside a function. */
function untypedCaptures(draft: HelperDraft, code: Node[], file: FileTypes): Variable[] {
  const own = new Set([...declaredIn(code), ...draft.locals]);
  return [...variablesIn(code)].filter((variable) => {
    const { binding } = variable;
    if (!binding || own.has(variable) || binding.scope.owner.node !== draft.helper.site.owner)
      return false;
    return draft.hoisted.includes(variable) || evolvingStart(binding, file) !== undefined;
  });
}

function obstacleAt(code: Obstacle['code'], { name, declarations }: Binding): Obstacle {
  return { code, at: declarations[0]?.identifier.start ?? 0, subject: name };
}

import type { Obstacle } from '../remarks.ts';
import type { Plan } from '../translate/plan.ts';
import { make } from '../tree/build.ts';
import { kindsOf } from '../tree/kinds-of.ts';
import { BIGINT, BOOLEAN, NUMBER, STRING, type Kinds } from '../tree/kinds.ts';
import type { Variable } from '../tree/variable.ts';

const KEYWORDS = new Map([
  [NUMBER, 'TSNumberKeyword'],
  [BIGINT, 'TSBigIntKeyword'],
  [STRING, 'TSStringKeyword'],
  [BOOLEAN, 'TSBooleanKeyword'],
] as const);

/** Finds the types that a helper needs, or says which annotation is missing. */
export function typeHelper({ parameters, helper }: Plan): Obstacle | undefined {
  for (const variable of parameters) {
    const keyword = [...KEYWORDS].find(([kinds]) => kinds === initialKinds(variable))?.[1];
    variable.annotation ??= keyword && make(keyword, {});
    if (variable.annotation) continue;
    const at = variable.binding?.declarations[0]?.identifier.start ?? helper.site.loop.start;
    return { code: 'needs-type-annotation', at, subject: variable.name };
  }
  return undefined;
}

function initialKinds({ binding, kinds }: Variable): Kinds {
  const declarator = binding?.declarations[0]?.node;
  return declarator?.type === 'VariableDeclarator' && declarator.init
    ? kindsOf(declarator.init)
    : kinds;
}

import type { Obstacle } from '../remarks.ts';
import type { Place } from '../translate/place.ts';
import type { Plan } from '../translate/plan.ts';
import { make } from '../tree/build.ts';
import { BIGINT, BOOLEAN, NUMBER, STRING } from '../tree/kinds.ts';

const KEYWORDS = new Map([
  [NUMBER, 'TSNumberKeyword'],
  [BIGINT, 'TSBigIntKeyword'],
  [STRING, 'TSStringKeyword'],
  [BOOLEAN, 'TSBooleanKeyword'],
] as const);

/** Finds the types that a helper needs, or says which annotation is missing. */
export function typeHelper({ parameters, helper }: Plan, _place: Place): Obstacle | undefined {
  for (const variable of parameters) {
    const keyword = [...KEYWORDS].find(([kinds]) => kinds === variable.kinds)?.[1];
    variable.annotation ??= keyword && make(keyword, {});
    if (variable.annotation) continue;
    const at = variable.binding?.declarations[0]?.identifier.start ?? helper.site.loop.start;
    return { code: 'needs-type-annotation', at, subject: variable.name };
  }
  return undefined;
}

import { BOOLEAN } from '../validation/scalars.ts';
import { Shape } from '../validation/shape.ts';

/** What an entry means to a grade. `check` takes no notice of it. */
export interface Worth {
  points?: number | undefined;
  gate?: boolean | undefined;
}

export const WORTH = {
  points: new Shape<number>(
    'a number, 0 or more',
    { type: 'number', minimum: 0 },
    (given) => Number.isFinite(given) && Number(given) >= 0,
  ).about('What it is worth in a grade: 1 by default, and 0 for a warning.'),
  gate: BOOLEAN.about('Failing it makes the score 0.'),
};

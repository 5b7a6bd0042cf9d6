import type { Choices } from './choices.ts';

interface Jumps {
  choices: Choices;
  /** What may follow `break` here: nothing, or a space and a label. */
  breaks: string[];
  continues: string[];
}

/** The context of a loop's body, from which jumps can also reach that loop. */
export function insideLoop<Context extends Jumps>(outer: Context, label: string): Context {
  const targets = label ? ['', ` ${label}`, ` ${label}`] : [''];
  if (outer.continues.length > 0) outer.choices.reached.add('nested loop');
  return {
    ...outer,
    breaks: [...outer.breaks, ...targets],
    continues: [...outer.continues, ...targets],
  };
}

import type { Habit } from './habits/habit.ts';
import { JAVA_AND_C } from './habits/java-and-c.ts';
import { MIX_UPS } from './habits/mix-ups.ts';
import { PYTHON } from './habits/python.ts';
import { bareCode } from './lexemes.ts';
import { lineAround, mayLieAhead, type Broken, type Mend } from './mend.ts';

/** Of two that fit one line, the earlier is tried first. */
const HABITS = [...PYTHON, ...JAVA_AND_C, ...MIX_UPS];

/** In characters. `elseif (a)\n{` parses, and only the `else` after its block does not. */
const [LOOK_BACK, LOOK_AHEAD] = [1500, 300];
const MOST_MENDS = 40;

/** The known habits that show up to the failure's line, those on that line first. */
export function habitMends({ text, failure, lexemes, stop }: Broken): Mend[] {
  const line = lineAround(text, Math.max(lexemes[stop]?.start ?? 0, failure.index));
  const start = Math.max(failure.index - LOOK_BACK, 0);
  const end = Math.min(failure.index + LOOK_AHEAD, text.length);
  const code = bareCode(text, lexemes, { start, end });

  function mendOf({ mend, advice }: Habit, match: RegExpExecArray): Mend {
    const index = start + match.index;
    const written = (group: number): string => {
      const [from, to] = match.indices?.[group] ?? [0, 0];
      return text.slice(start + from, start + to);
    };
    const filled = (template: string): string =>
      template.replace(/\$(\d)/g, (_, group: string) => written(Number(group)));
    return {
      index,
      message: filled(advice)
        .replace(/\s+/g, ' ')
        .replace(/^(`[^`]*) `/, '$1`'),
      edits: [{ start: index, end: index + match[0].length, text: filled(mend) }],
      isTelling: true,
    };
  }

  const distance = ({ index }: Mend): number => Math.max(line.start - index, 0);
  return HABITS.filter(({ complaint }) => complaint?.test(failure.message) ?? true)
    .flatMap((habit) =>
      [...code.matchAll(new RegExp(habit.shape, 'dgm'))].map((match) => mendOf(habit, match)),
    )
    .filter(({ index }) => index <= line.end || mayLieAhead(failure))
    .sort((a, b) => distance(a) - distance(b))
    .slice(0, MOST_MENDS);
}

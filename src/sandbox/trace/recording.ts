export const MOST_NOTES = 200;

export type EventKind =
  | 'forget'
  | 'ask'
  | 'turn'
  | 'last'
  | 'line'
  | 'recursive'
  | 'grows'
  | 'call'
  | 'returned'
  | 'threw';

/** A turn of a loop, or a call of the helper that it became. */
export interface TurnNote {
  site: number;
  number: number;
  values: string[];
  /** Whether the loop finds here that it is over. */
  isLast: boolean;
  /** The lines that run between this note and the next. */
  lines: number[];
}

export interface CallNote {
  site: number;
  caller: number | undefined;
  isTail: boolean;
  values: string[];
  result?: { status: 'returned' | 'threw'; text: string };
}

/** A `prompt` or `confirm` for which there was no answer. */
export interface Question {
  kind: 'prompt' | 'confirm';
  text: string;
  suggestion: string;
}

/** What the guest tells while it runs. The program can call the probes too, so nothing is trusted. */
export class Recording {
  turns: TurnNote[] = [];
  calls: CallNote[] = [];
  readonly recursive = new Set<number>();
  grows = false;
  unanswered: { question: Question; outputJson: string } | undefined;

  hear([kind, ...details]: readonly string[]): void {
    if (this.unanswered) return;
    const [first = '', second = '', third = '', fourth = ''] = details;
    const index = Number(first);
    if (kind === 'forget') {
      this.turns = [];
      this.calls = [];
      this.recursive.clear();
      this.grows = false;
    } else if (kind === 'ask') {
      const asked = first === 'confirm' ? first : 'prompt';
      const question = { kind: asked, text: second, suggestion: third } as const;
      this.unanswered = { question, outputJson: fourth };
    } else if (kind === 'turn') {
      const values = details.slice(2);
      this.turns.push({ site: index, number: Number(second), values, isLast: false, lines: [] });
    } else if (kind === 'last') {
      const turn = this.turns[index];
      if (turn) turn.isLast = true;
    } else if (kind === 'line') {
      this.turns.at(-1)?.lines.push(index);
    } else if (kind === 'recursive') {
      this.recursive.add(index);
    } else if (kind === 'grows') {
      this.grows = true;
    } else if (kind === 'call') {
      const caller = this.calls[Number(second)] && Number(second);
      this.calls.push({ site: index, caller, isTail: third === 'true', values: details.slice(3) });
    } else if (kind === 'returned' || kind === 'threw') {
      const call = this.calls[index];
      if (call) call.result = { status: kind, text: second };
    }
  }
}

export interface NamedValue {
  name: string;
  value: string;
}

export function named(names: readonly string[], values: readonly string[]): NamedValue[] {
  return values.map((value, index) => ({ name: names[index] ?? '', value }));
}

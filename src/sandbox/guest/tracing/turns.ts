// What the probes of trace/turn-probes.ts call.
import { MOST_NOTES } from '../../trace/recording.ts';
import { peekAt, tell } from './tell.ts';

export let turnCount = 0;
let linesOfTurn: Record<number, boolean> = {};

export function forgetTurns(): void {
  turnCount = 0;
}

export const turnProbes = {
  /** Gives the index of its note. */
  turn(site: number, number: number, variables: (() => unknown)[]): number {
    if (turnCount < MOST_NOTES) {
      linesOfTurn = {};
      tell('turn', site, number, ...variables.map(peekAt));
    }
    return turnCount++;
  },
  tested(index: number, goesOn: unknown): unknown {
    if (!goesOn && index < MOST_NOTES) tell('last', index);
    return goesOn;
  },
  line(line: number): void {
    if (turnCount > MOST_NOTES || linesOfTurn[line]) return;
    linesOfTurn[line] = true;
    tell('line', line);
  },
};

// A console, a clock and randomness that are alike in every run.
import { globals, type Method } from './built-ins.ts';
import { clock } from './dates.ts';
import { record } from './observations.ts';
import { show } from './show.ts';

export const consoleMethods: Record<string, Method> = {};
globals.console = consoleMethods;
for (const name of 'log info warn error debug table dir assert group groupEnd time timeEnd trace count clear'.split(
  ' ',
)) {
  consoleMethods[name] = (...items) =>
    record('console.' + name, items.map((item) => show(item)).join(' '));
}

let randomState = 1;
Math.random = () => (randomState = (randomState * 48271 + 1013904223) % 2147483647) / 2147483647;

globals.performance = { now: () => clock.elapsed };

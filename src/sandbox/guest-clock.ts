import { CLOCK_MILLISECONDS } from './sandbox.ts';

/** Runs inside the sandbox, before `Date` is replaced. Defines `step`, which instrumented code calls. */
export const GUEST_CLOCK = String.raw`
const realTime = globalThis.Date.now;
const deadline = realTime() + ${CLOCK_MILLISECONDS};
let steps = 0;

// The host is asked only every 10,000 jumps, which is long if each turn calls a slow built-in.
// Spinning gets there at once, and unlike an error it cannot be caught.
function step() {
  if (++steps % 8 === 0 && realTime() > deadline) for (;;);
}
`;

// What the host and the guest, the code of `guest/` that runs inside the sandbox, agree on.

/** The one global through which prepared code talks to the guest runtime. */
export const GUEST = '__alacarte';

/** The global through which the guest asks the host. The guest takes it away at once. */
export const HOST = '__alacarteHost';

/** How the host answers a call of `HOST`. */
export type Answer = (question: string[]) => string;

/** The constant that holds the real time at which the host stops the run. */
export const DEADLINE = '__alacarteDeadline';

/** Starts the event for a rejected promise that a statement threw away. */
export const DROPPED_REJECTION = 'a dropped promise rejects';

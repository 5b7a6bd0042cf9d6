import { GUEST, HOST } from '../guest.ts';
import { defineProperty, globals } from './built-ins.ts';

/** Only a verification has a host that answers. */
export const askHost = globals[HOST] as ((...question: string[]) => string) | undefined;
Reflect.deleteProperty(globalThis, HOST);

/** The host is told at once, so that neither a catch nor an endless loop can hide it. */
export function unlike(what: string): undefined {
  askHost?.('unlike', what);
}

/** Gives the host's scripts, and the code that it prepares, their one global. */
export function publish(members: object): void {
  defineProperty(globalThis, GUEST, { value: Object.freeze(members) });
}

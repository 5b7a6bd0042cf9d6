import type { EventKind } from '../../trace/recording.ts';
import { askHost } from '../host.ts';
import { show } from '../show.ts';

/** The host is told at once, since a run that is stopped loses all that it holds. */
export function tell(kind: EventKind, ...details: (string | number | boolean)[]): void {
  askHost?.(kind, ...details.map(String));
}

export function peek(value: unknown): string {
  return show(value, new Map(), true);
}

/** A variable may not be initialised yet, and a proxy may refuse to be looked at. */
export function peekAt(read: () => unknown): string {
  try {
    return peek(read());
  } catch {
    return '?';
  }
}

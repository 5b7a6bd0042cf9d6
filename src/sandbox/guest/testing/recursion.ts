// Follows which call led to which, across `await` and `yield`, and cuts the recursive ones short.
import { apply, sourceText } from '../built-ins.ts';

interface Frame {
  id: string;
  /** The functions whose work this one carries on, as their callback. */
  owners: Set<string>;
  /** The functions among its arguments. */
  callbacks: Set<string | undefined>;
  caller: Frame | undefined;
  /** What runs when this one returns or waits. */
  next: Frame | undefined;
}

export const cutting = { isOn: false, wasCut: false, substitute: undefined as unknown };
let current: Frame | undefined;

export const recursionProbes = {
  /** Gives no frame if the call is not to run. */
  enter(id: string, owners: string[], args: unknown[]): Frame | undefined {
    if (cutting.isOn && isRecursive(id)) {
      cutting.wasCut = true;
      return undefined;
    }
    const callbacks = new Set<string | undefined>();
    for (const value of args) if (typeof value === 'function') callbacks.add(idOf(value));
    return (current = { id, owners: new Set(owners), callbacks, caller: current, next: current });
  },
  substitute: (): unknown => cutting.substitute,
  leave(frame: Frame): void {
    current = frame.next;
  },
  pause(frame: Frame, value: unknown): unknown {
    current = frame.next;
    frame.next = undefined;
    return value;
  },
  resume(frame: Frame, value: unknown): unknown {
    if (current !== frame) frame.next = current;
    current = frame;
    return value;
  },
};

/** In `twice(() => twice(g))` it is the callback that calls `twice` again, and not `twice` itself. */
function isRecursive(id: string): boolean {
  const between = new Set<string>();
  for (let frame = current; frame; frame = frame.caller) {
    if (frame.id === id) {
      for (const other of between) if (frame.callbacks.has(other)) return false;
      return true;
    }
    if (frame.owners.has(id)) return true;
    between.add(frame.id);
  }
  return false;
}

function idOf(fn: unknown): string | undefined {
  return /\.enter\("([^"]+)"/.exec(apply(sourceText, fn, []))?.[1];
}

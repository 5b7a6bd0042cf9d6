// What the probes of trace/call-probes.ts call.
import { MOST_NOTES } from '../../trace/recording.ts';
import { InternalError } from '../built-ins.ts';
import { showThrown } from '../show.ts';
import { peekAt, tell } from './tell.ts';

interface Frame {
  site: number;
  caller: Frame | undefined;
  /** Whether its caller has nothing left to do after it. */
  isTail: boolean;
  /** While it makes a tail call: the method that it calls, or '' for a plain function. */
  tailCallee: string | undefined;
  /** Its place among the calls that are shown. */
  index: number | undefined;
  /** How many shown calls are open, with this one. */
  depth: number;
  hasThrown: boolean;
  result: unknown;
}

export const callTotals = { calls: 0, depth: 0 };
let current: Frame | undefined;
let recursive: Record<number, boolean> = {};
let grows = false;

export function forgetCalls(): void {
  callTotals.calls = callTotals.depth = 0;
  current = undefined;
  recursive = {};
  grows = false;
}

export const callProbes = {
  /** Only a function that is shown has `values`. */
  enter(site: number, name: string, values?: unknown[]): Frame {
    const caller = current;
    const frame: Frame = {
      site,
      caller,
      // `return items.map(walk)` is a tail call of `map`, and not of `walk`.
      isTail: caller?.tailCallee === '' || caller?.tailCallee === name,
      tailCallee: undefined,
      index: values && callTotals.calls++,
      depth: (caller?.depth ?? 0) + (values ? 1 : 0),
      hasThrown: false,
      result: undefined,
    };
    if (frame.depth > callTotals.depth) callTotals.depth = frame.depth;
    noteCycle(frame);
    if (values && callTotals.calls <= MOST_NOTES) noteCall(frame, values);
    return (current = frame);
  },
  /** Takes a call's last argument. After an `await` or a `yield`, only this tells who is calling. */
  from(frame: Frame | undefined, tailCallee: string | undefined, argument: unknown): unknown {
    current = frame;
    if (frame) frame.tailCallee = tailCallee;
    return argument;
  },
  give: (frame: Frame, value: unknown): unknown => (frame.result = value),
  fail(frame: Frame, error: unknown): unknown {
    frame.hasThrown = true;
    return (frame.result = error);
  },
  leave({ caller, index, hasThrown, result }: Frame): void {
    current = caller;
    if (index === undefined || index >= MOST_NOTES || result instanceof InternalError) return;
    const isError = hasThrown && result instanceof Error;
    const text = isError ? showThrown(result) : peekAt(() => result);
    tell(hasThrown ? 'threw' : 'returned', index, text);
  },
};

/** If the function is running already, it and all that lie between are recursive. */
function noteCycle(frame: Frame): void {
  let earlier = frame.caller;
  while (earlier && earlier.site !== frame.site) earlier = earlier.caller;
  if (!earlier) return;
  for (let link: Frame | undefined = frame; link && link !== earlier; link = link.caller) {
    if (!recursive[link.site]) tell('recursive', link.site);
    recursive[link.site] = true;
    if (!link.isTail && !grows) tell('grows');
    grows ||= !link.isTail;
  }
}

function noteCall(frame: Frame, values: unknown[]): void {
  let { caller, isTail } = frame;
  for (; caller && caller.index === undefined; caller = caller.caller) isTail &&= caller.isTail;
  const texts = values.map((value) => peekAt(() => value));
  tell('call', frame.site, caller?.index ?? -1, isTail && caller !== undefined, ...texts);
}

import { suspends, type Flavour } from '../tree/loop-site.ts';
import type { Template } from '../tree/template.ts';
import { typeParametersFor, wordingFor } from './wording.ts';

/**
 * A suspended call is known by identity, which a student's value cannot notice or imitate. The
 * variable is a `var` without a value, so that it is ready however early a loop runs.
 */
export function suspendSource(name: string, last: string): Template {
  const text = `
// Puts off a tail call, so that its caller's stack frame is gone by the time it is made.
var ${last}«: unknown»;
function ${name}«<Args extends unknown[]>»(helper«: (...args: Args) => void», ...args«: Args»)«: never» {
  ${last} = () => Reflect.apply(helper, null, args);
  return ${last}« as never»;
}`;
  return { text, needs: ['Reflect.apply'] };
}

/**
 * Needs no loop: `run` makes up to 2^depth calls on a stack that is only `depth` deep.
 *
 * Other tasks run while an async helper's result is on its way, so identity is no guide there. None
 * is needed: such a helper returns only records of the rewrite's own, and never a function.
 */
export function trampolineSource(name: string, last: string, flavour: Flavour): Template {
  const { async, star, wait, running } = wordingFor(flavour);
  const isSuspended = suspends(flavour)
    ? 'typeof result === "function"'
    : `typeof result === "function" && result === ${last}`;
  const text = `
// Makes suspended calls until there is a result. Its own depth grows with the logarithm of their number.
${async}function${star} ${name}«${typeParametersFor(flavour)}»(start«: ${running('Result')}»)«: ${running('Result')}» {
  const isSuspended = (result«: unknown») => ${isSuspended};
  ${async}function${star} run(result«: Result», depth«: number»)«: ${running('Result')}» {
    if (!isSuspended(result)) return result;
    if (depth === 0) return ${wait}«(»result« as () => ${running('Result')})»();
    return ${wait}run(${wait}run(result, depth - 1), depth - 1);
  }
  ${async}function${star} deepen(result«: Result», depth«: number»)«: ${running('Result')}» {
    return isSuspended(result) ? ${wait}deepen(${wait}run(result, depth), depth + 1) : result;
  }
  return ${wait}deepen(${wait}start, 0);
}`;
  return { text, needs: [] };
}

import type { Node } from '../../syntax/nodes.ts';
import { oncePerProgram } from '../../syntax/once-per-program.ts';
import { CALLBACK_METHODS } from '../../analysis/built-in-methods.ts';
import { memberName } from '../../analysis/definitions.ts';
import { programOf } from '../../analysis/program.ts';
import { cyclesIn } from '../../analysis/call-cycles.ts';
import { countIterations } from '../analyse/count-iterations.ts';
import type { FileAnalysis } from '../analyse/file-analysis.ts';
import type { Note } from '../remarks.ts';
import { globalName, kindsOf } from '../tree/kinds-of.ts';
import { isOnly, OTHER } from '../tree/kinds.ts';
import { callsHelper, contains, isInside } from '../tree/search.ts';
import { movedCode } from './ending.ts';
import type { ListContext } from './list-context.ts';
import type { Plan } from './plan.ts';

/** Node's default stack holds about 9,500 small frames, and fewer large ones. */
const SAFE_DEPTH = 5000;

/** Says if a helper may run out of stack, and leaves its depth for the loops inside it. */
export function depthNote(plan: Plan, context: ListContext): Note | undefined {
  const { analysis } = context.unit;
  const subject =
    (analysis.options.stackSafe ? undefined : ownDepth(plan, context)) ??
    (recursesThrough(plan, analysis) ? RECURSIVE : undefined);
  return subject === undefined
    ? undefined
    : { code: 'deep-recursion', at: plan.helper.site.loop.start, subject };
}

const RECURSIVE =
  'This function calls itself from here, and the helper makes each level deeper, with --stack-safe too';
const ADVICE = 'unless --stack-safe is passed';

function ownDepth({ helper, ending }: Plan, context: ListContext): string | undefined {
  const own = countIterations(helper.site.loop, context.unit.analysis) ?? NaN;
  const outer = context.helper?.stack ?? { calls: 1, depth: 0 };
  // An inner helper that calls the outer one never returns between the outer iterations.
  const addsUp =
    !!context.helper &&
    isInside(helper.site.loop, context.helper.site.loop) &&
    callsHelper(movedCode(ending));
  const calls = addsUp ? outer.calls * own : own;
  helper.stack = { calls, depth: (outer.depth || 0) + calls };

  if (own > SAFE_DEPTH) return `This loop can run ${withCommas(own)} times, a call each ${ADVICE}`;
  if (outer.depth > SAFE_DEPTH || helper.stack.depth <= SAFE_DEPTH) return undefined;
  if (!addsUp && Number.isNaN(calls)) return undefined;
  const total = Number.isNaN(calls) ? '' : ` to ${withCommas(helper.stack.depth)}`;
  return `The calls of this loop and of the one ${addsUp ? 'around' : 'before'} it add up${total} ${ADVICE}`;
}

/** `toLocaleString` would first load the locale's data, which takes longer than most rewrites. */
function withCommas(count: number): string {
  return String(Math.ceil(count)).replace(/\B(?=(?:\d{3})+$)/g, ',');
}

/** Whether the function calls itself again while the helper is on the stack. */
function recursesThrough({ loop, ending, helper }: Plan, { source }: FileAnalysis): boolean {
  const code = [loop, ...movedCode(ending)];
  // Most loops call none of the file's functions, and need no call graph.
  if (!contains(code, mayCallOwnFunction)) return false;
  const sites = recursiveCallsIn(source.program).get(helper.site.owner);
  return !!sites && contains(code, (node) => sites.has(node.copyOf?.node ?? node));
}

function mayCallOwnFunction(node: Node): boolean {
  if (node.type !== 'CallExpression' && node.type !== 'NewExpression') return false;
  const { callee } = node;
  if (callee.type !== 'MemberExpression') return !node.call && !globalName(callee);
  const isOnBuiltIn = globalName(callee.object) !== '' || isOnly(kindsOf(callee.object), ~OTHER);
  return !isOnBuiltIn || CALLBACK_METHODS.has(memberName(callee) ?? '');
}

const recursiveCallsIn = oncePerProgram(
  (program) =>
    new Map(
      cyclesIn(programOf(program).calls).flatMap((cycle) =>
        [...cycle].map(
          ([owner, links]) => [owner, new Set(links.map(({ site }) => site))] as const,
        ),
      ),
    ),
);

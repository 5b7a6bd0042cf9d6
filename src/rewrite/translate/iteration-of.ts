import type { Loop, Node, NodeOf } from '../../syntax/nodes.ts';
import { boundIdentifiers } from '../../syntax/shapes.ts';
import { deadZoneReads } from '../analyse/obstacles.ts';
import type { Obstacle } from '../remarks.ts';
import { block, call, declare, make, returns, statement } from '../tree/build.ts';
import { replaceVariables, withFields } from '../tree/edit.ts';
import { isEndless } from '../tree/flow.ts';
import { PLAIN, type ElementLoop, type LoopSite } from '../tree/loop-site.ts';
import { variablesIn } from '../tree/search.ts';
import { createVariable } from '../tree/variable.ts';
import type { Unit } from '../unit.ts';
import type { Iteration } from './iteration.ts';
import { walkElements } from './walk-elements.ts';

export function iterationOf(loop: Loop, site: LoopSite, unit: Unit): Iteration | Obstacle {
  const plain: Iteration = {
    setup: [],
    counters: [],
    prelude: [],
    test: 'right' in loop || isEndless(loop) ? undefined : (loop.test ?? undefined),
    testsLast: loop.type === 'DoWhileStatement',
    bind: [],
    update: [],
    closes: undefined,
  };
  if (loop.type === 'ForStatement') return { ...plain, ...countingParts(loop) };
  if (!('right' in loop)) return plain;
  const parts = walkElements(withDeadZone(loop), site, unit);
  return 'code' in parts ? parts : { ...plain, ...parts };
}

function countingParts({ init, update }: NodeOf<'ForStatement'>): Partial<Iteration> {
  if (init?.type !== 'VariableDeclaration')
    return { setup: asStatements(init), update: asStatements(update) };
  const declared = boundIdentifiers(init).flatMap(({ variable }) => variable ?? []);
  return {
    // Rebuilt, because in the loop's head it has no semicolon of its own.
    setup: [{ ...init, start: -1, end: -1, copyOf: undefined }],
    counters: init.kind === 'let' ? declared.filter(({ mutable }) => mutable) : [],
    update: asStatements(update),
  };
}

function asStatements(expression: Node | null | undefined): Node[] {
  if (!expression) return [];
  if (expression.type === 'SequenceExpression') return expression.expressions.flatMap(asStatements);
  return [statement(expression)];
}

/**
 * In `for (const x of x.items)` the second `x` throws. It gets an uninitialised `let`, to throw
 * still.
 */
function withDeadZone(loop: ElementLoop): ElementLoop {
  const dead = new Map(
    [...variablesIn(deadZoneReads(loop))].map((variable) => [
      variable,
      createVariable('source', [variable.name], { hasFixedName: true }),
    ]),
  );
  if (dead.size === 0) return loop;
  const body = block([
    returns(replaceVariables(loop.right, dead)),
    ...[...dead.values()].map((variable) => declare('let', variable)),
  ]);
  return withFields(loop, {
    right: call(make('ArrowFunctionExpression', { params: [], body, ...PLAIN })),
  });
}

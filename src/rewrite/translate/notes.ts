import { withoutTypes } from '../../syntax/shapes.ts';
import { deadZoneReads } from '../analyse/obstacles.ts';
import type { Note } from '../remarks.ts';
import { suspends } from '../tree/loop-site.ts';
import { findAll, isFunctionBoundary, isWrite } from '../tree/search.ts';
import { isPrivate } from '../tree/variable.ts';
import { repeatedCode } from './iteration.ts';
import type { ListContext } from './list-context.ts';
import type { Plan } from './plan.ts';
import { depthNote } from './stack-depth.ts';

export function notesOn(plan: Plan, context: ListContext): Note[] {
  const { loop, flavour } = plan.helper.site;
  const notes = [...sharedVariables(plan), ...unprovenNumbers(plan)];
  const depth = depthNote(plan, context);
  if (depth) notes.push(depth);
  const [early] = deadZoneReads(loop);
  if (early)
    notes.push({ code: 'head-uses-own-variable', at: early.start, subject: early.variable?.name });
  if (suspends(flavour)) notes.push({ code: 'timing-may-differ', at: loop.start });
  return notes;
}

function sharedVariables({ loop, iteration, shared }: Plan): Note[] {
  if (shared.length === 0) return [];
  const writes = findAll(repeatedCode(loop, iteration), isWrite, isFunctionBoundary);
  return shared.map((variable) => {
    const write = writes.find((node) => node.variable === variable && node.start >= 0) ?? loop;
    const { code, at } = variable.escapes ?? { code: 'shared-with-handler', at: write.start };
    return { code, at, subject: variable.name };
  });
}

function unprovenNumbers({ loop, iteration, parameters }: Plan): Note[] {
  const updates = findAll(
    repeatedCode(loop, iteration),
    (node) => node.type === 'UpdateExpression',
    (node) => isFunctionBoundary(node) || node.site !== undefined,
  );
  return parameters.filter(isPrivate).flatMap((variable) => {
    const update = updates.find(
      ({ operand, argument }) => !operand && withoutTypes(argument).variable === variable,
    );
    return update ? [{ code: 'unproven-number', at: update.start, subject: variable.name }] : [];
  });
}

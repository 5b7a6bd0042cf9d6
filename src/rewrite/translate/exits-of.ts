import type { Node } from '../../syntax/nodes.ts';
import {
  array,
  assign,
  assignment,
  make,
  mention,
  read,
  record,
  recordPattern,
  returns,
  statement,
} from '../tree/build.ts';
import { suspends, type Flavour } from '../tree/loop-site.ts';
import type { Variable } from '../tree/variable.ts';
import type { Unit } from '../unit.ts';
import { entriesOf, type Exits } from './exits.ts';
import type { Plan } from './plan.ts';
import { signalledExit } from './signalled-exit.ts';
import { TaggedExits } from './tagged-exits.ts';

export function exitsOf(
  { ending, helper }: Plan,
  unit: Unit,
  translateJump: (jump: Node) => Node[],
): Exits {
  if (ending.kind === 'rest') {
    return {
      done: ending.code,
      jumps: ending.jumps,
      returnsIn: (body) => body,
      receive: (call) => [returns(call)],
    };
  }
  if (ending.returns.length === 0 && ending.jumps.length === 0) {
    const { analysis, types } = unit;
    const asArray =
      analysis.isLesson &&
      !types &&
      !suspends(helper.flavour) &&
      analysis.trusts('Array.prototype.values');
    return plainExit(ending.results ?? [], helper.flavour, asArray);
  }
  if (ending.signal) return signalledExit(ending, translateJump);
  return new TaggedExits(ending, helper.flavour, unit, translateJump);
}

/** One result goes bare, unless the helper is async: a bare promise would be awaited. */
function isBare(results: Variable[], flavour: Flavour): boolean {
  return results.length === 1 && !suspends(flavour);
}

function plainExit(results: Variable[], flavour: Flavour, asArray: boolean): Exits {
  const [only] = results;
  const bare = isBare(results, flavour) ? only : undefined;
  const packed = asArray ? array(results.map(read)) : record(entriesOf(results, 'read'));
  const receive = (call: Node): Node => {
    if (!only) return statement(call);
    if (bare) return assign(bare, call);
    const pattern = asArray
      ? make('ArrayPattern', { elements: results.map((each) => mention(each, 'write')) })
      : recordPattern(entriesOf(results, 'write'));
    return statement(assignment(pattern, call));
  };
  return {
    done: [returns(bare ? read(bare) : only && packed)],
    jumps: new Map(),
    returnsIn: (body) => body,
    receive: (call) => [receive(call)],
  };
}

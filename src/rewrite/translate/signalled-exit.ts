import type { Node } from '../../syntax/nodes.ts';
import { anchorOf, binary, declare, literal, not, read, returns, when } from '../tree/build.ts';
import { copyOf } from '../tree/copy.ts';
import { transform } from '../tree/edit.ts';
import { endsStatementSearch } from '../tree/search.ts';
import { asBody } from '../tree/statements.ts';
import { createVariable } from '../tree/variable.ts';
import type { ResultEnding } from './ending.ts';
import type { Exits } from './exits.ts';

/**
 * A helper with one early way out answers a question, and its caller acts on the answer:
 *
 *     if (!checkRow(0)) return false;
 *     const found = searchRow(0); if (found) return found;
 */
export function signalledExit(ending: ResultEnding, translateJump: (jump: Node) => Node[]): Exits {
  if (ending.signal !== 'boolean') {
    const found = createVariable('synthetic', ['found', 'match', 'answer']);
    const isFound =
      ending.signal === 'object' ? read(found) : binary(read(found), '!==', literal(null));
    return {
      done: [returns(literal(null))],
      jumps: new Map(),
      returnsIn: (body) => body,
      receive: (call) => [declare('const', found, call), when(isFound, returns(read(found)))],
    };
  }

  const [way] = ending.jumps;
  const value = ending.returns[0]?.argument ?? undefined;
  const early = !(value?.type === 'Literal' && value.value === false);
  const answer = (node: Node): Node | undefined => {
    if (node.type !== 'ReturnStatement') return endsStatementSearch(node) ? node : undefined;
    return value?.type === 'Literal' && value.value === early
      ? node
      : returns(literal(early), anchorOf(node));
  };
  return {
    done: [returns(literal(!early))],
    jumps: new Map(way && [[way.target, [returns(literal(early))]]]),
    returnsIn: (body) => body.map((node) => transform(node, answer)),
    receive: (call) => {
      const onward = way
        ? copyOf([way.jump]).flatMap(translateJump)
        : [returns(value && { ...value, start: -1, end: -1 })];
      return [when(early ? call : not(call), asBody(onward))];
    },
  };
}

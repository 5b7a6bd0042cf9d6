import type { Node, NodeOf } from '../../syntax/nodes.ts';
import { kindsOf } from '../tree/kinds-of.ts';
import { STRING } from '../tree/kinds.ts';
import { contains, findAll } from '../tree/search.ts';
import { asNoun } from './loop-subject.ts';
import { camelCase, lastNameOf } from './words.ts';
import { operationOf, takesLink, targetOf, type LoopFacts, type Work } from './work.ts';

/** A loop that only moves its own counter on. */
export function moves({ loop, parts, counters: [counter] }: LoopFacts): Work[] {
  const isCounted = !parts.some((node) => takesLink(node) && targetOf(node)?.variable === counter);
  if (isCounted && parts.some(takesLink)) return [{ verb: 'advance', noun: '' }];
  const change = counter && findAll(loop, (node) => targetOf(node)?.variable === counter)[0];
  if (!counter || !change || loop.type === 'ForStatement' || 'left' in loop) return [];
  const { operator, operand } = operationOf(change, counter);
  const noun = asNoun(counter.name);
  if (operand?.type === 'MemberExpression' && !operator) return [following(operand, loop.test)];
  if (operator === '+' && operand && kindsOf(operand) === STRING) return [{ verb: 'pad', noun }];
  if (operator === '/') return [{ verb: 'divide', noun: 'out' }];
  if (contains(change, (node) => 'operator' in node && /^(\*|<<)=?$/.test(node.operator)))
    return [{ verb: 'grow', noun }];
  if (operator === '-' && operand && operand.type !== 'Literal')
    return [{ verb: 'shrink', noun: noun.replace(/Sum$/, '') }];
  if (operator === '+' || operator === '-')
    return [{ verb: 'scan', noun: operator === '+' ? 'up' : 'down' }];
  return operator === '%' ? [{ verb: 'reduce', noun }] : [];
}

/** `node = node.next`, named after where the test makes it stop. */
function following(link: NodeOf<'MemberExpression'>, test: Node): Work {
  if (link.computed && link.property.type === 'BinaryExpression')
    return { verb: 'backtrack', noun: '' };
  const name = lastNameOf(link);
  if (/^(parent|id|root)s?$/i.test(name)) return { verb: 'find', noun: 'root' };
  const ahead =
    test.type === 'BinaryExpression' && test.right.type === 'Literal' ? test.left : test;
  const end =
    ahead.type === 'MemberExpression' && lastNameOf(ahead) === name
      ? ENDS.get(camelCase(name))
      : undefined;
  if (!end || !('object' in ahead)) return { verb: 'walk', noun: '' };
  return {
    verb: 'find',
    noun:
      lastNameOf(ahead.object) === 'next' && ahead.object.type === 'MemberExpression'
        ? 'secondLast'
        : end,
  };
}

const ENDS = new Map(
  Object.entries({ next: 'last', prev: 'first', left: 'leftmost', right: 'rightmost' }),
);

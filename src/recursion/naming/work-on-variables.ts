import type { Node } from '../../syntax/nodes.ts';
import { isInside } from '../analyse/exposure.ts';
import { kindsOf } from '../tree/kinds-of.ts';
import { BOOLEAN, STRING } from '../tree/kinds.ts';
import { contains, findAll, variablesIn } from '../tree/search.ts';
import type { Variable } from '../tree/variable.ts';
import { spoken } from './loop-subject.ts';
import { camelCase, isPlural, lastNameOf, pluralOf, wordsOf } from './words.ts';
import { operationOf, targetOf, type LoopFacts, type Work } from './work.ts';

const BEST =
  /^(max|min|maximum|minimum|largest|smallest|longest|shortest|best|highest|lowest|closest|greatest)$/;
const ONLY_A_NUMBER = /^(count|counter|number|of|total|result|answer)$/;

/** The loop builds up a variable from outside. The one that is read last comes first. */
export function accumulates(facts: LoopFacts): Work[] {
  const { loop, parts, counters } = facts;
  const indexes = variablesIn(
    parts.flatMap((node) =>
      node.type === 'MemberExpression' && node.computed ? node.property : [],
    ),
  );
  const lastUse = ({ binding }: Variable): number =>
    binding?.references.at(-1)?.identifier.start ?? 0;
  const isResult = (variable: Variable, change: Node): boolean =>
    lastUse(variable) > loop.end &&
    !variable.binding?.declarations.some(
      ({ node }) => node.type === 'VariableDeclarator' && isInside(node, loop),
    ) &&
    (change.type === 'CallExpression' || !counters.includes(variable)) &&
    // A position that moves along an array is not a count of anything.
    !(indexes.has(variable) && /^[-+]$/.test(operationOf(change, variable).operator));
  return parts
    .flatMap((change) => {
      const variable = targetOf(change)?.variable;
      return variable && isResult(variable, change) ? [{ variable, change }] : [];
    })
    .sort((a, b) => lastUse(b.variable) - lastUse(a.variable))
    .map(({ variable, change }) => workOfChange(change, variable, facts));
}

function workOfChange(change: Node, variable: Variable, facts: LoopFacts): Work {
  const noun = spoken(variable.name);
  if (/^rev(erse|ersed)?([A-Z]|$)/.test(variable.name)) return { verb: 'reverse', noun: '' };
  if (change.type === 'CallExpression') {
    const plain = noun.replace(/(?<=s)(Array|List)$/, '');
    if (plain !== noun) return { verb: 'collect', noun: plain };
    if (isPlural(noun) || /ed$|^found$/.test(noun)) return { verb: 'collect', noun };
    return /^(array|list|data|bin|)$/.test(noun) ? { verb: 'collect' } : { verb: 'build', noun };
  }
  const { operator, operand } = operationOf(change, variable);
  if (
    operator === '+' &&
    [startOf(variable), operand].some((each) => each && kindsOf(each) === STRING)
  )
    return { verb: 'build', noun: noun || 'string' };
  if (operator === '+' && (!operand || (operand.type === 'Literal' && operand.value === 1)))
    return /candidate|guess|trial/i.test(noun) ? { verb: 'search', noun: '' } : counting(noun);
  if (feedsAnother(variable, facts)) return { verb: 'step' };
  if (operator === '+') return summing(noun);
  if (operator === '*') return { verb: 'multiply' };
  if (operand && kindsOf(operand) === BOOLEAN) return { verb: 'check' };
  if (operand?.type === 'MemberExpression' && variablesIn(operand).has(variable))
    return { verb: 'walk' };

  const best = wordsOf(variable.name).findIndex((word) => BEST.test(word));
  if (best >= 0)
    return {
      verb: 'find',
      noun: camelCase(
        ...wordsOf(spoken(camelCase(...wordsOf(variable.name).slice(best, best + 2)))),
      ),
    };
  const extreme = operand?.type === 'CallExpression' ? lastNameOf(operand.callee) : '';
  if (BEST.test(extreme)) return { verb: 'find', noun: extreme };
  const isChosen = facts.parts.some(
    (node) => node.type === 'IfStatement' && isInside(change, node),
  );
  if (noun && !/^(result|answer|step|prev|previous|next|carry)$/.test(noun))
    return { verb: isChosen ? 'find' : 'compute', noun };
  return { verb: isChosen ? 'scan' : 'step' };
}

function summing(noun: string): Work {
  const summed = wordsOf(noun)
    .filter(
      (word) =>
        !/^(sum|total|result|answer|output|acc|accumulator|value|number|of|max|min|window)$/.test(
          word,
        ),
    )
    .at(-1);
  return summed
    ? { verb: 'sum', noun: isPlural(summed) ? summed : pluralOf(summed) }
    : { verb: 'sum' };
}

function counting(noun: string): Work {
  const counted = camelCase(...wordsOf(noun).filter((word) => !ONLY_A_NUMBER.test(word)));
  if (!counted || /^(length|size|sum|depth|height|index|position|score)$/.test(counted))
    return { verb: 'count' };
  return { verb: 'count', noun: wordsOf(counted).some(isPlural) ? counted : pluralOf(counted) };
}

/** `previous = current`: a pair that moves on together is no sum or product. */
function feedsAnother(variable: Variable, { parts }: LoopFacts): boolean {
  return parts.some(
    (node) =>
      node.type === 'AssignmentExpression' &&
      node.operator === '=' &&
      ((node.left.type === 'ArrayPattern' && variablesIn(node.left).has(variable)) ||
        (node.left.type === 'Identifier' &&
          node.right.variable === variable &&
          !/max|best/i.test(node.left.name))),
  );
}

function startOf({ binding }: Variable): Node | undefined {
  const declared = binding?.declarations[0]?.node;
  return declared?.type === 'VariableDeclarator' ? (declared.init ?? undefined) : undefined;
}

/** A `while` that only moves its own counter on. */
export function moves({ loop, counters: [counter] }: LoopFacts): Work[] {
  const change = counter && findAll(loop, (node) => targetOf(node)?.variable === counter)[0];
  if (!counter || !change || loop.type === 'ForStatement' || 'left' in loop) return [];
  const { operator, operand } = operationOf(change, counter);
  const noun = spoken(counter.name);
  if (operand?.type === 'MemberExpression' && !operator)
    return [
      {
        verb:
          operand.computed && operand.property.type === 'BinaryExpression' ? 'backtrack' : 'walk',
        noun: '',
      },
    ];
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

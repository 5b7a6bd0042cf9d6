import type { Node } from '../../syntax/nodes.ts';
import { kindsOf } from '../tree/kinds-of.ts';
import { BOOLEAN, STRING } from '../tree/kinds.ts';
import { isInside, variablesIn } from '../tree/search.ts';
import type { Variable } from '../tree/variable.ts';
import { chosenBy, guardOf } from './chosen-values.ts';
import { asNoun } from './loop-subject.ts';
import { camelCase, isPlural, lastNameOf, pluralOf, wordsOf } from './words.ts';
import {
  isSwap,
  operationOf,
  takesLink,
  targetOf,
  verbOf,
  type LoopFacts,
  type Work,
} from './work.ts';

const BEST =
  /^(max|min|maximum|minimum|largest|smallest|longest|shortest|best|highest|lowest|closest|nearest|greatest)$/;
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
    !/^te?mp$/.test(variable.name) &&
    !(change.type === 'UpdateExpression' && /(^i|I)(ndex|dx)$/.test(variable.name)) &&
    !variable.binding?.declarations.some(
      ({ node }) => node.type === 'VariableDeclarator' && isInside(node, loop),
    ) &&
    (change.type === 'CallExpression' || !counters.includes(variable)) &&
    // A position that moves along an array is not a count of anything.
    !(indexes.has(variable) && /^[-+]$/.test(operationOf(change, variable).operator));
  const works = parts
    .flatMap((change) => {
      const variable = targetOf(change)?.variable;
      return variable && isResult(variable, change) ? [{ variable, change }] : [];
    })
    .sort((a, b) => lastUse(b.variable) - lastUse(a.variable))
    .map(({ variable, change }) => workOfChange(change, variable, facts));
  const sought = new Set(works.flatMap(({ verb, noun }) => (verb === 'find' && noun) || []));
  const built = new Set(
    works.flatMap(({ verb, noun }) => (/^(build|collect)$/.test(verb) && noun) || []),
  );
  if (built.size > 1) return [{ verb: 'split', noun: 'from' }];
  return sought.has('min') && sought.has('max') ? [{ verb: 'find', noun: 'minAndMax' }] : works;
}

function workOfChange(change: Node, variable: Variable, facts: LoopFacts): Work {
  const noun = asNoun(variable.name);
  const chosen = chosenBy(guardOf(change, facts));
  if (/^rev(erse|ersed)?([A-Z]|$)/.test(variable.name)) return { verb: 'reverse', noun: '' };
  if (change.type === 'CallExpression') {
    const [added] = change.arguments;
    if (added?.type === 'ArrayExpression' && added.elements.length === 0)
      return { verb: 'create', noun: isPlural(noun) ? noun : 'rows' };
    if (added && 'callee' in added && /^(slice|substr(ing)?)$/.test(lastNameOf(added.callee)))
      return { verb: 'collect', noun: 'chunks' };
    const plain = noun.replace(/(?<=s)(Array|List)$/, '');
    if (plain !== noun) return { verb: 'collect', noun: plain };
    if (isPlural(noun) || /ed$|^found$/.test(noun)) return { verb: 'collect', noun };
    if (chosen) return { verb: 'collect', noun: chosen };
    return /^(array|list|data|bin|)$/.test(noun) ? { verb: 'collect' } : { verb: 'build', noun };
  }
  const { operator, operand } = operationOf(change, variable);
  if (
    operator === '+' &&
    [startOf(variable), operand].some((each) => each && kindsOf(each) === STRING)
  )
    return { verb: 'build', noun: noun || 'string' };
  if (
    operator === '+' &&
    (!operand || (operand.type === 'Literal' && operand.value === 1) || /count/i.test(noun))
  )
    return /candidate|guess|trial/i.test(noun)
      ? { verb: 'search', noun: '' }
      : counting(noun, chosen);
  if (facts.parts.some(takesLink) && !operator) return { verb: 'advance', noun: '' };
  if (feedsAnother(variable, facts)) return { verb: 'step' };
  if (operator === '+')
    return chosen && operand?.type !== 'BinaryExpression' && !/^(matches|differences)$/.test(chosen)
      ? { verb: 'sum', noun: chosen }
      : summing(variable.name, operand);
  if (operator === '*') return { verb: 'multiply' };
  if (operand && kindsOf(operand) === BOOLEAN)
    return { verb: facts.parts.some(isSwap) ? 'swap' : 'check' };
  if (operand?.type === 'MemberExpression' && variablesIn(operand).has(variable))
    return operand.object.type === 'MemberExpression' && /child/i.test(lastNameOf(operand))
      ? { verb: 'descend', noun: '' }
      : { verb: 'advance', noun: '' };

  const best = wordsOf(variable.name).findIndex((word) => BEST.test(word));
  if (best >= 0)
    return {
      verb: 'find',
      noun: camelCase(
        ...wordsOf(asNoun(camelCase(...wordsOf(variable.name).slice(best, best + 2)))),
      ),
    };
  const extreme = operand?.type === 'CallExpression' ? lastNameOf(operand.callee) : '';
  if (BEST.test(extreme)) return { verb: 'find', noun: extreme };
  const isChosen = facts.parts.some(
    (node) => node.type === 'IfStatement' && isInside(change, node),
  );
  if (noun && !/^(result|answer|step|prev|previous|next|carry)$/.test(noun))
    return isChosen ? { verb: 'scan' } : { verb: 'compute', noun };
  return { verb: isChosen ? 'scan' : 'step' };
}

/** `digitSum += …` sums digits, and so does `total += digit`. */
function summing(name: string, operand: Node | undefined): Work {
  const words = wordsOf(name);
  const isSum = words.some((word) => /^(sum|total)$/.test(word));
  const told = words.findLast(
    (word) =>
      !/^(sum|total|of|all|max|min|window|absolute)$/.test(word) && !ONLY_A_NUMBER.test(word),
  );
  const summed = (operand && termOf(operand)) || (isSum ? asNoun(told ?? '') : '');
  if (summed) return { verb: 'sum', noun: isPlural(summed) ? summed : pluralOf(summed) };
  const noun = asNoun(name);
  return isSum || /^(result|answer|output|acc|accumulator|)$/.test(noun)
    ? { verb: 'sum' }
    : { verb: 'compute', noun };
}

/** What to call one of the values that are added up, if the expression tells. */
function termOf(value: Node): string {
  if (value.type === 'CallExpression') {
    const called = lastNameOf(value.callee);
    if (called === 'abs') return 'difference';
    if (called === 'pow') return 'power';
    return value.callee.type === 'Identifier' && /^[a-z]+$/.test(called) && !verbOf(called)
      ? asNoun(called)
      : '';
  }
  if (value.type !== 'BinaryExpression') return '';
  const { left, operator, right } = value;
  if (operator === '**') return right.type === 'Literal' && right.value === 2 ? 'square' : 'power';
  if (operator !== '*') return '';
  if (left.variable && left.variable === right.variable) return 'square';
  return left.type === 'MemberExpression' && right.type === 'MemberExpression' ? 'product' : '';
}

function counting(noun: string, chosen: string): Work {
  const counted = camelCase(...wordsOf(noun).filter((word) => !ONLY_A_NUMBER.test(word)));
  if (counted && !/^(length|size|sum|depth|height|index|position|score|distance)$/.test(counted))
    return { verb: 'count', noun: wordsOf(counted).some(isPlural) ? counted : pluralOf(counted) };
  return chosen ? { verb: 'count', noun: chosen } : { verb: 'count' };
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

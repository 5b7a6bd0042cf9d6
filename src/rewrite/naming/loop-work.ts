import type { Loop, Node } from '../../syntax/nodes.ts';
import { MUTATING_METHODS } from '../../analysis/built-in-methods.ts';
import { memberName } from '../../analysis/definitions.ts';
import { globalName, kindsOf } from '../tree/kinds-of.ts';
import { BOOLEAN } from '../tree/kinds.ts';
import { contains, findAll, isFunctionBoundary, isInside } from '../tree/search.ts';
import { statementsOf } from '../tree/statements.ts';
import { asNoun, countersOf, ownParts } from './loop-subject.ts';
import { camelCase, isPlural, lastNameOf, pluralOf, wordsOf } from './words.ts';
import { moves } from './work-on-counters.ts';
import { stores } from './work-on-tables.ts';
import { accumulates } from './work-on-variables.ts';
import { VERBS, type LoopFacts, type Work } from './work.ts';

/** What a loop can be said to do, the likeliest first. */
export function workOf(loop: Loop): Work[] {
  const facts = {
    loop,
    parts: findAll(loop.body, () => true, isFunctionBoundary),
    counters: countersOf(loop),
  };
  return [
    backtracks,
    partitions,
    drains,
    merges,
    reverses,
    sifts,
    relaxes,
    answers,
    accumulates,
    stores,
    calls,
    moves,
  ].flatMap((look) => look(facts));
}

/** Backtracking: `path.push(x); solve(); path.pop();` */
function backtracks({ loop, parts }: LoopFacts): Work[] {
  const recurses = (node: Node): boolean => {
    if (node.type !== 'CallExpression') return false;
    const declared = node.callee.variable?.binding?.declarations[0]?.node;
    const isOwn = node.callee.variable?.binding?.kind !== 'parameter' && isInside(loop, declared);
    return isOwn || /^solve/.test(lastNameOf(node.callee));
  };
  const call = ownParts(loop).find(recurses);
  if (!call) return [];
  const steps = parts.filter(({ type }) => type === 'ExpressionStatement');
  const isUndone =
    steps.some(({ end }) => end <= call.start) && steps.some(({ start }) => start >= call.end);
  return isUndone ? [{ verb: 'try' }] : [];
}

/** It sorts elements to one side or the other of a pivot. */
function partitions({ loop, parts }: LoopFacts): Work[] {
  const comparesWithPivot = (node: Node): boolean =>
    node.type === 'BinaryExpression' &&
    /^[<>]=?$/.test(node.operator) &&
    [node.left, node.right].some((side) => /pivot/i.test(lastNameOf(side)));
  const movesBoundary = (node: Node): boolean =>
    node.type === 'UpdateExpression' && /pivot|partition/i.test(lastNameOf(node.argument));
  return loop.type !== 'WhileStatement' &&
    parts.some((node) => comparesWithPivot(node) || movesBoundary(node))
    ? [{ verb: 'partition', noun: 'from' }]
    : [];
}

/** `while (queue.length > 0) { … queue.shift() … }` */
function drains({ loop, parts }: LoopFacts): Work[] {
  if (loop.type !== 'WhileStatement') return [];
  const taken = parts.flatMap((node) =>
    node.type === 'MemberExpression' &&
    /^(pop|shift|dequeue|extractMin|poll)$/.test(memberName(node) ?? '')
      ? lastNameOf(node.object)
      : [],
  );
  const source = findAll(loop.test, ({ type }) => type === 'Identifier')
    .map(lastNameOf)
    .find((name) => taken.includes(name) || /^(queue|stack)$/.test(name));
  if (!source) return [];
  const noun = asNoun(source) || 'queue';
  if (loop.test.type === 'LogicalExpression') return [{ verb: 'pop', noun }];
  return [{ verb: statementsOf(loop.body).length === 1 ? 'drain' : 'process', noun }];
}

/** `while (i < a.length && j < b.length) if (a[i] < b[j]) … else …` */
function merges({ loop, parts, counters }: LoopFacts): Work[] {
  const picksSmaller = (node: Node): boolean =>
    node.type === 'BinaryExpression' &&
    /^[<>]=?$/.test(node.operator) &&
    [node.left, node.right].every(
      (side) =>
        side.type === 'MemberExpression' &&
        counters.some((each) => each === side.property.variable),
    );
  const walksTwo =
    loop.type === 'WhileStatement' &&
    loop.test.type === 'LogicalExpression' &&
    counters.length === 2;
  return walksTwo && parts.some(picksSmaller) ? [{ verb: 'merge', noun: 'from' }] : [];
}

/** `node.next = previous; previous = node;` */
function reverses({ parts }: LoopFacts): Work[] {
  const assignments = parts.filter((node) => node.type === 'AssignmentExpression');
  const turnsLink = assignments.some(
    ({ left, right }) =>
      left.type === 'MemberExpression' &&
      memberName(left) === 'next' &&
      assignments.some(
        (other) =>
          !!right.variable &&
          other.left.variable === right.variable &&
          other.right.variable === left.object.variable,
      ),
  );
  return turnsLink ? [{ verb: 'reverse', noun: '' }] : [];
}

/** A `while` that swaps an element with its parent, or with a child, as in a heap. */
function sifts({ loop, parts }: LoopFacts): Work[] {
  const mentions = (name: RegExp): boolean => parts.some((node) => name.test(lastNameOf(node)));
  if (loop.type !== 'WhileStatement' || !mentions(/swap/i)) return [];
  if (mentions(/child/i)) return [{ verb: 'sift', noun: 'down' }];
  return mentions(/parent/i) ? [{ verb: 'sift', noun: 'up' }] : [];
}

/** `if (dist[u] + w < dist[v]) dist[v] = dist[u] + w` */
function relaxes({ loop }: LoopFacts): Work[] {
  const lowersDistance = (node: Node): boolean =>
    node.type === 'AssignmentExpression' &&
    node.left.type === 'MemberExpression' &&
    /^dis(t|$)/.test(lastNameOf(node.left));
  const isRelaxing = ownParts(loop).some(
    (node) => node.type === 'IfStatement' && contains(node.consequent, lowersDistance),
  );
  return isRelaxing ? [{ verb: 'relax', noun: 'edges' }] : [];
}

/** It returns, or throws, as soon as it knows. */
function answers({ parts, counters, loop }: LoopFacts): Work[] {
  const has = (type: Node['type']): boolean => parts.some((node) => node.type === type);
  const values = parts.flatMap((node) =>
    node.type === 'ReturnStatement' ? (node.argument ?? []) : [],
  );
  if (values.length === 0)
    return has('ThrowStatement') && !has('ExpressionStatement') ? [{ verb: 'check' }] : [];
  if (values.every((value) => kindsOf(value) === BOOLEAN)) return [{ verb: 'check' }];
  // `return null` is a failure exit, and says nothing of what the loop is for.
  const givesUp = values.every((value) => value.type === 'Literal' && value.value === null);
  if (givesUp && has('ExpressionStatement')) return [];
  if (loop.type !== 'ForStatement' && !('left' in loop)) return [{ verb: 'search', noun: '' }];
  const found = counters.find((counter) => values.some(({ variable }) => variable === counter));
  const noun = found && (asNoun(found.name) || ('left' in loop ? 'item' : ''));
  if (noun) return [{ verb: 'find', noun }];
  const isIndex = parts.some(
    (node) => node.type === 'MemberExpression' && !!found && node.property.variable === found,
  );
  return [isIndex ? { verb: 'find', noun: 'index' } : { verb: 'search', noun: '' }];
}

/** The loop is named after a call in its body: `print` for `console.log(x)`. */
function calls({ parts }: LoopFacts): Work[] {
  return parts.flatMap((node): Work[] => {
    const call = node.type === 'ExpressionStatement' ? node.expression : undefined;
    if (call?.type !== 'CallExpression') return [];
    const { callee } = call;
    const [verb = '', ...rest] = wordsOf(lastNameOf(callee));
    const isConsole = callee.type === 'MemberExpression' && globalName(callee.object) === 'console';
    if (isConsole || /^(log|print|println|output|alert|write)$/.test(verb))
      return [{ verb: 'print' }];
    const receiver = callee.type === 'MemberExpression' ? asNoun(lastNameOf(callee.object)) : '';
    const own =
      (isPlural(receiver) || /.List$/.test(receiver)) && rest.length === 0
        ? { noun: receiver }
        : {};
    if (
      verb === 'set' &&
      contains(call, (part) => part.type === 'BinaryExpression' && part.operator === '+') &&
      !/depth|level|dist/i.test(receiver)
    )
      return [{ verb: 'count', ...own }];
    const addsToPart =
      callee.type === 'MemberExpression' && 'computed' in callee.object && callee.object.computed;
    if (/^(push|unshift)$/.test(verb)) return [{ verb: addsToPart ? 'fill' : 'append', ...own }];
    if (MUTATING_METHODS.has(verb) && rest.length === 0)
      return [
        {
          verb: /^(add|set)$/.test(verb) ? 'add' : verb === 'splice' ? 'update' : 'remove',
          ...own,
        },
      ];
    // Among other steps, one call does not say what the loop is for.
    if (parts.filter(({ type }) => type === 'ExpressionStatement').length > 2)
      return [{ verb: 'process' }];
    if (/^heap/.test(verb)) return [{ verb: 'build', noun: 'heap' }];
    if (verb === 'find') return [{ verb: 'visit' }];
    if (!VERBS.has(verb)) return [{ verb: rest.find((word) => VERBS.has(word)) ?? 'visit' }];
    const noun = asNoun(camelCase(...rest));
    const isThing =
      rest.length === 1 &&
      !/^(up|down|left|right|first|last|front|back|array|list|)$/.test(noun) &&
      !isPlural(noun);
    return [isThing ? { verb, noun: pluralOf(noun) } : { verb }];
  });
}

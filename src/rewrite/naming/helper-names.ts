import type { Loop, Node } from '../../syntax/nodes.ts';
import type { FileAnalysis } from '../analyse/file-analysis.ts';
import type { LoopSite } from '../tree/loop-site.ts';
import { contains, isInside, variablesIn } from '../tree/search.ts';
import { functionName, namesAfterComment, namesAfterFunction } from './borrowed-names.ts';
import { asNoun, countersOf, lineOf, thingsOf } from './loop-subject.ts';
import { workOf } from './loop-work.ts';
import { camelCase, lastNameOf, singularOf, wordsOf } from './words.ts';
import { VERBS, type Work } from './work.ts';

/** In characters. A helper's name is on most of its lines. */
const LONGEST_NAME = 22;

/**
 * Names for a loop's helper, the best first: a verb for what the loop does, and a noun from the
 * student's own names. Where the code does not tell, the name is plain and not a guess.
 */
export function namesForHelper(
  site: LoopSite,
  sites: readonly LoopSite[],
  analysis: FileAnalysis,
): string[] {
  const { loop, owner } = site;
  const encloses = (outer: LoopSite, inner: LoopSite): boolean =>
    outer !== inner && isInside(inner.loop, outer.loop);
  const outer = sites.findLast((other) => encloses(other, site));
  const inner = sites.find((other) => encloses(site, other));
  const isMain = sites.every((other) => other === site || encloses(site, other));
  const ownName = functionName(owner, analysis);
  const works = workOf(loop);
  const [main = { verb: 'left' in loop ? 'visit' : 'step' }] = works;
  const things = thingsOf(loop);
  const line = inner ? '' : lineOf(loop);
  const from = isCounted(loop) ? 'from' : '';
  const withNoun = ({ verb, noun }: Work): string =>
    camelCase(
      verb,
      noun ?? (verb === 'step' ? '' : things || from || (verb === 'print' ? 'from' : '')),
    );
  // `findMin` names the result, and `scanNumbers` the input.
  const plain = overMany(main.verb);

  const names = [
    ...(inner && !outer && workOf(inner.loop)[0]?.verb === 'shift' && from ? ['insertFrom'] : []),
    ...namesAfterGoal(loop, main),
    ...(isMain ? namesAfterFunction(ownName, main, from) : []),
    ...namesAfterComment(loop, analysis),
    ...(inner ? namesOfOuterLoop(loop, inner.loop, main, things) : []),
    ...(outer ? namesOfInnerLoop(loop, outer.loop, main, things) : []),
    ...(line && main.verb === 'check'
      ? [camelCase('check', line), camelCase('checkOther', line)]
      : []),
    withNoun(main),
    ...(main.verb === 'fill' && main.noun ? [camelCase('update', main.noun)] : []),
    ...(plain === main.verb ? [] : [plain]),
    ...[from, things, 'from', ...countersOf(loop).map(({ name }) => asNoun(name))]
      .filter(Boolean)
      .map((noun) => camelCase(plain, noun)),
    ...['rest', 'remaining', 'next', 'more'].map((word) => camelCase(plain, word)),
  ];
  const isConfusing = (name: string): boolean => name.toLowerCase() === ownName.toLowerCase();
  return names.filter((name) => !isConfusing(name) && name.length <= LONGEST_NAME);
}

/** `while (!isSorted(items)) shuffle(items);` */
function namesAfterGoal(loop: Loop, { verb }: Work): string[] {
  const test = loop.type === 'WhileStatement' ? loop.test : undefined;
  const goal =
    test?.type === 'UnaryExpression' && test.operator === '!' ? test.argument : undefined;
  const [first, state, more] =
    goal?.type === 'CallExpression' ? wordsOf(lastNameOf(goal.callee)) : [];
  const isClear = first === 'is' && !!state && !more && state !== 'empty' && VERBS.has(verb);
  return isClear ? [camelCase(verb, 'until', state)] : [];
}

/** Whether the helper's first argument is a place to start from. */
function isCounted(loop: Loop): boolean {
  if (loop.type === 'ForStatement')
    return !!loop.update && loop.update.type !== 'SequenceExpression';
  return 'left' in loop;
}

/** Two loops over a table are `fillRows` and `fillRow`, and two over a window `slide` and `shrink`. */
function namesOfOuterLoop(loop: Loop, inner: Loop, work: Work, things: string): string[] {
  const [innerWork] = workOf(inner);
  const sharesWork = innerWork?.verb === work.verb;
  if (narrowsWindow(inner)) return ['slide'];
  if (innerWork?.verb === 'relax' && work.verb === 'fill') return ['relaxAll'];
  if (walkTable(loop, inner)) return sharesWork ? [camelCase(overMany(work.verb), 'rows')] : [];
  if (sharesWork && work.noun === 'multiples') return ['sieveFrom'];
  if (sharesWork && work.verb === 'fill' && work.noun === innerWork.noun)
    return [camelCase('fill', things === 'chars' ? 'table' : things || 'table')];
  const isInnersOwn =
    sharesWork &&
    /^(shift|swap|skip|shrink|divide|walk|pop|mark|accumulate|update)$/.test(work.verb);
  return isInnersOwn ? [camelCase('process', things || 'from')] : [];
}

function namesOfInnerLoop(loop: Loop, outer: Loop, work: Work, things: string): string[] {
  if (narrowsWindow(loop)) return ['shrink'];
  if (work.verb === 'fill' && walkTable(outer, loop) && lineOf(loop) === 'row') return ['fillRow'];
  if (workOf(outer)[0]?.verb !== work.verb) return [];
  const verb = overMany(work.verb);
  if (lineOf(loop) === 'column') return [camelCase(verb, 'column')];
  if (walkTable(outer, loop) || (verb === 'fill' && !things && work.noun === 'table'))
    return [camelCase(verb, 'row')];
  if (verb === 'swap')
    return [contains(loop, isStepDown) ? 'backwardPass' : 'forwardPass', 'swapPass'];
  if (/^(shift|mark|accumulate|update)$/.test(verb)) return [];
  const around = thingsOf(outer);
  const action = verb === 'build' ? 'append' : verb;
  const pairsUp =
    loop.type === 'ForStatement' &&
    countersOf(outer).some((each) => variablesIn(loop.init ?? []).has(each));
  if (pairsUp && /^(check|search|count)$/.test(verb)) return [camelCase(action, 'pairs')];
  if (things && things !== around) return [camelCase(action, things)];
  if (/^(collect|append)$/.test(action)) return ['appendFrom', 'appendMore'];
  if (verb === 'fill') return [];
  if (around && verb !== 'scan' && verb !== 'check') return [camelCase(action, singularOf(around))];
  if (loop.type !== 'ForStatement') return [];
  if (verb === 'scan') return ['scanFrom', 'scanInner'];
  return /^(merge|sort)$/.test(verb) ? [camelCase(verb, 'pass')] : [];
}

function isStepDown(node: Node): boolean {
  return node.type === 'UpdateExpression' && node.operator === '--';
}

/** The verb to put before what is walked: `findMax`, but `scanRow`. */
function overMany(verb: string): string {
  return /^(find|compute|step)$/.test(verb) ? 'scan' : verb;
}

/** A `while` that moves the trailing end of a window on. */
function narrowsWindow(loop: Loop): boolean {
  const movesTail = (node: Node): boolean =>
    node.type === 'UpdateExpression' &&
    node.operator === '++' &&
    /^(left|slow|start|windowStart)/.test(lastNameOf(node.argument));
  return (
    loop.type === 'WhileStatement' &&
    contains(loop.body, movesTail) &&
    !contains(loop.test, ({ type }) => type === 'LogicalExpression') &&
    countersOf(loop).length === 1 &&
    // `left < right` is two pointers that meet.
    !(
      loop.test.type === 'BinaryExpression' &&
      /^(left|start)/.test(loop.test.left.variable?.name ?? '')
    )
  );
}

/** Whether the inner loop reads `table[r][c]`, or walks what the outer one calls a row. */
function walkTable(outer: Loop, inner: Loop): boolean {
  const [[row], [column]] = [countersOf(outer), countersOf(inner)];
  const isCell = (node: Node): boolean =>
    node.type === 'MemberExpression' &&
    node.object.type === 'MemberExpression' &&
    !!column &&
    node.property.variable === column &&
    node.object.property.variable === row;
  return thingsOf(outer) === 'rows' || contains(inner, isCell);
}

import type { Loop, Node } from '../../syntax/nodes.ts';
import { staticName } from '../../syntax/shapes.ts';
import { isInside } from '../analyse/exposure.ts';
import type { Survey } from '../analyse/survey.ts';
import type { Unit } from '../translate/place.ts';
import type { LoopSite } from '../tree/marks.ts';
import { contains } from '../tree/search.ts';
import { countersOf, spoken, thingsOf } from './loop-subject.ts';
import { workOf } from './loop-work.ts';
import { camelCase, lastNameOf, singularOf, wordsOf } from './words.ts';
import { verbOf, VERBS, type Work } from './work.ts';

/** In characters. A helper's name is on most of its lines. */
const LONGEST_NAME = 22;

/**
 * Names for a loop's helper, the best first: a verb for what the loop does, and a noun from the
 * student's own names. Where the code does not tell, the name is plain and not a guess.
 */
export function namesForHelper(site: LoopSite, { sites, survey, owner }: Unit): string[] {
  const { loop } = site;
  const encloses = (outer: LoopSite, inner: LoopSite): boolean =>
    outer !== inner && isInside(inner.loop, outer.loop);
  const outer = sites.findLast((other) => encloses(other, site));
  const inner = sites.find((other) => encloses(site, other));
  const isMain = sites.every((other) => other === site || encloses(site, other));
  const works = workOf(loop);
  const [main = { verb: 'left' in loop ? 'visit' : 'step' }] = works;
  const things = thingsOf(loop);
  const from = isCounted(loop) ? 'from' : '';
  const withNoun = ({ verb, noun }: Work): string =>
    verb === 'step' ? verb : camelCase(verb, noun ?? (things || from));

  const names = [
    ...(isMain ? namesAfterFunction(functionName(owner, survey), main, from) : []),
    ...namesAfterComment(loop, survey),
    ...(inner ? namesOfOuterLoop(loop, inner.loop, main, things) : []),
    ...(outer ? namesOfInnerLoop(loop, outer.loop, main, things) : []),
    ...[main, ...works].map(withNoun),
    ...[things, from, ...countersOf(loop).map(({ name }) => spoken(name))]
      .filter(Boolean)
      .map((noun) => camelCase(main.verb, noun)),
    ...['rest', 'remaining', 'next', 'more'].map((word) => camelCase(main.verb, word)),
  ];
  return names.filter((name) => name !== 'delete' && name.length <= LONGEST_NAME);
}

/** Whether the helper's first argument is a place to start from. */
function isCounted(loop: Loop): boolean {
  if (loop.type === 'ForStatement')
    return !!loop.update && loop.update.type !== 'SequenceExpression';
  return 'left' in loop;
}

const SAYS_LITTLE =
  /^(find|calculate|calc|compute|generate|create|set|get|check|test|init|read|update|process)$/;
const FILLER =
  /^(of|the|a|an|in|to|iterative|iteratively|iter|loop|number|numbers|value|nth|solution|solve|main|problem\d*|algorithm|function|helper|with|by|using|search|dp)$/;

/** `isPrime` is answered by `isPrimeFrom`, `sortNumbers` done by `sortFrom`, and `lucas` by `lucasFrom`. */
function namesAfterFunction(name: string, work: Work, from: string): string[] {
  const words = wordsOf(name);
  if (work.verb === 'check' && /^(is|has|are|contains)$/.test(words[0] ?? '') && from)
    return [`${name}From`];
  if (words.includes('sort') && !/^(collect|build|count|merge)$/.test(work.verb))
    return from ? ['sortFrom'] : ['sort', 'sortPass'];
  if (words[0] === work.verb && words.length === 2 && !work.noun && from) return [`${name}From`];
  const isVague =
    /^(step|visit|scan|skip|compute|swap|shift|update|walk|relink|divide|grow|shrink|add|print)$/.test(
      work.verb,
    );
  if (!isVague) return [];
  const verb = words.map(verbOf).find((word) => word && !SAYS_LITTLE.test(word));
  if (verb) return [camelCase(verb, from), camelCase(verb, 'from'), camelCase(verb, 'step')];
  const topic = words.filter((word) => !SAYS_LITTLE.test(word) && !FILLER.test(word)).slice(-2);
  const hasTopic =
    topic.join('').length > 2 && /^(step|scan|compute)$/.test(work.verb) && words[0] !== 'is';
  return hasTopic ? [topic, topic.slice(-1)].map((each) => camelCase(...each, from || 'step')) : [];
}

const ARTICLE = /^(a|all|an|each|every|the|this|up|out)$/;
const ENDS_PHRASE =
  /^(a|all|an|and|as|at|by|each|every|for|from|if|in|into|is|it|its|of|on|or|over|that|the|this|through|to|until|using|when|where|which|while|with|whether)$/;

/** `// Check the upper diagonal` above the loop says it best, in the student's own words. */
function namesAfterComment(loop: Loop, survey: Survey): string[] {
  const [line = ''] = survey
    .commentAbove(loop)
    .replace(/^[\s/*\d.)]*/, '')
    .split(/[\n.,:;(]/);
  const [verb = '', ...words] = line.trim().toLowerCase().split(/\s+/);
  const phrase = words.slice(words.findIndex((word) => !ARTICLE.test(word)));
  const end = phrase.findIndex((word) => ENDS_PHRASE.test(word));
  const nouns = end < 0 ? phrase : phrase.slice(0, end);
  const isClear =
    nouns.length > 0 && nouns.length <= 3 && nouns.every((word) => /^[a-z]{3,}$/.test(word));
  return VERBS.has(verb) && isClear ? [camelCase(verb, ...nouns)] : [];
}

/** Two loops over a table are `fillRows` and `fillRow`, and two over a window `slide` and `shrink`. */
function namesOfOuterLoop(loop: Loop, inner: Loop, work: Work, things: string): string[] {
  const [innerWork] = workOf(inner);
  const sharesWork = innerWork?.verb === work.verb;
  if (narrowsWindow(inner)) return ['slide'];
  if (walkTable(loop, inner)) return sharesWork ? [camelCase(overMany(work.verb), 'rows')] : [];
  if (sharesWork && work.verb === 'fill' && work.noun === innerWork.noun)
    return [camelCase('fill', things === 'chars' ? 'table' : things || 'table')];
  const isInnersOwn =
    sharesWork &&
    /^(shift|swap|skip|shrink|divide|walk|pop|mark|accumulate|update)$/.test(work.verb);
  return isInnersOwn ? [camelCase('process', things || 'from')] : [];
}

function namesOfInnerLoop(loop: Loop, outer: Loop, work: Work, things: string): string[] {
  if (narrowsWindow(loop)) return ['shrink'];
  if (workOf(outer)[0]?.verb !== work.verb) return [];
  const verb = overMany(work.verb);
  if (walkTable(outer, loop) || (verb === 'fill' && !things)) return [camelCase(verb, 'row')];
  if (/^(shift|swap|mark|accumulate|update)$/.test(verb)) return [];
  const around = thingsOf(outer);
  const action = verb === 'build' ? 'append' : verb;
  if (things && things !== around) return [camelCase(action, things)];
  return around && verb !== 'scan' && verb !== 'check'
    ? [camelCase(action, singularOf(around))]
    : [camelCase(action, 'pairs')].filter(
        () => loop.type === 'ForStatement' && /^(check|search|count)$/.test(verb),
      );
}

/** One finds a maximum, but scans a row. */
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
    !countersOf(loop).some(({ name }) => /^(left|start)/.test(name))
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

function functionName(owner: Node, { parentOf }: Survey): string {
  const holder = parentOf(owner);
  if ('id' in owner && owner.id?.type === 'Identifier') return owner.id.name;
  if (holder?.type === 'VariableDeclarator') return lastNameOf(holder.id);
  if (holder?.type === 'AssignmentExpression') return lastNameOf(holder.left);
  const key = holder && 'key' in holder ? staticName(holder.key, holder.computed) : undefined;
  return camelCase(key ?? '');
}

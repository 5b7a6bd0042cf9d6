import type { Loop, Node } from '../../syntax/nodes.ts';
import { staticName } from '../../syntax/shapes.ts';
import type { FileAnalysis } from '../analyse/file-analysis.ts';
import { camelCase, lastNameOf, wordsOf } from './words.ts';
import { verbOf, VERBS, type Work } from './work.ts';

/* Names for a helper in the student's own words: those of the function, or of a comment. */

const SAYS_LITTLE =
  /^(find|calculate|calc|compute|generate|create|set|get|check|test|init|read|update|process)$/;
const FILLER =
  /^(of|the|a|an|in|to|iterative|iteratively|iter|loop|number|numbers|value|nth|solution|solve|main|problem\d*|algorithm|function|helper|with|by|using|search|dp|method|binary|fast)$/;
const VAGUE_VERB =
  /^(step|visit|scan|skip|compute|swap|shift|update|relink|divide|grow|shrink|reduce|add|print)$/;
const VAGUE_NOUN = /^(result|string|output|answer|array|stack|)$/;

/** Subjects whose name is also a name for the recursion that works them out. */
const SUBJECTS = new Map(
  Object.entries({
    ...{ gcd: 'gcd', hcf: 'hcf', euclid: 'gcd', euclidean: 'gcd', fibonacci: 'fib' },
    ...{ pow: 'power', power: 'power', expo: 'power', exponentiation: 'power' },
    ...{ sqrt: 'improve', newton: 'improve', bisection: 'bisect' },
  }),
);

/** In characters. A longer name with `From` after it is a mouthful. */
const LONGEST_QUESTION = 13;

/** `isPrime` is answered by `isPrimeFrom`, `sortNumbers` done by `sortFrom`, and `lucas` by `lucasFrom`. */
export function namesAfterFunction(name: string, work: Work, from: string): string[] {
  const words = wordsOf(name);
  const isQuestion = /^(is|has|are|contains)$/.test(words[0] ?? '');
  if (work.verb === 'check' && isQuestion && from && name.length <= LONGEST_QUESTION)
    return [`${name}From`];
  if (
    words.includes('sort') &&
    !/^(collect|build|count|merge|visit|partition|split)$/.test(work.verb)
  )
    return from ? ['sortFrom'] : ['sort', 'sortPass'];
  if (words[0] === work.verb && words.length === 2 && !work.noun && from) return [`${name}From`];

  const builds = work.verb === 'build' && VAGUE_NOUN.test(work.noun ?? '');
  if (!VAGUE_VERB.test(work.verb) && !builds) return [];
  const verb = words.map(verbOf).find((word) => word && !SAYS_LITTLE.test(word));
  if (verb) return [camelCase(verb, from), camelCase(verb, 'from'), camelCase(verb, 'step')];
  if (words.slice(1, -1).includes('to') || /[a-z]2[A-Z]/.test(name)) return ['convert'];
  if (isQuestion || !/^(step|scan|compute|reduce)$/.test(work.verb)) return [];
  const topic = words.filter((word) => !SAYS_LITTLE.test(word) && !FILLER.test(word)).slice(-2);
  const topics = topic.join('').length > 2 ? [topic, topic.slice(-1)] : [];
  return [
    ...words.flatMap((word) => SUBJECTS.get(word) ?? []),
    ...topics.map((each) => camelCase(...each, from || 'step')),
  ];
}

const ARTICLE = /^(a|all|an|each|every|the|this|up|out)$/;
const ENDS_PHRASE =
  /^(a|all|an|and|as|at|by|each|every|for|from|if|in|into|is|it|its|of|on|or|over|that|the|this|through|to|until|using|when|where|which|while|with|whether)$/;

/** `// Check the upper diagonal` above the loop says it best. */
export function namesAfterComment(loop: Loop, analysis: FileAnalysis): string[] {
  const [line = ''] = analysis
    .commentAbove(loop)
    .replace(/^[\s/*\d.)]*/, '')
    .split(/[\n.,:;(]/);
  const [verb = '', ...words] = line.trim().toLowerCase().split(/\s+/);
  const phrase = words.slice(words.findIndex((word) => !ARTICLE.test(word)));
  const end = phrase.findIndex((word) => ENDS_PHRASE.test(word));
  const nouns = end < 0 ? phrase : phrase.slice(0, end);
  const isClear =
    nouns.length > 0 &&
    nouns.length <= 2 &&
    nouns.every((word) => /^[a-z]{3,}$/.test(word)) &&
    !/(ed|ly|ing)$/.test(nouns.at(-1) ?? '');
  // These verbs tell how the loop gets at its values, and not what it is for.
  const isPurpose = VERBS.has(verb) && !/^(extract|traverse|process|walk|set|store)$/.test(verb);
  return isPurpose && isClear ? [camelCase(verb, ...nouns)] : [];
}

export function functionName(owner: Node, { parentOf }: FileAnalysis): string {
  const holder = parentOf(owner);
  if ('id' in owner && owner.id?.type === 'Identifier') return owner.id.name;
  if (holder?.type === 'VariableDeclarator') return lastNameOf(holder.id);
  if (holder?.type === 'AssignmentExpression') return lastNameOf(holder.left);
  const key = holder && 'key' in holder ? staticName(holder.key, holder.computed) : undefined;
  return camelCase(key ?? '');
}

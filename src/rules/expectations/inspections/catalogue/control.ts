import { termsOf } from '../../tree/program-terms.ts';
import { implicitResultOf, patternsIn } from '../../tree/shapes.ts';
import { termsIn, type Term, type TermOf } from '../../tree/terms.ts';
import { at, nameOf, tagged, type Occurrence, type Inspection } from '../inspection.ts';
import type { Excerpt } from '../excerpt.ts';
import { isComprehension } from '../../tree/written.ts';
import { guardsAt } from './paradigms.ts';

export const CONTROL: Inspection[] = [
  {
    name: 'UsesIf',
    finds: 'An `if` or a `? :`.',
    words: 'use an `if`',
    parts: ['condition', 'first branch', '`else` branch'],
    example: 'if (ready) go();',
    find: ifsIn,
  },
  {
    name: 'UsesConditional',
    finds: 'The same, or guards.',
    words: 'use an `if`',
    parts: ['condition', 'first branch', '`else` branch'],
    example: 'ready ? go() : wait();',
    find: (excerpt) => [...ifsIn(excerpt), ...excerpt.terms.flatMap(guardsAt)],
  },
  {
    name: 'UsesSwitch',
    finds: 'A `switch`.',
    words: 'use a `switch`',
    parts: ['value', 'cases', '`default` case'],
    example: 'switch (day) { case 0: rest(); }',
    find: (excerpt) =>
      tagged(excerpt, 'Switch').map((term) => {
        const terms = term.cases.map(({ body }) => body);
        return at(term, term.value, { tag: 'Sequence', node: term.node, terms }, term.otherwise);
      }),
  },
  {
    name: 'UsesWhile',
    finds: 'A `while` or `do…while` loop.',
    words: 'use a `while` loop',
    parts: ['condition', 'body'],
    example: 'while (busy()) wait();',
    find: (excerpt) => tagged(excerpt, 'While').map((term) => at(term, term.condition, term.body)),
  },
  {
    name: 'UsesForLoop',
    finds: 'A `for (…; …; …)` loop.',
    words: 'use a `for (…; …; …)` loop',
    parts: ['start', 'condition', 'step', 'body'],
    example: 'for (let i = 0; i < 3; i++) go();',
    find: (excerpt) =>
      tagged(excerpt, 'ForLoop').map((term) =>
        at(term, term.init, term.condition, term.update, term.body),
      ),
  },
  {
    name: 'UsesForeach',
    aliases: ['UsesForEach'],
    finds: 'A `for…of` or `for…in` loop. For the method, use `Calls:forEach`.',
    words: 'use a `for…of` loop',
    parts: ['collection', 'body'],
    example: 'for (const x of xs) show(x);',
    find: (excerpt) =>
      tagged(excerpt, 'For')
        .filter((term) => !isComprehension(excerpt.program, term))
        .map((term) => at(term, term.source, term.body)),
  },
  {
    name: 'UsesFor',
    finds: 'A `for…of` or `for…in` loop, and not a `for (…; …; …)`.',
    words: 'use a `for…of` loop',
    parts: ['body'],
    example: 'for (const x of xs) show(x);',
    find: (excerpt) => tagged(excerpt, 'For').map((term) => at(term, term.body)),
  },
  {
    name: 'UsesLoop',
    finds: 'Any loop.',
    words: 'use a loop',
    parts: ['body'],
    example: 'while (busy()) wait();',
    find: (excerpt) =>
      tagged(excerpt, 'While', 'ForLoop', 'For', 'Repeat')
        .filter((term) => !isComprehension(excerpt.program, term))
        .map((term) => at(term, term.body)),
  },
  {
    name: 'UsesLambda',
    finds: 'A function with no name, unless a variable or member is declared with it.',
    words: 'use an anonymous function',
    parts: ['body'],
    example: 'xs.map((x) => x + 1);',
    find: (excerpt) => tagged(excerpt, 'Lambda').map((term) => at(term, term.body)),
  },
  {
    name: 'Returns',
    finds:
      'A `return`, or the expression of an arrow function that has a name or is itself what is asked about.',
    words: 'return a value',
    parts: ['result'],
    withPart: (result) => `return ${result}`,
    example: 'function one() { return 1; }',
    find: (excerpt) => [
      ...tagged(excerpt, 'Return').map((term) => at(term, term.value)),
      ...implicitResultsIn(excerpt).map((result) => at(result, result)),
    ],
  },
  {
    name: 'UsesYield',
    finds: 'A `yield`.',
    words: 'use `yield`',
    parts: ['value'],
    example: 'function* ones() { yield 1; }',
    find: (excerpt) =>
      tagged(excerpt, 'Yield')
        .filter(({ implicit }) => !implicit)
        .map((term) => at(term, term.value)),
  },
  {
    name: 'Raises',
    aliases: ['UsesExceptions'],
    finds: 'A `throw`. The name is that of the class or variable thrown.',
    words: 'throw an exception',
    beforeName: 'throw',
    parts: ['value'],
    example: 'throw new RangeError("too big");',
    find: (excerpt) =>
      tagged(excerpt, 'Raise').map((term) => ({
        ...at(term, term.value),
        name: nameOf(term.value),
      })),
  },
  {
    name: 'Rescues',
    finds: 'A `catch`. The name is that of a class that it tests with `instanceof`.',
    words: 'catch an exception',
    beforeName: 'catch',
    parts: ['body'],
    example: 'try { go(); } catch (error) { report(error); }',
    find: (excerpt) => tagged(excerpt, 'Try').flatMap(({ catches }) => catches.flatMap(rescuesAt)),
  },
  {
    name: 'UsesExceptionHandling',
    finds: 'A `try`.',
    words: 'use `try`',
    parts: ['body'],
    example: 'try { go(); } finally { stop(); }',
    find: (excerpt) => tagged(excerpt, 'Try').map((term) => at(term, term.body)),
  },
];

function ifsIn(excerpt: Excerpt): Occurrence[] {
  return tagged(excerpt, 'If').map((term) =>
    at(term, term.condition, term.consequent, term.alternative),
  );
}

/** A function that only passes on an arrow, as in `xs.forEach((x) => show(x))`, returns nothing. */
function implicitResultsIn({ program, roots, terms }: Excerpt): Term[] {
  const asked = new Set(roots);
  const arrows = program.once(implicitResultsIn, () => {
    const callables = tagged({ terms: termsOf(program) }, 'Function', 'Method', 'Lambda');
    return new Map(callables.map((callable) => [implicitResultOf(callable), callable]));
  });
  return terms.filter((term) => {
    const arrow = arrows.get(term);
    return arrow && (arrow.tag !== 'Lambda' || asked.has(arrow) || asked.has(term));
  });
}

function rescuesAt({ node, pattern, body }: TermOf<'Try'>['catches'][number]): Occurrence[] {
  const rescue = { place: node, parts: [body] };
  const types = (pattern ? patternsIn(pattern) : []).flatMap(({ form }) =>
    form?.tag === 'TypePattern' ? form.text : [],
  );
  const classes = new Set([...types, ...termsIn(body).map(classTestedBy)]);
  return [rescue, ...[...classes].map((name) => ({ ...rescue, name, onlyByName: true }))];
}

function classTestedBy(term: Term): string | undefined {
  const isTest = term.tag === 'Application' && nameOf(term.callee) === 'instanceof';
  return isTest && term.arguments[1] ? nameOf(term.arguments[1]) : undefined;
}

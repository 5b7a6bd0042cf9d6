import { oncePerProgram } from '../../../../syntax/once-per-program.ts';
import { implicitResultOf } from '../../tree/shapes.ts';
import { termsIn, type Term, type TermOf } from '../../tree/terms.ts';
import { at, nameOf, tagged, type Finding, type Inspection } from '../inspection.ts';
import { wholeOf, type Region } from '../region.ts';

export const CONTROL: Inspection[] = [
  {
    name: 'UsesIf',
    aliases: ['UsesConditional'],
    finds: 'An `if` or a `? :`.',
    words: 'use an `if`',
    parts: ['condition', 'first branch', '`else` branch'],
    example: 'if (ready) go();',
    find: (region) =>
      tagged(region, 'If').map((term) =>
        at(term, term.condition, term.consequent, term.alternative),
      ),
  },
  {
    name: 'UsesSwitch',
    finds: 'A `switch`.',
    words: 'use a `switch`',
    parts: ['value', 'cases', '`default` case'],
    example: 'switch (day) { case 0: rest(); }',
    find: (region) =>
      tagged(region, 'Switch').map((term) => {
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
    find: (region) => tagged(region, 'While').map((term) => at(term, term.condition, term.body)),
  },
  {
    name: 'UsesForLoop',
    finds: 'A `for (…; …; …)` loop.',
    words: 'use a `for (…; …; …)` loop',
    parts: ['start', 'condition', 'step', 'body'],
    example: 'for (let i = 0; i < 3; i++) go();',
    find: (region) =>
      tagged(region, 'ForLoop').map((term) =>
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
    find: (region) => tagged(region, 'For').map((term) => at(term, term.source, term.body)),
  },
  {
    name: 'UsesFor',
    finds: 'A `for…of` or `for…in` loop, and not a `for (…; …; …)`.',
    words: 'use a `for…of` loop',
    parts: ['body'],
    example: 'for (const x of xs) show(x);',
    find: (region) => tagged(region, 'For').map((term) => at(term, term.body)),
  },
  {
    name: 'UsesLoop',
    finds: 'Any loop.',
    words: 'use a loop',
    parts: ['body'],
    example: 'while (busy()) wait();',
    find: (region) => tagged(region, 'While', 'ForLoop', 'For').map((term) => at(term, term.body)),
  },
  {
    name: 'UsesLambda',
    finds: 'A function with no name, unless a variable or member is declared with it.',
    words: 'use an anonymous function',
    parts: ['body'],
    example: 'xs.map((x) => x + 1);',
    find: (region) => tagged(region, 'Lambda').map((term) => at(term, term.body)),
  },
  {
    name: 'Returns',
    finds:
      'A `return`, or the expression of an arrow function that has a name or is itself what is asked about.',
    words: 'return a value',
    parts: ['result'],
    withPart: (result) => `return ${result}`,
    example: 'function one() { return 1; }',
    find: (region) => [
      ...tagged(region, 'Return').map((term) => at(term, term.value)),
      ...implicitResultsIn(region).map((result) => at(result, result)),
    ],
  },
  {
    name: 'UsesYield',
    finds: 'A `yield`.',
    words: 'use `yield`',
    parts: ['value'],
    example: 'function* ones() { yield 1; }',
    find: (region) => tagged(region, 'Yield').map((term) => at(term, term.value)),
  },
  {
    name: 'Raises',
    aliases: ['UsesExceptions'],
    finds: 'A `throw`. The name is that of the class or variable thrown.',
    words: 'throw an exception',
    beforeName: 'throw',
    parts: ['value'],
    example: 'throw new RangeError("too big");',
    find: (region) =>
      tagged(region, 'Raise').map((term) => ({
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
    find: (region) => tagged(region, 'Try').flatMap(({ catches }) => catches.flatMap(rescuesAt)),
  },
  {
    name: 'UsesExceptionHandling',
    finds: 'A `try`.',
    words: 'use `try`',
    parts: ['body'],
    example: 'try { go(); } finally { stop(); }',
    find: (region) => tagged(region, 'Try').map((term) => at(term, term.body)),
  },
];

/** A function that only passes on an arrow, as in `xs.forEach((x) => show(x))`, returns nothing. */
function implicitResultsIn({ program, roots, terms }: Region): Term[] {
  const asked = new Set(roots);
  return terms.filter((term) => {
    const arrow = arrowsByResult(program).get(term);
    return arrow && (arrow.tag !== 'Lambda' || asked.has(arrow) || asked.has(term));
  });
}

const arrowsByResult = oncePerProgram((program) => {
  const callables = tagged(wholeOf(program), 'Function', 'Method', 'Lambda');
  return new Map(callables.map((callable) => [implicitResultOf(callable), callable]));
});

function rescuesAt({ node, body }: TermOf<'Try'>['catches'][number]): Finding[] {
  const rescue = { place: node, parts: [body] };
  const classes = new Set(termsIn(body).map(classTestedBy));
  return [rescue, ...[...classes].map((name) => ({ ...rescue, name, onlyByName: true }))];
}

function classTestedBy(term: Term): string | undefined {
  const isTest = term.tag === 'Application' && nameOf(term.callee) === 'instanceof';
  return isTest && term.arguments[1] ? nameOf(term.arguments[1]) : undefined;
}

import type { Program } from '../../../../analysis/program.ts';
import { isCallOf } from '../../tree/shapes.ts';
import { isSubroutine, type Term, type TermOf } from '../../tree/terms.ts';
import { at, nameOf, tagged, type Occurrence, type Inspection } from '../inspection.ts';
import { meaningsOf } from '../mentions.ts';
import { quotedKeyOf, spellingsOf } from '../spellings.ts';
import { nameUsedBy } from '../namesakes.ts';
import { firstWordsAt, isJavaScript } from '../../tree/written.ts';

export const USES: Inspection[] = [
  {
    name: 'Uses',
    finds:
      'A variable, property or method that is read. An operator or keyword may be named too: `Uses:%`, `Uses:await`.',
    words: 'use something',
    beforeName: 'use',
    example: 'total + price;',
    find: ({ terms, program }) => terms.flatMap((term) => usesAt(term, program)),
  },
  {
    name: 'Calls',
    finds: "A call. A method's receiver is its first argument.",
    words: 'call something',
    beforeName: 'call',
    parts: 'arguments',
    example: 'head(items);',
    find: ({ terms, program }) => terms.flatMap((term) => callsAt(term, program)),
  },
  {
    name: 'Delegates',
    finds:
      'A call to a function or method that the program declares, with a body that is not empty.',
    words: 'delegate to a function of its own',
    beforeName: 'delegate to',
    parts: 'arguments',
    example: 'function one() { return 1; } one();',
    find: (excerpt) =>
      tagged(excerpt, 'Application', 'Send')
        .filter((call) =>
          meaningsOf(excerpt.program, call.tag === 'Send' ? call : call.callee).some(
            (callee) => isSubroutine(callee) && callee.body.tag !== 'None',
          ),
        )
        .flatMap((call) => callsAt(call, excerpt.program)),
  },
  {
    name: 'Assigns',
    finds: 'An assignment to a variable or property, or its declaration.',
    words: 'assign something',
    beforeName: 'assign',
    parts: ['value'],
    withPart: (value, name) => `assign ${value} to ${name}`,
    example: 'total = 0;',
    find: (excerpt) =>
      tagged(excerpt, 'Variable', 'Constant', 'Attribute', 'Assignment', 'FieldAssignment')
        .filter((term) => term.tag !== 'Attribute' || !term.implicit)
        .map((term) => ({ ...at(term, term.value), name: term.name })),
  },
  {
    name: 'UsesPrint',
    aliases: ['Prints'],
    finds: 'A call to `console.log`.',
    words: 'call `console.log`',
    parts: 'arguments',
    example: 'console.log("hi");',
    find: (excerpt) =>
      tagged(excerpt, 'Print', 'Send').flatMap((term) => {
        if (term.tag === 'Print') return at(term, term.value);
        return isCallOf(term, 'console', 'log') ? at(term, ...term.arguments) : [];
      }),
  },
];

function usesAt(term: Term, program: Program): Occurrence[] {
  const used = nameUsedBy(term);
  if (used !== undefined) return [{ place: term.node, name: used }];
  return spellingsOf(term, program).map((name) => ({ place: term.node, name, onlyByName: true }));
}

function callsAt(term: Term, program: Program): Occurrence[] {
  switch (term.tag) {
    case 'Send': {
      const { receiver, message } = term;
      const call = { ...at(term, receiver, ...term.arguments), name: message.name };
      if (!isJavaScript(term) || !['call', 'apply'].includes(message.name)) return [call];
      return [call, { ...at(term), name: nameOf(receiver), onlyByName: true }];
    }
    case 'Application': {
      const { callee } = term;
      const call = at(term, ...term.arguments);
      if (callee.tag === 'Reference') return [{ ...call, name: callee.name }];
      const key = quotedKeyOf(callee);
      if (key) return [{ ...at(term, key.receiver, ...term.arguments), name: key.name }];
      if (callee.tag !== 'Primitive') return [];
      // `xs.push(1)`, and Python's `len(xs)`
      const isCall = isJavaScript(term) ? callee.operator === 'Push' : isCalled(callee);
      return isCall ? [{ ...call, name: callee.spelling, onlyByName: true }] : [];
    }
    case 'Print': {
      if (!isJavaScript(term)) {
        const name = firstWordsAt(program, term.node).at(-1);
        return [{ ...at(term, term.value), name, onlyByName: true }];
      }
      const receiver: Term = { tag: 'Reference', node: term.node, name: 'console' };
      return [{ ...at(term, receiver, term.value), name: 'log', onlyByName: true }];
    }
    case 'TestGroup':
    case 'Test':
      return [{ ...at(term, term.description, term.body), name: term.spelling, onlyByName: true }];
    case 'Assert':
      return [{ ...at(term, ...term.arguments), name: term.spelling, onlyByName: true }];
    default:
      return [];
  }
}

function isCalled({ spelling, operator }: TermOf<'Primitive'>): boolean {
  const isKeyword = ['And', 'Or', 'Negation', 'In', 'Same', 'NotSame'].includes(operator);
  return /^[a-z]/.test(spelling) && !isKeyword;
}

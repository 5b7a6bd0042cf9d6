import { compiled, type CompiledExpectation } from '../inspections/expectation.ts';
import { unquote } from '../inspections/matchers.ts';
import { ENGLISH } from '../locales/en.ts';
import { readQuery } from './read-query.ts';
import { Tokens } from './tokens.ts';
import { STRING } from '../../../validation/scalars.ts';
import type { Question } from '../query.ts';

export interface EdlExpectation {
  title: string | undefined;
  question: Question;
}

/** @throws {TypeError} with the line and column of a syntax error or an unknown inspection */
export function compileEdl(text: string, locale = ENGLISH): CompiledExpectation[] {
  return readEdl(text).map(({ title, question }, index) =>
    compiled({ binding: '<<custom>>', inspection: title ?? `E${index}` }, question, locale),
  );
}

/** With `allowBare`, a query needs no `expectation:` before it. */
export function readEdl(text: unknown, { allowBare = false } = {}): EdlExpectation[] {
  const tokens = new Tokens(STRING.read(text, 'EDL'));
  const expectations: EdlExpectation[] = [];
  while (tokens.peek().kind !== 'end') {
    const isBare = allowBare && tokens.peek().text !== 'expectation';
    const title = isBare ? undefined : readHeading(tokens);
    expectations.push({ title, question: readQuery(tokens) });
    if (tokens.peek().kind !== 'end') tokens.expect(';');
  }
  return expectations;
}

function readHeading(tokens: Tokens): string | undefined {
  tokens.expect('expectation');
  const title = tokens.peek().kind === 'string' ? unquote(tokens.next().text) : undefined;
  tokens.expect(':');
  return title;
}

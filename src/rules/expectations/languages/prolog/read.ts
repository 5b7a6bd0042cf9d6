/** An operator-precedence reader. Tau Prolog's terms have no positions, which findings need. */
import type { Span } from '../../../../syntax/nodes.ts';
import { builtInOperators, defineOperators } from './operator-table.ts';
import { syntaxError, tokensOf, type Token } from './tokens.ts';

/** `text` is a name or a literal. The tail of a list is the right of a last part, `Head | Tail`. */
export interface PrologTerm extends Span {
  type: 'number' | 'variable' | 'atom' | 'string' | 'compound' | 'operation' | 'list';
  text: string;
  parts: PrologTerm[];
}

const ANY_PRIORITY = 1200;

export function readClauses(text: string): PrologTerm[] {
  return new Reader(text).clauses();
}

class Reader {
  readonly #text: string;
  readonly #tokens: Token[];
  readonly #operators = builtInOperators();
  #index = 0;

  constructor(text: string) {
    this.#text = text;
    this.#tokens = tokensOf(text);
  }

  clauses(): PrologTerm[] {
    const clauses: PrologTerm[] = [];
    while (this.#peek()) {
      const clause = this.#term(ANY_PRIORITY, false);
      this.#expect('.', 'a comma or a full stop');
      if (clause.text === ':-' && clause.parts.length === 1) this.#obeyOperators(clause);
      clauses.push(clause);
    }
    return clauses;
  }

  #obeyOperators({ text, parts }: PrologTerm): void {
    const [priority, specifier, names] = parts;
    if (text === 'op' && priority?.type === 'number' && specifier && names) {
      const spellings = (names.type === 'list' ? names.parts : [names]).map((name) => name.text);
      defineOperators(this.#operators, Number(priority.text), specifier.text, spellings);
    } else {
      for (const part of parts) this.#obeyOperators(part);
    }
  }

  /** An argument ends at a comma or a bar. */
  #term(limit: number, isArgument: boolean): PrologTerm {
    const start = this.#peek()?.start ?? 0;
    let [left, priority] = this.#operand(limit, isArgument);
    for (let token = this.#peek(); token; token = this.#peek()) {
      if (isArgument && token.type === 'punctuation') break;
      const infix = this.#operators.infix.get(token.text);
      const operator = infix ?? this.#operators.postfix.get(token.text);
      if (!operator || operator.priority > limit || operator.left < priority) break;
      this.#index += 1;
      const parts = infix ? [left, this.#term(infix.right, isArgument)] : [left];
      left = this.#finish('operation', token.text, start, parts);
      priority = operator.priority;
    }
    return left;
  }

  #operand(limit: number, isArgument: boolean): [PrologTerm, priority: number] {
    const token = this.#peek();
    if (!token || !opensTerm(token)) return this.#fail('a term');
    this.#index += 1;
    const next = this.#peek();
    const touches = next?.start === token.end;
    if (token.text === '-' && touches && next.type === 'number') {
      this.#index += 1;
      return [this.#finish('number', `-${next.text}`, token.start), 0];
    }
    const prefix = this.#operators.prefix.get(token.text);
    if (!prefix || (touches && next.text === '(') || !this.#isAtOperand()) {
      return [this.#primary(token), 0];
    }
    const operand = this.#term(Math.min(prefix.right, limit), isArgument);
    const priority = Math.min(prefix.priority, limit);
    return [this.#finish('operation', token.text, token.start, [operand]), priority];
  }

  /** In `- = X` and `f(-)`, the minus is an atom. */
  #isAtOperand(): boolean {
    const token = this.#peek();
    if (!token || !opensTerm(token)) return false;
    const { infix, prefix } = this.#operators;
    const isCall = this.#text[token.end] === '(';
    return isCall || !infix.has(token.text) || prefix.has(token.text);
  }

  #primary({ type, text, start, end }: Token): PrologTerm {
    if (type === 'number' || type === 'variable' || type === 'string') {
      return this.#finish(type, text, start);
    }
    if (text === '(') return this.#enclosed(')');
    if (text === '[') return this.#finish('list', '[]', start, this.#elements());
    if (text === '{') {
      return this.#finish('compound', '{}', start, this.#accept('}') ? [] : [this.#enclosed('}')]);
    }
    const name = type === 'quoted' ? text.slice(1, -1).replaceAll("''", "'") : text;
    if (this.#text[end] !== '(') return this.#finish('atom', name, start);
    this.#index += 1;
    const parts = this.#peek()?.text === ')' ? [] : this.#arguments();
    this.#expect(')', 'a comma or )');
    return this.#finish('compound', name, start, parts);
  }

  #enclosed(closer: string): PrologTerm {
    const term = this.#term(ANY_PRIORITY, false);
    this.#expect(closer, `a comma or ${closer}`);
    return term;
  }

  #elements(): PrologTerm[] {
    if (this.#accept(']')) return [];
    const elements = this.#arguments();
    if (this.#accept('|')) {
      const parts = [...elements.splice(-1), this.#term(ANY_PRIORITY, true)];
      elements.push(this.#finish('operation', '|', parts[0]?.start ?? 0, parts));
    }
    this.#expect(']', 'a comma or ]');
    return elements;
  }

  #arguments(): PrologTerm[] {
    const terms: PrologTerm[] = [];
    do terms.push(this.#term(ANY_PRIORITY, true));
    while (this.#accept(','));
    return terms;
  }

  #finish(
    type: PrologTerm['type'],
    text: string,
    start: number,
    parts: PrologTerm[] = [],
  ): PrologTerm {
    return { type, text, parts, start, end: this.#endOfLast() };
  }

  #peek(): Token | undefined {
    return this.#tokens[this.#index];
  }

  #endOfLast(): number {
    return this.#tokens[this.#index - 1]?.end ?? 0;
  }

  #accept(text: string): boolean {
    const isThere = this.#peek()?.text === text;
    if (isThere) this.#index += 1;
    return isThere;
  }

  #expect(text: string, description: string): void {
    if (!this.#accept(text)) this.#fail(description);
  }

  #fail(expected: string): never {
    const token = this.#peek();
    const message = `Expected ${expected}, but ${token ? `found \`${token.text}\`` : 'the code ends'}.`;
    throw syntaxError(message, this.#text, token?.start ?? this.#endOfLast());
  }
}

function opensTerm({ type, text }: Token): boolean {
  return type === 'punctuation' ? '([{'.includes(text) : type !== 'end';
}

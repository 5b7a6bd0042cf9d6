import { ArgumentError } from '../../../syntax/argument-error.ts';
import { positionsIn } from '../../../syntax/positions.ts';

export interface Token {
  kind: 'word' | 'name' | 'string' | 'number' | 'symbol' | 'end';
  /** As written, with its quotes. */
  text: string;
  offset: number;
}

const SHAPES = [
  ['space', /\s+|%%.*/y],
  ['word', /[A-Za-z][A-Za-z\d]*/y],
  ['name', /`[^`\n]+`/y],
  ['string', /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/y],
  ['number', /-?\d+(?:\.\d+)?/y],
  ['symbol', /&&|\|\||[<>]=|[=!+(),:;]/y],
] as const;

/** A cursor over the tokens of an EDL text. */
export class Tokens {
  private readonly source: string;
  private readonly tokens: Token[] = [];
  private index = 0;

  constructor(source: string) {
    this.source = source;
    for (let offset = 0; offset < source.length;) offset += this.readAt(offset);
  }

  peek(ahead = 0): Token {
    const end: Token = { kind: 'end', text: '', offset: this.source.trimEnd().length };
    return this.tokens[this.index + ahead] ?? end;
  }

  next(): Token {
    const token = this.peek();
    this.index += 1;
    return token;
  }

  /** Moves past the next token if it is this word or symbol. */
  take(text: string): boolean {
    if (this.peek().text !== text) return false;
    this.index += 1;
    return true;
  }

  expect(text: string): void {
    if (!this.take(text)) throw this.expected(`"${text}"`);
  }

  expected(what: string): ArgumentError {
    const { kind, text } = this.peek();
    return this.error(`Expected ${what}, but found ${kind === 'end' ? 'the end' : `"${text}"`}.`);
  }

  error(problem: string, offset = this.peek().offset): ArgumentError {
    const { line, column } = positionsIn(this.source)(offset);
    return new ArgumentError(`EDL error at line ${line}, column ${column}: ${problem}`);
  }

  private readAt(offset: number): number {
    for (const [kind, shape] of SHAPES) {
      shape.lastIndex = offset;
      const text = shape.exec(this.source)?.[0];
      if (text === undefined) continue;
      if (kind !== 'space') this.tokens.push({ kind, text, offset });
      return text.length;
    }
    const character = this.source.charAt(offset);
    if ('`"\''.includes(character)) throw this.error(`This ${character} is not closed.`, offset);
    const hint = '<>'.includes(character) ? ' Compare a count with >=, <= or =.' : '';
    throw this.error(`${JSON.stringify(character)} has no meaning here.${hint}`, offset);
  }
}

import { counted, exists, joined, not, within } from '../inspections/question.ts';
import { readCheck, readName } from './read-check.ts';
import type { Tokens } from './tokens.ts';
import type { Comparison, Question } from '../query.ts';

const COMPARISONS = new Map<string, Comparison>([
  ['>=', 'at least'],
  ['<=', 'at most'],
  ['=', 'exactly'],
]);

/**
 *     query   = scope? either | operand (("and" | "or") operand)*
 *     operand = "not"* "(" query ")"
 *     scope   = "somewhere" | ("within" | "through") name
 *     either  = both ("||" both)*
 *     both    = unary ("&&" unary)*
 *     unary   = "!"* ("(" query ")" | count ("+" count)* comparison number | check)
 */
export function readQuery(tokens: Tokens): Question {
  if (startsWithOperand(tokens)) {
    return readJoined(tokens, 'or', () => readJoined(tokens, 'and', () => readOperand(tokens)));
  }
  const question = readScoped(tokens);
  if (!isJunction(tokens.peek().text)) return question;
  throw tokens.error('Put both sides of "and" or "or" in parentheses, or use && or ||.');
}

function isJunction(text: string): boolean {
  return text === 'and' || text === 'or';
}

/** A parenthesis may also open a part of `(a || b) && c`, and only what follows it can tell. */
function startsWithOperand(tokens: Tokens): boolean {
  if (tokens.peek().text !== '(') return tokens.peek().text === 'not';
  let ahead = 1;
  for (let depth = 1; depth > 0 && tokens.peek(ahead).kind !== 'end'; ahead += 1) {
    if (tokens.peek(ahead).text === '(') depth += 1;
    if (tokens.peek(ahead).text === ')') depth -= 1;
  }
  return isJunction(tokens.peek(ahead).text);
}

function readOperand(tokens: Tokens): Question {
  return tokens.take('not') ? not(readOperand(tokens)) : readGroup(tokens);
}

function readGroup(tokens: Tokens): Question {
  tokens.expect('(');
  const question = readQuery(tokens);
  tokens.expect(')');
  return question;
}

function readScoped(tokens: Tokens): Question {
  const transitive = tokens.take('through');
  const name = transitive || tokens.take('within') ? readName(tokens) : undefined;
  if (name === undefined) tokens.take('somewhere');
  const question = readJoined(tokens, '||', () =>
    readJoined(tokens, '&&', () => readUnary(tokens)),
  );
  return name === undefined ? question : within({ name, transitive }, question);
}

function readJoined(tokens: Tokens, operator: string, readOne: () => Question): Question {
  const first = readOne();
  const questions = [first];
  while (tokens.take(operator)) questions.push(readOne());
  if (questions.length === 1) return first;
  return joined(operator === 'and' || operator === '&&' ? 'and' : 'or', questions);
}

function readUnary(tokens: Tokens): Question {
  const { text } = tokens.peek();
  if (['somewhere', 'within', 'through', 'not'].includes(text)) {
    throw tokens.error(`"${text}" must start a query. Put that query in parentheses.`);
  }
  if (tokens.take('!')) return not(readUnary(tokens));
  if (text === '(') return readGroup(tokens);
  return text === 'count' ? readCount(tokens) : exists(readCheck(tokens, readGroup));
}

function readCount(tokens: Tokens): Question {
  const checks = [];
  do {
    tokens.expect('count');
    tokens.expect('(');
    checks.push(readCheck(tokens, readGroup));
    tokens.expect(')');
  } while (tokens.take('+'));

  const comparison = COMPARISONS.get(tokens.peek().text);
  if (!comparison) throw tokens.expected('>=, <= or =');
  tokens.next();
  if (!/^\d+(\.0+)?$/.test(tokens.peek().text)) throw tokens.expected('a whole number');
  return counted(checks, comparison, Number(tokens.next().text));
}

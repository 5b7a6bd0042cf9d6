import fc from 'fast-check';

/** `E` stands for an expression and `S` for a statement. */
const EXPRESSIONS = [
  ...['E + E', 'E < E', 'E && E', 'E ?? E', 'E | E', 'typeof E', '!E', 'E ? E : E', 'E, E'],
  ...['a = E', 'a += E', 'a++', 'E.b = E', 'this.b = E', 'E.b', 'E[E]', 'E?.b', '[a] = E'],
  ...['f(E)', 'f(...E)', 'new f(E)', '[E, E]', '{ b: E }', '`${E}`', 'E as T'],
  ...['() => E', '(b = E) => { S return E; }', 'function () { S }', 'async () => await E'],
  ...['function* () { yield E; }', '{ m() { return E; } }', '{ get g() { S } }'],
  ...['class { m() { S return this; } }', 'class extends f { #p = E; }'],
];

const STATEMENTS = [
  ...['E;', '{ const b = E; }', '{ let b: T<U> = E; }', 'var c = E;', 'if (E) S else S'],
  ...['while (E) { S break; }', 'do { S continue; } while (E);', 'for (;E;) S'],
  ...['for (const b of E) S', 'for (a in E) S', 'switch (E) { case E: S break; }'],
  ...['try { S } catch { S }', 'throw E;', '{ function g() { S return; } }'],
];

const LEAVES = fc.constantFrom('a', 'this', '1', '42', "'s'", 'null', '/r/');

function filled(templates: string[], depth: number): fc.Arbitrary<string> {
  return fc.constantFrom(...templates).chain((template) => {
    const pieces = template.split(/\b([ES])\b/).map((piece) => {
      if (piece === 'E') return expression(depth - 1);
      return piece === 'S' ? statement(depth - 1) : fc.constant(piece);
    });
    return fc.tuple(...pieces).map((parts) => parts.join(''));
  });
}

function expression(depth: number) {
  const text = depth > 0 ? fc.oneof(LEAVES, filled(EXPRESSIONS, depth)) : LEAVES;
  return text.map((inner) => `(${inner})`);
}

function statement(depth: number) {
  return filled(depth > 0 ? STATEMENTS : ['E;'], depth);
}

/** Programs that parse, alone or one after another. */
export const programs = fc
  .array(statement(3), { minLength: 1, maxLength: 4 })
  .map((statements) => statements.join('\n'));

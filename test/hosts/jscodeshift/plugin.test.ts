import { runInNewContext } from 'node:vm';
import jscodeshift, { type Collection } from 'jscodeshift';
import { describe, expect, test } from 'vitest';
import plugin from '../../../src/hosts/jscodeshift/plugin/index.ts';
import { levels, minimalFeatureSet, Reporter, rewriteLoops } from '../../../src/index.ts';
import { AWAITING, SUM } from '../../programs.ts';

jscodeshift.use(plugin);

const valueOf = (code: string): unknown => JSON.parse(runInNewContext(code) as string);
const kindsIn = (code: string) => rewriteLoops(code).loops.map(({ kind }) => kind);

const MIXED = `// Counts twice.
function count(n) {
  let seen = '';
  while (n > 0) {
    // the inner one
    for (let i = 0; i < n; i++) seen += i;
    n -= 1; // step
  }
  for (let k = 0; k < 2; k++) seen += '!';
  return seen;
}
function halve(n) {
  do n /= 2; while (n > 1);
  return n;
}
JSON.stringify([count(3), halve(9)]);
`;

/** What recast changes when it prints a node anew. */
const FRAGILE = `function lines(n) {
\tlet out = []
\twhile (n > 0) {
\t\tout.push(\`a
  \tb \${n}\`)
\t\t;[n] = [n - 1]
\t}
\treturn out
}
function isWord(text) {
	return /\\w/.test(text)
}
JSON.stringify(lines(2))
`;

describe.each(['babel', 'babylon', 'flow', 'ts', 'tsx'])('with the %s parser', (parser) => {
  const j = jscodeshift.withParser(parser);

  test.each([MIXED, FRAGILE])('the text is that of rewriteLoops, and does the same', (source) => {
    const code = j(source).toRecursion().toSource();
    expect(code).toBe(rewriteLoops(source).code);
    expect(valueOf(code)).toEqual(valueOf(source));
  });

  test('only the chosen loops are rewritten, and comments stay', () => {
    const root = j(MIXED);
    root.find(j.WhileStatement).toRecursion();
    expect(kindsIn(root.toSource())).toEqual(['for', 'for', 'do-while']);
    root.find(j.ForStatement, { test: { left: { name: 'k' } } }).toRecursion();
    const code = root.toSource();
    expect(kindsIn(code)).toEqual(['for', 'do-while']);
    expect(root.find(j.ForStatement).nodes()).toMatchObject([{ test: { left: { name: 'i' } } }]);
    expect(valueOf(code)).toEqual(valueOf(MIXED));
    for (const comment of MIXED.match(/\/\/.*/g) ?? []) expect(code).toContain(comment);
  });

  test('edits before and after are kept, even through paths found earlier', () => {
    const root = j(MIXED);
    const nine = root.find(j.Literal, { value: 9 });
    const [built] = j('function more(m) { while (m < 5) m += 2; return m; }')
      .find(j.Function)
      .nodes();
    root.find(j.FunctionDeclaration).at(0).insertBefore(built);
    root.find(j.Literal, { value: '!' }).replaceWith(j.literal('?'));
    root.find(j.WhileStatement).at(1).toRecursion();
    nine.replaceWith(j.callExpression(j.identifier('more'), [j.literal(0)]));
    root.find(j.Literal, { value: '?' }).replaceWith(j.literal('#'));
    const code = root.toSource();
    expect(kindsIn(code)).toEqual(['while', 'for', 'for', 'do-while']);
    expect(valueOf(code)).toEqual(['012010##', 0.75]);
  });

  test('loops that were found once can be rewritten one by one', () => {
    const root = j(MIXED);
    const [inner, last] = root.find(j.ForStatement).paths();
    const rewrite = (path: typeof inner) =>
      j(path ?? [])
        .toRecursion()
        .toSource();
    root.find(j.WhileStatement).toRecursion();
    expect(rewrite(inner)).toMatch(/for \(let k/);
    expect(rewrite(inner)).toMatch(/for \(let k/);
    expect(kindsIn(rewrite(last))).toEqual(['do-while']);
    expect(valueOf(root.toSource())).toEqual(valueOf(MIXED));
  });

  test('new nodes are of the kinds that this parser makes', () => {
    const types = (root: Collection) =>
      root
        .find(j.Node)
        .nodes()
        .map(({ type }) => type);
    const root = j(MIXED).toRecursion();
    expect(types(root)).toEqual(types(j(root.toSource())));
  });

  test('requiredFeatures follows the tree', () => {
    const root = j(SUM);
    expect(root.requiredFeatures().features).toEqual(minimalFeatureSet(SUM).features);
    root.toRecursion();
    expect(root.requiredFeatures({ allowed: [levels.functional] }).features).toEqual([]);
  });
});

describe('toRecursion', () => {
  const j = jscodeshift;

  test('a function stands for its loops, and can be edited afterwards', () => {
    const root = j(MIXED);
    root.find(j.FunctionDeclaration, { id: { name: 'count' } }).forEach((path) => {
      j(path).toRecursion();
      path.node.params = [j.assignmentPattern(j.identifier('n'), j.literal(1))];
    });
    expect(kindsIn(root.toSource())).toEqual(['do-while']);
    expect(valueOf(`${root.toSource()}JSON.stringify(count())`)).toBe('0!!');
  });

  test('a loop that the transform built can be chosen', () => {
    const root = j(SUM);
    root
      .find(j.WhileStatement)
      .replaceWith(({ node }) => j.forStatement(null, node.test, null, node.body))
      .toRecursion();
    expect(kindsIn(root.toSource())).toEqual([]);
    expect(valueOf(`${root.toSource()}JSON.stringify(sum(4))`)).toBe(10);
  });

  test.each(['ts', 'tsx'])('keeps TypeScript under %s', (parser) => {
    const source = `function f(n: unknown) {
  let left = first<number>(n);
  while (left > 0) left -= (n as number[]).length;
  return left;
}\n`;
    const code = j.withParser(parser)(source).toRecursion().toSource();
    expect(code).toBe(rewriteLoops(source, { filename: 'a.ts' }).code);
  });

  test('takes the options of rewriteLoops, and reports only the chosen loops', () => {
    const reporter = new Reporter();
    const options = { style: 'lesson', stackSafe: true } as const;
    const root = j(SUM + AWAITING);
    root.find(j.WhileStatement).at(1).toRecursion({ reporter });
    expect(reporter.loops).toMatchObject([{ reason: { code: 'await-in-loop' } }]);
    expect(root.toSource()).toBe(SUM + AWAITING);
    expect(root.toRecursion(options).toSource()).toBe(rewriteLoops(SUM + AWAITING, options).code);
  });

  test('an empty collection changes nothing, and a bare node is refused', () => {
    expect(j(SUM).find(j.ForStatement).toRecursion().toSource()).toBe(SUM);
    expect(() => j(j(SUM).find(j.WhileStatement).nodes()).toRecursion()).toThrow('whole file');
  });

  test('can be registered again, also by another copy', () => {
    j.use(plugin);
    j.use((core) => plugin(core));
    expect(kindsIn(j(SUM).toRecursion().toSource())).toEqual([]);
  });
});

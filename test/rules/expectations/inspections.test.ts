import { describe, expect, it } from 'vitest';
import { Program } from '../../../src/analysis/program.ts';
import { INSPECTION_GROUPS } from '../../../src/rules/expectations/inspections/catalogue/index.ts';
import { compileExpectation } from '../../../src/rules/expectations/inspections/expectation.ts';
import { parse } from '../../../src/syntax/parse.ts';

function holds(source: string, inspection: string, binding = '*'): boolean {
  const program = new Program([parse(source, { filename: 'solution.ts' })]);
  return compileExpectation({ binding, inspection }).holdsIn(program);
}

describe.each(
  Object.values(INSPECTION_GROUPS)
    .flat()
    .filter(({ language }) => !language),
)('$name', ({ name, aliases = [], example }) => {
  it('holds in its example, and not in a bare literal', () => {
    for (const spelling of [name, ...aliases]) {
      expect([holds(example, spelling), holds(example, `Not:${spelling}`)]).toEqual([true, false]);
      expect([holds('1;', spelling), holds('1;', `Not:${spelling}`)]).toEqual([false, true]);
    }
  });
});

describe('predicates and matchers', () => {
  it.each([
    ['let apple = 1;', 'Declares:=apple', 'Declares:Apple'],
    ['let apple = 1;', 'Declares:~APP', 'Declares:^~app'],
    ['let apple = 1;', 'Declares:^pear', 'Declares:^apple'],
    ['let apple = 1;', 'Declares:[pear|apple]', 'Declares:^[pear|apple]'],
    ['const a = 1;', 'DeclaresConstant:a', 'DeclaresVariable:a'],
    ['f("a:b");', 'Calls:f:WithString:"a:b"', 'Calls:f:WithString:"a"'],
    ['f(-1);', 'Calls:WithNumber:-1', 'Calls:WithString:"-1"'],
    ['f();', 'Calls:f:WithAnything', 'Calls:f:WithLiteral'],
    ['o.f(x);', 'Calls:f:WithAnything:WithReference:x', 'Calls:f:WithReference:x'],
    ['x = g(1 + 2);', 'Assigns:x:WithMath', 'Assigns:x:WithLogic'],
    ['function f(a) { if (a) return 1; else return 2; }', 'DeclaresFunction', 'DeclaresProcedure'],
    [
      'function f(a) { if (a) return; g(() => { return 1; }); }',
      'DeclaresProcedure',
      'DeclaresFunction',
    ],
    [
      'abstract class A { abstract b(): void; c() { this.b(); } }',
      'UsesTemplateMethod',
      'UsesStaticMethodOverload',
    ],
    [
      'class A { b() {} } class B extends A { c() { this.b(); } }',
      'Inherits:A',
      'UsesTemplateMethod',
    ],
    ['xs.push(1);', 'Calls:push', 'Calls'],
    ['a === b;', 'Uses:===', 'Uses:=='],
    ['console.log(1, 2);', 'Prints:WithNumber:1', 'Prints:WithNumber:2'],
    ['for (let x of xs) {}', 'DeclaresVariable:x', 'DeclaresConstant:x'],
    ['f({ x: 1 });', 'DeclaresAttribute:x', 'DeclaresVariable:x'],
    ['throw "no";', 'Raises', 'Raises:Error'],
    ['try {} catch (e) { if (e instanceof A) f(); }', 'Rescues:A', 'Rescues:B'],
    ['function f(n: string[]): void {}', 'TypesParameterAs:string[]', 'TypesReturnAs:string[]'],
    ['const a = () => b(), b = () => a();', 'UsesRecursion:a', 'DeclaresRecursively'],
    ['function f(f) { return f(); }', 'Calls:f', 'DeclaresRecursively'],
    ['function f() {} function g() { f(); } g();', 'Delegates:g', 'Delegates:f'],
    ['async function f() { await g(`${h()}`); }', 'Calls:h', 'Calls:f'],
    ['const { price: { net: n } } = item;', 'Uses:price', 'Uses:n'],
    ['function f({ price: p }) {}', 'Uses:price', 'Uses:p'],
    ['for (const { price: p } of items);', 'Uses:price', 'Uses:p'],
    ['f({ price: ([a] = b) });', 'Uses:b', 'Uses:price'],
    ['xs["sort"]();', 'Calls:sort', 'Calls:xs'],
    ['xs["size"];', 'Uses:size', 'Calls:size'],
    ['Math.max.apply(null, xs);', 'Calls:max', 'Calls:Math'],
    ['xs.push(1, 2);', 'UsesPush', 'UsesSize'],
    ['typeof x;', 'Uses:typeof', 'Uses:void'],
    ['while (a) await b;', 'Uses:await', 'Uses:for'],
    ['a ? b : c; while (a);', 'Uses:while', 'Uses:if'],
    ['f(`a${b}`);', 'Calls:f:WithAnyString', 'Calls:f:WithAnyNumber'],
    ['function* ones() { yield 1; }', 'DeclaresFunction:ones', 'DeclaresProcedure'],
    ['const a = function b(n) { b(n); };', 'DeclaresRecursively:a', 'DeclaresFunction:n'],
    ['const a = function b() {};', 'DeclaresFunction:a', 'DeclaresRecursively:a'],
    ['xs.forEach((x) => show(x));', 'UsesLambda', 'Returns'],
  ])('%s meets %s and not %s', (source, met, unmet) => {
    expect([holds(source, met), holds(source, unmet)]).toEqual([true, false]);
  });
});

describe('contexts', () => {
  const source = `
    function spin() { while (true) {} }
    function viaHelper() { spin(); }
    function shadowed(spin) { spin(); }
    function down(n) { return n && down(n - 1); }
    class Wheel { turn() { this.#go(); } #go() { spin(); } stop() {} }
    class Door { turn() { this.go(); } go() {} }
    const bird = { place: viaHelper, weight: 20 };
    class Motor { constructor() { spin(); } set speed(to) { spin(); } slow() { this.speed = 1; } }
    class Fan extends Motor { constructor() { super(); } }
    class Pump extends Motor { static name() {} }
    function park() { new Wheel().stop(); return x instanceof Wheel || Pump.name(); }
    function drive() { new Wheel().turn(); }
    function build() { new Pump(); }
    function handOver() { register(Wheel); }
    exports.start = function () { spin(); };`;

  it.each([
    ['viaHelper', true],
    ['Intransitive:viaHelper', false],
    ['shadowed', false],
    ['Wheel.turn', true],
    ['Wheel.stop', false],
    ['Door.turn', false],
    ['bird.place', true],
    ['bird.weight', false],
    ['park', false],
    ['drive', true],
    ['build', true],
    ['handOver', true],
    ['Fan.constructor', true],
    ['Motor.slow', true],
    ['start', true],
    ['absent', false],
  ])('%s uses a loop: %s', (binding, expected) => {
    expect(holds(source, 'UsesLoop', binding)).toBe(expected);
    expect(holds(source, 'Not:UsesLoop', binding)).toBe(!expected);
  });

  it("counts the context's own name only when asked, or for recursion", () => {
    expect(holds(source, 'DeclaresFunction', 'down')).toBe(false);
    expect(holds(source, 'DeclaresFunction:down', 'down')).toBe(true);
    expect(holds(source, 'DeclaresRecursively', 'down')).toBe(true);
  });
});

describe('compileExpectation', () => {
  it.each([
    ['total', 'Uses:price', '`total` must use `price`'],
    ['*', 'Not:UsesLoop', 'The program must not use a loop'],
    ['Intransitive:f', 'Calls:exit:WithNumber:0', '`f` must call `exit` with `0`'],
    ['*', 'Declares:[a|b]', 'The program must declare `a` or `b`'],
    ['f', 'Returns:WithTrue', '`f` must return `true`'],
    ['f', 'Assigns:x:WithNumber:1', '`f` must assign `1` to `x`'],
    ['f', 'Not:Calls', '`f` must not call anything'],
    ['f', 'DeclaresVariable:x', '`f` must declare a `let` variable named `x`'],
  ])('words %s %s', (binding, inspection, sentence) => {
    expect(compileExpectation({ binding, inspection }).sentence).toBe(sentence);
  });

  it('gives the places of the positive form', () => {
    const compiled = compileExpectation({ binding: '*', inspection: 'Not:Calls:g' });
    expect(compiled).toMatchObject({ negated: true, inspectionName: 'Calls', target: 'g' });
    expect(compiled.placesIn(new Program([parse('f(); g();')]))).toMatchObject([
      { start: 5, end: 8 },
    ]);
  });

  it.each([
    ['UsesWhil', 'The nearest is "UsesWhile"'],
    ['toString', 'There is no inspection "toString"'],
    ['Returns:WithLitteral', 'The nearest is "WithLiteral"'],
    ['Returns:WithNumber:one', 'needs a number'],
    ['Returns:WithString:a', 'needs text in quotes'],
    ['UsesIf:x', 'takes no name'],
    ['Uses:x:WithTrue', 'takes no matcher'],
    ['Returns:WithTrue:WithTrue', 'only its result'],
    ['Calls:', 'A name is missing'],
  ])('refuses %s', (inspection, message) => {
    expect(() => compileExpectation({ binding: '*', inspection })).toThrow(message);
  });
});

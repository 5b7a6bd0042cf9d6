import { describe, expect, it } from 'vitest';
import { Program } from '../../../src/analysis/program.ts';
import { compileExpectation } from '../../../src/rules/expectations/inspections/expectation.ts';
import { SMELLS } from '../../../src/rules/expectations/smells/catalogue/index.ts';
import {
  smellFinder,
  type SmellRequest,
} from '../../../src/rules/expectations/smells/find-smells.ts';
import { parse } from '../../../src/syntax/parse.ts';

function smellsIn(code: string, request: Partial<SmellRequest> = {}): string[] {
  const find = smellFinder({ smellsSet: { tag: 'AllSmells' }, ...request });
  const program = new Program([parse(code, { filename: 'answer.ts' })]);
  return find(program).map(({ binding, inspection }) => `${binding} ${inspection}`);
}

function expecting(...inspections: string[]): Partial<SmellRequest> {
  return {
    expectations: inspections.map((inspection) => compileExpectation({ binding: '*', inspection })),
  };
}

describe('the catalogue of smells', () => {
  it.each(SMELLS.filter(({ language }) => !language))(
    'finds $name in its example, and not in tidy code',
    ({ name, example }) => {
      const request: SmellRequest = {
        smellsSet: { tag: 'NoSmells', include: [name] },
        domainLanguage: { dictionary: ['total', 'price'] },
        ...expecting('Declares:total', 'Uses:total'),
      };
      expect(smellsIn(example, request)[0]).toContain(` ${name}`);
      expect(smellsIn('function total(price) { return price * 2; } total(1);', request)).toEqual(
        [],
      );
    },
  );

  it.each([
    ['if (a) return true; return false;', 'HasRedundantIf'],
    ['if (a) { b = true; } else { b = false; }', 'HasRedundantIf'],
    ['return a ? false : true;', 'HasRedundantIf'],
    ['if (a) { g("x", 1); } else { /* too */ g(\'x\', 1.0); }', 'HasEqualIfBranches'],
    ['if (a);', 'HasEmptyIfBranches'],
    ['return a++;', 'HasAssignmentReturn'],
    ['console.log(a, b);', 'DoesConsolePrint'],
    ['for (var i = 0; ; ) g();', 'JavaScript#UsesVarInsteadOfLet'],
    ['return 1 + a;', 'HasRedundantParameter'],
  ])('finds in %s the smell %s', (body, smell) => {
    expect(smellsIn(`function work(a) { ${body} }`)).toEqual([`work ${smell}`]);
  });

  it.each([
    'if (a) { b = true; } else { c = false; }',
    'if (a) g(`x${a}`); else g(`y${a}`);',
    'if (a) g(/x/); else g(/y/);',
    'if (a) g(1); else g(1, 2);',
    'g(a ? undefined : 1);',
    'return help(); function help() {}',
    'return -a;',
    'return a * a;',
    'g(async function (x) { return h(x); });',
    'let timer = every(() => stop(timer)); return timer;',
    'for (let i = 0; i < a; i++) g({ x: i });',
    'let bird = { fly() { other.bird(); }, eat(bird) { bird.go(); } };',
  ])('finds nothing in %s', (body) => {
    expect(smellsIn(`function work(a) { ${body} }`)).toEqual([]);
  });

  it('sees into classes, async functions, templates and TypeScript', () => {
    const code = 'export class Shop { async #pay(sum: number) { await g(`${(sum as 1) == 1}`); } }';
    expect(smellsIn(code)).toEqual([
      'Shop ShouldUseStrictComparators',
      '#pay ShouldUseStrictComparators',
    ]);
  });
});

describe('smellFinder', () => {
  it('orders by smell and then by declaration, with * for the top level', () => {
    const code = 'function zed() { return null; } function abc() { return null; } var one = 1;';
    expect(smellsIn(code)).toEqual([
      '* JavaScript#UsesVarInsteadOfLet',
      'zed ReturnsNil',
      'abc ReturnsNil',
    ]);
  });

  it('gives every place in a binding', () => {
    const code = 'function same(a) { g(a == 1, a != 2); }';
    const [smell] = smellFinder({ smellsSet: { tag: 'AllSmells' } })(new Program([parse(code)]));
    expect(smell?.places.map(({ start, end }) => code.slice(start, end))).toEqual([
      'a == 1',
      'a != 2',
    ]);
  });

  it('excludes by any name, and accepts the smells of other languages', () => {
    const smellsSet = { tag: 'AllSmells', exclude: ['DoesNullTest', 'UsesCut'] } as const;
    expect(smellsIn('g(a == null);', { smellsSet })).toEqual(['* ShouldUseStrictComparators']);
  });

  it('names the nearest smell or case style', () => {
    expect(() => smellFinder({ smellsSet: { tag: 'NoSmells', include: ['ReturnNil'] } })).toThrow(
      'The nearest is "ReturnsNil"',
    );
    expect(() => smellsIn('', { domainLanguage: { caseStyle: 'snake' } })).toThrow('"SnakeCase"');
  });

  it.each([
    [{}, ['id HasTooShortIdentifiers', 'net_sum HasWrongCaseIdentifiers']],
    [{ caseStyle: 'RubyCase', jargon: ['id'] }, ['netSum HasWrongCaseIdentifiers']],
    [
      { caseStyle: 'SnakeCase', minimumIdentifierSize: 2 },
      ['netSum HasWrongCaseIdentifiers', 'Net HasWrongCaseIdentifiers'],
    ],
    [
      { dictionary: ['NET'], jargon: ['id'] },
      [
        'net_sum HasMisspelledIdentifiers',
        'netSum HasMisspelledIdentifiers',
        'net_sum HasWrongCaseIdentifiers',
      ],
    ],
  ])('judges names by %j', (domainLanguage, smells) => {
    expect(smellsIn('let id, net_sum, netSum, Net;', { domainLanguage })).toEqual(smells);
  });

  it('finds one slip, but not two', () => {
    const code = 'let pls, pluss, Plus, lpus, plxx, PLUS;';
    expect(smellsIn(code, expecting('DeclaresFunction:plus', 'Declares:plus'))).toEqual(
      ['pls', 'pluss', 'Plus', 'lpus'].map((name) => `${name} HasDeclarationTypos:plus`),
    );
  });

  it('finds no typo beside the right name, or for a name that is not wanted', () => {
    expect(smellsIn('pls(); plus();', expecting('Uses:plus'))).toEqual([]);
    expect(smellsIn('pls();', expecting('Not:Uses:plus', 'Uses:~plus'))).toEqual([]);
  });
});

import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { createCourse } from '../../../src/course/index.ts';
import { RULE_ENTRY } from '../../../src/course/read-rule.ts';
import { enginesAt } from '../../../src/hosts/engines/index.ts';
import { SMELLS } from '../../../src/rules/expectations/smells/catalogue/index.ts';
import { smellRule } from '../../../src/rules/expectations/smells/smell-rule.ts';
import { blacklist, type Rule } from '../../../src/rules/index.ts';

function check(rule: object, code: string): string[] {
  const { violations } = createCourse({ forbid: [rule] }).check(code);
  return violations.map(({ line, column, message }) => `${line}:${column} ${message}`);
}

describe('the smell rule', () => {
  it.each(SMELLS.filter(({ language }) => !language))(
    'finds $name in its example',
    ({ name, needs, example }) => {
      const language = needs === 'dictionary' ? { dictionary: ['total'] } : undefined;
      const rule = smellRule(needs === 'name' ? `${name}:total` : name, language);
      expect(blacklist([rule]).check(example).violations).toHaveLength(1);
    },
  );

  it('reports each place, at the top level too, and keeps to the function of `in`', () => {
    const code =
      'console.log(1);\nfunction total() { help(); }\nfunction help() { console.log(2); }';
    expect(check({ smell: 'DoesConsolePrint' }, code)).toEqual([
      '1:1 This prints to the console.',
      '3:19 This prints to the console.',
    ]);
    expect(check({ smell: 'DoesConsolePrint', in: 'total' }, code)).toEqual([
      expect.stringMatching(/^3:19 /),
    ]);
  });

  it.each(['HasLongParameterList', 'HasRedundantParameter'])(
    'finds %s in the arrow function that `in` names',
    (smell) => {
      const code = 'const draw = (a, b, c, d, e) => paint(a, b, c, d, e);';
      expect(check({ smell, in: 'draw' }, code)).toHaveLength(1);
    },
  );

  it('says which name has the slip', () => {
    expect(check({ smell: 'HasDeclarationTypos:plus' }, 'function pls() {}')).toEqual([
      '1:10 You wrote `pls`. Did you mean `plus`?',
    ]);
  });

  it.each([
    ['HasTooShortIdentifiers', 'for (let i = 0; ; ) { let n = g({ x: i }); }', 1],
    ['HasWrongCaseIdentifiers', 'const MAX_SIZE = 1; if (a) { let my_size; }', 1],
    ['HasUnreachableCode', 'function f() { throw e; g(); }', 1],
    ['HasAssignmentCondition', 'if (a.b = 1) g(); for (; a[0] = 1; ) g();', 2],
    ['HasRedundantLocalVariableReturn', 'function f() { const r = g(); return r; }', 1],
    ['HasRedundantLambda', 'g((x) => h(x), (x) => h(x, 1), (x) => { h(x); });', 1],
    ['HasRedundantParameter', 'function add(a, b) { return a + b; }', 0],
  ])('judges %s as a teacher would in %s', (smell, code, count) => {
    expect(check({ smell }, code)).toHaveLength(count);
  });

  it.each([
    [{ smell: 'HasRedundantIff' }, 'The nearest is "HasRedundantIf"'],
    [{ smell: 'HasUsageTypos' }, 'needs the name that is meant'],
    [{ smell: 'ReturnsNil:total' }, 'takes no name'],
    [{ smell: 'HasMisspelledIdentifiers' }, 'needs a dictionary'],
    [{ smell: 'ReturnsNil', domainLanguage: {} }, 'has no meaning for ReturnsNil'],
    [
      { smell: 'HasTooShortIdentifiers', domainLanguage: { minimumIdentifierSize: 1 } },
      '2 or more',
    ],
    [{ smell: 'HasWrongCaseIdentifiers', domainLanguage: { caseStyle: 'x' } }, 'caseStyle: There'],
  ])('refuses %j', (rule, problem) => {
    expect(() => check(rule, '')).toThrow(problem);
  });

  it("reads a dictionary from the config's folder", () => {
    const folder = mkdtempSync(join(tmpdir(), 'smell-'));
    onTestFinished(() => {
      rmSync(folder, { recursive: true });
    });
    writeFileSync(join(folder, 'words.txt'), 'total\r\nPrice\r\n');
    const read = (dictionaryFilePath: string): Rule =>
      RULE_ENTRY.read(
        { smell: 'HasMisspelledIdentifiers', domainLanguage: { dictionaryFilePath } },
        'forbid[0]',
      )({ under: 'forbid', engines: enginesAt(folder) }).rule;

    const { violations } = blacklist([read('words.txt')]).check('let totalPrice, totalPrise;');
    expect(violations.map(({ message }) => message)).toEqual([
      'The name `totalPrise` may be misspelled: the dictionary lacks `prise`.',
    ]);
    expect(() => read('absent.txt')).toThrow('dictionaryFilePath: There is no file "absent.txt".');
  });
});

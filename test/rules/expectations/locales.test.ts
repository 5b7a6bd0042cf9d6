import { describe, expect, test } from 'vitest';
import { analyseMulang } from '../../../src/hosts/mulang/analyse.ts';
import { blacklist, createCourse, edlRule, expectRule, smellRule } from '../../../src/index.ts';
import { loadCourse } from '../../../src/node.ts';
import { compileEdl } from '../../../src/rules/expectations/edl/compile.ts';
import { inWords } from '../../../src/rules/expectations/edl/read-check.ts';
import { INSPECTION_GROUPS } from '../../../src/rules/expectations/inspections/catalogue/index.ts';
import { MATCHERS } from '../../../src/rules/expectations/inspections/matchers.ts';
import { INSPECTIONS as SPANISH } from '../../../src/rules/expectations/locales/es/inspections.ts';
import { localeNamed } from '../../../src/rules/expectations/locales/index.ts';
import { INSPECTIONS as PORTUGUESE } from '../../../src/rules/expectations/locales/pt/inspections.ts';
import { SMELLS } from '../../../src/rules/expectations/smells/catalogue/index.ts';
import {
  CASE_STYLES,
  caseStyleNamed,
} from '../../../src/rules/expectations/smells/domain-language.ts';
import { workspace } from '../../workspace.ts';

const ENGLISH_WORD = / (the|an|must|not|that|with|whose|named|is|of|this|and|or|undefined)( |$)/i;

function sentence(query: string, locale: string) {
  return compileEdl(`expectation: ${query}`, localeNamed(locale))[0]?.sentence ?? '';
}

function expectNoEnglish(text: string) {
  expect(text.replace(/`[^`]*`/g, 'code')).not.toMatch(ENGLISH_WORD);
}

describe.each([
  ['es', SPANISH],
  ['pt', PORTUGUESE],
])('%s has words for', (code, phrases) => {
  const locale = localeNamed(code);

  test('every inspection, with a name and with each of its parts', () => {
    for (const { name, beforeName, parts = [] } of Object.values(INSPECTION_GROUPS).flat()) {
      const matchers = (parts === 'arguments' ? [parts] : parts).map(() => 'literal').join(', ');
      const endings = ['', ...(beforeName ? ['`x`', 'unlike `x`'] : [])];
      for (const ending of [...endings, ...(matchers ? [`with (${matchers})`] : [])]) {
        const check = `${inWords(name)} ${ending}`;
        expectNoEnglish(sentence(`! ${check} && declares function that (${check})`, code));
      }
      if (beforeName) expect(phrases[name]?.beforeName, name).toBeDefined();
    }
  });

  test('every matcher', () => {
    for (const name of MATCHERS.keys()) expectNoEnglish(sentence(`calls with (${name}, 0)`, code));
  });

  test('every smell and case style', () => {
    for (const smell of SMELLS) {
      const { description, message, hint } = locale.smell(smell);
      expectNoEnglish(`${description} ${message} ${hint}`);
    }
    for (const name of Object.keys(CASE_STYLES)) {
      expectNoEnglish(locale.names.wrongCase('x', caseStyleNamed(name)));
    }
  });
});

test.each([
  ['! uses loop', 'El programa no debe usar ningún bucle', 'O programa não deve usar nenhum laço'],
  ['! calls', 'El programa no debe llamar a nada', 'O programa não deve chamar nada'],
  [
    'declares class `A` && declares method `b`',
    'El programa debe declarar una clase llamada `A` y debe declarar un método llamado `b`',
    'O programa deve declarar uma classe chamada `A` e deve declarar um método chamado `b`',
  ],
  [
    'within `f` ! calls except in (`a`, `b`)',
    '`f` no debe llamar a nada que no sea `a` ni `b`',
    '`f` não deve chamar nada que não seja `a` nem `b`',
  ],
  [
    'declares function that (returns with math && prints)',
    'El programa debe declarar una función cuyo cuerpo devuelva el resultado de una operación aritmética e imprima algo',
    'O programa deve declarar uma função cujo corpo retorne o resultado de uma operação aritmética e imprima algo',
  ],
  [
    'uses while with (logic, literal)',
    'El programa debe usar un bucle `while` con una operación lógica en la condición y un literal como cuerpo',
    'O programa deve usar um laço `while` com uma operação lógica na condição e um literal como corpo',
  ],
  [
    'count(uses if) + count(raises) <= 1',
    'El programa debe usar un `if` o lanzar una excepción como máximo una vez en total',
    'O programa deve usar um `if` ou lançar uma exceção no máximo uma vez no total',
  ],
  [
    '! count(calls `f`) <= 2',
    'El programa debe llamar a `f` más de 2 veces',
    'O programa deve chamar `f` mais de 2 vezes',
  ],
])('%s', (query, spanish, portuguese) => {
  expect([sentence(query, 'es'), sentence(query, 'pt')]).toEqual([spanish, portuguese]);
});

describe('a request', () => {
  const sample = { tag: 'CodeSample', language: 'JavaScript', content: 'let n = 1;' } as const;
  const spec = {
    expectations: [{ binding: '*', inspection: 'UsesIf' }],
    smellsSet: { tag: 'NoSmells', include: ['HasTooShortIdentifiers'] },
  } as const;

  test.each([
    { sample, spec, locale: 'es-AR' },
    { sample, spec: { ...spec, locale: 'ES' }, locale: 'pt_BR' },
  ])('with a locale gets sentences', async (request) => {
    expect(await analyseMulang(request)).toMatchObject({
      expectationResults: [{ result: false, sentence: 'El programa debe usar un `if`' }],
      smells: [
        {
          message:
            'El nombre `n` es demasiado corto. Aquí los nombres tienen al menos 3 caracteres.',
          hint: 'Elige un nombre que diga qué guarda o qué hace.',
        },
      ],
    });
  });

  test.each(['fr', 'est'])('in %s is refused', async (locale) => {
    expect(await analyseMulang({ sample, spec, locale })).toMatchObject({
      reason: `locale: There are no sentences in "${locale}". Use one of: en, es, pt.`,
    });
  });
});

describe('a config', () => {
  const CODE = 'function f() { var x = 1; return x; }';
  const messagesOf = ({ violations }: { violations: { message: string }[] }) =>
    violations.map(({ message }) => message);

  test('words all of a violation in its locale', () => {
    const course = createCourse({
      locale: 'pt_BR',
      forbid: [
        { smell: 'UsesVarInsteadOfLet', in: 'f' },
        { expect: 'UsesIf', in: 'g' },
      ],
      require: [{ edl: 'within `h` returns' }, { smell: 'HasRedundantIf' }],
    });
    expect(messagesOf(course.check(CODE))).toEqual([
      'Este exercício precisa de uma função chamada `g`, e ela não está neste arquivo.',
      'Este exercício precisa de `h`, e falta sua declaração neste arquivo.',
      'Este exercício pede que você use um `if` que só escolhe entre `true` e `false`.',
      'Uma variável criada com `var` é visível fora do seu bloco. Isto vale para `f` e para as funções que ela usa.',
    ]);
  });

  test.each([
    ['locale: es', ''],
    ['', 'locale: es'],
    ['locale: pt', 'locale: es'],
  ])('that extends one with "%s" and has "%s" speaks one language', (base, own) => {
    const { path } = workspace({
      'base.yaml': `${base}\nrequire: [{ expect: UsesIf }]`,
      'week.yaml': `${own}\nextends: ./base.yaml\nrequire: [{ expect: UsesLoop }]`,
    });
    const course = loadCourse(path('week.yaml'));
    expect(messagesOf(course.check(CODE))).toEqual([
      'El programa debe usar un `if`.',
      'El programa debe usar un bucle.',
    ]);
  });

  test('has the same option as the functions that make its rules', () => {
    const options = { locale: 'es' };
    const rules = [
      expectRule('Returns', 'f', options),
      edlRule('declares variable', options),
      smellRule('UsesVarInsteadOfLet', options),
    ];
    expect(messagesOf(blacklist(rules).check(CODE))).toEqual([
      'El programa no debe declarar ninguna variable.',
      'Una variable creada con `var` es visible fuera de su bloque.',
      '`f` no debe devolver ningún valor.',
    ]);
  });
});

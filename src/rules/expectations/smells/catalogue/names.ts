import { isOneSlipApart } from '../../../../syntax/mistyped-names.ts';
import type { Declaration } from '../../tree/terms.ts';
import { caseStyleNamed, wordsOf } from '../domain-language.ts';
import { statementsOf } from '../../tree/shapes.ts';
import type { TermIndex, Settings, Sighting, SmellDefinition } from '../smell.ts';
import { isJavaScript, languageAt } from '../../tree/written.ts';

export const NAME_SMELLS: SmellDefinition[] = [
  {
    name: 'HasTooShortIdentifiers',
    aliases: ['HasTooShortBindings'],
    description: 'a name that is too short',
    message: 'This name is too short.',
    hint: 'Choose a name that says what it holds or does.',
    example: 'let n = 0;',
    judgesNames: true,
    find: (index, { vocabulary: { minimumSize, jargon }, locale }) => {
      const counters = new Set(index.all('ForLoop').flatMap(({ init }) => statementsOf(init)));
      return judgeNames(index, (name, declaration) =>
        Array.from(name).length >= minimumSize || jargon.has(name) || counters.has(declaration)
          ? undefined
          : locale.names.tooShort(declaration.name, minimumSize),
      );
    },
  },
  {
    name: 'HasWrongCaseIdentifiers',
    aliases: ['HasWrongCaseBindings'],
    description: 'a name in the wrong case style',
    message: 'This name is not written in the style of this course.',
    hint: 'Rename it everywhere that it is used.',
    example: 'let total_price = 0;',
    judgesNames: true,
    find: (index, { vocabulary, locale }) =>
      judgeNames(index, (name, declaration) => {
        const usual = languageAt(index.program, declaration.node)?.caseStyle ?? 'CamelCase';
        const caseStyle = vocabulary.caseStyle ?? caseStyleNamed(usual);
        return caseStyle.pattern.test(name) || (index.thorough && isCapitalConstant(declaration))
          ? undefined
          : locale.names.wrongCase(declaration.name, caseStyle);
      }),
  },
  {
    name: 'HasMisspelledIdentifiers',
    aliases: ['HasMisspelledBindings'],
    description: 'a name with a word that is not in the dictionary',
    message: 'This name has a word that is not in the dictionary.',
    hint: 'Check the spelling, and write words out in full.',
    example: 'let totalPrise = 0;',
    needs: 'dictionary',
    judgesNames: true,
    find: (index, { vocabulary: { words }, locale }) => {
      if (!words) return [];
      return judgeNames(index, (name, declaration) => {
        const isGiven = declaration.tag === 'Method' && declaration.kind === 'constructor';
        if (isGiven || words.has(name.toLowerCase())) return undefined;
        const unknown = wordsOf(name).filter((word) => !words.has(word));
        if (unknown.length === 0) return undefined;
        return locale.names.misspelled(declaration.name, unknown);
      });
    },
  },
  {
    name: 'HasDeclarationTypos',
    description: 'a declared name that is one slip away from the name asked for',
    message: 'This name looks like a slip.',
    hint: 'The name must match exactly, capital letters included.',
    example: 'function totl() {}',
    needs: 'name',
    find: ({ declarations }, settings) =>
      slipsFor(
        settings,
        declarations.map(({ name, nameNode }) => ({ name, node: nameNode })),
      ),
  },
  {
    name: 'HasUsageTypos',
    description: 'a use of a name that is one slip away from the name asked for',
    message: 'This name looks like a slip.',
    hint: 'The name must match exactly, capital letters included.',
    example: 'show(totl);',
    needs: 'name',
    find: ({ all, references }, settings) =>
      all('Primitive').some(({ spelling }) => spelling === settings.intended)
        ? []
        : slipsFor(settings, references()),
  },
];

/** `faultOf` gives the message for a name that has a fault. */
function judgeNames(
  { declarations }: TermIndex,
  faultOf: (name: string, declaration: Declaration) => string | undefined,
): Sighting[] {
  return declarations.flatMap((declaration) => {
    const { name, nameNode } = declaration;
    if (isGivenByLanguage(declaration)) return [];
    const fault = faultOf(name.replace(/^#|[?!=]$/g, ''), declaration);
    if (fault === undefined) return [];
    return [{ place: nameNode, owner: name, message: fault }];
  });
}

/** Python's `__init__`, PHP's `__toString`, or a method that defines an operator. */
function isGivenByLanguage(declaration: Declaration): boolean {
  if (isJavaScript(declaration)) return false;
  if (/^__\w+__$/.test(declaration.name)) return true;
  if (declaration.tag !== 'Method') return false;
  return 'operator' in declaration || declaration.name.startsWith('__');
}

function isCapitalConstant(declaration: Declaration): boolean {
  const { tag, keyword, name } = declaration;
  // Not every language can say that a variable is constant.
  const mayBeConstant = isJavaScript(declaration)
    ? keyword === 'const'
    : ['Constant', 'Variable', 'Attribute'].includes(tag);
  return mayBeConstant && /^\p{Lu}[\p{Lu}\d_]*$/u.test(name);
}

function slipsFor(
  { intended, locale }: Settings,
  names: { name: string; node: Sighting['place'] }[],
): Sighting[] {
  if (names.some(({ name }) => name === intended)) return [];
  return names
    .filter(({ name }) => isOneSlipApart(name, intended))
    .map(({ name, node }) => ({
      place: node,
      owner: name,
      message: locale.names.slip(name, intended),
    }));
}

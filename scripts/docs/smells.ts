import { SMELLS } from '../../src/rules/expectations/smells/catalogue/index.ts';
import {
  RULE_DIFFERENCES,
  SMELL_DIFFERENCES,
} from '../../src/rules/expectations/smells/differences.ts';
import {
  CASE_STYLES,
  DEFAULT_MINIMUM_SIZE,
} from '../../src/rules/expectations/smells/domain-language.ts';
import { code, exampleIn, table } from './markdown.ts';

const CONFIG = `\`\`\`yaml
forbid:
  - { smell: HasRedundantIf, severity: warning }
  - { smell: DoesConsolePrint, in: total }
  - smell: HasDeclarationTypos:total
  - smell: HasTooShortIdentifiers
    domainLanguage: { minimumIdentifierSize: 4, jargon: [id] }
\`\`\``;

export function smellsPage(): string[] {
  return [
    '# Smells',
    'A smell is a habit that beginners often have and a teacher would remark on. Name one in a ' +
      '[config](config.md) to report each place that has it, or ask for a set of them in the ' +
      '[Mulang protocol](mulang.md).',
    CONFIG,
    'In the library, `smellRule(name, domainLanguage)` makes the same rule. A smell that could ' +
      'never be found as it is set up, such as misspelling without a dictionary, is an error.',
    '## The smells',
    table(
      ['Smell', 'Finds', 'Example'],
      SMELLS.map(({ name, aliases = [], description, ...shown }) => [
        [name, ...aliases].map(code).join(' or '),
        description,
        exampleIn(shown),
      ]),
    ),
    '## Domain language',
    '`domainLanguage` says what counts as a good name. It applies to the names of variables, ' +
      'functions, classes and the members of named objects, and not to parameters.',
    table(
      ['Key', 'Meaning'],
      [
        [
          '`caseStyle`',
          'One of the styles below. Each language has its default, and JavaScript’s is `CamelCase`.',
        ],
        [
          '`minimumIdentifierSize`',
          `The fewest characters in a name. The default is ${DEFAULT_MINIMUM_SIZE}.`,
        ],
        ['`jargon`', 'Words that are neither too short nor misspelled.'],
        ['`dictionary`', 'The words that names may be made of, as a list.'],
        [
          '`dictionaryFilePath`',
          'A file of such words. In a config, the path starts at its folder.',
        ],
      ],
    ),
    table(
      ['Case style', 'Allows', 'Example'],
      Object.entries(CASE_STYLES).map(([name, { description, example }]) => [
        code(name),
        description,
        code(example),
      ]),
    ),
    '## Typos',
    'A slip is one character added, dropped or changed, or two neighbours swapped. Nothing is ' +
      'reported when the right name is there too. A rule gives that name after a colon, and the ' +
      'examples above are slips for `total`. The protocol takes it from the expectations: ' +
      '`Declares…`, `Delegates` and `SubordinatesDeclarationsTo` for declarations, and `Uses` for uses.',
    '## In the protocol',
    '`{ "tag": "NoSmells", "include": […] }` asks for some smells, and ' +
      '`{ "tag": "AllSmells", "exclude": […] }` for all the others. A smell is reported for each ' +
      'declaration that contains it, or for `*` when none does.',
    `Mulang never reports ${SMELLS.flatMap(({ name, onlyByName }) => (onlyByName ? code(name) : [])).join(' or ')}, so \`AllSmells\` leaves them out.`,
    '## Where a rule differs from the protocol',
    list(RULE_DIFFERENCES),
    '## Where both differ from Mulang',
    list(SMELL_DIFFERENCES),
  ];
}

function list(items: readonly string[]): string {
  return items.map((item) => `- ${item}`).join('\n');
}

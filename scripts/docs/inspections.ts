import { inWords } from '../../src/rules/expectations/edl/read-check.ts';
import { INSPECTION_GROUPS } from '../../src/rules/expectations/inspections/catalogue/index.ts';
import type { Inspection } from '../../src/rules/expectations/inspections/inspection.ts';
import { matcherName, MATCHERS } from '../../src/rules/expectations/inspections/matchers.ts';
import { PREDICATES } from '../../src/rules/expectations/inspections/predicates.ts';
import { code, exampleIn, table } from './markdown.ts';

export function inspectionsPage(): string[] {
  return [
    '# Inspections, predicates and matchers',
    'These are the parts of an [expectation](expectations.md). In EDL an inspection is written in ' +
      `lower-case words: \`UsesForLoop\` is \`${inWords('UsesForLoop')}\`. "Name" says whether it ` +
      'takes a [predicate](#predicates), and "Parts" what its [matchers](#matchers) are held against.',
    ...Object.entries(INSPECTION_GROUPS).flatMap(([title, inspections]) => [
      `## ${title}`,
      table(['Inspection', 'Finds', 'Name', 'Parts', 'Example'], inspections.map(row)),
    ]),
    'The name that a `Uses…` of this table takes is that of the declaration around it.',
    '## Predicates',
    table(
      ['Predicate', 'In EDL', 'Accepts'],
      PREDICATES.map(({ written, edl, accepts }) => [
        written.split(', ').map(code).join(', '),
        code(edl),
        accepts,
      ]),
    ),
    '## Matchers',
    'Lists, object literals and `this` count as literals. Arithmetic and logic may be anywhere in the part.',
    table(
      ['Matcher', 'In EDL', 'Accepts'],
      [
        ...[...MATCHERS].map(([edl, { words }]) => [code(matcherName(edl)), code(edl), words]),
        [code('WithNumber:2'), code('2'), 'that number'],
        [`${code('WithString:"a"')}, ${code("WithChar:'a'")}`, code('"a"'), 'that string'],
        [code('WithSymbol:ok'), code('`ok`'), 'that symbol'],
        [code('WithReference:total'), code('`total`'), 'that variable'],
        ['', code('something that (…)'), 'code in which the query holds'],
      ],
    ),
  ];
}

function row({
  name,
  aliases = [],
  finds,
  beforeName,
  parts = [],
  ...shown
}: Inspection): string[] {
  return [
    [name, ...aliases].map(code).join(', '),
    finds,
    beforeName === undefined ? '' : 'yes',
    parts === 'arguments' ? parts : parts.join(', '),
    exampleIn(shown),
  ];
}

import { features, levels } from '../../src/features/index.ts';
import { PARTS } from '../../src/features/parts.ts';
import { LIBRARY_GROUPS } from '../../src/rules/library/groups.ts';
import { rules } from '../../src/rules/index.ts';
import { code, table } from './markdown.ts';

export function referencePage(): string[] {
  const ladder = Object.values(levels);
  return [
    '# Levels, features and rules',
    'These are the names that a [config](config.md) and the flags take. In the library they are ' +
      'in camel case: `while-loops` is `features.whileLoops`.',
    '## Levels',
    'Each level allows all that the one before it does, and its example fails on that one.',
    table(
      ['Level', 'For', 'Adds', 'Example'],
      ladder.map(({ name, description, adds, example }) => [
        code(name),
        description,
        adds.map((feature) => code(feature.name)).join(', '),
        code(example),
      ]),
    ),
    '## Features',
    table(
      ['Feature', 'Allows', 'From level', 'Example'],
      Object.values(features).map((feature) => [
        code(feature.name),
        feature.description,
        code(ladder.find(({ adds }) => adds.includes(feature))?.name),
        code(feature.example),
      ]),
    ),
    '## Parts',
    '`allow`, `except` and `--allow` take these too. Together, the parts of a feature allow exactly ' +
      'what it does. `return`, `break` and `continue` come with each part that they can stand in.',
    table(
      ['Part', 'Allows', 'Example'],
      PARTS.map((part) => [code(part.name), part.description, code(part.example)]),
    ),
    '## Library groups',
    table(
      ['Group', 'Entries'],
      Object.entries(LIBRARY_GROUPS).map(([name, entries]) => [
        code(name),
        entries.map(code).join(', '),
      ]),
    ),
    '## Rules',
    table(
      ['Rule', 'Finds', 'Example'],
      Object.values(rules).map((rule) => [code(rule.name), rule.description, code(rule.example)]),
    ),
  ];
}

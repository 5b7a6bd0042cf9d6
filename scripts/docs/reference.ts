import { features, levels } from '../../src/features/index.ts';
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
    '## Rules',
    table(
      ['Rule', 'Finds', 'Example'],
      Object.values(rules).map((rule) => [code(rule.name), rule.description, code(rule.example)]),
    ),
  ];
}

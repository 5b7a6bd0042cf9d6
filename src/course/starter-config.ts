import { features } from '../features/index.ts';

interface Starter {
  level: string | undefined;
  /** Names of built-in features. */
  allow: readonly string[];
  /** Where an editor finds the JSON Schema. */
  schema: string | undefined;
}

const NEXT_STEPS = `
# Rules that must find nothing:
# forbid:
#   - loop
#   - method: sort

# Rules that must find something:
# require:
#   - { rule: recursion, in: sum }

# Other checks for some folders:
# overrides:
#   - files: week5
#     level: imperative
`;

/** The YAML that `init` writes. It is built as text because most of it is comments. */
export function starterConfig({ level, allow, schema }: Starter): string {
  return [
    ...(schema === undefined ? [] : [`# yaml-language-server: $schema=${schema}`]),
    '# The syntax that students may use. `alacarte features` lists the levels, features and rules.',
    ...(level === undefined ? [] : [`level: ${level}`]),
    ...(level !== undefined && allow.length === 0 ? [] : allowLines(allow)),
    NEXT_STEPS,
  ].join('\n');
}

function allowLines(names: readonly string[]): string[] {
  if (names.length === 0) return ['allow: []'];
  const items = Object.values(features)
    .filter(({ name }) => names.includes(name))
    .map(({ name, description }) => `  - ${name} # ${description}`);
  return ['allow:', ...items];
}

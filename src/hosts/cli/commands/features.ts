import { levels, type Feature, type Level } from '../../../features/index.ts';
import { PARTS, partsOf } from '../../../features/parts.ts';
import type { Colours } from '../../../output/colours.ts';
import { twoColumns } from '../../../output/wording.ts';
import { rules, type Rule } from '../../../rules/index.ts';
import { chosenConfig, type ConfigFlags } from '../chosen-config.ts';
import { EXIT_STATUS, type ExitStatus } from '../exit-status.ts';
import { lookUpName } from '../names.ts';
import type { Format, Terminal } from '../terminal.ts';

type Item = Feature | Rule | Level;

interface Entry extends Pick<Item, 'name' | 'description' | 'example'> {
  /** All that a level allows. */
  features?: string[];
  /** The names of a feature's parts, if it has any. */
  parts?: string[];
}

const KINDS = [
  { key: 'features', title: 'Features', noun: 'feature', flags: '--allow and --from' },
  { key: 'rules', title: 'Rules', noun: 'rule', flags: '--forbid and --require' },
  { key: 'levels', title: 'Levels', noun: 'level', flags: '--level' },
] as const;

type Kind = (typeof KINDS)[number];

export function run(
  name: string | undefined,
  flags: { format: Format } & ConfigFlags,
  { results }: Terminal,
): ExitStatus {
  const all: Record<Kind['key'], readonly Item[]> = {
    features: [...chosenConfig(flags).features, ...PARTS.filter((part) => part.name === name)],
    rules: Object.values(rules),
    levels: Object.values(levels),
  };
  if (name !== undefined)
    lookUpName(name, [...Object.values(all).flat(), ...PARTS], 'feature, rule or level');
  // A feature and a rule may share a name.
  const shown = ({ key }: Kind): Entry[] =>
    all[key].filter((item) => name === undefined || item.name === name).map(entryFor);

  if (flags.format === 'json') {
    results.writeJson(Object.fromEntries(KINDS.map((kind) => [kind.key, shown(kind)])));
  } else {
    const sections = KINDS.flatMap((kind) =>
      name === undefined
        ? [listing(kind, shown(kind), results.colours)]
        : shown(kind).map((entry) => explanation(kind, entry, results.colours)),
    );
    results.writeLines([sections.map((lines) => lines.join('\n')).join('\n\n')]);
  }
  return EXIT_STATUS.fine;
}

function entryFor(item: Item): Entry {
  const { name, description, example } = item;
  const parts = item.kind === 'feature' ? partsOf(item).map((part) => part.name) : [];
  if (!('adds' in item)) return { name, description, example, ...(parts.length > 0 && { parts }) };
  const ladder = Object.values(levels);
  const features = ladder
    .slice(0, ladder.indexOf(item) + 1)
    .flatMap(({ adds }) => adds.map((feature) => feature.name));
  return { name, description, example, features };
}

function listing({ title, flags }: Kind, entries: Entry[], colours: Colours): string[] {
  return [
    colours.bold(`${title}, for ${flags}`),
    ...twoColumns(entries.map(({ name, description }) => [`  ${name}`, description])),
  ];
}

function explanation({ noun, flags }: Kind, entry: Entry, colours: Colours): string[] {
  const { name, description, example, features, parts } = entry;
  return [
    `${colours.bold(name)} is a ${noun}, for ${flags}.`,
    `It ${noun === 'rule' ? 'finds' : 'allows'}: ${description}`,
    ...(features ? [`Its features: ${features.join(', ')}`] : []),
    ...(parts ? [`Its parts: ${parts.join(', ')}`] : []),
    ...(example === undefined ? [] : ['', example.replace(/^/gm, '  ')]),
  ];
}

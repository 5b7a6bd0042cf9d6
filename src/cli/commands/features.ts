import { features, type Feature } from '../../features/index.ts';
import type { Colours } from '../../output/colours.ts';
import { twoColumns } from '../../output/wording.ts';
import { rules, type Rule } from '../../rules/index.ts';
import { EXIT_STATUS, type ExitStatus } from '../exit-status.ts';
import { lookUpName } from '../names.ts';
import type { Format, Terminal } from '../terminal.ts';

type Item = Feature | Rule;

const FLAGS_FOR = { feature: '--allow and --from', rule: '--forbid and --require' };

export async function run(
  name: string | undefined,
  { format }: { format: Format },
  { results }: Terminal,
): Promise<ExitStatus> {
  const all: Item[] = [...Object.values(features), ...Object.values(rules)];
  if (name !== undefined) await lookUpName(name, all, 'feature or rule');
  // A feature and a rule may share a name.
  const shown = all.filter((item) => name === undefined || item.name === name);
  const ofKind = (kind: Item['kind']): Item[] => shown.filter((item) => item.kind === kind);

  if (format === 'json') {
    results.writeJson({ features: ofKind('feature').map(entry), rules: ofKind('rule').map(entry) });
  } else {
    const { colours } = results;
    const sections =
      name === undefined
        ? [
            listing(colours.bold(`Features, for ${FLAGS_FOR.feature}`), ofKind('feature')),
            listing(colours.bold(`Rules, for ${FLAGS_FOR.rule}`), ofKind('rule')),
          ]
        : shown.map((item) => explanation(item, colours));
    results.writeLines([sections.map((lines) => lines.join('\n')).join('\n\n')]);
  }
  return EXIT_STATUS.fine;
}

function entry({
  name,
  description,
  example,
}: Item): Pick<Item, 'name' | 'description' | 'example'> {
  return { name, description, example };
}

function listing(heading: string, items: Item[]): string[] {
  return [heading, ...twoColumns(items.map(({ name, description }) => [`  ${name}`, description]))];
}

function explanation({ kind, name, description, example }: Item, colours: Colours): string[] {
  return [
    `${colours.bold(name)} is a ${kind}, for ${FLAGS_FOR[kind]}.`,
    `It ${kind === 'feature' ? 'allows' : 'finds'}: ${description}`,
    ...(example === undefined ? [] : ['', example.replace(/^/gm, '  ')]),
  ];
}

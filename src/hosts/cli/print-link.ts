import { exerciseLink } from '../../grading/practice/exercise-link.ts';
import { shareConfig } from '../../course/share/share-config.ts';
import { printable } from '../../output/printable.ts';
import { enginesAt } from '../engines/index.ts';
import { inConfigFile } from '../files/load-course.ts';
import { readConfigFile } from '../files/read-config-file.ts';
import { chosenConfig } from './chosen-config.ts';
import { chosenStarter, chosenTask } from './exercise-texts.ts';
import type { Terminal } from './terminal.ts';
import { UsageError } from './usage-error.ts';

export interface LinkFlags {
  config?: string;
  task?: string;
  starter?: string;
  base?: string;
}

/** `ownAddress` is where the command serves the playground. */
export async function printLink(
  flags: LinkFlags,
  ownAddress: string,
  terminal: Terminal,
): Promise<void> {
  const base = readBase(flags.base ?? ownAddress);
  const chosen = chosenConfig(flags);
  const { path, folder } = chosen;
  if (path === undefined)
    throw new UsageError('An exercise needs a config. Run `alacarte init`, or pass --config.');
  const { text, paths, others } = chosenStarter(flags.starter, chosen);
  const yaml = await import('yaml');
  const { config, leftOut } = inConfigFile(path, () =>
    shareConfig(readConfigFile(path), { paths, engines: enginesAt(folder) }, yaml),
  );
  const link = await exerciseLink(base, {
    task: chosenTask(flags.task, chosen),
    starter: text,
    language: /\.[cm]?tsx?$/i.test(paths[0]) ? 'typescript' : 'javascript',
    config,
  });

  terminal.results.writeLines([link]);
  const missing = [...leftOut, ...others.map((other) => `the starter's file ${other}`)];
  if (missing.length > 0)
    terminal.messages.writeLines([
      'Left out of the link:',
      ...missing.map((phrase) => `  ${printable(phrase)}`),
    ]);
  if (flags.base === undefined)
    terminal.messages.writeLines([
      'It opens on a machine where `alacarte playground` runs. For a hosted playground, pass --base.',
    ]);
}

function readBase(text: string): string {
  if (/^(https?|file):\/\//i.test(text) && URL.canParse(text)) return new URL(text).href;
  throw new UsageError(
    `--base takes the playground's address, such as https://example.org/playground/, but got "${text}".`,
  );
}

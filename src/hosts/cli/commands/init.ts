import { existsSync, writeFileSync } from 'node:fs';
import { starterConfig } from '../../../course/starter-config.ts';
import { levels, suggester, type Feature, type Needs } from '../../../features/index.ts';
import { configsIn } from '../../files/find-config.ts';
import type { InputOptions } from '../../files/find-inputs.ts';
import { processInputs, type Job } from '../../files/process-inputs.ts';
import { describeSystemError } from '../../files/system-error.ts';
import { featureSetLines } from '../../../output/feature-set.ts';
import { count } from '../../../output/wording.ts';
import { parseOptionsOf } from '../../../syntax/parse.ts';
import { EXIT_STATUS, type ExitStatus } from '../exit-status.ts';
import { reportFailure } from '../failed-files.ts';
import { lookUpName } from '../names.ts';
import type { Terminal } from '../terminal.ts';
import { UsageError } from '../usage-error.ts';
import { workersFor } from '../worker-jobs.ts';

export interface InitFlags extends InputOptions {
  level?: string;
  force?: boolean;
}

const CONFIG = 'alacarte.config.yaml';
const INSTALLED_SCHEMA = 'node_modules/features-a-la-carte/schema.json';

export async function run(
  paths: string[],
  flags: InitFlags,
  { messages, skippedLink }: Terminal,
): Promise<ExitStatus> {
  assertRoomForConfig(flags);
  const level = levelFrom(flags) ?? (paths.length === 0 ? levels.functional : undefined);
  const { suggest } = suggester({ allowed: level ? [level] : [] });

  const workers = workersFor('init', flags);
  const outcomes = processInputs(paths, jobFor(flags), { ...flags, workers }, { skippedLink });
  const needs: Needs[] = [];
  let failed = false;
  for await (const file of outcomes) {
    if ('error' in file) reportFailure(file, messages);
    else needs.push(file.result);
    failed ||= 'error' in file;
  }
  const set = suggest(needs);
  if (failed || !set.features) {
    const uncovered = set.features ? [] : featureSetLines(set);
    messages.writeLines([...uncovered, 'No config was written: it would reject a solution.']);
    return EXIT_STATUS.objection;
  }

  const schema = existsSync(INSTALLED_SCHEMA) ? INSTALLED_SCHEMA : undefined;
  try {
    writeFileSync(CONFIG, starterConfig({ level: level?.name, allow: set.features, schema }));
  } catch (error) {
    messages.writeLines([`Could not write ${CONFIG}: ${describeSystemError(error)}.`]);
    return EXIT_STATUS.objection;
  }
  const contents = [
    ...(level ? [`the level ${level.name}`] : []),
    ...(needs.length > 0
      ? [`${count(set.features.length, 'feature')} for ${count(needs.length, 'file')}`]
      : []),
  ];
  messages.writeLines([
    `Wrote ${CONFIG}, with ${contents.join(' and ')}. Try it: alacarte check <paths>`,
  ]);
  return EXIT_STATUS.fine;
}

export function jobFor(flags: InitFlags): Job<Needs> {
  const level = levelFrom(flags);
  const { needsOf } = suggester({ allowed: level ? [level] : [] });
  return (source) => needsOf(source.text, parseOptionsOf(source));
}

function levelFrom({ level }: InitFlags): Feature | undefined {
  return level === undefined ? undefined : lookUpName(level, Object.values(levels), 'level');
}

function assertRoomForConfig({ force }: InitFlags): void {
  for (const path of configsIn('.')) {
    if (path !== CONFIG) throw new UsageError(`${path} exists already. Edit it, or remove it.`);
    if (!force) throw new UsageError(`${path} exists already. Add --force to replace it.`);
  }
}

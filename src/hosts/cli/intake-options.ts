import { join, resolve } from 'node:path';
import { impliedExtensions, namedExtensions } from '../../course/languages.ts';
import type { IntakeOptions } from '../downloads/open-download.ts';
import type { InputOptions } from '../files/find-inputs.ts';
import { ignoredBy } from '../files/ignore.ts';
import type { ChosenConfig } from './chosen-config.ts';

/** How the config and the flags sort what students hand in. `output` is where results go. */
export function intakeOptions(
  { ignore = [], output }: InputOptions & { output?: string | undefined },
  config: ChosenConfig,
): IntakeOptions {
  const isIgnoredByFlag = ignoredBy(ignore);
  const implied = impliedExtensions(config.layers);
  const inConfig = [
    config.starter?.path,
    ...config.tests.flatMap((test) =>
      test.kind === 'call'
        ? []
        : join(test.folder ?? '', test.kind === 'file' ? test.file : test.like),
    ),
    ...config.bases,
  ].flatMap((path) => (path ? resolve(config.folder, path) : []));
  const teachers = [
    ...inConfig,
    ...[config.path, output].flatMap((path) => (path ? resolve(path) : [])),
  ];
  return {
    ignores: (path) => config.ignores(path) || isIgnoredByFlag(path),
    ignoresOnDisk: isIgnoredByFlag,
    starter: config.starter?.files ?? [],
    extensions: [...namedExtensions(config.layers), ...implied],
    implied,
    isExempt: (path) => teachers.includes(resolve(path)),
  };
}

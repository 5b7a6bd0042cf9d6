import { courseOf, type Course } from '../../course/course.ts';
import { readFlags } from '../../course/read-config.ts';
import { checksSomething } from '../../course/settings.ts';
import { inConfigFile, rootedAt } from '../files/load-course.ts';
import type { ChosenConfig, ConfigFlags } from './chosen-config.ts';
import { UsageError } from './usage-error.ts';

export interface CourseFlags extends ConfigFlags {
  level?: string;
  allow?: string[];
  forbid?: string[];
  require?: string[];
}

/** The flags act as one last override, which applies to every file. */
export function courseFrom(flags: CourseFlags, config: ChosenConfig): Course {
  const { features, path, folder } = config;
  const fromFlags = readFlags(flags, features);
  if (path === undefined && !checksSomething(fromFlags)) {
    throw new UsageError(
      'There is nothing to check for. Write a config with `alacarte init`, ' +
        'or give --level, --allow, --forbid or --require.',
    );
  }
  const create = (): Course => courseOf({ ...config, layers: [...config.layers, fromFlags] });
  return rootedAt(folder, path === undefined ? create() : inConfigFile(path, create));
}

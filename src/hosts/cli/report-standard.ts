import { courseOf } from '../../course/course.ts';
import { readFlags } from '../../course/read-config.ts';
import { checksSomething, requiredFunctions } from '../../course/settings.ts';
import { features, suggester } from '../../features/index.ts';
import { rootedAt } from '../files/load-course.ts';
import type { Standard } from '../../grading/review-file.ts';
import type { ChosenConfig } from './chosen-config.ts';
import { courseFrom, type CourseFlags } from './course-from-flags.ts';

/** Unlike `check`, a report has something to show when there is nothing to check for. */
export function standardFrom(flags: CourseFlags, config: ChosenConfig): Standard {
  const fromFlags = readFlags(flags, config.features);
  const isChecked = config.path !== undefined || checksSomething(fromFlags);
  const layers = [...config.layers, fromFlags].map((layer) => {
    return { ...layer, library: undefined, forbid: [], require: [] };
  });
  return {
    course: isChecked ? courseFrom(flags, config) : undefined,
    language: layers.some(checksSomething)
      ? rootedAt(config.folder, courseOf({ ...config, features: Object.values(features), layers }))
      : undefined,
    suggester: suggester({ from: config.features }),
    requiredFunctions: requiredFunctions({ ...config, layers: [...config.layers, fromFlags] }),
  };
}

/** The config and the flags, as the teacher would say them. */
export function describeStandard(flags: CourseFlags, config: ChosenConfig): string[] {
  const level =
    flags.level ?? config.layers.findLast((layer) => layer.level && !layer.patterns)?.level?.name;
  const lists = (['allow', 'forbid', 'require'] as const).flatMap((flag) =>
    flags[flag] ? `--${flag} ${flags[flag].join(',')}` : [],
  );
  return [level === undefined ? [] : `level ${level}`, config.path ?? [], lists].flat();
}

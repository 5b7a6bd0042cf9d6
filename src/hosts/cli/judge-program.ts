import type { Course, CourseResult } from '../../course/index.ts';
import type { OpenProgram } from '../files/program-job.ts';
import type { Source } from '../files/read-source.ts';

export type JudgedFile = Source & { result: CourseResult };

/** Each file of a program with its share of the verdict, those that it loads included. */
export function judgeProgram(
  { sources, loaders, read }: OpenProgram,
  course: Course,
): JudgedFile[] {
  const known = new Map(sources.map((source) => [source.path, source]));
  const isLoader = ({ path }: { path: string }): boolean => loaders.includes(path);
  // What a program lacks is reported in its first file, which should be one with code.
  const codeFirst = sources.toSorted((a, b) => Number(isLoader(a)) - Number(isLoader(b)));
  const { files } = course.checkTogether(codeFirst, {
    read(path) {
      const source = read(path);
      if (source) known.set(source.path, source);
      return source;
    },
  });
  // Pages that load none of the student's own code are no program.
  if (files.every(isLoader)) return [];
  return files.flatMap(({ path, result }) => {
    const source = known.get(path);
    return source ? { ...source, result } : [];
  });
}

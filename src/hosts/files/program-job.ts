import { resolve } from 'node:path';
import { extensionOf, SCRIPT_EXTENSIONS } from '../../syntax/languages.ts';
import { isOwnFile } from './own-files.ts';
import { asProblem, type FailedFile, type FileOutcome, type Job } from './process-inputs.ts';
import type { ProgramPaths } from './program-paths.ts';
import { readSourceFile, type Source } from './read-source.ts';

/** A program's inputs that could be read, and the way to the files that they load. */
export interface OpenProgram extends Pick<ProgramPaths, 'loaders'> {
  sources: readonly Source[];
  read: (path: string) => Source | undefined;
}

/** Plain data, so that it can be sent to the process for large files. */
export interface ProgramTask extends ProgramPaths {
  sources: readonly Source[];
  /** How many more characters the heap is sure to hold. */
  room: number;
}

/** Undefined if the program outgrew its room. */
export type Outcomes<Result> = FileOutcome<Result>[] | undefined;

export type ProgramJob<Result> = Job<Outcomes<Result>, ProgramTask>;

/** Gives `judge` the disk, as far as the program's folders and the heap's room reach. */
export function programJob<Result>(
  judge: (program: OpenProgram) => (Source & { result: Result })[],
): ProgramJob<Result> {
  return ({ inputs, loaders, folders, sources, room }) => {
    const given = new Set(inputs.map((input) => resolve(input)));
    const unread = new Map<string, FailedFile>();

    function read(path: string): Source | undefined {
      if (room < 0 || given.has(resolve(path))) return undefined;
      if (!folders.some((folder) => isOwnFile(folder, path))) return undefined;
      try {
        const source = readSourceFile(path);
        room -= source.text.length;
        return room < 0 ? undefined : source;
      } catch (thrown) {
        const error = asProblem(thrown);
        // `import logo from './logo.png'` is no mistake.
        const isAsset = error.code === 'binary' && !SCRIPT_EXTENSIONS.includes(extensionOf(path));
        if (!isAsset) unread.set(path, { path, text: undefined, error });
        return undefined;
      }
    }

    const judged = room < 0 ? [] : judge({ sources, loaders, read });
    return room < 0 ? undefined : [...judged, ...unread.values()];
  };
}

import { codeFramesIn } from '../../output/code-frame.ts';
import { location } from '../../output/wording.ts';
import { SourceError } from '../../syntax/source-error.ts';
import type { Transform } from './transform.ts';

/** jscodeshift prints only an error's message and stack, so the place has to go in those. */
export function locatingErrors(transform: Transform): Transform {
  return (file, api, options) => {
    try {
      return transform(file, api, options);
    } catch (error) {
      if (!(error instanceof SourceError)) throw error;
      const { line, column } = error;
      error.message = `${location(file.path ?? '<source>', error)} ${error.message}`;
      error.stack = line && column ? codeFramesIn(file.source)({ line, column }) : '';
      throw error;
    }
  };
}

import type { SourceFile } from '../../syntax/parse.ts';
import { Fingerprints } from './fingerprints.ts';
import type { Reason } from './verdict.ts';

/** A page's handlers are never run, so no run can vouch for a change in them. */
export function doubtAboutHandlers(before: SourceFile, after: SourceFile): Reason | undefined {
  const prints = new Fingerprints();
  const [ours, theirs] = [handlersOf(before, prints), handlersOf(after, prints)];
  const index = (ours.length > theirs.length ? ours : theirs).findIndex(
    (_, at) => ours[at] !== theirs[at],
  );
  if (index < 0) return undefined;
  const [file, version] = index < ours.length ? [before, 'original'] : [after, 'new version'];
  const { line } = file.positionAt(file.handlers?.[index]?.start ?? 0);
  return {
    code: 'not-reached',
    message: `The versions differ in the event handler on line ${line} of the ${version}, and handlers are not run.`,
  };
}

/** Each with the start of its tag, as in `<a id=x onclick=`, which says when it runs. */
function handlersOf({ text, handlers = [] }: SourceFile, prints: Fingerprints): string[] {
  return handlers.map((handler, index) => {
    const markup = text.slice(handlers[index - 1]?.end, handler.start);
    const tag = markup.slice(markup.lastIndexOf('<') + 1).replace(/[\s'"]/g, '');
    return `${tag} ${prints.of(handler)}`;
  });
}

import type { Purpose } from '../analysis/region.ts';

/** The words that stand around a rule's own, and so must be in the same language. */
export interface Frame {
  disallows: (description: string) => string;
  asksFor: (description: string) => string;
  /** Its line in a grade. */
  title: (description: string, purpose: Purpose) => string;
  inFunction: (description: string, name: string) => string;
  appliesTo: (name: string, transitive: boolean) => string;
  lacksFunction: (name: string, fileCount: number) => string;
  /** Follows a sentence that says what is missing. */
  suggests: (name: string) => string;
}

export const ENGLISH_FRAME: Frame = {
  disallows: (description) => `This exercise doesn't allow ${description}.`,
  asksFor: (description) => `This exercise asks you to use ${description}.`,
  title: (description, purpose) => `${purpose === 'forbid' ? 'Avoids' : 'Uses'} ${description}`,
  inFunction: (description, name) => `${description} in \`${name}\``,
  appliesTo: (name, transitive) =>
    `This applies to \`${name}\`${transitive ? ' and the functions it uses' : ''}.`,
  lacksFunction: (name, fileCount) =>
    `This exercise needs a function named \`${name}\`, and ${fileCount > 1 ? 'these files have' : 'this file has'} none.`,
  suggests: (name) => `Is \`${name}\` meant to be it?`,
};

export function suggesting(lack: string, near: string | undefined, frame = ENGLISH_FRAME): string {
  return near === undefined ? lack : `${lack} ${frame.suggests(near)}`;
}

export function frameOf({ frame }: { frame?: Frame | undefined }): Frame {
  return frame ?? ENGLISH_FRAME;
}

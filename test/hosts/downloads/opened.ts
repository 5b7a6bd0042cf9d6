import type { HandIn } from '../../../src/grading/hand-in.ts';
import {
  openDownload,
  openHandIn,
  type IntakeOptions,
} from '../../../src/hosts/downloads/open-download.ts';
import { workspace, type Files } from '../../workspace.ts';

export const POWER = 'function power(b, e) {\n  return e < 1 ? 1 : b * power(b, e - 1);\n}\n';

const PLAIN: IntakeOptions = {
  ignores: () => false,
  starter: [],
  extensions: [],
  isExempt: () => false,
};

export async function opened(path: string, options: Partial<IntakeOptions> = {}) {
  const download = await openDownload(path, { ...PLAIN, ...options });
  const handIns: HandIn[] = [];
  for (const student of download.students) handIns.push(await student.read());
  download.close();
  const byId = Object.fromEntries(handIns.map((handIn) => [handIn.id, inBrief(handIn)]));
  return { ...download, handIns, byId };
}

export function handInOf(files: Files, options: Partial<IntakeOptions> = {}) {
  return openHandIn(workspace(files).root, { ...PLAIN, ...options });
}

/** `own power.js`, `essay.pdf is a PDF`, and then any refusal. */
export function inBrief({ files, unreadable, leftOut, refusal }: HandIn) {
  return [
    ...files.filter(({ role }) => role !== 'spare').map(({ role, path }) => `${role} ${path}`),
    ...unreadable.map(({ path, error }) => `${error.code} ${path}`),
    ...leftOut.map(({ path, reason }) => `${path} ${reason}`),
    ...(refusal === undefined ? [] : [refusal]),
  ];
}

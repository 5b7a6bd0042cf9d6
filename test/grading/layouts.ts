import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { ZipFile } from 'yazl';
import { writeFiles, type Files } from '../workspace.ts';

export interface Pupil {
  /** Digits, as the platforms have them. */
  id: string;
  name: string;
  files: Files;
  /** HTML, as a platform's editor stores it. */
  onlineText?: string;
  isLate?: boolean;
}

const ARRANGEMENTS = {
  moodle: (pupil: Pupil) => moodleFiles(pupil, '/'),
  'moodle-old': (pupil: Pupil) => moodleFiles(pupil, '_/'),
  'moodle-flat': (pupil: Pupil) => moodleFiles(pupil, '_'),
  canvas: canvasFiles,
  clones: cloneFiles,
};

type Arrangement = keyof typeof ARRANGEMENTS;

export type Layout = Arrangement | `${Arrangement}.zip`;

/** Each is also the name of the folder or the zip that `layOut` writes. */
export const LAYOUTS = (Object.keys(ARRANGEMENTS) as Arrangement[]).flatMap((name): Layout[] => [
  `${name}.zip`,
  name,
]);

/** Writes a class below `root`, and returns the path to give to the command. */
export async function layOut(root: string, layout: Layout, pupils: readonly Pupil[]) {
  const arrange = ARRANGEMENTS[layout.replace('.zip', '') as Arrangement];
  const files: Files = {};
  for (const pupil of pupils) Object.assign(files, await arrange(pupil));
  if (layout.endsWith('.zip')) writeFiles(root, { [layout]: await zipOf(files) });
  else writeFiles(join(root, layout), files);
  return join(root, layout);
}

/** The id that the pupil has in that layout. */
export function idIn(layout: Layout, { id, name }: Pupil) {
  return layout.startsWith('clones') ? `${name.replaceAll(' ', '-')}-${id}` : id;
}

/** A name that ends in `/` makes an empty folder. */
export function zipOf(files: Files, modes: Record<string, number> = {}): Promise<Buffer> {
  const zip = new ZipFile();
  for (const [name, content] of Object.entries(files)) {
    if (name.endsWith('/')) zip.addEmptyDirectory(name);
    else zip.addBuffer(Buffer.from(content), name, { mode: modes[name] ?? 0o100644 });
  }
  zip.end();
  return buffer(zip.outputStream);
}

async function moodleFiles(pupil: Pupil, joint: string): Promise<Files> {
  const start = `${pupil.name.replaceAll('_', ' ')}_${pupil.id}_assignsubmission_`;
  const sent = joint === '_' ? await uploadsOf(pupil) : pupil.files;
  const text = pupil.onlineText ?? (Object.keys(sent).length === 0 ? '' : undefined);
  return {
    ...renamed(sent, (name) => `${start}file${joint}${name}`),
    ...(text !== undefined && {
      [`${start}onlinetext${joint}onlinetext.html`]: `<!DOCTYPE html><html><body>${text}</body></html>`,
    }),
  };
}

async function canvasFiles(pupil: Pupil): Promise<Files> {
  const sortable = pupil.name.split(' ').reverse().join('').toLowerCase();
  const start = `${sortable.replace(/[^\p{L}\p{M}\d_]/gu, '')}${pupil.isLate ? '_LATE' : ''}_${pupil.id}`;
  const sent = await uploadsOf(pupil);
  const text = pupil.onlineText ?? (Object.keys(sent).length === 0 ? '' : undefined);
  const title = `Exercise: ${pupil.name}`;
  return {
    ...renamed(sent, (name, index) => `${start}_9${pupil.id}${index}_${name}`),
    ...(text !== undefined && {
      [`${start}_text.html`]: `<html><head><title>${title}</title></head>\n<body>\n<h1>${title}</h1>\n<div>\n  ${text}\n</div>\n</body></html>`,
    }),
  };
}

/** A repository has no online text, so that is saved as a text file. */
function cloneFiles(pupil: Pupil): Promise<Files> {
  const typed = pupil.onlineText
    ?.replace(/<br ?\/?>|<\/(?:p|pre|div)>/g, '\n')
    .replace(/<[^>]*>/g, '')
    .replace(/&(lt|gt|quot|nbsp|amp);/g, (_, name: keyof typeof ENTITIES) => ENTITIES[name]);
  const files = {
    ...pupil.files,
    ...(typed !== undefined && { 'answer.txt': typed }),
    '.git/HEAD': 'ref: refs/heads/main\n',
    '.gitignore': 'node_modules\n',
  };
  return Promise.resolve(renamed(files, (name) => `${idIn('clones', pupil)}/${name}`));
}

const ENTITIES = { lt: '<', gt: '>', quot: '"', nbsp: ' ', amp: '&' };

/** Where no folder can be uploaded, students zip their work. */
async function uploadsOf({ files }: Pupil): Promise<Files> {
  const hasFolders = Object.keys(files).some((name) => name.includes('/'));
  return hasFolders ? { 'work.zip': await zipOf(files) } : files;
}

function renamed(files: Files, rename: (name: string, index: number) => string): Files {
  return Object.fromEntries(
    Object.entries(files).map(([name, content], index) => [rename(name, index), content]),
  );
}

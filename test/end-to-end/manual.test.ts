import { Ajv } from 'ajv';
import { chmodSync, cpSync, existsSync, readFileSync, symlinkSync } from 'node:fs';
import { delimiter, dirname, join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import schema from '../../schema.json' with { type: 'json' };
import { rewriteLoops } from '../../src/index.ts';
import { loadCourse } from '../../src/node.ts';
import { blocksOf, MANUAL, type Block } from '../manual.ts';
import { writeFiles } from '../workspace.ts';
import { BIN, BUILT, project } from './project.ts';

/** How each block that is marked `not-run` starts. */
const NOT_RUN = {
  // test/install runs the demo, and the commands of jscodeshift.
  'README.md': ['npm ci && npm run demo'],
  'docs/transforms.md': ['npx jscodeshift', 'npx jscodeshift', '// countdowns', 'npx jscodeshift'],
  // links.test.ts runs the workflow's last step.
  'docs/editor-and-ci.md': ['# .github/workflows'],
  // They need the registry. test/apex builds the grammar.
  'docs/other-languages.md': ['npm install', 'sudo apt-get install'],
  // It serves until it is stopped, as in playground.test.ts.
  'docs/playground.md': ['npx alacarte playground'],
};

/** Their examples come from the catalogues, whose own tests run them. */
const CATALOGUES = ['docs/gallery.md', 'docs/rewrite-codes.md'];

const fitsSchema = new Ajv({ strictTypes: false }).compile(schema);
const isRun = ({ marks }: Block) => !('not-run' in marks);

test.each(MANUAL.filter((page) => !CATALOGUES.includes(page) && blocksOf(page).some(isRun)))(
  'the examples of %s work, in order',
  (page) => {
    const folder = readersFolder();
    let previous = '';
    for (const block of blocksOf(page).filter(isRun)) previous = follow(block, previous, folder);
  },
);

test('only the listed examples are not run', () => {
  const skipped = MANUAL.map((page) => {
    const texts = blocksOf(page).flatMap((block) => (isRun(block) ? [] : [block.text]));
    return [page, texts] as const;
  }).filter(([, texts]) => texts.length > 0);
  const listed = Object.entries(NOT_RUN).map(
    ([page, starts]) =>
      [page, starts.map((start): unknown => expect.stringContaining(start))] as const,
  );
  expect(Object.fromEntries(skipped)).toEqual(Object.fromEntries(listed));
});

test.each(MANUAL)('%s is in the README, and its links lead somewhere', (page) => {
  const read = (path: string) => readFileSync(path, 'utf8');
  if (page !== 'README.md') expect(read('README.md')).toContain(`](${page})`);
  const prose = read(page).replace(/^```[^]*?^```|`.*?`/gm, '');
  for (const [link, path, anchor] of prose.matchAll(/]\((?!https:)([^#)]*)(?:#([^)]*))?\)/g)) {
    const target = path ? join(dirname(page), path) : page;
    expect(existsSync(target), link).toBe(true);
    if (anchor)
      expect(
        read(target)
          .match(/(?<=^#+ ).*/gm)
          ?.map(anchorOf),
        link,
      ).toContain(anchor);
  }
});

function anchorOf(heading: string) {
  return heading
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-');
}

/** Has the examples and the package. Its `npx` runs only what is installed. */
function readersFolder() {
  const folder = project({
    'node_modules/.bin/npx': '#!/bin/sh\nexec "$@"\n',
    'node_modules/.bin/alacarte': `#!/bin/sh\nexec "${process.execPath}" "${BIN}" "$@"\n`,
  });
  for (const name of ['npx', 'alacarte'])
    chmodSync(folder.path(`node_modules/.bin/${name}`), 0o755);
  symlinkSync(BUILT, folder.path('node_modules/features-a-la-carte'), 'junction');
  cpSync('examples', folder.path('examples'), { recursive: true });
  return folder;
}

type Folder = ReturnType<typeof readersFolder>;

/** Does what a reader would. Gives what the next block may show: a command's output, or the code. */
function follow({ language, marks, text }: Block, previous: string, folder: Folder): string {
  if (language === 'sh') return runCommands(text, Number(marks.exit ?? 0), folder);
  const file = marks.file ?? (language === 'yaml' ? 'example.yaml' : undefined);
  if (file) save(file, text, folder);
  else if (language === 'json')
    expect(JSON.parse(previous)).toMatchObject(JSON.parse(text) as object);
  else if (language === 'text' || language === 'diff')
    for (const lines of text.split('…\n')) expect(previous).toContain(lines);
  else if ('lesson-rewrite' in marks)
    expect(text).toBe(rewriteLoops(previous, { style: 'lesson' }).code);
  else if (language === 'js') runProgram(text, folder);
  else expect.fail(`Nothing runs a block of "${language}".`);
  return text;
}

function runCommands(script: string, expectedStatus: number, folder: Folder) {
  const bins = [folder.path('node_modules/.bin'), resolve('node_modules/.bin'), process.env.PATH];
  const env = { PATH: bins.join(delimiter) };
  const { status, stdout, stderr } = folder.run('sh', ['-ec', script], { env });
  expect(status, script + stdout + stderr).toBe(expectedStatus);
  return stdout;
}

function save(file: string, text: string, folder: Folder) {
  writeFiles(folder.root, { [file]: text });
  if (file.endsWith('.yaml')) expect(fitsSchema(parse(text)), text).toBe(true);
  if (/\.yaml$|^alacarte\.config\./.test(file))
    expect(() => loadCourse(folder.path(file)), text).not.toThrow();
}

/** A line such as `1 + 1; // 2` is a claim. */
function runProgram(text: string, folder: Folder) {
  const claims = text.replace(/^(.+); \/\/ (.+)$/gm, 'deepStrictEqual($1, $2);');
  writeFiles(folder.root, {
    'example.mjs': `import { deepStrictEqual } from 'assert';\n${claims}`,
  });
  const { status, stderr } = folder.run(process.execPath, ['example.mjs']);
  expect(status, stderr).toBe(0);
}

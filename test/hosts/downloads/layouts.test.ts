import { mkdirSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { idIn, layOut, LAYOUTS, zipOf, type Pupil } from '../../grading/layouts.ts';
import { workspace, type Files } from '../../workspace.ts';
import { opened, POWER } from './opened.ts';

const STARTER = [{ path: 'power.js', text: 'function power(b, e) {\n  // TODO\n}\n' }];

const each = (...names: string[]): Files => Object.fromEntries(names.map((name) => [name, POWER]));
const folderOf = (files: Files, options = {}) => opened(workspace(files).root, options);
const zipped = async (bytes: Buffer) => opened(workspace({ 'a.zip': bytes }).path('a.zip'));

test.each(LAYOUTS)('%s gives each student the same hand-in', async (layout) => {
  const inner = await zipOf({ 'my work/power.js': POWER, '__MACOSX/my work/._power.js': '\0\x05' });
  const typed = `<p>Here it is:</p><pre>${POWER.replace('<', '&lt;')}</pre><p>Sorry I'm late</p>`;
  const pupils: Pupil[] = [
    { id: '701', name: 'Zoë Müller', files: { 'power.js': POWER }, isLate: true },
    { id: '702', name: 'Zoë Müller', files: { 'work.zip': inner } },
    { id: '703', name: 'Cy Ng', files: {}, onlineText: typed },
    { id: '704', name: 'Di Ek', files: { 'power.js.txt': POWER } },
    { id: '705', name: 'Ed Oh', files: { 'a/power.js': POWER, 'a/node_modules/x/x.js': 'f()' } },
    { id: '706', name: 'Flo Li', files: { 'essay.pdf': '%PDF-1.4' } },
  ];
  const path = await layOut(workspace({}).root, layout, pupils);
  const { platform, handIns, strays, byId } = await opened(path, { starter: STARTER });
  const ids = pupils.map((pupil) => idIn(layout, pupil));
  expect([platform, strays]).toEqual([/moodle|canvas/.exec(layout)?.[0] ?? 'folder', []]);
  expect(handIns).toHaveLength(pupils.length);
  for (const id of ids.slice(0, 5)) {
    const { files } = handIns.find((handIn) => handIn.id === id) ?? {};
    const own = files?.filter(({ role }) => role !== 'spare');
    expect(own, id).toEqual([{ path: 'power.js', text: POWER, role: 'own' }]);
  }
  expect(byId[ids[5] ?? '']).toEqual(['starter power.js', 'essay.pdf is a PDF']);
});

test("Moodle's names: blind marking, groups, and a student who poses as another", async () => {
  const { handIns, byId, strays } = await folderOf({
    ...each('wrap/Participant_11_assignsubmission_file/a.js'),
    ...each('wrap/Participant_12_assignsubmission_file_Bo_11_assignsubmission_file_b.js'),
    ...each('wrap/Default group_assignsubmission_file/a.js'),
    'wrap/Grades.csv': '',
  });
  expect(byId).toEqual({
    11: ['own a.js'],
    12: ['own Bo_11_assignsubmission_file_b.js'],
    'Default group': ['own a.js'],
  });
  expect(handIns[1]?.moodlePrefix).toBe('Participant_11_assignsubmission_file_');
  expect(strays).toEqual(['Grades.csv']);
});

test("Canvas's names: late, anonymous, resent, and with digits of their own", async () => {
  const { handIns, byId } = await folderOf({
    ...each('leeann_LATE_501_9001_power-1.js', 'LATE_anon_x7Kp2_9002_power.js'),
    ...each('team_2_503_9003_1_2_a.js', 'de_la_cruz_504_9004_a-1.js', 'de_la_cruz_504_9005_a-2.js'),
    'bo_505_link.html': '<meta http-equiv="Refresh" content="0; url=https://example.com/bo">',
    'cy_506_text.html': '<title>function f(): Cy</title><h1>function f(): Cy</h1><div>Ill.</div>',
  });
  expect(byId).toEqual({
    501: ['own power.js'],
    x7Kp2: ['own power.js'],
    503: ['own 1_2_a.js'],
    504: ['own a-1.js', 'own a-2.js'],
    505: ['link.html is a link to https://example.com/bo, which is not followed'],
    506: ['text.html holds no code'],
  });
  expect(handIns.filter(({ isLate }) => isLate).map(({ id }) => id)).toEqual(['x7Kp2', '501']);
});

test('a number that the whole class has in a name is not taken for a resent file', async () => {
  const { byId } = await folderOf(
    each('a_501_1_lab-1.js', 'b_502_2_lab-1.js', 'c_503_3_lab-1-1.js'),
  );
  expect(Object.values(byId).flat()).toEqual(Array(3).fill('own lab-1.js'));
});

test.each([
  [['ann_1_2_sum.js', 'bo_1_2_sum.js']],
  [['lab_1_2_ann.js', 'lab_1_2_bo.js']],
  [['ann/a.js', 'bo/a.js', 'Ann_7_assignsubmission_file_a.js']],
])('%s is a plain folder', async (names) => {
  const { platform, handIns } = await folderOf(each(...names));
  expect([platform, handIns.length]).toEqual(['folder', names.length]);
});

test("a plain folder loses nobody, and holds the teacher's files too", async () => {
  const { byId, strays } = await folderOf(
    {
      ...each('bo.js', 'cy.txt', 'starter/power.js', '.github/a.yml'),
      ...{ 'ann.zip': await zipOf(each('power.js')), 'di.docx': '\0\0\0\0\x01', 'README.md': '' },
    },
    { isExempt: (path: string) => path.endsWith('starter') },
  );
  expect(byId).toEqual({
    'ann.zip': ['own power.js'],
    'bo.js': ['own bo.js'],
    'cy.txt': ['own cy.js'],
    'di.docx': ['di.docx is a word-processor document'],
  });
  expect(strays).toEqual(['README.md']);
});

test('no two students have one id', async () => {
  const { byId } = await zipped(await zipOf(each('é/a.js', `${'é'.normalize('NFD')}/b.js`)));
  expect(byId).toEqual({ é: ['own b.js'], 'é (2)': ['own a.js'] });
});

test('a zip of one folder stands for it, and an empty folder is a student', async () => {
  const { byId } = await zipped(await zipOf({ ...each('class/ann/a.js'), 'class/bo/': '' }));
  expect(byId).toEqual({ ann: ['own a.js'], bo: ['bo holds no file'] });
});

test.each([
  ['CP437', Buffer.from('Zo\x89', 'latin1')],
  ['UTF-8', Buffer.from('Zoë')],
  ['decomposed UTF-8', Buffer.from('Zoë'.normalize('NFD'))],
])('a name in %s, with no flag and with backslashes', async (_, name) => {
  const stand = 'Q'.repeat(name.length);
  const bytes = await zipOf(each(`${stand}_7_assignsubmission_file/a.js`));
  for (let at; (at = bytes.indexOf(stand)) >= 0; bytes[bytes.indexOf('/', at)] = 0x5c)
    name.copy(bytes, at);
  bytes[bytes.indexOf('PK\x01\x02') + 9] = 0;
  expect((await zipped(bytes)).handIns).toMatchObject([{ name: 'Zoë', files: [{ path: 'a.js' }] }]);
});

test.runIf(process.platform === 'linux')(
  'a folder that was unpacked with a CP437 name',
  async () => {
    const { root } = workspace({});
    const folder = Buffer.from(`${root}/Zo\x89_7_assignsubmission_file`, 'latin1');
    mkdirSync(folder);
    writeFileSync(Buffer.concat([folder, Buffer.from('/a.js')]), POWER);
    expect((await opened(root)).handIns).toMatchObject([{ name: 'Zoë', files: [{ text: POWER }] }]);
  },
);

test.each([
  ['gone.zip', /gone.zip": no such file/],
  ['cut.zip', /cut.zip": the zip is damaged or cut off/],
  ['class.7z', /unpack it/],
])('%s cannot be opened', async (name, message) => {
  const { path } = workspace({ 'cut.zip': 'PK\x03\x04', 'class.7z': '7z' });
  await expect(opened(path(name))).rejects.toThrow(message);
});

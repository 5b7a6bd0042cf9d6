import * as fs from 'node:fs';
import { expect, test } from 'vitest';
import type { GradedClass } from '../../src/grading/grades.ts';
import { moodleFileName } from '../../src/hosts/grades/file-names.ts';
import { vetOutputFolder, writeGrades } from '../../src/hosts/grades/write-grades.ts';
import { graded } from '../grading/sample-grades.ts';
import { workspace, type Files } from '../workspace.ts';

function output(files: Files = {}) {
  const folder = workspace({ 'class/ada.js': '', ...files });
  return {
    ...folder,
    list: (name: string) => fs.readdirSync(folder.path(name)).sort(),
    vet: (dir = 'out') => vetOutputFolder(folder.path(dir), folder.path('class')),
    write: (grades: GradedClass, roster?: Buffer) =>
      writeGrades(folder.path('out'), grades, { sources: new Map(), reportHtml: 'report', roster }),
  };
}

const MOODLE = graded('moodle', { moodlePrefix: 'Ada_7004_assignsubmission_file' });

test("a second run leaves nothing stale, and all that is not the first run's", async () => {
  const { write, list, read, path, vet } = output({ 'out/feedback/bo.html': 'mine' });
  await write(MOODLE, Buffer.from('roster'));
  expect(list('out/feedback')).toEqual(['Ada-7004.html', 'bo.html']);
  expect(read('out/feedback.zip')).toContain('Ada_7004_assignsubmission_file_feedback.html');
  fs.copyFileSync(path('out/feedback/Ada-7004.html'), path('out/feedback/copy.html'));

  vet();
  await write(graded('folder', { id: 'bo', name: 'bo' }));
  expect(list('out')).toEqual(['.alacarte-output', 'feedback', 'grades.csv', 'report.html']);
  expect(list('out/feedback')).toEqual(['bo-2.html', 'bo.html', 'copy.html']);
  expect(read('out/feedback/bo.html')).toBe('mine');
});

test.each(['grades.csv', 'feedback/Ada-7004.html'])('an edited %s is kept', async (name) => {
  const { write, path, vet, read } = output();
  await write(MOODLE);
  fs.writeFileSync(path(`out/${name}`), 'edited');
  expect(vet).toThrow('has been changed');
  await expect(write(MOODLE)).rejects.toThrow('has been changed');
  expect(read(`out/${name}`)).toBe('edited');
});

test('a folder is refused where writing could do harm', () => {
  const { vet, path } = output({ 'out/roster.csv': 'mine', file: '' });
  fs.symlinkSync(path('class'), path('link'));
  expect(() => vet()).toThrow('was not written by');
  expect(() => vet('file/out')).toThrow('is not a folder');
  for (const dir of ['class', 'class/new/out', 'link/out'])
    expect(() => vet(dir)).toThrow('among the submissions');
  expect(() => vet('new/out')).not.toThrow();
});

test('pages have safe, distinct names', async () => {
  const { write, list } = output();
  const ids = ['../../x', 'X', 'CON', '...', 'é', 'e\u0301', '𠮷'.repeat(300)];
  await write(graded('folder', ...ids.map((id) => ({ id, name: id }))));
  expect(list('out/feedback')).toEqual(
    ['CON-page', 'X-2', 'student', 'x', 'é-2', 'é', '𠮷'.repeat(48)].map((stem) => `${stem}.html`),
  );
});

test.each([
  ['Zoë Li_7_assignsubmission_file_', 'Zoë Li_7_assignsubmission_file_feedback.html'],
  ['Bo_7_assignsubmission_onlinetext', 'Bo_7_assignsubmission_onlinetext_feedback.html'],
  ['../a_9_b_7_assignsubmission_file', 'a 9 b_7_assignsubmission_file_feedback.html'],
])('Moodle finds the participant of %s', (moodlePrefix, file) => {
  expect(moodleFileName({ id: '7', name: '', moodlePrefix })).toBe(file);
});

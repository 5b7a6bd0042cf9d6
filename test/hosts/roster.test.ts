import { describe, expect, test } from 'vitest';
import type { GradedClass } from '../../src/grading/grades.ts';
import { bytesOf, textOf, type Encoding } from '../../src/hosts/files/encodings.ts';
import { fillRoster, readRoster } from '../../src/hosts/grades/roster.ts';
import { graded } from '../grading/sample-grades.ts';
import { workspace } from '../workspace.ts';

function fill(csv: string, grades: GradedClass, column?: string, encoding: Encoding = 'UTF-8') {
  const { path } = workspace({ 'r.csv': Buffer.from(bytesOf(csv, encoding)) });
  const filled = fillRoster(readRoster(path('r.csv')), grades, { column });
  return { ...filled, text: textOf(filled.bytes, encoding), said: filled.messages.join('\n') };
}

describe("Moodle's worksheet", () => {
  const german = (first: string, second: string) =>
    '\uFEFFID,"Vollständiger Name",ID-Nummer,Abteilung,Status,Bewertung,Bestwertung,"Bewertung kann geändert werden","Zuletzt geändert (Abgabe)",Texteingabe,"Zuletzt geändert (Bewertung)",Kommentar\n' +
    `Teilnehmer/in7004,"Zoë Müller",11,3,Abgegeben,${first},"100,00",Ja,"Montag, 3. Mai","a ""b""\r\nc",-,\n` +
    `Teilnehmer/in7005,"Bo Li",12,3,Abgegeben,${second},"100,00",Ja,-,,-,=gut\n`;
  const two = graded('moodle', { score: 3.25 }, { id: '7005', name: 'Bo Li', score: 10 });

  test('is filled in any language, scaled, and otherwise kept', () => {
    const { text, said } = fill(german('', '"50,00"'), two);
    expect(text).toBe(german('"32,5"', '"100"'));
    expect(said).toContain("scaled to the roster's maximum of 100");
    expect(said).toContain('Bo Li (7005): 50,00 is now 100');
  });

  test.each([
    [';', 'Windows-1252', ''],
    ['\t', 'UTF-16LE', '\uFEFF'],
  ] as const)('survives a spreadsheet that saves with %j in %s', (delimiter, encoding, mark) => {
    const sheet = (grade: string) =>
      `${mark}Id;Nom;Statut;Note;Note maximale;Modifiable;Modifié\r\nParticipant 7004;Zoë Œuf, fils;Remis;${grade};10;Oui;-\r\n;;;;;;`.replaceAll(
        ';',
        delimiter,
      );
    const { text, said } = fill(sheet(''), two, undefined, encoding);
    expect(text).toBe(sheet('3.25'));
    expect(said).toContain(`choose ${encoding}`);
  });

  test('keeps the cell of a student who needs review, and lists the unmatched', () => {
    const grades = graded('moodle', { status: 'needs-review' }, { id: '9', name: 'Bo Li' });
    const { text, said, unmatched } = fill(german('', ''), grades);
    expect(text).toBe(german('', ''));
    expect(said).toContain('Zoë Müller (7004): needs review');
    expect(unmatched).toMatchObject({ submissions: [{ id: '9' }], rows: ['Bo Li (7005)'] });
  });

  test('is refused if its maximum has been spoilt', () => {
    const csv = german('', '')
      .replace('"100,00"', 'x')
      .replace(',12,3,', ',12,B,')
      .replace(',11,3,', ',11,A,');
    expect(() => fill(csv, two)).toThrow('not the same number in every row');
  });

  test('is refused if it has a scale', () => {
    const csv = german('', '').replaceAll('"100,00"', '"schlecht\ngut"');
    expect(() => fill(csv, two)).toThrow('not graded in points');
  });
});

describe("Canvas's gradebook", () => {
  const book = (ada = '', quiz = '4.00') =>
    [
      'Student,ID,SIS User ID,SIS Login ID,Section,Notes,Quiz (11),Power (12),Current Score (2026)',
      ',,,,,,,Manual Posting,',
      '    Points Possible,,,,,,5.00,20.00,(read only)',
      `"Núñez, Ada",7004,s1,ada@example.edu,A,,${quiz},${ada},80.00`,
      '"Li, Bo",7005,s2,bli,A,,,EX,',
      '"Li, Bo",7006,s3,bli2,A,,,,',
    ].join('\n');
  const ada = graded('canvas', { score: 7 }, { id: '7005', score: 1 });

  test('has its one ungraded assignment filled, but not for a student who is excused', () => {
    const { text, said } = fill(book(), ada);
    expect(text).toBe(book('14'));
    expect(said).toContain('Li, Bo (7005): excused');
  });

  test.each(['Power (12)', 'power', '12'])('takes the column %s', (column) => {
    expect(fill(book('1'), ada, column).text).toBe(book('14'));
  });

  test('lists the choices rather than guess', () => {
    const choices = /one of these:\n {2}Quiz \(11\)\n {2}Power \(12\)$/;
    expect(() => fill(book('1'), ada)).toThrow(choices);
    expect(() => fill(book('', ''), ada)).toThrow(choices);
    expect(() => fill(book(), ada, 'Notes')).toThrow(choices);
    expect(() => fill(book(), graded('canvas', { maxScore: 5 }))).toThrow(choices);
  });

  test.each([
    [['ada.js'], true],
    [['week-1-ada', 'week-1-zed'], true],
    [['Ada Nunez'], true],
    [['ada', 'nunez_ada'], false],
    [['bo-li'], false],
  ])('matches the clones %j only beyond doubt', (ids, isMatched) => {
    const clones = graded('folder', ...ids.map((id) => ({ id, name: id, score: 7 })));
    expect(fill(book(), clones).text).toBe(book(isMatched ? '14' : ''));
  });

  test("takes no notice of another platform's ids", () => {
    expect(fill(book(), graded('moodle', { name: 'Someone Else' })).text).toBe(book());
  });

  test('lengthens a row that stops short', () => {
    const csv = 'Student,ID,Section,Power\nAda,7004,A';
    expect(fill(csv, ada).text).toBe(`${csv},7`);
  });
});

test.each([
  ['', 'no students'],
  ['name,mark\nAda,3\n', 'no students'],
  ['PK\x03\x04rest', 'not a CSV file'],
  ['Student,ID,Section,A\n"Ada,1,A,\n', 'Quote Not Closed'],
  ['Student,ID,Section,A\nLi, Bo,1,A,3\n', 'Line 2 has more cells'],
])('%j is no roster', (csv, problem) => {
  expect(() => fill(csv, graded('canvas'))).toThrow(problem);
});

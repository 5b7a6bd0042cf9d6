import type { Grade, GradedClass } from '../../grading/grades.ts';
import type { Enrolled, Gradebook } from './gradebook.ts';

/** Pairs rows with grades. Where two could be meant, on either side, neither is paired. */
export function matchStudents(book: Gradebook, graded: GradedClass): Map<Enrolled, Grade> {
  const { platform, submissions } = graded;
  const isById = platform === book.platform;
  const byKey = new Map<string, Enrolled[]>();
  for (const student of book.students) {
    for (const key of isById ? [student.id] : keysOfRow(student))
      byKey.set(key, [...(byKey.get(key) ?? []), student]);
  }

  const prefix = commonPrefix(submissions);
  const keysOf = ({ id, name }: Grade): string[] => {
    if (isById) return [id];
    // One platform's ids mean nothing on another.
    if (platform !== 'folder') return [nameKey(name)];
    const stems = [id, id.replace(/\.(?:zip|txt|html?|[cm]?[jt]sx?)$/i, '')];
    return stems
      .flatMap((stem) => (stem.startsWith(prefix) ? [stem, stem.slice(prefix.length)] : [stem]))
      .flatMap((stem) => [stem.toLowerCase(), nameKey(stem)]);
  };

  const claims = new Map<Enrolled, Grade[]>();
  for (const grade of submissions) {
    const rows = new Set(keysOf(grade).flatMap((key) => (key && byKey.get(key)) || []));
    if (rows.size > 1 && !isById) continue;
    for (const row of rows) claims.set(row, [...(claims.get(row) ?? []), grade]);
  }
  return new Map(
    [...claims].flatMap(([row, [grade, rival]]) =>
      grade && !rival ? [[row, grade] as const] : [],
    ),
  );
}

function keysOfRow({ id, name, aliases }: Enrolled): string[] {
  const logins = [id, ...aliases].flatMap((alias) => [alias, alias.replace(/@.*/, '')]);
  return [...logins.map((login) => login.toLowerCase()), nameKey(name)];
}

/** The same for `Núñez, José` and `jose-nunez`. */
function nameKey(name: string): string {
  const plain = name
    .normalize('NFD')
    .replace(/[\p{M}'’]/gu, '')
    .toLowerCase();
  return (plain.match(/[\p{L}\p{N}]+/gu) ?? []).sort().join(' ');
}

/** The `week-3-` of `week-3-ada`: the longest start that most of the clones share. */
function commonPrefix(grades: readonly Grade[]): string {
  const counts = new Map<string, number>();
  for (const { id } of grades) {
    for (const { index } of id.matchAll(/[-_]/g)) {
      const prefix = id.slice(0, index + 1);
      counts.set(prefix, (counts.get(prefix) ?? 0) + 1);
    }
  }
  const shared = [...counts].filter(([, times]) => times > Math.max(grades.length / 2, 1));
  return shared.map(([prefix]) => prefix).sort((a, b) => b.length - a.length)[0] ?? '';
}

import type { Row } from './sheet.ts';

/** What a platform's sheet means. */
export interface Gradebook {
  platform: 'moodle' | 'canvas';
  header: Row;
  students: Enrolled[];
  /** The columns that may take grades. */
  columns: GradeColumn[];
}

export interface Enrolled {
  row: Row;
  id: string;
  name: string;
  /** Logins, e-mail addresses and other ids. */
  aliases: string[];
}

export interface GradeColumn {
  index: number;
  title: string;
  /** As the sheet has it. Empty if it has none. */
  maximum: string;
}

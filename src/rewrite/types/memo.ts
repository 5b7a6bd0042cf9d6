type Table = Map<object, unknown>;

/** Memoises questions that may depend on themselves. One that is in progress gives `undefined`. */
export class Memo {
  private readonly tables = new Map<string, Table>();
  private readonly askedAgain = new Set<object>();
  /** Every answer in the order it was found, so that those built on a guess can be taken back. */
  private readonly found: { table: Table; subject: object }[] = [];

  /** `suppose` sets a provisional answer, and drops the answers that were found without it. */
  of<Answer>(
    question: string,
    subject: object,
    find: (suppose: (answer: Answer | undefined) => void) => Answer | undefined,
  ): Answer | undefined {
    const table = this.tables.get(question) ?? new Map<object, unknown>();
    this.tables.set(question, table);
    if (table.has(subject)) {
      this.askedAgain.add(subject);
      return table.get(subject) as Answer | undefined;
    }
    this.askedAgain.delete(subject);

    const start = this.found.length;
    let supposed: { answer: Answer | undefined } | undefined;
    const takeBack = (): void => {
      for (const each of this.found.splice(start)) each.table.delete(each.subject);
    };
    table.set(subject, undefined);
    const answer = find((guess) => {
      takeBack();
      table.set(subject, guess);
      supposed = { answer: guess };
    });
    if (supposed && supposed.answer !== answer && this.askedAgain.has(subject)) takeBack();
    table.set(subject, answer);
    this.found.push({ table, subject });
    return answer;
  }
}

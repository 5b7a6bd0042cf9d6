/** The fragment for the submission at this index, or for the whole class. */
export function addressOf(index: number | undefined): string {
  return index === undefined ? '#class' : `#submission-${index + 1}`;
}

export function indexAt(fragment: string): number | undefined {
  const number = /^#submission-(\d+)$/.exec(fragment)?.[1];
  return number === undefined ? undefined : Number(number) - 1;
}

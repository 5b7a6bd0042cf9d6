/** How a question is put into words. */
export interface Voice {
  /** Empty when an earlier clause has named it. */
  subject: string;
  /** "`f` must use", or "that uses". */
  mood: 'must' | 'does';
  negated: boolean;
}

/** `words` starts with a verb, as in "use a loop". */
export function clause({ subject, mood, negated }: Voice, words: string): string {
  const states = mood === 'does' && !negated;
  const wanted = negated ? `not ${words.replace(/^([a-z ]+) something\b/, '$1 anything')}` : words;
  const predicate = states ? thirdPerson(words) : `${mood} ${wanted}`;
  return `${subject} ${predicate}`.trimStart();
}

function thirdPerson(words: string): string {
  return words.replace(/^\w+/, (verb) => (/(ch|x)$/.test(verb) ? `${verb}es` : `${verb}s`));
}

export function quoted(name: string): string {
  return `\`${name}\``;
}

export function alternatives(items: readonly string[]): string {
  return series(items, 'or');
}

export function series(items: readonly string[], conjunction = 'and'): string {
  if (items.length < 2) return items.join('');
  return `${items.slice(0, -1).join(', ')} ${conjunction} ${items.slice(-1).join('')}`;
}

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

/** What may belong to a name though a glob gives it a meaning, from the likeliest to all of it. */
const NAME_CHARACTERS = [/[()]/g, /[()[\]]/g, /[^\w/*]/g, /[^\w/]/g];

/**
 * The globs that a written pattern stands for. A name as it stands counts too, so that
 * `Week 3 (loops)` means itself, alone or in `Week 3 (loops)/*.{js,ts}`.
 */
export function globReadings(pattern: string): string[] {
  const escaped = NAME_CHARACTERS.map((characters) => pattern.replace(characters, '\\$&'));
  return [...new Set([pattern, ...escaped])];
}

import picocolors from 'picocolors';

export type Colours = ReturnType<typeof picocolors.createColors>;

/** picocolors' own test also colours a pipe under CI or on Windows, which would spoil a diff. */
export function coloursFor(
  stream: { isTTY?: boolean },
  { FORCE_COLOR, NO_COLOR, TERM }: Record<string, string | undefined>,
): Colours {
  return picocolors.createColors(
    FORCE_COLOR
      ? FORCE_COLOR !== '0' && FORCE_COLOR !== 'false'
      : stream.isTTY === true && !NO_COLOR && TERM !== 'dumb',
  );
}

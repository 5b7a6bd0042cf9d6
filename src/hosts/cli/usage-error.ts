/** The command cannot run as it was given. Nothing has been changed. */
export class UsageError extends Error {
  override readonly name = 'UsageError';
}

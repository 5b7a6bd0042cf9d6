import { getSystemErrorMap } from 'node:util';

/** "permission denied", without the call and path that Node puts in the message. */
export function describeSystemError(error: unknown): string {
  const { errno, message } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno ?? 0)?.[1] ?? message;
}

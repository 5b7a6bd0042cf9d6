/** The caller's mistake, where any other TypeError is a bug of ours. Its `name` stays "TypeError". */
export class ArgumentError extends TypeError {}

/** Runs `attempt`, and throws what `restate` makes of the caller's mistake, if there is one. */
export function restating<Value>(attempt: () => Value, restate: (problem: string) => Error): Value {
  try {
    return attempt();
  } catch (error) {
    throw error instanceof ArgumentError ? restate(error.message) : error;
  }
}

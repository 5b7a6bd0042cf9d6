import { restating } from '../syntax/argument-error.ts';
import { mistake } from '../validation/mistakes.ts';

/** A config that cannot be used. The message names the key that is wrong. */
export class ConfigError extends Error {
  override readonly name = 'ConfigError';
}

export function wrong(key: string, problem: string): ConfigError {
  return new ConfigError(mistake(key, problem).message);
}

/** Makes a wrong argument a ConfigError. `key` is for a message that names none. */
export function asConfigError<Value>(read: () => Value, key = ''): Value {
  return restating(read, (problem) => wrong(key, problem));
}

/** A config that cannot be used. The message names the key that is wrong. */
export class ConfigError extends Error {
  override readonly name = 'ConfigError';
}

/**
 * Source text with two-space indents, double quotes and semicolons, to be adapted to a file's style.
 * What stands between « and » is for TypeScript only.
 */
export interface Template {
  text: string;
  /** The built-ins that it mentions, such as `Symbol` or `Reflect.apply`. */
  needs: string[];
}

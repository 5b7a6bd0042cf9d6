/** The part of jscodeshift's interface in use here, so that users need not install its types. */
export type Transform = (
  file: { path?: string; source: string },
  api: TransformApi,
  options?: Record<string, unknown>,
) => string;

export interface TransformApi {
  /** Missing under jscodeshift's test helpers. */
  report?: (message: string) => void;
  stats?: (name: string, quantity?: number) => void;
}

const LAYOUT = /^(start|end|loc|range|extra|raw|\w*[cC]omments)$/;

/** Whether two ESTree nodes differ only in layout, comments and the spelling of literals. */
export function isSameCode(one: unknown, other: unknown): boolean {
  if (!isObject(one) || !isObject(other)) return one === other;
  const keys = Object.keys({ ...one, ...other });
  return keys.every((key) => LAYOUT.test(key) || isSameCode(one[key], other[key]));
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

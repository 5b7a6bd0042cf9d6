/** Runs inside the sandbox. Supplies `structuredClone` for plain data. */
export const GUEST_CLONE = String.raw`
function clone(value, copies) {
  if (Object(value) !== value && typeof value !== 'symbol') return value;
  if (copies.has(value)) return copies.get(value);
  const type = getPrototypeOf(value);
  if (type === Date.prototype) return copies.set(value, new Date(+value)).get(value);
  const isPlain = type === Object.prototype && !(Symbol.toStringTag in value);
  const copy = isArray(value) ? Array(value.length) : isPlain ? {} : type === Map.prototype ? new Map() : type === Set.prototype ? new Set() : undefined;
  if (!copy) return unlike('structuredClone on more than plain data');
  copies.set(value, copy);
  if (copy instanceof Map) value.forEach((item, key) => copy.set(clone(key, copies), clone(item, copies)));
  else if (copy instanceof Set) value.forEach((item) => copy.add(clone(item, copies)));
  else for (const key of Object.keys(value)) {
    defineProperty(copy, key, { value: clone(value[key], copies), writable: true, enumerable: true, configurable: true });
  }
  return copy;
}

globalThis.structuredClone = (...args) =>
  args.length === 1 ? clone(args[0], new Map()) : unlike('structuredClone with other than one argument');
`;

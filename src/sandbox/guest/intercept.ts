import { apply, construct, globals, type Method } from './built-ins.ts';

type Interceptor = (original: Method, self: unknown, args: unknown[]) => unknown;

/** A proxy keeps the name and the length of a built-in. */
export function intercept(owner: object, key: PropertyKey, call: Interceptor): void {
  const methods = owner as Record<PropertyKey, Method>;
  methods[key] = new Proxy(methods[key] as Method, { apply: call });
}

/** Shows `note` each object that a global constructor makes. Returns the prototype of those. */
export function interceptConstructor(name: string, note: (made: object) => unknown): object {
  const type = globals[name] as Method & { prototype: { constructor: unknown } };
  const noted = (made: unknown): object => (note(made as object), made as object);
  globals[name] = type.prototype.constructor = new Proxy(type, {
    apply: (target, self, args) => noted(apply(target, self, args)),
    construct: (target, args, child) => noted(construct(target, args, child)),
  });
  return type.prototype;
}

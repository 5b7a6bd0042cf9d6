// The names that a call can use.
import { defineProperty, getOwnPropertyDescriptor, hasOwn, type Method } from '../built-ins.ts';
import { isObject } from '../coercions.ts';
import { loading, run, type Module } from './loader.ts';

const Compiler = Function;

/** Makes a classic script's top-level names globals, so that the other scripts can use them. */
export function shareGlobals(module: Module): void {
  for (const name of module.definition.globals) {
    const present = getOwnPropertyDescriptor(globalThis, name);
    if (present && (present.enumerable === true || !present.configurable)) continue;
    const names = (): Module['names'] => {
      try {
        if (module.state === 'new') run(module);
      } catch (error) {
        loading.goOnAfter(error);
      }
      return module.names;
    };
    defineProperty(globalThis, name, {
      configurable: true,
      enumerable: true,
      get: () => names()[name],
      // `window.f = f` must not assign to a constant.
      set(value: unknown) {
        if (names()[name] !== value) names()[name] = value;
      },
    });
  }
}

/** Evaluates an expression, and adds to `used` each module that gives it a name. */
export function evaluateIn(modules: readonly Module[], call: string, used: Set<Module>): unknown {
  function lookUp(name: string): (() => unknown) | undefined {
    for (const find of [exported, declared]) {
      for (const module of modules) {
        const read = find(module, name);
        if (read) return (used.add(module), read);
      }
    }
    return undefined;
  }
  const scope = new Proxy(
    {},
    {
      has: (_, name) => typeof name === 'string' && lookUp(name) !== undefined,
      get: (_, name) => (typeof name === 'string' ? lookUp(name)?.() : undefined),
    },
  );
  const body = 'with (this) return (async () => (' + call.replace(/;\s*$/, '') + '\n))();';
  return Reflect.apply(Compiler(body) as Method, scope, []);
}

function exported({ commonJs: { exports } }: Module, name: string): (() => unknown) | undefined {
  if (!isObject(exports)) return undefined;
  // `export default function f` and `module.exports = f` go by the function's name.
  for (const main of [exports, exports.default]) {
    if (typeof main === 'function' && main.name === name) return () => main;
    if (
      isObject(main) &&
      getOwnPropertyDescriptor(main, name)?.enumerable &&
      main[name] !== undefined
    )
      return () => main[name];
  }
  return undefined;
}

function declared({ names }: Module, name: string): (() => unknown) | undefined {
  return hasOwn(names, name) ? () => names[name] : undefined;
}

import { toText } from './coercions.ts';
import { askHost } from './host.ts';
import { partial } from './node/traps.ts';

export type ModuleBody = (module: object, exports: unknown, require: object) => unknown;

interface Entry {
  /** For each specifier, the index of its module. */
  imports: Record<string, unknown>;
  body: ModuleBody;
  module?: { exports: unknown; parent: undefined };
  done?: unknown;
}

const entries: Entry[] = [];

export function define(imports: Entry['imports'], body: ModuleBody): void {
  entries.push({ imports, body });
}

/** Runs a module, the first time that it is asked for. */
export function load(index: number): Entry {
  const entry = entries[index] as Entry;
  if (entry.module) return entry;
  const module = (entry.module = { exports: {}, parent: undefined });
  // As a property it keeps its name. The bundler renames a variable called `require`.
  const { require }: { require: { (name: unknown): unknown; main?: undefined } } = {
    require: (name) => {
      const imported = entry.imports[name as string];
      if (typeof imported === 'number') return load(imported).module?.exports;
      askHost?.('missing-import', String(name));
      throw new Error(toText(name, 'Cannot import '));
    },
  };
  require.main = undefined;
  entry.done = entry.body(partial('module', module), module.exports, partial('require', require));
  return entry;
}

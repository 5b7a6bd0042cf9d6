import { append } from '../syntax/groups.ts';
import { isPage } from '../syntax/inline-scripts.ts';
import type { SourceFile } from '../syntax/parse.ts';
import { scopesOf } from './analyse-scopes.ts';
import { normalisedPath, pathsMeantBy } from './import-paths.ts';
import { importsIn, type Import } from './imports.ts';
import type { Binding } from './scope.ts';

/** How the files of a program load each other, and which names they share. */
export class Modules {
  private readonly files: readonly SourceFile[];
  private readonly byPath: ReadonlyMap<string, SourceFile>;
  private readonly loaded = new Map<SourceFile, SourceFile[]>();
  private shared: Map<string, Binding[]> | undefined;

  constructor(files: readonly SourceFile[]) {
    this.files = files;
    this.byPath = new Map(files.map((file) => [normalisedPath(file.filename ?? ''), file]));
  }

  fileMeantBy(load: Pick<Import, 'specifier' | 'by'>, from: SourceFile): SourceFile | undefined {
    const path = pathsMeantBy(load, from.filename).find((each) => this.byPath.has(each));
    return path === undefined ? undefined : this.byPath.get(path);
  }

  /** The files themselves, and all that they load. */
  withLoaded(files: readonly SourceFile[]): SourceFile[] {
    if (files.length === this.files.length) return [...files];
    const all = new Set(files);
    for (const file of all) for (const other of this.loadedBy(file)) all.add(other);
    return [...all];
  }

  /** Those of the files that none of the others leads to, unless they lead to each other. */
  outermostOf(files: readonly SourceFile[]): SourceFile[] {
    const reach = new Map(files.map((file) => [file, new Set(this.withLoaded([file]))]));
    const hides = (outer: SourceFile, inner: SourceFile): boolean =>
      !!reach.get(outer)?.has(inner) && !reach.get(inner)?.has(outer);
    return files.filter((file) => !files.some((other) => hides(other, file)));
  }

  /** Whether a file neither loads another nor is loaded, as an old copy that was left in. */
  standsAlone(file: SourceFile): boolean {
    return (
      this.loadedBy(file).length === 0 &&
      !this.files.some((other) => this.loadedBy(other).includes(file))
    );
  }

  /** Whether a page loads, after this script, another that declares the same name. */
  isRedeclared(file: SourceFile, name: string): boolean {
    const declares = (script: SourceFile): boolean =>
      isScript(script) && scopesOf(script.program).root.bindings.has(name);
    const pages = this.files
      .filter(({ filename }) => isPage(filename))
      .map((page) => this.loadedBy(page));
    const loading = pages.filter((scripts) => scripts.includes(file));
    return (
      declares(file) &&
      loading.length > 0 &&
      loading.every((scripts) => scripts.findLast(declares) !== file)
    );
  }

  /** The declarations of a name at the top of the scripts, which share their globals as in a page. */
  globalsNamed(name: string): readonly Binding[] {
    if (this.files.length < 2) return [];
    this.shared ??= this.sharedNames();
    return this.shared.get(name) ?? [];
  }

  private loadedBy(file: SourceFile): SourceFile[] {
    const known = this.loaded.get(file);
    const files = known ?? importsIn(file).flatMap((load) => this.fileMeantBy(load, file) ?? []);
    this.loaded.set(file, files);
    return files;
  }

  private sharedNames(): Map<string, Binding[]> {
    const names = new Map<string, Binding[]>();
    for (const { program } of this.files.filter(isScript)) {
      for (const binding of scopesOf(program).root.bindings.values())
        append(names, binding.name, binding);
    }
    return names;
  }
}

/** Whether a file has no `import` and no `export`. */
export function isScript({ program }: SourceFile): boolean {
  return !program.body.some(({ type }) => /^(Import|Export)\w*Declaration$/.test(type));
}

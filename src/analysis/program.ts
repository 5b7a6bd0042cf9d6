import type { Node, Root, Span } from '../syntax/nodes.ts';
import { oncePerProgram } from '../syntax/once-per-program.ts';
import { parse, type SourceFile } from '../syntax/parse.ts';
import { pathListOf, type Path } from '../syntax/paths.ts';
import { scopesOf } from './analyse-scopes.ts';
import { buildCallGraph, type CallGraph } from './call-graph.ts';
import { definitionsIn, type Definitions } from './definitions.ts';
import type { Files } from './files.ts';
import { memberUsesIn, type MemberUse } from './member-uses.ts';
import { Modules } from './modules.ts';
import { functionsNamed } from './named-functions.ts';
import { pathsOf } from './path-index.ts';
import { RunningCode } from './running-code.ts';
import type { Binding, Reference } from './scope.ts';
import { ValueResolver } from './values.ts';

/** One file or many, with all that is known about them. Each fact is worked out once, when asked. */
export class Program implements Files {
  readonly files: readonly SourceFile[];
  /** Code that was handed out or copied in is a part of the program, but no rule looks at it. */
  readonly isJudged: (file: SourceFile, place: Span) => boolean;
  private readonly facts = new Map<unknown, unknown>();

  constructor(files: readonly SourceFile[], isJudged: Program['isJudged'] = () => true) {
    this.files = files;
    this.isJudged = isJudged;
  }

  /** Remembers a fact under a key, such as the function that works it out. */
  once<Fact>(key: unknown, workOut: () => Fact): Fact {
    if (!this.facts.has(key)) this.facts.set(key, workOut());
    return this.facts.get(key) as Fact;
  }

  /** Parents come before their children. */
  get paths(): readonly Path[] {
    return this.once('paths', () => this.files.flatMap(({ program }) => pathListOf(program)));
  }

  fileOf(node: Node): SourceFile {
    const file = this.ownerOf(node);
    if (!file) throw new Error(`This ${node.type} is in none of the program's files.`);
    return file;
  }

  pathOf(node: Node): Path | undefined {
    const file = this.ownerOf(node);
    return file && pathsOf(file.program).get(node);
  }

  parentOf(node: Node): Node | undefined {
    return this.pathOf(node)?.parent?.node;
  }

  bindingOf(identifier: Node): Binding | undefined {
    return scopesOf(this.fileOf(identifier).program).bindingOf(identifier);
  }

  get references(): readonly Reference[] {
    return this.once('references', () =>
      this.files.flatMap(({ program }) => scopesOf(program).references),
    );
  }

  /** Where members are read by `owner.name`, or taken by `{ name }` in a pattern, by their names. */
  get memberUses(): ReadonlyMap<string, readonly MemberUse[]> {
    return this.once(memberUsesIn, () => memberUsesIn(this));
  }

  get modules(): Modules {
    return this.once(Modules, () => new Modules(this.files));
  }

  get definitions(): Definitions {
    return this.once(definitionsIn, () => definitionsIn(this));
  }

  get values(): ValueResolver {
    return this.once(ValueResolver, () => new ValueResolver(this));
  }

  get calls(): CallGraph {
    return this.once(buildCallGraph, () => buildCallGraph(this, this.values));
  }

  /** What can run, if a caller from outside may also call `starts`. */
  runningCode(starts: ReadonlySet<Node> = new Set()): RunningCode {
    const usual = this.once(RunningCode, () => new RunningCode(this, []));
    return [...starts].every((start) => usual.includes(start))
      ? usual
      : new RunningCode(this, [...starts]);
  }

  /** The functions that `sum` or `Tree.size` means to a caller of these files. */
  functionsNamed(name: string, among = this.files, withSpares = false): readonly Node[] {
    const find = (): Node[] => functionsNamed(name, { among, withSpares }, this, this.values);
    return among.length === this.files.length
      ? this.once(`function ${name} ${String(withSpares)}`, find)
      : find();
  }

  private ownerOf(node: Node): SourceFile | undefined {
    const { files } = this;
    return files.length > 1 ? this.once(ownersIn, () => ownersIn(files)).get(node) : files[0];
  }
}

/** For code that has one tree, and no use for its text. */
export const programOf = oncePerProgram(
  (root: Root) => new Program([{ ...parse(''), program: root }]),
);

function ownersIn(files: readonly SourceFile[]): Map<Node, SourceFile> {
  const owners = new Map<Node, SourceFile>();
  for (const file of files) for (const node of pathsOf(file.program).keys()) owners.set(node, file);
  return owners;
}

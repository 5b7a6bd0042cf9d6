import type { Node } from '../syntax/nodes.ts';
import type { SourceFile } from '../syntax/parse.ts';
import type { Path } from '../syntax/paths.ts';
import type { Modules } from './modules.ts';
import type { Binding, Reference } from './scope.ts';

/** The part of a program that each of its analyses starts from. */
export interface Files {
  readonly files: readonly SourceFile[];
  readonly paths: readonly Path[];
  readonly references: readonly Reference[];
  readonly modules: Modules;
  fileOf: (node: Node) => SourceFile;
  pathOf: (node: Node) => Path | undefined;
  parentOf: (node: Node) => Node | undefined;
  bindingOf: (identifier: Node) => Binding | undefined;
}

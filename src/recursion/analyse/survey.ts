import { scopesOf } from '../../syntax/analyse-scopes.ts';
import type { Node } from '../../syntax/nodes.ts';
import type { SourceFile } from '../../syntax/parse.ts';
import type { Scopes } from '../../syntax/scope.ts';
import { walk } from '../../syntax/walk.ts';
import type { RewriteOptions } from '../options.ts';
import { tampersWithBuiltIns } from './built-ins.ts';

/** What is known of a file as a whole, before anything in it changes. */
export interface Survey {
  source: SourceFile;
  options: RewriteOptions;
  scopes: Scopes;
  parentOf: (node: Node) => Node | undefined;
  /** The node's parent, that one's parent, and so on. */
  ancestorsOf: (node: Node) => Node[];
  /** The names of all variables, globals and labels. */
  names: ReadonlySet<string>;
  /** Whether the file declares a variable of this name anywhere. */
  declares: (name: string) => boolean;
  /** Whether other scripts share its top-level names. */
  isGlobalScript: boolean;
  /** Whether it has a direct `eval` or a `with` anywhere. */
  hasDynamicScope: boolean;
  /** Whether arrays, `Math` and the like can be taken to work as the standard says. */
  trustsBuiltIns: boolean;
}

export function surveyFile(source: SourceFile, options: RewriteOptions): Survey {
  const scopes = scopesOf(source.program);
  // The scripts of a page share their globals, and the built-ins.
  const programs = [...(source.scripts ?? [source.program]), ...(source.handlers ?? [])];
  const pageScopes = programs.map((program) => scopesOf(program));
  const declared = new Set(
    pageScopes.flatMap(({ all }) => all.flatMap((scope) => [...scope.bindings.keys()])),
  );
  const names = new Set([
    ...declared,
    ...pageScopes.flatMap(({ references }) => references.map(({ identifier }) => identifier.name)),
  ]);
  const parents = new Map<Node, Node | undefined>();
  for (const program of programs)
    walk(program, (node, parent) => {
      parents.set(node, parent);
      if (node.type === 'LabeledStatement') names.add(node.label.name);
    });

  const parentOf = (node: Node): Node | undefined => parents.get(node);
  const ancestorsOf = (node: Node): Node[] => {
    const ancestors = [];
    for (let next = parentOf(node); next; next = parentOf(next)) ancestors.push(next);
    return ancestors;
  };
  return {
    source,
    options,
    scopes,
    parentOf,
    ancestorsOf,
    names,
    declares: (name) => declared.has(name),
    isGlobalScript:
      source.program.sourceType === 'script' && !/\.c[jt]s$/i.test(source.filename ?? ''),
    hasDynamicScope:
      scopes.root.seenByEval || scopes.all.some(({ node }) => node.type === 'WithStatement'),
    trustsBuiltIns: !pageScopes.some((each) => tampersWithBuiltIns(each, parentOf)),
  };
}

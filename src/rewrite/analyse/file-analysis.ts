import type { Node } from '../../syntax/nodes.ts';
import type { SourceFile } from '../../syntax/parse.ts';
import { walk } from '../../syntax/walk.ts';
import { scopesOf } from '../../analysis/analyse-scopes.ts';
import type { Scopes } from '../../analysis/scope.ts';
import type { RewriteOptions } from '../options.ts';
import type { SourceText } from '../print/source-text.ts';
import { altersCollections, globalsReplacedBy } from './altered-collections.ts';
import { replacedBuiltIns, replacementOf } from './built-ins.ts';

/** What is known of a file as a whole, before anything in it changes. */
export interface FileAnalysis {
  source: SourceFile;
  options: RewriteOptions;
  /** Whether the style is `lesson`, which may take the listed assumptions for granted. */
  isLesson: boolean;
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
  /** Whether it could also be loaded by a page, beside scripts that have names of their own. */
  mayShareGlobals: boolean;
  /** Whether it has a direct `eval` or a `with` anywhere. */
  hasDynamicScope: boolean;
  /** Whether arrays, `Math` and the like can be taken to work as the standard says. */
  trustsBuiltIns: boolean;
  /** The same for one built-in, such as `Object.keys`. `Array.prototype.*` stands for any member. */
  trusts: (builtIn: string) => boolean;
  /** Whether the lesson style may reorder two reads. Its analysis sets this. */
  hasPlainReads: boolean;
  /** Whether another script or handler of the page mentions a global of this name. */
  isUsedByOtherScript: (name: string) => boolean;
  /** The comments that stand directly above a node, or ''. */
  commentAbove: (node: Node) => string;
  commentBeside: (node: Node) => string;
  hasComments: (node: Node) => boolean;
  /** Where the file, or another script of its page, replaces a built-in such as `Object.keys`. */
  replacementOf: (builtIn: string) => Node | undefined;
}

export function analyseFile(
  source: SourceFile,
  text: SourceText,
  options: RewriteOptions,
): FileAnalysis {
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
      // Positions come from offsets. Babel's own take up half of the tree.
      (node as { loc?: unknown }).loc = undefined;
      if (node.type === 'LabeledStatement') names.add(node.label.name);
    });

  const parentOf = (node: Node): Node | undefined => parents.get(node);
  const ancestorsOf = (node: Node): Node[] => {
    const ancestors = [];
    for (let next = parentOf(node); next; next = parentOf(next)) ancestors.push(next);
    return ancestors;
  };
  const isGlobalScript = isScript(source) && !/\.c[jt]s$/i.test(source.filename ?? '');
  const replaced = replacedBuiltIns(pageScopes, parentOf);
  let hasOddCollections = false;
  for (const script of pageScopes) {
    const context = { scopes: script, parentOf, typescript: source.typescript };
    hasOddCollections ||= script.root.seenByEval;
    walk(script.root.node, (node) => {
      hasOddCollections ||= altersCollections(node, context);
      for (const name of globalsReplacedBy(node, context)) replaced.set(name, node);
    });
  }
  return {
    source,
    options,
    isLesson: options.style === 'lesson',
    scopes,
    parentOf,
    ancestorsOf,
    names,
    declares: (name) => declared.has(name),
    isGlobalScript,
    mayShareGlobals: isGlobalScript && (!!source.scripts || !needsCommonJs(scopes, ancestorsOf)),
    hasDynamicScope:
      scopes.root.seenByEval || scopes.all.some(({ node }) => node.type === 'WithStatement'),
    trustsBuiltIns: replaced.size === 0 && !hasOddCollections,
    trusts: (builtIn) =>
      !hasOddCollections &&
      !declared.has(builtIn.replace(/\..*/, '')) &&
      !replacementOf(builtIn, replaced),
    hasPlainReads: false,
    isUsedByOtherScript: (name) =>
      pageScopes.some(
        (other) =>
          other !== scopes &&
          other.references.some(
            ({ identifier, binding }) =>
              identifier.name === name && (!binding || binding.scope === other.root),
          ),
      ),
    commentAbove: (node) => text.commentAbove(node.start),
    commentBeside: (node) => text.match(/[ \t]*\/[/*].*/y, node.end),
    hasComments: ({ start, end }) => text.commentsIn(start, end).length > 0,
    replacementOf: (builtIn) => replacementOf(builtIn, replaced),
  };
}

/** Babel takes the `export` inside a namespace for the mark of a module, and TypeScript does not. */
function isScript({ program, reading, typescript }: SourceFile): boolean {
  if (!typescript || reading?.sourceType !== 'unambiguous') return program.sourceType === 'script';
  return !program.body.some(({ type }) => /^(TS)?(Import|Export)/.test(type));
}

/** Whether the top level always uses `require` or `module`, and so would throw in a page. */
function needsCommonJs(
  { root, references }: Scopes,
  ancestorsOf: FileAnalysis['ancestorsOf'],
): boolean {
  const alwaysRuns =
    /^(Member|Call|Assignment)Expression$|^Variable|^ExpressionStatement$|^Program$/;
  return references.some(
    ({ identifier, binding, scope }) =>
      scope === root &&
      !binding &&
      /^(require|module|exports)$/.test(identifier.name) &&
      ancestorsOf(identifier).every(({ type }) => alwaysRuns.test(type)),
  );
}

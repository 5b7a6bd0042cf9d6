import { scopesOf } from '../../../analysis/analyse-scopes.ts';
import { pathsOf } from '../../../analysis/path-index.ts';
import type { Node } from '../../../syntax/nodes.ts';
import type { SourceFile } from '../../../syntax/parse.ts';
import { isClass, isFunction, isLoop } from '../../../syntax/shapes.ts';
import { guarded, withWrappings, type Wrapping } from '../../instrument.ts';
import { adaptToNode } from '../../node/adapt-source.ts';
import { plainJavaScript } from '../../prepare-program.ts';
import type { ModuleCode } from '../protocol.ts';
import { functionAround, recursionProbes } from './recursion-probes.ts';
import { marked, SECRET } from './secret.ts';
import { callProbes, COUNTERS, loopProbes } from './step-probes.ts';
import { nodesIn } from './termination.ts';

/**
 * - `teacher`: a test file or its helper. It gets the test's globals, and its text is kept hidden.
 * - `imported`: a student's file as a test file sees it.
 * - `called`: one whose top level goes on after an error, and whose names can be read.
 * - `watched`: the same, with its recursion watched.
 */
export type Role = 'teacher' | 'imported' | 'called' | 'watched';

const TEST_GLOBALS =
  'describe, suite, it, test, expect, assert, vi, jest, xit, xtest, xdescribe, fit, fdescribe, beforeAll, afterAll, beforeEach, afterEach, before, after';
const ACTIONS = /^(Expression|If|Switch|Try|Block|Throw|Labeled)Statement$/;

/** @throws {SourceError} if the file cannot be turned into plain JavaScript */
export function moduleCodeOf(file: SourceFile, role: Role): ModuleCode {
  const { program, filename: path = '' } = file;
  const isModule = program.sourceType === 'module';
  const isCalled = role === 'called' || role === 'watched';
  const idOf = ({ start }: Node): string =>
    `"${encodeURIComponent(path).replaceAll('*', '')}:${start}"`;
  const probed = withWrappings(file, (node) => [
    ...[
      ...(isCalled ? tolerated(node, file) : []),
      ...loopProbes(node, program),
      ...(role === 'teacher' ? hidden(node) : callProbes(node, program, idOf(node))),
      ...(role === 'watched' ? recursionProbes(node, program, idOf) : []),
      ...guarded(node),
    ].map(marked),
    ...replacements(node, file),
  ]);

  const names = isCalled ? topLevelNames(file) : [];
  const accessors = names.map(
    (name) => `get ${name}() { return ${name}; }, set ${name}(${SECRET}) { ${name} = ${SECRET}; }`,
  );
  const body = plainJavaScript(file, probed);
  const waits = [...pathsOf(program).keys()].some(
    (node) => awaits(node) && !functionAround(node, program),
  );
  const strict = scopesOf(program).root.strict ? '"use strict";' : '';
  // Before the code, so that its functions can be called even if it throws half way.
  const exposure = `${SECRET}module.expose({ __proto__: null, ${accessors.join()} });`;
  const self = isModule ? '' : isCalled ? 'globalThis' : 'exports';
  const globals = role === 'teacher' ? `{ ${TEST_GLOBALS} }` : `${SECRET}unused`;
  const code = `(${SECRET}, ${SECRET}module, ${globals}, module, exports, require, __filename, __dirname) => {
    ${COUNTERS} return ${SECRET}.apply(${waits ? 'async ' : ''}function () {${strict}${exposure}\n${body}\n}, ${self || 'undefined'}, []); }`;
  return {
    kind: 'code',
    path,
    isTeachers: role === 'teacher',
    code,
    globals: isModule && !file.scripts ? [] : names,
    waits,
    staticImports: program.body.flatMap((node) =>
      'source' in node && node.source?.type === 'Literal' ? String(node.source.value) : [],
    ),
  };
}

function topLevelNames({ program }: SourceFile): string[] {
  return [...scopesOf(program).root.bindings.values()]
    .filter(({ kind, name }) => kind !== 'import' && !/^(require|arguments|eval)$/.test(name))
    .map(({ name }) => name);
}

function awaits(node: Node): boolean {
  return node.type === 'AwaitExpression' || (node.type === 'ForOfStatement' && node.await);
}

function hidden(node: Node): Wrapping[] {
  if (!isFunction(node) && !isClass(node)) return [];
  const at = node.body?.start;
  return at === undefined ? [] : [{ start: at, end: at, open: `/*${SECRET}teacher*/`, close: '' }];
}

/** What a student tries out at the top level must not keep the functions below from being defined. */
function tolerated(node: Node, { program }: SourceFile): Wrapping[] {
  const isTopLevel = (each: Node | undefined): boolean =>
    each === program || each?.type === 'ExportNamedDeclaration';
  const parent = pathsOf(program).get(node)?.parent;
  if (isTopLevel(parent?.node) && (ACTIONS.test(node.type) || isLoop(node))) {
    if ('directive' in node && node.directive) return [];
    const close = `} catch (error) { ${SECRET}.goOnAfter(error); }`;
    return [{ start: node.start, end: node.end, open: ';try {', close }];
  }
  if (node.type !== 'VariableDeclarator' || !isTopLevel(parent?.parent?.node)) return [];
  const { id, init } = node;
  if (id.type !== 'Identifier' || !init || isFunction(init) || isClass(init)) return [];
  if (nodesIn(init).some(awaits)) return [];
  return [{ start: init.start, end: init.end, open: `${SECRET}.attempt(() => (`, close: '))' }];
}

function replacements(node: Node, file: SourceFile): Wrapping[] {
  const replace = (length: number, open: string): Wrapping[] => [
    { start: node.start, end: node.start + length, open, close: '', replaces: true },
  ];
  switch (node.type) {
    case 'ImportExpression':
      return replace('import'.length, `${SECRET}module.load`);
    case 'MetaProperty':
      return node.meta.name === 'import'
        ? replace(node.end - node.start, `${SECRET}module.meta`)
        : [];
    case 'BinaryExpression':
      return adaptToNode(node, file);
    case 'Identifier': {
      // Imports become calls of `require`, which `const require = createRequire(…)` would shadow.
      const { program } = file;
      const shadows =
        node.name === 'require' &&
        program.sourceType === 'module' &&
        scopesOf(program).bindingOf(node);
      return shadows ? replace(node.name.length, `${SECRET}require`) : [];
    }
    default:
      return [];
  }
}

import type { Node, Span } from '../syntax/nodes.ts';
import type { SourceFile } from '../syntax/parse.ts';
import type { Path } from '../syntax/paths.ts';
import { isClass, isFunction, withoutTypes } from '../syntax/shapes.ts';
import { insideAny } from '../syntax/spans.ts';
import { scopesOf } from './analyse-scopes.ts';
import { CALLBACK_METHODS } from './built-in-methods.ts';
import { canComplete } from './completion.ts';
import { truthOf } from './constants.ts';
import { memberName, type Defined } from './definitions.ts';
import { isDeclarationFile } from './import-paths.ts';
import type { Binding, Reference } from './scope.ts';

/**
 * All of a program but what cannot run: code after `return` or behind a constant condition, a
 * definition that is replaced, and a function that no running code mentions.
 */
export class RunningCode {
  private readonly program: Defined;
  private readonly isDeadAt = new Map<SourceFile, (offset: number) => boolean>();

  /** `starts` are called from outside, and so is whatever holds them. */
  constructor(program: Defined, starts: readonly Node[]) {
    this.program = program;
    const unreachable = new Set(program.paths.flatMap((path) => unreachableIn(path, program)));
    const dead = [...unreachable, ...unusedFunctions(program, unreachable, starts)];
    const byFile = new Map(program.files.map((file) => [file, [] as Node[]]));
    for (const node of dead) byFile.get(program.fileOf(node))?.push(node);
    for (const [file, nodes] of byFile)
      this.isDeadAt.set(file, isDeclarationFile(file.filename) ? () => true : insideAny(nodes));
  }

  includes(node: Node): boolean {
    return this.includesPlace(this.program.fileOf(node), node);
  }

  includesPlace(file: SourceFile, { start }: Span): boolean {
    return !this.isDeadAt.get(file)?.(start);
  }
}

/** The children of a node that control never gets to. */
function unreachableIn({ node }: Path, program: Defined): Node[] {
  if (isFunction(node) && program.definitions.replaced.has(node)) return [node];
  switch (node.type) {
    case 'Program':
    case 'BlockStatement':
    case 'SwitchCase': {
      const list = node.type === 'SwitchCase' ? node.consequent : node.body;
      const last = list.slice(0, -1).findIndex((statement) => !canComplete(statement, program));
      return last < 0
        ? []
        : list.slice(last + 1).filter(({ type }) => type !== 'FunctionDeclaration');
    }
    case 'IfStatement':
    case 'ConditionalExpression': {
      const truth = truthOf(node.test, program);
      const skipped = truth ? node.alternate : node.consequent;
      return truth !== undefined && skipped ? [skipped] : [];
    }
    case 'CallExpression': {
      const { callee } = node;
      const isOnEmpty = callee.type === 'MemberExpression' && isEmptyArray(callee.object);
      return isOnEmpty && CALLBACK_METHODS.has(memberName(callee) ?? '')
        ? node.arguments.slice(0, 1)
        : [];
    }
    case 'LogicalExpression':
      if (node.operator === '??')
        return node.left.type === 'Literal' && node.left.raw !== 'null' ? [node.right] : [];

      return truthOf(node.left, program) === (node.operator === '||') ? [node.right] : [];
    case 'WhileStatement':
    case 'ForStatement':
      return node.test && truthOf(node.test, program) === false ? [node] : [];
    case 'ForOfStatement':
      return isEmptyArray(node.right) ? [node] : [];
    default:
      return [];
  }
}

function isEmptyArray(node: Node): boolean {
  return node.type === 'ArrayExpression' && node.elements.length === 0;
}

/** A mention is enough to count as a use, so that no function is taken for unused by mistake. */
function unusedFunctions(
  program: Defined,
  unreachable: ReadonlySet<Node>,
  starts: readonly Node[],
): Node[] {
  const scopes = program.files.map((file) => scopesOf(file.program));
  const bindings = scopes.flatMap(({ all }) =>
    all.flatMap((scope) => [...scope.bindings.values()]),
  );
  const unused = new Set(bindings.flatMap(functionsHeldBy));
  /** For each node, the nearest function or unreachable part around it that may not run. */
  const holders = new Map<Node, Node | undefined>();
  for (const { node, parent } of program.paths) {
    const outer = parent && holders.get(parent.node);
    const isCutOff = outer && unreachable.has(outer);
    holders.set(node, !isCutOff && (unused.has(node) || unreachable.has(node)) ? node : outer);
  }

  const mentioned = new Map<Node | undefined, Binding[]>();
  for (const { identifier, binding, access } of program.references) {
    if (access !== 'read' && access !== 'update') continue;
    const holder = holders.get(identifier);
    const list = mentioned.get(holder) ?? [];
    mentioned.set(holder, list);
    list.push(...(binding ? [binding] : program.modules.globalsNamed(identifier.name)));
  }

  const running = new Set<Node | undefined>([
    undefined,
    ...starts.flatMap((start) => withHolders(start, program)),
    ...entryPointsOf(program).flatMap(functionsHeldBy),
    ...bindings
      .filter(({ exported, scope }) => exported || scope.seenByEval)
      .flatMap(functionsHeldBy),
  ]);
  for (const node of running) {
    if (node && unreachable.has(node)) continue;
    if (node) unused.delete(node);
    for (const used of new Set(mentioned.get(node)))
      for (const each of functionsHeldBy(used)) running.add(each);
  }
  return [...unused];
}

function withHolders(node: Node, program: Defined): Node[] {
  const parent = program.parentOf(node);
  return parent ? [node, ...withHolders(parent, program)] : [node];
}

/** `function f() {…}`, `class C {…}` and `const f = () => …` run only through their names. */
function functionsHeldBy({ declarations }: Binding): Node[] {
  return declarations.flatMap(({ node, identifier }) => {
    if (!('id' in node) || node.id !== identifier) return [];
    if (node.type === 'FunctionDeclaration' || node.type === 'ClassDeclaration') return node;
    const value = node.type === 'VariableDeclarator' && node.init && withoutTypes(node.init);
    return value && (isFunction(value) || isClass(value)) ? value : [];
  });
}

/** A file that exports nothing is called by its top-level names. */
function entryPointsOf(program: Defined): Binding[] {
  const isExports = ({ binding, identifier }: Reference): boolean => {
    const use = binding ? undefined : program.parentOf(identifier);
    if (use?.type !== 'MemberExpression') return false;
    return (
      identifier.name === 'exports' ||
      (identifier.name === 'module' && memberName(use) === 'exports')
    );
  };
  return program.files.flatMap((file) => {
    const { root, references } = scopesOf(file.program);
    const hasExports = program.definitions.exports.has(file.program) || references.some(isExports);
    return hasExports ? [] : [...root.bindings.values()];
  });
}

import { selectorMatcher } from '../selectors/selector.ts';
import type { FunctionNode, Node, NodeOf } from '../../syntax/nodes.ts';
import type { SourceFile } from '../../syntax/parse.ts';
import type { Path } from '../../syntax/paths.ts';
import { isFunction } from '../../syntax/shapes.ts';
import { forEachChild } from '../../syntax/walk.ts';
import { statementsIn } from '../patterns/normal-form.ts';

/** Overloads and abstract methods have no body, and are not counted as functions. */
export type DefinedFunction = FunctionNode & { body: Node };

export interface BodyFacts {
  /** An arrow's expression counts as one `return` statement, here and in `returns`. */
  readonly statements: readonly Node[];
  readonly statementCount: number;
  /** The function's own, in source order. */
  readonly returns: readonly NodeOf<'ReturnStatement'>[];
  readonly isBlock: boolean;
  readonly isExpression: boolean;
  /** Without the braces. */
  readonly text: string;
  /** The nodes that an esquery selector picks. Nested functions are seen, but not looked into. */
  query: (selector: string) => Node[];
  has: (selector: string) => boolean;
}

export function bodyOf(node: DefinedFunction, file: SourceFile): BodyFacts {
  const isBlock = node.body.type === 'BlockStatement';
  const brace = isBlock ? 1 : 0;
  const statements = statementsIn(node);
  let paths: Path[] | undefined;
  const own = (): Path[] => (paths ??= ownPathsIn(node));

  function query(selector: string): Node[] {
    const { test } = selectorMatcher(selector, "A function's query");
    return own().flatMap((path) => (test(path) ? [path.node] : []));
  }

  return {
    statements,
    statementCount: statements.length,
    get returns() {
      const nodes = isBlock ? own().map((path) => path.node) : statements;
      return nodes.filter((one) => one.type === 'ReturnStatement');
    },
    isBlock,
    isExpression: !isBlock,
    text: file.text.slice(node.body.start + brace, node.body.end - brace).trim(),
    query,
    has: (selector) => query(selector).length > 0,
  };
}

/** The paths end at the function, so that a selector cannot match on what lies around it. */
function ownPathsIn(node: DefinedFunction): Path[] {
  const root: Path = { node, parent: undefined, key: undefined };
  const paths: Path[] = [{ node: node.body, parent: root, key: 'body' }];
  for (const parent of paths) {
    if (isFunction(parent.node)) continue;
    forEachChild(parent.node, (child, key) => paths.push({ node: child, parent, key }));
  }
  const inside = node.body.type === 'BlockStatement' ? paths.slice(1) : paths;
  return inside.sort((a, b) => a.node.start - b.node.start);
}

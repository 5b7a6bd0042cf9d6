import type { Node, NodeOf } from '../../../syntax/nodes.ts';
import { isLoop } from '../../../syntax/shapes.ts';
import { none, other, sequence } from './builders.ts';
import { keywordOf } from './declarations.ts';
import { patternOf } from './patterns.ts';
import type { Term } from './terms.ts';
import { translate, translateAll, translateOptional } from './translate.ts';

export function translateStatement(node: Node): Term | undefined {
  switch (node.type) {
    case 'ExpressionStatement':
      return translate(node.expression);
    case 'BlockStatement':
    case 'TSModuleBlock':
      return translateAll(node, node.body);
    case 'EmptyStatement':
      return none(node);
    case 'LabeledStatement':
      return translate(node.body);
    case 'IfStatement':
    case 'ConditionalExpression':
      return {
        tag: 'If',
        node,
        condition: translate(node.test),
        consequent: translate(node.consequent),
        alternative: translateOptional(node.alternate, node),
      };
    case 'SwitchStatement':
      return switchOf(node);
    case 'WhileStatement':
    case 'DoWhileStatement':
      return { tag: 'While', node, condition: translate(node.test), body: translate(node.body) };
    case 'ForStatement':
      return {
        tag: 'ForLoop',
        node,
        init: translateOptional(node.init, node),
        condition: translateOptional(node.test, node),
        update: translateOptional(node.update, node),
        body: translate(node.body),
      };
    case 'ForOfStatement':
    case 'ForInStatement':
      return forEachOf(node);
    case 'BreakStatement':
      return { tag: 'Break', node };
    case 'ContinueStatement':
      return { tag: 'Continue', node };
    case 'ReturnStatement':
      return { tag: 'Return', node, value: translateOptional(node.argument, node) };
    case 'ThrowStatement':
      return { tag: 'Raise', node, value: translate(node.argument) };
    case 'TryStatement':
      return tryOf(node);
    case 'WithStatement':
      return other(node, [translate(node.object), translate(node.body)], 'JSWith');
    default:
      return undefined;
  }
}

/** Mulang reads the semicolon in `function f() {};` as part of the statement before it. */
export function closesBraces(node: Node, previous: Node | null | undefined): boolean {
  if (node.type !== 'EmptyStatement' || !previous) return false;
  switch (previous.type) {
    case 'BlockStatement':
    case 'ClassDeclaration':
    case 'FunctionDeclaration':
    case 'SwitchStatement':
      return true;
    case 'IfStatement':
      return closesBraces(node, previous.alternate ?? previous.consequent);
    case 'LabeledStatement':
    case 'WithStatement':
      return closesBraces(node, previous.body);
    case 'DoWhileStatement':
      return false;
    default:
      return isLoop(previous) && closesBraces(node, previous.body);
  }
}

function switchOf(node: NodeOf<'SwitchStatement'>): Term {
  const bodyOf = (clause: NodeOf<'SwitchCase'>): Term => translateAll(clause, clause.consequent);
  return {
    tag: 'Switch',
    node,
    value: translate(node.discriminant),
    cases: node.cases.flatMap((clause) =>
      clause.test ? [{ test: translate(clause.test), body: bodyOf(clause) }] : [],
    ),
    otherwise: sequence(node, node.cases.filter(({ test }) => !test).map(bodyOf)),
  };
}

function forEachOf(node: NodeOf<'ForOfStatement' | 'ForInStatement'>): Term {
  const declaration = node.left.type === 'VariableDeclaration' ? node.left : undefined;
  return {
    tag: 'For',
    node,
    pattern: patternOf(declaration?.declarations[0]?.id ?? node.left),
    keyword: declaration && keywordOf(declaration),
    source: translate(node.right),
    body: translate(node.body),
  };
}

function tryOf(node: NodeOf<'TryStatement'>): Term {
  return {
    tag: 'Try',
    node,
    body: translate(node.block),
    catches: (node.handler ? [node.handler] : []).map((handler) => ({
      node: handler,
      pattern: handler.param ? patternOf(handler.param) : undefined,
      body: translate(handler.body),
    })),
    finalizer: translateOptional(node.finalizer, node),
  };
}

import type { Node, Span } from './nodes.ts';

/** From the loosest to the tightest. Operators of one rank share a string. */
const RANKS = [
  ',',
  '=',
  '?:',
  '??',
  '||',
  '&&',
  '|',
  '^',
  '&',
  '== != === !==',
  '< <= > >= in instanceof as',
  '<< >> >>>',
  '+ -',
  '* / %',
  '**',
  'prefix',
  'postfix',
  'call',
  'primary',
];
const RANK = new Map(RANKS.flatMap((names, rank) => names.split(' ').map((name) => [name, rank])));

function rank(name: string): number {
  return RANK.get(name) ?? 0;
}

/** Whether an expression or type that is new to a place needs parentheses there. */
export function needsParentheses(child: Node, parent: Node, key: string): boolean {
  if (isLooseType(child)) return bindsTypesTightly(parent, child);
  if (parent.type === 'BinaryExpression' || parent.type === 'LogicalExpression') {
    if (
      mixesWithCoalescing(child, parent.operator) ||
      (rankOf(child) === rank('as') && 'typeAnnotation' in child)
    )
      return true;
  }
  if (key === 'object' || key === 'callee') {
    // `(a?.b).c` throws where `a?.b.c` does not, and `1.toFixed` is not even a number.
    if (
      child.type === 'ChainExpression' ||
      (child.type === 'Literal' && typeof child.value === 'number')
    )
      return true;
  }
  return rankOf(child) < rankWanted(parent, key);
}

function rankOf(node: Node): number {
  switch (node.type) {
    case 'SequenceExpression':
      return rank(',');
    case 'AssignmentExpression':
    case 'ArrowFunctionExpression':
    case 'YieldExpression':
      return rank('=');
    case 'ConditionalExpression':
      return rank('?:');
    case 'BinaryExpression':
    case 'LogicalExpression':
      return rank(node.operator);
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
      return rank('as');
    case 'UnaryExpression':
    case 'AwaitExpression':
    case 'TSTypeAssertion':
      return rank('prefix');
    case 'UpdateExpression':
    case 'TSInstantiationExpression':
      return rank('postfix');
    case 'NewExpression':
      // Without arguments it may have no parentheses of its own, and `new A.b` is not `(new A).b`.
      return rank(node.arguments.length === 0 ? 'postfix' : 'call');
    case 'CallExpression':
    case 'MemberExpression':
    case 'ChainExpression':
    case 'TaggedTemplateExpression':
    case 'ImportExpression':
    case 'TSNonNullExpression':
      return rank('call');
    default:
      return rank('primary');
  }
}

function rankWanted(parent: Node, key: string): number {
  switch (parent.type) {
    case 'BinaryExpression':
    case 'LogicalExpression':
      if (parent.operator === '**') return rank(key === 'left' ? 'postfix' : '**');
      return rank(parent.operator) + (key === 'left' ? 0 : 1);
    case 'ConditionalExpression':
      return rank(key === 'alternate' ? '=' : '??');
    case 'UnaryExpression':
      return rank(parent.operator === '-' || parent.operator === '+' ? 'call' : 'prefix');
    case 'AwaitExpression':
    case 'TSTypeAssertion':
      return rank('prefix');
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
      return rank('prefix');
    case 'AssignmentExpression':
      return rank(key === 'left' ? 'call' : '=');
    case 'MemberExpression':
      return rank(key === 'object' ? 'call' : ',');
    case 'CallExpression':
      return rank(key === 'callee' ? 'call' : '=');
    case 'NewExpression':
      return rank(key === 'callee' ? 'primary' : '=');
    case 'UpdateExpression':
    case 'TaggedTemplateExpression':
    case 'TSNonNullExpression':
    case 'TSInstantiationExpression':
    case 'ClassDeclaration':
    case 'ClassExpression':
    case 'Decorator':
      return rank('call');
    default:
      return rank(
        parent.type.endsWith('Statement') && parent.type !== 'ForOfStatement' ? ',' : '=',
      );
  }
}

function mixesWithCoalescing(child: Node, operator: string): boolean {
  return child.type === 'LogicalExpression' && (child.operator === '??') !== (operator === '??');
}

function isLooseType({ type }: Node): boolean {
  return /^TS(Union|Intersection|Function|Constructor|Conditional)Type$|^TSType(Operator|Query)$/.test(
    type,
  );
}

function bindsTypesTightly(parent: Node, child: Node): boolean {
  if (parent.type === 'TSArrayType') return true;
  const isPrefixed = child.type === 'TSTypeOperator' || child.type === 'TSTypeQuery';
  return (
    !isPrefixed && /^TS(Union|Intersection|IndexedAccess)Type$|^TSTypeOperator$/.test(parent.type)
  );
}

/** An expression that starts like this would be read as a block or a declaration. */
export const MISREAD_AS_STATEMENT = /^(\{|(async\s+)?function\b|class\b|let\s*\[)/;

export function isParenthesised(node: Node): boolean {
  return (node as { extra?: { parenthesized?: boolean } }).extra?.parenthesized === true;
}

/** Where a node stands, with any parentheses around it. */
export function spanWithParentheses(node: Node, text: string): Span {
  const start = (node as { extra?: { parenStart?: number } }).extra?.parenStart ?? node.start;
  let { end } = node;
  for (const character of text.slice(start, node.start))
    if (character === '(') end = text.indexOf(')', end) + 1;
  return { start, end };
}

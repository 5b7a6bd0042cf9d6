import type { Program } from '../../../analysis/program.ts';
import type { Node } from '../../../syntax/nodes.ts';
import { staticName } from '../../../syntax/shapes.ts';
import type { Term } from '../tree/terms.ts';

const KEYWORDS: Partial<Record<Node['type'], string[]>> = {
  AwaitExpression: ['await'],
  BreakStatement: ['break'],
  ClassDeclaration: ['class'],
  ClassExpression: ['class'],
  ContinueStatement: ['continue'],
  DoWhileStatement: ['do', 'while'],
  ForInStatement: ['for'],
  ForOfStatement: ['for'],
  ForStatement: ['for'],
  IfStatement: ['if'],
  NewExpression: ['new'],
  ReturnStatement: ['return'],
  SwitchStatement: ['switch'],
  ThisExpression: ['this'],
  ThrowStatement: ['throw'],
  TryStatement: ['try'],
  WhileStatement: ['while'],
  YieldExpression: ['yield'],
};

/** The words and signs that are written in a term, though it has no reference to them. */
export function spellingsOf(term: Term, program: Program): string[] {
  const { node } = term;
  if ('spelling' in term) return [term.spelling];
  if (term.tag === 'Print') return ['console', 'log'];
  if (term.tag === 'Other' && node.type === 'UnaryExpression') return [node.operator];
  if (term.tag === 'Other' && term.label === 'JSDestructured') return keysAbove(node, program);
  // What a statement leaves out, such as its `else`, has the statement's node.
  if (term.tag === 'None' || term.tag === 'Sequence') return [];

  const patterns =
    'parameters' in term ? term.parameters : term.tag === 'For' ? [term.pattern] : [];
  const key = quotedKeyOf(term);
  return [
    ...(KEYWORDS[node.type] ?? []),
    ...(key ? [key.name] : []),
    ...patterns.flatMap(({ bindings }) => bindings.flatMap((one) => keysAbove(one.node, program))),
  ];
}

/** The parts of `items["sort"]`. */
export function quotedKeyOf(term: Term): { receiver: Term; name: string } | undefined {
  if (term.tag !== 'Application' || term.node.type !== 'MemberExpression') return undefined;
  const [receiver, key] = term.arguments;
  return receiver && key?.tag === 'MuString' ? { receiver, name: key.value } : undefined;
}

/** `{ price: { net } }` reads `price` and `net` to fill the variable `net`. */
function keysAbove(target: Node, program: Program): string[] {
  const keys: (string | undefined)[] = [];
  for (let path = program.pathOf(target)?.parent; path; path = path.parent) {
    const { node } = path;
    if (node.type === 'Property') keys.push(staticName(node.key, node.computed));
    else if (!/Pattern$|^RestElement$/.test(node.type)) break;
  }
  return keys.filter((key) => key !== undefined);
}

import type { Program } from '../../../analysis/program.ts';
import type { Node } from '../../../syntax/nodes.ts';
import { staticName } from '../../../syntax/shapes.ts';
import { estreeOf, type Origin } from '../tree/origin.ts';
import { firstWordsAt } from '../tree/written.ts';
import type { Tag, Term } from '../tree/terms.ts';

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

/** In other languages, a term has the one of these that it starts with. */
const FIRST_WORDS: Partial<Record<Tag, string[]>> = {
  Break: ['break'],
  Class: ['class'],
  Continue: ['continue', 'next'],
  For: ['for', 'foreach'],
  ForLoop: ['for'],
  Function: ['def', 'function'],
  If: ['if', 'elif', 'elsif', 'elseif', 'unless'],
  Lambda: ['lambda'],
  Match: ['case', 'match'],
  Method: ['def'],
  New: ['new'],
  Procedure: ['def', 'function'],
  Raise: ['raise', 'throw'],
  Return: ['return'],
  Self: ['self', 'this'],
  Switch: ['switch', 'case', 'match'],
  Try: ['try', 'begin'],
  While: ['while', 'until', 'do'],
  Yield: ['yield'],
};

/** The words and signs that are written in a term, though it has no reference to them. */
export function spellingsOf(term: Term, program: Program): string[] {
  if (term.tag === 'PrimitiveMethod') return [];
  if ('spelling' in term) return [term.spelling];
  const node = estreeOf(term.node);
  if (!node) return firstWordsOf(term, program);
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

function firstWordsOf({ tag, node }: Term, program: Program): string[] {
  if (tag === 'Print') return firstWordsAt(program, node);
  const keywords = FIRST_WORDS[tag];
  return keywords ? firstWordsAt(program, node).filter((word) => keywords.includes(word)) : [];
}

/** The parts of `items["sort"]`. */
export function quotedKeyOf(term: Term): { receiver: Term; name: string } | undefined {
  if (term.tag !== 'Application' || term.node.type !== 'MemberExpression') return undefined;
  const [receiver, key] = term.arguments;
  return receiver && key?.tag === 'MuString' ? { receiver, name: key.value } : undefined;
}

/** `{ price: { net } }` reads `price` and `net` to fill the variable `net`. */
function keysAbove(origin: Origin, program: Program): string[] {
  const target = estreeOf(origin);
  const keys: (string | undefined)[] = [];
  for (let path = target && program.pathOf(target)?.parent; path; path = path.parent) {
    const { node } = path;
    if (node.type === 'Property') keys.push(staticName(node.key, node.computed));
    else if (!/Pattern$|^RestElement$/.test(node.type)) break;
  }
  return keys.filter((key) => key !== undefined);
}

import type { Node } from '../../syntax/nodes.ts';
import { memberName } from '../../analysis/definitions.ts';
import { isChanged } from '../analyse/built-ins.ts';
import type { FileAnalysis } from '../analyse/file-analysis.ts';
import { globalName, kindsOf } from '../tree/kinds-of.ts';
import { BIGINT, NONE, NULLISH, STRING } from '../tree/kinds.ts';
import { RECEIVERS, USED_AS_ARRAY, type ObservedKinds } from './observed-kinds.ts';

const TYPE_NAMES: Partial<Record<string, ObservedKinds>> = {
  bigint: BIGINT,
  string: STRING,
  undefined: NULLISH,
};

/** What the code around one mention of a variable or a field shows of its value. */
export function kindsShownByUse(
  mention: Node,
  analysis: FileAnalysis,
  observedKindsOf: (node: Node) => ObservedKinds,
): ObservedKinds {
  const use = analysis.parentOf(mention);
  const outer = use && analysis.parentOf(use);
  switch (use?.type) {
    case 'MemberExpression':
      if (use.object !== mention) return NONE;
      return RECEIVERS.get(memberName(use) ?? '') ?? NONE;
    case 'BinaryExpression':
    case 'AssignmentExpression': {
      const other = use.left === mention ? use.right : use.left;
      if (/^[!=]==?$/.test(use.operator) && globalName(other) === 'undefined') return NULLISH;
      // `"total: " + n` says nothing of `n`, and `x = n` says something of `x` only.
      const mixes =
        use.operator !== '=' && !(use.operator.startsWith('+') && kindsOf(other) === STRING);
      return mixes ? observedKindsOf(other) & BIGINT : NONE;
    }
    case 'UnaryExpression': {
      const word = use.operator === 'typeof' && outer?.type === 'BinaryExpression' && outer.right;
      return (word && word.type === 'Literal' && TYPE_NAMES[String(word.value)]) || NONE;
    }
    case 'CallExpression':
      return isArrayGuard(use, outer) ? USED_AS_ARRAY : NONE;
    default:
      return NONE;
  }
}

/** `if (!Array.isArray(items)) throw …` */
function isArrayGuard(
  { callee }: Extract<Node, { callee: Node }>,
  outer: Node | undefined,
): boolean {
  return (
    callee.type === 'MemberExpression' &&
    globalName(callee.object) === 'Array' &&
    memberName(callee) === 'isArray' &&
    outer?.type === 'UnaryExpression'
  );
}

/** The values that a mention puts into its collection: `xs.push(value)` and `xs[i] = value`. */
export function elementsStoredBy(mention: Node, { parentOf }: FileAnalysis): Node[] {
  const path = parentOf(mention);
  const use = path && parentOf(path);
  if (path?.type !== 'MemberExpression' || path.object !== mention || !use) return [];
  if (use.type === 'AssignmentExpression' && path.computed && isChanged(path, parentOf))
    return [use.right];
  const adds = /^(push|unshift|add)$/.test(memberName(path) ?? '');
  return adds && use.type === 'CallExpression' ? use.arguments : [];
}

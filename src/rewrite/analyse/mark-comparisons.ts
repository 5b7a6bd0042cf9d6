import type { Node, NodeOf } from '../../syntax/nodes.ts';
import { withoutTypes } from '../../syntax/shapes.ts';
import { memberName } from '../../analysis/definitions.ts';
import type { Reference } from '../../analysis/scope.ts';
import { kindsOf } from '../tree/kinds-of.ts';
import { ARRAY, BIGINT, isOnly, NUMBER, STRING } from '../tree/kinds.ts';
import type { LoopSite } from '../tree/loop-site.ts';
import type { Variable } from '../tree/variable.ts';

export type Comparison = NodeOf<'BinaryExpression'>;

/** Marks each `<` of a loop's test that is false exactly when `>=` is true. With `NaN`, both are false. */
export function markComparisons({ loop }: LoopSite): void {
  for (const comparison of 'test' in loop ? comparisonsIn(loop.test) : [])
    comparison.isTotal = [comparison.left, comparison.right].every((side) => isNeverNaN(side));
}

/** The `<`, `<=`, `>` and `>=` that decide a test, through `&&` and `||`, from left to right. */
export function comparisonsIn(test: Node | null | undefined): Comparison[] {
  if (test?.type === 'LogicalExpression' && test.operator !== '??')
    return [test.left, test.right].flatMap(comparisonsIn);
  return test?.type === 'BinaryExpression' && /^[<>]=?$/.test(test.operator) ? [test] : [];
}

/** How many variables deep to look. */
const DEEPEST = 4;

function isNeverNaN(value: Node | null | undefined, assumed: readonly Variable[] = []): boolean {
  const node = value && withoutTypes(value);
  if (!node) return false;
  if (isOnly(kindsOf(node), BIGINT)) return true;
  switch (node.type) {
    case 'Literal':
      return Number.isFinite(node.value);
    case 'UnaryExpression':
      return node.operator === '-' && isNeverNaN(node.argument, assumed);
    case 'MemberExpression':
      return memberName(node) === 'length' && isOnly(kindsOf(node.object), ARRAY | STRING);
    case 'BinaryExpression':
    case 'AssignmentExpression':
      if (node.operator === '=') return isNeverNaN(node.right, assumed);
      // Only a finite step is safe: `Infinity - Infinity` is `NaN`.
      return (
        /^[-+]=?$/.test(node.operator) &&
        node.right.type === 'Literal' &&
        [node.left, node.right].every((side) => isNeverNaN(side, assumed))
      );
    case 'UpdateExpression':
      return isNeverNaN(node.argument, assumed);
    default:
      return !!node.variable && holdsNoNaN(node.variable, assumed);
  }
}

function holdsNoNaN(variable: Variable, assumed: readonly Variable[]): boolean {
  if (assumed.includes(variable)) return true;
  const { binding, escapes, kinds, mutable } = variable;
  const writes = binding?.references.filter(({ writer }) => writer) ?? [];
  const isSafe = ({ writer, identifier }: Reference): boolean =>
    writer?.type === 'VariableDeclarator'
      ? writer.id === identifier && isNeverNaN(writer.init, [...assumed, variable])
      : isNeverNaN(writer, [...assumed, variable]);
  return (
    kinds === NUMBER &&
    !(mutable && escapes) &&
    assumed.length < DEEPEST &&
    binding?.kind !== 'parameter' &&
    writes[0]?.access === 'initialise' &&
    writes.every(isSafe)
  );
}

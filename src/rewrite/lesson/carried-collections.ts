import type { Node } from '../../syntax/nodes.ts';
import { MUTATING_METHODS } from '../../analysis/built-in-methods.ts';
import { memberName } from '../../analysis/definitions.ts';
import type { Reference } from '../../analysis/scope.ts';
import { isChanged } from '../analyse/built-ins.ts';
import { isFromClosure } from '../analyse/escape-analysis.ts';
import type { FileAnalysis } from '../analyse/file-analysis.ts';
import type { LoopSite } from '../tree/loop-site.ts';
import { isInside } from '../tree/search.ts';
import type { Variable } from '../tree/variable.ts';

/**
 * Has a loop pass on a collection that it still changes in place, such as a `Map`, if that is the
 * loop's result or decides when it ends: `count(i + 1, tally)`. It is the same object throughout.
 */
export function carryCollection(
  variable: Variable,
  sites: readonly LoopSite[],
  analysis: FileAnalysis,
): void {
  const { binding } = variable;
  const declarator = binding?.declarations[0]?.node;
  if (!binding || variable.mutable || variable.escapes || variable.usedBeforeDeclaration) return;
  if (
    declarator?.type !== 'VariableDeclarator' ||
    !declarator.id.variable ||
    !isEmptyOrSeeded(declarator.init)
  )
    return;

  const uses = binding.references.filter(({ writer }) => !writer);
  const [site, another] = sites.filter(({ loop }) =>
    uses.some(({ identifier }) => isInside(identifier, loop)),
  );
  if (
    !site ||
    another ||
    isInside(declarator, site.loop) ||
    analysis.ancestorsOf(site.loop).some(({ type }) => type === 'TryStatement')
  )
    return;
  const inside = uses.filter(({ identifier }) => isInside(identifier, site.loop));
  const outside = uses.filter((use) => !inside.includes(use));
  const steers = inside.some(
    ({ identifier }) => 'test' in site.loop && isInside(identifier, site.loop.test),
  );
  const isResult = outside.length === 1 && outside.every((use) => isReturned(use, analysis));
  const change = inside.find((use) => !isFromClosure(use) && changes(use.identifier, analysis));
  if (!change || !(isResult || (steers && outside.length === 0))) return;

  variable.mutable = variable.accumulates = true;
  for (const { identifier } of binding.references) identifier.isConstantRead = false;
  site.carries.push(variable);
}

function isEmptyOrSeeded(value: Node | null | undefined): boolean {
  if (value?.type === 'NewExpression')
    return value.callee.type === 'Identifier' && value.callee.name !== 'Array';
  return value?.type === 'ArrayExpression' || value?.type === 'ObjectExpression';
}

function isReturned({ identifier }: Reference, { parentOf }: FileAnalysis): boolean {
  return parentOf(identifier)?.type === 'ReturnStatement';
}

function changes(mention: Node, { parentOf }: FileAnalysis): boolean {
  const path = parentOf(mention);
  if (path?.type !== 'MemberExpression' || path.object !== mention) return false;
  const method = memberName(path) ?? '';
  return MUTATING_METHODS.has(method) || /^(de|en)queue$/.test(method) || isChanged(path, parentOf);
}

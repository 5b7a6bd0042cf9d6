import type { Node, NodeOf } from '../../syntax/nodes.ts';
import { boundIdentifiers } from '../../syntax/shapes.ts';
import { withFields } from '../tree/edit.ts';
import { isHelper } from '../tree/helper.ts';
import { findAll } from '../tree/search.ts';
import type { Variable } from '../tree/variable.ts';
import type { Unit } from '../unit.ts';
import type { Usage } from './usage.ts';

type Declaration = NodeOf<'VariableDeclaration'>;

interface Context {
  usage: Usage;
  unit: Unit;
  inHelper: boolean;
  /** The rest of the declaration's list. */
  following: () => Node[];
}

/** `const` for what is never assigned, if the rewrite made it so or the style is the lesson's. */
export function withBestKind(node: Declaration, context: Context): Node {
  const variables = boundIdentifiers(node).flatMap(({ variable }) => variable ?? []);
  const isAssigned = (variable: Variable): boolean => context.usage.of(variable).writes > 0;
  if (node.kind === 'const') {
    const isRebound = variables.some((variable) => variable.accumulates && isAssigned(variable));
    return isRebound ? withFields(node, { kind: 'let' }) : node;
  }
  const converts =
    (node.kind === 'let' ||
      (node.kind === 'var' && variables.every((each) => staysInBlock(each, context)))) &&
    node.declarations.every(({ init }) => init) &&
    variables.every((each) => !isAssigned(each) && mayBeConstant(each, node, context));
  return converts ? withFields(node, { kind: 'const' }) : node;
}

function mayBeConstant(
  variable: Variable,
  node: Declaration,
  { unit, inHelper }: Context,
): boolean {
  const { types, analysis } = unit;
  if (variable.hasFixedName && (variable.escapes || variable.liveAtExit)) return false;
  // To TypeScript, `const` would make `"a"` of what was a string.
  const keepsType = node.declarations.every(({ init }) => !types?.mayHaveLiteralType(init));
  if (variable.usedInTypeof && !keepsType) return false;
  if (variable.isRewritten || (inHelper && !types)) return true;
  return (
    analysis.isLesson && !variable.escapes && (keepsType || node.declarations.every(hasFixedType))
  );
}

/** A literal gets an annotation if it needs one. */
function hasFixedType({ id, init }: NodeOf<'VariableDeclarator'>): boolean {
  return init?.type === 'Literal' || (id.type === 'Identifier' && !!id.typeAnnotation);
}

/** Whether a `var` is only used below its one declaration, and inside the same braces. */
function staysInBlock(variable: Variable, { unit, usage, following }: Context): boolean {
  const { reads, declarations } = usage.of(variable);
  if (
    !unit.analysis.isLesson ||
    declarations !== 1 ||
    variable.usedBeforeDeclaration ||
    variable.keepsAssignments
  )
    return false;
  const isHoisted = (node: Node): boolean => node.type === 'FunctionDeclaration' && !isHelper(node);
  return findAll(following(), (node) => node.variable === variable, isHoisted).length === reads;
}

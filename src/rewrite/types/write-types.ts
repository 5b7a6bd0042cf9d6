import type { Node, NodeOf } from '../../syntax/nodes.ts';
import type { Binding } from '../../analysis/scope.ts';
import { isNew, withFields } from '../tree/edit.ts';
import { isHelper, type HelperNode } from '../tree/helper.ts';
import { isWrite, variablesIn } from '../tree/search.ts';
import { mapAllLists } from '../tree/statements.ts';
import type { Variable } from '../tree/variable.ts';
import { needsContext } from './contextual-typing.ts';
import { evolvingStart } from './declared-types.ts';
import type { FileTypes } from './file-types.ts';
import { restoreNarrowing } from './restore-narrowing.ts';
import { Snapshots } from './snapshots.ts';
import { annotation, tupleOf } from './type-nodes.ts';
import { knownType } from './variable-types.ts';

interface Context {
  file: FileTypes;
  /** The variables that are still assigned. */
  written: Set<Variable>;
}

/** Writes the types that were found for helpers, and those that variables can no longer do without. */
export function writeTypes(
  body: Node[],
  owner: Node,
  claimName: (name: string) => string,
  file: FileTypes,
): Node[] {
  const context = { file, written: variablesIn(body, isWrite) };
  const typed = mapAllLists(body, (statements) =>
    statements.map((node) => {
      if (isHelper(node)) return withSignature(node, context);
      if (node.type !== 'VariableDeclaration') return node;
      const declarations = node.declarations.map((each) => withType(each, context));
      return withFields(node, { declarations });
    }),
  );
  return restoreNarrowing(typed, owner, new Snapshots(claimName), file);
}

function withSignature(node: HelperNode, { file, written }: Context): Node {
  const { types } = node.helper;
  const params = node.params.map((parameter) => {
    const { variable } = parameter;
    const binding = variable?.binding;
    if (!binding) return annotated(parameter, variable?.annotation);
    // A parameter that is assigned needs its variable's whole type, and not a narrowed one.
    if (written.has(variable)) types?.narrowedParameters.delete(binding);
    return annotated(parameter, types?.narrowedParameters.get(binding) ?? file.chosen.get(binding));
  });
  return withFields(node, { params, returnType: annotation(types?.returnType) });
}

function withType(
  declarator: NodeOf<'VariableDeclarator'>,
  { file, written }: Context,
): NodeOf<'VariableDeclarator'> {
  const { id, init } = declarator;
  if ('typeAnnotation' in id && id.typeAnnotation) return declarator;
  if (id.type === 'ArrayPattern' && isNew(declarator)) {
    const slots = id.elements.map((each) => typeOf(each?.variable, file));
    const loses = slots.some((slot, index) =>
      valuesAt(index, init).some((value) => losesType(value, slot)),
    );
    const type = loses && slots.every((slot) => slot !== undefined) ? tupleOf(slots) : undefined;
    return withFields(declarator, { id: annotated(id, type) });
  }

  const { variable } = id;
  const binding = variable?.binding;
  if (!variable || !binding) return declarator;
  const isOwn =
    isNew(declarator) && (variable.role !== 'source' || isNew(id) || binding.kind === 'var');
  const needsType = isOwn
    ? !init ||
      written.has(variable) ||
      init.type === 'Literal' ||
      losesType(init, typeOf(variable, file))
    : (file.chosen.has(binding) && evolvingStart(binding, file) !== undefined) ||
      (init?.type === 'Literal' &&
        (variable.isRewritten || (file.analysis.isLesson && binding.kind !== 'const')) &&
        !written.has(variable) &&
        isCompared(binding, file));
  return needsType
    ? withFields(declarator, { id: annotated(id, typeOf(variable, file)) })
    : declarator;
}

/** Once `let count = 0` is a constant, `count === 1` would be a type error. */
function isCompared({ references }: Binding, { analysis }: FileTypes): boolean {
  return references.some(({ identifier }) => {
    const use = analysis.parentOf(identifier);
    return (
      use?.type === 'SwitchStatement' ||
      (use?.type === 'BinaryExpression' && /^[!=]==?$/.test(use.operator))
    );
  });
}

/** Whether a value that was assigned to a variable of some type could have another on its own. */
function losesType(value: Node, type: Node | undefined): boolean {
  if (!type || type.type.endsWith('Keyword')) return false;
  return needsContext(value) || mayBeNumberLiteral(value);
}

function mayBeNumberLiteral(value: Node): boolean {
  if (value.type === 'ConditionalExpression')
    return [value.consequent, value.alternate].some(mayBeNumberLiteral);
  const digits = value.type === 'UnaryExpression' ? value.argument : value;
  return digits.type === 'Literal' && typeof digits.value === 'number';
}

function valuesAt(index: number, list: Node | null | undefined): Node[] {
  if (list?.type === 'ConditionalExpression')
    return [list.consequent, list.alternate].flatMap((each) => valuesAt(index, each));
  const value = list?.type === 'ArrayExpression' ? list.elements[index] : undefined;
  return value ? [value] : [];
}

function typeOf(variable: Variable | undefined, file: FileTypes): Node | undefined {
  const binding = variable?.binding;
  const place = binding?.declarations[0]?.identifier;
  return binding && place && (file.chosen.get(binding) ?? knownType(binding, place, file));
}

function annotated(target: Node, type: Node | undefined): Node {
  return type && (target.type === 'Identifier' || target.type === 'ArrayPattern')
    ? withFields(target, { typeAnnotation: annotation(type) })
    : target;
}

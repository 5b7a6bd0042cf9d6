import type { Node } from '../../syntax/nodes.ts';
import { make } from '../tree/build.ts';
import { isNew } from '../tree/edit.ts';
import { isHelper, type HelperNode } from '../tree/helper.ts';
import { findAll, isWrite, variablesIn } from '../tree/search.ts';
import type { Variable } from '../tree/variable.ts';
import { keyOfVariable, withReason, type Fact, type Facts } from './facts.ts';
import type { FileTypes } from './file-types.ts';
import { NarrowingFlow } from './follow-narrowing.ts';
import { inheritedBy } from './follow-source.ts';
import { isNullishValue } from './guards.ts';

/** Follows narrowing through rewritten code, as if each helper were an arrow function. */
export function followRewrite(body: Node[], owner: Node, file: FileTypes): NarrowingFlow {
  const written = variablesIn(body, isWrite);
  const isStable = (variable: Variable): boolean =>
    !written.has(variable) &&
    (variable.role !== 'source' ||
      (variable.binding?.kind !== 'var' && !(variable.mutable && variable.escapes)));
  const stable = new Set([...variablesIn(body)].filter(isStable).map(keyOfVariable));

  function inherit(closure: Node, facts: Facts): Facts {
    if (closure.type === 'FunctionDeclaration' && !isHelper(closure)) return new Map();
    if (!isHelper(closure))
      return new Map([
        ...inheritedBy(closure, facts),
        ...[...facts].filter(([key]) => stable.has(key)),
      ]);
    const { helper } = closure;
    const entered = [...facts].map(([key, fact]): [string, Fact] => {
      const [first] = fact.reasons;
      if (first?.why === 'lost' || (stable.has(key) && first?.why === 'declared'))
        return [key, fact];
      if (stable.has(key)) return [key, { ...fact, through: [...fact.through, helper] }];
      return [key, { reasons: [{ why: 'lost', helper }], through: [] }];
    });
    return withParameters(closure, new Map(entered), written);
  }
  const outside = file.flow.closures.get(owner);
  return new NarrowingFlow(body, outside ? inheritedBy(owner, outside) : new Map(), inherit);
}

function withParameters(
  { params, helper }: HelperNode,
  facts: Facts,
  written: Set<Variable>,
): Facts {
  return params.reduce((known, expression) => {
    const { variable } = expression;
    if (
      !variable?.binding ||
      written.has(variable) ||
      !helper.types?.narrowedParameters.has(variable.binding)
    )
      return known;
    const value = make('TSNonNullExpression', { expression });
    return withReason(known, keyOfVariable(variable), { why: 'declared', value });
  }, facts);
}

/** Whether TypeScript still knows a reference to be non-null, as it did in the source. */
export function staysNonNull(
  reference: Node,
  flow: NarrowingFlow,
  seen = new Set<Node>(),
): boolean {
  if (seen.has(reference)) return false;
  const keeps = (value: Node): boolean => {
    if (isNullishValue(value)) return false;
    if (!isNew(value)) return true;
    if (value.type === 'Identifier') return staysNonNull(value, flow, new Set(seen).add(reference));
    if (value.type === 'ConditionalExpression')
      return keeps(value.consequent) && keeps(value.alternate);
    const [start] = findAll(value, (node) => node.type === 'CallExpression').filter(
      ({ call }) => call,
    );
    const types = start?.callee.variable?.helper?.types;
    const binding = reference.variable?.binding;
    if (!types) return value.type !== 'MemberExpression';
    return !types.returned || (!!binding && types.narrowedResults.has(binding));
  };
  return (
    flow.reads.get(reference)?.reasons.every((reason) => {
      if ('value' in reason) return keeps(reason.value);
      return reason.why === 'non-null' || (reason.why === 'refined' && reason.nonNull);
    }) ?? false
  );
}

import { LOOP_HELPER_NAME } from '../recursion/translate/helper-names.ts';
import { scopesOf } from '../syntax/analyse-scopes.ts';
import type { SourceFile } from '../syntax/parse.ts';
import type { Binding } from '../syntax/scope.ts';
import { boundIdentifiers, isFunction } from '../syntax/shapes.ts';

export interface LoopHelper {
  name: string;
  parameters: string[];
  /** The offset just after its opening brace. */
  bodyStart: number;
}

/** The functions that loops became, in source order. None has a name that the original uses. */
export function helpersIn(rewritten: SourceFile, original: SourceFile): LoopHelper[] {
  const taken = new Set(bindingsIn(original).map(({ name }) => name));
  const helpers = new Map<number, LoopHelper>();
  for (const { name, declarations } of bindingsIn(rewritten)) {
    if (taken.has(name) || !LOOP_HELPER_NAME.test(name)) continue;
    for (const { node } of declarations) {
      const value = node.type === 'VariableDeclarator' ? node.init : node;
      if (!value || !isFunction(value) || value.body?.type !== 'BlockStatement') continue;
      const parameters = value.params.flatMap(boundIdentifiers).map((each) => each.name);
      helpers.set(value.start, { name, parameters, bodyStart: value.body.start + 1 });
    }
  }
  return [...helpers.values()].sort((a, b) => a.bodyStart - b.bodyStart);
}

function bindingsIn({ program }: SourceFile): Binding[] {
  return scopesOf(program).all.flatMap(({ bindings }) => [...bindings.values()]);
}

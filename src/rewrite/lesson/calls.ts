import type { FunctionNode, Node, NodeOf } from '../../syntax/nodes.ts';
import { isClass, isFunction, isThisParameter, staticName } from '../../syntax/shapes.ts';
import { BUILT_IN_METHODS } from '../../analysis/built-in-methods.ts';
import { memberName } from '../../analysis/definitions.ts';
import { isChanged } from '../analyse/built-ins.ts';
import type { FileAnalysis } from '../analyse/file-analysis.ts';
import { membersIn, type Member } from './members.ts';

type Call = NodeOf<'CallExpression' | 'NewExpression'>;

/** Which calls go with which functions, by their names alone: enough for evidence, not for proof. */
export class Calls {
  private readonly analysis: FileAnalysis;
  private members: ReadonlyMap<string, Member> | undefined;

  constructor(analysis: FileAnalysis) {
    this.analysis = analysis;
  }

  memberNamed(name: string): Member | undefined {
    return (this.members ??= membersIn(this.analysis.source.program)).get(name);
  }

  functionsCalledBy({ callee }: Call): FunctionNode[] {
    if (callee.type === 'MemberExpression') {
      const name = memberName(callee) ?? '';
      // `text.split()` is not the file's own `split`, unless it is called on `this`.
      const isBuiltIn = BUILT_IN_METHODS.has(name) && callee.object.type !== 'ThisExpression';
      return isBuiltIn ? [] : (this.memberNamed(name)?.values.filter(isFunction) ?? []);
    }
    const { node, identifier } = callee.variable?.binding?.declarations[0] ?? {};
    if (!node || !('id' in node) || node.id !== identifier) return [];
    const value = node.type === 'VariableDeclarator' ? node.init : node;
    return value && isFunction(value) ? [value] : [];
  }

  /** What each call in the file passes for a parameter, with `undefined` where it passes nothing. */
  argumentsAt(position: number, called: FunctionNode): (Node | undefined)[] {
    const index = called.params.some(isThisParameter) ? position - 1 : position;
    return this.namesOf(called).flatMap((name) => {
      const call = this.analysis.parentOf(name);
      if (!call || !('callee' in call)) return [];
      // As a callback it may be given anything, which the mention of the function stands for.
      if (call.callee !== name) return [name];
      return call.arguments.some(({ type }) => type === 'SpreadElement')
        ? []
        : [call.arguments[index]];
    });
  }

  /** `Stack.prototype.push = …`, which `for…in` over an instance would visit. */
  fillsPrototypes(): boolean {
    const { parentOf } = this.analysis;
    return (this.memberNamed('prototype')?.mentions ?? []).some((prototype) => {
      const use = parentOf(prototype);
      return use?.type !== 'MemberExpression' || isChanged(use, parentOf);
    });
  }

  private namesOf(called: FunctionNode): Node[] {
    const [holder, , owner] = this.analysis.ancestorsOf(called);
    const isConstructor = holder?.type === 'MethodDefinition' && holder.kind === 'constructor';
    if (holder && 'key' in holder && !isConstructor)
      return this.memberNamed(staticName(holder.key, holder.computed) ?? '')?.mentions ?? [];
    const named = [isConstructor && owner && isClass(owner) ? owner : called, holder];
    return named.flatMap((each) => {
      const binding = each && 'id' in each ? each.id?.variable?.binding : undefined;
      return binding?.references.map(({ identifier }) => identifier) ?? [];
    });
  }
}

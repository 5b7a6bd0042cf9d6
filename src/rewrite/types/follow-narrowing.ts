import type { Loop, Node, NodeOf } from '../../syntax/nodes.ts';
import { boundIdentifiers, isFunction, isLoop } from '../../syntax/shapes.ts';
import { forEachChild } from '../../syntax/walk.ts';
import { isEndless } from '../tree/flow.ts';
import type { Label, LoopSite } from '../tree/loop-site.ts';
import { forget, join, keyOfReference, type Facts, type Flow } from './facts.ts';
import { ExpressionFlow } from './follow-expressions.ts';
import { afterAssertion, afterComparison, mayAssert, withNonNull } from './guards.ts';
import { annotatedType } from './members.ts';
import { alternativesOf, isNullish } from './type-nodes.ts';

export interface LoopFacts {
  entry: Facts;
  head: Facts;
  after: Flow;
}

/** Gives what is still known at the start of a function that is declared where `facts` hold. */
export type Inherit = (closure: Node, facts: Facts) => Facts;

const NOTHING: Facts = new Map();
/** Each loop is analysed twice, which is exponential in the depth. Deeper loops get one round. */
const DEEPEST_REPEATED = 6;

/** Follows TypeScript's narrowing through code, as far as that can be done without its types. */
export class NarrowingFlow extends ExpressionFlow {
  readonly loops = new Map<LoopSite, LoopFacts>();
  /** What is known where each function is declared. */
  readonly closures = new Map<Node, Facts>();
  private readonly inherit: Inherit;
  private readonly jumps = new Map<Label, Flow[]>();
  private depth = 0;

  constructor(body: readonly Node[], facts: Facts, inherit: Inherit) {
    super();
    this.inherit = inherit;
    this.runAll(body, facts);
  }

  protected enter(closure: Node, facts: Facts): void {
    this.closures.set(closure, facts);
    const inherited = isFunction(closure) ? this.inherit(closure, facts) : NOTHING;
    forEachChild(closure, (child) => this.run(child, inherited));
  }

  private runAll(statements: readonly Node[], flow: Flow): Flow {
    return statements.reduce((known, node) => this.run(node, known), flow);
  }

  private run(node: Node | null | undefined, flow: Flow): Flow {
    if (!node) return flow;
    if (!flow) {
      // Functions are hoisted, so they can be declared after a `return`.
      if (node.type === 'FunctionDeclaration') this.enter(node, NOTHING);
      return flow;
    }
    const end = this.runPlainly(node, flow);
    return node.exit && !isLoop(node) ? join([end, ...this.take(node.exit)], flow) : end;
  }

  private runPlainly(node: Node, facts: Facts): Flow {
    switch (node.type) {
      case 'BlockStatement':
      case 'StaticBlock':
        return this.runAll(node.body, facts);
      case 'IfStatement': {
        const [yes, no] = this.branch(node.test, facts);
        return join([this.run(node.consequent, yes), this.run(node.alternate, no)], facts);
      }
      case 'ReturnStatement':
      case 'ThrowStatement':
        this.evaluate(node.argument, facts);
        return undefined;
      case 'BreakStatement':
      case 'ContinueStatement':
        if (node.target) this.jumps.set(node.target, [...this.take(node.target), facts]);
        return undefined;
      case 'LabeledStatement':
        return this.run(node.body, facts);
      case 'SwitchStatement':
        return this.runCases(node, this.evaluate(node.discriminant, facts));
      case 'TryStatement': {
        const tried = this.run(node.block, facts);
        const anywhere = join([facts, tried]);
        const end = join([tried, node.handler ? this.run(node.handler.body, anywhere) : undefined]);
        this.run(node.finalizer, anywhere);
        return end;
      }
      case 'ExpressionStatement':
        return this.runEffect(node.expression, facts);
      default:
        return isLoop(node) ? this.runLoop(node, facts) : this.evaluate(node, facts);
    }
  }

  private runEffect(effect: Node, facts: Facts): Flow {
    if (effect.type !== 'CallExpression') return this.evaluate(effect, facts);
    if (neverReturns(effect.callee)) return void this.evaluate(effect, facts);
    const after = this.evaluate(effect, facts);
    const [subject] = effect.arguments;
    if (!subject || !mayAssert(effect)) return after;
    return keyOfReference(subject)
      ? afterAssertion(subject, after)
      : this.branch(subject, after)[0];
  }

  private runCases({ discriminant, cases }: NodeOf<'SwitchStatement'>, facts: Facts): Flow {
    const unmatched = cases.reduce(
      (known, { test }) => (test ? afterComparison(discriminant, test, false, known) : known),
      facts,
    );
    const end = cases.reduce<Flow>((above, { test, consequent }) => {
      const matched = test ? afterComparison(discriminant, test, true, facts) : unmatched;
      return this.runAll(consequent, join([above, this.evaluate(test, matched)]));
    }, undefined);
    return cases.every(({ test }) => test) ? join([end, unmatched], facts) : end;
  }

  private runLoop(loop: Loop, facts: Facts): Flow {
    let entry = this.evaluate(
      'init' in loop ? loop.init : 'right' in loop ? loop.right : null,
      facts,
    );
    if (loop.type === 'ForInStatement' && mayBeNullish(loop.right))
      entry = withNonNull(loop.right, entry);
    this.depth++;
    let round = this.runIteration(loop, entry);
    const head = join([entry, round.again], entry) ?? entry;
    const changed = [...entry].some(([key, fact]) => head.get(key) !== fact);
    if (changed && this.depth <= DEEPEST_REPEATED) round = this.runIteration(loop, head);
    this.depth--;
    if (loop.site) this.loops.set(loop.site, { entry, head, after: round.after });
    return round.after;
  }

  private runIteration(loop: Loop, head: Facts): { again: Flow; after: Flow } {
    const test = (flow: Flow): [Flow, Flow] => {
      if (!flow || isEndless(loop)) return [flow, undefined];
      if (!('left' in loop)) return loop.test ? this.branch(loop.test, flow) : [flow, undefined];
      const keys = boundIdentifiers(loop.left).flatMap((id) => keyOfReference(id) ?? []);
      return [keys.reduce(forget, flow), flow];
    };
    const body = (flow: Flow): Flow =>
      join([this.run(loop.body, flow), ...this.take(loop.site?.next)]);
    const testsLast = loop.type === 'DoWhileStatement';
    const [yes, no] = test(testsLast ? body(head) : head);
    const end = testsLast ? yes : body(yes);
    return {
      again: end && 'update' in loop ? this.evaluate(loop.update, end) : end,
      after: join([no, ...this.take(loop.exit)], head),
    };
  }

  private take(label: Label | undefined): Flow[] {
    const flows = (label && this.jumps.get(label)) ?? [];
    if (label) this.jumps.delete(label);
    return flows;
  }
}

/** `for…in` takes `null` for an empty object. */
function mayBeNullish({ variable }: Node): boolean {
  const identifier = variable?.binding?.declarations[0]?.identifier;
  const type = identifier && annotatedType(identifier);
  return !type || alternativesOf(type).some(isNullish);
}

/** By its return type if the file shows it, and otherwise by its name. */
function neverReturns(callee: Node): boolean {
  const declared = callee.variable?.binding?.declarations[0]?.node;
  if (declared?.type === 'FunctionDeclaration') {
    const result = declared.returnType;
    return result?.type === 'TSTypeAnnotation' && result.typeAnnotation.type === 'TSNeverKeyword';
  }
  const last = callee.type === 'MemberExpression' ? callee.property : callee;
  return last.type === 'Identifier' && /^(die|exit|panic|unreachable|assertNever)$/.test(last.name);
}

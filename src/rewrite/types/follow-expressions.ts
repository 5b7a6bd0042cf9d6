import type { Node, NodeOf } from '../../syntax/nodes.ts';
import { boundIdentifiers, isFunction } from '../../syntax/shapes.ts';
import { forEachChild } from '../../syntax/walk.ts';
import {
  forget,
  join,
  joinFact,
  keyOfReference,
  withReason,
  type Fact,
  type Facts,
} from './facts.ts';
import { afterTest, withNonNull } from './guards.ts';

/** The part of the narrowing analysis that follows expressions. `NarrowingFlow` adds statements. */
export abstract class ExpressionFlow {
  /** What holds of each reference that is read, wherever that node stands. */
  readonly reads = new Map<Node, Fact | undefined>();
  /** The last place in the source at which each reference is tested. */
  readonly lastTests = new Map<string, number>();
  /** The tests that constants stand for, as in `const isEmpty = head === null`. */
  private readonly conditions = new Map<string, Node>();
  private quiet = false;

  protected abstract enter(closure: Node, facts: Facts): void;

  protected evaluate(node: Node | null | undefined, facts: Facts): Facts {
    if (!node || node.type === 'Literal' || node.type === 'TSTypeAnnotation') return facts;
    if (isFunction(node) || node.type === 'ClassBody' || node.type === 'TSModuleBlock') {
      if (!this.quiet) this.enter(node, facts);
      return facts;
    }
    switch (node.type) {
      case 'LogicalExpression':
        return join(this.branch(node, facts), facts) ?? facts;
      case 'ConditionalExpression': {
        const [yes, no] = this.branch(node.test, facts);
        const ways = [this.evaluate(node.consequent, yes), this.evaluate(node.alternate, no)];
        return join(ways, facts) ?? facts;
      }
      case 'AssignmentExpression': {
        const { operator, left, right } = node;
        const start = operator === '=' ? this.parts(left, facts) : this.evaluate(left, facts);
        const value = /^(\?\?|\|\|)?=$/.test(operator) ? right : node;
        return this.assign(left, value, 'assigned', this.evaluate(right, start));
      }
      case 'UpdateExpression':
        return this.assign(node.argument, node, 'assigned', this.evaluate(node.argument, facts));
      case 'VariableDeclarator':
        return this.declare(node, this.evaluate(node.init, facts));
      default: {
        const key =
          node.access === 'write' || node.access === 'declare' ? '' : keyOfReference(node);
        if (key && !this.quiet) {
          const fact = facts.get(key);
          this.reads.set(node, this.reads.has(node) ? joinFact(this.reads.get(node), fact) : fact);
        }
        return this.parts(node, facts);
      }
    }
  }

  /** What is known if the test holds, and if it does not. */
  protected branch(test: Node, facts: Facts): [Facts, Facts] {
    if (test.type === 'UnaryExpression' && test.operator === '!') {
      const [yes, no] = this.branch(test.argument, facts);
      return [no, yes];
    }
    if (test.type === 'LogicalExpression') {
      const [yes, no] = this.branch(test.left, facts);
      const isAnd = test.operator === '&&';
      const [bothYes, bothNo] = this.branch(test.right, isAnd ? yes : no);
      return isAnd
        ? [bothYes, join([no, bothNo], facts) ?? facts]
        : [join([yes, bothYes], facts) ?? facts, bothNo];
    }
    const after = this.evaluate(test, facts);
    const [yes, no] = this.branchOnAlias(test, after);
    const outcomes: [Facts, Facts] = [afterTest(test, true, yes), afterTest(test, false, no)];
    for (const [key, fact] of outcomes.flatMap((each) => [...each])) {
      if (fact !== after.get(key) && fact.reasons[0]?.why === 'non-null')
        this.lastTests.set(key, test.start);
    }
    return outcomes;
  }

  protected assign(target: Node, value: Node, why: 'assigned' | 'declared', facts: Facts): Facts {
    const key = keyOfReference(target);
    if (key) return withReason(forget(facts, key), key, { why, value });
    const slots = target.type === 'ArrayPattern' ? target.elements : [];
    const values = value.type === 'ArrayExpression' ? value.elements : [];
    return boundIdentifiers(target).reduce(
      (known, id) => this.assign(id, values[slots.indexOf(id)] ?? value, why, known),
      facts,
    );
  }

  private declare({ id, init }: NodeOf<'VariableDeclarator'>, facts: Facts): Facts {
    const key = keyOfReference(id);
    if (!init) return key ? forget(facts, key) : facts;
    const isTest = /^(Binary|Logical|Unary|Call)Expression$/.test(init.type);
    if (key && isTest && !id.variable?.mutable) this.conditions.set(key, init);
    this.noteIteratorResult(id);
    const isAnnotated = 'typeAnnotation' in id && !!id.typeAnnotation;
    return this.assign(id, init, isAnnotated ? 'assigned' : 'declared', this.parts(id, facts));
  }

  /** In `const { done, value } = iterator.next()`, a test of `done` narrows `value`. */
  private noteIteratorResult(pattern: Node): void {
    const [done, value] = pattern.type === 'ObjectPattern' ? pattern.properties : [];
    if (done?.type !== 'Property' || value?.type !== 'Property') return;
    const key = keyOfReference(done.value);
    if (key && done.key.type === 'Identifier' && done.key.name === 'done')
      this.conditions.set(key, value);
  }

  private branchOnAlias(test: Node, facts: Facts): [Facts, Facts] {
    const key = keyOfReference(test) ?? '';
    const meant = this.conditions.get(key);
    if (!meant) return [facts, facts];
    if (meant.type === 'Property') {
      const reason = { why: 'refined', test: 'done', nonNull: false } as const;
      return [facts, withReason(facts, keyOfReference(meant.value), reason)];
    }
    const { quiet } = this;
    this.quiet = true;
    this.conditions.delete(key);
    const outcomes = this.branch(meant, facts);
    this.conditions.set(key, meant);
    this.quiet = quiet;
    return outcomes;
  }

  private parts(node: Node, facts: Facts): Facts {
    // In `a?.f(a.b)`, the arguments are reached only if `a` is non-null.
    const isChained = node.type === 'CallExpression' && node.callee.type === 'MemberExpression';
    let known = facts;
    forEachChild(node, (child, key) => {
      const { callee } = isChained && key === 'arguments' ? node : { callee: undefined };
      if (callee?.type === 'MemberExpression' && callee.optional)
        this.evaluate(child, withNonNull(callee.object, known));
      else known = this.evaluate(child, known);
    });
    return known;
  }
}

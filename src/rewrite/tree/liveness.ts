import type { Loop, Node, NodeOf } from '../../syntax/nodes.ts';
import { boundIdentifiers, isLoop } from '../../syntax/shapes.ts';
import { forEachChild } from '../../syntax/walk.ts';
import { headOf, operandsOf } from './evaluation.ts';
import { isEndless } from './flow.ts';
import type { Label } from './loop-site.ts';
import { isRead } from './search.ts';
import { isPrivate, type Variable } from './variable.ts';

/** The private variables whose present value may still be read. */
export type Live = ReadonlySet<Variable>;

/** What is live on each way out of a statement, other than its end. */
export interface Exits {
  jumps: ReadonlyMap<Label, Live>;
  /** What a `catch` or `finally` around it can see. This is live all the time. */
  onThrow: Live;
}

export interface LiveAround extends Exits {
  after: Live;
}

const NOTHING: Live = new Set();

/** Backward liveness analysis of one function body. Functions inside it count as reads. */
export class Liveness {
  private readonly facts = new Map<Node, LiveAround>();
  private readonly heads = new Map<Node, Live>();
  private recording = true;
  /** Put off until the first question, which for most bodies never comes. */
  private analyse: (() => void) | undefined;

  constructor(body: readonly Node[], after = NOTHING) {
    this.analyse = (): void => {
      this.analyse = undefined;
      this.beforeAll(body, after, { jumps: new Map(), onThrow: NOTHING });
    };
  }

  /** Known for every statement, except those inside a loop that is about to be rewritten. */
  around(statement: Node): LiveAround {
    this.analyse?.();
    const facts = this.facts.get(statement);
    if (!facts) throw new Error(`no liveness is known for a ${statement.type}`);
    return facts;
  }

  /** What is live at the start of each iteration. */
  atHead(loop: Loop): Live {
    this.analyse?.();
    return this.heads.get(loop) ?? NOTHING;
  }

  /** Looks inside a loop that turned out to be kept. */
  enter(loop: Loop): void {
    const facts = this.around(loop);
    this.before(loop, facts.after, facts);
  }

  private beforeAll(statements: readonly Node[], after: Live, exits: Exits): Live {
    return statements.reduceRight((live, node) => this.before(node, live, exits), after);
  }

  private before(node: Node, after: Live, exits: Exits): Live {
    const { jumps, onThrow } = exits;
    if (this.recording) this.facts.set(node, { jumps, onThrow, after });
    const evaluate = (part: Node | null | undefined, live: Live): Live =>
      beforeExpression(part, live, onThrow);

    switch (node.type) {
      case 'BlockStatement':
        return this.beforeAll(node.body, after, exits);
      case 'IfStatement': {
        const otherwise = node.alternate ? this.before(node.alternate, after, exits) : after;
        return evaluate(node.test, union(this.before(node.consequent, after, exits), otherwise));
      }
      case 'ExpressionStatement':
        return evaluate(node.expression, after);
      case 'ReturnStatement':
      case 'ThrowStatement':
        return evaluate(headOf(node), onThrow);
      case 'BreakStatement':
      case 'ContinueStatement':
        return union((node.target && jumps.get(node.target)) ?? NOTHING, onThrow);
      case 'LabeledStatement':
        return this.before(node.body, after, withJump(exits, node.exit, after));
      case 'SwitchStatement':
        return evaluate(node.discriminant, this.beforeCases(node, after, exits));
      case 'TryStatement':
        return this.beforeTry(node, after, exits);
      case 'WithStatement':
        return evaluate(node.object, this.before(node.body, after, exits));
      case 'ExportNamedDeclaration':
        return node.declaration ? this.before(node.declaration, after, exits) : after;
      default:
        return isLoop(node) ? this.beforeLoop(node, after, exits) : evaluate(node, after);
    }
  }

  private beforeCases(node: NodeOf<'SwitchStatement'>, after: Live, outer: Exits): Live {
    const exits = withJump(outer, node.exit, after);
    let entries = node.cases.every(({ test }) => test) ? after : NOTHING;
    let next = after;
    for (const { test, consequent } of node.cases.toReversed()) {
      next = this.beforeAll(consequent, next, exits);
      entries = union(entries, union(next, readsOf(test)));
    }
    return entries;
  }

  private beforeTry(node: NodeOf<'TryStatement'>, after: Live, exits: Exits): Live {
    const { block, handler, finalizer } = node;
    let { onThrow } = exits;
    if (finalizer) {
      onThrow = union(
        onThrow,
        this.quietly(() => this.before(finalizer, NOTHING, exits)),
      );
      // The finalizer goes on to wherever the rest of the statement was heading.
      const onward = [...exits.jumps.values()].reduce(union, union(after, exits.onThrow));
      if (this.recording) this.before(finalizer, onward, exits);
    }
    const end = union(after, onThrow);
    if (handler) {
      const caught = this.before(handler.body, end, { ...exits, onThrow });
      onThrow = union(onThrow, beforeBinding(handler.param, caught, onThrow));
    }
    return this.before(block, union(end, onThrow), { ...exits, onThrow });
  }

  private beforeLoop(loop: Loop, after: Live, exits: Exits): Live {
    // Going round again makes nothing live that is not live the first time, so one pass will do.
    const head = this.quietly(() => this.beforeIteration(loop, NOTHING, after, exits));
    if (this.recording) this.heads.set(loop, head);
    if (this.recording && loop.site?.kept) this.beforeIteration(loop, head, after, exits);
    const start = loop.type === 'ForStatement' ? loop.init : 'right' in loop ? loop.right : null;
    return beforeExpression(start, head, exits.onThrow);
  }

  private beforeIteration(loop: Loop, again: Live, after: Live, outer: Exits): Live {
    const { onThrow } = outer;
    const beforeBody = (next: Live): Live =>
      this.before(
        loop.body,
        next,
        withJump(withJump(outer, loop.exit, after), loop.site?.next, next),
      );
    const onward = union(again, onThrow);

    if (loop.type === 'ForOfStatement' || loop.type === 'ForInStatement') {
      const target =
        loop.left.type === 'VariableDeclaration' ? loop.left.declarations[0]?.id : loop.left;
      return union(after, beforeBinding(target, beforeBody(onward), onThrow));
    }
    const beforeTest = (ifTrue: Live): Live =>
      isEndless(loop) ? ifTrue : beforeExpression(loop.test, union(ifTrue, after), onThrow);
    if (loop.type === 'DoWhileStatement') return beforeBody(beforeTest(onward));
    const update = loop.type === 'ForStatement' ? loop.update : null;
    return beforeTest(beforeBody(beforeExpression(update, onward, onThrow)));
  }

  private quietly(analyse: () => Live): Live {
    const { recording } = this;
    this.recording = false;
    const live = analyse();
    this.recording = recording;
    return live;
  }
}

function beforeExpression(node: Node | null | undefined, after: Live, onThrow: Live): Live {
  if (!node) return after;
  if (node.type === 'VariableDeclaration') {
    return node.declarations.reduceRight((live, { id, init }) => {
      if (!init && node.kind === 'var') return live;
      return beforeExpression(init, beforeBinding(id, live, onThrow), onThrow);
    }, after);
  }
  if (
    node.type === 'AssignmentExpression' &&
    node.operator === '=' &&
    node.left.type !== 'MemberExpression'
  ) {
    return beforeExpression(node.right, beforeBinding(node.left, after, onThrow), onThrow);
  }
  // Only these let an assignment through that is worth knowing about, as in `(m = next()) !== null`.
  const operands = PASSES_ASSIGNMENTS.has(node.type) ? operandsOf(node) : undefined;
  if (!operands) return union(after, readsOf(node));
  const rest = node.type === 'LogicalExpression' ? union(after, readsOf(node.right)) : after;
  return operands.reduceRight((live, operand) => beforeExpression(operand, live, onThrow), rest);
}

const PASSES_ASSIGNMENTS = new Set<Node['type']>([
  'BinaryExpression',
  'LogicalExpression',
  'SequenceExpression',
  'UnaryExpression',
]);

function beforeBinding(pattern: Node | null | undefined, after: Live, onThrow: Live): Live {
  let live: Set<Variable> | undefined;
  for (const { variable } of boundIdentifiers(pattern ?? null)) {
    if (variable && after.has(variable) && !onThrow.has(variable))
      (live ??= new Set(after)).delete(variable);
  }
  return union(live ?? after, readsOf(pattern));
}

function readsOf(node: Node | null | undefined): Live {
  if (!node) return NOTHING;
  let reads: Set<Variable> | undefined;
  const declared: Variable[] = [];
  const visit = (part: Node): void => {
    const { variable } = part;
    if (isPrivate(variable)) {
      if (isRead(part)) (reads ??= new Set()).add(variable);
      else if (part.access === 'declare') declared.push(variable);
    }
    forEachChild(part, visit);
  };
  visit(node);
  if (node.helper) for (const own of declared) reads?.delete(own);
  return reads ?? NOTHING;
}

function withJump(exits: Exits, label: Label | undefined, live: Live): Exits {
  return label ? { onThrow: exits.onThrow, jumps: new Map(exits.jumps).set(label, live) } : exits;
}

export function union(a: Live, b: Live): Live {
  if (a === b || a.size === 0) return b;
  let both: Set<Variable> | undefined;
  for (const variable of b) if (!a.has(variable)) (both ??= new Set(a)).add(variable);
  return both ?? a;
}

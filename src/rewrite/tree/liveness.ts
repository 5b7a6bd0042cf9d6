import type { Loop, Node, NodeOf } from '../../syntax/nodes.ts';
import { boundIdentifiers, isLoop } from '../../syntax/shapes.ts';
import { forEachChild } from '../../syntax/walk.ts';
import { headOf, operandsOf } from './evaluation.ts';
import { isEndless } from './flow.ts';
import type { Label } from './loop-site.ts';
import { isRead } from './search.ts';
import { isPrivate, type Variable } from './variable.ts';

/** The private variables whose current value may still be read. */
export type Live = ReadonlySet<Variable>;

/** What is live on each way out of a statement, other than its end. */
export interface Exits {
  jumps: ReadonlyMap<Label, Live>;
  /** What a `catch` or `finally` around it can see. This is live all the time. */
  onThrow: Live;
}

export interface LiveAround extends Exits {
  liveOut: Live;
}

const NOTHING: Live = new Set();

/** Backward liveness analysis of one function body. Functions inside it count as reads. */
export class Liveness {
  private readonly facts = new Map<Node, LiveAround>();
  private readonly heads = new Map<Node, Live>();
  private recording = true;
  /** Put off until the first question, which for most bodies never comes. */
  private analyse: (() => void) | undefined;

  constructor(body: readonly Node[], liveOut = NOTHING) {
    this.analyse = (): void => {
      this.analyse = undefined;
      this.liveInList(body, liveOut, { jumps: new Map(), onThrow: NOTHING });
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
  liveAtHead(loop: Loop): Live {
    this.analyse?.();
    return this.heads.get(loop) ?? NOTHING;
  }

  /** Analyses the body of a loop that turned out to be kept. */
  enter(loop: Loop): void {
    const facts = this.around(loop);
    this.liveIn(loop, facts.liveOut, facts);
  }

  private liveInList(statements: readonly Node[], liveOut: Live, exits: Exits): Live {
    return statements.reduceRight((live, node) => this.liveIn(node, live, exits), liveOut);
  }

  private liveIn(node: Node, liveOut: Live, exits: Exits): Live {
    const { jumps, onThrow } = exits;
    if (this.recording) this.facts.set(node, { jumps, onThrow, liveOut });
    const evaluate = (part: Node | null | undefined, live: Live): Live =>
      liveInExpression(part, live, onThrow);

    switch (node.type) {
      case 'BlockStatement':
        return this.liveInList(node.body, liveOut, exits);
      case 'IfStatement': {
        const otherwise = node.alternate ? this.liveIn(node.alternate, liveOut, exits) : liveOut;
        return evaluate(node.test, union(this.liveIn(node.consequent, liveOut, exits), otherwise));
      }
      case 'ExpressionStatement':
        return evaluate(node.expression, liveOut);
      case 'ReturnStatement':
      case 'ThrowStatement':
        return evaluate(headOf(node), onThrow);
      case 'BreakStatement':
      case 'ContinueStatement':
        return union((node.target && jumps.get(node.target)) ?? NOTHING, onThrow);
      case 'LabeledStatement':
        return this.liveIn(node.body, liveOut, withJump(exits, node.exit, liveOut));
      case 'SwitchStatement':
        return evaluate(node.discriminant, this.liveInCases(node, liveOut, exits));
      case 'TryStatement':
        return this.liveInTry(node, liveOut, exits);
      case 'WithStatement':
        return evaluate(node.object, this.liveIn(node.body, liveOut, exits));
      case 'ExportNamedDeclaration':
        return node.declaration ? this.liveIn(node.declaration, liveOut, exits) : liveOut;
      default:
        return isLoop(node) ? this.liveInLoop(node, liveOut, exits) : evaluate(node, liveOut);
    }
  }

  private liveInCases(node: NodeOf<'SwitchStatement'>, liveOut: Live, outer: Exits): Live {
    const exits = withJump(outer, node.exit, liveOut);
    let entries = node.cases.every(({ test }) => test) ? liveOut : NOTHING;
    let next = liveOut;
    for (const { test, consequent } of node.cases.toReversed()) {
      next = this.liveInList(consequent, next, exits);
      entries = union(entries, union(next, readsOf(test)));
    }
    return entries;
  }

  private liveInTry(node: NodeOf<'TryStatement'>, liveOut: Live, exits: Exits): Live {
    const { block, handler, finalizer } = node;
    let { onThrow } = exits;
    if (finalizer) {
      onThrow = union(
        onThrow,
        this.withoutRecording(() => this.liveIn(finalizer, NOTHING, exits)),
      );
      // The finalizer goes on to wherever the rest of the statement was heading.
      const onward = [...exits.jumps.values()].reduce(union, union(liveOut, exits.onThrow));
      if (this.recording) this.liveIn(finalizer, onward, exits);
    }
    const end = union(liveOut, onThrow);
    if (handler) {
      const caught = this.liveIn(handler.body, end, { ...exits, onThrow });
      onThrow = union(onThrow, liveInBinding(handler.param, caught, onThrow));
    }
    return this.liveIn(block, union(end, onThrow), { ...exits, onThrow });
  }

  private liveInLoop(loop: Loop, liveOut: Live, exits: Exits): Live {
    // Going round again makes nothing live that is not live the first time, so one pass will do.
    const head = this.withoutRecording(() => this.liveInIteration(loop, NOTHING, liveOut, exits));
    if (this.recording) this.heads.set(loop, head);
    if (this.recording && loop.site?.kept) this.liveInIteration(loop, head, liveOut, exits);
    const start = loop.type === 'ForStatement' ? loop.init : 'right' in loop ? loop.right : null;
    return liveInExpression(start, head, exits.onThrow);
  }

  private liveInIteration(loop: Loop, again: Live, liveOut: Live, outer: Exits): Live {
    const { onThrow } = outer;
    const liveInBody = (next: Live): Live =>
      this.liveIn(
        loop.body,
        next,
        withJump(withJump(outer, loop.exit, liveOut), loop.site?.next, next),
      );
    const onward = union(again, onThrow);

    if (loop.type === 'ForOfStatement' || loop.type === 'ForInStatement') {
      const target =
        loop.left.type === 'VariableDeclaration' ? loop.left.declarations[0]?.id : loop.left;
      return union(liveOut, liveInBinding(target, liveInBody(onward), onThrow));
    }
    const liveInTest = (ifTrue: Live): Live =>
      isEndless(loop) ? ifTrue : liveInExpression(loop.test, union(ifTrue, liveOut), onThrow);
    if (loop.type === 'DoWhileStatement') return liveInBody(liveInTest(onward));
    const update = loop.type === 'ForStatement' ? loop.update : null;
    return liveInTest(liveInBody(liveInExpression(update, onward, onThrow)));
  }

  private withoutRecording(analyse: () => Live): Live {
    const { recording } = this;
    this.recording = false;
    const live = analyse();
    this.recording = recording;
    return live;
  }
}

function liveInExpression(node: Node | null | undefined, liveOut: Live, onThrow: Live): Live {
  if (!node) return liveOut;
  if (node.type === 'VariableDeclaration') {
    return node.declarations.reduceRight((live, { id, init }) => {
      if (!init && node.kind === 'var') return live;
      return liveInExpression(init, liveInBinding(id, live, onThrow), onThrow);
    }, liveOut);
  }
  if (
    node.type === 'AssignmentExpression' &&
    node.operator === '=' &&
    node.left.type !== 'MemberExpression'
  ) {
    return liveInExpression(node.right, liveInBinding(node.left, liveOut, onThrow), onThrow);
  }
  // Only these are searched for assignments, as in `(m = next()) !== null`.
  const operands = PASSES_ASSIGNMENTS.has(node.type) ? operandsOf(node) : undefined;
  if (!operands) return union(liveOut, readsOf(node));
  const rest = node.type === 'LogicalExpression' ? union(liveOut, readsOf(node.right)) : liveOut;
  return operands.reduceRight((live, operand) => liveInExpression(operand, live, onThrow), rest);
}

const PASSES_ASSIGNMENTS = new Set<Node['type']>([
  'BinaryExpression',
  'LogicalExpression',
  'SequenceExpression',
  'UnaryExpression',
]);

function liveInBinding(pattern: Node | null | undefined, liveOut: Live, onThrow: Live): Live {
  let live: Set<Variable> | undefined;
  for (const { variable } of boundIdentifiers(pattern ?? null)) {
    if (variable && liveOut.has(variable) && !onThrow.has(variable))
      (live ??= new Set(liveOut)).delete(variable);
  }
  return union(live ?? liveOut, readsOf(pattern));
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

import type { Node, Span } from '../../syntax/nodes.ts';
import type { SourceFile } from '../../syntax/parse.ts';
import { contains, firstFrom } from '../../syntax/spans.ts';
import { nodesOf, type Capture } from './captures.ts';
import { applyEdits, type Edit } from './edits.ts';
import {
  asOneStatement,
  endsInLineComment,
  fitExpression,
  fitStatements,
  gapBetween,
  indentationAt,
  isLoneBody,
  isStatement,
  keptApart,
  reindented,
} from './fit.ts';
import type { Replacement, Slot } from './replacement.ts';
import { withComments, type Target } from './targets.ts';

/** Writes a file with its targets replaced. */
export class Writer {
  readonly written = new Set<Target>();
  private readonly file: SourceFile;
  private readonly replacement: Replacement;
  private readonly targets: readonly Target[];
  private readonly targetsByNode: ReadonlyMap<Node, Target>;
  private readonly lineBreak: string;

  constructor(file: SourceFile, replacement: Replacement, targets: readonly Target[]) {
    this.file = file;
    this.replacement = replacement;
    this.targets = targets;
    this.targetsByNode = new Map(targets.map((target) => [target.path.node, target]));
    this.lineBreak = file.text.includes('\r\n') ? '\r\n' : '\n';
  }

  /** The new text of a stretch, with the targets from `first` on replaced. */
  textOf(span: Span, first = 0): string {
    const edits: Edit[] = [];
    const from = Math.max(first, firstFrom(this.targets, span.start));
    for (let index = from; index < this.targets.length; index++) {
      const target = this.targets[index] as Target;
      if (target.start >= span.end) break;
      if (!contains(span, target) || target.start < (edits.at(-1)?.end ?? 0)) continue;
      const edit = this.editFor(target, index);
      edits.push({
        ...edit,
        start: Math.max(edit.start, span.start),
        end: Math.min(edit.end, span.end),
      });
    }
    return applyEdits(this.file.text.slice(span.start, span.end), edits, span.start);
  }

  private editFor(target: Target, index: number): Edit {
    const { start, end, path } = target;
    const { statements, endsInComment } = this.replacement;
    const source = this.file.text;
    this.written.add(target);
    const text = this.filledIn(target, index) + (endsInComment ? this.lineBreak : '');
    const fitted = isStatement(path.node)
      ? fitStatements({ start, end, text }, statements, path, source)
      : { start, end, text: fitExpression(text, this.topOf(target), path) };
    const edit = keptApart(fitted, path, source);
    const before = gapBetween(source[start - 1], edit.text[0]);
    const after = gapBetween(edit.text.at(-1), source[end]);
    const endsLine = /^\r?\n|^$/.test(source.slice(end, end + 2));
    return { ...edit, text: before + (endsLine ? edit.text.trimEnd() : edit.text) + after };
  }

  private filledIn(target: Target, index: number): string {
    const { text, slots } = this.replacement;
    const indentation = indentationAt(this.file.text, target.start);
    const laidOut = (piece: string): string => {
      const indented = text.includes('`') ? piece : piece.replace(/\n(?!\n)/g, `\n${indentation}`);
      return indented.replaceAll('\n', this.lineBreak);
    };

    let result = '';
    let done = 0;
    for (const slot of slots) {
      result += laidOut(text.slice(done, slot.start));
      done = slot.end;
      const ownIndentation = indentation + indentationAt(text, slot.start);
      const value = this.valueFor(slot, target, index, ownIndentation);
      const following = text.slice(done);
      if (value === '') {
        // An empty run takes its comma, or its line, with it.
        const comma = /^\s*,\s*/.exec(following)?.[0];
        done += comma?.length ?? 0;
        if (!comma) result = result.replace(/,\s*$|\r?\n[ \t]*$/, '');
      }
      const isStatements = isBodySlot(slot) || nodesAt(slot, target).some(isStatement);
      const doublesSemicolon = isStatements && /[;}]$/.test(value) && following.startsWith(';');
      if (doublesSemicolon) done++;
      const hidesRest = isStatements && endsInLineComment(value) && /^[^\n]/.test(text.slice(done));
      if (slot.path) result += gapBetween(result.at(-1), value[0]);
      result += hidesRest ? value + laidOut('\n') : value;
    }
    return result + laidOut(text.slice(done));
  }

  private valueFor(slot: Slot, target: Target, index: number, indentation: string): string {
    const text = this.capturedText(slot, target, index, indentation);
    const [node, second] = nodesAt(slot, target);
    const isExpression = node && !isStatement(node);
    if (isBodySlot(slot) && !isExpression) return asOneStatement(text);
    if (!slot.path || !node) return text;
    return second ? text : fitExpression(text, this.afterwards(node, target), slot.path);
  }

  private capturedText(slot: Slot, target: Target, index: number, indentation: string): string {
    const capture = captureFor(slot, target);
    const found = capture && withComments(capture, this.file);
    if (!found) return '';
    const start = Math.max(found.start, target.start);
    const end = Math.min(found.end, target.end);
    const from = indentationAt(this.file.text, start);
    return reindented(this.textOf({ start, end }, index + 1), from, indentation);
  }

  /** The outermost node of what replaces a target. */
  private topOf(target: Target): Node {
    const { expression = target.path.node, slots } = this.replacement;
    const slot = slots.find(({ path }) => path?.node === expression);
    const nodes = slot ? nodesAt(slot, target) : [];
    const [node, second] = nodes;
    if (node && second && !isStatement(node))
      return {
        type: 'SequenceExpression',
        expressions: nodes,
        start: node.start,
        end: node.end,
      };
    return node ? this.afterwards(node, target) : expression;
  }

  /** What a captured node will be, since it may be replaced itself. */
  private afterwards(node: Node, outer: Target): Node {
    const inner = this.targetsByNode.get(node);
    return inner && inner !== outer ? this.topOf(inner) : node;
  }
}

/** A captured `f();` is `f()` where the replacement needs an expression. */
function captureFor({ name, path }: Slot, { match }: Target): Capture | undefined {
  const capture = match.captures.get(name);
  const [only, second] = capture ? nodesOf(capture) : [];
  const needsExpression = path && path.parent?.node.type !== 'ExpressionStatement';
  return capture && needsExpression && only?.type === 'ExpressionStatement' && !second
    ? { ...capture, list: [only.expression], from: 0, to: 1 }
    : capture;
}

/** As in `if (ready) $$$BODY`, which has room for one statement only. */
function isBodySlot({ path }: Slot): boolean {
  return path?.parent?.node.type === 'ExpressionStatement' && isLoneBody(path.parent);
}

function nodesAt(slot: Slot, target: Target): Node[] {
  const capture = captureFor(slot, target);
  return capture ? nodesOf(capture) : [];
}

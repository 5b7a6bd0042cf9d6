import type { Node, Span } from '../../syntax/nodes.ts';
import type { SourceFile } from '../../syntax/parse.ts';
import { nodesOf, type Capture } from './captures.ts';
import {
  applyEdits,
  fitExpression,
  fitStatements,
  indentationAt,
  isStatement,
  keptApart,
  reindented,
  type Edit,
} from './fit.ts';
import type { Replacement, Slot } from './replacement.ts';
import { contains, withComments, type Target } from './targets.ts';

/** Writes a file with its targets replaced. */
export class Writer {
  readonly written = new Set<Target>();
  private readonly file: SourceFile;
  private readonly replacement: Replacement;
  private readonly targets: readonly Target[];

  constructor(file: SourceFile, replacement: Replacement, targets: readonly Target[]) {
    this.file = file;
    this.replacement = replacement;
    this.targets = targets;
  }

  /** The new text of a stretch, with the targets from `first` on replaced. */
  textOf(span: Span, first = 0): string {
    const edits: Edit[] = [];
    for (let index = first; index < this.targets.length; index++) {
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
    const source = this.file.text;
    this.written.add(target);
    const text = this.filledIn(target, index);
    const edit = isStatement(path.node)
      ? fitStatements({ start, end, text }, this.replacement.statements, path, source)
      : { start, end, text: fitExpression(text, this.topOf(target), path) };
    return keptApart(edit, path, source);
  }

  private filledIn(target: Target, index: number): string {
    const { text, slots } = this.replacement;
    const indentation = indentationAt(this.file.text, target.start);
    const lineBreak = this.file.text.includes('\r\n') ? '\r\n' : '\n';
    const own = (piece: string): string =>
      (text.includes('`') ? piece : piece.replace(/\n(?!\n)/g, `\n${indentation}`)).replaceAll(
        '\n',
        lineBreak,
      );

    let result = '';
    let done = 0;
    for (const slot of slots) {
      result += own(text.slice(done, slot.start));
      done = slot.end;
      const value = this.valueFor(
        slot,
        target,
        index,
        indentation + indentationAt(text, slot.start),
      );
      const following = text.slice(done);
      const isStatements = nodesAt(slot, target).some(isStatement);
      if (value === '') {
        // An empty run takes its comma, or its line, with it.
        const comma = /^\s*,\s*/.exec(following)?.[0];
        done += comma?.length ?? 0;
        if (!comma) result = result.replace(/,\s*$|\r?\n[ \t]*$/, '');
      }
      if (/[;}]$/.test(value) && following.startsWith(';') && isStatements) done++;
      const endsInComment = /\/\/[^\n]*$/.test(value) && isStatements;
      result += endsInComment && /^[^\n]/.test(text.slice(done)) ? value + own('\n') : value;
    }
    return result + own(text.slice(done));
  }

  private valueFor(slot: Slot, target: Target, index: number, indentation: string): string {
    const capture = captureFor(slot, target);
    const found = capture && withComments(capture, this.file);
    if (!capture || !found) return '';
    const span = {
      start: Math.max(found.start, target.start),
      end: Math.min(found.end, target.end),
    };
    const from = indentationAt(this.file.text, span.start);
    const text = reindented(this.textOf(span, index + 1), from, indentation);
    const [node, second] = nodesOf(capture);
    return slot.path && node && !second
      ? fitExpression(text, this.afterwards(node, target), slot.path)
      : text;
  }

  /** The outermost node of what replaces a target. */
  private topOf(target: Target): Node {
    const { expression = target.path.node, slots } = this.replacement;
    const slot = slots.find(({ path }) => path?.node === expression);
    const [node] = slot ? nodesAt(slot, target) : [];
    return node ? this.afterwards(node, target) : expression;
  }

  /** What a captured node will be, since it may be replaced itself. */
  private afterwards(node: Node, outer: Target): Node {
    const inner = this.targets.find((target) => target.path.node === node && target !== outer);
    return inner ? this.topOf(inner) : node;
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

function nodesAt(slot: Slot, target: Target): Node[] {
  const capture = captureFor(slot, target);
  return capture ? nodesOf(capture) : [];
}

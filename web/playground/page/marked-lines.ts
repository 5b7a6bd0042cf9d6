import { StateEffect, StateField } from '@codemirror/state';
import { Decoration, EditorView } from '@codemirror/view';

interface Marked {
  /** Where the step starts. */
  line: number;
  /** What runs in it. */
  lines: readonly number[];
}

const CURRENT = Decoration.line({ class: 'current-line' });
const RUNNING = Decoration.line({ class: 'running-line' });

const mark = StateEffect.define<Marked | undefined>();

/** Line numbers and not offsets, since a quick run can end before the rewrite is in its pane. */
export const markedLines = StateField.define<Marked | undefined>({
  create: () => undefined,
  update: (marked, { effects }) =>
    effects.reduce((last, effect) => (effect.is(mark) ? effect.value : last), marked),
  provide: (field) =>
    EditorView.decorations.compute([field, 'doc'], (state) => {
      const marked = state.field(field);
      const numbers = marked ? [...new Set([marked.line, ...marked.lines])] : [];
      const ranges = numbers
        .filter((number) => number >= 1 && number <= state.doc.lines)
        .map((number) =>
          (number === marked?.line ? CURRENT : RUNNING).range(state.doc.line(number).from),
        );
      return Decoration.set(ranges, true);
    }),
});

/** Marks lines of the editor inside `pane`, or none. It scrolls the editor, and never the page. */
export function markLines(pane: HTMLElement, marked?: Marked): void {
  const view = EditorView.findFromDOM(pane);
  if (!view) return;
  view.dispatch({ effects: mark.of(marked) });
  const { doc } = view.state;
  if (!marked || marked.line > doc.lines) return;
  const { top, height } = view.lineBlockAt(doc.line(marked.line).from);
  const { scrollTop, clientHeight } = view.scrollDOM;
  if (top < scrollTop || top + 3 * height > scrollTop + clientHeight)
    view.scrollDOM.scrollTop = top - height;
}

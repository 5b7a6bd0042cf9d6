import {
  defaultKeymap,
  history,
  historyKeymap,
  invertedEffects,
  isolateHistory,
  undo,
} from '@codemirror/commands';
import { bracketMatching, indentOnInput } from '@codemirror/language';
import { lintGutter, setDiagnostics } from '@codemirror/lint';
import { StateEffect, Transaction } from '@codemirror/state';
import { EditorView, keymap, placeholder } from '@codemirror/view';
import type { Settings, Work } from '../work.ts';
import { codeView } from './code-view.ts';
import { parts } from './parts.ts';
import { readSettings, writeSettings } from './settings.ts';

export type NewWork = Pick<Work, 'code'> & Partial<Settings>;

export interface Place {
  line: number;
  column: number;
}

export interface Mark extends Place {
  endLine: number;
  endColumn: number;
  severity: 'error' | 'warning';
  message: string;
}

/** Goes into the history with the code, so that one undo brings back the call and options too. */
const swapSettings = StateEffect.define<{ from: Partial<Settings>; to: Partial<Settings> }>();

const undoableSettings = invertedEffects.of(({ effects }) =>
  effects
    .filter((effect) => effect.is(swapSettings))
    .map(({ value }) => swapSettings.of({ from: value.to, to: value.from })),
);

/** The student's code. Tab is left to the browser, so that it never traps the keyboard. */
export class Editor {
  readonly view: EditorView;

  constructor(onChange: () => void, invitation: string) {
    this.view = codeView(parts.source, 'Your code', [
      history(),
      undoableSettings,
      indentOnInput(),
      bracketMatching(),
      lintGutter(),
      placeholder(invitation),
      keymap.of([...defaultKeymap, ...historyKeymap]),
      EditorView.updateListener.of(({ docChanged, transactions }) => {
        const swap = transactions
          .flatMap(({ effects }) => effects)
          .find((effect) => effect.is(swapSettings));
        if (swap) writeSettings({ ...readSettings(), ...swap.value.to });
        if (swap ?? docChanged) onChange();
      }),
    ]);
  }

  get work(): Work {
    return { code: this.view.state.doc.toString(), ...readSettings() };
  }

  /** A setting that is not given is left alone, now and by an undo. */
  open({ code, ...to }: NewWork, { undoable }: { undoable: boolean }): void {
    const from = Object.fromEntries(Object.entries(readSettings()).filter(([key]) => key in to));
    this.view.dispatch({
      changes: { from: 0, to: this.view.state.doc.length, insert: code },
      selection: { anchor: 0 },
      effects: swapSettings.of({ from, to }),
      annotations: [isolateHistory.of('full'), Transaction.addToHistory.of(undoable)],
    });
  }

  undo(): void {
    undo(this.view);
    this.view.focus();
  }

  mark(marks: readonly Mark[]): void {
    const diagnostics = marks.map(({ line, column, endLine, endColumn, severity, message }) => ({
      from: this.offsetOf({ line, column }),
      // Underlining the whole of a loop would hide the marks inside it.
      to: this.offsetOf({ line, column: endLine > line ? Infinity : endColumn }),
      severity,
      message: message.replaceAll('`', ''),
    }));
    this.view.dispatch(setDiagnostics(this.view.state, diagnostics));
  }

  goTo(place: Place): void {
    this.view.dispatch({ selection: { anchor: this.offsetOf(place) }, scrollIntoView: true });
    this.view.focus();
  }

  private offsetOf({ line, column }: Place): number {
    const { doc } = this.view.state;
    const { from, to } = doc.line(Math.min(line, doc.lines));
    return Math.min(from + column - 1, to);
  }
}

import { javascript } from '@codemirror/lang-javascript';
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { Compartment, EditorState, type Extension } from '@codemirror/state';
import { EditorView, highlightSpecialChars, lineNumbers } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import type { Language } from '../work.ts';
import { markedLines } from './marked-lines.ts';

const COLOURS = HighlightStyle.define([
  { tag: tags.keyword, color: 'var(--code-keyword)' },
  { tag: [tags.string, tags.regexp], color: 'var(--code-string)' },
  { tag: [tags.number, tags.bool, tags.null, tags.typeName], color: 'var(--code-number)' },
  { tag: tags.comment, color: 'var(--code-comment)', fontStyle: 'italic' },
  {
    tag: [tags.function(tags.variableName), tags.function(tags.definition(tags.variableName))],
    color: 'var(--code-name)',
  },
]);

const GRAMMARS: Record<Language, Extension> = {
  javascript: javascript({ jsx: true }),
  typescript: javascript({ typescript: true }),
};

const grammar = new Compartment();

/** Highlighted code with line numbers. `label` is what a screen reader calls it. */
export function codeView(parent: HTMLElement, label: string, extensions: Extension): EditorView {
  return new EditorView({
    parent,
    extensions: [
      lineNumbers(),
      highlightSpecialChars(),
      markedLines,
      syntaxHighlighting(COLOURS),
      grammar.of(GRAMMARS.javascript),
      EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
      extensions,
    ],
  });
}

export function readOnlyView(parent: HTMLElement, label: string): EditorView {
  return codeView(parent, label, EditorState.readOnly.of(true));
}

export function setLanguage(view: EditorView, language: Language): void {
  if (grammar.get(view.state) === GRAMMARS[language]) return;
  view.dispatch({ effects: grammar.reconfigure(GRAMMARS[language]) });
}

export function setCode(view: EditorView, code: string): void {
  const { doc } = view.state;
  if (doc.toString() !== code)
    view.dispatch({ changes: { from: 0, to: doc.length, insert: code } });
}

// CodeMirror, which is fetched on the first edit.
import { acceptCompletion, autocompletion, closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { javascript, typescriptLanguage } from "@codemirror/lang-javascript";
import { bracketMatching, HighlightStyle, indentOnInput, syntaxHighlighting } from "@codemirror/language";
import { Transaction } from "@codemirror/state";
import { EditorView, highlightSpecialChars, keymap, lineNumbers } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { libraryCompletion } from "./completion.js";

export interface EditorOptions {
  source: string;
  label: string;
  /** The code of the cells that this one can use. */
  above(): string;
  onEdit(source: string): void;
  onRun(): void;
}

export interface Editor {
  element: HTMLElement;
  /** Replaces the code, which the reader can undo. */
  set(source: string): void;
  /** Puts the cursor at a point of the window, or at the start of a line. */
  focus(place?: { x: number; y: number } | number): void;
}

/** The same classes as the code that was highlighted at build time. */
const colors = HighlightStyle.define([
  { tag: tags.keyword, class: "hljs-keyword" },
  { tag: [tags.string, tags.regexp], class: "hljs-string" },
  { tag: [tags.number, tags.bool, tags.null], class: "hljs-number" },
  { tag: tags.comment, class: "hljs-comment" },
]);

export function createEditor({ source, label, above, onEdit, onRun }: EditorOptions): Editor {
  const run = (): boolean => (onRun(), true);
  const view = new EditorView({
    doc: source,
    extensions: [
      javascript({ typescript: true }),
      typescriptLanguage.data.of({ autocomplete: libraryCompletion(above) }),
      ...[lineNumbers(), history(), indentOnInput(), bracketMatching(), closeBrackets(), highlightSpecialChars()],
      ...[autocompletion({ icons: false, maxRenderedOptions: 8 }), syntaxHighlighting(colors)],
      // Tab does not indent, so that the keyboard can leave the editor.
      keymap.of([
        { key: "Shift-Enter", run },
        { key: "Mod-Enter", run },
        { key: "Tab", run: acceptCompletion },
        ...closeBracketsKeymap,
        ...defaultKeymap,
        ...historyKeymap,
      ]),
      EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
      EditorView.updateListener.of(({ docChanged, state, transactions }) => {
        if (docChanged && !transactions.some((change) => change.isUserEvent("set"))) onEdit(state.doc.toString());
      }),
    ],
  });
  return {
    element: view.dom,
    set(insert) {
      const { doc } = view.state;
      if (insert === doc.toString()) return;
      view.dispatch({ changes: { from: 0, to: doc.length, insert }, annotations: Transaction.userEvent.of("set") });
    },
    focus(place) {
      const { doc } = view.state;
      const anchor =
        typeof place === "number" ? doc.line(Math.min(place, doc.lines)).from : place && view.posAtCoords(place, false);
      if (anchor !== undefined) view.dispatch({ selection: { anchor } });
      view.focus();
    },
  };
}

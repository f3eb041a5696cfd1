// The editor, with its highlighting and its marks.

import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching, syntaxHighlighting } from "@codemirror/language";
import { lintKeymap, setDiagnostics } from "@codemirror/lint";
import { Compartment } from "@codemirror/state";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";

import { type Extension, highlighter } from "./languages";
import type { Mark } from "./messages";

export class Editor {
  private readonly settings = new Compartment();
  private readonly view: EditorView;

  constructor(parent: HTMLElement, onChange: () => void, onRun: () => void) {
    const run = () => (onRun(), true);
    this.view = new EditorView({
      parent,
      extensions: [
        lineNumbers(),
        history(),
        bracketMatching(),
        syntaxHighlighting(classHighlighter),
        // Tab is left to move the focus.
        keymap.of([{ key: "Mod-Enter", run }, ...defaultKeymap, ...historyKeymap, ...lintKeymap]),
        this.settings.of([]),
        EditorView.updateListener.of((update) => update.docChanged && onChange()),
      ],
    });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  /** Replacing the text can be undone like any edit. */
  set text(insert: string) {
    this.view.dispatch({ changes: { from: 0, to: this.view.state.doc.length, insert } });
  }

  configure(language: Extension, label: string): void {
    const named = EditorView.contentAttributes.of({ "aria-label": label });
    this.view.dispatch({ effects: this.settings.reconfigure([highlighter(language), named]) });
  }

  mark(marks: Mark[], fixLabel: string): void {
    const text = this.text;
    const diagnostics = marks.map((mark) => ({
      ...mark,
      message: mark.help ? `${mark.message}\n${mark.help}` : mark.message,
      actions: mark.fix.length > 0 ? [{ name: fixLabel, apply: () => this.fix(mark, text) }] : [],
    }));
    this.view.dispatch(setDiagnostics(this.view.state, diagnostics));
  }

  /** A fix holds only for the text that it was found in. */
  fix(mark: Mark, checked: string): void {
    if (checked === this.text) {
      this.view.dispatch({ changes: mark.fix });
      this.view.focus();
    }
  }
}

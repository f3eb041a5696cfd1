// The editor. All that it knows of the languages, it asks the compiler.

import { CompletionContext, acceptCompletion, autocompletion, currentCompletions, setSelectedCompletion } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching } from "@codemirror/language";
import { lintKeymap, setDiagnostics } from "@codemirror/lint";
import { EditorState, StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, type Tooltip, activateHover, closeHoverTooltips, hoverTooltip, keymap, lineNumbers } from "@codemirror/view";

import { ask } from "./compiler";
import { cells, element, prose } from "./dom";
import type { Edit, Mark, Subject } from "./messages";
import { say } from "./words";

const recolour = StateEffect.define<DecorationSet>();

/** Until new colours come, the old ones move with the text. */
const colours = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (old, change) => change.effects.find((effect) => effect.is(recolour))?.value ?? old.map(change.changes),
  provide: (field) => EditorView.decorations.from(field),
});

const WORD = /[\p{L}_][\p{L}\d_]*/u;

/** Takes the completion that is selected, or else the only one, if it goes on from what is typed. */
function accept(view: EditorView): boolean {
  const [only, another] = currentCompletions(view.state);
  const caret = view.state.selection.main.head;
  const typed = new CompletionContext(view.state, caret, false).matchBefore(WORD)?.text ?? "";
  if (only && !another && only.label !== typed && only.label.startsWith(typed)) {
    view.dispatch({ effects: setSelectedCompletion(0) });
  }
  return acceptCompletion(view);
}

/** The place in a formatted text that has as much besides white space before it, on the same side of any. */
function placeIn(formatted: string, text: string, caret: number): number {
  const before = text.slice(0, caret).replace(/\s/g, "").length;
  const marks = [...formatted.matchAll(/\S/g)].map(({ index }) => index);
  const isAtStart = /\S/.test(text[caret] ?? "") && !/\S/.test(text[caret - 1] ?? "");
  return (isAtStart ? marks[before] : (marks[before - 1] ?? -1) + 1) ?? formatted.length;
}

interface Page {
  subject(): Subject;
  changed(): void;
  run(): void;
  /** What the function does whose arguments are being typed. */
  hint(words: string): void;
}

export class Editor {
  private readonly view: EditorView;
  private isAsking = false;
  private isStale = false;
  private explanation: Tooltip | null = null;
  private edited = Promise.resolve(true);

  constructor(
    parent: HTMLElement,
    private readonly page: Page,
  ) {
    this.view = new EditorView({ parent });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  /** Undo never reaches back past this, into another program. */
  open(doc: string): void {
    const extensions = [
      lineNumbers(),
      history(),
      bracketMatching(),
      colours,
      EditorView.lineWrapping,
      EditorView.contentAttributes.of(() => ({ "aria-label": say("program"), tabindex: "0" })),
      autocompletion({ override: [(context) => this.complete(context)], icons: false, selectOnOpen: false, interactionDelay: 0 }),
      hoverTooltip((_, at) => this.explanation ?? this.hover(at), { hideOnChange: true }),
      // Otherwise Tab is left to move the focus.
      keymap.of([
        { key: "Enter", run: accept },
        { key: "Tab", run: accept },
        { key: "Mod-Enter", run: () => (this.page.run(), true) },
        { key: "F1", run: () => (void this.explain(), true) },
        { key: "Escape", run: (view) => (view.dispatch({ effects: closeHoverTooltips }), false) },
        ...defaultKeymap,
        ...historyKeymap,
        ...lintKeymap,
      ]),
      EditorView.updateListener.of((update) => {
        if (update.docChanged) this.page.changed();
        if (update.docChanged || update.selectionSet) void this.refresh();
      }),
    ];
    this.view.setState(EditorState.create({ doc, extensions }));
  }

  /** One question at a time, so that fast typing makes no queue. */
  async refresh(): Promise<void> {
    this.isStale = true;
    if (this.isAsking) return;
    this.isAsking = true;
    while (this.isStale) {
      this.isStale = false;
      const subject = this.page.subject();
      const [highlights, call] = await Promise.all([ask("highlights", subject), ask("call", subject, { at: this.view.state.selection.main.head })]);
      if (subject.source !== this.text) continue;
      const marks = (highlights ?? []).map(([range, kind]) => Decoration.mark({ class: `tok-${kind}` }).range(...range));
      this.view.dispatch({ effects: recolour.of(Decoration.set(marks, true)) });
      this.page.hint(call ?? "");
    }
    this.isAsking = false;
  }

  /** Returns whether the program parses. It can be undone like any edit. */
  async format(): Promise<boolean> {
    const subject = this.page.subject();
    const insert = await ask("format", subject);
    if (insert !== null && insert !== this.text && subject.source === this.text) {
      this.replace(insert, placeIn(insert, this.text, this.view.state.selection.main.head));
    }
    return insert !== null;
  }

  replace(insert: string, anchor = 0): void {
    this.view.dispatch({ changes: { from: 0, to: this.text.length, insert }, selection: { anchor }, scrollIntoView: true });
    this.view.focus();
  }

  /** Rewrites a `use` line, after any that were asked for before. Returns whether the text is a value for it. */
  setDefault(input: string, value: string): Promise<boolean> {
    const attempt = async (): Promise<boolean> => {
      const subject = this.page.subject();
      const changes = await ask("default", subject, { input, value });
      if (subject.source !== this.text) return attempt();
      if (changes) this.view.dispatch({ changes });
      return changes !== null;
    };
    return (this.edited = this.edited.then(attempt));
  }

  mark(marks: Mark[]): void {
    const text = this.text;
    const diagnostics = marks.map((mark) => ({
      ...mark,
      message: mark.message.replaceAll("`", ""),
      renderMessage: () => element("span", {}, ...prose(mark.message), ...(mark.help ? ["\n", ...prose(mark.help)] : [])),
      actions: mark.fix.length > 0 ? [{ name: say("fix"), apply: () => this.change(mark.fix, text) }] : [],
    }));
    this.view.dispatch(setDiagnostics(this.view.state, diagnostics));
  }

  /** A change holds only for the text that it was worked out for. */
  change(changes: Edit[], checked: string): void {
    if (checked !== this.text) return;
    this.view.dispatch({ changes });
    this.view.focus();
  }

  private async complete(context: CompletionContext) {
    const word = context.matchBefore(WORD);
    if (!word && !context.explicit) return null;
    const options = (await ask("completions", this.page.subject(), { at: context.pos })) ?? [];
    const shown = options.map((option) => ({ ...option, info: option.info ? () => element("div", {}, ...prose(option.info)) : undefined }));
    return { from: word?.from ?? context.pos, options: shown, validFor: /^[\p{L}\d_]+$/u };
  }

  /** CodeMirror drops a hover that it is waiting for at any update, such as new colours. So it is handed one that is ready. */
  private async explain(): Promise<void> {
    const { doc, selection } = this.view.state;
    this.explanation = await this.hover(selection.main.head);
    if (doc === this.view.state.doc && selection.eq(this.view.state.selection)) activateHover(this.view, selection.main.head, 1);
    this.explanation = null;
  }

  private async hover(at: number) {
    const hover = await ask("hover", this.page.subject(), { at });
    if (!hover) return null;
    const dom = element("div", { className: "hover" }, ...prose(hover.words), element("pre", {}, ...hover.picture.map(cells)));
    return { pos: hover.range[0], end: hover.range[1], create: () => ({ dom }) };
  }
}

// The page: which work is open, and running it.

import { Runner, ask } from "./compiler";
import { byId, download, element, prose } from "./dom";
import { Editor } from "./editor";
import { EXAMPLES, FIRST } from "./examples";
import { showFields, showGuide } from "./guide";
import { type Place, drafts, forget, newDraft, recall, remember, setting, startOf } from "./memory";
import type { Files, Mark, Reply, Subject } from "./messages";
import { VIEWS, draw, echo, markOld, print, result, settle, showArt, showFrame, showText, showView, startAnew } from "./result";
import { TOUR } from "./tour";
import { type Word, locale, say, switchLocale } from "./words";
import { EXTENSIONS, type Extension, LANGUAGES, type Work } from "./work";

const TYPING_PAUSE_MS = 200;
const MAX_FIXES_SHOWN = 3;
const MAX_FILE_BYTES = 16_000_000;

const menu = byId<HTMLSelectElement>("examples");
const language = byId<HTMLSelectElement>("language");
const input = byId<HTMLTextAreaElement>("input");
const answer = byId<HTMLInputElement>("answer");
const chooser = byId<HTMLInputElement>("chooser");

const hint = (words: string) => byId("hint").replaceChildren(...prose(words));
const editor = new Editor(byId("editor"), { subject, changed, run: () => run(true), hint });
const runner = new Runner(receive);
const files: Files = new Map();
const values = new Map<string, string>();
let draft: string | undefined;
let lesson: number | undefined;
let pause: number | undefined;
/** The latest run. It is played again, with the same chance, for each answer. */
let game = { seed: 0, answers: [] as string[], takesFocus: false };
let warnings: Mark[] = [];
/** What it has said besides its output. */
let notices = "";

function work(): Work {
  return { language: language.value as Extension, source: editor.text, input: input.value, values: Object.fromEntries(values), lesson };
}

function subject(): Subject {
  return { name: `${say("program").toLowerCase()}.${language.value}`, source: editor.text, locale };
}

function lessonAt(number: number): Place {
  return { work: { language: "lsc", source: TOUR[number - 1]?.source ?? "", lesson: number } };
}

/** What was open stays in the history, and in its draft if it was edited. */
function goTo(place: Place): void {
  remember(place, "pushState");
  show(place);
}

function show({ work: opened, draft: key }: Place): void {
  [draft, lesson, language.value, input.value] = [key, opened.lesson, opened.language, opened.input ?? ""];
  values.clear();
  Object.entries(opened.values ?? {}).forEach(([name, value]) => values.set(name, value));
  byId<HTMLDetailsElement>("given").open = Boolean(input.value);
  editor.open(opened.source);
  showFields([], values, changed);
  showProblems("", []);
  startAnew("");
  showView("output");
  showWords();
  run(false);
}

function keep(): void {
  byId("unsaved").hidden = remember({ work: work(), draft }, "replaceState");
  byId<HTMLButtonElement>("discard").disabled = !draft;
}

function changed(): void {
  const isFirstEdit = !draft;
  draft ??= newDraft();
  keep();
  if (isFirstEdit) fillMenu();
  runner.stop();
  byId("asking").hidden = true;
  clearTimeout(pause);
  pause = window.setTimeout(() => run(false), TYPING_PAUSE_MS);
}

function run(takesFocus: boolean): void {
  game = { seed: Math.floor(Math.random() * 2 ** 32), answers: [], takesFocus };
  clearTimeout(pause);
  keep();
  void editor.refresh();
  void showStage();
  play();
}

function play(): void {
  const given = input.value && !input.value.endsWith("\n") ? `${input.value}\n` : input.value;
  void runner.start({ ...subject(), ...game, input: given, values: Object.fromEntries(values) }, files);
  showStatus("running");
}

function receive(reply: Reply): void {
  switch (reply.kind) {
    case "checked":
      [warnings, notices] = [reply.found.marks, ""];
      showProblems(reply.found.report, warnings);
      if (reply.found.failed) {
        markOld(true);
        return end("failed");
      }
      showFields(reply.fields, values, changed);
      return startAnew(reply.rust);
    case "drawn":
      return draw(reply.stretches);
    case "output":
      return print(reply.text);
    case "answered":
      return echo(reply.text);
    case "notice":
      notices += reply.text;
      return showReport(notices);
    case "frame":
      return showFrame(reply.image);
    case "asks":
      end("asks");
      if (game.takesFocus) answer.focus();
      return;
    case "ran": {
      const { report, marks, failed } = reply.found;
      const unmet = warnings.filter((warning) => !marks.some((error) => error.from === warning.from));
      if (report) showProblems(notices + report, [...unmet, ...marks]);
      showArt(reply.art);
      return end(failed ? "failed" : "done");
    }
    case "crashed":
    case "unloaded":
      showProblems(say(reply.kind), []);
      return end("failed");
  }
}

function end(status: Word): void {
  settle();
  byId("asking").hidden = status !== "asks";
  showStatus(status);
}

async function showStage(): Promise<void> {
  const { view } = result;
  if (view === "tree" || view === "symbols") showText(view, (await ask(view, subject())) ?? "");
}

function showProblems(report: string, marks: Mark[]): void {
  const checked = editor.text;
  const button = (mark: Mark) =>
    element("button", { onclick: () => editor.change(mark.fix, checked) }, `${say("fix")}: `, ...prose(mark.help ?? mark.message));
  const fixable = marks.filter((mark) => mark.fix.length > 0);
  byId("fixes").replaceChildren(...fixable.slice(0, MAX_FIXES_SHOWN).map(button));
  showReport(report);
  editor.mark(marks);
}

function showReport(report: string): void {
  [byId("report").textContent, byId("problems").hidden] = [report, !report];
}

function showStatus(status: Word): void {
  byId("status").textContent = say(status);
  byId("run").textContent = say(runner.busy ? "stop" : "run");
}

function showWords(): void {
  document.documentElement.lang = locale;
  document.querySelectorAll<HTMLElement>("[data-text]").forEach((each) => each.replaceChildren(...prose(say(each.dataset.text as Word))));
  document.querySelectorAll<HTMLElement>("[data-label]").forEach((each) => (each.ariaLabel = say(each.dataset.label as Word)));
  answer.placeholder = say("answer");
  showGuide(work());
  fillMenu();
}

function fillMenu(): void {
  const group = (label: string, options: HTMLOptionElement[]) => (options.length > 0 ? [element("optgroup", { label }, ...options)] : []);
  const kept = drafts().map(({ work: { language: extension, source }, draft: key }) => {
    const started = startOf(key).toLocaleString(locale, { dateStyle: "short", timeStyle: "short" });
    return new Option(`${LANGUAGES[extension]}, ${started}: ${source.replace(/\s+/g, " ").slice(0, 24)}`, key);
  });
  const examplesOf = (extension: Extension) => Object.keys(EXAMPLES).filter((name) => EXAMPLES[name]?.language === extension);
  menu.replaceChildren(
    new Option(say("examples"), ""),
    ...group(say("tour"), TOUR.map((each, index) => new Option(`${index + 1}. ${each[locale].title}`, String(index + 1)))),
    ...EXTENSIONS.flatMap((extension) => group(LANGUAGES[extension], examplesOf(extension).map((name) => new Option(name)))),
    ...group(say("drafts"), kept),
  );
}

/** A program is opened, and any other file is there for programs to read. */
async function take(file: File): Promise<void> {
  if (file.size > MAX_FILE_BYTES) return showStatus("tooLarge");
  const bytes = new Uint8Array(await file.arrayBuffer());
  const program = file.type.startsWith("image/") ? null : await ask("open", { ...subject(), name: file.name }, 0, new Map([["", bytes]]));
  const extension = EXTENSIONS.find((each) => LANGUAGES[each].toLowerCase() === program?.language.toLowerCase());
  if (program && extension) return goTo({ work: { language: extension, source: program.source }, draft: newDraft() });
  files.set(file.name, bytes);
  [byId("file-names").textContent, byId("files").hidden] = [[...files.keys()].join(", "), false];
  run(false);
}

function showTheme(theme: string | null): void {
  if (theme) document.documentElement.dataset.theme = theme;
}

const CLICKS: Record<string, () => unknown> = {
  run() {
    if (!runner.busy) return run(true);
    runner.stop();
    end("stopped");
  },
  format: async () => (await editor.format()) || showStatus("unformatted"),
  previous: () => goTo(lessonAt((lesson ?? 2) - 1)),
  next: () => goTo(lessonAt((lesson ?? 0) + 1)),
  open: () => chooser.click(),
  "save-program": () => download(subject().name, editor.text),
  "save-rust": () => download(subject().name.replace(/\w+$/, "rs"), result.rust),
  "save-art": () => download(subject().name.replace(/\w+$/, "svg"), result.svg),
  discard() {
    if (!draft || !confirm(say("sure"))) return;
    forget(draft);
    goTo({ work: { language: work().language, source: FIRST[work().language] } });
  },
  async share() {
    try {
      await navigator.clipboard.writeText(location.href);
      showStatus("copied");
    } catch {
      showStatus("notCopied");
    }
  },
  locale() {
    switchLocale();
    showWords();
    run(false);
  },
  theme() {
    const now = document.documentElement.dataset.theme ?? (matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light");
    const theme = now === "dark" ? "light" : "dark";
    setting("theme", theme);
    showTheme(theme);
  },
};

Object.entries(CLICKS).forEach(([id, action]) => (byId(id).onclick = () => void action()));
VIEWS.forEach((view) => (byId(`show-${view}`).onclick = () => (showView(view), void showStage())));
onclick = ({ target }) => {
  if (target !== byId("file-title")) byId<HTMLDetailsElement>("file").open = false;
};
onpopstate = () => show(recall() ?? lessonAt(1));
input.oninput = changed;
chooser.onchange = async () => {
  for (const file of chooser.files ?? []) await take(file);
  chooser.value = "";
};
menu.onfocus = fillMenu;
menu.onchange = () => {
  const [chosen, example] = [menu.value, EXAMPLES[menu.value]];
  if (chosen) goTo(example ? { work: example } : (drafts().find((each) => each.draft === chosen) ?? lessonAt(Number(chosen) || 1)));
};
language.onchange = () => {
  const chosen = language.value as Extension;
  const isOurs = [...Object.values(FIRST), ...[...Object.values(EXAMPLES), ...TOUR].map(({ source }) => source)].includes(editor.text);
  if (isOurs || !editor.text.trim()) return goTo({ work: { language: chosen, source: FIRST[chosen] } });
  lesson = undefined;
  showGuide(work());
  changed();
};
byId("asking").onsubmit = (event) => {
  event.preventDefault();
  game = { ...game, answers: [...game.answers, answer.value], takesFocus: true };
  answer.value = "";
  play();
};

language.append(...EXTENSIONS.map((extension) => new Option(LANGUAGES[extension], extension)));
showTheme(setting("theme"));
byId("needs-server").hidden = location.protocol !== "file:";
show(recall() ?? lessonAt(1));

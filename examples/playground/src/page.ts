// The page: which work is open, and running it.

import { Runner, ask } from "./compiler";
import { byId, download, element, prose } from "./dom";
import { Editor } from "./editor";
import { EXAMPLES, FIRST } from "./examples";
import { showFields, suspendFields } from "./fields";
import { foldLesson, showGuide } from "./guide";
import { type Place, forget, linkTo, newDraft, openDraft, recall, remember, setting } from "./memory";
import { chosenExample, draftMenu, exampleMenu, fillExamples, lessonAt, markOpen } from "./menus";
import type { Files, Mark, Reply, Subject } from "./messages";
import { classify, withValuesInSource } from "./opening";
import { VIEWS, draw, echo, markOld, offer, print, result, scrollToEnd, settle, showArt, showFrame, showText, showView, shownText, startAnew } from "./result";
import { TOUR } from "./tour";
import { type Word, locale, say, switchLocale } from "./words";
import { BLANK, EXTENSIONS, type Extension, type Game, LANGUAGES, type Work } from "./work";

const TYPING_PAUSE_MS = 200;
const MAX_FIXES_SHOWN = 3;
const MAX_FILE_BYTES = 16_000_000;

/** As in the style sheet. */
const smallScreen = matchMedia("(max-width: 760px), (max-height: 500px)");
const language = byId<HTMLSelectElement>("language");
const input = byId<HTMLTextAreaElement>("input");
const answer = byId<HTMLInputElement>("answer");
const fileMenu = byId<HTMLDetailsElement>("file");
const chooser = byId<HTMLInputElement>("chooser");

const hint = (words: string) => byId("hint").replaceChildren(...prose(words));
const editor = new Editor(byId("editor"), { subject, changed, run: () => run(true), hint });
const runner = new Runner(receive);
const files: Files = new Map();
const setDefault = (name: string, text: string) => editor.setDefault(name, text);
let draft: string | undefined;
let lesson: number | undefined;
/** Those of an older draft that found no line. They go at the first edit, so as not to override it. */
let values: Work["values"];
let pause: number | undefined;
/** The latest run. It is played again, with the same chance, for each answer. */
let game: Game = { seed: 0, answers: [] };
/** Whether the person has just run or answered it. */
let isAttended = false;
let wasAsking = false;
let warnings: Mark[] = [];
/** What it has said besides its output. */
let notices = "";

function work(): Work {
  return { language: language.value as Extension, source: editor.text, input: input.value, values, lesson };
}

function subject(): Subject {
  return { name: `${say("program").toLowerCase()}.${language.value}`, source: editor.text, locale };
}

/** What was open stays in the history, and in its draft if it was edited. */
async function goTo(place: Place, how: "pushState" | "replaceState" = "pushState"): Promise<void> {
  if (Object.keys(place.work.values ?? {}).length > 0) place = { ...place, work: await withValuesInSource(place.work, subject()) };
  const { work: opened } = place;
  values = opened.values;
  [draft, lesson, language.value, input.value] = [remember(place, how).draft, opened.lesson, opened.language, opened.input ?? ""];
  byId<HTMLDetailsElement>("given").open = Boolean(input.value);
  byId<HTMLDetailsElement>("reference").open = !lesson && !smallScreen.matches;
  editor.open(opened.source);
  showFields([], setDefault);
  showProblems("", []);
  startAnew("");
  showView("output");
  foldLesson(false);
  showWords();
  run(false, place.game);
}

function startWith(chosen: Extension, source = BLANK[chosen]): Promise<void> {
  return goTo({ work: { language: chosen, source } });
}

function keep(): void {
  const kept = remember({ work: work(), draft, game }, "replaceState");
  draft = kept.draft;
  [byId("unsaved").hidden, byId("saved").hidden] = [kept.isSafe, !draft || !kept.isSafe];
  byId<HTMLButtonElement>("discard").disabled = !draft;
  byId<HTMLButtonElement>("restart").disabled = editor.text === TOUR[(lesson ?? 0) - 1]?.source;
}

function changed(): void {
  draft ??= newDraft();
  [game, values] = [{ ...game, answers: [] }, undefined];
  keep();
  offer(false);
  runner.stop();
  byId("asking").hidden = true;
  clearTimeout(pause);
  pause = window.setTimeout(() => run(false), TYPING_PAUSE_MS);
}

function run(isAsked: boolean, replayed?: Game): void {
  [game, isAttended] = [replayed ?? { seed: Math.floor(Math.random() * 2 ** 32), answers: [] }, isAsked];
  clearTimeout(pause);
  keep();
  markOpen(work(), draft);
  void editor.refresh();
  void showStage();
  const given = input.value && !input.value.endsWith("\n") ? `${input.value}\n` : input.value;
  void runner.start({ ...subject(), ...game, input: given }, files);
  showStatus("running");
}

function receive(reply: Reply): void {
  switch (reply.kind) {
    case "checked":
      [warnings, notices] = [reply.found.marks, ""];
      showProblems(reply.found.report, warnings);
      if (reply.found.failed) {
        markOld(true);
        suspendFields();
        return end("failed");
      }
      showFields(reply.fields, setDefault);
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
      // While a program that asks is being typed, another view may stay.
      if (isAttended || !wasAsking) showView("output");
      end("asks");
      if (isAttended) answer.focus();
      return;
    case "ran": {
      const { report, marks, failed } = reply.found;
      const unmet = warnings.filter((warning) => !marks.some((error) => error.from === warning.from));
      const advice = marks.some(({ kind }) => kind === "io") ? `\n${say("giveFiles")}` : "";
      if (report) showProblems(notices + report + advice, [...unmet, ...marks]);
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
  [wasAsking, byId("asking").hidden] = [status === "asks", status !== "asks"];
  showStatus(status);
  if (wasAsking) scrollToEnd();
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
  fillExamples();
}

async function take(given: FileList | null | undefined): Promise<void> {
  for (const file of [...(given ?? [])]) {
    if (file.size > MAX_FILE_BYTES) return showStatus("tooLarge");
    const bytes = new Uint8Array(await file.arrayBuffer());
    const opened = await classify(file.name, bytes, subject());
    if (opened === "data") {
      files.set(file.name, bytes);
      [byId("file-names").textContent, byId("files").hidden] = [[...files.keys()].join(", "), false];
      run(false);
    } else if (opened) {
      await goTo({ work: opened, draft: newDraft() });
    }
  }
}

async function copy(text: string, done: Word, refused: Word): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    showStatus(done);
  } catch {
    showStatus(refused);
  }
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
  next: () => (lesson === TOUR.length ? startWith("lsc") : goTo(lessonAt((lesson ?? 0) + 1))),
  restart: () => editor.replace(TOUR[(lesson ?? 0) - 1]?.source ?? editor.text),
  fold: () => foldLesson(!byId("lesson-body").hidden),
  new: () => startWith(work().language),
  copy: () => copy(shownText(), "textCopied", "textNotCopied"),
  open: () => chooser.click(),
  "save-program": () => download(subject().name, editor.text),
  "save-rust": () => download(subject().name.replace(/\w+$/, "rs"), result.rust),
  "save-art": () => download(subject().name.replace(/\w+$/, "svg"), result.svg),
  discard() {
    if (!draft || !confirm(say("sure"))) return;
    forget(draft);
    return goTo({ work: { language: work().language, source: FIRST[work().language] } }, "replaceState");
  },
  share: () => copy(linkTo({ work: work(), game }), files.size > 0 ? "copiedWithoutFiles" : "copied", "notCopied"),
  locale() {
    switchLocale();
    showWords();
    run(false, game);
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
  if (target !== byId("file-title")) fileMenu.open = false;
};
onkeydown = ({ key }) => {
  if (key !== "Escape" || !fileMenu.open) return;
  fileMenu.open = false;
  byId("file-title").focus();
};
onpopstate = () => goTo(recall() ?? lessonAt(1), "replaceState");
onstorage = () => markOpen(work(), draft);
input.oninput = changed;
chooser.onchange = () => take(chooser.files).then(() => (chooser.value = ""));
// They come before the editor's own, which would take any file for UTF-8.
for (const type of ["dragover", "drop"] as const) {
  const intercept = (event: DragEvent) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    event.stopPropagation();
    if (type === "drop") void take(event.dataTransfer.files);
  };
  addEventListener(type, intercept, { capture: true });
}
for (const id of ["editor", "fields"]) byId(id).addEventListener("input", () => smallScreen.matches && foldLesson(true));
exampleMenu.onchange = () => goTo(chosenExample());
draftMenu.onchange = () => goTo(openDraft(draftMenu.value) ?? lessonAt(1));
// The draft stays in its own language.
language.onchange = () => {
  const chosen = language.value as Extension;
  const ours = [...Object.values(FIRST), ...Object.values(BLANK), ...[...Object.values(EXAMPLES), ...TOUR].map(({ source }) => source)];
  if (ours.includes(editor.text) || !editor.text.trim()) return startWith(chosen, FIRST[chosen]);
  return goTo({ work: { ...work(), lesson: undefined } });
};
byId("asking").onsubmit = (event) => {
  event.preventDefault();
  const answers = [...game.answers, answer.value];
  answer.value = "";
  run(true, { ...game, answers });
};

for (const list of [language, byId("choice-language")]) list.append(...EXTENSIONS.map((extension) => new Option(LANGUAGES[extension], extension)));
showTheme(setting("theme"));
byId("needs-server").hidden = location.protocol !== "file:";
void goTo(recall() ?? lessonAt(1), "replaceState");

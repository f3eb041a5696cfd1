// The page. A program and its output reach it only as text, or as an image.

import { Editor } from "./editor";
import { EXAMPLES, FIRST, type Work } from "./examples";
import { type Extension, LANGUAGES } from "./languages";
import { putInAddress, setting, workInAddress } from "./memory";
import type { Mark, Reply } from "./messages";
import { Runner } from "./runner";
import { WORDS, type Word } from "./words";

const TYPING_PAUSE_MS = 200;
const MAX_FIXES_SHOWN = 3;
const VIEWS = ["output", "art", "rust"];

const byId = <Kind extends HTMLElement>(id: string) => document.getElementById(id) as Kind;
const examples = byId<HTMLSelectElement>("examples");
const language = byId<HTMLSelectElement>("language");
const input = byId<HTMLTextAreaElement>("input");
const frame = byId<HTMLCanvasElement>("frame");
const art = byId<HTMLImageElement>("art");

const editor = new Editor(byId("editor"), changed, run);
const runner = new Runner(receive);
let locale: keyof typeof WORDS = (setting("locale") ?? navigator.language).startsWith("es") ? "es" : "en";
let pause: number | undefined;
let warnings: Mark[] = [];
/** What the latest run has said besides its output. */
let notices = "";

function say(word: Word): string {
  return WORDS[locale][word];
}

function work(): Required<Work> {
  return { language: language.value as Extension, source: editor.text, input: input.value };
}

function open(opened: Work): void {
  [language.value, input.value, editor.text] = [opened.language, opened.input ?? "", opened.source];
  run();
}

function changed(): void {
  runner.stop();
  putInAddress(work());
  clearTimeout(pause);
  pause = window.setTimeout(run, TYPING_PAUSE_MS);
}

function run(): void {
  const current = work();
  clearTimeout(pause);
  putInAddress(current);
  editor.configure(current.language, say("program"));
  const seed = Math.floor(Math.random() * 2 ** 32);
  void runner.start({ ...current, name: `${say("program").toLowerCase()}.${current.language}`, locale, seed });
  showStatus("running");
}

function receive(reply: Reply): void {
  switch (reply.kind) {
    case "checked":
      [warnings, notices] = [reply.marks, ""];
      showProblems(reply.report, reply.marks);
      // While there is an error, the latest result stays in view.
      if (reply.failed) return showStatus("failed");
      byId("rust").textContent = reply.rust;
      byId("output").textContent = "";
      frame.hidden = true;
      return showArt(null);
    case "output":
      return byId("output").append(reply.text);
    case "notice":
      notices += reply.text;
      return showReport(notices);
    case "frame":
      [frame.width, frame.height, frame.hidden] = [reply.image.width, reply.image.height, false];
      return frame.getContext("2d")?.putImageData(reply.image, 0, 0);
    case "ran": {
      const isMet = (warning: Mark) => reply.marks.some((error) => error.from === warning.from);
      if (reply.report) showProblems(notices + reply.report, [...warnings.filter((warning) => !isMet(warning)), ...reply.marks]);
      showArt(reply.art);
      return showStatus(reply.failed ? "failed" : "done");
    }
    case "crashed":
    case "unloaded":
      showProblems(say(reply.kind), []);
      return showStatus("failed");
  }
}

function showArt(svg: string | null): void {
  [art.hidden, byId("no-art").hidden] = [!svg, Boolean(svg)];
  if (svg) art.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
}

function showProblems(report: string, marks: Mark[]): void {
  const checked = editor.text;
  const button = (mark: Mark) =>
    Object.assign(document.createElement("button"), {
      textContent: `${say("fix")}: ${mark.help ?? mark.message}`,
      onclick: () => editor.fix(mark, checked),
    });
  const fixable = marks.filter((mark) => mark.fix.length > 0);
  byId("fixes").replaceChildren(...fixable.slice(0, MAX_FIXES_SHOWN).map(button));
  showReport(report);
  editor.mark(marks, say("fix"));
}

function showReport(report: string): void {
  [byId("report").textContent, byId("problems").hidden] = [report, !report];
}

function showStatus(status: Word): void {
  byId("status").textContent = say(status);
  byId("run").textContent = say(runner.busy ? "stop" : "run");
}

function showView(shown: string): void {
  for (const view of VIEWS) {
    byId(`view-${view}`).hidden = view !== shown;
    byId(`show-${view}`).ariaPressed = String(view === shown);
  }
}

function showWords(): void {
  document.documentElement.lang = locale;
  document.querySelectorAll<HTMLElement>("[data-text]").forEach((each) => (each.textContent = say(each.dataset.text as Word)));
  document.querySelectorAll<HTMLElement>("[data-label]").forEach((each) => (each.ariaLabel = say(each.dataset.label as Word)));
  const groups = Object.entries(LANGUAGES).map(([extension, { name }]) => {
    const group = Object.assign(document.createElement("optgroup"), { label: name });
    const own = Object.keys(EXAMPLES).filter((example) => EXAMPLES[example]?.language === extension);
    group.append(...own.map((example) => new Option(example)));
    return group;
  });
  examples.replaceChildren(new Option(say("examples"), ""), ...groups);
}

function showTheme(theme: string | null): void {
  if (theme) document.documentElement.dataset.theme = theme;
}

byId("run").onclick = () => {
  if (!runner.busy) return run();
  runner.stop();
  showStatus("stopped");
};
byId("share").onclick = async () => {
  try {
    await navigator.clipboard.writeText(location.href);
    showStatus("copied");
  } catch {
    showStatus("notCopied");
  }
};
byId("locale").onclick = () => {
  locale = locale === "en" ? "es" : "en";
  setting("locale", locale);
  showWords();
  run();
};
byId("theme").onclick = () => {
  const now = document.documentElement.dataset.theme ?? (matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light");
  const theme = now === "dark" ? "light" : "dark";
  setting("theme", theme);
  showTheme(theme);
};
examples.onchange = () => open(EXAMPLES[examples.value] ?? work());
language.onchange = run;
input.oninput = changed;
onhashchange = () => open(workInAddress() ?? work());
VIEWS.forEach((view) => (byId(`show-${view}`).onclick = () => showView(view)));

language.append(...Object.entries(LANGUAGES).map(([extension, { name }]) => new Option(name, extension)));
showTheme(setting("theme"));
showWords();
showView("output");
open(workInAddress() ?? FIRST);

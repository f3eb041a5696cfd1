// The lists of examples and of drafts. While one has the focus it is on what is open, so that arrow
// keys go on from there. Otherwise it shows its title.

import { byId, element } from "./dom";
import { EXAMPLES } from "./examples";
import { type Place, drafts, openLesson, startOf } from "./memory";
import { TOUR } from "./tour";
import { locale, say } from "./words";
import { EXTENSIONS, type Extension, LANGUAGES, type Work } from "./work";

export const exampleMenu = byId<HTMLSelectElement>("examples");
export const draftMenu = byId<HTMLSelectElement>("drafts");

const open = new Map([exampleMenu, draftMenu].map((menu) => [menu, ""]));

function mark(menu: HTMLSelectElement, value = open.get(menu) ?? ""): void {
  open.set(menu, value);
  menu.value = document.activeElement === menu ? value : "";
}

for (const menu of open.keys()) menu.onfocus = menu.onblur = () => mark(menu);

/** As it was left, if it was edited. */
export function lessonAt(lesson: number): Place {
  return openLesson(lesson) ?? { work: { language: "lsc", source: TOUR[lesson - 1]?.source ?? "", lesson } };
}

export function chosenExample(): Place {
  const example = EXAMPLES[exampleMenu.value];
  return example ? { work: example } : lessonAt(Number(exampleMenu.value) || 1);
}

export function fillExamples(): void {
  const group = (label: string, options: HTMLOptionElement[]) => element("optgroup", { label }, ...options);
  const examplesOf = (extension: Extension) => Object.keys(EXAMPLES).filter((name) => EXAMPLES[name]?.language === extension);
  exampleMenu.replaceChildren(
    element("option", { value: "", disabled: true }, say("examples")),
    group(say("tour"), TOUR.map((each, index) => new Option(`${index + 1}. ${each[locale].title}`, String(index + 1)))),
    ...EXTENSIONS.map((extension) => group(LANGUAGES[extension], examplesOf(extension).map((name) => new Option(name)))),
  );
}

export function markOpen({ source, lesson }: Work, draft: string | undefined): void {
  mark(exampleMenu, lesson ? String(lesson) : (Object.keys(EXAMPLES).find((name) => EXAMPLES[name]?.source === source) ?? ""));
  const kept = drafts().map(({ work, draft: key }) => {
    const started = startOf(key).toLocaleString(locale, { dateStyle: "short", timeStyle: "short" });
    return new Option(`${LANGUAGES[work.language]}, ${started}: ${work.source.replace(/\s+/g, " ").slice(0, 24)}`, key);
  });
  draftMenu.replaceChildren(element("option", { value: "", disabled: true }, `${say("drafts")} (${kept.length})`), ...kept);
  draftMenu.disabled = kept.length === 0;
  mark(draftMenu, kept.find(({ value }) => value === draft)?.value ?? "");
}

// What stands beside a program: its lesson and its language's reference.

import { byId, element, prose } from "./dom";
import { REFERENCE } from "./reference";
import { TOUR } from "./tour";
import { locale, say } from "./words";
import type { Work } from "./work";

export function showGuide({ language, lesson = 0 }: Work): void {
  const words = TOUR[lesson - 1]?.[locale];
  byId("lesson").hidden = !words;
  const row = (code: string, meaning: string) =>
    element("tr", {}, element("td", {}, element("code", {}, code)), element("td", {}, ...prose(meaning)));
  byId("forms").replaceChildren(...REFERENCE[language].forms.map((form) => row(form.code, form[locale])));
  if (!words) return;
  byId("lesson-title").textContent = `${lesson}/${TOUR.length} · ${words.title}`;
  byId("lesson-text").replaceChildren(...prose(words.text));
  byId("lesson-task").replaceChildren(element("strong", {}, say("task")), " ", ...prose(words.task));
  byId<HTMLButtonElement>("previous").disabled = lesson === 1;
  byId("next").textContent = say(lesson === TOUR.length ? "finish" : "next");
}

export function foldLesson(isFolded: boolean): void {
  [byId("lesson-body").hidden, byId("fold").ariaExpanded] = [isFolded, String(!isFolded)];
}

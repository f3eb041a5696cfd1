// What stands beside a program: its lesson or its language's reference, and the fields of its inputs.

import { byId, element, prose } from "./dom";
import type { Field } from "./messages";
import { REFERENCE } from "./reference";
import { TOUR } from "./tour";
import { locale, say } from "./words";
import type { Work } from "./work";

export function showGuide({ language, lesson = 0 }: Work): void {
  const words = TOUR[lesson - 1]?.[locale];
  [byId("lesson").hidden, byId("reference").hidden] = [!words, Boolean(words)];
  const row = (code: string, meaning: string) =>
    element("tr", {}, element("td", {}, element("code", {}, code)), element("td", {}, ...prose(meaning)));
  byId("forms").replaceChildren(...REFERENCE[language].forms.map((form) => row(form.code, form[locale])));
  if (!words) return;
  byId("lesson-title").textContent = `${lesson}/${TOUR.length} · ${words.title}`;
  byId("lesson-text").replaceChildren(...prose(words.text));
  byId("lesson-task").replaceChildren(element("strong", {}, say("task")), " ", ...prose(words.task));
  byId<HTMLButtonElement>("previous").disabled = lesson === 1;
  byId<HTMLButtonElement>("next").disabled = lesson === TOUR.length;
}

let shown = "";

/** They are left alone while they stay the same, since one may be being typed in. */
export function showFields(fields: Field[], values: Map<string, string>, changed: () => void): void {
  if (shown === JSON.stringify(fields)) return;
  shown = JSON.stringify(fields);
  const labelled = ({ name, sigil, initial }: Field) => {
    const value = values.get(name) ?? initial;
    const box = element("input", { type: sigil === "%" ? "number" : "checkbox", value, checked: value === "true" });
    const control = sigil === "@" ? element("textarea", { value, rows: value.split("\n").length, spellcheck: false }) : box;
    control.oninput = () => {
      const typed = sigil === "!" ? String(box.checked) : control.value;
      if (typed === initial || (sigil === "%" && !typed)) values.delete(name);
      else values.set(name, typed);
      changed();
    };
    return element("label", {}, name, control);
  };
  byId("fields").replaceChildren(...fields.map(labelled));
}

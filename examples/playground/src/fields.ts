// A field for each `use` line, which it edits.

import { byId, element } from "./dom";
import type { Field } from "./messages";
import { say } from "./words";

/** Resolves to whether the text was a value of that input's type. */
type Edit = (name: string, text: string) => Promise<boolean>;

const STYLE_CODES = /\p{Cc}\[[\d;]*m/gu;

let shown: { key: string; control: HTMLInputElement | HTMLTextAreaElement; update(text: string): void }[] = [];

const keyOf = ({ sigil, name }: Field) => sigil + name;

/** They stay while their names do, since one may be being typed in. */
export function showFields(fields: Field[], edit: Edit): void {
  if (fields.map(keyOf).join() !== shown.map(({ key }) => key).join()) {
    const made = fields.map((field) => make(field, edit));
    byId("fields").replaceChildren(...made.map(({ box }) => box));
    shown = made;
  }
  fields.forEach(({ initial }, index) => shown[index]?.update(initial.replace(STYLE_CODES, "")));
}

/** A program with an error tells of no inputs, so they may be outdated. One that is being typed in may yet mend it. */
export function suspendFields(): void {
  shown.forEach(({ control }) => (control.disabled = document.activeElement !== control));
}

function make(field: Field, edit: Edit) {
  const { name, sigil } = field;
  const input = element("input", { type: sigil === "%" ? "number" : "checkbox" });
  const control = sigil === "@" ? element("textarea", { spellcheck: false }) : input;
  const problem = element("span", { className: "problem", role: "alert" });
  const settle = (isGood: boolean) => {
    [control.ariaInvalid, problem.textContent] = [String(!isGood), isGood ? "" : say(sigil === "%" ? "noInteger" : "tooLong")];
    if ("rows" in control) control.rows = control.value.split("\n").length;
  };
  let current: string | undefined;
  control.oninput = async () => settle(await edit(name, sigil === "!" ? String(input.checked) : control.value));
  const update = (text: string) => {
    // A bad value stays marked until it, or its line, is changed.
    if (text !== current && document.activeElement !== control) {
      [control.value, input.checked] = [text, text === "true"];
      settle(true);
    }
    [current, control.disabled] = [text, false];
  };
  return { key: keyOf(field), control, box: element("div", {}, element("label", {}, name, control), problem), update };
}

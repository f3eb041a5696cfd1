// What a file that is opened or dropped becomes: a program, or something for programs to read.

import { ask } from "./compiler";
import { byId } from "./dom";
import type { Subject } from "./messages";
import { EXTENSIONS, type Extension, LANGUAGES, type Work } from "./work";

const MEDIA = /\.(png|jpe?g|gif|bmp|webp|wav|mp3|ogg|flac)$/i;

/** Its name decides where it can, and otherwise the person, who may also decline. */
export async function classify(name: string, bytes: Uint8Array, subject: Subject): Promise<Work | "data" | undefined> {
  const found = MEDIA.test(name) ? null : await ask("open", { ...subject, name }, {}, new Map([["", bytes]]));
  if (!found || (!found.isNamed && found.source.includes("\0"))) return "data";
  const likely = EXTENSIONS.find((each) => LANGUAGES[each].toLowerCase() === found.language?.toLowerCase());
  if (likely && found.isNamed) return { language: likely, source: found.source };

  const [dialog, language] = [byId<HTMLDialogElement>("choice"), byId<HTMLSelectElement>("choice-language")];
  [byId("choice-name").textContent, language.value, dialog.returnValue] = [name, likely ?? byId<HTMLSelectElement>("language").value, ""];
  dialog.showModal();
  await new Promise((closed) => (dialog.onclose = closed));
  if (dialog.returnValue === "program") return { language: language.value as Extension, source: found.source };
  return dialog.returnValue === "data" ? "data" : undefined;
}

/** A field's value once overrode its `use` line. Those that cannot be written there are left as they are. */
export async function withValuesInSource({ values = {}, ...work }: Work, subject: Subject): Promise<Work> {
  const left: [string, string][] = [];
  for (const [input, value] of Object.entries(values)) {
    const edit = await ask("default", { ...subject, name: `a.${work.language}`, source: work.source }, { input, value });
    if (edit) work.source = work.source.slice(0, edit.from) + edit.insert + work.source.slice(edit.to);
    else left.push([input, value]);
  }
  return { ...work, values: Object.fromEntries(left) };
}

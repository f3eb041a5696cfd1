// What outlasts a visit: the work in the address and the history, and drafts and settings in the browser.

import { EXTENSIONS, type Work } from "./work";

const DRAFT = "lanscii:draft:";

/** Where a work is: in a draft once it has been edited, and else only in the address. */
export interface Place {
  work: Work;
  draft?: string;
}

function encode({ language, source, input, values, lesson }: Work): string {
  const parts = new URLSearchParams({ language, source });
  if (input) parts.set("input", input);
  if (lesson) parts.set("lesson", String(lesson));
  Object.entries(values ?? {}).forEach(([name, value]) => parts.set(`use.${name}`, value));
  return parts.toString();
}

function decode(text: string | null): Work | undefined {
  const parts = new URLSearchParams(text ?? "");
  const source = parts.get("source");
  if (source === null) return undefined;
  const values = [...parts].filter(([key]) => key.startsWith("use.")).map(([key, value]) => [key.slice(4), value] as const);
  return {
    language: EXTENSIONS.find((known) => known === parts.get("language")) ?? "lsc",
    source,
    input: parts.get("input") ?? "",
    values: Object.fromEntries(values),
    lesson: Number(parts.get("lesson")) || undefined,
  };
}

/** A browser may refuse its storage, and then a setting lasts for this visit. */
export function setting(name: string, value?: string): string | null {
  try {
    if (value) localStorage.setItem(name, value);
    return localStorage.getItem(name);
  } catch {
    return null;
  }
}

/** Returns whether a draft, if it is one, could be stored. */
export function remember({ work, draft }: Place, how: "pushState" | "replaceState"): boolean {
  const text = encode(work);
  try {
    history[how](draft ?? null, "", `#${text}`);
  } catch {
    // A browser limits how often this is done, and the next run does it again.
  }
  setting("lanscii:latest", draft ?? text);
  return !draft || setting(draft, text) === text;
}

/** This entry of the history; or for a plain address, where the last visit ended. */
export function recall(): Place | undefined {
  const inAddress = decode(location.hash.slice(1));
  const latest = inAddress ? (history.state as string | null) : setting("lanscii:latest");
  const draft = latest?.startsWith(DRAFT) ? latest : undefined;
  const work = (draft && decode(setting(draft))) || inAddress || decode(latest);
  return work && { work, draft };
}

export function newDraft(): string {
  return `${DRAFT}${Date.now()}`;
}

/** The newest first. */
export function drafts(): Required<Place>[] {
  let keys: string[] = [];
  try {
    keys = Object.keys(localStorage).filter((key) => key.startsWith(DRAFT));
  } catch {
    // Then there are none.
  }
  return keys
    .sort()
    .reverse()
    .flatMap((draft) => {
      const work = decode(setting(draft));
      return work ? [{ work, draft }] : [];
    });
}

export function startOf(draft: string): Date {
  return new Date(Number(draft.slice(DRAFT.length)));
}

export function forget(draft: string): void {
  localStorage.removeItem(draft);
}

// What outlasts a visit: the work in the address and the history, and drafts and settings in the browser.
//
// All tabs share the drafts. So each notes for itself which version it has seen, and never writes over another.

import { decode, encode, gameIn } from "./address";
import { BLANK, type Game, type Work } from "./work";

const DRAFT = "lanscii:draft:";
const LATEST = "lanscii:latest";

/** Where a work is: in a draft once it has been edited, and else only in the address. */
export interface Place {
  work: Work;
  draft?: string;
  game?: Game;
}

/** A draft as this tab knows it: what it last saw stored, and its own text, which is `null` if it has deleted it. */
interface Known {
  seen: string | null;
  own: string | null;
}

const known = new Map<string, Known>();

/** A browser may refuse its storage, or have it full. */
function access(storage: "localStorage" | "sessionStorage", name: string, value?: string): string | null {
  try {
    if (value) window[storage].setItem(name, value);
    return window[storage].getItem(name);
  } catch {
    return null;
  }
}

export const setting = (name: string, value?: string) => access("localStorage", name, value);

function knownOf(draft: string): Known | undefined {
  return known.get(draft) ?? (JSON.parse(access("sessionStorage", draft) ?? "null") as Known | null) ?? undefined;
}

function note(draft: string, now: Known): void {
  known.set(draft, now);
  // An older note that stayed would be taken for the latest after a reload.
  if (!access("sessionStorage", draft, JSON.stringify(now))) access("sessionStorage", draft, "null");
}

/** Returns where it is now: in another draft if its own has changed in another tab, and in none if that was only deleted. */
function save(text: string, draft: string): string | undefined {
  const [stored, seen] = [setting(draft), knownOf(draft)?.seen ?? null];
  if (stored === null && seen === text) return undefined;
  const free = stored === seen || stored === text ? draft : newDraft();
  setting(free, text);
  note(free, { seen: setting(free), own: text });
  return free;
}

export function linkTo({ work, game }: Place): string {
  return new URL(`#${encode(work, game)}`, location.href).href;
}

/** Also returns whether a draft, if it is one, could be stored. */
export function remember(place: Place, how: "pushState" | "replaceState"): { draft?: string; isSafe: boolean } {
  const text = encode(place.work);
  const draft = place.draft && save(text, place.draft);
  const isSafe = !draft || setting(draft) === text;
  try {
    history[how](draft ?? null, "", linkTo(place));
  } catch {
    // A browser limits how often this is done, and the next run does it again.
  }
  if (isSafe && (draft || !place.draft)) setting(LATEST, draft ?? text);
  return { draft, isSafe };
}

/** This entry of the history; or for a plain address, where the last visit ended. */
export function recall(): Place | undefined {
  const [address, draft] = [location.hash.slice(1), history.state as string | null];
  const [work, game] = [decode(address), gameIn(address)];
  if (!work) {
    const latest = setting(LATEST);
    const plain = decode(latest);
    return plain ? { work: plain } : openDraft(latest ?? "");
  }
  if (!draft) return { work, game };
  const own = knownOf(draft)?.own;
  if (own === null) return { work: { language: work.language, source: BLANK[work.language] } };
  const latest = decode(own ?? null);
  if (latest) return { work: latest, draft, game: own === encode(work) ? game : undefined };
  return { work, game, draft: setting(draft) === encode(work) ? openDraft(draft)?.draft : undefined };
}

/** As it is stored, unless this tab has a later text that could not be. */
function current(draft: string): Known {
  const [stored, earlier] = [draft.startsWith(DRAFT) ? setting(draft) : null, knownOf(draft)];
  return earlier?.seen === stored ? earlier : { seen: stored, own: stored };
}

export function openDraft(draft: string): Place | undefined {
  const now = current(draft);
  const work = decode(now.own);
  if (work) note(draft, now);
  return work && { work, draft };
}

/** As this tab left it, and else as any did. */
export function openLesson(lesson: number): Place | undefined {
  const edited = drafts().filter(({ work }) => work.lesson === lesson);
  for (const { draft } of edited) {
    const work = decode(knownOf(draft)?.own ?? null);
    if (work) return { work, draft };
  }
  return edited[0] && openDraft(edited[0].draft);
}

export function newDraft(): string {
  let time = Date.now();
  while (setting(`${DRAFT}${time}`) !== null || known.has(`${DRAFT}${time}`)) time += 1;
  return `${DRAFT}${time}`;
}

/** The newest first, with those that only this tab has. */
export function drafts(): { work: Work; draft: string }[] {
  const keys = [...known.keys()];
  try {
    keys.push(...Object.keys(sessionStorage), ...Object.keys(localStorage));
  } catch {
    // Then there are no more.
  }
  return [...new Set(keys)]
    .filter((key) => key.startsWith(DRAFT))
    .sort()
    .reverse()
    .flatMap((draft) => {
      const work = decode(current(draft).own);
      return work ? [{ work, draft }] : [];
    });
}

export function startOf(draft: string): Date {
  return new Date(Number(draft.slice(DRAFT.length)));
}

/** What another tab has written there since is not this one's to delete. */
export function forget(draft: string): void {
  const stored = setting(draft);
  if (stored !== null && stored === knownOf(draft)?.seen) localStorage.removeItem(draft);
  note(draft, { seen: null, own: null });
}

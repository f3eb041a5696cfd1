// The side of the page that shows what a program did.

import { byId, cells, element } from "./dom";
import type { Stretch } from "./messages";

export const VIEWS = ["output", "art", "rust", "tree", "symbols"] as const;

export type View = (typeof VIEWS)[number];

/** A page lays out no more than this without stalling. */
const MAX_SHOWN = 200_000;

const output = byId("output");
const frame = byId<HTMLCanvasElement>("frame");
const art = byId<HTMLImageElement>("art");

export const result = { view: "output" as View, rust: "", svg: "", isCurrent: false };

/** Output comes a write at a time, and is laid out once for many. */
let unshown: (Node | string)[] = [];
let [column, widest] = [0, 0];
/** Once there has been an answer, the end of the output stays in view. */
let isDialogue = false;

export function print(text: string): void {
  draw((text.match(/[^\n]*\n|[^\n]+/g) ?? []).map((line) => ({ text: line, css: "", columns: line.replace("\n", "").length })));
}

export function draw(stretches: Stretch[]): void {
  if (unshown.length === 0) setTimeout(settle, 30);
  for (const stretch of stretches) {
    widest = Math.max(widest, column + stretch.columns);
    column = stretch.text.endsWith("\n") ? 0 : column + stretch.columns;
    const [next, last] = [cells(stretch), unshown.at(-1)];
    if (typeof next === "string" && typeof last === "string") unshown[unshown.length - 1] = last + next;
    else unshown.push(next);
  }
}

export function settle(): void {
  output.style.setProperty("--columns", String(widest || 1));
  for (const part of unshown) output.append(part);
  unshown = [];
  if (isDialogue) scrollToEnd();
}

export function echo(line: string): void {
  settle();
  [column, isDialogue] = [0, true];
  output.append(element("kbd", {}, `${line}\n`));
  scrollToEnd();
}

export function startAnew(rust: string): void {
  [unshown, column, widest, isDialogue, frame.hidden] = [[], 0, 0, false, true];
  output.replaceChildren();
  result.rust = rust;
  showText("rust", rust);
  showArt(null);
  markOld(false);
}

export function markOld(isOld: boolean): void {
  byId("old").hidden = !isOld || !result.rust;
  byId("views").classList.toggle("old", isOld);
  offer(!isOld);
}

/** Only what belongs to the program as it stands may leave the page. */
export function offer(isCurrent: boolean): void {
  result.isCurrent = isCurrent;
  for (const [id, text] of [["save-rust", result.rust], ["save-art", result.svg], ["copy", result.rust]] as const) {
    byId<HTMLButtonElement>(id).disabled = !isCurrent || !text;
  }
}

export function shownText(): string {
  settle();
  return result.view === "rust" ? result.rust : (output.textContent ?? "");
}

export function scrollToEnd(): void {
  if (result.view === "output") byId("views").scrollTop = byId("views").scrollHeight;
}

export function showText(view: View, text: string): void {
  byId(view).textContent = text.length > MAX_SHOWN ? `${text.slice(0, MAX_SHOWN)}…` : text;
}

export function showFrame(image: ImageData): void {
  [frame.width, frame.height, frame.hidden] = [image.width, image.height, false];
  frame.getContext("2d")?.putImageData(image, 0, 0);
}

export function showArt(svg: string | null): void {
  [result.svg, art.hidden, byId("no-art").hidden] = [svg ?? "", !svg, Boolean(svg)];
  offer(result.isCurrent);
  if (svg) art.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
}

export function showView(shown: View): void {
  [result.view, byId("copy").hidden] = [shown, shown !== "output" && shown !== "rust"];
  for (const view of VIEWS) {
    byId(`view-${view}`).hidden = view !== shown;
    byId(`show-${view}`).ariaPressed = String(view === shown);
  }
}

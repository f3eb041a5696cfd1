// What the page and its workers send each other.

import type { Game } from "./work";

export interface Subject {
  name: string;
  source: string;
  locale: string;
}

export interface Run extends Subject, Game {
  input: string;
}

export interface Edit {
  from: number;
  to: number;
  insert: string;
}

/** What a question is about, besides the program: a place, or an input and its new value. */
export type Detail = { at?: number; input?: string; value?: string };

export interface Answers {
  highlights: [range: [number, number], kind: string][];
  completions: { label: string; type: string; detail: string; info: string }[];
  hover: { range: [number, number]; words: string; picture: Stretch[] };
  call: string;
  format: string;
  tree: string;
  symbols: string;
  default: Edit;
  open: { language: string | null; isNamed: boolean; source: string };
}

export type Files = Map<string, Uint8Array>;

export interface Job {
  module: WebAssembly.Module;
  request: Run | (Subject & Detail & { question: keyof Answers });
  files: Files;
}

export interface Mark {
  from: number;
  to: number;
  kind: string;
  severity: "error" | "warning";
  message: string;
  help: string | null;
  fix: Edit[];
}

export interface Findings {
  report: string;
  failed: boolean;
  marks: Mark[];
}

/** A `use` input. */
export interface Field {
  name: string;
  sigil: "%" | "!" | "@";
  initial: string;
}

export type Reply =
  | { kind: "checked"; rust: string; fields: Field[]; found: Findings }
  | { kind: "ran"; art: string | null; found: Findings }
  | { kind: "drawn"; stretches: Stretch[] }
  | { kind: "output" | "notice" | "answered"; text: string }
  | { kind: "frame"; image: ImageData }
  | { kind: "asks" | "crashed" | "unloaded" };

/** Cells of a picture that look alike. A line break ends one. */
export interface Stretch {
  text: string;
  css: string;
  columns: number;
}

// What the page and its worker send each other.

export interface Request {
  name: string;
  source: string;
  input: string;
  locale: string;
  seed: number;
}

export interface Mark {
  from: number;
  to: number;
  severity: "error" | "warning";
  message: string;
  help: string | null;
  fix: { from: number; to: number; insert: string }[];
}

interface Findings {
  report: string;
  failed: boolean;
  marks: Mark[];
}

export type Reply =
  | ({ kind: "checked"; rust: string } & Findings)
  | ({ kind: "ran"; art: string | null } & Findings)
  | { kind: "output" | "notice"; text: string }
  | { kind: "frame"; image: ImageData }
  | { kind: "crashed" | "unloaded" };

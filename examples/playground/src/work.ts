// A program, with all that belongs to it.

export const LANGUAGES = { lsc: "Lanscii", asg: "ASGARD", stl: "Setlan", luma: "Luma", dib: "Dibujar" };

export type Extension = keyof typeof LANGUAGES;

export const EXTENSIONS = Object.keys(LANGUAGES) as Extension[];

export interface Work {
  language: Extension;
  source: string;
  /** The lines that it reads before it asks for any. */
  input?: string;
  /** Of its `use` inputs, those that are not at their defaults. */
  values?: Record<string, string>;
  /** Counted from 1. */
  lesson?: number;
}

// A program, with all that belongs to it.

export const LANGUAGES = { lsc: "Lanscii", asg: "ASGARD", stl: "Setlan", luma: "Luma", dib: "Dibujar" };

export type Extension = keyof typeof LANGUAGES;

export const EXTENSIONS = Object.keys(LANGUAGES) as Extension[];

export interface Work {
  language: Extension;
  source: string;
  /** The lines that it reads before it asks for any. */
  input?: string;
  /** Only in addresses and drafts from before a field edited its `use` line: what was typed in each. */
  values?: Record<string, string>;
  /** Counted from 1. */
  lesson?: number;
}

/** What makes one run go as it does. */
export interface Game {
  seed: number;
  /** What has been typed where the program asked. */
  answers: string[];
}

/** What "New program" starts from. */
export const BLANK: Record<Extension, string> = {
  lsc: '{\n    write <"Hola">\n}\n',
  asg: "begin\n    print </>\nend\n",
  stl: 'program {\n    println "Hola";\n}\n',
  luma: 'escribe "Hola"\n',
  dib: 'escribir("Hola")\nfin\n',
};

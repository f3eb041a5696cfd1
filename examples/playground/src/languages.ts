// The five languages, as far as highlighting needs them.

import { StreamLanguage, type StringStream } from "@codemirror/language";

interface Syntax {
  name: string;
  keywords: string;
  lineComment?: string;
  blockComment?: [string, string];
  /** Cells, or quoted text within one line. */
  literal: RegExp;
}

const CELL = /^<[/\\|\-_ ]>|^<empty>|^#/;

export const LANGUAGES = {
  lsc: { name: "Lanscii", keywords: "use read write true false", blockComment: ["{-", "-}"], literal: CELL },
  asg: {
    name: "ASGARD",
    keywords: "using of type begin end integer boolean canvas if then else done while repeat with from to read print true false",
    blockComment: ["{-", "-}"],
    literal: CELL,
  },
  stl: {
    name: "Setlan",
    keywords: "program using in int bool set scan print println if else for min max do repeat while true false and or not",
    lineComment: "#",
    literal: /^"(\\.|[^"\\])*"?/,
  },
  luma: {
    name: "Luma",
    keywords: `si sino mientras fin devuelve escribe lee y o no igual distinto menor menorigual mayor mayorigual modulo
      verdadero falso V F entero decimal caracter booleano cadena`,
    lineComment: "//",
    blockComment: ["/*", "*/"],
    literal: /^"(\\.|[^"\\])*"?|^'(\\.|[^'\\])*'?|^“[^”]*”?/,
  },
  dib: {
    name: "Dibujar",
    keywords: `ent entero dec decimal car carácter tex texto log lógico col color ras textura nada verdad falso función funcion
      si sinosi sino selección seleccion caso predeterminado fin mientras hacer repetir para salir retornar dibujar probar
      intentar error`,
    lineComment: "//",
    literal: /^"[^"]*"?|^'[^']*'?/,
  },
} satisfies Record<string, Syntax>;

export type Extension = keyof typeof LANGUAGES;

export function isExtension(text: string): text is Extension {
  return Object.hasOwn(LANGUAGES, text);
}

/** A comment or picture that may go on over several lines. */
interface State {
  open?: { closer: string; style: string };
}

export function highlighter(extension: Extension): StreamLanguage<State> {
  const syntax: Syntax = LANGUAGES[extension];
  const keywords = new Set(syntax.keywords.split(/\s+/));
  const token = (stream: StringStream, state: State): string | null => {
    if (state.open) {
      const { closer, style } = state.open;
      if (stream.skipTo(closer) && stream.match(closer)) {
        state.open = undefined;
      } else {
        stream.skipToEnd();
      }
      return style;
    }
    const picture = extension === "lsc" && stream.match(/^<(?:r(#*))?"/);
    if (Array.isArray(picture)) {
      state.open = { closer: `"${picture[1] ?? ""}>`, style: "string" };
      return "string";
    }
    if (syntax.blockComment && stream.match(syntax.blockComment[0])) {
      state.open = { closer: syntax.blockComment[1], style: "comment" };
      return "comment";
    }
    if (syntax.lineComment && stream.match(syntax.lineComment)) {
      stream.skipToEnd();
      return "comment";
    }
    if (stream.match(syntax.literal)) return "string";
    if (stream.match(/^\d+(\.\d+)?/)) return "number";
    if (stream.match(/^[\p{L}\d_]+/u)) return keywords.has(stream.current()) ? "keyword" : null;
    stream.next();
    return null;
  };
  return StreamLanguage.define<State>({ startState: () => ({}), token });
}

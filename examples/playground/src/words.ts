// What the page itself says.

import { setting } from "./memory";

const en = {
  examples: "Examples",
  language: "Language",
  program: "Program",
  run: "Run",
  stop: "Stop",
  share: "Copy link",
  copied: "The link is copied",
  notCopied: "Copy the address of this page",
  otherLocale: "Español",
  theme: "Light or dark",
  input: "Input given beforehand, one value to a line",
  output: "Output",
  art: "Line art",
  noArt: "Line art is drawn from what Lanscii and ASGARD programs write.",
  frame: "The program's window",
  fix: "Fix",
  running: "Running…",
  stopped: "Stopped",
  done: "Done",
  failed: "There is an error",
  crashed: "The program needs more stack or memory than this browser gives. Run it with the `lanscii` command, which has more.",
  unloaded: "The compiler could not be loaded. Check the connection, and reload the page.",
  tour: "Tour",
  drafts: "Your drafts",
  previous: "Previous",
  next: "Next",
  task: "Try it:",
  reference: "Quick reference",
  file: "File",
  open: "Open a program or a sprite…",
  saveProgram: "Download the program",
  saveRust: "Download the Rust",
  saveArt: "Download the SVG",
  discard: "Delete this draft",
  sure: "Delete this draft for good?",
  format: "Format",
  unformatted: "Mend the syntax errors first",
  tree: "Tree",
  symbols: "Symbols",
  files: "Files that the program can read during this visit:",
  tooLarge: "That file is larger than 16 MB",
  asks: "Waiting for a line",
  answer: "Type a line, and press Enter",
  old: "This is the result of an earlier version of the program.",
  unsaved: "This browser keeps no draft. Copy the link, or download the program.",
  needsServer: "This page needs a web server. In its folder, run `python3 -m http.server`, and open the address that it prints.",
};

export type Word = keyof typeof en;

const es: Record<Word, string> = {
  examples: "Ejemplos",
  language: "Lenguaje",
  program: "Programa",
  run: "Ejecutar",
  stop: "Detener",
  share: "Copiar enlace",
  copied: "Enlace copiado",
  notCopied: "Copia la dirección de esta página",
  otherLocale: "English",
  theme: "Claro u oscuro",
  input: "Entrada dada de antemano, un valor por línea",
  output: "Salida",
  art: "Trazos",
  noArt: "Los trazos se dibujan con lo que escriben los programas de Lanscii y ASGARD.",
  frame: "La ventana del programa",
  fix: "Corregir",
  running: "Ejecutando…",
  stopped: "Detenido",
  done: "Listo",
  failed: "Hay un error",
  crashed: "El programa necesita más pila o memoria de la que da este navegador. Ejecútalo con la orden `lanscii`, que dispone de más.",
  unloaded: "No se pudo cargar el compilador. Revisa la conexión y recarga la página.",
  tour: "Recorrido",
  drafts: "Tus borradores",
  previous: "Anterior",
  next: "Siguiente",
  task: "Pruébalo:",
  reference: "Referencia rápida",
  file: "Archivo",
  open: "Abrir un programa o una imagen…",
  saveProgram: "Descargar el programa",
  saveRust: "Descargar el código Rust",
  saveArt: "Descargar el SVG",
  discard: "Borrar este borrador",
  sure: "¿Quieres borrar este borrador definitivamente?",
  format: "Dar formato",
  unformatted: "Corrige antes los errores de sintaxis",
  tree: "Árbol",
  symbols: "Símbolos",
  files: "Archivos que el programa puede leer durante esta visita:",
  tooLarge: "Ese archivo ocupa más de 16 MB",
  asks: "Esperando una línea",
  answer: "Escribe una línea y pulsa Intro",
  old: "Este resultado es de una versión anterior del programa.",
  unsaved: "Este navegador no guarda el borrador. Copia el enlace o descarga el programa.",
  needsServer: "Esta página necesita un servidor web. En su carpeta, ejecuta `python3 -m http.server` y abre la dirección que muestre.",
};

export type Locale = "en" | "es";

export let locale: Locale = (setting("locale") ?? navigator.language).startsWith("es") ? "es" : "en";

export function say(word: Word): string {
  return { en, es }[locale][word];
}

export function switchLocale(): void {
  locale = locale === "en" ? "es" : "en";
  setting("locale", locale);
}

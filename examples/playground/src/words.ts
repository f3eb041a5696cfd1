// What the page itself says.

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
  input: "Input, one value to a line",
  output: "Output",
  art: "Line art",
  noArt: "Line art is drawn from what Lanscii and ASGARD programs write.",
  frame: "The program's window",
  fix: "Fix",
  running: "Running…",
  stopped: "Stopped",
  done: "Done",
  failed: "There is an error",
  crashed: "The program needs more stack or memory than this browser gives. The lanscii command has more.",
  unloaded: "The compiler could not be loaded. Check the connection, and reload the page.",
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
  input: "Entrada, un valor por línea",
  output: "Salida",
  art: "Trazos",
  noArt: "Los trazos se dibujan con lo que escriben los programas de Lanscii y ASGARD.",
  frame: "La ventana del programa",
  fix: "Corregir",
  running: "Ejecutando…",
  stopped: "Detenido",
  done: "Listo",
  failed: "Hay un error",
  crashed: "El programa necesita más pila o memoria de la que da este navegador. La orden lanscii tiene más.",
  unloaded: "No se pudo cargar el compilador. Revisa la conexión y recarga la página.",
};

export const WORDS = { en, es };

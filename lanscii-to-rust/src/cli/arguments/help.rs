//! The words of `--help`, in English and in Spanish.

use std::sync::LazyLock;

use crate::diagnostic::say::{HAS_SPANISH, Wording, catalogue};
use crate::diagnostic::{Locale, Message};

/// It is needed before the other arguments can be parsed.
pub static LOCALE: LazyLock<Locale> = LazyLock::new(|| {
    let arguments: Vec<_> =
        std::env::args_os().map(|argument| argument.to_string_lossy().into_owned()).collect();
    let mut flags = arguments
        .iter()
        .take_while(|argument| *argument != "--")
        .flat_map(|argument| argument.splitn(2, '='));
    flags
        .find(|flag| *flag == "--locale")
        .and_then(|_| flags.next())
        .map_or_else(Locale::of_environment, Locale::named)
});

pub fn said(message: Message) -> &'static str {
    message.in_locale(*LOCALE).leak()
}

pub fn examples(lines: &str) -> String {
    format!("{}\n{lines}", said(EXAMPLES))
}

/// What clap itself says, which it can say only in English.
pub const CLAPS_OWN: &[(&str, &str)] = &[
    ("Usage:", "Uso:"),
    ("Commands:", "Órdenes:"),
    ("Arguments:", "Argumentos:"),
    ("Options:", "Opciones:"),
    ("[OPTIONS]", "[OPCIONES]"),
    ("[default:", "[por defecto:"),
    ("[possible", "[valores"),
    ("values:", "posibles:"),
    ("Print help", "Muestra esta ayuda"),
    ("Print version", "Muestra la versión"),
    (
        "Print this message or the help of the given subcommand(s)",
        "Muestra esta ayuda, o la de una orden",
    ),
];

catalogue! {
    ABOUT:
        "Translates Lanscii, a language for ASCII art, into readable, fast Rust",
        "Ejecuta programas de Lanscii, ASGARD, Setlan, Luma y Dibujar, y los traduce a Rust";
    USAGE:
        "lanscii [OPTIONS] <FILE>...\n       lanscii <COMMAND> [OPTIONS]",
        "lanscii [OPCIONES] <ARCHIVO>...\n     lanscii <ORDEN> [OPCIONES]";
    OVERVIEW:
"Examples:
  lanscii art.lsc                    Write art.rs beside it
  lanscii art.lsc --standalone       The same, for plain `rustc art.rs`
  lanscii *.lsc --module -o src/art/ One module for each program
  lanscii art.lsc --crate art        Write a whole cargo project
  lanscii run art.lsc                Show the picture at once
  lanscii build art.lsc -o art       Make an optimised executable

Exit codes: 1 a mistake in the program, 2 wrong usage or an unusable file, 3 a run-time error.",
"Ejemplos:
  lanscii run tarea.luma               Ejecuta el programa
  lanscii check tarea.luma             Solo busca errores
  lanscii test entregas --cases casos  Corrige las entregas de un curso
  lanscii dibujo.lsc                   Escribe dibujo.rs a su lado
  lanscii build dibujo.lsc             Genera un ejecutable optimizado

Códigos de salida: 1, error en el programa; 2, orden mal escrita o archivo inservible; 3, error al ejecutar.";
    EXAMPLES: "Examples:", "Ejemplos:";
    A_SETTING: "NAME=VALUE", "NOMBRE=VALOR";
    A_FILE: "FILE", "ARCHIVO";
    A_PATH: "PATH", "RUTA";
    A_DIR: "DIR", "CARPETA";
    A_LANGUAGE: "LANGUAGE", "LENGUAJE";
    A_FORMAT: "FORMAT", "FORMATO";
    A_WHEN: "WHEN", "CUÁNDO";
    A_STAGE: "STAGE", "ETAPA";
    A_SECONDS: "SECONDS", "SEGUNDOS";
    A_PICTURE: "PICTURE", "DIBUJO";
    A_PROGRAM: "PROGRAM", "PROGRAMA";
    LANG:
        "The source language, instead of the one that the extension or the content says",
        "El lenguaje del programa, en vez del que indiquen su extensión o su contenido";
    DENY_WARNINGS:
        "Treat every warning as an error: exit with 1, and write or run nothing",
        "Trata cada advertencia como un error: termina con 1, sin escribir ni ejecutar nada";
    DENY_UNPROVED:
        "Refuse a program unless every join is proved to fit, whatever its inputs are",
        "Rechaza un programa si no se demuestra que sus lienzos encajan con cualquier entrada";
    STRICT:
        "Refuse what the language's definition lacks, such as picture literals, inputs and functions",
        "Rechaza lo que no está en la definición del lenguaje, como los lienzos literales, `use` y las funciones";
    WHICH_LOCALE:
        "The language of messages [default: from LANSCII_LOCALE, LANGUAGE, LC_ALL, LC_MESSAGES or LANG]",
        "El idioma de los mensajes [por defecto: el de LANSCII_LOCALE, LANGUAGE, LC_ALL, LC_MESSAGES o LANG]";
    MESSAGE_FORMAT:
        "How to print errors and warnings",
        "Cómo se muestran los errores y las advertencias";
    COLOR:
        "When to colour them, and pictures",
        "Cuándo se muestran en color, y también los dibujos";
    FILES:
        "The programs to translate; `-` is standard input",
        "Los programas que se traducen; `-` es la entrada estándar";
    OUTPUT:
        "Another file or folder to write to; `-` is standard output",
        "Otro archivo o carpeta de destino; `-` es la salida estándar";
    STANDALONE:
        "Put the runtime inside, so that plain `rustc` builds the file",
        "Incluye la biblioteca de ejecución, para que baste `rustc` para compilar el archivo";
    MODULE:
        "Export `program()` instead of having a `main`, for `mod` and `include!`",
        "Exporta `program()` en vez de tener un `main`, para usarlo con `mod` o `include!`";
    PROJECT:
        "Write a complete cargo project into this folder",
        "Escribe un proyecto de cargo completo en esta carpeta";
    CHECK:
        "Write nothing; exit with 1 if an output is missing or stale",
        "No escribe nada; termina con 1 si falta una traducción o está desactualizada";
    FORCE:
        "Replace a file even if `lanscii` did not generate it",
        "Reemplaza un archivo aunque no lo haya generado `lanscii`";
    BUILD_COMMAND:
        "Translate a program and build an optimised executable",
        "Traduce un programa y genera un ejecutable optimizado";
    RUN_COMMAND:
        "Run a program",
        "Ejecuta un programa";
    TEST_COMMAND:
        "Run programs in a sandbox, and compare what they print with `.out` files",
        "Ejecuta programas en un entorno aislado, y compara su salida con archivos `.out`";
    CHECK_COMMAND:
        "Report a program's errors and warnings, and nothing else",
        "Solo muestra los errores y las advertencias de un programa";
    FMT_COMMAND:
        "Format programs in place",
        "Da formato a los programas, en sus propios archivos";
    IMPORT_COMMAND:
        "Turn a drawn picture into a Lanscii program that prints it",
        "Convierte un dibujo en un programa de Lanscii que lo imprime";
    LSP_COMMAND:
        "Serve an editor over standard input and output",
        "Atiende a un editor por la entrada y la salida estándar";
    COMPLETIONS_COMMAND:
        "Print a shell's completion script",
        "Imprime el guion de autocompletado de un intérprete de órdenes";
    FILE:
        "The program; `-` is standard input",
        "El programa; `-` es la entrada estándar";
    BUILD_OUTPUT:
        "The executable [default: FILE without its extension]",
        "El ejecutable [por defecto: ARCHIVO sin su extensión]";
    COMPILED:
        "Translate and build it first, instead of interpreting it",
        "Lo traduce y lo compila, en vez de interpretarlo";
    SET:
        "Give an input of a `use` line; a canvas is its text",
        "Da valor a la entrada de una línea `use`; un lienzo se da como texto";
    WATCH:
        "Run it again whenever it is saved",
        "Lo ejecuta de nuevo cada vez que se guarda";
    SVG:
        "Draw the written canvases as line art, into this file or else on standard output",
        "Dibuja los lienzos con trazos, en este archivo o en la salida estándar";
    FRAMES:
        "Stop after this many frames of a `dibujar` block",
        "Se detiene tras N fotogramas del bloque `dibujar`";
    RECORD:
        "Draw them without waiting into an animated .gif, or a folder of PNG files",
        "Los dibuja, sin esperas, en un .gif animado, o en una carpeta de archivos PNG";
    RECORD_SOUND:
        "Capture the sound instead of playing it",
        "Graba el sonido en vez de reproducirlo";
    SEED:
        "Make random numbers repeatable",
        "Hace repetibles los números al azar";
    SANDBOX:
        "Interpret it within limits, and with no files, window or sound",
        "Lo interpreta en un entorno aislado: con límites, y sin archivos, ventana ni sonido";
    TIMEOUT:
        "The sandbox's limit on time, compiling included [default: 10]",
        "El límite de tiempo del entorno aislado, incluida la compilación [por defecto: 10]";
    MAX_MEMORY:
        "Its limit on memory [default: 512]",
        "Su límite de memoria [por defecto: 512]";
    MAX_OUTPUT:
        "Its limit on output [default: 16]",
        "Su límite de salida [por defecto: 16]";
    PROGRAMS:
        "The programs, or folders of them",
        "Los programas, o las carpetas que los contienen";
    CASES:
        "Make each X.out there, with its X.in, a case for every program; other files there may be read",
        "Cada X.out de la carpeta, con su X.in, es un caso para todos los programas, que pueden leer los demás archivos";
    BLESS:
        "Write the .out files, for programs that end well",
        "Escribe los archivos .out de los programas que terminan sin error";
    REPORT:
        "Write a row for each program, and a column for each case",
        "Escribe una fila por programa y una columna por caso";
    SEPARATOR:
        "What stands between the report's cells, such as ';' or tab [default: ,]",
        "Lo que separa las celdas del informe, como ';' o tab [por defecto: ,]";
    IGNORE_TRAILING_SPACE:
        "Do not count spaces at the ends of lines, nor line breaks at the end",
        "No cuenta los espacios al final de las líneas, ni los saltos de línea del final";
    TEST_SEED:
        "Where random numbers start",
        "La semilla de los números al azar";
    CHECK_FILES:
        "The programs; `-` is standard input",
        "Los programas; `-` es la entrada estándar";
    SHOW:
        "Print what a stage of the compiler makes of each",
        "Muestra el resultado de una etapa del compilador";
    FORMAT_FILES:
        "The programs; `-` formats standard input to standard output",
        "Los programas; con `-` lee la entrada estándar y escribe en la salida estándar";
    FORMAT_CHECK:
        "Write nothing; exit with 1 if a file would change",
        "No escribe nada; termina con 1 si algún archivo cambiaría";
    PICTURE:
        "A picture as text; `-` is standard input",
        "Un dibujo hecho con texto; `-` es la entrada estándar";
    IMPORT_OUTPUT:
        "The program to write [default: standard output]",
        "El programa que se escribe [por defecto: la salida estándar]";
    ENCODING:
        "The encoding of a picture that is neither UTF-8 nor UTF-16",
        "La codificación de un dibujo que no está en UTF-8 ni en UTF-16";
    LITERAL:
        "Write a picture literal, even where plain cells would do",
        "Escribe un lienzo literal, aunque basten las seis celdas";
    IMPORT_FORCE:
        "Replace that file if it exists",
        "Reemplaza ese archivo si ya existe";
}

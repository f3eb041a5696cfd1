//! Everything that the command says of its own, in English and in Spanish.

pub use lanscii_runtime::say::{READ, WRITE, cannot_use_file, cause, unexpected_argument};

pub use crate::diagnostic::say::did_you_mean;
use crate::diagnostic::say::{HAS_SPANISH, Wording, catalogue};
use crate::diagnostic::{Message, ToMessage};

catalogue! {
    is_source_code(file):
        "`{file}` is source code, so it is left as it is",
        "`{file}` es código fuente, así que se deja como está";
    not_an_executable(file):
        "`{file}` is not an executable, so it is left as it is",
        "`{file}` no es un ejecutable, así que se deja como está";
    CHOOSE_A_NAME: "choose a name with `-o`", "elige un nombre con `-o`";
    AN_EXECUTABLE: "an executable", "un ejecutable";
    WRITE_TO: "write to", "escribir en";
    BUILDING_LIBRARIES:
        "Building the libraries that this program needs. This is done only once.",
        "Compilando las bibliotecas que necesita este programa. Solo se hace una vez.";
    FIRST_BUILD:
        "the first such build needs cargo and the network; plain `lanscii run` needs neither",
        "la primera compilación de este tipo necesita cargo y la red; `lanscii run` a secas no necesita ninguna de las dos cosas";
    NO_EXECUTABLE:
        "cargo names no executable that it has built",
        "cargo no indica ningún ejecutable que haya compilado";
    not_text(file):
        "`{file}` has bytes that are not text, which formatting would lose",
        "`{file}` tiene bytes que no son texto, y se perderían al darle formato";
    not_formatted(file): "`{file}` is not formatted", "`{file}` no tiene el formato correcto";
    WITHOUT_CHECK: "run the same command without `--check`", "ejecuta la misma orden sin `--check`";
    NOT_OURS:
        "lanscii did not generate it, so only `--force`, without `--check`, replaces it",
        "no lo generó lanscii, así que solo `--force`, sin `--check`, lo reemplaza";
    A_LANSCII_FILE: "a Lanscii file", "un archivo de Lanscii";
    exists(file):
        "`{file}` exists, so it is left as it is",
        "`{file}` ya existe, así que se deja como está";
    TAKEN_AS_NO_BREAK_SPACES:
        "note: the byte 0xA0 is taken as a space, as in Windows-1252; with `--encoding cp437` it is `á`",
        "nota: el byte 0xA0 se toma como un espacio, como en Windows-1252; con `--encoding cp437` es `á`";
    USE_FORCE:
        "write elsewhere, or use `--force` to replace it",
        "escribe en otro sitio, o usa `--force` para reemplazarlo";
    unknown_language(file):
        "cannot tell what language `{file}` is in",
        "no se puede saber en qué lenguaje está `{file}`";
    name_the_language(extensions):
        "use `--lang`, or one of the extensions .{extensions}",
        "usa `--lang`, o una de las extensiones .{extensions}";
    server_stopped(cause):
        "the language server stopped: {cause}",
        "el servidor de lenguaje se detuvo: {cause}";
    NO_REQUEST: "this is no request", "esto no es una petición";
    INITIALIZE_FIRST: "`initialize` must come first", "primero debe llegar `initialize`";
    ONLY_EXIT: "only `exit` may follow `shutdown`", "tras `shutdown` solo puede llegar `exit`";
    INITIALIZED_ALREADY: "the server is initialized already", "el servidor ya está inicializado";
    not_open(uri): "{uri} is not open", "{uri} no está abierto";
    unsupported_method(method): "`{method}` is not supported", "`{method}` no está disponible";
    is_the_source(file): "`{file}` is the source itself", "`{file}` es el propio archivo fuente";
    ANOTHER_NAME: "choose another name for the result", "elige otro nombre para el resultado";
    other_format(file, format):
        "`{file}` is not {format}, which is what would be written",
        "`{file}` no es {format}, que es lo que se escribiría";
    ANOTHER_EXTENSION: "choose a name with another extension", "elige un nombre con otra extensión";
    cannot_print(cause):
        "cannot write to standard output: {cause}",
        "no se puede escribir en la salida estándar: {cause}";
    NO_PROGRAM: "no program is named", "no se indica ningún programa";
    SVG_EXAMPLE:
        "try `lanscii run art.lsc --svg art.svg`",
        "prueba `lanscii run dibujo.lsc --svg dibujo.svg`";
    SVG_NEEDS_CANVASES:
        "`--svg` draws canvases, which only Lanscii and ASGARD have",
        "`--svg` dibuja lienzos, que solo existen en Lanscii y ASGARD";
    AN_SVG_FILE: "an SVG file", "un archivo SVG";
    not_svg(file):
        "`{file}` is not an SVG file, so it is left as it is",
        "`{file}` no es un archivo SVG, así que se deja como está";
    svg_too_large(limit):
        "`--svg` draws at most {limit} cells and line ends",
        "`--svg` dibuja como mucho {limit} celdas y finales de línea";
    was_stopped(status):
        "the program was stopped ({status})",
        "el programa fue detenido ({status})";
    NEEDS_RUST:
        "building needs Rust on the PATH; `lanscii run` without `--compiled` does not",
        "para compilar hace falta Rust en el PATH; para `lanscii run` sin `--compiled`, no";
    tool_failed(name, status): "`{name}` failed ({status})", "`{name}` falló ({status})";
    needs_libraries(file):
        "`{file}` uses decimals, images or sound, whose libraries no standalone file can hold",
        "`{file}` usa decimales, imágenes o sonido, cuyas bibliotecas no caben en un archivo independiente";
    CRATE_INSTEAD:
        "use `--crate DIR` for a cargo project, or `lanscii build` for an executable",
        "usa `--crate DIR` para un proyecto de cargo, o `lanscii build` para un ejecutable";
    A_RUST_FILE: "a Rust file", "un archivo de Rust";
    no_such_command(word):
        "`{word}` is neither a command nor a file",
        "`{word}` no es ni una orden ni un archivo";
    ONE_CRATE_AT_A_TIME:
        "`--crate` takes one program at a time",
        "`--crate` admite un solo programa cada vez";
    same_output(other, file, output):
        "`{other}` and `{file}` would both be written to `{output}`",
        "`{other}` y `{file}` se escribirían ambos en `{output}`";
    ONE_AT_A_TIME:
        "translate them one at a time, each with an `-o` of its own",
        "tradúcelos de uno en uno, cada uno con su propio `-o`";
    CHECK_NEEDS_A_FILE:
        "`--check` needs a file to compare with",
        "`--check` necesita un archivo con el que comparar";
    NAME_ONE: "name one with `-o`", "indica uno con `-o`";
    not_generated(file):
        "`{file}` was not generated by lanscii, so it is left as it is",
        "`{file}` no fue generado por lanscii, así que se deja como está";
    out_of_date(file): "`{file}` is out of date", "`{file}` está desactualizado";
    missing_file(file): "`{file}` is missing", "falta `{file}`";
    WATCH_NEEDS_A_FILE:
        "`--watch` needs a file, not standard input",
        "`--watch` necesita un archivo, no la entrada estándar";
    watching(file):
        "Watching `{file}`. Press Ctrl-C to stop.",
        "Vigilando `{file}`. Pulsa Ctrl-C para parar.";
    file_is_gone(file):
        "`{file}` cannot be read. Waiting for it to come back.",
        "No se puede leer `{file}`. Esperando a que vuelva.";
    LOCK: "lock", "bloquear";
    RUN: "run", "ejecutar";
    LIMITS_NEED_A_SANDBOX:
        "`--timeout`, `--max-memory` and `--max-output` need `--sandbox`",
        "`--timeout`, `--max-memory` y `--max-output` necesitan `--sandbox`";
    out_of_time(seconds):
        "the program did not finish in {seconds} s",
        "el programa no terminó en {seconds} s";
    too_much_memory(mebibytes):
        "the program took more than {mebibytes} MiB of memory",
        "el programa ocupó más de {mebibytes} MiB de memoria";
    too_much_output(mebibytes):
        "the program wrote more than {mebibytes} MiB",
        "el programa escribió más de {mebibytes} MiB";
    NO_CASES: "no case was found", "no se encontró ningún caso";
    WHAT_A_CASE_IS:
        "a case is a `.out` file, beside a program or in `--cases DIR`; `--bless` writes them, for each `.in` there",
        "un caso es un archivo `.out`, junto a un programa o en `--cases CARPETA`; `--bless` los escribe, uno por cada `.in` de ella";
    has_no_case(file):
        "note: `{file}` has no `.out` file, so it is not run",
        "nota: `{file}` no tiene archivo `.out`, así que no se ejecuta";
    is_no_program(file):
        "note: `{file}` has no known extension, so it is not run",
        "nota: `{file}` no tiene una extensión conocida, así que no se ejecuta";
    is_text(file):
        "note: `{file}` is a text file, which is only marked with `--lang`",
        "nota: `{file}` es un archivo de texto, que solo se corrige con `--lang`";
    is_hidden(path): "note: `{path}` is hidden, so it is not used", "nota: `{path}` está oculto, así que no se usa";
    is_a_link(path):
        "note: `{path}` is a link to a folder, which is not followed",
        "nota: `{path}` es un enlace a una carpeta, y no se sigue";
    is_unpacked(file):
        "note: `{file}` is taken to be unpacked beside itself",
        "nota: se supone que `{file}` está descomprimido a su lado";
    is_no_case(file):
        "note: `{file}` is no case, but programs may read it",
        "nota: `{file}` no es un caso, pero los programas pueden leerlo";
    is_a_second_copy(file):
        "note: `{file}` is not used, since its case has another such file",
        "nota: `{file}` no se usa, porque su caso ya tiene otro archivo así";
    is_no_plain_file(file): "`{file}` is not a plain file", "`{file}` no es un archivo normal";
    HAS_NO_PROGRAM: "there is no program here", "aquí no hay ningún programa";
    IS_AN_ARCHIVE:
        "this is an archive: unpack it into a folder of its name, and mark again",
        "es un archivo comprimido: descomprímelo en una carpeta con su nombre, y vuelve a corregir";
    only_spacing(difference):
        "{difference}\nonly the spacing differs, which `--ignore-trailing-space` allows",
        "{difference}\nsolo difiere el espaciado, que `--ignore-trailing-space` permite";
    ONE_SUBMISSION: "1 submission", "1 entrega";
    submissions(count): "{count} submissions", "{count} entregas";
    ONE_CASE: "1 case", "1 caso";
    cases(count): "{count} cases", "{count} casos";
    class_total(submissions, cases, total): "{submissions}, {cases}: {total}", "{submissions}, {cases}; {total}";
    NO_PROGRAMS: "no program was found", "no se encontró ningún programa";
    NAME_THE_PROGRAMS:
        "name the files that have another extension, and give `--lang`",
        "nombra los archivos que tengan otra extensión, e indica `--lang`";
    replaced(file): "note: `{file}` had another output, which is replaced", "nota: `{file}` tenía otra salida, que se reemplaza";
    bless_to_make(file):
        "`{file}` is missing; `--bless` writes it",
        "falta `{file}`; `--bless` lo escribe";
    PASS_MARK: "ok  ", "bien ";
    FAIL_MARK: "FAIL", "FALLA";
    in_case(names): "case {names}:", "caso {names}:";
    difference(line, column, expected, found, indent):
        "the output differs at line {line}, column {column}\nexpected: {expected}\nfound:    {found}\n          {indent}^",
        "la salida difiere en la línea {line}, columna {column}\nesperado: {expected}\nobtenido: {found}\n          {indent}^";
    END_OF_OUTPUT: "(the end of the output)", "(el final de la salida)";
    NO_NEWLINE: " (no newline at the end)", " (sin salto de línea final)";
    passed(passed, failed): "{passed} passed, {failed} failed", "correctos: {passed}; fallidos: {failed}";
    blessed(passed, failed): "{passed} blessed, {failed} failed", "guardados: {passed}; fallidos: {failed}";
    A_CSV_FILE: "a CSV file", "un archivo CSV";
    PROGRAM: "program", "programa";
    RESULT: "result", "resultado";
    PASSED: "passed", "correctos";
    FLAGS_BEFORE_COMMAND:
        "files and options for translating cannot come before a command",
        "los archivos y las opciones de traducción no pueden ir antes de una orden";
    missing_argument(argument): "`{argument}` is missing", "falta `{argument}`";
    wrong_value(argument, value):
        "`{argument}` cannot be `{value}`",
        "`{argument}` no puede ser `{value}`";
    conflict(argument, other):
        "`{argument}` cannot go with `{other}`",
        "`{argument}` no puede ir con `{other}`";
    possible_values(values): "the possible values are {values}", "los valores posibles son {values}";
    SEE_HELP: "`--help` lists what is accepted", "`--help` muestra lo que se admite";
}

//! Everything that a running program may say, in English and in Spanish.

use std::io::{self, ErrorKind};

use crate::message::{Message, ToMessage, Wording};

const HAS_SPANISH: bool = true;

/// Each entry is a name, its parts if it has any, and its wording in English and in Spanish.
/// The compiler's catalogues use it too. Each needs this file's imports, and its own `HAS_SPANISH`.
#[doc(hidden)]
#[macro_export]
macro_rules! catalogue {
    ($($name:ident $(($($part:ident),+))?: $english:literal, $spanish:literal;)*) => {
        $(catalogue!(@one $name $(($($part),+))? $english $spanish);)*
    };
    (@wording $($part:ident)* $english:literal $spanish:literal) => {{
        const WORDING: &Wording = &Wording { parts: &[$(stringify!($part)),*], locales: [$english, if HAS_SPANISH { $spanish } else { "" }] };
        WORDING
    }};
    (@one $name:ident $english:literal $spanish:literal) => {
        pub const $name: Message = Message::fixed(catalogue!(@wording $english $spanish));
    };
    (@one $name:ident ($($part:ident),+) $english:literal $spanish:literal) => {
        pub fn $name($($part: &dyn ToMessage),+) -> Message {
            // rustc checks that each wording has exactly these parts.
            #[cfg(test)]
            const _: fn() = || _ = [format_args!($english, $($part = ""),+), format_args!($spanish, $($part = ""),+)];
            Message::new(catalogue!(@wording $($part)+ $english $spanish), &[$($part),+])
        }
    };
}

/// The system's own words, unless the failure is a common one.
pub fn cause(cause: &io::Error) -> Message {
    match cause.kind() {
        ErrorKind::NotFound => NOT_FOUND,
        ErrorKind::PermissionDenied if cause.to_string() == READ_ONLY.in_english() => READ_ONLY,
        ErrorKind::PermissionDenied => PERMISSION_DENIED,
        ErrorKind::IsADirectory => IS_A_FOLDER,
        ErrorKind::NotADirectory => NOT_A_FOLDER,
        ErrorKind::StorageFull => STORAGE_FULL,
        _ => cause.to_message(),
    }
}

catalogue! {
    input_is_no_picture(name, cause):
        "the text for `{name}` is no picture: {cause}",
        "el texto para `{name}` no es un dibujo: {cause}";
    THE_WRITTEN_CANVASES: "the written canvases", "el total de los lienzos escritos";
    text_is_no_picture(error):
        "the text is no picture: {error}",
        "el texto no es un dibujo: {error}";
    not_a_cell(stranger):
        "no cell shows {stranger}; there are / \\ | - _ and space, and `Canvas::from_text` takes text too",
        "ninguna celda muestra {stranger}; existen / \\ | - _ y el espacio, y `Canvas::from_text` admite también texto";
    ragged_row(length, width):
        "this row is {length} wide, but the first is {width}",
        "esta fila mide {length} de ancho, pero la primera mide {width}";
    PICTURE_TOO_LARGE: "the picture would have more than 2³⁰ cells", "el dibujo tendría más de 2³⁰ celdas";
    size(width, height): "{width} wide and {height} high", "{width} de ancho y {height} de alto";
    a_canvas(width, height):
        "a canvas {width} wide and {height} high",
        "un lienzo de {width} de ancho y {height} de alto";
    AN_INTEGER: "an integer", "un entero";
    TRUE_OR_FALSE: "`true` or `false`", "`true` o `false`";
    try_again(wanted, found):
        "expected {wanted}, not {found}; try again\n",
        "se esperaba {wanted}, no {found}; inténtalo de nuevo\n";
    READ_THE_INPUT: "read the input", "leer la entrada";
    input_ended(wanted):
        "the input ended while the program was waiting for {wanted}",
        "la entrada terminó mientras el programa esperaba {wanted}";
    THE_LINE: "the line", "la línea";
    WRITE_THE_OUTPUT: "write the output", "escribir la salida";
    cannot(action, cause): "cannot {action}: {cause}", "no se puede {action}: {cause}";
    too_many_cells(value): "{value} would have more than 2³⁰ cells", "{value} tendría más de 2³⁰ celdas";
    too_large(value): "{value} would take more than 1 GiB", "{value} ocuparía más de 1 GiB";
    THE_JOINED_TEXT: "the joined text", "el texto concatenado";
    wrong_input(name, wanted, reason):
        "the input `{name}` takes {wanted}: {reason}",
        "la entrada `{name}` requiere {wanted}: {reason}";
    wrong_setting(found):
        "`--set` takes NAME=VALUE, not {found}",
        "`--set` requiere NOMBRE=VALOR, no {found}";
    no_inputs(name):
        "there is no input `{name}`: this program has no `use` line, or Rust gave their values",
        "no existe la entrada `{name}`: este programa no tiene ninguna línea `use`, o Rust ya dio sus valores";
    no_such_input(name, names):
        "there is no input `{name}`: this program has {names}",
        "no existe la entrada `{name}`: este programa tiene {names}";
    input_usage(name, padding, wanted):
        "  --set {name}=VALUE{padding} Give this input {wanted}\n",
        "  --set {name}=VALOR{padding} Da a esta entrada {wanted}\n";
    not_32_bits(text): "{text} is not one, or does not fit in 32 bits", "{text} no lo es, o no cabe en 32 bits";
    neither_truth(text): "{text} is neither", "{text} no es ninguno de los dos";
    A_PICTURE_AS_TEXT: "a picture, as text", "un dibujo, como texto";
    NO_SOUND: "it has no sound", "no tiene sonido";
    NO_RATE: "it has no rate", "no tiene frecuencia de muestreo";
    DAMAGED: "it is damaged", "está dañado";
    wrong_format(found, formats):
        "its format is {found}; these can be read: {formats}",
        "su formato es {found}; se pueden leer estos: {formats}";
    wrong_tone(hertz): "a tone cannot have {hertz} hertz", "un tono no puede tener {hertz} hercios";
    seconds_of_sound(seconds): "{seconds} seconds of sound", "un sonido de {seconds} segundos";
    NO_PLAYER:
        "warning: no audio device or player was found, so the program goes on without sound\n",
        "advertencia: no se encontró ningún dispositivo ni reproductor de audio, así que el programa sigue sin sonido\n";
    NO_PIXELS: "it has no pixels", "no tiene píxeles";
    NO_FRAME: "it has no frame", "no tiene ningún fotograma";
    RECORD_INSTEAD:
        "run it where there is one, or record it with `--frames N --record FILE.gif`",
        "ejecútalo donde haya una, o grábalo con `--frames N --record ARCHIVO.gif`";
    no_window(cause, advice):
        "cannot open a window, which needs a display ({cause}): {advice}",
        "no se puede abrir una ventana, que necesita una pantalla ({cause}): {advice}";
    cannot_draw(cause):
        "cannot draw in the window: {cause}",
        "no se puede dibujar en la ventana: {cause}";
    OPTIONS: "Options:\n", "Opciones:\n";
    MEDIA_USAGE:
        "  --frames N               Stop after N frames\n  --record PATH            Draw into an animated .gif, or a folder of PNG files, without waiting\n  --record-sound FILE.wav  Capture the sound instead of playing it\n",
        "  --frames N               Se detiene tras N fotogramas\n  --record RUTA            Dibuja, sin esperas, en un .gif animado, o en una carpeta de archivos PNG\n  --record-sound RUTA.wav  Graba el sonido en vez de reproducirlo\n";
    WHEN_TO_COLOUR: "`--color` takes `auto`, `always` or `never`", "`--color` admite `auto`, `always` o `never`";
    COLOR_USAGE:
        "  --color WHEN             Colour pictures: auto, always or never\n",
        "  --color CUÁNDO           Colorea los dibujos: auto, always o never\n";
    COMMON_USAGE:
        "  --seed N                 Make any random numbers repeatable\n  --locale en|es           Choose the language of messages\n",
        "  --seed N                 Hace repetibles los números al azar, si los hay\n  --locale en|es           Elige el idioma de los mensajes\n";
    flag_needs_value(flag): "`{flag}` needs a value", "`{flag}` necesita un valor";
    flag_needs_number(flag):
        "`{flag}` needs a whole number that is not negative",
        "`{flag}` necesita un número entero que no sea negativo";
    unexpected_argument(argument):
        "unexpected argument `{argument}`",
        "argumento inesperado: `{argument}`";
    ONLY_WAV:
        "`--record-sound` writes only WAV: end the name in `.wav`",
        "`--record-sound` solo escribe WAV: termina el nombre en `.wav`";
    RECORD_NEEDS_FRAMES:
        "`--record` needs `--frames N`, to know when to stop",
        "`--record` necesita `--frames N` para saber cuándo parar";
    RECORD_FORMATS:
        "`--record` takes a `.gif` file, or a folder, whose name has no extension or ends in `/`",
        "`--record` admite un archivo `.gif`, o una carpeta cuyo nombre no tenga extensión o termine en `/`";
    THE_OUTPUT: "the output", "la salida";
    runs(file, usage): "Runs {file}.\n\n{usage}", "Ejecuta {file}.\n\n{usage}";
    wrong_usage(problem, usage): "error: {problem}\n\n{usage}", "error: {problem}\n\n{usage}";
    nothing_recorded(path):
        "warning: the program made nothing to record in `{path}`\n",
        "advertencia: el programa no produjo nada que grabar en `{path}`\n";
    negative_size(sizes):
        "an array cannot have the size {sizes}",
        "un arreglo no puede tener el tamaño {sizes}";
    an_array(sizes): "an array of size {sizes}", "un arreglo de tamaño {sizes}";
    out_of_bounds(indices, sizes):
        "index {indices} is outside an array of size {sizes}",
        "el índice {indices} está fuera de un arreglo de tamaño {sizes}";
    function_of(angle): "that function of {angle}", "esa función de {angle}";
    square_root_of(value): "the square root of {value}", "la raíz cuadrada de {value}";
    integer_overflow(operation):
        "{operation} does not fit in a 32-bit integer",
        "{operation} no cabe en un entero de 32 bits";
    A_DECIMAL: "a decimal number", "un número decimal";
    decimal_overflow(a, operator, b):
        "{a} {operator} {b} does not fit in a decimal",
        "{a} {operator} {b} no cabe en un decimal";
    not_real(what): "{what} is not a real number", "{what} no es un número real";
    too_deep(limit):
        "calls are nested too deeply: the limit is {limit}",
        "hay demasiadas llamadas anidadas: el límite es {limit}";
    text_of(path): "the text of `{path}`", "el texto de `{path}`";
    NOT_TEXT: "it is not a text file", "no es un archivo de texto";
    cannot_use_file(action, path, cause):
        "cannot {action} `{path}`: {cause}",
        "no se puede {action} `{path}`: {cause}";
    negative_power_of_zero(exponent):
        "0 ^ {exponent} divides by zero",
        "0 ^ {exponent} divide entre cero";
    division_by_zero(dividend):
        "cannot divide {dividend} by zero",
        "no se puede dividir {dividend} entre cero";
    uninitialized(name):
        "`{name}` is read before it has a value",
        "`{name}` se lee antes de tener un valor";
    no_value(function):
        "`{function}` ended without giving a value",
        "`{function}` terminó sin devolver un valor";
    real_overflow(a, operator, b):
        "{a} {operator} {b} does not fit in a 64-bit real",
        "{a} {operator} {b} no cabe en un real de 64 bits";
    A_REAL: "a number such as 2.5", "un número como 2.5";
    a_large_set(limit):
        "a set of more than {limit} elements",
        "un conjunto de más de {limit} elementos";
    START_A_THREAD: "start a thread for recursion", "iniciar un hilo para la recursión";
    empty_range(low, high):
        "no integer is at least {low} and less than {high}",
        "no hay ningún entero mayor o igual que {low} y menor que {high}";
    negative_duration(milliseconds):
        "nothing can last {milliseconds} milliseconds",
        "la duración no puede ser negativa: {milliseconds} ms";
    no_such_character(code):
        "no character has the code {code}",
        "ningún carácter tiene el código {code}";
    A_32_BIT_INTEGER: "a 32-bit integer", "un entero de 32 bits";
    ONE_CHARACTER: "one character", "un solo carácter";
    VERDAD_OR_FALSO: "`verdad` or `falso`", "`verdad` ni `falso`";
    is_not(text, wanted): "{text} is not {wanted}", "{text} no es {wanted}";
    A_LINE: "a line of text", "una línea de texto";
    at_cell(row, column, reason):
        "row {row}, column {column}: {reason}",
        "fila {row}, columna {column}: {reason}";
    heights_differ(a, b):
        "cannot put a canvas {a} beside one {b}: their heights differ",
        "no se puede poner un lienzo de {a} junto a uno de {b}: no tienen el mismo alto";
    not_the_tile(found, wanted):
        "a picture {found} is not one {wanted}",
        "un dibujo de {found} no es uno de {wanted}";
    border_is_3_by_3(size):
        "a border must be 3 wide and 3 high, but this one is {size}",
        "un borde debe tener 3 de ancho y 3 de alto, pero este tiene {size}";
    HOW_TO_MEND_A_JOIN:
        "\nhelp: `left(c, w)`, `center` and `right` give a part a width; `top(c, h)`, `middle` and `bottom` a height",
        "\nayuda: `left(c, w)`, `center` y `right` dan a una parte un ancho; `top(c, h)`, `middle` y `bottom`, un alto";
    TEXT_IN_A_TILE: "a picture holds more than ASCII", "un dibujo tiene algo más que ASCII";
    compiler_at_fault(fault):
        "the Lanscii compiler is at fault: it proved that this could not happen, but {fault}\nTranslate the program again with a newer `lanscii`, and report it if this stays.",
        "la culpa es del compilador de Lanscii: demostró que esto no podía ocurrir, pero {fault}\nVuelve a traducir el programa con un `lanscii` más reciente, y avisa si esto sigue.";
    widths_differ(a, b):
        "cannot put a canvas {a} above one {b}: their widths differ",
        "no se puede poner un lienzo de {a} encima de uno de {b}: no tienen el mismo ancho";
    NO_LEAST: "the empty set has no least element", "el conjunto vacío no tiene mínimo";
    NO_GREATEST: "the empty set has no greatest element", "el conjunto vacío no tiene máximo";
    READ: "read", "leer";
    WRITE: "write", "escribir";
    THE_IMAGE: "the image", "la imagen";
    THE_SOUND: "the sound", "el sonido";
    read(medium): "read {medium}", "leer {medium}";
    named(medium, path): "{medium} `{path}`", "{medium} `{path}`";
    NOT_GIVEN:
        "here a program has only the files that it is given",
        "aquí un programa solo tiene los archivos que se le dan";
    NO_WRITING: "here a program can write no file", "aquí un programa no puede escribir archivos";
    NO_SPEAKER:
        "warning: there is no sound here, so the program goes on in silence\n",
        "advertencia: aquí no hay sonido, así que el programa sigue en silencio\n";
    UNKNOWN: "unknown", "desconocido";
    WHICH_LOCALES: "`--locale` takes `en` or `es`", "`--locale` admite `en` o `es`";
    NOT_FOUND: "No such file or directory", "no existe el archivo o la carpeta";
    PERMISSION_DENIED: "Permission denied", "permiso denegado";
    IS_A_FOLDER: "Is a directory", "es una carpeta";
    NOT_A_FOLDER: "Not a directory", "no es una carpeta";
    STORAGE_FULL: "No space left on device", "no queda espacio en el disco";
    READ_ONLY: "the file is read-only", "el archivo es de solo lectura";
}

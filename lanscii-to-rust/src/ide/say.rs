//! What is said to editors, in English and in Spanish.

use crate::diagnostic::say::{HAS_SPANISH, Wording, catalogue};
use crate::diagnostic::{Message, ToMessage};

catalogue! {
    symbol(name, ty, role, line, column):
        "{name}: {ty} ({role}, at {line}:{column})",
        "{name}: {ty} ({role}, en {line}:{column})";
    INTEGER_TYPE: "`%` integer", "`%` entero";
    BOOLEAN_TYPE: "`!` boolean", "`!` booleano";
    CANVAS_TYPE: "`@` canvas", "`@` lienzo";
    type_name(ty): "`{ty}`", "`{ty}`";
    hovered(role, name, ty): "{role} `{name}`: {ty}", "{role} `{name}`: {ty}";
    A_CONSTANT_CANVAS: "a constant canvas", "un lienzo constante";
    NOTHING_TO_RENAME:
        "there is no variable here, or the program does not parse",
        "aquí no hay ninguna variable, o el programa tiene errores de sintaxis";
    not_a_name(new_name):
        "`{new_name}` cannot name a variable",
        "`{new_name}` no puede nombrar una variable";
    name_is_taken(new_name):
        "`{new_name}` would be confused with something else of that name",
        "`{new_name}` se confundiría con otra cosa que se llama así";
    size(width, height):
        "\n\n{width} wide and {height} high",
        "\n\n{width} de ancho y {height} de alto";
    width(width): "\n\n{width} wide", "\n\n{width} de ancho";
    height(height): "\n\n{height} high", "\n\n{height} de alto";
    ONLY_THE_CORNER: ", of which this is the corner", ", del que esta es la esquina";
    EMPTY: "\n\nempty", "\n\nvacío";
    SCOPE: "scope", "alcance";
    KEYWORD: "keyword", "reservada";
    SYMBOL: "symbol", "símbolo";
    NAME: "name", "nombre";
    INTEGER: "integer", "entero";
    CELL: "cell", "celda";
    PICTURE: "picture", "lienzo";
    TEXT: "text", "texto";
    CHARACTER: "character", "carácter";
    REAL: "real", "real";
    DECIMAL: "decimal", "decimal";
    function_does(name, params, does): "`{name}({params})` {does}", "`{name}({params})` {does}";
    PRINTS_A_LINE: "prints a value and a newline", "imprime un valor y un salto de línea";
    READS_A_LINE: "reads a line, as a `tex`", "lee una línea, como `tex`";
    GIVES_THE_SINE: "gives the sine of an angle", "da el seno de un ángulo";
    GIVES_THE_COSINE: "gives the cosine of an angle", "da el coseno de un ángulo";
    GIVES_THE_TANGENT: "gives the tangent of an angle", "da la tangente de un ángulo";
    GIVES_THE_POWER: "gives the base raised to the exponent", "da la base elevada al exponente";
    GIVES_THE_ROOT: "gives the square root", "da la raíz cuadrada";
    GIVES_THE_LENGTH:
        "counts a text's characters, or an array's cells",
        "cuenta los caracteres de un texto, o los elementos de un arreglo";
    GIVES_ANY_NUMBER: "gives a random positive integer", "da un entero positivo al azar";
    GIVES_A_NUMBER_BELOW:
        "gives a random integer from 0 to `n - 1`",
        "da un entero al azar entre 0 y `n - 1`";
    GIVES_A_NUMBER_BETWEEN:
        "gives a random integer from `m` to `n - 1`",
        "da un entero al azar entre `m` y `n - 1`";
    CONVERTS_BY_PLACE:
        "converts to the type that is needed where it stands",
        "convierte al tipo que haga falta en ese lugar";
    CONVERTS_TO_ENT:
        "converts to an `ent`, without any fraction",
        "convierte en `ent`, sin la parte decimal";
    CONVERTS_TO_DEC: "converts to a `dec`", "convierte en `dec`";
    CONVERTS_TO_TEX: "converts to a `tex`", "convierte en `tex`";
    CONVERTS_TO_CAR: "converts to a `car`", "convierte en `car`";
    CONVERTS_TO_LOG: "converts to a `log`", "convierte en `log`";
    WAITS: "waits so many milliseconds", "espera esos milisegundos";
    READS_A_FILE: "gives the text of a file", "da el texto de un archivo";
    WRITES_A_FILE: "replaces a file with a text", "reemplaza un archivo por un texto";
    SOUNDS_A_TONE: "sounds a tone, and waits for it", "emite un tono, y espera a que termine";
    PLAYS_A_FILE:
        "plays a WAV, MP3 or Ogg Vorbis file",
        "reproduce un archivo WAV, MP3 u Ogg Vorbis";
    READS_AN_IMAGE:
        "reads a PNG, JPEG, BMP or GIF file, as a `ras`",
        "lee un archivo PNG, JPEG, BMP o GIF, como `ras`";
    DRAWS_AN_IMAGE:
        "draws an image from its top left corner, tinted by the colour",
        "dibuja una imagen desde su esquina superior izquierda, teñida del color";
}

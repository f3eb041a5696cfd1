//! Messages about Lanscii's functions.

use super::{HAS_SPANISH, Message, ToMessage, Wording, catalogue};

catalogue! {
    A_FUNCTION_CALL: "a call of a function", "una llamada a una función";
    A_COLOUR_NAME: "the name of a colour", "el nombre de un color";
    colour_is_read_only(name): "{name} is a colour, and cannot be changed", "{name} es un color y no se puede cambiar";
    DECLARE_TO_HIDE: "declare a variable of that name, which then hides the colour", "declara una variable con ese nombre, que entonces oculta el color";
    no_such_function(name): "there is no function {name}", "no existe la función {name}";
    functions_are(names): "the functions are `{names}`", "las funciones son `{names}`";
    function_gives(signature, gives): "`{signature}` gives {gives}", "`{signature}` da {gives}";
    wrong_argument_count(function, takes, given):
        "the number of arguments of `{function}` is {takes}, but here it is {given}",
        "el número de argumentos de `{function}` es {takes}, pero aquí es {given}";
    or_more(count): "{count} or more", "{count} o más";
    OR_ELSE: " or ", " o ";
    argument_of(param, function): "`{param}` in `{function}`", "`{param}` en `{function}`";
    DEFAULT_TOO_LARGE:
        "the defaults up to this one have more than 2²⁶ cells",
        "los valores por defecto hasta este tienen más de 2²⁶ celdas";
    GIVES_WIDTH:
        "the number of columns; 0 for `#`",
        "el número de columnas; 0 para `#`";
    GIVES_HEIGHT:
        "the number of rows; 0 for `#`",
        "el número de filas; 0 para `#`";
    GIVES_MIN:
        "the lesser of two integers",
        "el menor de dos enteros";
    GIVES_MAX:
        "the greater of two integers",
        "el mayor de dos enteros";
    GIVES_DIGITS:
        "one row: `n` in decimal",
        "una fila: `n` en decimal";
    GIVES_TILE:
        "copies of `c`, exactly `w` wide and `h` high",
        "copias de `c`, con exactamente `w` de ancho y `h` de alto";
    GIVES_CROP:
        "the `w` by `h` part from column `x` and row `y`, counted from 0",
        "la parte de `w` por `h` desde la columna `x` y la fila `y`, contadas desde 0";
    GIVES_LEFT:
        "`c` on the left of `w` columns, padded or cut",
        "`c` a la izquierda de `w` columnas, con relleno o recortado";
    GIVES_CENTER:
        "`c` in the centre of `w` columns, padded or cut",
        "`c` en el centro de `w` columnas, con relleno o recortado";
    GIVES_RIGHT:
        "`c` on the right of `w` columns, padded or cut",
        "`c` a la derecha de `w` columnas, con relleno o recortado";
    GIVES_TOP:
        "`c` at the top of `h` rows, padded or cut",
        "`c` en lo alto de `h` filas, con relleno o recortado";
    GIVES_MIDDLE:
        "`c` in the middle of `h` rows, padded or cut",
        "`c` en medio de `h` filas, con relleno o recortado";
    GIVES_BOTTOM:
        "`c` at the bottom of `h` rows, padded or cut",
        "`c` al pie de `h` filas, con relleno o recortado";
    GIVES_LEFT_IN:
        "exactly `w` by `h`, with `c` at the top left",
        "exactamente `w` por `h`, con `c` arriba a la izquierda";
    GIVES_CENTER_IN:
        "exactly `w` by `h`, with `c` in the centre of the top",
        "exactamente `w` por `h`, con `c` arriba en el centro";
    GIVES_RIGHT_IN:
        "exactly `w` by `h`, with `c` at the top right",
        "exactamente `w` por `h`, con `c` arriba a la derecha";
    GIVES_MIDDLE_IN:
        "exactly `w` by `h`, with `c` in the middle of the left",
        "exactamente `w` por `h`, con `c` en medio a la izquierda";
    GIVES_BOTTOM_IN:
        "exactly `w` by `h`, with `c` at the bottom left",
        "exactamente `w` por `h`, con `c` abajo a la izquierda";
    GIVES_COLOR:
        "`c`, with the colour `k` for each cell that has none",
        "`c`, con el color `k` en cada celda que no tenga uno";
    GIVES_BACKGROUND:
        "`c`, with the background `k` for each cell that has none",
        "`c`, con el fondo `k` en cada celda que no tenga uno";
    GIVES_TINT:
        "`c`, coloured by the letters `krgybmcw` of `mask`; capitals are bright",
        "`c`, coloreado según las letras `krgybmcw` de `mask`; las mayúsculas son brillantes";
    GIVES_BOLD:
        "`c` in bold",
        "`c` en negrita";
    GIVES_DIM:
        "`c`, dimmed",
        "`c`, atenuado";
    GIVES_ITALIC:
        "`c` in italics",
        "`c` en cursiva";
    GIVES_UNDERLINE:
        "`c`, underlined",
        "`c`, subrayado";
    GIVES_INVERSE:
        "`c`, with its colours and backgrounds swapped",
        "`c`, con los colores y los fondos intercambiados";
    GIVES_STRIKE:
        "`c`, struck through",
        "`c`, tachado";
    GIVES_PLAIN:
        "`c` without any style",
        "`c` sin ningún estilo";
    GIVES_RGB:
        "the colour with these levels, each from 0 to 255",
        "el color con estos niveles, cada uno de 0 a 255";
    GIVES_PASTE:
        "`back`, with `front` at column `x` and row `y`",
        "`back`, con `front` en la columna `x` y la fila `y`";
    GIVES_OVERLAY:
        "as `paste`, but `back` shows through the spaces of `front`",
        "como `paste`, pero `back` se ve por los espacios de `front`";
    GIVES_BESIDE:
        "the canvases side by side, each padded below to the highest",
        "los lienzos uno junto a otro, cada uno rellenado por debajo hasta el más alto";
    GIVES_ABOVE:
        "the canvases one above another, each padded on the right to the widest",
        "los lienzos uno sobre otro, cada uno rellenado por la derecha hasta el más ancho";
    GIVES_WRAP:
        "`c` in `w` columns, with each row broken between words",
        "`c` en `w` columnas, con cada fila partida entre palabras";
    GIVES_SHORTEN:
        "`c` in `w` columns, with `…` at the end of each row that is cut",
        "`c` en `w` columnas, con `…` al final de cada fila recortada";
    GIVES_ROWS_LEFT:
        "`c` with each row moved to the left",
        "`c` con cada fila movida a la izquierda";
    GIVES_ROWS_CENTER:
        "`c` with each row centred",
        "`c` con cada fila centrada";
    GIVES_ROWS_RIGHT:
        "`c` with each row moved to the right",
        "`c` con cada fila movida a la derecha";
    GIVES_CONNECT:
        "`c` with its box-drawing lines joined where they meet",
        "`c` con sus líneas de recuadro unidas donde se encuentran";
    GIVES_MIRROR:
        "`c` reflected, left for right",
        "`c` reflejado de izquierda a derecha";
    GIVES_FLIP:
        "`c` reflected, top for bottom",
        "`c` reflejado de arriba abajo";
    GIVES_FRAME:
        "`c` inside a border of `+`, `-` and `|`",
        "`c` dentro de un borde de `+`, `-` y `|`";
    GIVES_FRAME_WITH:
        "`c` inside the corners and edges of a 3 by 3 `border`",
        "`c` dentro de las esquinas y los lados de un `border` de 3 por 3";
}

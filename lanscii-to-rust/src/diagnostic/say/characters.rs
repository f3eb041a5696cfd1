//! Messages about characters, comments, quotes and pictures.

use super::{HAS_SPANISH, Message, ToMessage, Wording, catalogue};

catalogue! {
    NO_CELL_FOR_A_TAB:
        "no cell shows a tab, whose width depends on where it stands",
        "ninguna celda muestra un tabulador, cuyo ancho depende de dónde esté";
    no_cell_for_a_control(code):
        "no cell shows the control character {code}",
        "ninguna celda muestra el carácter de control {code}";
    no_cell_for_a_sequence(sequence):
        "the escape sequence {sequence} is no colour code",
        "la secuencia de escape {sequence} no es un código de color";
    moves_the_cursor(sequence):
        "the escape sequence {sequence} moves the cursor, so this is more than one picture",
        "la secuencia de escape {sequence} mueve el cursor, así que esto es más que un dibujo";
    IMPORT_TOO_LARGE:
        "the program for this picture is larger than 64 MiB",
        "el programa de este dibujo ocupa más de 64 MiB";
    appears(times): "it appears {times} times", "aparece {times} veces";
    not_unicode(byte, dos, windows):
        "this picture is not UTF-8: its byte {byte} is {dos} in code page 437, and {windows} in Windows-1252",
        "este dibujo no está en UTF-8: su byte {byte} es {dos} en la página de códigos 437, y {windows} en Windows-1252";
    NAME_THE_ENCODING:
        "add `--encoding cp437` for art from DOS, or `--encoding windows-1252`",
        "añade `--encoding cp437` si el dibujo viene de DOS, o `--encoding windows-1252`";
    closes_no_comment(close):
        "this `{close}` closes no comment",
        "este `{close}` no cierra ningún comentario";
    comments_do_not_nest(close):
        "comments do not nest: each ends at the first `{close}`",
        "los comentarios no se anidan: cada uno termina en el primer `{close}`";
    UNCLOSED_COMMENT: "this comment is never closed", "este comentario nunca se cierra";
    end_it_with(close): "end it with `{close}`", "termínalo con `{close}`";
    comment_is(form): "a comment is written `{form}`", "un comentario se escribe `{form}`";
    LONG_CELL: "a cell holds exactly one character", "una celda contiene exactamente un carácter";
    has_no(language, written): "{language} has no `{written}`", "{language} no tiene `{written}`";
    unexpected_characters(shown):
        "unexpected characters {shown}",
        "caracteres inesperados: {shown}";
    unexpected_character(shown): "unexpected character {shown}", "carácter inesperado: {shown}";
    NO_ACCENTS:
        "names use only the letters A to Z, without accents",
        "los nombres solo usan las letras de la A a la Z, sin tildes ni eñes";
    no_such_cell(shown): "no cell can show {shown}", "ninguna celda puede mostrar {shown}";
    BLANK_CELL: "a blank cell is `< >`", "una celda en blanco es `< >`";
    UNCLOSED_PICTURE: "this picture is never closed", "este lienzo nunca se cierra";
    picture_ends_with(closer):
        "expected `{closer}>` to end it",
        "se esperaba `{closer}>` para terminarlo";
    NO_BRACKET_FOLLOWS:
        "this quote ends the picture, but no `>` follows",
        "estas comillas terminan el lienzo, pero no les sigue un `>`";
    STARTS_HERE: "it starts here", "empieza aquí";
    PICTURE_WITH_QUOTES:
        r##"a picture with quotes goes between `<r#"` and `"#>`"##,
        "un lienzo con comillas va entre `<r#\"` y `\"#>`";
    ADD_THE_QUOTE: "add the `\"` before its `>`", "añade la `\"` antes de su `>`";
    ADD_THE_BRACKET: "add the `>` after its `\"`", "añade el `>` después de su `\"`";
    USE_STRAIGHT_QUOTES: "use straight quotes, `\"`", "usa comillas rectas, `\"`";
    TEXT_NEEDS_QUOTES:
        "the text of a picture goes between straight quotes",
        "el texto de un lienzo va entre comillas rectas";
    SPACE_AFTER_QUOTE:
        "the space after this quote makes a blank first row",
        "el espacio tras estas comillas crea una primera fila en blanco";
    END_THE_LINE_AT_THE_QUOTE: "end the line right at the quote", "termina la línea justo en las comillas";
    BACKSLASH_ESCAPES:
        r#"a backslash starts an escape here; between `<r"` and `">` it is only a cell"#,
        "aquí la barra invertida empieza una secuencia de escape; entre `<r\"` y `\">` es solo una celda";
    PICTURE_TOO_LARGE:
        "once padded, the pictures up to this one have more than 2²⁶ cells",
        "una vez rellenados, los lienzos hasta este tienen más de 2²⁶ celdas";
    PLAIN_SPACES: "use plain spaces", "usa espacios normales";
    no_escape(written): "{written} is no escape", "{written} no es una secuencia de escape";
    INSIDE_THE_MARGIN:
        "this cell is inside the picture's margin",
        "esta celda está dentro del margen del lienzo";
    margin_is(margin):
        "the spaces before this quote make a margin of {margin}",
        "los espacios antes de estas comillas forman un margen de {margin}";
    INDENT_THE_ROW:
        "indent the row further, or the closing quote less",
        "sangra más la fila, o menos las comillas de cierre";
    unknown_escape(written): "unknown escape {written}", "secuencia de escape desconocida: {written}";
    escapes_are(escapes): "the escapes are {escapes}", "las secuencias de escape son {escapes}";
    BACKSLASH_TWICE: "a backslash is written twice", "la barra invertida se escribe dos veces";
    UNCLOSED_QUOTE:
        "this quote is not closed on its line",
        "estas comillas no se cierran en su línea";
    BACKSLASH_HIDES_QUOTE:
        "this backslash hides the closing quote, so write it twice",
        "esta barra invertida oculta las comillas de cierre, así que escríbela dos veces";
}

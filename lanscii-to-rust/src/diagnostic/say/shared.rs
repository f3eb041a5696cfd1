//! Messages of the parser and the checkers that several languages have.

use super::{HAS_SPANISH, Message, ToMessage, Wording, catalogue};

catalogue! {
    NO_RUST_VALUES_YET:
        "this is worked out while compiling, when Rust values do not exist yet",
        "esto se calcula al compilar, cuando aún no existen los valores de Rust";
    NOTHING_OUTSIDE:
        "this needs input, a file or a device, and there is none while compiling",
        "esto necesita una entrada, un archivo o un dispositivo, y al compilar no los hay";
    add_use_line(sigil, name):
        "if it is a Rust variable, start the macro with `use {sigil}{name};`",
        "si es una variable de Rust, empieza la macro con `use {sigil}{name};`";
    A_NAME_TO_DECLARE: "a name to declare", "el nombre de una variable";
    a_value_for(name): "a value for {name}", "el valor asignado a {name}";
    DECLARED_HERE: "declared here", "se declara aquí";
    A_CONDITION: "a condition", "la condición";
    A_VALUE: "a value", "un valor";
    THE_CELLS:
        "the cells are `</>`, `<\\>`, `<|>`, `<->`, `<_>` and `< >`",
        "las celdas son `</>`, `<\\>`, `<|>`, `<->`, `<_>` y `< >`";
    did_you_mean(near): "did you mean `{near}`?", "¿quisiste decir `{near}`?";
    write(form): "write `{form}`", "escribe `{form}`";
    AN_INSTRUCTION: "an instruction", "una instrucción";
    token(sign): "`{sign}`", "`{sign}`";
    DOUBLE_QUOTES: "text goes between double quotes", "el texto va entre comillas dobles";
    STRAIGHT_QUOTES:
        "text goes between straight double quotes",
        "el texto va entre comillas dobles rectas";
    THE_END_OF_THE_PROGRAM: "the end of the program", "el final del programa";
    undeclared(name): "{name} is not declared", "no se ha declarado {name}";
    THE_END_OF_THE_LINE: "the end of the line", "el final de la línea";
    SIGN_ASSIGNS: "`=` assigns, and does not compare", "`=` asigna, no compara";
    AN_OPERATOR: "an operator", "un operador";
    join_cells(beside): "join cells with `{beside}`", "concatena las celdas con `{beside}`";
    CHAINED_COMPARISON: "comparisons cannot be chained", "las comparaciones no se pueden encadenar";
    two_comparisons(and):
        "write two whole comparisons, and join them with `{and}`",
        "escribe dos comparaciones completas, y únelas con `{and}`";
    THE_FIRST_IS_HERE: "the first is here", "la primera está aquí";
    SOMETHING_ELSE: "something else", "otra cosa";
    THE_END_OF_THE_FILE: "the end of the file", "el final del archivo";
    expected(what, found):
        "expected {what}, found {found}",
        "se esperaba {what}, pero se encontró {found}";
    missing(fixed, purpose): "missing `{fixed}` {purpose}", "falta `{fixed}` {purpose}";
    add(fixed): "add `{fixed}`", "añade `{fixed}`";
    remove_it(extra, rule): "remove this {extra}: {rule}", "quita este {extra}: {rule}";
    nested_too_deeply(limit):
        "brackets and blocks are nested more than {limit} deep",
        "hay más de {limit} niveles de paréntesis y bloques anidados";
    never_closed(open): "this {open} is never closed", "este {open} nunca se cierra";
    CLOSES_AN_OUTER_ONE:
        "by its indentation, this closes an outer one",
        "por su sangría, esto cierra un bloque exterior";
    to_close(open): "to close this {open}", "para cerrar este {open}";
    ONLY_IN_ITS_LOOP: "this one exists only inside its loop", "este contador solo existe dentro de su ciclo";
    ONLY_IN_ITS_BLOCK:
        "this one exists only inside its block",
        "esta variable solo existe dentro de su bloque";
    redeclared(name): "{name} is declared twice", "{name} se declara dos veces";
    DECLARED_AGAIN: "declared again here", "se declara de nuevo aquí";
    FIRST_DECLARED: "first declared here", "se declara por primera vez aquí";
    never_used(role, name): "{role} {name} is never used", "{name} ({role}) nunca se usa";
    never_read(role, name): "{role} {name} is never read", "{name} ({role}) nunca se lee";
    integer_too_large(digits): "{digits} is too large", "{digits} es demasiado grande";
    INTEGER_RANGE:
        "integers go from -2147483648 to 2147483647",
        "los enteros van de -2147483648 a 2147483647";
    wrong_type(purpose, wanted, actual):
        "{purpose} must be {wanted}, not {actual}",
        "{purpose} debe ser {wanted}, no {actual}";
    this_is(actual): "this is {actual}", "esto es {actual}";
    wrong_operands(operator, operands):
        "{operator} cannot be applied to {operands}",
        "{operator} no se puede aplicar a {operands}";
    LOOP_COUNTER: "loop counter", "contador de ciclo";
    INPUT: "read-only input", "entrada de solo lectura";
    needs_feature(feature):
        "this language needs the cargo feature `{feature}` of `lanscii-macro` or `lanscii-to-rust`",
        "este lenguaje necesita la característica `{feature}` de `lanscii-macro` o `lanscii-to-rust`";
    FILE_TOO_LARGE: "the file is larger than 64 MiB", "el archivo ocupa más de 64 MiB";
    extension(what):
        "{what} is not in the language's definition",
        "la definición del lenguaje no admite {what}";
    STRICT_REFUSES: "`--strict` refuses extensions", "`--strict` rechaza las extensiones";
    AND: " and ", " y ";
    NOTE: "note", "nota";
    HELP: "help", "ayuda";
    VARIABLE: "variable", "variable";
    PARAMETER: "parameter", "parámetro";
    FUNCTION: "function", "función";
}

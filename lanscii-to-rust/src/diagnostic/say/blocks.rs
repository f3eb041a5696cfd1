//! Messages of Lanscii, ASGARD and Setlan.

use super::{HAS_SPANISH, Message, ToMessage, Wording, catalogue};

catalogue! {
    USING_OR_BEGIN:
        "`using` or `begin` to start the program",
        "`using` o `begin` para empezar el programa";
    BEGIN_AFTER_DECLARATIONS: "`begin` after the declarations", "`begin` tras las declaraciones";
    OF_TYPE: "`of type` after the names", "`of type` tras los nombres";
    TYPE_AFTER_OF: "`type` after `of`", "`type` tras `of`";
    ASGARD_TYPES: "`integer`, `boolean` or `canvas`", "`integer`, `boolean` o `canvas`";
    THEN_AFTER_CONDITION: "`then` after the condition", "`then` tras la condición";
    A_COUNTER_NAME: "a name for the counter", "un nombre para el contador";
    TO_BETWEEN_BOUNDS: "`to` between the loop's bounds", "`to` entre los límites del ciclo";
    REPEAT_BEFORE_BODY: "`repeat` before the loop's body", "`repeat` antes del cuerpo del ciclo";
    NO_DECLARATION_FOLLOWS:
        "no declaration follows this `;`",
        "ninguna declaración sigue a este `;`";
    ONLY_BETWEEN_DECLARATIONS:
        "`;` goes only between declarations",
        "`;` solo va entre declaraciones";
    BETWEEN_DECLARATIONS: "between declarations", "entre las declaraciones";
    LETTERS_AND_DIGITS:
        "names are made of letters and digits only",
        "los nombres solo llevan letras y dígitos";
    ASGARD_BESIDE:
        "canvases go side by side with `:`",
        "los lienzos se ponen uno junto a otro con `:`";
    ASGARD_ABOVE: "`|` puts one canvas above another", "`|` pone un lienzo encima de otro";
    ASGARD_EMPTY: "the empty canvas is `<empty>`", "el lienzo vacío es `<empty>`";
    ASGARD_INTEGER: "an `integer`", "un `integer`";
    ASGARD_BOOLEAN: "a `boolean`", "un `boolean`";
    ASGARD_CANVAS: "a `canvas`", "un `canvas`";
    what_is_shown(keyword): "what `{keyword}` shows", "lo que muestra `{keyword}`";
    ONLY_PICTURES:
        "only pictures can be shown, such as `</>`; to show a number, repeat a cell that many times",
        "solo se pueden mostrar lienzos, como `</>`; para mostrar un número, repite una celda esa cantidad de veces";
    show_digits(call): "`{call}` is a picture of the number", "`{call}` es un lienzo con el número";
    repeat_with(call): "`{call}` repeats a canvas", "`{call}` repite un lienzo";
    call_needs_brackets(name):
        "the arguments of `{name}` go between parentheses",
        "los argumentos de `{name}` van entre paréntesis";
    declare_it(declaration):
        "declare `{declaration}` at the start of the program, before a `|`",
        "declara `{declaration}` al inicio del programa, antes de una `|`";
    A_BOUND: "a loop's bound", "el límite de un ciclo";
    WHAT_FOR_GOES_OVER: "what `for` goes over", "lo que recorre `for`";
    cannot_read_into(keyword, int, bool, found):
        "`{keyword}` takes {int} or {bool}, not {found}",
        "`{keyword}` lee {int} o {bool}, no {found}";
    counter_is_read_only(name):
        "{name} is a loop counter, so it cannot be changed",
        "{name} no se puede modificar, porque es el contador de un ciclo";
    input_is_read_only(name):
        "{name} is a read-only input, so it cannot be changed",
        "{name} no se puede modificar, porque es una entrada de solo lectura";
    TWO_INTEGERS: "two integers", "dos enteros";
    TWO_BOOLEANS: "two booleans", "dos booleanos";
    TWO_CANVASES: "two canvases", "dos lienzos";
    TWO_SETS: "two sets", "dos conjuntos";
    PLUS_JOINS_NO_TEXT: "`+` does not join text", "`+` no concatena textos";
    COMMAS_BETWEEN_ITEMS:
        "put commas between the things to print",
        "separa con comas lo que quieras imprimir";
    INSTRUCTION_FOLLOWS_CONDITION:
        "the instruction comes right after the condition",
        "la instrucción va justo después de la condición";
    COPY_IT:
        "copy it into a variable, and change that",
        "copia su valor en una variable, y modifica esa variable";
    A_PICTURE_LITERAL: "a picture literal", "un lienzo literal entre comillas";
    A_SET_ON_THE_LEFT:
        "a set on the left of this operator",
        "un conjunto a la izquierda de este operador";
    puts_side_by_side(beside):
        "`{beside}` puts canvases side by side",
        "`{beside}` pone un lienzo junto a otro";
    binds_tighter(written):
        "`{written}` binds tighter than a comparison, so put that in parentheses",
        "`{written}` tiene más precedencia que una comparación, así que ponla entre paréntesis";
    operator_takes(written, operands):
        "`{written}` takes {operands}",
        "`{written}` admite {operands}";
    NEGATION_COMES_AFTER:
        "negation comes after its operand, as in `ready^`",
        "la negación va después de su operando, como en `listo^`";
    A_VARIABLE_TO_READ: "a variable to read into", "la variable que se va a leer";
    wrong_input_type(name, declared, given):
        "the input {name} is {declared}, but it is given {given}",
        "la entrada {name} es {declared}, pero recibe {given}";
    give_input_so(sigil, name): "give it with `use {sigil}{name}`", "pásala con `use {sigil}{name}`";
    AN_INPUT: "an input", "una entrada con `use`";
    default_of(name): "the default of {name}", "el valor por defecto de {name}";
    DEFAULT_IS_CONSTANT:
        "a default is a constant: it cannot use a name",
        "un valor por defecto es una constante: no puede usar nombres";
    DEFAULT_COMES_FIRST:
        "a default is worked out before the program runs",
        "un valor por defecto se calcula antes de ejecutar el programa";
    no_such_input(name):
        "the program has no input {name}",
        "el programa no tiene la entrada {name}";
    inputs_are(names): "its inputs are `{names}`", "sus entradas son `{names}`";
    AFTER_AN_INPUT: "after an input", "tras una entrada";
    BRACE_TO_START: "`{` to start the program", "`{` para empezar el programa";
    THE_DEFAULT: "`=` and the input's default", "`=` y el valor por defecto de la entrada";
    A_SIGIL: "`%`, `!` or `@`", "`%`, `!` o `@`";
    THE_INPUT_NAME: "the input's name", "el nombre de la entrada";
    MARK_AFTER_CONDITION: "`?` after the condition", "`?` tras la condición";
    DOTS_BETWEEN_BOUNDS: "`..` between the loop's bounds", "`..` entre los límites del ciclo";
    BAR_BEFORE_BODY: "`|` before the loop's body", "`|` antes del cuerpo del ciclo";
    NO_SEMICOLON_IN_DECLARATIONS: "declarations take no `;`", "las declaraciones no llevan `;`";
    SPACES_SEPARATE: "spaces separate declarations", "las declaraciones se separan con espacios";
    AFTER_DECLARATIONS: "after the declarations", "tras las declaraciones";
    DECLARATION_WITH_VALUE: "a declaration takes no value", "una declaración no lleva valor";
    DECLARE_THEN_ASSIGN:
        "declare the name before the `|`, and assign it after",
        "declara el nombre antes de `|`, y asígnale un valor después";
    WRITE_A_COLON: "write `:`", "escribe `:`";
    COLON_AFTER_COUNTER:
        "a loop's counter is followed by `:`",
        "tras el contador de un ciclo va `:`";
    INPUT_OUT_OF_PLACE: "an input cannot be declared here", "aquí no se puede declarar una entrada";
    USE_COMES_FIRST:
        "`use` lines come before the whole program",
        "las líneas `use` van antes de todo el programa";
    CONDITIONAL_FORM:
        "(condition ? instructions : instructions)",
        "(condición ? instrucciones : instrucciones)";
    COUNTED_FORM: "[i : first .. last | instructions]", "[i : primero .. último | instrucciones]";
    NO_COMMAS:
        "names are separated by spaces, and instructions by `;`",
        "los nombres se separan con espacios, y las instrucciones con `;`";
    TEXT_GOES_IN_A_PICTURE:
        "text goes in a picture, between angle brackets, as in `<\"text\">`",
        "el texto va en un lienzo, entre `<` y `>`, como en `<\"texto\">`";
    WHERE_A_BACKSLASH_GOES:
        "a backslash appears only in the cell `<\\>` and the operators `/\\` and `\\/`",
        "la barra invertida solo aparece en la celda `<\\>` y en los operadores `/\\` y `\\/`";
    ONLY_WHOLE_NUMBERS:
        "Lanscii has only whole numbers, and a range is `1 .. 5`",
        "Lanscii solo tiene números enteros, y un rango es `1 .. 5`";
    AN_INTEGER: "an integer", "un entero";
    A_BOOLEAN: "a boolean", "un booleano";
    A_CANVAS: "a canvas", "un lienzo";
    THE_ROTATION_SETTING: "the rotation setting", "el ajuste de la rotación";
    SETTING_IGNORED: "this setting is ignored here", "aquí se ignora este ajuste";
    MOVE_SETTING: "move it before the first `{`", "ponlo antes de la primera `{`";
    unknown_setting(setting): "unknown setting {setting}", "ajuste desconocido: {setting}";
    THE_ONLY_SETTING:
        "the only setting is `{-# rotation grid #-}`",
        "el único ajuste es `{-# rotation grid #-}`";
    TWO_OF_ONE_TYPE: "two values of one type", "dos valores del mismo tipo";
    OR: ", or ", ", o ";
    BETWEEN_INSTRUCTIONS: "between instructions", "entre las instrucciones";
    ONE_VARIABLE_AT_A_TIME:
        "`read` takes one variable at a time",
        "`read` lee las variables de una en una";
    SEMICOLON_OR_OPERATOR: "`;` or an operator", "`;` o un operador";
    NO_INSTRUCTION_FOLLOWS:
        "no instruction follows this `;`",
        "ninguna instrucción sigue a este `;`";
    ONLY_BETWEEN_INSTRUCTIONS:
        "`;` goes only between instructions",
        "`;` solo va entre instrucciones";
    assign_with(sign): "assign with `{sign}`", "asigna con `{sign}`";
    sign_after(sign, name): "`{sign}` after {name}", "`{sign}` tras {name}";
    PROGRAM_TO_START: "`program` to start the program", "`program` para empezar el programa";
    ENDED_BEFORE_SEMICOLON:
        "the program has ended before this `;`",
        "el programa ya terminó antes de este `;`";
    ONLY_INSIDE_A_BLOCK: "`;` goes only inside a block", "`;` solo va dentro de un bloque";
    TEXT_IS_ONLY_PRINTED:
        "text can only be printed, as one of a list: `print \"n is \", n`",
        "el texto solo se puede imprimir, como parte de una lista: `print \"n vale \", n`";
    NO_PARENTHESES_AROUND_TEXT:
        "text is printed without parentheses: `print \"n is \", n`",
        "el texto se imprime sin paréntesis: `print \"n vale \", n`";
    ASSIGN_AFTER_IN:
        "declare the name here, and assign it after `in`",
        "declara el nombre aquí, y asígnale un valor después de `in`";
    SET_DIFFERENCE: "the difference of two sets is `\\`", "la diferencia de dos conjuntos es `\\`";
    DO_AFTER_CONDITION: "`do` after the condition", "`do` tras la condición";
    WHILE_AFTER_BODY:
        "`while` after the repeated instruction",
        "`while` tras la instrucción que se repite";
    MIN_OR_MAX: "`min` or `max`", "`min` o `max`";
    DO_AFTER_SET: "`do` after the set", "`do` tras el conjunto";
    SETLAN_TYPES: "`int`, `bool` or `set`", "`int`, `bool` o `set`";
    semicolon_too_early(keyword):
        "this `;` ends the instruction before its `{keyword}`",
        "este `;` termina la instrucción antes de su `{keyword}`";
    ONE_SEMICOLON:
        "the whole instruction takes only one, at its end",
        "la instrucción completa lleva uno solo, al final";
    EMPTY_USING: "this `using` declares nothing", "este `using` no declara nada";
    NO_USING_NEEDED:
        "a block without variables needs no `using … in`",
        "un bloque sin variables no necesita `using … in`";
    AFTER_THIS_DECLARATION: "after this declaration", "tras esta declaración";
    DECLARE_IN_USING:
        "declare variables at the start of a block, in `using … in`",
        "declara las variables al principio de un bloque, en `using … in`";
    AFTER_THIS_INSTRUCTION: "after this instruction", "tras esta instrucción";
    NEGATION_IS_NOT: "negation is `not`", "la negación es `not`";
    SIZE_OF_A_SET: "the size of a set is `$? s`", "el tamaño de un conjunto es `$? s`";
    SETLAN_INT: "an `int`", "un `int`";
    SETLAN_BOOL: "a `bool`", "un `bool`";
    SETLAN_SET: "a `set`", "un `set`";
    AN_ELEMENT: "an element", "un elemento de un conjunto";
    WHILE_FORM: "[condition | instructions]", "[condición | instrucciones]";
}

//! Messages of Luma and Dibujar.

use super::{HAS_SPANISH, Message, ToMessage, Wording, catalogue};

catalogue! {
    ONLY_MIENTRAS: "Luma's only loop is `mientras`", "el único ciclo de Luma es `mientras`";
    COUNT_WITH_MIENTRAS:
        "assign a counter before the loop, and add 1 to it at the end of the body",
        "asigna un contador antes del ciclo, y súmale 1 al final del cuerpo";
    HEADER_ENDS_IN_A_COLON:
        "only a `:` follows the condition",
        "tras la condición solo va `:`";
    no_such_type(word): "there is no type `{word}`", "no existe el tipo `{word}`";
    REMOVE_THE_SEMICOLON: "remove the `;`", "quita el `;`";
    needs_parentheses(word):
        "what follows `{word}` goes in parentheses",
        "lo que sigue a `{word}` va entre paréntesis";
    NO_VALUES_FROM_RUST:
        "only Lanscii, ASGARD and Setlan take values from Rust",
        "solo Lanscii, ASGARD y Setlan reciben valores de Rust";
    THE_NUMBER_OF_TURNS: "the number of turns", "el número de repeticiones";
    A_LOOP: "a loop", "un ciclo";
    only_inside(keyword, place):
        "`{keyword}` can only be used inside {place}",
        "`{keyword}` solo se puede usar dentro de {place}";
    an_argument_of(name): "an argument of `{name}`", "este argumento de `{name}`";
    CONVERT_TO_WHAT:
        "nothing here says what type `convertir` is to give",
        "aquí nada indica qué tipo debe devolver `convertir`";
    NAME_THE_TYPE:
        "name the type, as `convertirEnt`, `convertirDec` and `convertirTex` do",
        "indica el tipo, como hacen `convertirEnt`, `convertirDec` y `convertirTex`";
    cannot_be_written(ty): "{ty} cannot be written", "no se puede escribir {ty}";
    silenced(name):
        "`{name}` does nothing in a program with a `dibujar` block",
        "`{name}` no hace nada en un programa con bloque `dibujar`";
    ONLY_WHILE_DRAWING:
        "`dibujarras` can only be used inside the `dibujar` block",
        "`dibujarras` solo se puede usar dentro del bloque `dibujar`";
    longitud_takes(found):
        "`longitud` takes a `texto` or an array, not {found}",
        "`longitud` admite un `texto` o un arreglo, no {found}";
    cannot_convert(from, to):
        "{from} cannot be converted to {to}",
        "no se puede convertir {from} en {to}";
    MAIN_HAS_NO_FIN: "the main block has no `fin`", "al bloque principal le falta su `fin`";
    EVERY_BLOCK_ENDS:
        "every block ends with `fin`, the main one too",
        "todo bloque termina con `fin`, también el principal";
    THIS_FIN_ENDS_IT: "this `fin` ends it", "este `fin` termina el programa";
    THE_PARAMETER_TYPE: "the parameter's type", "el tipo del parámetro";
    THE_PARAMETER_NAME: "the parameter's name", "el nombre del parámetro";
    THE_FUNCTION_TYPE: "the function's type, or `nada`", "el tipo de la función, o `nada`";
    THE_FUNCTION_NAME: "the function's name", "el nombre de la función";
    PARENTHESIS_AFTER_RETORNAR: "`(` after `retornar`", "`(` tras `retornar`";
    DEFINITION_HAS_NO_KEYWORD:
        "a function's definition starts with its name",
        "la definición de una función empieza con su nombre";
    drop_the_word(word): "drop `{word}`", "quita `{word}`";
    BEFORE_A_FUNCTION: "before this function's type", "antes del tipo de esta función";
    start_as_a_decimal(name, value):
        "to make it a `decimal`, start with `{name} = {value}`",
        "para que sea un `decimal`, empieza con `{name} = {value}`";
    A_TYPED_PARAMETER: "a parameter with a type", "un parámetro con tipo";
    SIGN_AFTER_CELL: "`=` after the cell", "`=` tras el elemento";
    AFTER_A_NAME: "`=`, `++`, `--` or `(` after a name", "`=`, `++`, `--` o `(` tras un nombre";
    DECLARATION_STARTS_WITH_TYPE:
        "a declaration starts with a type, such as `ent`",
        "una declaración empieza con un tipo, como `ent`";
    FUNCTIONS_GO_FIRST:
        "functions go before the main block",
        "las funciones van antes del bloque principal";
    MIENTRAS_AFTER_HACER:
        "`mientras (…)` after the `fin` of `hacer`",
        "`mientras (…)` tras el `fin` de `hacer`";
    TURNS_AFTER_REPETIR:
        "the number of turns, in parentheses, after the `fin` of `repetir`",
        "el número de repeticiones, entre paréntesis, tras el `fin` de `repetir`";
    ERROR_AFTER_PROBAR:
        "an `error:` block after the `fin` of `probar`",
        "un bloque `error:` tras el `fin` de `probar`";
    A_VARIABLE: "a variable", "una variable";
    SELECTS_A_VARIABLE: "`selección` takes only a variable", "`selección` solo admite una variable";
    ASSIGN_IT_FIRST: "put this value in a variable first", "guarda primero este valor en una variable";
    INDICES_SHARE_BRACKETS:
        "all the indices go in one pair of brackets, as in `a[i, j]`",
        "todos los índices van en un solo par de corchetes, como en `a[i, j]`";
    WHAT_LEE_READS:
        "`lee` alone gives a line of text, and `lee entero` and `lee decimal` a number",
        "`lee` a secas da una línea de texto, y `lee entero` y `lee decimal`, un número";
    SELECTION_HAS_NO_FIN:
        "`selección` has no `fin` of its own",
        "`selección` no lleva un `fin` propio";
    ENDS_WITH_LAST_CASE: "it ends with its last case", "termina con su último caso";
    CASE_TAKES_A_LITERAL:
        "a `caso` takes a literal, such as `1` or `\"uno\"`",
        "un `caso` lleva un literal, como `1` o `\"uno\"`";
    SINOSI_IS_ONE_WORD:
        "`sinosi` is one word",
        "`sinosi` se escribe en una sola palabra";
    CHANGE_OF_A_CELL:
        "`++` and `--` change only a variable, not a cell",
        "`++` y `--` solo modifican una variable, no un elemento de un arreglo";
    NO_ARRAY_PARAMETERS:
        "a function neither takes nor gives an array",
        "una función no recibe ni devuelve arreglos";
    PASS_THE_CELLS:
        "pass its cells one at a time, or do this in the main block",
        "pasa sus elementos de uno en uno, o haz esto en el bloque principal";
    keyword_as_declared_name(word):
        "this is the keyword `{word}`, so it cannot be a name",
        "`{word}` es una palabra reservada y no puede usarse como nombre";
    CHOOSE_ANOTHER_NAME: "choose another name", "elige otro nombre";
    NO_ARRAY_LITERAL:
        "an array has no literal: declare it as `ent a[3]`, then assign each cell",
        "no hay literales de arreglo: decláralo como `ent a[3]`, y luego asigna cada elemento";
    INDEX_BRACKETS: "an index goes between `[` and `]`", "un índice va entre `[` y `]`";
    is_built_in(name): "`{name}` is a built-in function", "`{name}` es una función predefinida";
    never_gives(name): "`{name}` never gives its value", "`{name}` nunca devuelve un valor";
    END_WITH_RETORNAR:
        "end it with `retornar(…)`, or make its type `nada`",
        "termínala con `retornar(…)`, o dale el tipo `nada`";
    A_FUNCTION: "a function", "una función";
    FUNCTION_TYPE_HERE:
        "the function's type is declared here",
        "el tipo de la función se declara aquí";
    THE_RESULT: "the result", "el resultado";
    must_give(ty): "this function must give {ty}", "esta función debe devolver {ty}";
    DEFINED_HERE: "defined here", "se define aquí";
    AN_ENTERO: "an `entero`", "un `entero`";
    A_DECIMAL: "a `decimal`", "un `decimal`";
    DIBUJAR_CHARACTER: "a `carácter`", "un `carácter`";
    A_TEXTO: "a `texto`", "un `texto`";
    A_LOGICO: "a `lógico`", "un `lógico`";
    A_TEXTURA: "a `textura`", "una `textura`";
    A_COLOR: "a `color`", "un `color`";
    AN_ARRAY: "an array", "un arreglo";
    CONVERT_TO_ENTERO:
        "`convertirEnt(…)` makes an `entero` of it",
        "`convertirEnt(…)` lo convierte en un `entero`";
    CONVERT_TO_DECIMAL:
        "`convertirDec(…)` makes a `decimal` of it",
        "`convertirDec(…)` lo convierte en un `decimal`";
    CONVERT_TO_TEXTO:
        "`convertirTex(…)` makes a `texto` of it",
        "`convertirTex(…)` lo convierte en un `texto`";
    CASE_NEVER_CHOSEN: "this `caso` is never chosen", "este `caso` nunca se elige";
    EARLIER_CASE: "an earlier one has the same value", "un `caso` anterior tiene el mismo valor";
    power_binds_loosely(operator):
        "`^` binds no tighter than `{operator}`",
        "`^` no tiene más precedencia que `{operator}`";
    RAISES_ALL:
        "this raises all that is on its left",
        "esto eleva todo lo que tiene a su izquierda";
    NOT_JUST_THIS: "not just this", "no solo esto";
    ADD_PARENTHESES:
        "add parentheses to say which is meant",
        "añade paréntesis para indicar qué quieres decir";
    NADA_VARIABLE:
        "only a function can be of type `nada`",
        "solo una función puede ser de tipo `nada`";
    needs_drawing(word):
        "`{word}` can only be used in a program with a `dibujar` block",
        "`{word}` solo se puede usar en un programa con bloque `dibujar`";
    A_SIZE: "a size", "el tamaño";
    hidden_while_drawing(name):
        "{name} is not declared in the `dibujar` block",
        "{name} no está declarada en el bloque `dibujar`";
    DECLARED_WITH_A_VALUE:
        "declared with a value, so it belongs to the main block alone",
        "se declara con un valor, así que pertenece solo al bloque principal";
    TO_SHARE_IT:
        "to share it, declare it without a value and assign it on the next line",
        "para compartirla, declárala sin valor y asígnaselo en la línea siguiente";
    BELONGS_TO_MAIN: "this one belongs to the main block", "esta variable pertenece al bloque principal";
    PASS_IT:
        "a function sees only its own variables, so pass it as a parameter",
        "una función solo ve sus propias variables, así que pásala como parámetro";
    WHOLE_ARRAY: "an array cannot be assigned as a whole", "no se puede asignar un arreglo completo";
    assign_cells(name):
        "assign its cells, as in `{name}[0] = …`",
        "asigna sus elementos, como en `{name}[0] = …`";
    a_cell_of(name): "a cell of {name}", "el valor asignado a un elemento de {name}";
    not_an_array(variable): "{variable} is not an array", "{variable} no es un arreglo";
    takes_one_index(variable, given):
        "{variable} takes 1 index, but is given {given}",
        "{variable} lleva 1 índice, pero recibe {given}";
    takes_indices(variable, dimensions, given):
        "{variable} takes {dimensions} indices, but is given {given}",
        "{variable} lleva {dimensions} índices, pero recibe {given}";
    AN_INDEX: "an index", "el índice";
    NO_REMAINDER:
        "there is no remainder operator; for integers it is `a - a / b * b`",
        "no hay operador de residuo; para enteros es `a - a / b * b`";
    NO_BRACES:
        "a block starts with `:` and ends with `fin`",
        "un bloque empieza con `:` y termina con `fin`";
    COMMENT_SLASHES: "a comment starts with `//`", "un comentario empieza con `//`";
    gives_no_value(name):
        "{name} gives no value to use",
        "{name} no devuelve ningún valor";
    takes_one_argument(function, given):
        "{function} takes 1 argument, but is given {given}",
        "{function} lleva 1 argumento, pero recibe {given}";
    takes_arguments(function, takes, given):
        "{function} takes {takes} arguments, but is given {given}",
        "{function} lleva {takes} argumentos, pero recibe {given}";
    takes_at_most(function, most, given):
        "{function} takes at most {most} arguments, but is given {given}",
        "{function} lleva como mucho {most} argumentos, pero recibe {given}";
    has_no_fin(header): "this {header} has no `fin`", "al bloque {header} le falta su `fin`";
    ADD_FIN:
        "add `fin` on a line after the last instruction that belongs to it",
        "añade `fin` en una línea tras la última instrucción que le pertenece";
    SEEMS_TO_END_HERE:
        "its instructions seem to end here",
        "sus instrucciones parecen terminar aquí";
    AT_THE_END_OF_THE_HEADER: "at the end of this header", "al final de este encabezado";
    ONE_CHARACTER:
        "single quotes hold exactly one character",
        "las comillas simples contienen exactamente un carácter";
    FIN_WITH_A_NAME: "`fin` does not say what it closes", "`fin` no indica qué cierra";
    FIN_ALONE: "write `fin` alone", "escribe solo `fin`";
    no_keyword(word): "{word} is not a keyword", "{word} no es una palabra reservada";
    changes_the_counter(name):
        "this call changes {name}, the counter of the loop around it",
        "esta llamada modifica {name}, el contador del ciclo que la rodea";
    SHARES_VARIABLES:
        "a function shares the variables that are assigned above its definition",
        "una función comparte las variables que se asignan antes de su definición";
    RENAME_THE_VARIABLE:
        "give the function's variable another name",
        "dale otro nombre a la variable de la función";
    FIN_CLOSES_NOTHING: "this `fin` closes nothing", "este `fin` no cierra nada";
    SINO_WITHOUT_SI: "this `sino` belongs to no `si`", "este `sino` no pertenece a ningún `si`";
    SINO_BEFORE_FIN:
        "`sino` comes before the `fin` of its `si`",
        "`sino` va antes del `fin` de su `si`";
    TYPE_OR_COMMA:
        "expected a type, or a `,` after this name",
        "se esperaba un tipo, o una `,` tras este nombre";
    LUMA_TYPES:
        "the types are `entero`, `decimal`, `caracter`, `booleano` and `cadena`",
        "los tipos son `entero`, `decimal`, `caracter`, `booleano` y `cadena`";
    keyword_as_name(word):
        "`{word}` is a keyword, so it cannot name a variable",
        "`{word}` es una palabra reservada, así que no puede nombrar una variable";
    SI_UNDER_SINO:
        "put the `si` on the next line, under `sino:`, with a `fin` of its own",
        "pon el `si` en la línea siguiente, bajo `sino:`, con su propio `fin`";
    SECOND_SINO: "this `si` already has a `sino`", "este `si` ya tiene un `sino`";
    VALUE_NOT_USED: "this value is not used", "este valor no se usa";
    ASSIGN_OR_SHOW: "assign it, or show it with `escribe`", "asígnalo, o muéstralo con `escribe`";
    NESTED_FUNCTION:
        "a function cannot be defined inside another block",
        "no se puede definir una función dentro de otro bloque";
    A_PARAMETER_NAME: "a parameter's name", "el nombre de un parámetro";
    LEE_GIVES_A_VALUE:
        "`lee` gives a value, which is then assigned",
        "`lee` devuelve un valor, que luego se asigna";
    NO_DECLARATIONS:
        "a variable is not declared, but takes the type of its first value",
        "una variable no se declara, sino que toma el tipo de su primer valor";
    LEAVE_THE_TYPE_OUT: "leave the type out", "quita el tipo";
    COMPARISON_IS_ONE_WORD: "a comparison is one word", "una comparación es una sola palabra";
    DECIMAL_POINT: "a decimal has a point, not a comma", "un decimal lleva punto, no coma";
    ESCRIBE_TAKES_ONE: "`escribe` takes one value", "`escribe` lleva un solo valor";
    JOIN_WITH_PLUS: "join the values with `+`", "une los valores con `+`";
    TYPE_COMES_FROM_HERE: "its type comes from here", "su tipo viene de aquí";
    unknown_result(name):
        "the type of what {name} gives cannot be found",
        "no se puede deducir el tipo de lo que devuelve {name}";
    ADD_A_BASE_CASE:
        "every `devuelve` depends on the function itself, so add one that does not",
        "cada `devuelve` depende de la propia función, así que añade uno que no dependa de ella";
    too_many_instances(limit):
        "this function is needed for more than {limit} lists of types",
        "esta función se necesita para más de {limit} listas de tipos";
    GENERICS_TOO_DEEP:
        "generic functions call each other too deeply to be checked",
        "las funciones genéricas se llaman entre sí a demasiada profundidad para verificarlas";
    INSTANCES_TOO_LONG:
        "with a copy of each function for each list of types, the program is too long",
        "con una copia de cada función para cada lista de tipos, el programa es demasiado largo";
    GIVE_TYPES: "give the parameters types", "dales tipos a los parámetros";
    when_called_with(types): "when called here with {types}", "cuando se llama aquí con {types}";
    NO_SEMICOLONS:
        "instructions take no `;`: they end with their line",
        "las instrucciones no llevan `;`: terminan con el salto de línea";
    NEGATION_IS_NO: "negation is `no`", "la negación es `no`";
    A_VARIABLE_HERE: "a variable here", "aquí es una variable";
    A_FUNCTION_HERE: "a function here", "aquí es una función";
    function_and_variable(name):
        "{name} names both a function and a variable",
        "{name} nombra a la vez una función y una variable";
    not_a_function(name):
        "{name} is a variable, not a function",
        "{name} es una variable, no una función";
    FIRST_ASSIGNED_HERE: "first assigned here", "se asigna por primera vez aquí";
    called_too_early(name):
        "{name} is called before it is defined",
        "se llama a {name} antes de definirla";
    MOVE_THE_DEFINITION:
        "move the definition above this call",
        "pon la definición antes de esta llamada";
    SEES_ONLY_ABOVE:
        "a function sees only the variables that are assigned above its definition",
        "una función solo ve las variables que se asignan antes de su definición";
    LUMA_CHARACTER: "a `caracter`", "un `caracter`";
    A_BOOLEANO: "a `booleano`", "un `booleano`";
    A_CADENA: "a `cadena`", "una `cadena`";
    LEE_GIVES_TEXT:
        "`lee` gives text, which never becomes a number: read one with `lee entero` or `lee decimal`",
        "`lee` devuelve texto, que nunca se convierte en número: lee uno con `lee entero` o `lee decimal`";
    TEXT_IS_NO_NUMBER: "text never becomes a number", "el texto nunca se convierte en número";
    DECIMAL_IS_NO_ENTERO:
        "a `decimal` never becomes an `entero`",
        "un `decimal` nunca se convierte en `entero`";
    decimal_too_large(digits):
        "{digits} is too large for a `decimal`",
        "{digits} es demasiado grande para un `decimal`";
    AN_OPERAND: "an operand", "el operando";
    NOTHING: "nothing", "nada";
}

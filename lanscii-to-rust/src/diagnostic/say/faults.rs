//! Messages about faults that are foreseen or met.

use super::{HAS_SPANISH, Message, ToMessage, Wording, catalogue};

catalogue! {
    too_much_output(bytes):
        "the program wrote more than {bytes} bytes",
        "el programa escribió más de {bytes} bytes";
    do_not_fit(drawing): "these do not fit:\n{drawing}", "estos lienzos no encajan:\n{drawing}";
    STOPS_IF_REACHED:
        "the program stops here, if it gets this far",
        "si el programa llega hasta aquí, se detiene";
    more_not_shown(count):
        "note: {count} more are not shown\n",
        "nota: hay {count} más que no se muestran\n";
    start_before_the_loop(start):
        "start with `{start}` before the loop",
        "empieza con `{start}` antes del ciclo";
    odd_row(edge, count, usual):
        "this row is {edge} wide, but {count} others are {usual}",
        "esta fila mide {edge} de ancho, pero otras {count} miden {usual}";
    odd_piece(edge, count, usual):
        "this piece is {edge} high, but {count} others are {usual}",
        "esta pieza mide {edge} de alto, pero otras {count} miden {usual}";
    rows_in_parentheses(one, other):
        "`{one}` and `{other}` bind equally, from the left, so put each row in parentheses",
        "`{one}` y `{other}` tienen la misma precedencia y asocian a la izquierda, así que pon cada fila entre paréntesis";
    out_of_steps(steps):
        "the program did not finish in {steps} steps",
        "el programa no terminó en {steps} pasos";
    WHAT_A_STEP_IS:
        "a step is one turn of a loop, one call, or 64 cells or bytes copied, compared or written",
        "un paso es una vuelta de un ciclo, una llamada, o copiar, comparar o escribir 64 celdas o bytes";
    uninitialized(name):
        "{name} is read before it has a value",
        "{name} se lee antes de tener un valor";
    DIVISOR_IS_ZERO: "the divisor is always zero", "el divisor siempre es cero";
    ALWAYS_OVERFLOWS:
        "the result never fits in a 32-bit integer",
        "el resultado nunca cabe en un entero de 32 bits";
    THE_UPPER_PART: "the upper part", "la parte de arriba";
    THE_LOWER_PART: "the lower part", "la parte de abajo";
    THE_LEFT_PART: "the left part", "la parte izquierda";
    THE_RIGHT_PART: "the right part", "la parte derecha";
    widths_differ(first, a, second, b):
        "{first} is {a} wide, but {second} is {b}",
        "{first} mide {a} de ancho, pero {second} mide {b}";
    heights_differ(first, a, second, b):
        "{first} is {a} high, but {second} is {b}",
        "{first} mide {a} de alto, pero {second} mide {b}";
    never_as_wide(first, second):
        "{first} and {second} never have the same width",
        "{first} y {second} nunca tienen el mismo ancho";
    never_as_high(first, second):
        "{first} and {second} never have the same height",
        "{first} y {second} nunca tienen el mismo alto";
    width_comes_from_here(name): "{name} gets its width here", "{name} obtiene su ancho aquí";
    height_comes_from_here(name): "{name} gets its height here", "{name} obtiene su alto aquí";
    IF_LOOPS_RUN:
        "that is so whenever the loops before it run",
        "esto ocurre siempre que se ejecuten los ciclos anteriores";
    widths_may_differ(a, b):
        "the upper part is {a} wide and the lower part {b}, which are not proved to be equal",
        "la parte de arriba mide {a} de ancho y la de abajo {b}, y no está demostrado que sean iguales";
    heights_may_differ(a, b):
        "the left part is {a} high and the right part {b}, which are not proved to be equal",
        "la parte izquierda mide {a} de alto y la derecha {b}, y no está demostrado que sean iguales";
    NOT_PROVED: "this must fit for all inputs", "esto debe encajar con cualquier entrada";
    may_not_be_as_wide(known, width, other):
        "{known} is {width} wide, and {other} is not proved to be as wide",
        "{known} mide {width} de ancho, y no está demostrado que {other} mida lo mismo";
    may_not_be_as_high(known, height, other):
        "{known} is {height} high, and {other} is not proved to be as high",
        "{known} mide {height} de alto, y no está demostrado que {other} mida lo mismo";
    WIDTHS_MAY_DIFFER:
        "the upper and the lower part are not proved to be equally wide",
        "no está demostrado que la parte de arriba y la de abajo tengan el mismo ancho";
    HEIGHTS_MAY_DIFFER:
        "the left and the right part are not proved to be equally high",
        "no está demostrado que la parte izquierda y la derecha tengan el mismo alto";
    pad_with(call, second, third):
        "`{call}` pads them to fit; `{second}` and `{third}` align otherwise",
        "`{call}` los rellena para que encajen; `{second}` y `{third}` alinean de otro modo";
    with_values(values, fault): "with {values}, {fault}", "con {values}, {fault}";
    also_fails_with(values): "it also fails with {values}", "también falla con {values}";
    FAILS_IN_EVERY_TRIAL:
        "this failed in every trial where two edges met here",
        "esto falló en cada prueba en que aquí se juntaron dos bordes";
    STOPS_HERE: "the program stops here", "el programa se detiene aquí";
}

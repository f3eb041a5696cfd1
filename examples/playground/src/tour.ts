// The lessons that greet a first visit.

import cells from "../../tour/01-cells.lsc";
import beside from "../../tour/02-beside.lsc";
import above from "../../tour/03-above.lsc";
import variables from "../../tour/04-variables.lsc";
import turning from "../../tour/05-turning.lsc";
import loops from "../../tour/06-loops.lsc";
import choices from "../../tour/07-choices.lsc";
import pictures from "../../tour/08-pictures.lsc";
import sizes from "../../tour/09-sizes.lsc";
import banner from "../../tour/10-banner.lsc";
import colours from "../../tour/11-colours.lsc";
import type { Locale } from "./words";

type Lesson = { source: string } & Record<Locale, { title: string; text: string; task: string }>;

export const TOUR: Lesson[] = [
  {
    source: cells,
    en: {
      title: "One cell",
      text: "Lanscii draws with characters. `</>` is a canvas of one cell, and `write` prints it. A program goes between `{` and `}`, and here it runs as you type.",
      task: "Change `</>` to `<|>`. The other cells are `<\\>`, `<->`, `<_>` and the blank `< >`.",
    },
    es: {
      title: "Una celda",
      text: "Lanscii dibuja con caracteres. `</>` es un lienzo de una sola celda, y `write` lo imprime. Un programa va entre `{` y `}`, y aquí se ejecuta mientras escribes.",
      task: "Cambia `</>` por `<|>`. Las demás celdas son `<\\>`, `<->`, `<_>` y la celda en blanco `< >`.",
    },
  },
  {
    source: beside,
    en: {
      title: "Side by side",
      text: "`~` puts one canvas beside another, which makes a wider canvas.",
      task: "Make the tent wider, with two more `~ <_>`.",
    },
    es: {
      title: "Uno junto a otro",
      text: "`~` pone un lienzo junto a otro, y así se forma un lienzo más ancho.",
      task: "Ensancha la tienda de campaña con dos `~ <_>` más.",
    },
  },
  {
    source: above,
    en: {
      title: "One above another",
      text: "`&` puts one canvas above another. Each row goes in parentheses. A canvas is always a rectangle, so the two must be equally wide.",
      task: "Add a third `~ <|>` to the lower row, and read the error. Then mend it.",
    },
    es: {
      title: "Uno encima de otro",
      text: "`&` pone un lienzo encima de otro. Cada fila va entre paréntesis. Un lienzo siempre es un rectángulo, así que ambos deben tener el mismo ancho.",
      task: "Añade otro `~ <|>` a la fila de abajo, y lee el error. Después arréglalo.",
    },
  },
  {
    source: variables,
    en: {
      title: "Names",
      text: "Variables are declared before the `|`: `@` for canvases, `%` for integers and `!` for booleans. `=` gives one a value, and `;` goes between instructions.",
      task: "Make `b` three times as wide as `a`. Rest the pointer on `b`, or press F1 there, to see its size.",
    },
    es: {
      title: "Nombres",
      text: "Las variables se declaran antes de `|`: con `@` los lienzos, con `%` los enteros y con `!` los booleanos. `=` les da un valor, y `;` separa las instrucciones.",
      task: "Haz que `b` sea el triple de ancho que `a`. Deja el puntero sobre `b`, o pulsa F1 allí, para ver su tamaño.",
    },
  },
  {
    source: turning,
    en: {
      title: "Turning",
      text: "`$a` turns each stroke of `a` by a quarter, where it stands. `a'` makes its rows into columns.",
      task: "Make `a` just `</> ~ <\\>`, and `a & $a` becomes a diamond. Look at it under Line art.",
    },
    es: {
      title: "Girar",
      text: "`$a` gira un cuarto de vuelta cada trazo de `a`, sin moverlo. `a'` convierte sus filas en columnas.",
      task: "Haz que `a` sea solo `</> ~ <\\>`, y `a & $a` será un rombo. Míralo en la pestaña Trazos.",
    },
  },
  {
    source: loops,
    en: {
      title: "Repeating",
      text: "`[1 .. 5 | … ]` repeats its instructions five times. `#` is the empty canvas, which fits beside any other, so it is a good one to start from.",
      task: "Draw ten steps. What happens if `write a` comes after the loop?",
    },
    es: {
      title: "Repetir",
      text: "`[1 .. 5 | … ]` repite cinco veces sus instrucciones. `#` es el lienzo vacío: encaja con cualquier otro, así que sirve para empezar.",
      task: "Dibuja diez escalones. ¿Qué pasa si `write a` va después del ciclo?",
    },
  },
  {
    source: choices,
    en: {
      title: "Choosing",
      text: "`[i : 1 .. 24 | … ]` counts in `i`. `(condition ? this : that)` chooses. Between two numbers `%` is the remainder, so `i % 4 = 0` holds every fourth time.",
      task: "Put a mark every third cell. Then try `i > 12` as the condition.",
    },
    es: {
      title: "Elegir",
      text: "`[i : 1 .. 24 | … ]` lleva la cuenta en `i`. `(condición ? esto : aquello)` elige. Entre dos números, `%` da el residuo, así que `i % 4 = 0` se cumple una de cada cuatro veces.",
      task: "Pon una marca cada tres celdas. Luego prueba con la condición `i > 12`.",
    },
  },
  {
    source: pictures,
    en: {
      title: "Any drawing",
      text: "Between `<r\"` and `\">` you can draw freely, with any characters. Between `<\"` and `\">`, `\\n` starts a new row. `mirror` and `flip` reflect a canvas.",
      task: "Draw a creature of your own, three rows high. Then swap `mirror` for `flip`.",
    },
    es: {
      title: "Cualquier dibujo",
      text: "Entre `<r\"` y `\">` puedes dibujar libremente, con cualquier carácter. Entre `<\"` y `\">`, `\\n` empieza otra fila. `mirror` y `flip` reflejan un lienzo.",
      task: "Dibuja tu propia criatura, de tres filas. Luego cambia `mirror` por `flip`.",
    },
  },
  {
    source: sizes,
    en: {
      title: "Sizes without counting",
      text: "`width` measures a canvas. `tile` repeats one up to a size, and `left`, `center` and `right` pad one to a width, or cut it if it is wider.",
      task: "Put your own name in `a`. Its underline follows.",
    },
    es: {
      title: "Tamaños sin contar",
      text: "`width` mide un lienzo. `tile` lo repite hasta un tamaño, y `left`, `center` y `right` lo rellenan hasta un ancho, o lo recortan si es más ancho.",
      task: "Pon tu nombre en `a`. El subrayado se ajusta solo.",
    },
  },
  {
    source: banner,
    en: {
      title: "A framed banner",
      text: "A `use` line is an input, which has a field under the program. `frame` draws a border around a canvas. This one fits, whatever the name is.",
      task: "Type your name in its field, and watch the line change. Then look at the Rust tab.",
    },
    es: {
      title: "Un cartel con marco",
      text: "Cada línea `use` es una entrada, que tiene un campo debajo del programa. `frame` dibuja un borde alrededor de un lienzo. Este encaja con cualquier nombre.",
      task: "Escribe tu nombre en su campo, y verás cambiar la línea. Luego mira la pestaña Rust.",
    },
  },
  {
    source: colours,
    en: {
      title: "Colours",
      text: "`color` and `background` colour the cells that have no colour yet, so the inner call wins. A style goes wherever its cell goes, and never changes a size.",
      task: "Make the frame `green`, or `rgb(255, 128, 0)`, and try `underline` for `bold`. Then write a program of your own.",
    },
    es: {
      title: "Colores",
      text: "`color` y `background` colorean las celdas que aún no tienen color, así que gana la llamada interior. El estilo acompaña a su celda y nunca cambia un tamaño.",
      task: "Pon el marco en `green`, o en `rgb(255, 128, 0)`, y prueba `underline` en vez de `bold`. Luego escribe un programa propio.",
    },
  },
];

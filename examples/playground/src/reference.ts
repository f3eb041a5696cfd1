// Each language on one screen. The tests run each form, in the program that is around it.

import type { Extension } from "./work";

interface Form {
  code: string;
  en: string;
  es: string;
  around?: string;
}

export const REFERENCE: Record<Extension, { around: string; forms: Form[] }> = {
  lsc: {
    around: "{ %n @c | n = 3; c = </>; CODE }",
    forms: [
      { code: "{ %i !b @d | i = 1 }", en: "declares an integer, a boolean and a canvas", es: "declara un entero, un booleano y un lienzo" },
      { code: "write (c ~ <\\>) & <\"ab\">", en: "beside `~`, above `&`", es: "al lado `~`, encima `&`" },
      { code: "write $c'", en: "turns the strokes `$`, transposes `'`", es: "gira los trazos `$`, traspone `'`" },
      { code: "(n > 2 /\\ (n = 5)^ ? n = 0 : n = 1)", en: "if, else; and `/\\`, or `\\/`, not `^`", es: "si, si no; y `/\\`, o `\\/`, no `^`" },
      { code: "[i : 1 .. n | c = c ~ c]", en: "counts", es: "cuenta" },
      { code: "[n > 0 | n = n - 1]", en: "while", es: "mientras" },
      { code: "read n", en: "reads an integer or a boolean", es: "lee un entero o un booleano" },
      { code: "write frame(center(c, 9))", en: "also `left` `right` `tile` `crop` `paste` `mirror` `width`…", es: "también `left` `right` `tile` `crop` `paste` `mirror` `width`…" },
      { code: "write bold(color(c, red))", en: "also `background` `tint` `rgb` `dim` `underline`…", es: "también `background` `tint` `rgb` `dim` `underline`…" },
    ],
  },
  asg: {
    around: "using n of type integer; c of type canvas begin n := 3; c := </>; CODE end",
    forms: [
      { code: "using b of type boolean begin b := true end", en: "a block; also `integer` and `canvas`", es: "un bloque; también `integer` y `canvas`" },
      { code: "c := <empty>; n := 7 % 2", en: "assigns; `;` goes between instructions", es: "asigna; `;` separa las instrucciones" },
      { code: "print (c : <\\>) | (<|> : <_>)", en: "beside `:`, above `|`", es: "al lado `:`, encima `|`" },
      { code: "print $c'", en: "turns clockwise `$`, transposes `'`", es: "gira a la derecha `$`, traspone `'`" },
      { code: "if n /= 1 then print c else n := 0 done", en: "and `/\\`, or `\\/`, not `b^`", es: "y `/\\`, o `\\/`, no `b^`" },
      { code: "while n > 0 repeat n := n - 1 done", en: "while", es: "mientras" },
      { code: "with i from 1 to n repeat print c done", en: "counts", es: "cuenta" },
      { code: "read n {- … -}", en: "reads; a comment", es: "lee; un comentario" },
    ],
  },
  stl: {
    around: "program { using int n; set s; in s = {1, 2}; CODE }",
    forms: [
      { code: "{ using int i, j; bool b; set t; in i = 1; };", en: "a block; `;` ends each instruction", es: "un bloque; `;` termina cada instrucción" },
      { code: "scan n; println \"n = \", n;", en: "reads; prints, as `print` does", es: "lee; imprime, como `print`" },
      { code: "s = (s ++ {3}) \\ (s >< {1});", en: "union, difference, intersection", es: "unión, diferencia, intersección" },
      { code: "println >? s, <? s, $? s;", en: "greatest, least, size", es: "máximo, mínimo, tamaño" },
      { code: "s = 2 <*> s;", en: "on each element; also `<+>` `<->` `</>` `<%>`", es: "con cada elemento; también `<+>` `<->` `</>` `<%>`" },
      { code: "if (2 @ s and not n == 1) n = 1 else n = 2;", en: "membership is `@`", es: "la pertenencia es `@`" },
      { code: "for i min s do print i;", en: "ascends; `max` descends", es: "en orden creciente; con `max`, decreciente" },
      { code: "while (n < 3) do n = n + 1;", en: "tests first", es: "comprueba antes" },
      { code: "repeat n = n + 1 while (n < 3);", en: "tests after", es: "comprueba después" },
    ],
  },
  luma: {
    around: "x = 3\nCODE\n",
    forms: [
      { code: "nombre = \"Ana\"", en: "the first value gives the type", es: "el primer valor da el tipo" },
      { code: "escribe \"x vale \" + x + \"\\n\"", en: "prints; `+` joins text", es: "imprime; `+` concatena" },
      { code: "n = lee entero", en: "also `lee decimal`; `lee` gives text", es: "también `lee decimal`; `lee` da texto" },
      { code: "si x mayor 1 y no x igual 5:\n    x = 0\nsino:\n    x = 1\nfin", en: "also `o`, `distinto`, `menor`, `menorigual`, `mayorigual`", es: "también `o`, `distinto`, `menor`, `menorigual`, `mayorigual`" },
      { code: "mientras x modulo 7 distinto 0:\n    x = x + 1\nfin", en: "the only loop", es: "el único ciclo" },
      { code: "doble(a):\n    devuelve a * 2\nfin", en: "a function, defined before it is called", es: "una función, que se define antes de llamarla" },
    ],
  },
  dib: {
    around: "ent n = 3\nCODE\nfin\n",
    forms: [
      { code: "ent a[3, 4]", en: "also `dec` `car` `tex` `log` `col` `ras`", es: "también `dec` `car` `tex` `log` `col` `ras`" },
      { code: "n = convertir(leer())\nescribir(\"n: \" + azar(1, 7))", en: "reads; prints; a number from 1 to 6", es: "lee; imprime; un número del 1 al 6" },
      { code: "si (n > 1 & !(n == 5)):\nfin sinosi (n < 0):\nfin sino:\nfin", en: "every block has its `fin`, the main one too", es: "cada bloque lleva su `fin`, también el principal" },
      { code: "para (ent i = 0; i < n; i++):\nfin", en: "also `mientras (…):`; `salir` leaves", es: "también `mientras (…):`; `salir` termina el ciclo" },
      { code: "función ent f(ent k):\n    retornar(k * 2)\nfin", en: "goes before the main block", es: "va antes del bloque principal", around: "CODE\nfin\n" },
      { code: "dibujar:\n    dibujarras(leerras(\"dot.png\"), 9, 9, rojo)\nfin", en: "goes after it, and draws each frame", es: "va después de él, y dibuja cada fotograma", around: "fin\nCODE\n" },
    ],
  },
};

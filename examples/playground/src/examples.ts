// The project's examples.

import aquarium from "../../gallery/aquarium.lsc";
import banner from "../../banner.lsc";
import bricks from "../../bricks.lsc";
import chart from "../../gallery/chart.lsc";
import checkers from "../../checkers.asg";
import coins from "../../coins.stl";
import diamond from "../../diamond.lsc";
import firstAsgard from "../../tour/asgard.asg";
import firstDibujar from "../../tour/dibujar.dib";
import firstLanscii from "../../tour/03-above.lsc";
import firstLuma from "../../tour/luma.luma";
import firstSetlan from "../../tour/setlan.stl";
import hanoi from "../../hanoi.luma";
import interes from "../../interes.dib";
import mandelbrot from "../../mandelbrot.lsc";
import maze from "../../maze.lsc";
import onda from "../../animated/onda.dib";
import pelota from "../../animated/pelota.dib";
import pinwheel from "../../pinwheel.lsc";
import primes from "../../primes.stl";
import pyramid from "../../pyramid.asg";
import raiz from "../../raiz.luma";
import raizInput from "../../raiz.in";
import sierpinski from "../../sierpinski.lsc";
import sign from "../../gallery/sign.lsc";
import skyline from "../../skyline.lsc";
import stairs from "../../stairs.lsc";
import stairsInput from "../../stairs.in";
import startup from "../../startup.lsc";
import status from "../../gallery/status.lsc";
import type { Extension, Work } from "./work";

const adivina = `ent secreto = azar(1, 101), intento
hacer:
    escribir("¿Qué número del 1 al 100 he pensado?")
    intento = convertir(leer())
    si (intento < secreto):
        escribir("Es mayor.")
    fin sinosi (intento > secreto):
        escribir("Es menor.")
    fin
fin mientras (intento != secreto)
escribir("¡Acertaste!")
fin
`;

export const FIRST: Record<Extension, string> = { lsc: firstLanscii, asg: firstAsgard, stl: firstSetlan, luma: firstLuma, dib: firstDibujar };

export const EXAMPLES: Record<string, Work> = {
  adivina: { language: "dib", source: adivina },
  aquarium: { language: "lsc", source: aquarium },
  banner: { language: "lsc", source: banner },
  bricks: { language: "lsc", source: bricks },
  chart: { language: "lsc", source: chart },
  checkers: { language: "asg", source: checkers },
  coins: { language: "stl", source: coins },
  diamond: { language: "lsc", source: diamond },
  hanoi: { language: "luma", source: hanoi },
  interes: { language: "dib", source: interes },
  mandelbrot: { language: "lsc", source: mandelbrot },
  maze: { language: "lsc", source: maze },
  onda: { language: "dib", source: onda },
  pelota: { language: "dib", source: pelota },
  pinwheel: { language: "lsc", source: pinwheel },
  primes: { language: "stl", source: primes },
  pyramid: { language: "asg", source: pyramid },
  raiz: { language: "luma", source: raiz, input: raizInput },
  sierpinski: { language: "lsc", source: sierpinski },
  sign: { language: "lsc", source: sign },
  skyline: { language: "lsc", source: skyline },
  stairs: { language: "lsc", source: stairs, input: stairsInput },
  startup: { language: "lsc", source: startup },
  status: { language: "lsc", source: status },
};

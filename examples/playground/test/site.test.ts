// Drives the built site.

import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { stripVTControlCharacters } from "node:util";
import { gzipSync } from "node:zlib";

import type { AxeResults } from "axe-core";
import type { Page } from "playwright-core";

import { REFERENCE } from "../src/reference";
import { LANGUAGES } from "../src/work";
import { ran, retype, screenshot, shows, site, source, visit, withheld } from "./browser";

/** The parts that would have to be scrolled sideways. */
const cutOff = (page: Page) =>
  page.$$eval(".cm-scroller, #views, #problems, #reference", (all) => all.filter((box) => box.scrollWidth > box.clientWidth).map((box) => box.id));

test("the site is at most 1.5 MB compressed", (context) => {
  const bytes = readdirSync("dist").reduce((sum, file) => sum + gzipSync(readFileSync(join("dist", file))).length, 0);
  context.diagnostic(`${bytes} bytes`);
  assert.ok(bytes <= 1_500_000);
});

test("a picture has its styles, and any character its columns", async () => {
  const page = await visit();
  await ran(page, () => retype(page, '{ write (<"日👋🏽"> ~ color(<"a">, red)) & (<"abcd"> ~ color(<"b">, rgb(1, 2, 3))) }'));
  const ends = await page.$$eval("#output span[style^=color]", (all) => all.map((end) => [Math.round(end.getBoundingClientRect().left), getComputedStyle(end).color]));
  assert.deepEqual(ends, [[ends[1]?.[0], "rgb(170, 0, 0)"], [ends[0]?.[0], "rgb(1, 2, 3)"]]);
});

test("named colours can be read on either theme's page, and keep their value on a background", async () => {
  const axe = readFileSync("node_modules/axe-core/axe.min.js", "utf8");
  const source = '{ [i : 0 .. 15 | write color(<"colour">, i)]; write background(color(<"on">, blue), white) }';
  for (const colorScheme of ["light", "dark"] as const) {
    const page = await visit({ source }, { colorScheme });
    await shows(page, "#status", "Done");
    await screenshot(page, `colours-${colorScheme}`);
    const { violations } = await page.evaluate<AxeResults>(`${axe}; axe.run("#output", { runOnly: "color-contrast" })`);
    assert.deepEqual(violations.flatMap(({ nodes }) => nodes.map(({ html }) => html)), []);
    assert.equal(await page.$eval("#output span:last-of-type", (span) => getComputedStyle(span).color), "rgb(0, 0, 170)");
  }
});

test("each example and lesson prints what the command prints, and nothing is cut off", async () => {
  const page = await visit();
  await shows(page, "#lesson-title", "1/11");
  for (const folder of ["..", "../gallery", "../tour"]) {
    for (const file of readdirSync(folder).filter((name) => name.endsWith(".out"))) {
      const [name, language] = [basename(file, ".out"), Object.values(LANGUAGES).find((each) => `${each.toLowerCase()}.out` === file)];
      const choose = () => (language ? page.selectOption("#language", { label: language }) : page.selectOption("#examples", String(parseInt(name) || name)));
      assert.equal(await ran(page, choose), stripVTControlCharacters(readFileSync(join(folder, file), "utf8")), file);
      assert.deepEqual(await cutOff(page), [], file);
    }
  }
  await ran(page, () => page.selectOption("#examples", "10"));
  await screenshot(page, "tour");
  await ran(page, () => page.selectOption("#examples", "skyline"));
  await page.click("#show-art");
  await screenshot(page, "playground");
  for (const [view, text] of [["rust", "fn run("], ["tree", "└─"], ["symbols", "(variable, at"]] as const) {
    await page.click(`#show-${view}`);
    await shows(page, `#${view}`, text);
  }
  await ran(page, () => page.selectOption("#examples", "skyline"));
  assert.ok(await page.isVisible("#output"));
});

test("each form of the references runs, and each reference fits the screen", async () => {
  const page = await visit();
  for (const [language, { around, forms }] of Object.entries(REFERENCE)) {
    for (const form of forms) {
      const work = { language, source: (form.around ?? around).replace("CODE", () => form.code), input: "1" };
      const open = () => page.goto(`${site}#${new URLSearchParams(work)}`);
      if (form.code.startsWith("dibujar")) {
        await open();
        await page.locator("#frame").waitFor();
      } else {
        await ran(page, open);
        assert.equal(await page.textContent("#status"), "Done", `${work.source}\n${await page.textContent("#report")}`);
      }
    }
    await page.click("#show-symbols");
    assert.ok(await page.locator("#reference").evaluate((box) => box.scrollHeight <= box.clientHeight), language);
    await screenshot(page, `reference-${language}`);
  }
});

test("no work is lost to an example, a reload, undo or a closed tab", async () => {
  const [page, mine] = [await visit({ language: "luma", source: "" }), 'escribe "mío"'];
  await ran(page, () => retype(page, mine));
  await ran(page, () => page.selectOption("#examples", "coins"));
  assert.equal(await ran(page, () => page.goBack()), "mío");
  assert.equal(await page.inputValue("#language"), "luma");
  await page.reload();
  await page.press(".cm-content", "Control+z");
  await shows(page, ".cm-content", mine);
  await ran(page, () => page.selectOption("#language", "stl"));
  assert.equal(await source(page), mine, "text of one's own stays when the language changes");
  await ran(page, () => page.selectOption("#language", "luma"));

  const later = await page.context().newPage();
  await page.close();
  await later.goto(site);
  await shows(later, "#output", "mío");
  await ran(later, () => later.selectOption("#examples", "maze"));
  assert.equal(await ran(later, () => later.selectOption("#drafts", { index: 1 })), "mío");
});

test("a guessing game can be won by halving", async () => {
  const page = await visit();
  await ran(page, () => page.selectOption("#examples", "adivina"));
  for (let [low, high, turns] = [1, 100, 7]; await page.isVisible("#answer"); turns--) {
    const guess = (low + high) >> 1;
    await page.fill("#answer", String(guess));
    const lines = (await ran(page, () => page.press("#answer", "Enter")))?.split("\n") ?? [];
    [low, high] = lines.at(-3) === "Es mayor." ? [guess + 1, high] : [low, guess - 1];
    assert.ok(turns > 0);
    if (turns === 6) await screenshot(page, "game");
  }
  await shows(page, "#output", "¡Acertaste!");
});

test("inputs have fields, which the picture and the link follow", async () => {
  const page = await visit({ source: 'use @c = <"a">; use %n = 1; use !b = false; { (b ? write tile(c, n, 1)) }' });
  await page.getByLabel("c", { exact: true }).fill("é");
  await page.getByLabel("n", { exact: true }).fill("3");
  await page.getByLabel("b", { exact: true }).check();
  await shows(page, "#output", "ééé");
  await page.reload();
  await shows(page, "#output", "ééé");
});

test("files are opened and downloaded", async () => {
  const page = await visit();
  const open = (name: string, buffer: Buffer) => page.setInputFiles("#chooser", { name, mimeType: "application/octet-stream", buffer });
  assert.equal(await ran(page, () => open("tarea.dib.txt", Buffer.from('escribir("año")\r\nfin', "latin1"))), "año\n");
  await ran(page, () => open("mine.png", readFileSync("../animated/pelota.png")));
  await retype(page, 'fin\ndibujar:\ndibujarras(leerras("mine.png"), 0, 0, blanco)\nfin');
  await page.locator("#frame").waitFor();
  await page.click("text=Stop");
  await ran(page, () => open("a.lsc", Buffer.from("{write</>}")));
  await ran(page, () => page.click("#format"));
  for (const [button, name, start] of [["program", "program.lsc", "{ write </> }"], ["rust", "program.rs", "// @generated"], ["art", "program.svg", "<svg"]] as const) {
    await page.click("#file-title");
    const [download] = await Promise.all([page.waitForEvent("download"), page.click(`#save-${button}`)]);
    assert.equal(download.suggestedFilename(), name);
    assert.ok(readFileSync(await download.path(), "utf8").includes(start), name);
  }
});

test("the editor colours, completes and explains", async () => {
  const page = await visit({ source: "{ @roof | roof = </>; write " });
  await shows(page, ".tok-keyword", "write");
  await page.press(".cm-content", "Control+End");
  await page.keyboard.type("cen");
  await page.click(".cm-tooltip-autocomplete >> text=center");
  await page.keyboard.type("(roof, ");
  await shows(page, "#hint", "center(@c, %w)");
  await page.hover(".tok-variable >> nth=0");
  await shows(page, ".hover", "1 wide and 1 high");
});

test("old output is marked, and all output before a hang is shown", async () => {
  const page = await visit({ language: "luma", source: 'i = 0\nmientras i menor 3000:\nescribe i + "\\n"\ni = i + 1\nfin\nmientras V:\nfin' });
  await shows(page, "#output", /2999\n$/);
  await retype(page, `escribe ${"nombre_largo_".repeat(9)}`);
  await page.locator("#old").waitFor();
  assert.deepEqual(await cutOff(page), []);
  await screenshot(page, "error");
});

test("axe finds nothing serious, in either theme", async () => {
  const axe = readFileSync("node_modules/axe-core/axe.min.js", "utf8");
  for (const [colorScheme, work] of [["light", undefined], ["dark", { source: "use %n = 1; { %m | read m; write tile(</>, n, m) }" }], ["light", { source: "{ @ab | write ac }" }]] as const) {
    const page = await visit(work, { colorScheme });
    await shows(page, "#status", /Done|error|Waiting/);
    const { violations } = await page.evaluate<AxeResults>(`${axe}; axe.run()`);
    const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
    assert.deepEqual(serious.map(({ id, nodes }) => [id, nodes.map(({ html }) => html)]), []);
  }
});

test("opened as a file, it asks for a server", async () => {
  const page = await visit();
  await page.goto(pathToFileURL("dist/index.html").href);
  await shows(page, "#needs-server:visible", "needs a web server");
});

test("an error is underlined in Spanish, its fix can be clicked, and a reload loses nothing", async () => {
  const page = await visit({ source: "" }, { locale: "es", colorScheme: "dark", viewport: { width: 390, height: 760 } });
  await retype(page, "{- 😀 -} { @techo |\n  techo = </>; write teho }");
  await shows(page, ".cm-lintRange-error", /^teho$/);
  await screenshot(page, "phone");
  assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
  await page.click("text=Corregir: ¿quisiste decir techo?");
  await page.reload();
  await shows(page, "#output", "/");
  await page.selectOption("#examples", "4");
  await shows(page, "#lesson-title", "Nombres");
  await shows(page, "#output", "5");
  await screenshot(page, "phone-tour");
});

test("frames play until they are stopped", async () => {
  const page = await visit();
  await page.selectOption("#examples", "pelota");
  await page.locator("#frame").waitFor();
  const picture = () => page.locator("#frame").evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
  const first = await picture();
  await page.waitForFunction((old) => document.querySelector("canvas")?.toDataURL() !== old, first);
  await screenshot(page, "frames");
  await page.click("#run");
  await shows(page, "#status", "Stopped");
});

test("no program freezes the page, and each gets a clear end", async () => {
  const nested = (depth: number) => `{ write ${"(".repeat(depth)}</>${")".repeat(depth)} }`;
  for (const [language, source, said] of [
    ["lsc", "{ [true | write </>] }", "wrote more than"],
    ["lsc", nested(300), "error[limit]"],
    ["luma", "f:\nf\nfin\nf", "recursion-limit"],
    ["dib", 'escribirtexto("a", "b")\nfin', "can write no file"],
  ] as const) {
    await shows(await visit({ language, source }), "#report", said);
  }
  await shows(await visit({ source: nested(200) }), "#output", "/");

  const page = await visit({ source: "{ %n | n = 0; [true | n = 1 - n] }" });
  await shows(page, "#run", "Stop");
  await retype(page, "{ write <_> }");
  await shows(page, "#output", "_");
});

test("output and notices show while a program runs, and stay when it is stopped", async () => {
  const source = 'escribir("uno")\nsonido(440, 1)\nesperar(600000)\nescribir("dos")\nfin';
  const page = await visit({ language: "dib", source });
  await shows(page, "#report", "no sound");
  await page.click("text=Stop");
  await shows(page, "#status", "Stopped");
  assert.equal(await page.textContent("#output"), "uno\n");
});

test("a worker that fails to load is reported, and replaced", async () => {
  withheld.add("/worker.js");
  const page = await visit({ source: "{ write </> }" });
  await shows(page, "#report", "could not be loaded");
  withheld.clear();
  await page.click("#run");
  await shows(page, "#output", "/");
});

test("whatever a link holds stays text", async () => {
  const markup = "<img src=x onerror=alert(1)></text><script>";
  const page = await visit({ language: "__proto__", source: `{ write <"${markup}"> }`, input: markup });
  await shows(page, "#output", markup);
  assert.equal(await page.locator("body img:not(.cm-widgetBuffer), body script").count(), 1);
});

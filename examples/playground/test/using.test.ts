// Files, dialogue, keys and small screens.

import assert from "node:assert/strict";
import { test } from "node:test";

import type { Page } from "playwright-core";

import { ran, retype, screenshot, shows, source, visit } from "./browser";

const SMALL = [{ width: 844, height: 340 }, { width: 390, height: 720 }];

/** How many pixels of its height can be seen. */
const seen = (page: Page, selector: string) =>
  page.$eval(selector, (part) => new Promise<number>((measured) => new IntersectionObserver(([entry]) => measured(entry?.intersectionRect.height ?? 0)).observe(part)));

test("a file's name says what it is, or else the person does", async () => {
  const page = await visit();
  const open = (name: string, text: string, mimeType = "text/plain") => page.setInputFiles("#chooser", { name, mimeType, buffer: Buffer.from(text) });
  await ran(page, () => open("a.luma.txt", "escribe +"));
  assert.equal(await page.inputValue("#language"), "luma");
  await open("tarea.txt", "program print 5");
  assert.equal(await ran(page, () => page.click("text=A program in")), "5");
  await ran(page, () => open("program.dib", 'escribir(leertexto("./datos.txt"))\nfin', "image/bmp"));
  await shows(page, "#report", /\nTo give .* File > Open/);
  await open("datos.txt", "vidas=3");
  assert.equal(await ran(page, () => page.click("text=Data for")), "vidas=3\n");

  const dataTransfer = await page.evaluateHandle((bytes) => {
    const dropped = new DataTransfer();
    dropped.items.add(new File([new Uint8Array(bytes)], "a.luma"));
    return dropped;
  }, [...Buffer.from('escribe "año"', "latin1")]);
  assert.equal(await ran(page, () => page.dispatchEvent(".cm-content", "drop", { dataTransfer })), "año");
});

test("a question and its box stay in view", async () => {
  const page = await visit({ language: "luma", source: 'mientras V:\nescribe "1\\n2\\n3\\n4\\n5\\n¿cuál?\\n"\n_x = lee\nfin' });
  await shows(page, "#status", "Waiting");
  await page.click("#show-rust");
  await ran(page, () => page.click("#run"));
  for (let turn = 0; turn < 8; turn++) {
    await page.keyboard.type("1");
    await ran(page, () => page.keyboard.press("Enter"));
    assert.ok((await seen(page, "#answer")) > 20);
  }
  assert.equal((await page.textContent("#output"))?.split("¿cuál?").length, 10);
});

test("what follows an answer is in view while the program goes on", async () => {
  const page = await visit({ language: "dib", source: `${'escribir("línea")\n'.repeat(60)}escribir("eco " + leer())\nesperar(600000)\nfin` });
  await page.fill("#answer", "1");
  await page.press("#answer", "Enter");
  await shows(page, "#output", "eco 1");
  assert.ok((await seen(page, "#output kbd")) > 10);
});

test("the keyboard formats, completes and explains", async () => {
  const page = await visit({ source: "{@roof|roof=</>;write roof}" });
  await page.press(".cm-content", "Control+End");
  await page.keyboard.press("ArrowLeft");
  await ran(page, () => page.click("#format"));
  await page.keyboard.press("F1");
  await shows(page, ".hover", "1 wide and 1 high");
  for (const [typed, key] of [[" ~ mirr", "Enter"], ["(underl", "Tab"]] as const) {
    await page.keyboard.type(typed);
    await page.waitForFunction(() => document.querySelectorAll(".cm-tooltip-autocomplete:not(.cm-tooltip-autocomplete-disabled) li").length === 1);
    await page.keyboard.press(key);
  }
  await shows(page, ".cm-content", "write roof ~ mirror(underline }");
});

test("F1 explains while the editor is still being coloured", async () => {
  const page = await visit({ source: "{ @roof | roof = </>; write roof }" });
  await shows(page, "#status", "Done");
  await page.press(".cm-content", "Control+End");
  await page.$eval(".cm-content", (editor) => {
    for (const key of ["ArrowLeft", "ArrowLeft", "ArrowLeft", "F1"]) editor.dispatchEvent(new KeyboardEvent("keydown", { key }));
  });
  await shows(page, ".hover", "1 wide and 1 high");
});

test("Enter ends a line whose last word begins no completion", async () => {
  const page = await visit({ source: "{ write tit" });
  await page.press(".cm-content", "Control+End");
  await page.keyboard.press("Control+Space");
  await shows(page, ".cm-tooltip-autocomplete", "tint");
  await page.keyboard.press("Enter");
  assert.equal(await source(page), "{ write tit\n");
});

test("the menus follow the keyboard", async () => {
  const page = await visit();
  await page.focus("#examples");
  for (const lesson of [2, 3]) {
    await ran(page, () => page.keyboard.press("ArrowDown"));
    await shows(page, "#lesson-title", `${lesson}/11`);
  }
  await page.click("#file-title");
  await page.keyboard.press("Escape");
  assert.ok(!(await page.isVisible("#new")));
});

test("errors are set as prose, in the theme's colours", async () => {
  const page = await visit({ source: "" }, { colorScheme: "dark" });
  await ran(page, () => retype(page, "{ write oops }"));
  await page.hover(".cm-lintRange-error");
  await shows(page, ".cm-tooltip-lint", /^oops is not declared/);
  await page.press(".cm-content", "Control+Shift+M");
  await page.locator(".cm-panels").waitFor();
  assert.equal(await page.$eval(".cm-panels", (panel) => getComputedStyle(panel).backgroundColor), "rgb(30, 33, 40)");
  await screenshot(page, "panel");
});

test("on a small screen the sign of a saved draft takes no row from the editor", async () => {
  for (const locale of ["en", "es"]) {
    for (const viewport of SMALL) {
      const page = await visit(undefined, { viewport, locale });
      const before = await seen(page, "header");
      await retype(page, "{ write <_> }");
      await page.locator("#saved").waitFor();
      await screenshot(page, `saved-${locale}-${viewport.width}`);
      assert.equal(await seen(page, "header"), before, `${locale} ${viewport.width}`);
    }
  }
});

test("the menu of drafts has room for its count, in Spanish too", async () => {
  for (const viewport of [...SMALL, { width: 1280, height: 680 }]) {
    const page = await visit(undefined, { viewport, locale: "es" });
    const widths = await page.$eval("#drafts", (menu) => {
      const given = menu.clientWidth;
      menu.style.width = "auto";
      return { given, needed: menu.clientWidth };
    });
    assert.ok(widths.given >= widths.needed, JSON.stringify(widths));
  }
});

test("on a small screen the status takes no row from the result", async () => {
  for (const viewport of SMALL) {
    const page = await visit({ language: "luma", source: "_x = lee" }, { viewport, locale: "es" });
    await shows(page, "#status", "Esperando");
    await screenshot(page, `status-${viewport.width}`);
    assert.ok((await seen(page, "nav")) < 40 && (await seen(page, "#status")) > 10, String(viewport.width));
  }
});

test("on a small screen the editor and the result are both in reach", async () => {
  for (const viewport of SMALL) {
    const page = await visit(undefined, { viewport });
    await ran(page, () => page.selectOption("#examples", "10"));
    await screenshot(page, `small-${viewport.width}`);
    const open = await seen(page, "#editor");
    assert.ok(open >= 90 && (await seen(page, "#output")) >= 60, JSON.stringify(viewport));
    await ran(page, () => page.getByLabel("name", { exact: true }).fill("Eva"));
    assert.ok(!(await page.isVisible("#lesson-text")) && (await source(page))?.includes("Eva"));
    await page.click("#fold");
    assert.ok(await page.isVisible("#lesson-text"));
  }
});

// No work is lost, and what leaves the page is what it shows.

import assert from "node:assert/strict";
import { test } from "node:test";

import type { Page } from "playwright-core";

import { BLANK, EXTENSIONS } from "../src/work";
import { fromFileMenu, ran, retype, shows, site, source, visit } from "./browser";

const CLIPBOARD = { permissions: ["clipboard-read", "clipboard-write"] };

const copied = (page: Page) => page.evaluate(() => navigator.clipboard.readText());

/** The source of each draft. */
const stored = (page: Page) =>
  page.evaluate(() => Object.keys(localStorage).filter((key) => key.includes("draft")).map((key) => new URLSearchParams(localStorage.getItem(key) ?? "").get("source")).sort());

async function secondTab(first: Page): Promise<Page> {
  const page = await first.context().newPage();
  await page.goto(site);
  await shows(page, "#status", "Done");
  return page;
}

async function fillStorage(page: Page): Promise<void> {
  await page.evaluate(() => {
    for (let [size, index] = [1 << 22, 0]; size >= 1; index++) {
      try {
        localStorage.setItem(String(index), "x".repeat(size));
      } catch {
        size >>= 1;
      }
    }
  });
}

test("two tabs never write over each other", async () => {
  for (const [act, other] of [[(page: Page) => page.click("#run"), "escribe 1"], [(page: Page) => retype(page, "escribe 3"), "escribe 3"]] as const) {
    const first = await visit({ language: "luma", source: "" });
    await ran(first, () => retype(first, "escribe 1"));
    const second = await secondTab(first);
    await ran(first, () => retype(first, "escribe 2"));
    await ran(second, () => act(second));
    await first.reload();
    await shows(first, "#output", "2");
    assert.deepEqual(await stored(second), [other, "escribe 2"].sort());
  }
});

test("a tab deletes no version that it has not seen", async () => {
  const first = await visit({ language: "luma", source: "" });
  await ran(first, () => retype(first, "escribe 1"));
  const second = await secondTab(first);
  await ran(first, () => retype(first, "escribe 2"));
  second.on("dialog", (dialog) => dialog.accept());
  await ran(second, () => fromFileMenu(second, "discard"));
  assert.deepEqual(await stored(second), ["escribe 2"]);
});

test("each of three tabs comes back to its own solution of a lesson", async () => {
  const first = await visit();
  await ran(first, () => retype(first, "{ write <_> }"));
  const [second, third] = [await secondTab(first), await secondTab(first)];
  await ran(second, () => retype(second, "{ write <-> }"));
  await ran(third, () => retype(third, "{ write <|> }"));
  for (const [page, own] of [[first, "_\n"], [second, "-\n"], [third, "|\n"]] as const) {
    await ran(page, () => page.click("#next"));
    assert.equal(await ran(page, () => page.click("#previous")), own);
  }
  assert.equal((await stored(first)).length, 3);
});

test("with the storage full, a reload keeps the tab's own text", async () => {
  const page = await visit({ language: "luma", source: "" });
  await ran(page, () => retype(page, "escribe 1"));
  await fillStorage(page);
  await ran(page, () => retype(page, 'escribe "a longer text than there is room for"'));
  await page.reload();
  await shows(page, "#output", "longer");
  assert.deepEqual([await page.isVisible("#unsaved"), await page.isVisible("#saved"), await stored(page)], [true, false, ["escribe 1"]]);
});

test("with the storage full, a tab still finds its drafts and its lessons", async () => {
  const page = await visit();
  await fillStorage(page);
  await ran(page, () => retype(page, "{ write <_> }"));
  await ran(page, () => page.click("#next"));
  await page.reload();
  assert.equal(await ran(page, () => page.click("#previous")), "_\n");
  await ran(page, () => page.selectOption("#examples", "coins"));
  assert.equal(await ran(page, () => page.selectOption("#drafts", { index: 1 })), "_\n");
  assert.ok(await page.isVisible("#unsaved"));
});

test("another language, or a new program, is another draft", async () => {
  const page = await visit({ language: "luma", source: "" });
  await ran(page, () => retype(page, "escribe 1"));
  await shows(page, "#saved:visible", "saved");
  await ran(page, () => page.selectOption("#language", "stl"));
  await ran(page, () => retype(page, "program print 2"));
  await ran(page, () => fromFileMenu(page, "new"));
  await ran(page, () => retype(page, "program print 3"));
  assert.deepEqual(await stored(page), ["escribe 1", "program print 2", "program print 3"]);
  assert.equal(await ran(page, () => page.selectOption("#drafts", { index: 3 })), "1");
  for (const language of EXTENSIONS) {
    await ran(page, () => page.goto(`${site}#${new URLSearchParams({ language, source: BLANK[language] })}`));
    assert.equal(await page.textContent("#status"), "Done", language);
  }
});

test("a lesson keeps its solution until it is started over, and the last leads on", async () => {
  const page = await visit();
  const original = await ran(page, () => page.selectOption("#examples", "8"));
  await ran(page, () => retype(page, "{ write <_> }"));
  await ran(page, () => page.click("#next"));
  assert.equal(await ran(page, () => page.click("#previous")), "_\n");
  assert.equal(await ran(page, () => page.click("#restart")), original);
  await ran(page, () => page.selectOption("#examples", "11"));
  assert.ok(await page.isVisible("#reference summary"));
  await ran(page, () => page.click("text=Write your own"));
  assert.deepEqual([await source(page), await page.isVisible("#lesson"), await page.isVisible("#forms")], [BLANK.lsc, false, true]);
});

test("a deleted draft stays deleted", async () => {
  const page = await visit({ language: "luma", source: "" });
  await ran(page, () => retype(page, "escribe 12345"));
  await ran(page, () => page.selectOption("#examples", "coins"));
  await ran(page, () => page.selectOption("#drafts", { index: 1 }));
  page.on("dialog", (dialog) => dialog.accept());
  await ran(page, () => fromFileMenu(page, "discard"));
  await ran(page, () => page.goBack());
  await ran(page, () => page.goBack());
  assert.ok(!(await page.evaluate(() => JSON.stringify(localStorage))).includes("12345"));
});

test("a field and its line are one truth", async () => {
  const page = await visit({ source: 'use @c = <"a"> ~ <"b">; use %n = 1; { write tile(c, n * width(c), height(c)) }' });
  const [text, number] = [page.getByLabel("c", { exact: true }), page.getByLabel("n", { exact: true })];
  const long = `"\\ ${"x".repeat(150)}\nend`;
  await ran(page, () => text.fill(long));
  assert.ok((await source(page))?.startsWith(`use @c = <"\\"\\\\ xxx`) && (await page.textContent("#rust"))?.includes("xxxxx"));
  await page.reload();
  assert.equal(await text.inputValue(), long);
  assert.ok(await text.evaluate((box) => box.scrollHeight <= box.clientHeight + 1 && box.scrollWidth <= box.clientWidth));
  await number.fill("9999999999");
  await shows(page, "#fields .problem", "whole number");
  assert.equal(await ran(page, () => retype(page, "use %c = 7; use %n = 2; { write digits(c * n) }")), "14\n");
  assert.deepEqual([await text.inputValue(), await number.getAttribute("aria-invalid")], ["7", "false"]);
});

test("an earlier program's field cannot write over a line", async () => {
  const page = await visit({ source: 'use @c = <"a">; { write c }' });
  const field = page.getByLabel("c", { exact: true });
  await ran(page, () => retype(page, 'use @c = <"b">; { write oops }'));
  assert.ok(await field.isDisabled());
  await ran(page, () => retype(page, 'use @c = <"b">; { write c }'));
  assert.deepEqual([await field.isDisabled(), await field.inputValue()], [false, "b"]);
});

test("a coloured picture's field shows its text, and no codes", async () => {
  const page = await visit({ source: 'use @c = bold(color(<"Ada">, rgb(1, 2, 3))); { write c }' });
  assert.equal(await page.getByLabel("c", { exact: true }).inputValue(), "Ada");
});

test("the values in a released address or draft move into their lines", async () => {
  const released = { language: "lsc", source: 'use @c = <"a">; use %n = 1; { write tile(c, n, 1) }', "use.c": "é", "use.n": "3" };
  const page = await visit(released);
  await shows(page, "#output", "ééé");
  await page.evaluate((text) => {
    localStorage.setItem("lanscii:draft:1700000000000", text);
    localStorage.setItem("lanscii:latest", "lanscii:draft:1700000000000");
  }, new URLSearchParams({ ...released, "use.n": "2" }).toString());
  assert.deepEqual(await stored(await secondTab(page)), ['use @c = <"é">; use %n = 2; { write tile(c, n, 1) }']);
});

test("a released tab, reloaded, has all of its draft, and can delete it", async () => {
  const page = await visit();
  const work = { language: "lsc", source: 'use @c = <"a">; { %n | read n; write tile(c, n, 1) }', input: "2", lesson: "10", "use.c": "é", "use.renamed": "Grace" };
  await ran(page, () => page.click("#run"));
  await page.evaluate(([draft, text]) => {
    localStorage.setItem(draft, text);
    history.replaceState(draft, "", `#${text}`);
  }, ["lanscii:draft:1700000000000", new URLSearchParams(work).toString()] as const);
  await page.reload();
  await shows(page, "#output", "éé");
  await shows(page, "#lesson-title", "10/");
  assert.ok(page.url().includes("use.renamed=Grace"), "a value that has no line stays");
  page.on("dialog", (dialog) => dialog.accept());
  await ran(page, () => fromFileMenu(page, "discard"));
  assert.deepEqual(await stored(page), []);
});

test("a link repeats the answers and the chance", async () => {
  const page = await visit({ language: "dib", source: "escribir(leer())\nescribir(azar())\nfin" }, CLIPBOARD);
  await page.fill("#answer", "a & b");
  const output = await ran(page, () => page.press("#answer", "Enter"));
  await fromFileMenu(page, "share");
  await shows(page, "#status", "link is copied");
  const link = await copied(page);
  const fresh = await visit(undefined, CLIPBOARD);
  assert.equal(await ran(fresh, () => fresh.goto(link)), output);
  await ran(fresh, () => fresh.setInputFiles("#chooser", "../animated/pelota.png"));
  await fromFileMenu(fresh, "share");
  await shows(fresh, "#status", "cannot travel");
});

test("the output and the Rust can be copied, but nothing of an earlier program", async () => {
  const page = await visit({ source: "{ write </> }" }, CLIPBOARD);
  for (const [view, start] of [["output", "/\n"], ["rust", "// @generated"]] as const) {
    await ran(page, () => page.click("#run"));
    await page.click(`#show-${view}`);
    await page.click("#copy");
    await shows(page, "#status", "Copied");
    assert.ok((await copied(page)).startsWith(start));
  }
  await ran(page, () => retype(page, "{ write }"));
  for (const button of ["#save-rust", "#save-art", "#copy"]) assert.ok(await page.isDisabled(button), button);
});

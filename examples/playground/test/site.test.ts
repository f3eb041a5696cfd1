// Drives the built site in Chromium. With SCREENSHOTS set to a folder, it also saves some there.

import assert from "node:assert/strict";
import { existsSync, readFileSync, readdirSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { basename, delimiter, extname, join } from "node:path";
import { after, test } from "node:test";
import { gzipSync } from "node:zlib";

import { type BrowserContextOptions, type Page, chromium } from "playwright-core";

const TYPES: Record<string, string> = { ".html": "text/html", ".css": "text/css", ".js": "text/javascript" };

/** A path that the server pretends not to have. */
let withheld = "";

const server = createServer((request, response) => {
  if (request.url === withheld) response.statusCode = 404;
  const file = join("dist", basename(request.url ?? "") || "index.html");
  response.setHeader("Content-Type", TYPES[extname(file)] ?? "application/octet-stream");
  response.end(existsSync(file) ? readFileSync(file) : "");
});
await new Promise<void>((listening) => server.listen(0, "127.0.0.1", listening));
const site = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
const executablePath = process.env.PATH?.split(delimiter).map((folder) => join(folder, "chromium")).find(existsSync);
const browser = await chromium.launch({ executablePath, args: ["--disable-quic"] });
after(() => browser.close().then(() => server.close()));

async function visit(work?: Record<string, string>, options: BrowserContextOptions = {}): Promise<Page> {
  await Promise.all(browser.contexts().map((earlier) => earlier.close()));
  const page = await browser.newPage({ locale: "en", viewport: { width: 1200, height: 560 }, ...options });
  page.on("pageerror", (error) => assert.fail(error));
  page.on("request", (request) => assert.ok([site, "data:"].some((start) => request.url().startsWith(start))));
  await page.goto(work ? `${site}#${new URLSearchParams(work)}` : site);
  return page;
}

const shows = (page: Page, selector: string, hasText: string | RegExp) => page.locator(selector, { hasText }).waitFor();

async function screenshot(page: Page, name: string): Promise<void> {
  if (process.env.SCREENSHOTS) await page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}.png`) });
}

test("the site is at most 1.5 MB compressed", (context) => {
  const bytes = readdirSync("dist").reduce((sum, file) => sum + gzipSync(readFileSync(join("dist", file))).length, 0);
  context.diagnostic(`${bytes} bytes`);
  assert.ok(bytes <= 1_500_000);
});

test("each example prints what the command prints", async () => {
  const page = await visit();
  for (const file of readdirSync("..").filter((name) => name.endsWith(".out"))) {
    await page.selectOption("#examples", basename(file, ".out"));
    await shows(page, "#status", "Done");
    assert.equal(await page.textContent("#output"), readFileSync(join("..", file), "utf8"), file);
  }
  await page.selectOption("#examples", "skyline");
  await shows(page, "#status", "Done");
  await page.click("#show-art");
  await page.locator("#art").waitFor();
  await screenshot(page, "playground");
  await page.click("#show-rust");
  await shows(page, "#rust", "fn run(");
});

test("an error is underlined in Spanish, its fix can be clicked, and a reload loses nothing", async () => {
  const page = await visit({ source: "" }, { locale: "es", colorScheme: "dark", viewport: { width: 390, height: 760 } });
  await page.fill(".cm-content", "{- 😀 -} { @techo |\n  techo = </>; write teho }");
  await shows(page, ".cm-lintRange-error", /^teho$/);
  await screenshot(page, "phone");
  assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
  await page.click("text=Corregir: ¿quisiste decir `techo`?");
  await page.reload();
  await shows(page, "#output", "/");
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
  await page.fill(".cm-content", "{ write <_> }");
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
  withheld = "/worker.js";
  const page = await visit({ source: "{ write </> }" });
  await shows(page, "#report", "could not be loaded");
  withheld = "";
  await page.click("#run");
  await shows(page, "#output", "/");
});

test("whatever a link holds stays text", async () => {
  const markup = "<img src=x onerror=alert(1)></text><script>";
  const page = await visit({ language: "__proto__", source: `{ write <"${markup}"> }`, input: markup });
  await shows(page, "#output", markup);
  assert.equal(await page.locator("body img:not(.cm-widgetBuffer), body script").count(), 1);
});

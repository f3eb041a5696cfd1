// Serves the built site to Chromium. With SCREENSHOTS set to a folder, the tests save some there.

import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { basename, delimiter, extname, join } from "node:path";
import { after } from "node:test";

import { type BrowserContextOptions, type Page, chromium } from "playwright-core";

const TYPES: Record<string, string> = { ".html": "text/html", ".css": "text/css", ".js": "text/javascript" };

/** The server pretends not to have these. */
export const withheld = new Set<string>();

const server = createServer((request, response) => {
  if (withheld.has(request.url ?? "")) response.statusCode = 404;
  const file = join("dist", basename(request.url ?? "") || "index.html");
  response.setHeader("Content-Type", TYPES[extname(file)] ?? "application/octet-stream");
  response.end(existsSync(file) ? readFileSync(file) : "");
});
await new Promise<void>((listening) => server.listen(0, "127.0.0.1", listening));
export const site = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
const executablePath = process.env.PATH?.split(delimiter).map((folder) => join(folder, "chromium")).find(existsSync);
const browser = await chromium.launch({ executablePath, args: ["--disable-quic"] });
after(() => browser.close().then(() => server.close()));

export async function visit(work?: Record<string, string>, options: BrowserContextOptions = {}): Promise<Page> {
  await Promise.all(browser.contexts().map((earlier) => earlier.close()));
  const context = await browser.newContext({ locale: "en", viewport: { width: 1280, height: 680 }, ...options });
  const page = await context.newPage();
  page.setDefaultTimeout(20_000);
  page.on("pageerror", (error) => assert.fail(error));
  page.on("request", (request) => assert.ok([site, "data:", "blob:", "file:"].some((start) => request.url().startsWith(start))));
  await page.goto(work ? `${site}#${new URLSearchParams(work)}` : site);
  return page;
}

export const shows = (page: Page, selector: string, hasText: string | RegExp) => page.locator(selector, { hasText }).waitFor();

export async function screenshot(page: Page, name: string): Promise<void> {
  if (process.env.SCREENSHOTS) await page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}.png`) });
}

/** It waits for the run that an action starts, and not for the one before. */
export async function ran(page: Page, action: () => Promise<unknown>): Promise<string | null> {
  await page.waitForFunction(() => document.getElementById("status")?.textContent !== "Running…");
  await page.evaluate(() => document.getElementById("status")?.replaceChildren());
  await action();
  await shows(page, "#status", /Done|error|Waiting/);
  return page.textContent("#output");
}

export const source = (page: Page) => page.evaluate(() => new URLSearchParams(location.hash.slice(1)).get("source"));

/** `fill` selects behind the editor's back, and loses that selection if new colours arrive just then. */
export async function retype(page: Page, text: string): Promise<void> {
  await page.press(".cm-content", "Control+a");
  await page.keyboard.insertText(text);
}

export async function fromFileMenu(page: Page, id: string): Promise<void> {
  await page.click("#file-title");
  await page.click(`#${id}`);
}

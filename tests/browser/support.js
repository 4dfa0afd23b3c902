// What the browser tests and the benchmarks share: a server for dist/, Chromium, and a few verbs.
import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { deflateSync } from "node:zlib";
import { chromium } from "playwright-core";
import sirv from "sirv";

export const ROOT = fileURLToPath(new URL("../../", import.meta.url));
export const DESKTOP = { viewport: { width: 1366, height: 768 } };
export const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };
/** Where a test begins that names no link. */
export const CHANNEL =
  "#v=1&code=subspace&q=2&m=6&n=5&k=2&s=2&message=11,32&edits=damage:4,0,1&stage=channel&end";
const SUB_PATH = "/some/class";

/** @param {string[]} names */
export function findProgram(...names) {
  const paths = (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)));
  return paths.find(existsSync) ?? assert.fail(`${names[0]} is not on PATH`);
}

/** @param {string} path */
export const jsonLines = (path) =>
  readFileSync(join(ROOT, "tests", path), "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

/** The link that presents these slides. @param {object[]} slides */
export const deckLink = (slides) =>
  `#deck=${deflateSync(slides.map(deckLine).join("")).toString("base64url")}&mode=present`;

/** @param {Record<string, any>} slide */
function deckLine({ title = "", note = "", speaker = "", ...keys }) {
  const pair = (/** @type {string} */ key) =>
    `${key}=${[keys[key]].flat().join(key === "edits" ? ";" : ",")}`;
  const link = ["#v=1", ...Object.keys(keys).map(pair), "end"].join("&");
  return `${[title, note, link, speaker].map(encodeURIComponent).join("\t")}\n`;
}

/** Serves dist/ under a sub-path, on loopback. */
export async function serve() {
  const files = sirv(join(ROOT, "dist"), { dev: true });
  const server = createServer((request, response) => {
    request.url = request.url?.startsWith(`${SUB_PATH}/`)
      ? request.url.slice(SUB_PATH.length)
      : "/missing";
    files(request, response);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", () => resolve(null)));
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  return {
    base: `http://127.0.0.1:${port}${SUB_PATH}/`,
    stop: () => server.close().closeAllConnections(),
  };
}

/** @typedef {import("playwright-core").Page} Page */

/**
 * Waits until the page has drawn the answer to everything asked of it, and one task more, in which
 * it writes the address.
 * @param {Page} page
 */
export async function settled(page) {
  await page.waitForFunction(
    () => "subspaceExplorer" in window && !document.documentElement.hasAttribute("data-busy"),
    null,
    { polling: 10 },
  );
  await page.evaluate(() => new Promise((resolve) => setTimeout(resolve)));
}

/** A server and a browser. Closing them fails if any page threw, or asked another host for anything. */
export async function start() {
  const { base, stop } = await serve();
  const browser = await chromium.launch({
    executablePath: process.env.CHROMIUM ?? findProgram("chromium"),
  });
  /** @type {string[]} */
  const faults = [];

  /** @param {import("playwright-core").BrowserContextOptions} options */
  async function newPage(options = {}) {
    const context = await browser.newContext({
      ...DESKTOP,
      permissions: ["clipboard-read", "clipboard-write"],
      // It would copy the site for every test, and hide requests from those that route them.
      serviceWorkers: "block",
      ...options,
    });
    context.setDefaultTimeout(60_000);
    context.on("weberror", (error) => faults.push(String(error.error().stack)));
    context.on("request", (request) => {
      const address = request.url();
      if (!address.startsWith(base) && !/^(blob|data|file):/.test(address))
        faults.push(`requested ${address}`);
    });
    return context.newPage();
  }

  return {
    base,
    browser,
    newPage,
    /** @param {import("playwright-core").BrowserContextOptions} options */
    async open(link = CHANNEL, options = {}) {
      const page = await newPage(options);
      await page.goto(link.includes("://") ? link : base + link);
      await settled(page);
      return page;
    },
    async closePages() {
      for (const context of browser.contexts()) await context.close();
      assert.deepEqual(faults.splice(0), []);
    },
    async stop() {
      await browser.close();
      stop();
    },
  };
}

/** @type {(page: Page, name: string | RegExp) => import("playwright-core").Locator} */
export const button = (page, name) => page.getByRole("button", { name, exact: true });

/**
 * Opens the menu or the door that a button is behind, if it is behind one.
 * @type {(page: Page, name: string | RegExp) => Promise<void>}
 */
async function reach(page, name) {
  if (await button(page, name).count()) return;
  const has = page.getByRole("button", { name, exact: true, includeHidden: true });
  const menu = page.locator(".menu", { has });
  if (await menu.count()) await menu.locator("> button").click();
  else if (/^(Bounds|Experiment|Distances|Lifting)$/.test(String(name)))
    await press(page, "Compare");
}

/** @type {(page: Page, name: string | RegExp) => Promise<void>} */
export async function press(page, name) {
  await reach(page, name);
  await button(page, name).first().click();
  await settled(page);
}

/** @type {(page: Page, ...keys: string[]) => Promise<void>} */
export async function keys(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
  await settled(page);
}

/** @type {(page: Page, name: string, text: string) => Promise<void>} */
export async function enter(page, name, text) {
  await page.getByRole("textbox", { name, exact: true }).first().fill(text);
  await keys(page, "Enter");
}

/** @type {(page: Page, link: string) => Promise<void>} */
export async function go(page, link) {
  await page.evaluate((link) => {
    if (location.hash === link) return;
    return new Promise((resolve) => {
      addEventListener("hashchange", () => resolve(null), { once: true });
      location.hash = link;
    });
  }, link);
  await settled(page);
}

/** @type {(page: Page, row: number, column: number, grid?: string) => import("playwright-core").Locator} */
export const cell = (page, row, column, grid = "Received") =>
  page
    .getByRole("grid", { name: grid, exact: true })
    .locator(".body > *")
    .nth(row)
    .locator(".digit")
    .nth(column);

/** @type {(page: Page, row: number, column: number, grid?: string) => Promise<void>} */
export async function flip(page, row, column, grid) {
  await cell(page, row, column, grid).click();
  await settled(page);
}

/** @type {(page: Page, selector: string) => Promise<string>} */
export const textOf = async (page, selector) =>
  (await page.locator(selector).first().textContent()) ?? "";

/** @param {Page} page */
export const verdict = (page) => textOf(page, ".verdict [role=status]");

/** @param {Page} page */
export const scenario = (page) =>
  page.evaluate(() => Reflect.get(window, "subspaceExplorer").scenario());

/** @type {(page: Page, input: unknown) => Promise<any>} */
export const run = (page, input) =>
  page.evaluate(
    (input) =>
      Reflect.get(window, "subspaceExplorer")
        .run(input)
        .catch((/** @type {any} */ error) => ({
          error: error.message,
          field: error.field,
          isError: error instanceof Error,
        })),
    input,
  );

/** @type {(page: Page, name: string | RegExp) => Promise<{ name: string, bytes: Buffer }>} */
export async function download(page, name) {
  const [file] = await Promise.all([
    page.waitForEvent("download"),
    button(page, name).first().click(),
  ]);
  return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
}

/** The first screen's figures, without what could be clicked. @param {Page} page */
export const openingMarkup = (page) =>
  page.locator(".figures").evaluate((figures) => {
    const copy = /** @type {Element} */ (figures.cloneNode(true));
    for (const control of copy.querySelectorAll(".tools, details")) control.remove();
    for (const element of copy.querySelectorAll("[tabindex]")) element.removeAttribute("tabindex");
    return `<!-- Written by scripts/draw-opening.js. -->\n${copy.outerHTML}\n`;
  });

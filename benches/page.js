// The page's budgets for loading and for large work, measured in Chromium on the built site.
import { readdirSync, readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import {
  ROOT,
  button,
  go,
  keys,
  press,
  run,
  settled,
  start,
  textOf,
} from "../tests/browser/support.js";

/** @typedef {import("playwright-core").Page} Page */

/** A new window keeps both cores busy with the browser's own interface for a while. */
const WINDOW_START_MS = 2_500;

const site = await start();
const large = (/** @type {string} */ code) => `#${code}&stage=channel`;
const LARGE = {
  256: large("m=256&n=256&k=32&s=4&h=16&edits=damage:10,0,1"),
  512: large("m=512&n=512&k=64&s=5&h=16&edits=damage:22,0,1"),
};

/** What the page needs to start, and what the service worker then fetches for later. */
function firstLoad() {
  const files = readdirSync(`${ROOT}dist`).filter(
    (name) => !["subspace-explorer.html", "OFL.txt"].includes(name),
  );
  const isLater = (/** @type {string} */ name) =>
    /^(tex-|icon-|service-worker|manifest)/.test(name);
  const [first, later] = [false, true].map((wanted) =>
    files
      .filter((name) => isLater(name) === wanted)
      .reduce((sum, name) => sum + gzipSync(readFileSync(`${ROOT}dist/${name}`)).length / 1000, 0),
  );
  console.log(`first load: ${first.toFixed(0)} KB gzipped, and ${later.toFixed(0)} KB afterwards`);
}

/** @type {(size: string, link: string) => Promise<void>} */
async function largeCode(size, link) {
  const page = await site.newPage();
  await page.addInitScript(() => {
    const tasks = [0];
    new PerformanceObserver((list) =>
      tasks.push(...list.getEntries().map((task) => task.duration)),
    ).observe({ type: "longtask" });
    Object.assign(window, { tasks });
  });
  await page.waitForTimeout(WINDOW_START_MS);
  await page.goto(site.base + link);
  await settled(page);
  await page.getByRole("application", { name: /^Received/ }).focus();
  for (const key of ["+", "+", "+", "+", "Enter", "ArrowDown", "Enter"]) await keys(page, key);
  for (const stage of ["Interpolate", "Recover"]) {
    await press(page, stage);
    for (const control of ["Next step", "Next step", "Last step", "Previous step"])
      await press(page, control);
  }
  for (const stage of ["List", "Encode"]) await press(page, stage);
  const longest = await page.evaluate(() => Math.max(...Reflect.get(window, "tasks")));
  // The worker's glue returns its exports when it is initialised again.
  const memory = await page
    .workers()[0]
    .evaluate("wasm_bindgen.initSync().memory.buffer.byteLength");

  const { message, received } = await run(page, link);
  const scenario = {
    ...Object.fromEntries(new URLSearchParams(link.slice(1))),
    edits: [],
    message,
    received,
  };
  const fresh = await site.open();
  await fresh.waitForTimeout(WINDOW_START_MS);
  const times = [];
  for (let count = 0; count < 5; count++) {
    times.push(
      await fresh.evaluate(async (scenario) => {
        const start = performance.now();
        await Reflect.get(window, "subspaceExplorer").run(scenario);
        return Math.round(performance.now() - start);
      }, scenario),
    );
  }
  const task = longest ? `${longest} ms` : "under 50 ms";
  console.log(
    `m = n = ${size}: run ${times.join(", ")} ms; longest task ${task}; worker memory ${(Number(memory) / 1e6).toFixed(0)} MB`,
  );
  await site.closePages();
}

/** From the start of the navigation until the slide is drawn, after one visit. */
async function offline() {
  const page = await site.newPage({ serviceWorkers: "allow" });
  await page.waitForTimeout(WINDOW_START_MS);
  await page.goto(site.base);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  await page.context().setOffline(true);
  const times = [];
  for (let count = 0; count < 5; count++) {
    await page.goto("about:blank");
    await page.goto(`${site.base}#deck=lecture&mode=present&slide=4`);
    await settled(page);
    times.push(Math.round(await page.evaluate(() => performance.now())));
  }
  console.log(`a link with no network: ${times.join(", ")} ms`);
  await site.closePages();
}

async function trials() {
  const page = await site.open();
  await go(page, "#view=experiment");
  await page.getByText(/^Finished/).waitFor();
  await button(page, "Download CSV").waitFor();
  console.log(`default experiment: ${await textOf(page, ".run .note")}`);
  await site.closePages();
}

firstLoad();
for (const [size, link] of Object.entries(LARGE)) await largeCode(size, link);
await offline();
await trials();
await site.stop();

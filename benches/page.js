// The page's budgets, measured in Chromium on the built site.
import { readdirSync, readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import {
  ROOT,
  button,
  cell,
  go,
  keys,
  press,
  run,
  settled,
  start,
  textOf,
} from "../tests/browser/support.js";

/** @typedef {import("playwright-core").Page} Page */

const site = await start();
const large = (/** @type {string} */ code) => `#${code}&stage=channel`;
const LARGE = {
  256: large("m=256&n=256&k=32&s=4&h=16&edits=damage:10,0,1"),
  512: large("m=512&n=512&k=64&s=5&h=16&edits=damage:22,0,1"),
};

function firstLoad() {
  const files = readdirSync(`${ROOT}dist`).filter(
    (name) => !["subspace-explorer.html", "OFL.txt"].includes(name),
  );
  const bytes = files.reduce(
    (sum, name) => sum + gzipSync(readFileSync(`${ROOT}dist/${name}`)).length,
    0,
  );
  console.log(`first load: ${(bytes / 1000).toFixed(0)} KB gzipped`);
}

/**
 * From a real click to the end of the frame that shows its answer, less the idle wait for that
 * frame to begin: the worker's round trip, the DOM update, style, layout and paint.
 * @param {string} link
 */
async function editLatency(link) {
  const page = await site.open(link);
  const times = await page.evaluateHandle(() => {
    /** @type {number[]} */
    const times = [];
    let clicked = 0;
    addEventListener("click", () => (clicked = performance.now()), true);
    new MutationObserver(() => {
      if (!clicked) return;
      // To find what is hovered, Chromium lays the page out before it calls animation frames.
      // Asking the same here keeps that work from passing for idle time.
      document.elementFromPoint(0, 0);
      const untilUpdated = performance.now() - clicked;
      clicked = 0;
      requestAnimationFrame(() => {
        const frameStart = performance.now();
        const afterPaint = () => times.push(untilUpdated + performance.now() - frameStart);
        Reflect.get(window, "scheduler").postTask(afterPaint, { priority: "user-blocking" });
      });
    }).observe(document.querySelector(".chips") ?? document, { childList: true, subtree: true });
    return times;
  });
  const tools = await page.context().newCDPSession(page);
  await tools.send("Performance.enable");
  const pause = () => new Promise((resolve) => setTimeout(resolve, 250));
  for (let spot = 0; spot < 20; spot++) {
    await cell(page, spot % 4, 5 + (spot % 5)).hover();
    for (let click = 0; click < 6; click++) {
      await pause();
      await page.mouse.down();
      await page.mouse.up();
    }
    await pause();
  }
  const sorted = (await times.jsonValue()).sort((a, b) => a - b);
  const at = (/** @type {number} */ share) => sorted[Math.floor(share * sorted.length)].toFixed(1);
  console.log(
    `edit ${link}: median ${at(0.5)} ms, 95th percentile ${at(0.95)} ms, of ${sorted.length}`,
  );
  const { metrics } = await tools.send("Performance.getMetrics");
  const [all, script, style, layout] = ["Task", "Script", "RecalcStyle", "Layout"].map((part) => {
    const seconds = metrics.find(({ name }) => name === `${part}Duration`)?.value ?? NaN;
    return ((1000 * seconds) / sorted.length).toFixed(1);
  });
  console.log(
    `  main thread, with later redraws: ${all} ms an edit; script ${script}, style ${style}, layout ${layout}`,
  );
  await site.closePages();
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

async function trials() {
  const page = await site.open();
  await go(page, "#view=experiment");
  await page.getByText(/^Finished/).waitFor();
  await button(page, "Download CSV").waitFor();
  console.log(`default experiment: ${await textOf(page, ".run .note")}`);
  await site.closePages();
}

firstLoad();
for (const code of [
  "m=6&n=5&edits=damage:4,0,1",
  "m=16&n=16&k=2&s=2&h=4&edits=damage:2,0,1",
  "m=16&n=12&k=4&s=2&edits=damage:8,0,1",
]) {
  await editLatency(`#${code}&stage=channel`);
}
for (const [size, link] of Object.entries(LARGE)) await largeCode(size, link);
await trials();
await site.stop();

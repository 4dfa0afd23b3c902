// From a click on a digit to the repaint, measured in Chromium on the built site.
import { cell, start } from "../tests/browser/support.js";

/** @typedef {import("playwright-core").Page} Page */

const CLICKS = 120;
const PAUSE_MS = 250;
const CODES = [
  "m=6&n=5&edits=damage:4,0,1",
  "m=16&n=16&k=2&s=2&h=4&edits=damage:2,0,1",
  "m=16&n=12&k=4&s=2&edits=damage:8,0,1",
];
/** What the machine needs for a click, a worker's echo and one changed word. */
const BARE_PAGE = `<p class="chips">0</p><script>
  const worker = new Worker(URL.createObjectURL(new Blob(["onmessage = () => postMessage(0)"])));
  onclick = () => worker.postMessage(0);
  worker.onmessage = () => document.querySelector("p").textContent++;
</script>`;

/**
 * Runs in the page. Times each click to the end of the frame that shows its answer, less the idle
 * wait for that frame to begin.
 */
function watch() {
  /** @type {{ script: number, layout: number, paint: number }[]} */
  const times = [];
  let clicked = 0;
  addEventListener("click", () => (clicked = performance.now()), true);
  new MutationObserver(() => {
    if (!clicked) return;
    const script = performance.now() - clicked;
    // To find what is hovered, Chromium lays the page out before it calls animation frames.
    // Asking the same here keeps that work from passing for idle time.
    document.elementFromPoint(0, 0);
    const layout = performance.now() - clicked - script;
    clicked = 0;
    requestAnimationFrame(() => {
      const frameStart = performance.now();
      const afterPaint = () =>
        times.push({ script, layout, paint: performance.now() - frameStart });
      Reflect.get(window, "scheduler").postTask(afterPaint, { priority: "user-blocking" });
    });
  }).observe(document.querySelector(".chips") ?? document, { childList: true, subtree: true });
  return times;
}

/** @type {(values: number[], share: number) => string} */
const quantile = (values, share) =>
  values.sort((a, b) => a - b)[Math.floor(share * values.length)].toFixed(1);

/** @type {(name: string, page: Page, aim: (click: number) => Promise<void>) => Promise<void>} */
async function measure(name, page, aim) {
  const watched = await page.evaluateHandle(watch);
  for (let click = 0; click < CLICKS; click++) {
    await aim(click);
    await page.mouse.down();
    await page.mouse.up();
    await pause();
  }
  const times = await watched.jsonValue();
  const totals = times.map(({ script, layout, paint }) => script + layout + paint);
  const parts = /** @type {const} */ (["script", "layout", "paint"]).map((part) => {
    const values = times.map((time) => time[part]);
    return `${part} ${quantile(values, 0.5)}`;
  });
  console.log(
    `${name}: median ${quantile(totals, 0.5)} ms (${parts.join(", ")}), ` +
      `95th percentile ${quantile(totals, 0.95)} ms, of ${totals.length}`,
  );
  await site.closePages();
}

/** @type {(code: string) => Promise<void>} */
async function edits(code) {
  const page = await site.open(`#${code}&stage=channel`);
  /** @type {{ x: number, y: number }[]} */
  const spots = [];
  for (let spot = 0; spot < 20; spot++) {
    const box = await cell(page, spot % 4, 5 + (spot % 5)).boundingBox();
    if (box) spots.push({ x: box.x + box.width / 2, y: box.y + box.height / 2 });
  }
  await measure(code, page, async (click) => {
    // Each digit is changed and changed back, so that the damage stays near where it began.
    const { x, y } = spots[Math.floor(click / 2) % spots.length];
    await page.mouse.move(x, y);
    await pause();
  });
}

const pause = () => new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
const site = await start();
const bare = await site.newPage();
await bare.setContent(BARE_PAGE);
await measure("a bare page", bare, async () => {});
for (const code of CODES) await edits(code);
await site.stop();

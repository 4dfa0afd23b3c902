// Times a picture of 128 × 128 through the network, from a click on a relay or on the forger.
import { button, press, settled, start } from "../tests/browser/support.js";

/** Milliseconds from the next click to the first new rows and to the last, and the longest task. */
const timeNextClick = () =>
  new Promise((resolve) => {
    const times = { first: 0, all: 0, longestTask: 0 };
    let began = 0;
    addEventListener("click", () => (began = performance.now()), { capture: true, once: true });
    const tasks = new PerformanceObserver((list) => {
      for (const { duration } of list.getEntries())
        times.longestTask = Math.max(times.longestTask, duration);
    });
    tasks.observe({ type: "longtask" });
    const changes = new MutationObserver(() => {
      const outcomes = document.querySelector(".receivers")?.textContent ?? "";
      if (/Receiving… [1-9]/.test(outcomes)) times.first ||= performance.now() - began;
      if (!times.first || document.documentElement.hasAttribute("data-busy")) return;
      times.all = performance.now() - began;
      for (const observer of [tasks, changes]) observer.disconnect();
      resolve(times);
    });
    changes.observe(document, {
      subtree: true,
      childList: true,
      characterData: true,
      attributes: true,
    });
  });

const site = await start();
const page = await site.open("#view=network&payload=picture");
const rows = [];
for (const name of ["Relay A", "Relay B", "Relay C", "The forger"]) {
  if (name === "The forger") await press(page, "Repair everything");
  const timing = page.evaluate(timeNextClick);
  await button(page, new RegExp(`^${name}`)).click();
  const times = Object.entries(/** @type {Record<string, number>} */ (await timing));
  rows.push({
    click: name,
    ...Object.fromEntries(times.map(([key, ms]) => [key, Math.round(ms)])),
  });
  await settled(page);
}
console.table(rows);
await site.closePages();
await site.stop();

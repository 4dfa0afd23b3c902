// No change of state takes the focus, the caret or the text from a box.
import assert from "node:assert/strict";
import { after, afterEach, test } from "node:test";
import { button, go, press, scenario, settled, start } from "./support.js";

const site = await start();
afterEach(site.closePages);
after(site.stop);

/** Longer than the pause after which a box takes effect. */
const PAUSE_MS = 650;
/** Between them, these have every box. Each has its area, and any folds and dialog to open. */
const PLACES = [
  ["#m=6&n=4&k=2", "aside", ["Field, γ and points", "Calculator and powers"]],
  ["#code=kk", ".numbers"],
  ["#code=folded&stage=interpolate", ".numbers"],
  ["#code=folded&block=2", ".numbers"],
  ["#code=mv&stage=list", ".numbers"],
  ["#stage=encode", "main"],
  ["#m=12&n=12&k=9&stage=encode", "main"],
  ["#stage=channel", "main", ["More damage"]],
  ["#code=gabidulin&stage=channel", "main"],
  ["#stage=interpolate&show=roots", "main"],
  ["#stage=interpolate&quiz=on", "main"],
  ["#view=bounds", "main"],
  ["#view=experiment&trials=5", "main"],
  ["#view=lifting", "main"],
  ["#view=network&forger=on", "main"],
  ["#view=worksheet", "main"],
  ["#view=distances&code=gabidulin&m=4&n=4&k=2", "main"],
  ["#course=radius-question", "main"],
  ["#stage=channel", "dialog", [], "Open"],
  ["#stage=channel", "dialog", [], "Slides"],
];

async function pause(page) {
  await page.waitForTimeout(PAUSE_MS);
  await settled(page);
}

/** The text of a box with a bar at the caret, if the very same element still has the focus. */
const state = (box) =>
  box.evaluate((box) =>
    box === document.activeElement
      ? `${box.value.slice(0, box.selectionStart)}|${box.value.slice(box.selectionEnd)}`
      : "lost the focus",
  );

/** Opens a place afresh for each of its boxes, and gathers what `use` finds wrong. */
async function everyBox(use) {
  const tryPlace = async ([link, area, folds = [], dialog]) => {
    const [page, faults] = [await site.open(link), []];
    const boxes = page.locator(area).locator(":is(input[type=text], textarea):visible");
    for (let place = 0; ; place++) {
      if (dialog && !(await boxes.count())) await press(page, dialog);
      for (const fold of folds)
        await page
          .locator("summary", { hasText: fold })
          .evaluate((summary) => (summary.parentElement.open = true));
      await settled(page);
      if (place >= (await boxes.count())) return place ? faults : [`${link} has no box`];
      const box = await boxes.nth(place).elementHandle();
      await box.click();
      await page.keyboard.press("Control+a");
      const fault = await use(page, box);
      if (fault) faults.push(`${link}, ${await box.getAttribute("aria-label")}: ${fault}`);
      await box.evaluate((box) => box.blur());
      await settled(page);
      if (await button(page, "Put back").count()) await press(page, "Put back");
      await go(page, `${link}&seed=${place + 1}`);
    }
  };
  const faults = [];
  for (let first = 0; first < PLACES.length; first += 4) {
    faults.push(...(await Promise.all(PLACES.slice(first, first + 4).map(tryPlace))).flat());
    await site.closePages();
  }
  assert.deepEqual(faults, []);
}

test("m becomes 12 by way of a 1 that has to wait", async () => {
  const page = await site.open("#m=6&n=4&k=2");
  await page.getByRole("textbox", { name: "m", exact: true }).click({ clickCount: 3 });
  await page.keyboard.press("1");
  await page.locator(".waiting").waitFor();
  await page.keyboard.press("2");
  await pause(page);
  const { m, stage } = await scenario(page);
  assert.deepEqual([m, stage, await page.locator(".waiting").count()], [12, undefined, 0]);
});

test("every box keeps the focus and the caret under slow keys and an input method", () =>
  everyBox(async (page, box) => {
    const tools = await page.context().newCDPSession(page);
    const compose = (text) =>
      tools.send("Input.imeSetComposition", { text, selectionStart: 1, selectionEnd: 1 });
    // A designer's box takes a fraction, and the others a whole number.
    const start = /typed/.test(await box.getAttribute("aria-label")) ? ".0" : "";
    const moves = [
      [() => page.keyboard.type(`${start}1`), "1|"],
      [() => page.keyboard.press("ArrowLeft").then(() => compose("２")), "２|1"],
      [() => tools.send("Input.insertText", { text: "2" }), "2|1"],
      [() => page.keyboard.press("?"), "2?|1"],
      [() => page.keyboard.press("Backspace"), "2|1"],
    ];
    for (const [move, expected] of moves) {
      await move();
      await pause(page);
      const found = await state(box);
      if (found !== start + expected) return `${found} in place of ${expected}`;
    }
  }));

test("what an input method composes counts only when it is finished", async () => {
  const page = await site.open("#m=6&n=4&k=2");
  const tools = await page.context().newCDPSession(page);
  await page.getByRole("textbox", { name: "m", exact: true }).click({ clickCount: 3 });
  await tools.send("Input.imeSetComposition", { text: "８", selectionStart: 1, selectionEnd: 1 });
  await pause(page);
  assert.equal((await scenario(page)).m, 6);
  await tools.send("Input.insertText", { text: "８" });
  await pause(page);
  assert.equal((await scenario(page)).m, 8);
});

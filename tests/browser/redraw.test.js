// An edit redraws only part of the page, and may have been decoded before it was made.
import assert from "node:assert/strict";
import { after, afterEach, test } from "node:test";
import { cell, flip, go, keys, press, settled, start, textOf, verdict } from "./support.js";

const site = await start();
afterEach(site.closePages);
after(site.stop);

// Every figure is in sight, so none waits to be redrawn.
const TALL = { viewport: { width: 1366, height: 2400 } };

const drawing = (page) =>
  page.evaluate(() =>
    [
      ...document.querySelectorAll(
        ":is(aside, main) :not(.reading *, .reading, .tooltip *, .tooltip)",
      ),
    ].map((node) =>
      [
        node.localName,
        ...["class", "d", "aria-label", "aria-disabled"].map((name) => node.getAttribute(name)),
        node.value,
        [...node.childNodes].map((child) => child.data ?? "").join(""),
      ].join("|"),
    ),
  );

async function assertAsIfOpened(page) {
  const opened = await site.open(page.url(), TALL);
  assert.deepEqual(await drawing(page), await drawing(opened));
  await opened.close();
}

for (const code of [
  "m=6&n=5&edits=damage:7,0,1",
  "q=3&m=4&n=3&quiz=on",
  "m=8&n=8&k=2&s=2&h=2",
  "code=mv",
]) {
  test(`after edits, ${code} looks as its link does when opened`, async () => {
    const page = await site.open(`#${code}&stage=channel`, TALL);
    await flip(page, 0, 3);
    await flip(page, 1, 4);
    await keys(page, "Delete");
    await assertAsIfOpened(page);
    for (const name of ["Rank-one error", "Increase t", "Undo", "Recover", "Undo"])
      await press(page, name);
    await assertAsIfOpened(page);
    await press(page, "Increase m");
    await press(page, "Channel");
    await assertAsIfOpened(page);
  });
}

/** Opens the channel, and rests on a digit until a second worker has decoded its edit. */
async function restingOn(row, column) {
  const page = await site.newPage(TALL);
  await page.addInitScript(() => {
    const answered = (window.answered = new Set());
    window.Worker = class extends Worker {
      onAnswer = this.addEventListener("message", ({ data }) => {
        if (data instanceof Uint8Array) answered.add(this);
      });
    };
  });
  await page.goto(`${site.base}#m=6&n=5&stage=channel`);
  await settled(page);
  // A guess is given up on a busy machine, and pointing again renews it.
  while ((await page.evaluate(() => window.answered.size)) < 2) {
    await page.mouse.move(0, 0);
    await cell(page, row, column).hover();
    await page.waitForTimeout(200);
  }
  await settled(page);
  return page;
}

test("the edit under the pointer needs no further decoding", { timeout: 120_000 }, async () => {
  const page = await restingOn(0, 5);
  assert.match(await verdict(page), /t = 0, ρ = 0/);
  for (const worker of page.workers())
    await worker.evaluate("onmessage = () => postMessage([0, 0, 0]); 0");
  await page.mouse.down();
  await page.mouse.up();
  await page.waitForURL(/edits=cell:0,5,1&/);
  assert.match(await verdict(page), /t = 1, ρ = 1/);
});

test("a wrong guess is not shown", { timeout: 120_000 }, async () => {
  const page = await restingOn(0, 5);
  await page.getByRole("button", { name: "Inject a packet" }).press("Enter");
  await settled(page);
  assert.match(page.url(), /edits=inject:\d+&/);
  await assertAsIfOpened(page);
});

test("a link to the guessed edit keeps its notes and address", { timeout: 120_000 }, async () => {
  const page = await restingOn(0, 5);
  const link = "#v=1&code=subspace&q=2&m=6&n=5&k=2&s=2&edits=cell:0,5,1&stage=channel&odd=1&end";
  await go(page, link);
  assert.match(await verdict(page), /t = 1, ρ = 1/);
  assert.equal(new URL(page.url()).hash, link);
  assert.match(await textOf(page, ".notice"), /odd/);
});

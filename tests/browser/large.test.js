import assert from "node:assert/strict";
import { after, afterEach, test } from "node:test";
import { button, flip, keys, press, scenario, settled, start, textOf, verdict } from "./support.js";

const site = await start();
afterEach(site.closePages);
after(site.stop);

const HEAVY = "#m=512&n=512&k=2&s=32&edits=damage:1500,0,1";

test("a heat map zooms, and its cells can be read and edited", async () => {
  const page = await site.open("#m=256&n=256&k=32&s=4&h=16&edits=damage:10,0,1&stage=channel");
  assert.match(
    await verdict(page),
    /t = 10.*beyond the radius of unique decoding. Message recovered/,
  );
  const map = page.getByRole("application", { name: /^Received/ });
  const reading = () => map.locator("..").locator("[aria-live]").textContent();
  await map.click();
  const before = await reading();
  assert.match(before, /^Row \d+, column \d+ \(y.+\): [01]/);
  await keys(page, "Enter");
  assert.notEqual(await reading(), before);
  assert.match(await verdict(page), /t = 11.*not guaranteed/);
  await map.click({ position: { x: 20, y: 20 } });
  await settled(page);
  assert.equal((await scenario(page)).edits.length, 3);
  await press(page, "Interpolate");
  await press(page, "Last step");
  await press(page, "Previous step");
  assert.equal(await textOf(page, ".position"), "Step 207 of 208");
});

test("long work shows progress, and gives way to Cancel or to a new edit", async () => {
  const page = await site.open("#stage=channel");
  const before = await scenario(page);
  await page.evaluate((link) => (location.hash = link), HEAVY);
  await page.getByText(/^Interpolating: \d+ of 2012/).waitFor();
  await press(page, "Cancel");
  assert.deepEqual(await scenario(page), before);
  await flip(page, 0, 5);
  assert.match(await verdict(page), /t = 1, ρ = 1/);

  await page.evaluate((link) => (location.hash = link), HEAVY);
  await button(page, "Cancel").waitFor();
  await press(page, "Undo");
  assert.equal((await scenario(page)).m, 6);
  assert.equal(await button(page, "Cancel").count(), 0);
});

test("a worker that dies, loudly or silently, is replaced", async () => {
  const page = await site.open("#stage=channel");
  await page
    .workers()[0]
    .evaluate("onmessage = () => { reportError(new Error('out of memory')) }; 0");
  page.context().removeAllListeners("weberror");
  await flip(page, 0, 5);
  for (const worker of page.workers()) await worker.evaluate("setTimeout(close)");
  await flip(page, 1, 6);
  assert.match(await verdict(page), /t = 2, ρ = 2/);
});

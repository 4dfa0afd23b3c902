// Short lists, crossing windows, interleaving and erased rows, as a reader meets them.
import assert from "node:assert/strict";
import { after, afterEach, test } from "node:test";
import { enter, flip, go, press, scenario, settled, start, textOf, verdict } from "./support.js";

const site = await start();
afterEach(site.closePages);
after(site.stop);

const CODES = [
  "q=4&m=6&n=6&k=6&s=3&block=3&edits=damage:1,0,1",
  "m=6&n=6&block=2&edits=rival:1",
  "m=16&n=16&h=4&block=2&windows=across&edits=damage:1,0,1",
  "h=3&edits=damage:1,1,1",
  "code=gabidulin&m=3&edits=damage:0,3,1",
  "code=interleaved&edits=damage:2,1,1",
  "code=interleaved&m=4&n=4&k=1&s=3&edits=damage:2,1,1&decoder=paper",
  "code=interleaved-subspace&edits=damage:5,0,1",
];
const PLACES = [
  "stage=encode",
  "stage=channel",
  "stage=channel&receiver=on",
  "stage=interpolate&step=2",
  "stage=interpolate&step=last&show=roots",
  "stage=interpolate&show=unknowns",
  "stage=recover&step=1&quiz=on",
  "stage=recover&step=last",
  "stage=list",
  "view=start",
  "view=bounds",
  "view=network",
  "view=lifting",
  "view=handout",
  "view=answer-key",
];

test("every stage and view shows each of the later codes", async () => {
  const page = await site.open();
  for (const code of CODES) {
    for (const place of PLACES) {
      await go(page, `#${code}&${place}`);
      assert.deepEqual(await page.locator("[role=alert]").allTextContents(), [], code + place);
      // A formula that failed to parse shows its signs. So may a text that arrived garbled.
      const faults = /start|network/.test(place) ? /NaN/ : /NaN|[{}$]/;
      assert.doesNotMatch(await textOf(page, "main"), faults, `${code}&${place}`);
    }
  }
});

test("a switch under its heading turns a forger's list of 64 into 2", async () => {
  const page = await site.open("#m=6&n=6&k=2&s=2&edits=rival:1&stage=list");
  assert.match(await verdict(page), /list of 64/);
  assert.equal(await page.getByText("Guruswami and Wang").isVisible(), false);
  await page.getByText("Beyond the paper", { exact: true }).click();
  await press(page, "Short lists");
  assert.match(await verdict(page), /list of 2/);
  const dimensions = await page.locator("[data-figure=checks] .bars strong").allTextContents();
  assert.deepEqual(dimensions, ["6", "1"]);
  await press(page, /Encode/);
  assert.match(await textOf(page, "[data-figure=message]"), /Check/);
  await press(page, "Short lists");
  assert.equal((await scenario(page)).block, undefined);
  await press(page, "Interleaving");
  assert.equal((await scenario(page)).code, "interleaved-subspace");
});

test("a row of a matrix is dropped by a click, and crossing windows offer a way out", async () => {
  const page = await site.open("#code=gabidulin&m=6&n=6&k=2&stage=channel");
  await flip(page, 0, 0);
  await page.locator(".drop").nth(2).click();
  await settled(page);
  assert.match(await verdict(page), /rank 1 and 1 erased row.*recovered/);
  await enter(page, "ρ", "3");
  assert.match(await verdict(page), /3 erased rows.*not guaranteed/);

  await go(page, "#h=3&windows=across&stage=channel");
  await page.locator(".drop").first().click();
  await settled(page);
  assert.match(await textOf(page, "[role=alert]"), /no row can be erased/);
  await press(page, "Use windows = within");
  assert.match(await verdict(page), /1 erased row/);
});

test("a block that does not divide k is refused with the nearest that does", async () => {
  const page = await site.open();
  await go(page, "#m=6&n=6&k=6&block=4");
  assert.match(await textOf(page, "[role=alert]"), /block = 4 must divide k = 6/);
  await press(page, "Use block = 3");
  assert.equal((await scenario(page)).block, 3);
});

test("an interleaved message is recovered power by power, across all Q", async () => {
  const page = await site.open("#code=interleaved&edits=damage:3,0,1&stage=recover");
  const settledSymbols = [];
  for (let step = 1; step <= 4; step++) {
    await press(page, "Next step");
    settledSymbols.push(await page.locator(".band thead .settled").count());
  }
  assert.deepEqual(settledSymbols, [0, 2, 2, 4]);
});

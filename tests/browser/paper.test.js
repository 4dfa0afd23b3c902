import assert from "node:assert/strict";
import { after, afterEach, test } from "node:test";
import { enter, go, press, run, start, textOf } from "./support.js";

const site = await start();
afterEach(site.closePages);
after(site.stop);

test("a worksheet's links open its exercises, and only the key has the answers", async () => {
  const page = await site.open("#m=4&stage=channel");
  await press(page, "Worksheet");
  await enter(page, "How many", "3");
  assert.equal(await page.locator(".field-table li").count(), 15);
  assert.equal(await page.locator(".written-out").count(), 0);
  assert.match(
    await textOf(page, ".reference"),
    /power of a=2.*The least Q.*Kötter's method.*pivot.*within the radius if t≤5 with ρ=0/,
  );
  const { within, between } = await page.locator(".field-table li").evaluateAll((entries) => {
    const box = (entry, place) => entry.children[place].getBoundingClientRect();
    const beside = entries.find((entry) => box(entry, 0).left > box(entries[0], 2).right);
    return {
      within: box(entries[0], 2).left - box(entries[0], 1).right,
      between: box(beside, 0).left - box(entries[0], 2).right,
    };
  });
  assert.ok(between > 3 * within, "an entry's digits are nearest to its own number");
  const links = await page.locator("a:has(svg.qr)").evaluateAll((all) => all.map((a) => a.hash));
  assert.equal(new Set(links).size, 3);
  await press(page, "Answer key");
  assert.equal(await page.locator(".written-out").count(), 9);
  const answers = await page.locator(".answer h2").allTextContents();
  for (const [place, link] of links.entries()) {
    const { message } = await run(page, link);
    assert.equal(answers[place], `Exercise ${place + 1}: (${message.join(", ")}) was sent`);
  }
  await go(page, "#m=9&view=worksheet");
  assert.match(await textOf(page, "main"), /too large for a worksheet/);
});

test("the handout solves for each symbol, or leaves that to the reader", async () => {
  const page = await site.open("#code=gabidulin&m=4&n=4&message=11,7&view=handout");
  assert.match(await textOf(page, "main"), /So u0=−\d+\/\d+=11\..*So u1=−\d+\/\d+=7\./);
  await press(page, "Without answers");
  assert.equal(await page.locator("figure, .written-out, .verdict").count(), 0);
  assert.equal(await page.locator(".arrived li").count(), 4);
});

test("bounds and lifting describe the code that is on the page", async () => {
  const page = await site.open("#m=12&n=12&h=3&s=3&k=8&view=bounds");
  assert.match(await textOf(page, "[data-figure=plane]"), /guarantees nothing/);
  for (const area of await page.locator(".region .area:not(.rival)").all()) {
    assert.equal(await area.getAttribute("d"), "");
  }
  assert.match(await textOf(page, ".design"), /m=n=8, k=2, s=2 and h=4.*at most 28 of its 216/);
  await go(page, "#view=bounds");
  assert.match(await textOf(page, "main .lead"), /12 of 64.*5 errors, against 3 for the classical/);
  assert.equal(await page.locator("figure").first().getAttribute("data-figure"), "same-cost");
  assert.match(await textOf(page, "[data-figure=plane] .legend"), /only the classical code/);
  await go(page, "#q=3&view=lifting");
  assert.match(await textOf(page, "main .lead"), /q=3/);
});

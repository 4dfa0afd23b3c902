import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, afterEach, test } from "node:test";
import {
  DESKTOP,
  PHONE,
  ROOT,
  button,
  openingMarkup,
  press,
  scenario,
  start,
  textOf,
} from "./support.js";

const site = await start();
afterEach(site.closePages);
after(site.stop);

async function assertInView(page, locator, name) {
  const box = await locator.boundingBox();
  assert.ok(box.y >= 0 && box.y + box.height <= page.viewportSize().height, name);
}

test("the purpose, the paper and the first screen's picture show before any wasm has arrived", async () => {
  const page = await site.newPage();
  await page.route("**/*.wasm", () => {});
  await page.goto(site.base, { waitUntil: "domcontentloaded" });
  assert.match(await textOf(page, ".purpose"), /one false packet is mixed into all the others/);
  const paper = page.getByRole("link", { name: /^List-decoding of Subspace Codes/ });
  assert.match(await paper.getAttribute("href"), /^https:..arxiv.org.abs/);
  for (const part of ["progress", ".readers", "[data-figure=arrival] .drawing"])
    await assertInView(page, page.locator(part), part);
  assert.equal(
    await openingMarkup(await site.open("")),
    readFileSync(`${ROOT}www/opening.html`, "utf8"),
    "The first screen has changed: run `node scripts/draw-opening.js`, and build again.",
  );
});

for (const [size, device] of Object.entries({ desktop: DESKTOP, phone: PHONE })) {
  test(`the first screen shows the problem, one thing to do and the course: ${size}`, async () => {
    const page = await site.open("", device);
    for (const part of [".purpose", ".readers"]) await assertInView(page, page.locator(part), part);
    for (const name of ["Slip in a false packet", /^Start the course/])
      await assertInView(page, button(page, name), String(name));
    if (size === "desktop")
      await assertInView(page, page.locator("[data-figure=arrival]"), "the subspace");
    else await press(page, /^Subspace code/);
    assert.deepEqual(
      await page.locator(".parameter input").evaluateAll((all) => all.map((box) => box.ariaLabel)),
      ["q", "m", "n", "k", "s", "h"],
    );
    assert.equal(await page.locator(".parameter .note:visible").count(), 6);

    const whole = () => page.locator(".reader.whole .got").allTextContents();
    assert.deepEqual(await whole(), ["Meet me at noon."]);
    await press(page, "Take them all out");
    const counts = [];
    for (let packets = 0; packets <= 4; packets++) {
      counts.push((await whole()).length);
      await press(page, "Slip in a false packet");
    }
    assert.deepEqual(counts, [3, 2, 2, 1, 0]);
    await press(page, /^Start the course/);
    assert.equal((await scenario(page)).course, "lost");
  });
}

import assert from "node:assert/strict";
import { after, afterEach, test } from "node:test";
import {
  button,
  enter,
  flip,
  go,
  press,
  scenario,
  settled,
  start,
  textOf,
  verdict,
} from "./support.js";

const site = await start();
afterEach(site.closePages);
after(site.stop);

test("bounds: the axes switch, the plane inflicts damage, and a design opens", async () => {
  const page = await site.open("#view=bounds");
  await press(page, "Symbol rate");
  await page.getByRole("img", { name: /^Radius against symbol rate/ }).waitFor();
  await page.getByRole("slider", { name: "s of the folded curve" }).fill("20");
  await page.getByText(/corrects 0.452 of the rows/).waitFor();

  const plane = page.locator("main .region");
  await plane.scrollIntoViewIfNeeded();
  const [x, y] = await Promise.all(
    [
      plane.locator(".tick:not(.end)", { hasText: /^3$/ }),
      plane.locator(".tick.end", { hasText: /^1$/ }),
    ].map((tick) => tick.boundingBox()),
  );
  await page.mouse.click(x.x + x.width / 2, y.y + y.height / 2);
  await settled(page);
  assert.match(await verdict(page), /t = 3, ρ = 1/);

  await enter(page, "Rate, typed", "0.5");
  await enter(page, "Gap, typed", ".05");
  assert.match(await textOf(page, ".recipe"), /s=20 and h=400/);
  await enter(page, "Gap, typed", ".001");
  assert.equal(await button(page, "Open this code").count(), 0);
  await enter(page, "Gap, typed", "0,25");
  await press(page, "Open this code");
  assert.deepEqual((({ s, h }) => [s, h])(await scenario(page)), [1, 1]);
  assert.match(await verdict(page), /, guaranteed.*Message recovered/);
});

test("lifting: a rank error is as many errors and erasures, and both decoders agree", async () => {
  const page = await site.open("#m=6&n=6&message=11,32&view=lifting");
  await enter(page, "t", "0");
  await flip(page, 0, 1, "Gabidulin word");
  await flip(page, 3, 4, "Gabidulin word");
  const text = await textOf(page, "main");
  assert.match(text, /rank t=2.*t=2 and ρ=2/);
  assert.equal(text.match(/returns \(11, 32\), the sent message/g).length, 2);
});

test("mv: the best multiplicity is offered, and the search tree grows step by step", async () => {
  const page = await site.open("#code=mv&q=4&m=3&n=3&k=3&L=6&edits=damage:6,0,1&stage=recover");
  assert.match(await verdict(page), /not guaranteed/);
  await press(page, "c = 2 is best: it corrects 6");
  assert.match(await verdict(page), /, guaranteed.*Message recovered/);
  await page.getByRole("img", { name: /reached 1 of \d+ nodes, and found 0 roots/ }).waitFor();
  await press(page, "Last step");
  await page.getByRole("img", { name: /found [1-6] roots/ }).waitFor();
});

test("a number out of range is refused, and only its own field is marked", async () => {
  const page = await site.open("#view=experiment");
  const marked = () =>
    page.locator("[aria-invalid]").evaluateAll((fields) => fields.map((field) => field.ariaLabel));
  await enter(page, "Trials", "0");
  await page.getByText("The number of trials must be from 1 to").waitFor();
  assert.deepEqual(await marked(), ["Trials"]);

  await go(page, "#stage=channel");
  await enter(page, "t", "99");
  assert.deepEqual(await marked(), ["t"]);
});

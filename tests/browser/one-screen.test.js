// What is clicked, and all that it changes, are in view together.
import assert from "node:assert/strict";
import { after, afterEach, test } from "node:test";
import { PHONE, go, press, start } from "./support.js";

const site = await start();
afterEach(site.closePages);
after(site.stop);

const CODES = [
  "edits=damage:3,1,1",
  "code=kk&edits=damage:1,1,1",
  "code=folded&edits=damage:1,0,1",
  "code=gabidulin&edits=damage:1,0,1",
  "code=mv&edits=damage:1,0,1",
  "q=3&m=4&n=3&edits=damage:2,0,1",
  "q=4&m=6&n=6&edits=damage:2,1,1",
  "m=8&n=8&k=2&s=2&edits=damage:13,0,1",
  "m=8&n=8&k=4&s=3&edits=damage:5,1,1",
  "code=folded&m=8&n=8&k=2&s=2&h=4&edits=damage:1,0,1",
  "code=gabidulin&m=8&n=8&k=2&edits=damage:3,0,1",
  "m=6&n=6&block=2&edits=rival:1",
  "windows=across&edits=damage:1,0,1",
  "code=interleaved&edits=damage:2,1,1",
  "code=interleaved-subspace&edits=damage:4,0,1",
];
const STAGES = [
  "encode",
  "channel",
  "interpolate&step=2",
  "interpolate&step=last",
  "interpolate&interpolation=gauss&step=3",
  "recover&step=1",
  "recover&step=last",
  "list",
];

/** Whether the middle of an element's height is neither scrolled away nor under the dock. */
const isSeen = (locator) =>
  locator.evaluate((element) => {
    const { top, bottom } = element.getBoundingClientRect();
    const frame = element.closest(".scroller, .matrix").getBoundingClientRect();
    const dock = document.querySelector(".dock").getBoundingClientRect();
    return (top + bottom) / 2 > frame.top && (top + bottom) / 2 < Math.min(frame.bottom, dock.top);
  });

test("every part of every stage fits a laptop, up to n = 8", async () => {
  const page = await site.open(undefined, { reducedMotion: "reduce" });
  const tall = [];
  for (const code of CODES) {
    for (const stage of STAGES) {
      await go(page, `#${code}&stage=${stage}`);
      assert.equal(await page.locator("[role=alert]").count(), 0, code);
      const parts = page.locator(".parts button");
      const others = /step=2|gauss/.test(stage) ? [] : (await parts.allTextContents()).slice(1);
      for (const name of ["", ...others]) {
        if (name) await press(page, name);
        const excess = await page.evaluate(
          () => document.documentElement.scrollHeight - innerHeight,
        );
        if (excess > 0) tall.push(`${code}&stage=${stage} ${name}: ${excess}px`);
      }
    }
  }
  assert.deepEqual(tall, []);
});

test("the current point, equation and injected packet stay in view", async () => {
  const page = await site.open("#m=8&n=8&edits=damage:13,0,1&stage=interpolate");
  for (let step = 1; step <= 21; step++) {
    await press(page, "Next step");
    assert.ok(await isSeen(page.locator(".points .current")), `point ${step}`);
  }
  await go(page, "#m=8&n=8&s=3&edits=damage:18,0,1&stage=channel");
  await press(page, "Inject a packet");
  assert.ok(await isSeen(page.locator(".editable .body > :last-child")));
  const wide = "#code=folded&m=32&n=32&k=4&s=3&h=8&edits=damage:2,0,1&stage=recover&step=last";
  for (const device of [{}, PHONE]) {
    const page = await site.open(wide, device);
    for (let step = 9; step > 0; step--) {
      assert.ok(await isSeen(page.locator(".band [aria-current]")), `equation ${step}`);
      await press(page, "Previous step");
    }
  }
});

test("a band of two long symbols shows its numbers whole", async () => {
  const page = await site.open("#q=3&m=13&n=12&k=2&edits=damage:3,1,1&stage=recover&step=last");
  const frame = page.getByRole("group", { name: "The equations" });
  assert.equal(await frame.evaluate((frame) => frame.scrollWidth - frame.clientWidth), 0);
});

test("the open part is in the link, and a link to any figure opens it", async () => {
  const page = await site.open("#edits=damage:2,0,1&stage=channel");
  await press(page, "Factors");
  await page.waitForURL(/show=error-matrix/);
  for (const [link, figures] of Object.entries({
    "stage=encode": ["message", "codeword", "computation", "sent-subspace"],
    "code=folded&stage=encode": ["folding", "row-sums"],
    "code=mv&stage=encode": ["normal-points"],
    "stage=channel": ["words", "received-subspace", "dimensions", "error-matrix"],
    "code=folded&stage=interpolate": ["zeros", "windows", "unknowns", "points", "method", "roots"],
    "stage=recover": ["equation", "coefficients", "solution-dimension"],
    "stage=list": ["candidates", "solutions", "open-candidate"],
  })) {
    for (const figure of figures) {
      await go(page, `#${link}&show=${figure}`);
      assert.ok(await page.locator(`[data-figure=${figure}]`).isVisible(), figure);
    }
  }
});

test("a phone gives at most a fifth of its height to the bars", async () => {
  const page = await site.open("#edits=damage:3,0,1&stage=interpolate&step=2", PHONE);
  const [sheet, dock] = [
    await page.locator(".sheet").boundingBox(),
    await page.locator(".dock").boundingBox(),
  ];
  assert.ok(sheet.y + dock.height <= PHONE.viewport.height / 5, `${sheet.y} + ${dock.height}`);
  assert.equal(await page.locator(".save:visible").count(), 0);
});

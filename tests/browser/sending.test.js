import assert from "node:assert/strict";
import { after, afterEach, test } from "node:test";
import axe from "axe-core";
import {
  DESKTOP,
  PHONE,
  button,
  go,
  keys,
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

const SAMPLE = "Meet me at the old bridge at noon.";
const RECEIVERS = "[data-figure=receivers]";
/** Its pieces are long, so a picture is quick to send. */
const ROOMY = "#m=32&n=4&k=2&view=network";

const readings = (page) => page.locator(".receiver .read").allTextContents();
const whole = async (page, text = SAMPLE) => (await readings(page)).map((read) => read === text);
const box = (page, name = "Text to send") => page.getByRole("textbox", { name });

async function type(page, text, name) {
  await box(page, name).fill(text);
  await settled(page);
}

/** For each receiver, whether its canvas holds the very pixels that were sent. */
const wholePictures = (page) =>
  page.evaluate(() => {
    const [sent, ...got] = document.querySelectorAll(".portrait canvas, .receiver canvas");
    return got.map((canvas) => canvas.toDataURL() === sent.toDataURL());
  });

const sentPixel = (page) =>
  page
    .locator(".portrait canvas")
    .evaluate((canvas) => [...canvas.getContext("2d").getImageData(64, 64, 1, 1).data]);

const svg = (colour, side = 300) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="${side}" height="${side}">` +
  `<rect width="100%" height="100%" fill="${colour}"/></svg>`;

async function choose(page, name, mimeType, content) {
  const file = { name, mimeType, buffer: Buffer.from(content) };
  await page.getByLabel("Choose a picture").setInputFiles(file);
  await settled(page);
}

test("hostile relays turn the receivers to noise, one after another", async () => {
  const page = await site.open("#view=network");
  assert.deepEqual(await whole(page), [true, true, true]);
  const left = [];
  for (const relay of "DCBAA") {
    await press(page, new RegExp(`^Relay ${relay}`));
    left.push((await whole(page)).map(Number).join(""));
  }
  assert.deepEqual(left, ["011", "011", "011", "001", "000"]);
  assert.match(await textOf(page, ".situation"), /5 false packets.*1 true packet must give way/);
  assert.deepEqual(await readings(await site.open(page.url())), await readings(page));
  await press(page, "Repair everything");
  assert.deepEqual(await whole(page), [true, true, true]);
  await press(page, "Add a false packet");
  assert.match(
    await textOf(page, `${RECEIVERS} [role=status]`),
    /^No code: \d+ of 34 characters wrong. Classical code: Whole. This paper’s code: Whole/,
  );
  const costs = await page.locator(".pays strong").allTextContents();
  assert.deepEqual(costs, ["480", "4,800", "4,800"]);
});

test("the text, the network and the receivers share a screen", async () => {
  for (const device of [DESKTOP, PHONE]) {
    const page = await site.open("#view=network&hostile=1,2,3", device);
    const boxes = await page
      .locator("textarea, svg.network, .receiver .read")
      .evaluateAll((parts) => parts.map((part) => part.getBoundingClientRect().toJSON()));
    assert.equal(boxes.length, 5);
    assert.equal(new Set(boxes.slice(2).map(({ top }) => top)).size, 1);
    assert.ok(Math.max(...boxes.map(({ bottom }) => bottom)) <= device.viewport.height);
  }
});

test("any text arrives as text, and survives the link", async () => {
  const page = await site.open("#view=network");
  const text = "<img src=x onerror=alert(1)> $x^2$ **b** a&end;b,+%41#\n👩‍👧 שלום!).";
  await type(page, text);
  assert.deepEqual(await whole(page, text), [true, true, true]);
  assert.equal(await page.locator(".screen :is(img, math, strong)").count(), 0);
  for (const link of [page.url(), `#view=network&text=${encodeURIComponent(text)}`]) {
    const other = await site.open(link);
    assert.equal(await box(other).inputValue(), text);
    assert.equal((await scenario(other)).text, text);
  }
  await press(page, "Undo");
  assert.equal(await box(page).inputValue(), SAMPLE);

  await type(page, "");
  assert.match(await textOf(page, ".receiver"), /Nothing to send.*Costs 0 digits$/);
  const longest = "Ж".repeat(2000);
  await type(page, longest);
  assert.deepEqual(await whole(page, longest), [true, true, true]);
  await type(page, `${longest}!`);
  assert.match(await textOf(page, "[role=alert]"), /2001 characters are past the limit of 2000/);
  assert.equal(await box(page).inputValue(), `${longest}!`);
  assert.equal((await scenario(page)).text, longest);
});

test("every family sends, and a classical code says that it is one", async () => {
  const page = await site.open("#view=network");
  for (const code of ["q=3", "q=16", "code=folded", "code=mv", "code=kk", "code=gabidulin"]) {
    await go(page, `#${code}&view=network`);
    assert.deepEqual(await whole(page), [true, true, true], code);
    const isClassical = /itself classical/.test(await textOf(page, ".situation"));
    assert.equal(isClassical, /kk|gabidulin/.test(code), code);
    await press(page, /^Relay A/);
    assert.deepEqual(await whole(page), [false, true, true], code);
  }
  await go(page, "#m=12&n=12&h=3&s=3&k=8&view=network");
  assert.deepEqual(await whole(page), [true, true, false]);
  assert.match(await textOf(page, ".situation"), /guarantees nothing/);
  await go(page, "#code=gabidulin&view=network&cut=3");
  assert.match(await textOf(page, ".situation"), /Too few packets arrive/);
});

test("a forger fills the lists, and the check value picks the true text", async () => {
  // With these numbers a piece is one character.
  const page = await site.open("#m=8&n=3&view=network");
  await press(page, /^The forger/);
  await type(page, "Go to the harbour, and come alone.", "The forger’s text");
  assert.deepEqual(await whole(page), [false, false, true]);
  assert.equal(await textOf(page, ".passed-over s"), "Go to the harbour, and come alone.");
  const column = page.locator(".piece-lists > div").first();
  assert.deepEqual((await column.locator("bdi").allTextContents()).sort(), ["G", "M"]);
  assert.equal((await page.locator(".piece-lists mark bdi").allTextContents()).join(""), SAMPLE);
  assert.match(await textOf(page, ".lists"), /several messages.*toy/);
  await press(page, "Use the check value");
  assert.deepEqual(await whole(page), [false, false, false]);
  assert.match(await textOf(page, "main .lead"), /nothing picks from a list/);
  const picks = await page
    .locator(".piece-lists :is(mark, .mistaken)")
    .evaluateAll((all) => all.map((pick) => [pick.firstChild.textContent, pick.localName]));
  assert.ok(picks.some(([, tag]) => tag !== "mark"));
  for (const [place, [read, tag]] of picks.entries())
    assert.ok(tag !== "mark" || read === SAMPLE[place], `piece ${place} is green but wrong`);
});

test("the check value is sized for the lists, or the page promises nothing", async () => {
  const page = await site.open("#view=network&m=6&n=6&k=2&s=2&forger=on");
  const third = () => page.locator(".receiver").last().textContent();
  assert.deepEqual(await whole(page), [false, false, true]);
  assert.match(await third(), /Withstands 9/);

  await go(page, "#view=network&m=14&n=14&text=Go");
  assert.match(await textOf(page, ".situation"), /no check value is sure to pick/);
  assert.doesNotMatch(await third(), /Withstands/);
  await press(page, "Keep lists short: block = 2");
  await press(page, "Forger");
  assert.deepEqual(await whole(page, "Go"), [false, false, true]);

  await go(page, "#view=network&m=300&n=4&hostile=1");
  assert.match(await textOf(page, ".situation"), /not run.*past the limit/);
  assert.match(await page.locator(".receiver").nth(1).textContent(), /Not run.*Withstands 3/);
});

test("a picture is sent, follows the clicks, and stays out of the link", async () => {
  const page = await site.open(ROOMY);
  await press(page, "Picture");
  assert.deepEqual(await wholePictures(page), [true, true, true]);
  // Each click comes while the one before is still being sent.
  for (const relay of "ABCD") await button(page, new RegExp(`^Relay ${relay}`)).click();
  await settled(page);
  assert.deepEqual(await wholePictures(page), [false, false, true]);

  const link = page.url();
  const dataTransfer = await page.evaluateHandle(async () => {
    const canvas = new OffscreenCanvas(300, 200);
    Object.assign(canvas.getContext("2d"), { fillStyle: "#f00" }).fillRect(0, 0, 300, 200);
    const transfer = new DataTransfer();
    transfer.items.add(new File([await canvas.convertToBlob()], "red.png", { type: "image/png" }));
    return transfer;
  });
  await page.dispatchEvent("header", "drop", { dataTransfer });
  await settled(page);
  assert.deepEqual(await sentPixel(page), [255, 0, 0, 255]);
  assert.deepEqual(await wholePictures(page), [false, false, true]);
  assert.equal(await page.getByRole("alert").count(), 0);
  assert.equal(page.url(), link);
});

test("a file that is no picture, or too large a one, is refused and changes nothing", async () => {
  const page = await site.open(ROOMY);
  await choose(page, "blue.svg", "image/svg+xml", svg("#00f"));
  for (const [name, mimeType, content, cause] of [
    ["<b>.png", "image/png", "1,2,3", /“<b>.png” could not be read as a picture/],
    ["empty.jpg", "image/jpeg", "", /could not be read as a picture/],
    ["heavy.png", "image/png", Buffer.alloc(9 << 20), /too large.*8 MB/],
    ["vast.svg", "image/svg+xml", svg("#f00", 9000), /9000 × 9000 pixels, past the limit/],
  ]) {
    await choose(page, name, mimeType, content);
    assert.match(await textOf(page, "[role=alert]"), cause);
    assert.deepEqual(await sentPixel(page), [0, 0, 255, 255]);
  }
});

test("the receivers work alone, and leaving them ends their work", async () => {
  const page = await site.open("#view=network&mode=embed&show=receivers");
  assert.equal(await page.locator("figure").count(), 1);
  assert.ok(await page.locator(".original").isVisible());
  await press(page, "Add a false packet");
  assert.deepEqual(await whole(page), [false, true, true]);

  await go(page, "#code=mv&view=network");
  await button(page, "Picture").click();
  await page
    .getByText(/Receiving… [1-9]/)
    .first()
    .waitFor();
  assert.equal(await page.locator("html[data-busy]").count(), 1);
  await press(page, "Bounds");
  assert.equal(await page.locator(".receiver").count(), 0);
});

test("forgers, pictures and noise meet WCAG 2.2 AA", async () => {
  const runOnly = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
  for (const options of [DESKTOP, { ...PHONE, colorScheme: "dark" }]) {
    const page = await site.open("#view=network", { ...options, reducedMotion: "reduce" });
    await page.evaluate(axe.source);
    for (const link of [
      "#view=network&forger=on",
      "#view=network&topology=layered&hostile=1,5&cut=4&noisy=9",
      `${ROOMY}&payload=picture&hostile=1,2,3`,
    ]) {
      await go(page, link);
      const { violations } = await page.evaluate((runOnly) => window.axe.run({ runOnly }), runOnly);
      assert.deepEqual(
        violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
        [],
        link,
      );
      assert.equal(
        await page.evaluate(() => document.documentElement.scrollWidth),
        options.viewport.width,
      );
    }
  }
});

test("sinks: faults reach the sinks, and a sink's subspace opens in the decoder", async () => {
  const page = await site.open("#q=251&m=8&n=8&view=network");
  await press(page, /^Link from A to sink 1/);
  await button(page, /^Relay C/).focus();
  await keys(page, "Enter");
  const [first, second] = await page.locator(".sink").allTextContents();
  assert.match(first, /t=1, ρ=3/);
  assert.match(second, /t=1, ρ=0/);
  assert.equal(await textOf(await site.open(page.url()), ".sink"), first);
  await press(page, "Decode at sink 1");
  assert.match(await verdict(page), /t = 1, ρ = 3/);
});

test("sinks: they meet the receivers' coefficients and forger", async () => {
  const page = await site.open("#code=gabidulin&view=network&coding=2");
  assert.match(await textOf(page, ".situation"), /nothing is lost/);
  assert.match(await textOf(page, ".sinks"), /(t=0.*recovered alone.*){2}/);
  await go(page, "#view=network&forger=on");
  assert.match(await textOf(page, ".sinks"), /t=4, ρ=0.*in a list of \d+.*t=0, ρ=0.*alone/);
});

test("sinks: the coherent sink inverts, or says that it cannot", async () => {
  const page = await site.open("#code=gabidulin&q=251&m=8&n=8&view=network");
  await press(page, /^Link from A to sink 1/);
  assert.match(await textOf(page, ".sink"), /singular. It has rank 6 of 8/);
  await press(page, /^Link from A to sink 1: cut/);
  assert.match(await textOf(page, ".sink"), /after inverting: 8 of 8. Measured, that is t=1/);
  await press(page, "Layered");
  assert.equal(await button(page, /^Relay/).count(), 9);
});

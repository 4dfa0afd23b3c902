import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { after, afterEach, test } from "node:test";
import { button, download, findProgram, press, start } from "./support.js";

const site = await start();
afterEach(site.closePages);
after(site.stop);

const LINKS = [
  "#m=4&stage=encode",
  "#m=4&edits=damage:2,1,1&stage=channel",
  "#m=4&edits=damage:2,0,1&stage=interpolate&step=3",
  "#m=4&edits=damage:2,0,1&stage=recover&step=last",
  "#m=4&edits=rival:1&stage=list",
  "#h=3&view=bounds",
  "#view=experiment&trials=20",
  "#view=lifting",
  "#view=network&hostile=1",
  "#view=distances&code=gabidulin&m=4&n=4&k=2",
  "#m=6&n=6&h=2&edits=damage:1,0,1&stage=interpolate&step=2",
  "#view=start",
];

/** Runs in the page: the share of either picture's ink that the other lacks within a pixel. */
async function mismatch([svg, png, drawn]) {
  const load = async (src) => {
    const image = Object.assign(new Image(), { src });
    await image.decode();
    return image;
  };
  const screen = await load(`data:image/png;base64,${png}`);
  const saved = await load(drawn ?? `data:image/svg+xml,${encodeURIComponent(svg)}`);
  const [left, top] = svg
    .match(/data-origin="(.*?)"/)[1]
    .split(" ")
    .map(Math.floor);
  const { width, height } = screen;
  const context = new OffscreenCanvas(width, height).getContext("2d");
  const [one, other] = [
    [screen, 0, 0],
    [saved, -left, -top],
  ].map((placed) => {
    context.fillStyle = "white";
    context.fillRect(0, 0, width, height);
    context.drawImage(...placed);
    return context.getImageData(0, 0, width, height).data;
  });
  const near = [-1, 0, 1].flatMap((y) => [-1, 0, 1].map((x) => 4 * (y * width + x)));
  let [ink, wrong] = [0, 0];
  for (const [own, twin] of [
    [one, other],
    [other, one],
  ]) {
    for (let at = 0; at < own.length; at += 4) {
      if (Math.min(own[at], own[at + 1], own[at + 2]) > 200) continue;
      ink += 1;
      const isMatched = (channel) => {
        const around = near.map((step) => twin[at + step + channel] ?? 255);
        const value = own[at + channel];
        return Math.min(...around) - 70 <= value && value <= Math.max(...around) + 70;
      };
      if (![0, 1, 2].every(isMatched)) wrong += 1;
    }
  }
  return wrong / ink;
}

/** Runs in the page: the picture as Chromium draws it, as a PNG in Base64. */
async function rasterise(svg) {
  const image = Object.assign(new Image(), {
    src: `data:image/svg+xml,${encodeURIComponent(svg)}`,
  });
  await image.decode();
  const { width, height } = image;
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  canvas.getContext("2d").drawImage(image, 0, 0);
  return canvas.toDataURL().split(",")[1];
}

for (const link of LINKS) {
  test(`each saved figure has the pixels of the screen, in librsvg too: ${link}`, async () => {
    const viewport = { width: 1366, height: 2600 };
    const page = await site.open(link, { viewport, reducedMotion: "reduce" });
    const figures = await page.locator("main [data-figure]:visible").all();
    assert.ok(figures.length > 0);
    const faults = [];
    for (const figure of figures) {
      const [svg, id] = await figure.evaluate(async (figure) => {
        const blob = await Reflect.get(window, "saveFigure")(figure, false);
        figure.toggleAttribute("data-saving", true);
        return [await blob.text(), figure.dataset.figure];
      });
      const png = (await page.screenshot({ clip: await figure.boundingBox() })).toString("base64");
      await figure.evaluate((figure) => figure.removeAttribute("data-saving"));
      const share = await page.evaluate(mismatch, [svg, png]);
      if (!(share < 0.03)) faults.push(`${id}: ${share}`);

      // Another program has other fonts, so there only the shapes are compared.
      const input = svg.replace(/<text.*?<\/text>/gs, "");
      const drawn = execFileSync(findProgram("rsvg-convert"), { input }).toString("base64");
      const own = await page.evaluate(rasterise, input);
      const placed = input.replace(/data-origin=".*?"/, 'data-origin="0 0"');
      const astray = await page.evaluate(mismatch, [placed, own, `data:image/png;base64,${drawn}`]);
      if (astray > 0.03) faults.push(`${id} in librsvg: ${astray}`);
      assert.doesNotMatch(svg, /color\(|dominant-baseline|transform-origin/, id);
    }
    assert.deepEqual(faults, []);
  });
}

test("a saved figure has no instructions or hidden lines, and a title only on request", async () => {
  const page = await site.open("#view=bounds");
  const save = async () => String((await download(page, /^Save as SVG: Errors against/)).bytes);
  const bare = await save();
  assert.doesNotMatch(bare, />against<|>Click<|>SVG</);
  const drawn = await page
    .locator("[data-figure=plane] svg:not(button svg) path:not(.gridline)")
    .count();
  assert.equal(bare.match(/<path/g).length, drawn);
  await button(page, /^Save with title: Errors against/).click();
  assert.match(await save(), />against</);
});

test("downloads have their types", async () => {
  const page = await site.open("#view=bounds");
  await page.evaluate(() => {
    const create = URL.createObjectURL;
    URL.createObjectURL = (blob) => ((document.body.dataset.type = blob.type), create(blob));
  });
  const typeOf = (name) => download(page, name).then(() => page.getAttribute("body", "data-type"));
  assert.equal(await typeOf(/^Save as PNG/), "image/png");
  assert.equal(await typeOf(/^Save as SVG/), "image/svg+xml");
  await press(page, "Share");
  assert.equal(await typeOf("Report (JSON)"), "application/json");
  assert.match(await typeOf("Codeword (CSV)"), /^text\/csv/);
  assert.equal(await typeOf("Worked example (LaTeX)"), "application/x-tex");
});

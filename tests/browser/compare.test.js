import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, afterEach, test } from "node:test";
import {
  ROOT,
  button,
  download,
  enter,
  go,
  jsonLines,
  keys,
  press,
  scenario,
  settled,
  start,
  textOf,
  verdict,
} from "./support.js";

const site = await start();
afterEach(() => site.closePages());
after(() => site.stop());

/** @typedef {import("./support.js").Page} Page */

/** @type {(page: Page) => Promise<string>} */
const csvOf = async (page) => String((await download(page, "Download CSV")).bytes);

/** @type {(page: Page, figure: string) => Promise<string[][]>} */
const cellsOf = (page, figure) =>
  page
    .locator(`[data-figure=${figure}] tbody tr`)
    .evaluateAll((rows) => rows.map((row) => [...row.children].map((cell) => cell.textContent)));

test("any number of workers gives the native numbers, and an odd trial opens", async () => {
  let page;
  for (const cores of [1, 3]) {
    page = await site.newPage();
    await page.addInitScript(
      (value) => Object.defineProperty(navigator, "hardwareConcurrency", { value }),
      cores,
    );
    await page.goto(`${site.base}#view=experiment`);
    await page.getByText(/^Finished 10,000 trials/).waitFor();
    assert.equal(await csvOf(page), readFileSync(`${ROOT}tests/fixtures/experiment.csv`, "utf8"));
  }
  assert(page);
  const odd = page.getByRole("row", { name: /one Q: dimension 6 38 of 1,000/ });
  await odd.getByRole("button").click();
  await settled(page);
  assert.match(await verdict(page), /64 solutions/);
  assert.equal((await scenario(page)).stage, "recover");
});

test("released links and races give their frozen CSV", async () => {
  const page = await site.open();
  const samples = ["fixtures/v1-experiments.jsonl", "fixtures/v1-races.jsonl"].flatMap(jsonLines);
  for (const { input, csv } of samples) {
    await go(page, input);
    assert.equal(await csvOf(page), csv, input);
  }
});

test("one click lines up the rivals, and a bar of a rival opens its trial", async () => {
  const page = await site.open("#m=6&n=6&view=experiment&trials=2&trialfrom=6&trialto=6");
  await press(page, "Race its rivals");
  await press(page, "Worst rival");
  assert.deepEqual(
    (await cellsOf(page, "race")).map((cells) => cells.slice(0, 6).join("|")),
    [
      "A · This code|6 × 18|0.111|9|4|64",
      "B · Classical|6 × 18|0.111|5|5|1",
      "C · Short lists|6 × 18|0.111|7|3|4",
      "D · Interleaved|6 × 18|0.111|11|5|64",
    ],
  );
  assert.match(await textOf(page, "[data-figure=list-lengths] .note"), /64 with code A, 0 of/);

  const chart = page.locator("[data-figure=trial-fates] svg.drawing");
  const { width, height } = (await chart.boundingBox()) ?? assert.fail();
  await chart.click({ position: { x: width / 2, y: height * 0.56 } });
  await settled(page);
  assert.deepEqual((({ block, stage }) => [block, stage])(await scenario(page)), [3, "list"]);
  assert.match(await verdict(page), /in a list of 4/);
  await press(page, "Undo");
  assert.equal((await cellsOf(page, "race")).length, 4);
});

test("four codes can be pinned, and they stay in the link", async () => {
  const page = await site.open("#m=4&view=experiment&trials=1&trialto=0");
  for (let pins = 0; pins < 4; pins++) {
    await press(page, "Pin this code");
    await press(page, "Increase m");
  }
  await press(page, "Pin this code");
  await page.getByText("At most 4 codes can be pinned").waitFor();
  const reopened = await site.open(new URL(page.url()).hash);
  assert.equal((await cellsOf(reopened, "race")).length, 5);
  assert.match(await textOf(reopened, "[data-figure=race] .note"), /another cost/);
  await button(reopened, "Pin").last().click();
  await settled(reopened);
  assert.equal((await scenario(reopened)).pins.length, 3);
});

test("a long run keeps to its range, tells the time left, and keeps its counts at Cancel", async () => {
  const page = await site.open("#view=experiment&trials=1&trialrho=1");
  await enter(page, "From t", "3");
  await enter(page, "to t", "4");
  await page.getByRole("textbox", { name: "Trials" }).fill("100000000");
  await page.getByText(/^[1-9][\d,]* of 200,000,000 trials, about [\d,]+ \w+ left$/).waitFor();
  assert.equal(await page.getAttribute("html", "data-busy"), "");
  await press(page, "Cancel");
  const done = (await textOf(page, ".run .note")).match(/^Cancelled after ([\d,]+)/)?.[1] ?? "";
  const rows = (await csvOf(page)).split("\n").map((line) => line.split(","));
  const points = rows.filter((row) => row[3] === "all");
  assert.deepEqual(
    points.map((row) => row.slice(0, 2).join()),
    ["3,1", "4,1"],
  );
  assert.equal(Number(points[0][4]) + Number(points[1][4]), Number(done.replaceAll(",", "")));
});

test("failures are plotted on a log axis, and the solutions against their bound", async () => {
  const page = await site.open("#k=1&s=4&m=4&view=experiment&trials=20");
  assert.match(await textOf(page, "[data-figure=trial-sizes] .note"), /of at most 16/);
  await press(page, "Failures, log axis");
  await page
    .getByRole("img", { name: /^The message is not recovered. With one Q: 0 of 20/ })
    .waitFor();
  assert.match(await textOf(page, "[data-figure=recovered-trials]"), /10⁻²/);
});

test("every message is counted by distance, and the radius moves past the guarantee", async () => {
  const page = await site.open("#code=gabidulin&m=4&n=4&k=2");
  await press(page, "Distances");
  const name = /^1 message at distance 0. 225 messages at distance 3. 30 messages at distance 4/;
  await page.getByRole("img", { name }).waitFor();

  await go(page, "#code=gabidulin&m=4&n=4&k=2&received=1,2,0,0&view=distances");
  assert.match(await textOf(page, "[data-figure=distances] .reading"), /^One message/);
  await page.getByRole("slider", { name: "Radius" }).focus();
  await keys(page, "ArrowRight");
  assert.match(await textOf(page, "[data-figure=distances] .reading"), /^29 messages.*past the/);
  assert.equal((await cellsOf(page, "nearest-messages")).length, 29);
  await page.locator("[data-figure=nearest-messages] tbody button").last().click();
  await settled(page);
  assert.match(await textOf(page, ".verdict"), /an error of rank 2/);

  await go(page, "#code=folded&view=distances");
  assert.match(await textOf(page, "main .lead"), /2\^24 messages, past the limit of 2\^20/);
});

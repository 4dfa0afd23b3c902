import assert from "node:assert/strict";
import { after, afterEach, test } from "node:test";
import {
  button,
  enter,
  go,
  jsonLines,
  keys,
  press,
  run,
  scenario,
  settled,
  start,
  textOf,
} from "./support.js";

const site = await start();
afterEach(site.closePages);
after(site.stop);

async function draft(page, text) {
  await press(page, "Open");
  await page.getByRole("textbox", { name: "Text to open" }).fill(text);
  await settled(page);
}

test("cases/files.jsonl opens through the dialog, and a switch mends each doubt", async () => {
  const page = await site.open();
  const switches = { modulus: /^Adopt/, 67: /^Adopt/, "column|transpos": "By columns" };
  for (const { name, code, file, expect, or_says } of jsonLines("cases/files.jsonl")) {
    await go(page, code);
    await draft(page, file);
    if (switches[or_says]) {
      assert.match(await textOf(page, ".preview [role=status]"), new RegExp(or_says), name);
      await press(page, switches[or_says]);
    }
    await press(page, "Open this text");
    const report = await run(page, await scenario(page));
    for (const key of Object.keys(expect)) assert.deepEqual(report[key], expect[key], name);
  }
});

test("a paste that could be read in several ways waits in the preview, which follows the switches", async () => {
  const page = await site.open("#code=gabidulin&m=3&n=3&k=1&stage=channel");
  await page.evaluate(() => navigator.clipboard.writeText("[1 1 0]\n[0 1 0]\n[0 1 1]"));
  await keys(page, "Control+v");
  const values = () => page.locator(".preview .value").allTextContents();
  await button(page, "By columns").waitFor();
  assert.equal((await scenario(page)).received, undefined);
  assert.deepEqual(await values(), ["3", "2", "6"]);
  await press(page, "Highest power first");
  assert.deepEqual(await values(), ["6", "2", "3"]);
  await press(page, "By columns");
  assert.deepEqual(await values(), ["4", "7", "1"]);
  await press(page, "Open this text");
  assert.deepEqual((await scenario(page)).received, [["4"], ["7"], ["1"]]);
});

test("a printout that was cut short is refused in the preview, as text", async () => {
  const page = await site.open("#code=gabidulin&m=6&n=4");
  await draft(page, "(z6, z6 + 1, ..., <b>1</b>)");
  assert.match(await textOf(page, ".preview"), /cut short|left out/);
  assert.equal(await page.locator(".preview b").count(), 0);
});

test("a paste that reads in one way is previewed too, and tells of a line that was passed over", async () => {
  const page = await site.open("#code=gabidulin&m=6&n=4&stage=channel");
  await page.evaluate(() => navigator.clipboard.writeText("# in the normal basis\n(2, 3, 1, 4)"));
  await keys(page, "Control+v");
  await page
    .getByText(/In line 1, .* may say how the entries are written/)
    .first()
    .waitFor();
  await press(page, "Open this text");
  assert.deepEqual((await scenario(page)).received, [["2"], ["3"], ["1"], ["4"]]);
});

test("each form of Copy as opens again as the same word", async () => {
  const link = "#q=3&m=4&n=3&k=2";
  const page = await site.open();
  for (const system of ["SageMath", "GAP", "PARI/GP", "Magma", "MATLAB", "LaTeX"]) {
    await go(page, `${link}&edits=damage:2,1,1`);
    const { received } = await run(page, await scenario(page));
    await press(page, "Share");
    await press(page, system);
    await page.getByText(`Copied for ${system}.`).waitFor();
    const copied = await page.evaluate(() => navigator.clipboard.readText());
    await press(page, "Close");
    await go(page, link);
    await draft(page, copied);
    await press(page, "Open this text");
    assert.deepEqual((await scenario(page)).received, received, system);
  }
});

test("q may be typed as a field's name", async () => {
  const page = await site.open();
  await enter(page, "q", "GF(2^2)");
  assert.equal((await scenario(page)).q, 4);
});

import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, afterEach, test } from "node:test";
import { pathToFileURL } from "node:url";
import {
  ROOT,
  download,
  flip,
  go,
  jsonLines,
  keys,
  press,
  run,
  scenario,
  settled,
  start,
  textOf,
  verdict,
} from "./support.js";

const site = await start();
const folder = mkdtempSync(join(tmpdir(), "subspace-"));
afterEach(site.closePages);
after(() => site.stop().finally(() => rmSync(folder, { recursive: true })));

const ROWS = [
  ["1", "9", "33"],
  ["2", "40", "7"],
];

async function openPreviewed(page) {
  await page.locator(".preview .matrix").waitFor();
  await press(page, "Open this text");
}

async function pick(page, buffer, isWord = false) {
  await press(page, "Open");
  await page.getByLabel("File").setInputFiles({ name: "input", mimeType: "text/plain", buffer });
  if (isWord) await openPreviewed(page);
  await page.getByRole("dialog").waitFor({ state: "detached" });
  await settled(page);
}

test("files come in by picker, drop, paste and the text box", async () => {
  const page = await site.open("#stage=channel");
  await pick(
    page,
    Buffer.from("\ufeffRun 3\r\nx;y1;y2\r\n1;9;33\r\n\r\n2;40;7\r\n", "utf16le"),
    true,
  );
  assert.deepEqual((await scenario(page)).received, ROWS);
  assert.match(
    await textOf(page, ".notice"),
    /Read 2 rows of elements. In line 1, “Run 3” was passed over. Line 2 was taken for a heading/,
  );

  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['{"q": 3, "m": 5}'], "scenario.json"));
    return transfer;
  });
  await page.dispatchEvent("main", "drop", { dataTransfer });
  await page.waitForURL(/q=3&m=5/);

  await page.evaluate(() =>
    navigator.clipboard.writeText("array([[1, 9, 33],\n       [2, 40, 7]])"),
  );
  await keys(page, "Control+v");
  await openPreviewed(page);
  assert.deepEqual((await scenario(page)).received, ROWS);

  await press(page, "Open");
  await page
    .getByRole("textbox", { name: "Text to open" })
    .fill("<https://example.org/#v=1&amp;m=9&amp;end>");
  await press(page, "Open this text");
  assert.equal((await scenario(page)).m, 9);
});

test("a failed import names the line and leaves the state as it was", async () => {
  const page = await site.open();
  const before = await scenario(page);
  for (const [bytes, cause] of [
    [Buffer.from("1,9,33\n2,<img src=x>,7"), /line 2, entry 2, “<img src=x>”/],
    [Buffer.alloc(9 << 20, "1"), /8 MB/],
  ]) {
    await pick(page, bytes);
    assert.match(await textOf(page, "[role=alert]"), cause);
    assert.deepEqual(await scenario(page), before);
  }
});

test("every export holds what the page shows", async () => {
  const page = await site.open();
  const shown = await scenario(page);
  const report = await run(page, shown);
  await press(page, "Share");
  const text = async (name) => String((await download(page, name)).bytes);
  const table = async (name) =>
    (await text(name))
      .trim()
      .split("\n")
      .slice(1)
      .map((line) => line.split(","));
  assert.deepEqual(JSON.parse(await text("Scenario (JSON)")), shown);
  assert.deepEqual(
    { ...JSON.parse(await text("Report (JSON)")), decodeMs: 0 },
    { ...report, decodeMs: 0 },
  );
  assert.deepEqual(await table("Codeword (CSV)"), report.codeword);
  assert.deepEqual(await table("Received (CSV)"), report.received);
  assert.equal((await table("Received digits (CSV)"))[0].join(""), "100000110101000001");
  assert.equal((await table("Error digits (CSV)")).filter((row) => row.includes("1")).length, 4);
  assert.match(
    await text("Worked example (LaTeX)"),
    /^\\documentclass.*The only solution is \$\(11,\\allowbreak 32\)\$.*\\end\{document\}\n$/s,
  );
  assert.match(await text("Check (SageMath)"), /"modulus": "91"/);
});

test("figures save as SVG and PNG", async () => {
  const page = await site.open();
  await press(page, "Dimensions");
  for (const [figure, word] of [
    ["Dimensions", "dim 9"],
    ["The packets, which span U", "dropped"],
  ]) {
    const svg = String((await download(page, `Save as SVG: ${figure}`)).bytes);
    const parsed = await page.evaluate(
      (svg) => new DOMParser().parseFromString(svg, "image/svg+xml").documentElement,
      svg,
    );
    assert.ok(parsed && svg.includes(word) && !svg.includes("var("), figure);
    const { name, bytes } = await download(page, `Save as PNG: ${figure}`);
    assert.match(name, /^[a-z-]+\.png$/);
    assert.equal(bytes.toString("latin1", 1, 4), "PNG");
    assert.equal(bytes.readUInt32BE(16), 2 * Number(svg.match(/width="(\d+)"/)[1]));
  }
});

test("the offline file keeps its state, works with no network, and can save itself again", async () => {
  let page = await site.open();
  for (const [row, errors] of [
    [0, 5],
    [1, 6],
  ]) {
    await flip(page, row, 6 + row);
    const shown = await scenario(page);
    await press(page, "Share");
    const path = join(folder, `saved-${row}.html`);
    writeFileSync(path, (await download(page, "Offline page with this state")).bytes);
    page = await site.open(pathToFileURL(path).href, { offline: true });
    assert.deepEqual(await scenario(page), shown);
    assert.match(await verdict(page), new RegExp(`t = ${errors}`));
    assert.equal((await run(page, shown)).errors, errors);
  }
  const online = await site.open("#m=3");
  await pick(online, readFileSync(join(folder, "saved-1.html")));
  assert.match(await verdict(online), /t = 6/);
});

test("every script and wasm file is named after its content, so no cache can mix releases", () => {
  const code = readdirSync(`${ROOT}dist`).filter(
    (name) => /\.(js|wasm|woff2)$/.test(name) && name !== "service-worker.js",
  );
  assert.equal(code.length, 7);
  for (const name of code) {
    assert.ok(
      name.includes(
        createHash("sha256")
          .update(readFileSync(`${ROOT}dist/${name}`))
          .digest("hex")
          .slice(0, 16),
      ),
      name,
    );
    assert.ok(readFileSync(`${ROOT}dist/index.html`, "utf8").includes(name), name);
  }
});

test("version 1 links open whole in the page", async () => {
  const page = await site.open();
  const samples = [
    "fixtures/v1.jsonl",
    "fixtures/v1-later-keys.jsonl",
    "fixtures/v1-course.jsonl",
    "fixtures/v1-successors.jsonl",
    "fixtures/v1-races.jsonl",
    "fixtures/v1-distances.jsonl",
    "fixtures/v1-lecture.jsonl",
  ].flatMap(jsonLines);
  for (const { input, opens, step, exercises } of samples.filter((it) => it.opens || it.step)) {
    await go(page, input);
    if (opens) assert.deepEqual(await scenario(page), opens);
    if (step) assert.equal(await page.locator(".lesson").getAttribute("data-topic"), step);
    if (exercises) {
      const links = await page.locator("a.check").evaluateAll((all) => all.map((a) => a.hash));
      assert.deepEqual(links, exercises);
    }
  }
});

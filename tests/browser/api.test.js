import assert from "node:assert/strict";
import { after, test } from "node:test";
import { jsonLines, run, scenario, start } from "./support.js";

const site = await start();
const page = await site.open();
after(() => site.closePages().finally(site.stop));

for (const file of [
  "cases/decoding.jsonl",
  "cases/mv.jsonl",
  "cases/lists.jsonl",
  "cases/successors.jsonl",
  "cases/input.jsonl",
  "cases/spellings.jsonl",
  "fixtures/v1.jsonl",
  "fixtures/v1-later-keys.jsonl",
  "fixtures/v1-successors.jsonl",
]) {
  test(`${file} passes in wasm`, async () => {
    const byBothMethods = jsonLines(file).flatMap((it) =>
      it.scenario ? [it, { ...it, scenario: { ...it.scenario, interpolation: "gauss" } }] : [it],
    );
    for (const { name, scenario, input, expect, refuse, warns } of byBothMethods) {
      const report = await run(page, scenario ?? input);
      if (refuse) {
        assert.ok(report.isError && refuse.includes(report.field), `${name}: ${report.error}`);
        continue;
      }
      for (const key of Object.keys(expect))
        assert.deepEqual(report[key], expect[key], `${name}: ${key}`);
      // `warns` is about the input. A report without a list has one more warning.
      const ofList = report.warnings.filter((text) => text.startsWith("The list is incomplete"));
      assert.equal(ofList.length, report.list === null ? 1 : 0, name);
      assert.equal(report.warnings.length > ofList.length, warns === true, name);
    }
  });
}

test("run leaves the page as it is, and the page's own scenario and link run alike", async () => {
  const before = await scenario(page);
  await run(page, "#q=3&m=4");
  assert.deepEqual(await scenario(page), before);
  const link = await page.evaluate(() => window.subspaceExplorer.link());
  assert.equal(link, page.url());
  const reports = [
    await run(page, before),
    await run(page, JSON.stringify(before)),
    await run(page, link),
  ];
  for (const report of reports) assert.deepEqual([report.errors, report.list], [4, [["11", "32"]]]);
});

test("JavaScript values are read exactly or refused", async () => {
  const outcomes = await page.evaluate(() => {
    const cyclic = {};
    cyclic.self = cyclic;
    const withMessage = (message) => ({ code: "kk", m: 70, k: 1, message });
    const inputs = [
      [2n ** 60n + 1n],
      new Uint8Array([7]),
      [2 ** 60],
      [NaN],
      [1.5],
      [undefined],
      [{}],
    ].map(withMessage);
    inputs.push(cyclic, null, 7, [], "x".repeat(9 << 20));
    return Promise.all(
      inputs.map((input) =>
        window.subspaceExplorer.run(input).then(
          (report) => report.message[0],
          (error) => error.field,
        ),
      ),
    );
  });
  assert.deepEqual(outcomes, [
    "1152921504606846977",
    "7",
    ...Array(5).fill("message"),
    ...Array(5).fill("input"),
  ]);
});

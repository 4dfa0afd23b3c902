// The search for a list of 33 among 2^256 solutions, beside a plain run of the same code.
import assert from "node:assert/strict";
import { ROOT, start } from "../tests/browser/support.js";
import { bestOf, figure, report, timers } from "./timing.js";

const CODE = { code: "folded", q: 2, m: 256, n: 256, k: 32, s: 4, h: 16 };

/** @type {(settings: object) => string} */
const scenario = (settings) => JSON.stringify({ ...CODE, ...settings });

const [sent, other] = [1, 2].map((seed) => report(scenario({ seed })));
const plain = scenario({ edits: ["damage:10,0,1"] });
const lists = Object.entries({
  "half of each of two random codewords": scenario({
    message: sent.message,
    received: [...sent.codeword.slice(0, 8), ...other.codeword.slice(8)],
  }),
  "half of a nearest rival": scenario({
    edits: Array.from({ length: 8 }, (_, row) => `lean:${row},1`),
  }),
});
for (const [, word] of lists) assert.equal(report(word).list.length, 33);

const site = await start();
for (const [build, time] of Object.entries(await timers(site, ROOT))) {
  const measures = [plain, ...lists.map(([, word]) => word)].map((word) => () => time("run", word));
  const [plainMs, ...listMs] = await bestOf(3, measures);
  console.log(`${build}: run with 10 errors ${figure(plainMs)} ms`);
  for (const [index, ms] of listMs.entries())
    console.log(`  ${lists[index][0]}: ${figure(ms)} ms, ${figure(ms / plainMs)} × that`);
}
await site.stop();

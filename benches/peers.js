// SageMath, the native build and the wasm build, on the same Gabidulin words at full radius.
import { execFileSync } from "node:child_process";
import { ROOT, run, start } from "../tests/browser/support.js";

const python = process.argv[2];
// A shared machine has slow spells. So the three take turns, and each keeps its best round.
const ROUNDS = 5;
const RUNS = 1000;
const BATCH = 100;
// The C figures were measured apart from this script; docs/performance.md has their sources.
const CODES = [
  { m: 43, n: 43, k: 3, cMs: 0.167 },
  { m: 127, n: 113, k: 3, cMs: 5.3 },
];

/** @type {(command: string, args: string[], input: string) => string} */
const output = (command, args, input) =>
  execFileSync(command, args, { cwd: ROOT, input, encoding: "utf8", maxBuffer: 1 << 30 });

/** @type {(lines: string[]) => any[]} */
const native = (lines) =>
  output("target/release/examples/decode", [], lines.join("\n"))
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

/**
 * The median of batch means. A browser's clock is coarser than one decode, and means see through that.
 * @param {{ decodeMs: number, recovered: boolean }[]} reports
 */
function typical(reports) {
  if (!reports.every((report) => report.recovered)) throw new Error("a message was not recovered");
  const mean = (/** @type {number} */ batch) =>
    reports
      .slice(batch * BATCH, (batch + 1) * BATCH)
      .reduce((sum, report) => sum + report.decodeMs, 0) / BATCH;
  return Array.from({ length: RUNS / BATCH }, (_, batch) => mean(batch)).sort((a, b) => a - b)[
    RUNS / BATCH / 2
  ];
}

const site = await start();
const page = await site.open();
for (const { m, n, k, cMs } of CODES) {
  const code = { code: "gabidulin", q: 2, m, n, k };
  const [report] = native([JSON.stringify({ ...code, edits: [`damage:${(n - k) >> 1},0,1`] })]);
  const word = JSON.stringify({ ...code, message: report.message, received: report.received });
  const best = { sage: Infinity, native: Infinity, Chromium: Infinity };
  for (let round = 0; round < ROUNDS; round++) {
    const timeSage = ["-W", "ignore::FutureWarning", "benches/time_sage.py"];
    best.sage = Math.min(best.sage, Number(output(python, timeSage, JSON.stringify(report))));
    best.native = Math.min(best.native, typical(native(Array(RUNS).fill(word))));
    const inBrowser = [];
    for (let count = 0; count < RUNS; count++) inBrowser.push(await run(page, word));
    best.Chromium = Math.min(best.Chromium, typical(inBrowser));
  }
  const { sage: sageMs, ...ours } = best;
  console.log(`(${m}, ${n}, ${k}), t = ${report.errors}: SageMath ${sageMs.toFixed(0)} ms`);
  for (const [name, ms] of Object.entries(ours)) {
    console.log(
      `  ${name}: ${ms.toFixed(4)} ms, ${(sageMs / ms).toFixed(0)} × SageMath, ${(cMs / ms).toFixed(1)} × the C figure`,
    );
  }
}
await site.stop();

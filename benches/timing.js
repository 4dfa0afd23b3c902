// What the decoder benchmarks share: their codes, and the timing of a build natively and in Chromium.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { ROOT } from "../tests/browser/support.js";

/** @typedef {{ name: string, scenario: string }} Case */
/** @typedef {"decode" | "run"} Call */

/** @type {(q: number, m: number, n: number, k: number) => Case} */
const gabidulin = (q, m, n, k) => ({
  name: `Gabidulin (${m}, ${n}, ${k}), q = ${q}`,
  scenario: `#code=gabidulin&q=${q}&m=${m}&n=${n}&k=${k}&edits=damage:${(n - k) >> 1},0,1`,
});

export const BINARY = [gabidulin(2, 43, 43, 3), gabidulin(2, 127, 113, 3)];
export const ODD = [gabidulin(3, 80, 80, 20), gabidulin(7, 48, 48, 12)];

/** @type {(program: string, args: string[], input: string) => string} */
export const output = (program, args, input) =>
  execFileSync(program, args, { cwd: ROOT, input, encoding: "utf8", maxBuffer: 1 << 30 });

/** @type {(scenario: string) => any} */
export const report = (scenario) =>
  JSON.parse(output("target/release/examples/decode", [], scenario));

/**
 * Runs in the page. Its clock is coarser than one decode, and a mean of enough of them sees through that.
 * @param {{ call: Call, scenario: string }} task
 */
async function meanInPage({ call, scenario }) {
  const { run } = Reflect.get(window, "subspaceExplorer");
  let [total, count] = [0, 0];
  for (; total < 40; count++) {
    const start = performance.now();
    const { decodeMs, recovered } = await run(scenario);
    if (!recovered) throw new Error("a message was not recovered");
    total += call === "run" ? performance.now() - start : decodeMs;
  }
  return total / count;
}

/**
 * The timers of a built checkout, in milliseconds. Natively, `decode` is the whole call of
 * `Decoder::decode`. In Chromium it is the report's `decodeMs`.
 * @param {Awaited<ReturnType<typeof import("../tests/browser/support.js").start>>} site
 * @param {string} checkout
 * @returns {Promise<Record<string, (call: Call, scenario: string) => Promise<number>>>}
 */
export async function timers(site, checkout) {
  const page = await site.open(pathToFileURL(join(checkout, "dist/subspace-explorer.html")).href);
  const program = join(checkout, "target/release/examples/time");
  return {
    native: async (call, scenario) => Number(output(program, [call], scenario)),
    Chromium: (call, scenario) => page.evaluate(meanInPage, { call, scenario }),
  };
}

/**
 * A shared machine has slow spells. So the measures take turns, and each keeps its best round.
 * @param {number} rounds
 * @param {(() => Promise<number>)[]} measures
 */
export async function bestOf(rounds, measures) {
  const best = measures.map(() => Infinity);
  for (let round = 0; round < rounds; round++) {
    for (const [index, measure] of measures.entries())
      best[index] = Math.min(best[index], await measure());
  }
  return best;
}

/** @type {(value: number) => string} */
export const figure = (value) => value.toLocaleString("en", { maximumSignificantDigits: 3 });

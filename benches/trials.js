// Trials a second on one core, for the default codes at their radius. Given another built checkout,
// it times that one too.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { ROOT, settled, start } from "../tests/browser/support.js";
import { bestOf, figure, output } from "./timing.js";

const CODES = [
  { scenario: "#code=subspace", radius: 5 },
  { scenario: "#code=folded", radius: 2 },
];

/** Runs before the page, and keeps every request that it sends to a worker. */
function keepRequests() {
  /** @type {Uint8Array[]} */
  const requests = [];
  Reflect.set(window, "requests", requests);
  Worker.prototype.postMessage = new Proxy(Worker.prototype.postMessage, {
    apply(post, worker, args) {
      if (args[0] instanceof Uint8Array) requests.push(args[0]);
      return Reflect.apply(post, worker, args);
    },
  });
}

/**
 * Runs in a page that has done one trial at each t, and gives the seconds for each of many trials.
 *
 * Earlier versions cannot keep to one t. But in all of them a request for trials ends with t, ρ and
 * the range of trials, so the page's own request is sent again with a longer range.
 * @param {number} radius
 */
async function secondsInPage(radius) {
  /** @type {Uint8Array[]} */
  const requests = Reflect.get(window, "requests");
  const request = requests.find((bytes) => String(bytes.slice(-4)) === `${radius},0,0,1`);
  if (!request) throw new Error("the page asked for no trial at the radius");
  /** @type {Worker} */
  const worker = Reflect.get(window, "subspaceHost").createWorker();
  /** @type {(bytes: Uint8Array) => Promise<Uint8Array>} */
  const ask = (bytes) =>
    new Promise((resolve) => {
      worker.onmessage = ({ data }) => data instanceof Uint8Array && resolve(data);
      worker.postMessage(bytes);
    });
  const [kind] = await ask(request);
  // 2^13 trials, as postcard writes that number. The first batches let the compiler warm up.
  const [trials, batch] = [2 ** 13, Uint8Array.of(...request.slice(0, -1), 0x80, 0x40)];
  let best = Infinity;
  for (let round = 0; round < 8; round++) {
    const start = performance.now();
    if ((await ask(batch))[0] !== kind) throw new Error("the trials were refused");
    best = Math.min(best, performance.now() - start);
  }
  worker.terminate();
  return best / 1000 / trials;
}

const site = await start();
const checkouts = [ROOT, ...process.argv.slice(2)];
for (const { scenario, radius } of CODES) {
  /** @type {Record<string, (() => Promise<number>)[]>} */
  const measures = { native: [], Chromium: [] };
  for (const checkout of checkouts) {
    const program = join(checkout, "target/release/examples/trials");
    measures.native.push(async () => 1 / Number(output(program, [], scenario)));
    const page = await site.newPage();
    await page.addInitScript(keepRequests);
    const file = pathToFileURL(join(checkout, "dist/subspace-explorer.html"));
    await page.goto(`${file}${scenario}&view=experiment&trials=1`);
    await settled(page);
    measures.Chromium.push(() => page.evaluate(secondsInPage, radius));
  }
  console.log(`Trials of ${scenario} at t = ${radius}`);
  for (const [build, timers] of Object.entries(measures)) {
    const [rate, ...others] = (await bestOf(5, timers)).map((seconds) => 1 / seconds);
    const against = others.map((other) => `, against ${figure(other)}: ${figure(rate / other)} ×`);
    console.log(`  ${build}: ${figure(rate)} a second${against.join("")}`);
  }
  await site.closePages();
}
await site.stop();

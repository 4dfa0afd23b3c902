// Decoding in even and odd characteristic. Given another built checkout, it times that one too.
import { ROOT, start } from "../tests/browser/support.js";
import { BINARY, ODD, bestOf, figure, timers } from "./timing.js";

const LARGE = {
  name: "run of folded m = n = 256, q = 3",
  scenario: "#q=3&m=256&n=256&k=32&s=4&h=16&edits=damage:10,0,1",
};

const site = await start();
/** @type {Awaited<ReturnType<typeof timers>>[]} */
const checkouts = [];
for (const checkout of [ROOT, ...process.argv.slice(2)])
  checkouts.push(await timers(site, checkout));

/** @type {(call: import("./timing.js").Call, rounds: number, code: import("./timing.js").Case) => Promise<void>} */
async function compare(call, rounds, { name, scenario }) {
  console.log(name);
  for (const build of Object.keys(checkouts[0])) {
    const measures = checkouts.map((checkout) => () => checkout[build](call, scenario));
    const [ms, ...others] = await bestOf(rounds, measures);
    const against = others.map((other) => `, against ${figure(other)} ms: ${figure(other / ms)} ×`);
    console.log(`  ${build}: ${figure(ms)} ms${against.join("")}`);
  }
}

for (const code of [...BINARY, ...ODD]) await compare("decode", 5, code);
await compare("run", 1, LARGE);
await site.stop();

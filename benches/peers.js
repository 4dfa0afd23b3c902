// SageMath, the native build and the wasm build, on the same Gabidulin words at full radius.
import { ROOT, start } from "../tests/browser/support.js";
import { BINARY, bestOf, figure, output, report, timers } from "./timing.js";

const python = process.argv[2];
const TIME_SAGE = ["-W", "ignore::FutureWarning", "benches/time_sage.py"];

const site = await start();
const builds = Object.entries(await timers(site, ROOT));
for (const { name, scenario } of BINARY) {
  const word = JSON.stringify(report(scenario));
  const [sageMs, ...ours] = await bestOf(3, [
    async () => Number(output(python, TIME_SAGE, word)),
    ...builds.map(([, time]) => time.bind(null, "decode", scenario)),
  ]);
  console.log(`${name}: SageMath ${figure(sageMs)} ms`);
  for (const [index, ms] of ours.entries())
    console.log(`  ${builds[index][0]}: ${figure(ms)} ms, ${figure(sageMs / ms)} × SageMath`);
}
await site.stop();

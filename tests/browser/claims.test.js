// Holds the words on the page to the two real decoders. The rival is derived here afresh.
import assert from "node:assert/strict";
import { after, afterEach, test } from "node:test";
import { go, run, start, verdict } from "./support.js";

const site = await start();
afterEach(site.closePages);
after(site.stop);

/** Each code, and the classical one that sends the same rows for the same message. */
const RACES = [
  ["m=6&n=4&k=2&s=2", "code=kk&m=12&n=4&k=1"],
  ["q=3&m=4&n=4&k=3&s=2", "code=kk&q=3&m=8&n=4&k=2"],
  ["m=6&n=6&k=4&s=2&block=2", "code=kk&m=12&n=6&k=1"],
  ["code=kk&m=6&n=4&k=2", "code=kk&m=6&n=4&k=2"],
  ["m=12&n=12&k=2&s=2&h=3", "code=gabidulin&m=36&n=4&k=1"],
  ["m=12&n=12&k=5&s=2&h=2", "code=gabidulin&m=24&n=6&k=3"],
  ["code=mv&q=3&m=2&n=2&k=2&L=2&c=1", "code=kk&q=3&m=8&n=2&k=1"],
  ["code=interleaved&m=7&n=7&k=2&s=2", "code=gabidulin&m=14&n=7&k=2"],
  ["code=interleaved-subspace&m=5&n=4&k=2&s=2", "code=kk&m=10&n=4&k=2"],
];

/** @param {{ list: string[][] | null, message: string[] }} report */
const lists = ({ list, message }) => (list ?? []).some((one) => String(one) === String(message));

test("the verdict says recovered, beyond and within only where the decoders bear it out", async () => {
  const page = await site.open();
  const seen = new Set();
  for (const [seed, [code, rival]] of RACES.entries()) {
    const random = ["2,0", "3,0", "4,0", "1,1", "0,2"].map((damage) => `damage:${damage},${seed}`);
    const forgery = rival.includes("kk") ? "rival:1" : "lean:0,1;lean:1,1";
    for (const edit of [...random, forgery]) {
      const edits = `&seed=${seed}&edits=${edit}`;
      const ours = await run(page, `#${code}${edits}`);
      const theirs = await run(page, `#${rival}&edits=damage:${ours.errors},${ours.erasures},1`);
      await go(page, `#${code}${edits}`);
      const said = await verdict(page);
      const isSole = ours.recovered && ours.dimension === 0;
      const claims = {
        "Message recovered": lists(ours) || isSole,
        "beyond the radius": lists(ours) && !lists(theirs),
        "within the radius": !lists(ours) && lists(theirs),
        "in a list of": lists(ours) && ours.list.length > 1,
      };
      for (const [words, isTrue] of Object.entries(claims)) {
        // The report of the list-L code does not tell whether a root is the only one.
        if (!("dimension" in ours) && ours.recovered && !lists(ours)) continue;
        assert.equal(said.includes(words), isTrue, `${code}${edits}: ${said}`);
        if (isTrue) seen.add(words);
      }
    }
  }
  assert.equal(seen.size, 4);
});

test("whoever is said to withstand the false packets reads the text, at equal cost", async () => {
  const page = await site.open();
  let kept = 0;
  for (const [code] of RACES) {
    for (const faults of ["hostile=1,2", "forger=on"]) {
      await go(page, `#${code}&view=network&text=Go&${faults}`);
      const situation = (await page.locator(".situation").textContent()) ?? "";
      const errors = Number(/(\d+) false packet/.exec(situation)?.[1]);
      const costs = await page.locator(".pays strong").allTextContents();
      assert.equal(costs[1], costs[2], code);
      for (const card of await page.locator(".receiver").allTextContents()) {
        if (Number(/Withstands (?:only )?(\d+)/.exec(card)?.[1]) >= errors) {
          assert.match(card, /Go.*Whole(?!,)/s, `${code}&${faults}`);
          kept++;
        }
      }
    }
  }
  assert.ok(kept > 12, String(kept));
});

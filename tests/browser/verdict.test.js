import assert from "node:assert/strict";
import { after, afterEach, test } from "node:test";
import { go, press, run, scenario, settled, start, textOf, verdict } from "./support.js";

const site = await start();
afterEach(site.closePages);
after(site.stop);

test("the verdict names the message, and claims no more than the decoder found", async () => {
  const page = await site.open();
  for (const [link, expected] of [
    ["message=11,32", /^no damage: t = 0, ρ = 0.*Message recovered: \(11, 32\)\.$/],
    ["message=11,32&edits=damage:1,1,1", /^1 error and 1 erasure: /],
    ["message=11,32&edits=rival:1", /Message recovered: \(11, 32\), in a list of 2\.$/],
    ["message=11,32&edits=damage:6,0,1", /not guaranteed. Message lost: .* no solution/],
    ["m=4&message=11,6&edits=damage:5,0,1", /the only near one among 16 solutions/],
    ["m=6&n=4&k=1&s=2&edits=rival:1", /, guaranteed.*in a list of \d+\.$/],
    ["m=1&n=1&k=1&s=1", /Message recovered: \([01]\)\.$/],
    ["m=6&n=4&k=4&s=1&edits=drop:0", /not guaranteed. Message (lost|recovered.*too damaged)/],
    ["code=gabidulin&m=6&n=6&edits=damage:1,0,1", /^an error of rank 1: t = 1\. d = 4 ≤ 5 roots/],
    ["received=", /^4 erasures: .*not guaranteed. Message lost/],
    ["code=mv&c=2&edits=damage:0,1,1", /> 0 roots, not guaranteed/],
  ]) {
    await go(page, `#${link}`);
    assert.match(await verdict(page), expected, link);
  }
});

test("a solution that is too far away is never called listed, nor every message a list", async () => {
  const page = await site.open();
  const packets = [1, 2, 4, 8, 16, 32].map((y) => `add:0,0,${y}`).join(";");
  await go(page, `#message=11,32&edits=${packets}`);
  const { recovered, list } = await run(page, await scenario(page));
  assert.deepEqual([recovered, list], [true, []]);
  assert.match(await verdict(page), /as the only solution, but too damaged to be listed/);

  await go(page, "#m=1&n=1&k=1&s=2&edits=rival:1");
  assert.deepEqual((await run(page, await scenario(page))).list, [["0"], ["1"]]);
  assert.match(await verdict(page), /Nothing learnt: the list holds all 2 messages/);
});

test("the longest list is never more than all messages", async () => {
  const page = await site.open("#k=1&s=4");
  assert.match(await textOf(page, ".facts"), /Longest list26$/);
  await go(page, "#k=2&s=1");
  assert.match(await textOf(page, ".facts"), /Longest list1$/);
});

test("the receiver's view mixes the packets, and hides the sender's side until it is found", async () => {
  const page = await site.open("#m=8&n=4&message=201,137&edits=damage:2,1,1&stage=channel");
  const rows = () =>
    page.getByRole("grid", { name: "Received" }).locator(".body > *").allTextContents();
  const digits = async () => (await rows()).map((row) => row.replace(/\D/g, ""));
  const [before, report] = [await digits(), await run(page, await scenario(page))];
  await page.getByRole("switch", { name: "Receiver's view" }).click();
  await settled(page);
  assert.equal((await rows()).length, 5);
  assert.notDeepEqual(await digits(), before.filter(Boolean));
  assert.deepEqual((await run(page, await scenario(page))).received, report.received);

  for (const stage of ["Encode", "Channel", "Interpolate", "Recover"]) {
    await press(page, stage);
    assert.match(await verdict(page), /^Not known yet/, stage);
    const said = await page.locator("body").ariaSnapshot();
    assert.doesNotMatch(said, /t = 2|ρ = 1|2 errors|1 erasure|201, 137/, stage);
    assert.equal(await page.locator(":is(main, aside) :is(.injected, .wrong)").count(), 0, stage);
  }
  await press(page, "Last step");
  assert.match(await verdict(page), /t = 2, ρ = 1.*Message recovered: \(201, 137\)/);
});

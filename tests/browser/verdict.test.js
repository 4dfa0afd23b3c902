import assert from "node:assert/strict";
import { after, afterEach, test } from "node:test";
import { go, press, run, scenario, settled, start, textOf, verdict } from "./support.js";

const site = await start();
afterEach(site.closePages);
after(site.stop);

test("the verdict names the message, and claims no more than the decoder found", async () => {
  const page = await site.open();
  for (const [link, expected] of [
    ["message=11,32", /^no damage: t = 0, ρ = 0.*Message recovered: \(11, 32\), alone\.$/],
    ["message=11,32&edits=damage:1,1,1", /^1 error and 1 erasure: /],
    ["message=11,32&edits=rival:1", /Message recovered: \(11, 32\), in a list of 2\.$/],
    ["message=11,32&edits=damage:6,0,1", /not guaranteed. Message lost: .* no solution/],
    ["m=4&message=11,6&edits=damage:5,0,1", /the only near one among 16 solutions/],
    ["m=6&n=4&k=1&s=2&edits=rival:1", /, guaranteed.*in a list of \d+\.$/],
    ["m=1&n=1&k=1&s=1", /Message recovered: \([01]\), alone\.$/],
    ["m=6&n=4&k=4&s=1&edits=drop:0", /not guaranteed. Message (lost|recovered.*too damaged)/],
    ["code=gabidulin&m=6&n=6&edits=damage:1,0,1", /^an error of rank 1: t = 1\. d = 4 ≤ 5 roots/],
    ["edits=damage:3,0,1", /, guaranteed. Message recovered/],
    ["edits=damage:4,0,1", /beyond the radius of the classical code of equal cost. Message rec/],
    ["edits=damage:0,3,1", /but within the radius of the classical code.*Message lost/],
    ["message=1,1&received=", /^4 erasures: .*not guaranteed. Message lost/],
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
  assert.match(await verdict(page), /alone: the only solution, though too damaged to be listed/);

  await go(page, "#m=1&n=1&k=1&s=2&edits=rival:1");
  assert.deepEqual((await run(page, await scenario(page))).list, [["0"], ["1"]]);
  assert.match(await verdict(page), /Nothing learnt: the list holds all 2 messages/);
});

test("a code that does worse than its rival says so, and offers a better one", async () => {
  const page = await site.open("#code=folded&m=32&n=32&k=8&h=2&s=2&edits=damage:6,0,1");
  assert.match(await textOf(page, ".advice"), /worse than unique decoding.*5 errors, against 6/);
  await press(page, "Use s = 1");
  assert.match(await verdict(page), /t = 6.*, guaranteed. Message recovered/);
  assert.equal(await page.locator(".advice").count(), 0);

  await go(page, "#m=8&n=8&k=8&s=2&edits=damage:4,0,1");
  await press(page, "Use that code");
  const { code, m, n, k } = await scenario(page);
  assert.deepEqual([code, m, n, k], ["kk", 16, 8, 4]);
  assert.match(await verdict(page), /t = 4.*, guaranteed. Message recovered/);
  await go(page, "#m=300&n=8&k=8&s=2");
  assert.match(await textOf(page, ".advice"), /past the limit of this page\.$/);
});

test("a challenge and the verdict agree on what is recovered", async () => {
  const edits = "add:1,236,170;add:2,170,232;add:4,232,115;add:8,115,36;drop:1";
  const page = await site.open(`#s=2&m=8&n=4&k=2&stage=channel&challenge=survive&edits=${edits}`);
  assert.match(await verdict(page), /Message lost/);
  assert.match(await textOf(page, "aside"), /Past the proof, but lost/);
});

test("the longest list is never more than all messages", async () => {
  const page = await site.open("#k=1&s=4");
  assert.match(await textOf(page, ".facts"), /at most26$/);
  await go(page, "#k=2&s=1");
  assert.match(await textOf(page, ".facts"), /at most1$/);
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

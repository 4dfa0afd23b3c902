import assert from "node:assert/strict";
import { after, afterEach, test } from "node:test";
import {
  PHONE,
  button,
  cell,
  enter,
  flip,
  go,
  keys,
  press,
  run,
  scenario,
  settled,
  start,
  textOf,
  verdict,
} from "./support.js";

const site = await start();
afterEach(site.closePages);
after(site.stop);

test("change the code, break it, undo, step both methods, and share the view", async () => {
  const page = await site.open();
  assert.match(await verdict(page), /t = 4, ρ = 0.*, guaranteed. Message recovered/);
  await press(page, "Increase m");
  await enter(page, "n", "4");
  await press(page, "Clear all");
  assert.deepEqual((({ m, n, edits }) => [m, n, edits])(await scenario(page)), [7, 4, undefined]);

  await flip(page, 0, 5);
  assert.match(await verdict(page), /t = 1, ρ = 1. 2·1 \+ 1 < 6, guaranteed/);
  await flip(page, 1, 12);
  assert.match(await verdict(page), /t = 2, ρ = 2. 2·2 \+ 2 ≥ 6, not guaranteed. Message lost/);
  await press(page, "Undo");
  assert.match(await verdict(page), /t = 1, ρ = 1/);
  await press(page, "Redo");
  assert.match(await verdict(page), /t = 2, ρ = 2/);
  await keys(page, "Control+z");

  await press(page, "Interpolate");
  const found = [];
  for (const [method, steps] of [
    [/^Kötter/, 4],
    [/^Gauss/, 7],
  ]) {
    await press(page, method);
    for (let step = 0; step < steps; step++) await press(page, "Next step");
    assert.equal(await textOf(page, ".position"), `Step ${steps} of ${steps}`);
    await press(page, "Why E is zero");
    found.push(await textOf(page, "[data-figure=roots] .formula"));
  }
  assert.match(found[0], /^Q=/);
  assert.equal(found[0], found[1]);

  await press(page, "Previous step");
  const view = await textOf(page, "main");
  await press(page, "Share");
  await page.getByText("The link is copied.").waitFor();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  assert.match(link, /#v=1&.*edits=cell:0,5,1.*step=6&show=roots&end$/);
  assert.equal(await textOf(await site.open(link), "main"), view);
  await page.reload();
  await settled(page);
  assert.equal(await textOf(page, "main"), view);
});

test("every family runs through all five stages to its message", async () => {
  const page = await site.open();
  for (const family of [
    "Koetter–Kschischang",
    "Folded Gabidulin",
    "Gabidulin",
    "List-L code (mv)",
    "Subspace code",
  ]) {
    await page.getByRole("combobox", { name: "Code" }).selectOption(family);
    await press(page, "Encode");
    for (let presses = 0; (await scenario(page)).stage !== "list"; presses++) {
      assert.ok(presses < 60, family);
      await press(page, "Next step");
    }
    const report = await run(page, await scenario(page));
    assert.equal((await verdict(page)).includes("Message recovered"), report.recovered, family);
    assert.equal(
      await page.locator("td").getByText("sent", { exact: true }).count(),
      Number(report.recovered),
      family,
    );
  }
});

test("each channel action does what it says", async () => {
  const page = await site.open("#message=11,32&stage=channel");
  const damage = async () =>
    (await verdict(page))
      .match(/t = (\d+), ρ = (\d+)/)
      .slice(1)
      .join();
  await page.locator(".drop").nth(1).click();
  await page.getByText("More damage").click();
  await enter(page, "Type a packet", "0, x^3 + 1, 0x21");
  assert.equal(await damage(), "1,1");
  assert.deepEqual((await scenario(page)).edits, ["drop:1", "add:0,9,33"]);
  await press(page, "Mix rows");
  assert.equal(await damage(), "1,1");
  await press(page, "Remove: dropped row 2");
  assert.equal(await damage(), "1,0");
  await enter(page, "t", "3");
  await press(page, "Increase ρ");
  assert.equal(await damage(), "3,1");
  for (const [action, expected] of [
    ["Rank-one error", "1,1"],
    ["Lean to a rival", "1,1"],
    ["Add a rival", "4,0"],
  ]) {
    await press(page, "Clear all");
    await press(page, action);
    if (action !== "Rank-one error") assert.equal(await damage(), expected);
    assert.equal((await scenario(page)).edits.length, 1);
  }
  await press(page, "List");
  await press(page, "Open candidate 2");
  assert.match(await textOf(page, "main"), /Candidate 2 over the received word/);
  assert.match(await verdict(page), /in a list of 2/);
});

test("a typed message is shown as it was understood, and pointing explains an entry", async () => {
  const page = await site.open("#message=1,1");
  await enter(page, "Message symbol u0", "α³+α+1");
  assert.match(await textOf(page, ".symbol-field .note"), /^11 = x³\+x\+1 = x\S+ = \(110100\)$/);
  await enter(page, "Message symbol u1", "32");
  await cell(page, 2, 12, "Codeword").hover();
  await page.locator(".derivation .result", { hasText: "58" }).waitFor();
  await page.getByRole("combobox", { name: "Elements" }).selectOption("Polynomials");
  await page.locator(".formula", { hasText: "x³+x+1" }).first().waitFor();
});

test("a wrong parameter waits, names its cause, offers a valid code, and loses nothing", async () => {
  const page = await site.open();
  await flip(page, 0, 7);
  const [before, address] = [await scenario(page), page.url()];
  for (const [name, text, cause] of [
    ["q", "6", /not a prime power/],
    ["k", "<b>two</b>", /“<b>two<\/b>” cannot be read/],
    ["n", "7", /n = 7 must be at most m = 6/],
  ]) {
    await enter(page, name, text);
    assert.match(await textOf(page, "[role=alert]"), cause);
    assert.deepEqual([await scenario(page), page.url()], [before, address]);
    if (name === "q") await press(page, "Put back");
  }
  await press(page, "Use m = 7, n = 7");
  assert.equal(await page.getByRole("textbox", { name: "m", exact: true }).inputValue(), "7");
  await press(page, "Undo");
  assert.deepEqual(await scenario(page), before);
  assert.equal(await page.getByRole("textbox", { name: "n", exact: true }).inputValue(), "5");
});

test("numbers typed in any order wait, marked, and apply together", async () => {
  const page = await site.open("#code=folded");
  const waiting = () =>
    page.locator("[aria-invalid]").evaluateAll((boxes) => boxes.map((box) => box.ariaLabel));
  for (const [name, text] of Object.entries({ n: "32", k: "8", h: "16", s: "4" }))
    await enter(page, name, text);
  assert.deepEqual(await waiting(), ["n", "k", "s", "h"]);
  assert.match(await textOf(page, ".waiting"), /n = 32 must be at most m = 12/);
  assert.equal((await scenario(page)).n, 12);
  await enter(page, "m", "32");
  const { m, n, k, s, h } = await scenario(page);
  assert.deepEqual([[m, n, k, s, h], await waiting()], [[32, 32, 8, 4, 16], []]);
});

test("a bad link is kept in the address beside the last good state", async () => {
  const page = await site.open("#m=5&stage=channel");
  const cut = "#v=1&code=subspace&q=2&m=6&n=4&k=2&s=2&message=11,32&received=1,9,33;2,40";
  await go(page, cut);
  assert.match(await textOf(page, "[role=alert]"), /cut short/);
  assert.deepEqual([(await scenario(page)).m, page.url()], [5, site.base + cut]);
  await press(page, "Open what did arrive");
  assert.deepEqual((await scenario(page)).received, [["1", "9", "33"]]);

  const fresh = await site.open("#q=6");
  assert.match(await textOf(fresh, "[role=alert]"), /not a prime power/);
  assert.equal(fresh.url(), `${site.base}#q=6`);
  assert.equal((await scenario(fresh)).view, "start");
});

test("Back returns to the link as it was received", async () => {
  const page = await site.open("?m=5&stage=channel");
  await flip(page, 0, 5);
  await flip(page, 1, 6);
  assert.match(page.url(), /\/#v=1&.*cell:1,6,1/);
  await page.goBack();
  await page.getByText("Everything arrived").waitFor();
  assert.equal(page.url(), `${site.base}?m=5&stage=channel`);
  await page.goForward();
  await button(page, "Remove: row 2, column 7").waitFor();
});

test("quick edits all count, and the last one is what is shown", async () => {
  const page = await site.open("#m=40&n=8&stage=channel");
  await button(page, "Inject a packet").evaluate((inject) =>
    Array.from({ length: 12 }, () => inject.click()),
  );
  await settled(page);
  assert.match(await verdict(page), /t = 12/);
  await press(page, "Undo");
  assert.match(await verdict(page), /t = 11/);
});

test("the matrix and the stepper work by keyboard alone", async () => {
  const page = await site.open("#q=3&m=4&stage=channel");
  const isOnMatrix = () => page.evaluate(() => document.activeElement.ariaLabel === "Received");
  for (let tabs = 0; !(await isOnMatrix()); tabs++) {
    assert.ok(tabs < 90);
    await page.keyboard.press("Tab");
  }
  for (const key of ["ArrowDown", "End", "Enter", "ArrowDown", "Home", "2", "ArrowDown", "Delete"])
    await keys(page, key);
  assert.deepEqual((await scenario(page)).edits, ["cell:1,11,1", "cell:2,0,2", "drop:3"]);
  await keys(page, "Tab", "3", "ArrowRight", "ArrowRight");
  assert.equal(await textOf(page, ".position"), "Step 2 of 3");
  await keys(page, "Home");
  await press(page, "Play");
  await page.getByText("Step 3 of 3").waitFor();
  await button(page, "Play").waitFor();
});

test("a phone edits by touch, and a tap defines a symbol", async () => {
  const page = await site.open("#stage=channel", PHONE);
  await cell(page, 0, 5).tap();
  await button(page, /^Subspace code/).tap();
  await button(page, "Increase k").tap();
  await settled(page);
  assert.match(await verdict(page), /t = 1, ρ = 1. 2·1 \+ 1 < 4/);
  await page.locator(".numbers [data-term=s]").tap();
  assert.match(await textOf(page, "[role=tooltip]"), /how many values of f/);
});

test("the page says so when wasm cannot load", async () => {
  const page = await site.newPage();
  await page.route("**/*.wasm", (route) => route.abort());
  await page.goto(site.base);
  assert.match(await page.getByRole("alert").textContent(), /WebAssembly decoder could not load/);
});

test("another family keeps the reader's numbers, and says what it could not keep", async () => {
  const page = await site.open("#q=3&m=4&n=3&k=2&s=2");
  const choose = async (family) => {
    await page.getByRole("combobox", { name: "Code" }).selectOption(family);
    await settled(page);
    const { q, m, n, edits } = await scenario(page);
    return [q, m, n, edits];
  };
  assert.deepEqual(await choose("Folded Gabidulin"), [3, 4, 3, undefined]);
  assert.equal(await page.locator(".notice").count(), 0);
  assert.deepEqual(await choose("List-L code (mv)"), [3, 4, 2, undefined]);
  assert.match(await textOf(page, ".notice"), /n from 3 to 2/);
});

test("a pasted word is previewed, and lands on what the decoder found", async () => {
  const page = await site.open("#code=gabidulin&m=6&n=4&k=2&message=1,1");
  await page.evaluate(() => navigator.clipboard.writeText("1,19,27,28"));
  await keys(page, "Control+v");
  await page.locator(".preview .matrix").waitFor();
  await press(page, "Open this text");
  assert.equal((await scenario(page)).stage, "list");
  assert.match(await verdict(page), /if it was sent, .*t = 1.*Found \(29, 56\), alone/);
  await press(page, "Channel");
  await flip(page, 3, 1);
  await flip(page, 2, 4);
  assert.match(await verdict(page), /^Nothing lies within the radius/);
  assert.equal(await page.locator(".wrong").count(), 0);
  await flip(page, 2, 4);
  await flip(page, 3, 1);
  assert.match(await verdict(page), /Found \(29, 56\)/);
});

test("a long guess and a typed vector come back from the page's own link", async () => {
  const page = await site.open("#code=gabidulin&m=80&n=80&k=65&stage=interpolate&step=last");
  await press(page, "Why E is zero");
  await press(page, "Roll another");
  await page.waitForURL(/guess=|z=/);
  assert.deepEqual(await scenario(await site.open(page.url())), await scenario(page));
  await go(page, "#m=4&n=1&k=1");
  await page.getByText("Field, γ and points").click();
  await enter(page, "Points", "(0001)");
  assert.deepEqual((await scenario(page)).points, ["8"]);
});

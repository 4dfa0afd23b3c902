import assert from "node:assert/strict";
import { after, afterEach, test } from "node:test";
import axe from "axe-core";
import { PHONE, button, enter, go, keys, press, settled, start, textOf } from "./support.js";

const site = await start();
afterEach(site.closePages);
after(site.stop);

const RECOVER = "#m=4&n=4&k=2&s=2&message=11,6&edits=damage:2,0,1&stage=recover";
const FREE = "#m=4&n=4&k=2&s=2&edits=damage:3,0,25&stage=recover";
const RIVAL = "#m=4&n=3&k=2&s=2&edits=rival:1&stage=list";
const SEARCH = "#code=folded&q=2&m=16&n=16&k=2&s=2&h=4&edits=lean:0,1;lean:1,1&stage=list";
const WIDE = "#code=folded&m=32&n=32&k=8&s=2&h=8&edits=damage:1,0,1&stage=recover&step=5";

const lead = (page) => textOf(page, ".lead");
const picture = (page, name) => page.getByRole("img", { name }).waitFor();

async function open(page, locator) {
  await locator.click();
  await settled(page);
  await page.locator("dialog .rule").first().waitFor();
}

async function assertAccessible(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run("main"));
  const faults = violations.map(({ id, nodes }) => `${id} at ${nodes[0].html.slice(0, 120)}`);
  assert.deepEqual(faults, []);
  const width = await page.evaluate(() => document.documentElement.scrollWidth);
  assert.ok(width <= page.viewportSize().width);
}

test("the band has all d equations, and each step settles a column", async () => {
  const page = await site.open(RECOVER);
  const columns = () => page.locator(".band thead math").allTextContents();
  assert.equal(await page.locator(".band tbody tr").count(), 3);
  assert.deepEqual(await columns(), ["u0=?", "u1=?"]);
  await press(page, "Next step");
  assert.deepEqual(await columns(), ["u0=11", "u1=?"]);
  await press(page, "Next step");
  assert.deepEqual(await columns(), ["u0=11", "u1=6"]);
  await assertAccessible(page);
  await press(page, "Next step");
  assert.match(await lead(page), /a check, and it holds.*exactly one message is left/);
  await go(page, `${FREE}&step=1`);
  assert.match(await lead(page), /zero on the diagonal.*is free/);
  assert.deepEqual(await columns(), ["u0varies", "u1=?"]);
  await go(page, WIDE);
  await picture(page, "A band of 15 equations in 8 symbols. 5 imposed so far");
});

test("arithmetic opens by keyboard and by tap, down to its digits", async () => {
  const page = await site.open(`${RECOVER}&step=2`, PHONE);
  const ways = page.getByRole("button", { name: "Work it out in digits" });
  assert.equal(await page.locator(".band button").count(), 0);
  await ways.first().focus();
  await keys(page, "Enter");
  const operations = page.locator("dialog summary");
  await operations.first().waitFor();
  const [power, product, sum] = await operations.locator("[aria-hidden]").allTextContents();
  assert.equal(power, "11[1]=9");
  assert.match(product, /^\d+·9=\d+$/);
  assert.match(sum, /^\d+\+\d+=\d+$/);
  await open(page, operations.first());
  await page.locator("dialog .result").waitFor();
  const digits = await page.locator("dialog .result td").allTextContents();
  assert.equal(digits.join(""), "1001");
  await assertAccessible(page);
  await keys(page, "Escape");
  assert.ok(await ways.first().evaluate((way) => way === document.activeElement));
  await page.locator(".instance mfrac .element").first().tap();
  await operations.first().waitFor();
  assert.match(await textOf(page, "dialog .statement"), /^\d+\/\d+=6$/);
  assert.match(await operations.nth(1).textContent(), /^Check.*\d+·\d+=1$/);
});

test("arithmetic opens in every notation, on a slide, and briefly in a large field", async () => {
  const page = await site.open();
  const quotient = page.locator(".instance mfrac .element").first();
  for (const notation of ["polynomial", "power", "vector"]) {
    await go(page, `#q=4&m=3&n=3&edits=damage:1,0,1&stage=recover&step=2&notation=${notation}`);
    const value = await page.locator(".instance .element").last().textContent();
    await open(page, quotient);
    assert.ok((await textOf(page, "dialog .statement")).endsWith(`=${value}`), notation);
    await press(page, "Close");
  }
  await go(page, "#m=64&n=4&edits=damage:1,0,1&stage=recover&step=2");
  await open(page, quotient);
  assert.match(await textOf(page, "dialog"), /has 64 digits modulo 2.*not worked out/);
  await press(page, "Close");
  await go(page, `${RECOVER}&step=2&mode=present&show=equation`);
  await open(page, quotient);
  assert.match(await textOf(page, "dialog .statement"), /=6$/);
});

test("the calculator reads the page's own notation", async () => {
  const page = await site.open(RECOVER);
  await page.getByText("Calculator and powers").click();
  await enter(page, "Field calculator", "5 − (0100)·11^[1]");
  await page.locator(".calculator [role=status]", { hasText: /^= 4 = x²/ }).waitFor();
});

test("choosing a candidate lights what it shares with the received subspace", async () => {
  const page = await site.open(RIVAL);
  await picture(
    page,
    "2 candidates at distance 3. 14 candidates at distance 4. Those with t up to 3 are listed.",
  );
  const lights = () => page.locator(".zeros .earlier").getAttribute("d");
  const first = await lights();
  await page.locator(".choosable").nth(1).click();
  await picture(page, "Candidate 2 shares 8 vectors");
  assert.notEqual(await lights(), first);
  await press(page, "Open candidate 3");
  await picture(page, "Candidate 3 shares 4 vectors");
  await picture(page, "It agrees in 2 of 6 dimensions. To be listed, 3 must agree.");
  await assertAccessible(page);
});

test("an empty list shows how far away the sent message is", async () => {
  const lost = "#code=folded&m=32&n=32&k=8&h=2&s=2&edits=damage:6,0,1&stage=list";
  const page = await site.open(lost);
  await picture(page, /^The sent message is at distance 6\. Those with t up to/);
  await go(page, RIVAL);
  await picture(page, /candidates? at distance/);
  assert.equal(await page.getByRole("img", { name: /sent message is at/ }).count(), 0);
});

test("the search steps through its branches, and a huge list is marked incomplete", async () => {
  const page = await site.open(SEARCH, PHONE);
  assert.equal(await textOf(page, ".funnel"), "65536 solutions7 branches3 on the list");
  await press(page, "Next step");
  assert.match(await lead(page), /^Branch 1 keeps.*It finds 1 new member\.$/);
  assert.equal(await button(page, /^Open candidate/).count(), 1);
  await assertAccessible(page);
  await press(page, "Last step");
  assert.match(await lead(page), /^Branch 7 .*The list has 3 messages\.$/);
  await go(page, "#m=20&n=20&k=2&s=2&edits=rival:1&stage=list");
  assert.match(await lead(page), /too long to give: it has at least 1048576 .* finding 16 members/);
  assert.match(await textOf(page, "[data-figure=candidates] figcaption"), /incomplete/);
});

test("the receiver's view marks nothing as sent", async () => {
  const page = await site.open();
  for (const link of [RIVAL, SEARCH, "#code=mv&edits=rival:1&stage=recover&step=last"]) {
    // The rows under an open candidate are marked against that candidate, whatever was sent.
    const marks = page.locator(".figures path.sent:not(.line, .matrix *)");
    await go(page, link);
    assert.ok((await marks.count()) > 0, link);
    await go(page, `${link}&receiver=on`);
    assert.equal(await marks.count(), 0, link);
  }
});

test("both stages say only what is true at the edges", async () => {
  const page = await site.open();
  for (const [link, expected] of [
    ["m=1&n=1&k=1&s=2&edits=rival:1&stage=list", /All 2 messages of this code.*tells nothing/],
    ["k=1&s=4&stage=list&show=solutions", /min\(k,s−1\)=26 solutions/],
    [
      "m=6&n=6&edits=rival:1&stage=list",
      /t ≤ 7.*radius, 9, is for ρ=0.*t=8 would mean a loss as well, ρ=2/,
    ],
    ["k=1&stage=recover", /in its 1 symbol,/],
    ["m=4&n=4&k=4&s=1&stage=recover&step=last", /gives u3=\d+\. That was the last/],
    ["code=folded&m=6&n=6&k=2&s=2&h=2&stage=list", /It is the whole list/],
    ["message=11,32&edits=damage:6,0,1&stage=list", /No message solves.*the list is empty/],
    ["message=11,32&edits=damage:6,0,1&stage=recover&step=last", /no choice makes it zero.*≠0/],
    ["m=4&message=11,6&edits=damage:5,0,1&stage=list", /^16 messages solve.*Only one is near/],
    ["edits=damage:0,4,1&stage=list", /too far from what arrived to be listed|list is empty/],
    ["code=mv&c=2&edits=damage:0,1,1&stage=list", /too far .*to be listed|list is empty/],
  ]) {
    await go(page, `#${link}`);
    assert.match(await textOf(page, ".sheet"), expected, link);
  }
});

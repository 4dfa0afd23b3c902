import assert from "node:assert/strict";
import { after, afterEach, test } from "node:test";
import {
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

test("every example opens from the gallery", async () => {
  const page = await site.open("#view=examples");
  const sentences = await page.locator(".tile").allTextContents();
  assert.equal(sentences.length, 17);
  for (const [index, sentence] of sentences.entries()) {
    await page.locator(".tile").nth(index).click();
    await settled(page);
    assert.match(
      await verdict(page),
      sentence.includes("too many") ? /Message lost/ : /Message recovered/,
      sentence,
    );
    await press(page, "Or start from an example");
  }
});

test("an exercise hides its value, marks answers, and has the calculator at hand", async () => {
  const page = await site.open("#m=4&n=3&seed=5&edits=damage:2,0,5&stage=interpolate&quiz=on");
  const { d, message, interpolants } = await run(page, await scenario(page));
  assert.doesNotMatch(await verdict(page), /Message/);
  assert.match(await textOf(page, ".facts"), /Degree bound d\?/);
  await enter(page, "Your answer", String(d + 1));
  assert.match(await textOf(page, ".quiz"), /Not yet/);
  await enter(page, "Your answer", String(d));
  await press(page, "Continue");
  assert.match(await textOf(page, ".quiz"), /What is the value of/);
  await press(page, "Show me");
  const [, shown] = (await textOf(page, ".quiz")).match(/The answer is (\d+)/);
  await page.locator(".quiz .worked :is(.operations, .statement, .rule)").first().waitFor();
  await enter(page, "Your answer", shown);
  assert.match(await textOf(page, ".quiz"), /Right/);

  await press(page, "Recover");
  const [q0, q1, q2] = interpolants[0].map((part) => part[0]);
  await page.locator(".quiz .pad input").fill(`${q0} / (${q1} + ${q2}*x^[0])`);
  await page
    .locator(".quiz .pad [role=status]", { hasText: new RegExp(`^= ${message[0]}\\b`) })
    .waitFor();
  await page.getByText("Calculator and powers").click();
  await page.locator(".calculator tbody tr").first().waitFor();
  assert.equal(await page.locator(".calculator tbody tr").count(), 15);
  await page.getByRole("textbox", { name: "Your answer" }).fill(message[0]);
  await press(page, "Check");
  assert.match(await textOf(page, ".quiz"), /Right/);
});

test("each challenge can be won, and its seed picks the instance", async () => {
  const page = await site.open();
  const solutions = {
    break: async () => {
      for (let row = 0; row < 3; row++) {
        await page.locator(".drop").first().click();
        await settled(page);
      }
    },
    twins: async () => {
      for (let power = 0; power < 4; power++)
        await enter(page, "Type a packet", `x^${power}, 0, 0`);
    },
    smear: async () => {
      for (let row = 0; row < 5; row++) await flip(page, row, 2);
    },
    survive: async () => {
      for (let power = 0; power < 6; power++)
        await enter(page, "Type a packet", `0, 0, x^${power}`);
    },
  };
  for (const [name, solve] of Object.entries(solutions)) {
    await go(page, `#challenge=${name}&seed=4`);
    assert.equal(await page.locator(".feedback.done").count(), 0, name);
    await solve();
    assert.equal(await page.locator(".feedback.done").count(), 1, name);
  }
  await go(page, "#challenge=twins&seed=4");
  await press(page, "Add a rival");
  assert.match(await textOf(page, ".feedback"), /a button chose the damage/);
  await go(page, "#challenge=break&seed=7");
  assert.deepEqual((({ n, k }) => [n, k])(await scenario(page)), [5, 3]);
});

test("where the zero message is too far, the hint's rival makes a list of two", async () => {
  const page = await site.open("#challenge=twins&seed=2");
  const set = await scenario(page);
  const { message } = await run(page, set);
  const rival = [6, 7, 1].map((shift, index) => String(message[index] ^ shift));
  const { codeword } = await run(page, { ...set, message: rival });
  for (const packet of codeword) await enter(page, "Type a packet", packet.join(", "));
  assert.match(await textOf(page, ".feedback.done"), /The list has \d+ messages/);
});

test("the working that an exercise shows ends in its answer", async () => {
  const page = await site.open();
  for (const state of [
    "m=4&n=3&stage=interpolate&step=3",
    "m=4&n=3&stage=interpolate&step=2&interpolation=gauss",
    "q=3&m=3&n=3&stage=recover&step=1",
    "code=mv&stage=recover&step=0",
  ]) {
    await go(page, `#${state}&seed=5&edits=damage:1,0,5&quiz=on`);
    await press(page, "Show me");
    const [, answer] = (await textOf(page, ".quiz")).match(/The answer is (\d+)/);
    const steps = ".quiz > .worked > :is(.statement, .operations)";
    const whole = page.locator(steps).first();
    await whole.waitFor();
    const result = await whole
      .locator(":scope > math, :scope > details > summary")
      .locator(".element")
      .last()
      .textContent();
    assert.equal(result, state.includes("mv") ? "0" : answer, state);
  }
});

test("the handout prints all five stages and no controls", async () => {
  const page = await site.open();
  await press(page, "Printable handout");
  await page.emulateMedia({ media: "print" });
  assert.deepEqual(await page.locator("h2:visible").allTextContents(), [
    "1. Encode",
    "2. Channel",
    "3. Interpolate",
    "4. Recover",
    "5. List",
  ]);
  assert.equal(await page.locator("header:visible, .tools:visible").count(), 0);
});

test("every symbol on the page has a definition, by hover and by focus", async () => {
  const page = await site.open();
  for (const link of [
    "#view=handout&edits=damage:3,1,1",
    "#view=handout&h=3",
    "#view=handout&code=mv",
    "#view=bounds",
    "#view=lifting",
  ]) {
    await go(page, link);
    assert.deepEqual(await page.locator("mi:not([data-term], :empty)").allTextContents(), [], link);
  }
  await page.locator(".numbers [data-term=k]").hover();
  assert.match(await textOf(page, "[role=tooltip]"), /^k the number of coefficients of f/);
  await page.locator(".lead").focus();
  await keys(page, "Shift+Tab", "Tab");
  assert.match(await textOf(page, "[role=tooltip]"), /^q the size of the base field/);
});

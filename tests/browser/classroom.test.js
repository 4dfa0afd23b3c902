import assert from "node:assert/strict";
import { after, afterEach, test } from "node:test";
import {
  PHONE,
  button,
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

const click =
  (name, times = 1) =>
  async (page) => {
    for (let count = 0; count < times; count++) await press(page, name);
  };
const predict = (option) => async (page) => {
  await press(page, option);
  assert.match(await textOf(page, ".feedback"), /^Right/);
};
const until = (name) => async (page) => {
  for (let count = 0; count < 20 && !(await page.locator(".feedback.done").count()); count++)
    await press(page, name);
};
const COURSE = [
  (page) => enter(page, "Message symbol u0", "x^2 + 1"),
  predict("x+1"),
  predict("Yes"),
  until("Next vector"),
  predict("0"),
  click(/^Relay A/),
  (page) => page.locator(".drop").first().click(),
  predict("t = 1, ρ = 1"),
  until("Inject a packet"),
  click("Increase t", 2),
  click("Next step", 7),
  predict("4"),
  click("Last step"),
  predict("2"),
  click("All Q"),
  predict("1"),
  click("Increase t", 2),
  (page) => page.getByRole("slider", { name: "s of the folded curve" }).fill("30"),
];

test("the whole course can be walked, and each step answers what the learner did", async () => {
  const page = await site.open();
  await press(page, "Learn");
  await press(page, /^1\. Field elements/);
  for (const [index, act] of COURSE.entries()) {
    assert.equal(
      await page.locator(".feedback.done").count(),
      0,
      `step ${index} is done too early`,
    );
    await act(page);
    await page.locator(".feedback.done").waitFor({ timeout: 15_000 });
    assert.doesNotMatch(await textOf(page, ".guide"), /[«»$]/);
    await press(page, index + 1 < COURSE.length ? "Continue" : "Finish");
  }
  assert.equal((await scenario(page)).view, "learn");
});

test("a lesson step has a short link, and a wrong guess is corrected", async () => {
  const page = await site.open("#lesson=damage&part=1");
  await press(page, "t = 1, ρ = 0");
  assert.match(await textOf(page, ".feedback"), /The answer is “t = 1, ρ = 1”/);
  assert.equal(await page.locator(".feedback.done").count(), 0);
  assert.equal(await textOf(page, ".guide button:has(.recovered)"), "t = 1, ρ = 1");
  await button(page, "Continue").waitFor();
});

test("the first lesson's places add up to the symbol in any base", async () => {
  for (const [keys, sum] of [
    ["q=2&message=11", "11 = 1 + 2 + 8."],
    ["q=13&message=37", "37 = 11 + 26."],
    ["q=4&message=27", "27 = 3 + 8 + 16."],
    ["q=2&message=0", "0 = 0."],
  ]) {
    const page = await site.open(`#code=gabidulin&m=4&n=4&k=1&${keys}&lesson=vectors`);
    const text = await textOf(page, ".telling > p");
    assert.ok(text.endsWith(sum), text);
  }
});

test("the first screen leads to the course, whose task stays in view on a phone", async () => {
  const desktop = await site.open();
  await press(desktop, "New to this? Start the course");
  assert.equal((await scenario(desktop)).lesson, "vectors");

  const phone = await site.open("#lesson=damage", PHONE);
  await phone.locator(".drop").first().tap();
  await phone.locator("[data-figure=error-matrix]").scrollIntoViewIfNeeded();
  assert.ok((await phone.evaluate(() => scrollY)) > 400);
  assert.ok((await phone.locator(".feedback.done").boundingBox()).y >= 0);
});

test("every example opens from the gallery", async () => {
  const page = await site.open("#view=examples");
  const sentences = await page.locator(".tile").allTextContents();
  assert.equal(sentences.length, 12);
  for (const [index, sentence] of sentences.entries()) {
    await page.locator(".tile").nth(index).click();
    await settled(page);
    assert.match(
      await verdict(page),
      sentence.includes("too many") ? /Message lost/ : /Message recovered/,
      sentence,
    );
    await press(page, "Examples");
  }
});

test("an exercise hides its value, marks answers, and has the calculator at hand", async () => {
  const page = await site.open("#m=4&n=3&seed=5&edits=damage:2,0,5&stage=interpolate&quiz=on");
  const { d, message, interpolants } = await run(page, await scenario(page));
  assert.match(await textOf(page, ".facts"), /Degree bound d\?/);
  await enter(page, "Your answer", String(d + 1));
  assert.match(await textOf(page, ".quiz"), /Not yet/);
  await enter(page, "Your answer", String(d));
  await press(page, "Continue");
  assert.match(await textOf(page, ".quiz"), /What is the discrepancy/);
  await press(page, "Show me");
  const [, shown] = (await textOf(page, ".quiz")).match(/The answer is (\d+)/);
  await enter(page, "Your answer", shown);
  assert.match(await textOf(page, ".quiz"), /Right/);

  await press(page, "Recover");
  await page.getByText("Calculator and powers").click();
  const [q0, q1, q2] = interpolants[0].map((part) => part[0]);
  await enter(page, "Field calculator", `${q0} / (${q1} + ${q2}*x)`);
  await page
    .locator(".calculator [role=status]", { hasText: new RegExp(`^= ${message[0]}\\b`) })
    .waitFor();
  assert.equal(await page.locator(".calculator tbody tr").count(), 15);
  await page.getByRole("textbox", { name: "Your answer" }).fill(message[0]);
  await press(page, "Check");
  assert.match(await textOf(page, ".quiz"), /Right/);
});

test("each challenge can be won, and its seed picks the instance", async () => {
  const page = await site.open();
  const solutions = {
    break: () => enter(page, "ρ", "3"),
    twins: () => press(page, "Add a rival"),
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
  await go(page, "#challenge=break&seed=7");
  assert.deepEqual((({ n, k }) => [n, k])(await scenario(page)), [5, 3]);
});

test("the handout prints all five stages and no controls", async () => {
  const page = await site.open();
  await press(page, "Share");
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
  ]) {
    await go(page, link);
    assert.deepEqual(await page.locator("mi:not([data-term], :empty)").allTextContents(), [], link);
  }
  await page.locator(".numbers [data-term=k]").hover();
  assert.match(await textOf(page, "[role=tooltip]"), /^k the number of message symbols/);
  await page.locator(".lead").focus();
  await keys(page, "Shift+Tab", "Tab");
  assert.match(await textOf(page, "[role=tooltip]"), /^t errors/);
});

test("a step past a lesson's end shows the last step's figures", async () => {
  const page = await site.open("#code=gabidulin&m=4&n=4&k=1&lesson=vectors&part=99");
  assert.equal(await page.locator("figure").count(), 1);
  assert.match(await textOf(page, "figcaption"), /^The codeword/);
});

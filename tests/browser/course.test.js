import assert from "node:assert/strict";
import { after, afterEach, test } from "node:test";
import {
  DESKTOP,
  PHONE,
  button,
  enter,
  go,
  keys,
  press,
  run,
  scenario,
  settled,
  start,
  textOf,
} from "./support.js";

const site = await start();
afterEach(site.closePages);
after(site.stop);

/** The controls that finish each step, by their place. */
const COURSE = {
  lost: [0],
  saved: [0, 0],
  relays: [0, 2],
  pollution: [0, 2],
  span: [0, 1],
  mixing: [2, 0],
  errors: [0, 0],
  erasures: [0, 2],
  garbled: [0, 2],
  sum: [0, 1],
  product: [0, 2],
  inverse: [0, 2],
  squaring: [1, 0],
  roots: [0, 0, 0],
  codeword: [0, 1],
  slots: [0, 0, 0],
  equations: [0, 0, 0, 0],
  zeros: [0, 0, 0, 0],
  substitution: [0, 2, 1],
  "forced-roots": [0, 0, 0],
  vanishing: [0, 1, 2, 3],
  triangle: [0, 0, 0],
  limit: [0, 0],
  "second-block": [0, 0, 0],
  gamma: [0, 1],
  cost: [0, 3, 2],
  rival: [1, 2],
  sieve: [0, 0],
  check: [0, 1],
  rank: [2, 0],
  neighbours: [0, 1],
  folding: [0, 0],
  singleton: [0, 0, 0, 0],
  argument: [0, 0, 0, 0],
};
const FURTHER = { koetter: [0, 0, 0, 0], "every-q": [0] };

const topicOf = (page) => page.locator(".lesson").getAttribute("data-topic");
const isDone = async (page) => (await page.locator(".feedback.done").count()) === 1;
const buttonBoxes = (page) =>
  page
    .locator(".controls button, .onward button")
    .evaluateAll((all) => all.map((it) => it.getBoundingClientRect().toJSON()));

/** What is out of the window, out of the figure's frame, or cut short. */
const misfits = (page) =>
  page.evaluate(() => {
    const box = (element) => element.getBoundingClientRect();
    const within = (inner, outer) =>
      inner.left >= outer.left - 1 &&
      inner.right <= outer.right + 1 &&
      inner.top >= outer.top - 1 &&
      inner.bottom <= outer.bottom + 1;
    const one = (selector) => document.querySelector(selector);
    const screen = new DOMRect(0, 0, innerWidth, innerHeight);
    const parts = [".telling", ".evidence", ".ask", ".controls", ".feedback", ".onward"];
    const drawn = document.querySelectorAll(".evidence :is(table, p, math, text, figcaption)");
    return [
      ...parts.filter((part) => !within(box(one(part)), screen)),
      ...[...drawn]
        .filter((it) => box(it).width > 0 && !within(box(it), box(one(".evidence"))))
        .map((it) => it.textContent),
      ...[one(".feedback")]
        .filter((it) => it.scrollHeight > it.clientHeight + 1)
        .map(() => "reply"),
      ...(box(one(".evidence")).height < 270 ? ["a small figure"] : []),
    ];
  });

async function finish(page, topic, moves) {
  assert.equal(await topicOf(page), topic);
  const before = await buttonBoxes(page);
  assert.deepEqual(await misfits(page), [], topic);
  for (const place of moves) {
    assert.equal(await isDone(page), false, `${topic} is done too early`);
    await page.locator(".controls button").nth(place).click();
    await settled(page);
    assert.notEqual(await textOf(page, ".feedback"), "", topic);
    assert.deepEqual(await misfits(page), [], topic);
    assert.deepEqual(await buttonBoxes(page), before, `a button moved in ${topic}`);
    const prose = await page.locator(".lesson :is(h2, p:not(.got), th, td)").allTextContents();
    assert.doesNotMatch(prose.join(" "), /[$⟦⟧¦\\]|\*\*/, topic);
  }
  assert.ok(await isDone(page), `${topic} is not done`);
}

for (const [name, size] of Object.entries({ laptop: DESKTOP, phone: PHONE })) {
  test(`on a ${name}, every step shows its figure, control and reply, and nothing moves`, async () => {
    const page = await site.open("", { ...size, reducedMotion: "reduce" });
    await press(page, /^Start the course/);
    for (const [topic, moves] of Object.entries(COURSE)) {
      await finish(page, topic, moves);
      await press(page, topic === "argument" ? "Finish" : "Next");
    }
    assert.equal(await page.locator(".standing", { hasText: /^Done$/ }).count(), 10);
    await press(page, /^11\. Further/);
    for (const [topic, moves] of Object.entries(FURTHER)) {
      await finish(page, topic, moves);
      await press(page, "Next");
    }
    assert.equal(await topicOf(page), "by-hand");
  });

  test(`on a ${name}, a word is decoded by hand, with each answer checked`, async () => {
    const { message } = await run(await site.open(), "#code=kk&m=4&n=3&k=2&seed=9");
    const page = await site.open("#course=by-hand&seed=9", size);
    const answers = [];
    for (let question = 1; question <= 5; question++) {
      assert.match(await textOf(page, ".ask"), new RegExp(`^${question}\\.`));
      await press(page, "Show me");
      const [, answer] = (await textOf(page, ".feedback")).match(/ends in (\d+)/);
      if (question > 1)
        await page.locator(".shown .operations, .shown .statement").first().waitFor();
      await enter(page, "Your answer", String(answer ^ 1));
      assert.match(await textOf(page, ".feedback"), /^It is not/);
      assert.deepEqual(await misfits(page), []);
      await enter(page, "Your answer", answer);
      answers.push(answer);
      if (question < 5) assert.equal(await page.getByLabel("Your answer").inputValue(), "");
    }
    assert.ok(await isDone(page));
    assert.deepEqual(answers.slice(2, 4), message);
  });
}

test("the course resumes where it was left, until it is forgotten", async () => {
  const page = await site.open("#course=errors");
  await finish(page, "errors", COURSE.errors);
  await page.goto(site.base);
  await settled(page);
  await press(page, /the course/);
  assert.equal(await topicOf(page), "erasures");
  await press(page, "All lessons");
  assert.match(await button(page, /^2\. Send/).textContent(), /1 of 5 done/);
  await press(page, "Forget my progress");
  await press(page, "Start the course");
  assert.equal(await topicOf(page), "lost");
});

test("algebra can be skipped, and the arrows turn the steps", async () => {
  const page = await site.open("#course=sum");
  await press(page, /^I know this/);
  assert.equal(await topicOf(page), "squaring");
  await keys(page, "ArrowRight");
  await keys(page, "3");
  assert.equal(await topicOf(page), "roots");
  await keys(page, "ArrowLeft");
  assert.equal(await topicOf(page), "squaring");
});

test("a step opens in the decoder, and every stage there leads back to it", async () => {
  const page = await site.open("#course=errors&pick=2");
  await press(page, "Open in the decoder");
  assert.deepEqual((await scenario(page)).edits, ["damage:2,0,1"]);
  await press(page, "Recover");
  await press(page, /^Back to the course/);
  assert.equal(await topicOf(page), "errors");
});

test("a link of version 1 opens the step on its subject, and keeps its own state", async () => {
  const page = await site.open();
  for (const [link, topic] of [
    ["#lesson=vectors", "sum"],
    ["#lesson=damage&part=1", "garbled"],
    ["#lesson=unique&mode=present", "limit"],
    ["#code=gabidulin&q=3&m=4&n=4&k=1&lesson=vectors&part=99", "product"],
  ]) {
    await go(page, link);
    assert.equal(await topicOf(page), topic, link);
  }
  await press(page, "All lessons");
  assert.equal((await scenario(page)).q, 3);
});

test("a step's arithmetic is in its own field, whatever the reader's code is", async () => {
  const page = await site.open("#q=3&m=5&view=learn&course=by-hand");
  await enter(page, "Field calculator", "11^[1] + 7*6");
  await page.locator(".pad [role=status]", { hasText: /^= 8\b/ }).waitFor();
});

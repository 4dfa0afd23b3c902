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

/** The controls that finish each step, by their place. With none, its answers are typed. */
const COURSE = {
  lost: [0],
  saved: [0, 0, 0],
  relays: [0, 2],
  pollution: [0, 2],
  "relays-question": [],
  span: [0, 1],
  mixing: [2, 0],
  errors: [0, 0],
  erasures: [0, 2],
  garbled: [0, 2],
  "damage-question": [],
  sum: [0, 1],
  product: [0, 2],
  inverse: [0, 2],
  "product-question": [],
  squaring: [1, 0],
  roots: [0, 0, 0],
  codeword: [0, 1],
  overlap: [0, 0, 0],
  "overlap-question": [],
  looser: [0, 0, 0],
  slots: [0, 0, 0],
  equations: [0, 0, 0, 0],
  zeros: [0, 0, 0, 0],
  substitution: [0, 2, 1],
  "forced-roots": [0, 0, 0],
  vanishing: [0, 1, 2, 3],
  "slots-question": [],
  collect: [0, 0, 0],
  triangle: [0, 0, 0],
  "triangle-question": [],
  limit: [0, 0],
  "second-block": [0, 0, 0],
  gamma: [0, 1],
  factors: [0, 0, 0, 0],
  conjugates: [0, 1, 2],
  "gamma-question": [],
  count: [0, 2, 0, 1],
  column: [0, 0],
  cost: [0, 3, 2],
  "same-cost": [0, 0, 0],
  "radius-question": [],
  rival: [1, 2],
  sieve: [0, 0, 0],
  check: [0, 1],
  "list-question": [],
  matrix: [0, 0],
  rank: [0, 0],
  memory: [0, 2, 1, 2],
  "rank-question": [],
  neighbours: [0, 1],
  fold: [2, 1],
  gather: [0, 0],
  folding: [0, 0],
  "folding-question": [],
  "erased-rows": [0, 0, 0],
  half: [0, 0],
  formula: [0, 0, 0, 0],
  singleton: [0, 0, 0, 0],
  rates: [0, 1, 2],
  "singleton-question": [],
  argument: [0, 0, 0, 0],
  "by-hand": [],
};
const OPTIONAL = {
  "long-list": [0, 2],
  "short-list": [0],
  block: [0, 2, 1],
  "block-question": [],
  koetter: [0, 0, 0, 0],
  "every-q": [0],
  "koetter-question": [],
};
/** @type {Record<string, number[]>} */
const MOVES = { ...COURSE, ...OPTIONAL };

/** The step that brings in each of the paper's words. No step before it may use the word. */
const FIRST_USES = {
  codeword: "mixing",
  erasure: "erasures",
  symbol: "sum",
  GF: "inverse",
  "q-degree": "roots",
  α: "codeword",
  slot: "slots",
  stair: "slots",
  radius: "limit",
  γ: "second-block",
  "packet rate": "cost",
  rank: "rank",
  window: "neighbours",
  Singleton: "erased-rows",
};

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

/** Holds the step on screen to its layout and to the course's one vocabulary. */
async function inspect(page, topic, boxes) {
  assert.deepEqual(await misfits(page), [], topic);
  assert.deepEqual(await buttonBoxes(page), boxes, `a button moved in ${topic}`);
  const parts = page.locator(".lesson :is(h2, p:not(.got, .kicker), th, td, li, figcaption)");
  const prose = (await parts.allTextContents()).join(" ");
  assert.doesNotMatch(prose, /[$⟦⟧¦|\\]|\*\*|\b(level|element)/i, topic);
  const order = Object.keys(MOVES);
  for (const [word, first] of Object.entries(FIRST_USES))
    if (order.indexOf(topic) < order.indexOf(first))
      assert.ok(!prose.includes(word), `${topic} says "${word}" before ${first} explains it`);
}

/** Answers wrongly, then as "Show me" says, until no question is left. */
async function answerAll(page, topic, boxes) {
  while (!(await isDone(page))) {
    await press(page, "Show me");
    await inspect(page, topic, boxes);
    const [, answer] = (await textOf(page, ".feedback")).match(/Type ([\d ]+) to go on/) ?? [];
    const wrong = answer.replace(/\d$/, (digit) => String(Number(digit) ^ 1));
    await enter(page, "Your answer", wrong);
    assert.match(await textOf(page, ".feedback"), /^(It|The \w+) is not \d+\. .{10}/, topic);
    await inspect(page, topic, boxes);
    await enter(page, "Your answer", answer);
    assert.match(await textOf(page, ".feedback"), /^Right/, topic);
    assert.equal(await page.locator("input:focus").inputValue(), "", topic);
    await inspect(page, topic, boxes);
  }
}

async function finish(page, topic) {
  assert.equal(await topicOf(page), topic);
  const boxes = await buttonBoxes(page);
  await inspect(page, topic, boxes);
  if (MOVES[topic].length === 0) await answerAll(page, topic, boxes);
  for (const place of MOVES[topic]) {
    assert.equal(await isDone(page), false, `${topic} is done too early`);
    await page.locator(".controls button").nth(place).click();
    await settled(page);
    assert.notEqual(await textOf(page, ".feedback"), "", topic);
    await inspect(page, topic, boxes);
  }
  assert.ok(await isDone(page), `${topic} is not done`);
}

async function takeTour(page) {
  assert.equal(await topicOf(page), "explorer");
  assert.deepEqual(await misfits(page), []);
  await press(page, "Start the tour");
  for (const [index, stage] of ["encode", "channel", "interpolate", "recover", "list"].entries()) {
    assert.equal((await scenario(page)).stage ?? "encode", stage);
    assert.match(await textOf(page, ".way-back .note"), new RegExp(`^${index + 1} of 5`));
    await press(page, stage === "list" ? "Finish the course" : "Next stage");
  }
  assert.equal(await page.locator(".way-back").count(), 0);
}

for (const [name, size] of Object.entries({ laptop: DESKTOP, phone: PHONE })) {
  test(`on a ${name}, every step shows its figure, control and reply, and nothing moves`, async () => {
    const page = await site.open("", { ...size, reducedMotion: "reduce" });
    await press(page, /^Start the course/);
    for (const topic of Object.keys(COURSE)) {
      await finish(page, topic);
      await press(page, "Next");
    }
    await takeTour(page);
    assert.match(await textOf(page, ".sheet"), /reached the end of the course/);
    assert.equal(await page.locator(".standing", { hasText: /^Done$/ }).count(), 14);
    await press(page, /^15\. Short lists/);
    for (const topic of Object.keys(OPTIONAL)) {
      await finish(page, topic);
      await press(page, topic === "koetter-question" ? "Finish" : "Next");
    }
    assert.equal(await page.locator(".standing", { hasText: /^Done$/ }).count(), 16);
  });

  test(`on a ${name}, the ten-minute path has ten steps, and says what it skips`, async () => {
    const page = await site.open("#view=learn", { ...size, reducedMotion: "reduce" });
    await press(page, "The ten-minute path");
    for (let stop = 1; stop <= 10; stop++) {
      assert.equal(await textOf(page, ".kicker"), `Ten minutes · ${stop}/10`);
      assert.notEqual(await textOf(page, ".bridge"), "");
      await finish(page, await topicOf(page));
      await press(page, stop < 10 ? "Next" : "Finish");
    }
    await press(page, "Start the course");
    assert.equal(await topicOf(page), "lost");
  });
}

/** @type {(a: number, b: number) => number} */
const times = (a, b) =>
  b === 0 ? 0 : (b & 1 ? a : 0) ^ times((a << 1) ^ (a & 8 ? 19 : 0), b >> 1);
/** @type {(a: number, b: number) => number} */
const over = (a, b) => [...Array(16).keys()].findIndex((quotient) => times(quotient, b) === a);

test("a word is decoded from its four points alone, and a slip is named", async () => {
  const page = await site.open("#course=by-hand&seed=9");
  const answer = async (/** @type {number[]} */ ...numbers) => {
    await enter(page, "Your answer", numbers.join(" "));
    return textOf(page, ".feedback");
  };
  const right = async (/** @type {number[]} */ ...numbers) =>
    assert.match(await answer(...numbers), /^Right/);
  const square = (/** @type {number} */ a) => times(a, a);
  const shown = page.locator(".line-of-sketch").first().locator(".element");
  const symbols = (await shown.allTextContents()).map(Number);
  const points = [0, 2, 4, 6].map((at) => symbols.slice(at, at + 2));
  const rows = points.map(([x, y]) => [x, square(x), square(square(x)), y, square(y)]);
  assert.match(await answer(5), /counts the slots/);
  await right(3);
  await right(...rows[3]);
  for (const column of [0, 1, 2]) {
    const [pivot, ...below] = rows.slice(column);
    const factors = below.map((row) => over(row[column], pivot[column]));
    if (column === 0) assert.match(await answer(...factors.map((it) => over(1, it))), /wrong way/);
    await right(...factors);
    below.forEach((row, at) =>
      pivot.forEach((it, place) => (row[place] ^= times(factors[at], it))),
    );
  }
  const q = [0, 0, 0, 0, 1];
  for (const index of [3, 2, 1, 0]) {
    const known = rows[index].reduce((sum, entry, at) => sum ^ times(entry, q[at]), 0);
    await right((q[index] = over(known, rows[index][index])));
  }
  const first = over(q[0], q[3]);
  const second = over(q[1] ^ square(first), q[3]);
  await right(q[0], q[3]);
  await right(first);
  await right(q[1], 1, q[3]);
  assert.match(await answer(over(q[1] ^ first, q[3])), /did not square/);
  await right(second);
  await right(times(first, points[3][0]) ^ times(second, square(points[3][0])));
  assert.ok(await isDone(page));
  await press(page, "Open in the decoder");
  const { message } = await run(page, await scenario(page));
  assert.deepEqual(message.map(Number), [first, second]);
});

test("a question takes another case, and bad input loses nothing", async () => {
  const page = await site.open("#course=radius-question&seed=17");
  await enter(page, "Your answer", "**many** $x$");
  assert.equal(await textOf(page, ".feedback"), "Type 2 whole numbers, with spaces between them.");
  assert.equal(await page.getByLabel("Your answer").inputValue(), "**many** $x$");
  await finish(page, "radius-question");
  await press(page, "Another");
  assert.notEqual((await scenario(page)).seed, 17);
  assert.equal(await textOf(page, ".feedback"), "");
});

test("an argument keeps its earlier links, and a step is as it was left", async () => {
  const page = await site.open("#course=looser&pick=3");
  assert.match(await textOf(page, ".so-far"), /The miss is linear.*looser equation/);
  await press(page, "Next");
  await press(page, "Back");
  assert.ok(await isDone(page));
  await press(page, "Undo");
  assert.match(await textOf(page, ".feedback"), /looser equation/);
});

test("a step lists the words that have been taught, and no others", async () => {
  const page = await site.open("#course=roots");
  await press(page, "Words");
  const words = await page.locator("dialog .glossary strong").allTextContents();
  assert.deepEqual(
    ["packet", "q-degree", "radius"].map((word) => words.includes(word)),
    [true, true, false],
  );
});

test("the course resumes where it was left, until it is forgotten", async () => {
  const page = await site.open("#course=errors");
  await finish(page, "errors");
  await page.goto(site.base);
  await settled(page);
  await press(page, /the course/);
  assert.equal(await topicOf(page), "erasures");
  await press(page, "All lessons");
  assert.match(await button(page, /^2\. Send/).textContent(), /1 of 6 done/);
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

test("unfolded windows are counted against the classical decoder", async () => {
  const page = await site.open("#course=neighbours");
  await press(page, "2");
  assert.match(await textOf(page, ".feedback"), /5 clean windows, so only 3 symbols.*allows 5\./);
});

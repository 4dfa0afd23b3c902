// In a lecture hall: two windows, a clicker, a tablet, and the deck on paper.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { after, afterEach, test } from "node:test";
import { pathToFileURL } from "node:url";
import axe from "axe-core";
import {
  PHONE,
  ROOT,
  button,
  deckLink,
  findProgram,
  flip,
  keys,
  press,
  scenario,
  settled,
  start,
  textOf,
} from "./support.js";

const site = await start();
afterEach(site.closePages);
after(site.stop);

const LECTURE = "#deck=lecture&mode=present";
const DAMAGED = { m: 4, n: 3, edits: ["damage:1,0,1"] };
const DECK = deckLink([
  {
    title: "One",
    speaker: "Ask about $\\mathbb{F}_q$.",
    ...DAMAGED,
    stage: "channel",
    show: ["words"],
  },
  { title: "Two", m: 64, n: 64, h: 8, s: 3, stage: "channel", show: ["words"] },
  { title: "Three", ...DAMAGED, stage: "recover", step: "last", show: ["coefficients"] },
]);

const place = async (page) => (({ slide, step }) => [slide, step ?? 0])(await scenario(page));
const isBlank = (page) => page.evaluate(() => getComputedStyle(document.body).opacity === "0");

async function inStep(from, to) {
  await settled(from);
  const link = await from.evaluate(() => window.subspaceExplorer.link());
  await to.waitForFunction((link) => window.subspaceExplorer?.link() === link, link);
  await settled(to);
}

async function openSpeaker(room) {
  const [speaker] = await Promise.all([room.waitForEvent("popup"), room.keyboard.press("s")]);
  await inStep(room, speaker);
  return speaker;
}

test("the lecture is given from two windows by a clicker's keys alone", async () => {
  const room = await site.open("#deck=lecture");
  await keys(room, "F5");
  const speaker = await openSpeaker(room);
  const last = Number((await textOf(room, ".place")).split("/")[1]);
  let [promised, slides] = [null, 0];
  for (let before; String(await place(room)) !== before;) {
    before = String(await place(room));
    if ((await place(room))[0] > slides) {
      slides += 1;
      const title = await textOf(room, ".masthead h2");
      assert.equal(await textOf(speaker, ".now h2"), title);
      assert.equal(promised ?? title, title);
      promised = slides < last && (await textOf(speaker, ".next h2"));
    }
    // The clicker talks to whichever window has the focus.
    const [focused, other] = slides % 3 ? [speaker, room] : [room, speaker];
    await keys(focused, ["PageDown", "ArrowRight", "Space", "ArrowDown"][slides % 4]);
    await inStep(focused, other);
  }
  assert.equal(slides, last);
  assert.match(await textOf(speaker, ".next"), /This is the last slide/);
  assert.notEqual(await textOf(speaker, "talk-clock button"), "0:00");

  await keys(speaker, ".");
  await room.waitForFunction(() => document.documentElement.hasAttribute("data-blank"));
  assert.deepEqual([await isBlank(room), await isBlank(speaker)], [true, false]);
  await keys(speaker, ".");
  for (const [key, mode] of [
    ["Escape", undefined],
    ["F5", "present"],
  ]) {
    await keys(speaker, key);
    await inStep(speaker, room);
    const { slide, mode: now } = await scenario(room);
    assert.deepEqual([slide, now, await isBlank(room)], [last, mode, false]);
  }
});

for (const [form, address] of [
  ["the site", ""],
  ["the offline file", pathToFileURL(`${ROOT}dist/subspace-explorer.html`).href],
]) {
  test(`clicks in a figure reach the other window, and notes do not: ${form}`, async () => {
    const room = await site.open(address + DECK, { offline: Boolean(address) });
    const speaker = await openSpeaker(room);
    assert.equal(await textOf(speaker, ".cues"), "Ask about 𝔽q.");
    assert.doesNotMatch(await textOf(room, "#app"), /Ask about/);
    await flip(speaker, 0, 5);
    await inStep(speaker, room);
    await flip(room, 1, 6);
    await inStep(room, speaker);
    assert.deepEqual((await scenario(room)).edits, ["damage:1,0,1", "cell:0,5,1", "cell:1,6,1"]);

    // A zoom and an open dialog are no part of the link.
    await keys(speaker, "PageDown");
    await inStep(speaker, room);
    await press(speaker, "Zoom into Received");
    await room.locator("canvas.zoomed").waitFor();
    await keys(speaker, "PageDown");
    await inStep(speaker, room);
    await speaker.locator(".now [data-work]").first().click();
    await room.getByRole("dialog", { name: "The working" }).waitFor();
    await keys(speaker, "Escape");
    await room.getByRole("dialog").waitFor({ state: "detached" });

    for (const [reloaded, other] of [
      [room, speaker],
      [speaker, room],
    ]) {
      await reloaded.reload();
      await inStep(other, reloaded);
      await keys(reloaded, "Home");
      await inStep(reloaded, other);
      await keys(other, "End");
      await inStep(other, reloaded);
    }
    assert.equal(await speaker.locator(".speaker").count(), 1);
  });
}

test("without a deck, the speaker sees the next figure; without pop-ups, the cause", async () => {
  const room = await site.open("#stage=channel&mode=present");
  const speaker = await openSpeaker(room);
  const next = await speaker.locator(".next figure").getAttribute("data-figure");
  await keys(room, "PageDown");
  assert.equal(await room.locator("figure").getAttribute("data-figure"), next);
  await speaker.close();
  await room.evaluate(() => (window.open = () => null));
  await press(room, "Speaker’s view (S)");
  assert.match(await textOf(room, ".notice"), /Allow this page’s pop-ups/);
});

test("a full stop or B blanks the screen, and any key brings back the same slide", async () => {
  const page = await site.open(DECK);
  for (const [blank, back] of [
    [".", "."],
    ["b", "PageDown"],
    ["B", "Escape"],
  ]) {
    await keys(page, blank);
    assert.ok(await isBlank(page), blank);
    assert.equal(
      await page.evaluate(() => getComputedStyle(document.documentElement).backgroundColor),
      "rgb(0, 0, 0)",
    );
    await keys(page, back);
    assert.deepEqual([await isBlank(page), await place(page)], [false, [1, 0]]);
  }
  await keys(page, "Escape", "b");
  assert.equal(await isBlank(page), false);
});

test("F5 starts and resumes a deck, and is the browser's own without one", async () => {
  const page = await site.open(DECK.replace("&mode=present", ""));
  const isTaken = () =>
    page.evaluate(() => {
      const options = { key: "F5", bubbles: true, cancelable: true };
      return !document.body.dispatchEvent(new KeyboardEvent("keydown", options));
    });
  for (const key of ["F5", "PageDown", "Escape", "Shift+F5"]) await keys(page, key);
  const { mode, slide } = await scenario(page);
  assert.deepEqual([mode, slide, await isTaken()], ["present", 2, true]);
  await keys(page, "Escape");
  await press(page, "Leave the deck, and keep this state");
  assert.equal(await isTaken(), false);
});

test("a clicker's keys advance after any click, and Space still presses what Tab reached", async () => {
  const page = await site.open(DECK);
  for (const [click, key] of [
    [() => press(page, "Inject a packet"), "Space"],
    [() => flip(page, 0, 5), "Space"],
    [() => flip(page, 0, 5), "ArrowRight"],
  ]) {
    await click();
    await keys(page, key);
    assert.deepEqual(await place(page), [2, 0], key);
    await keys(page, "PageUp");
  }
  while (!(await button(page, "Inject a packet").evaluate((it) => it === document.activeElement)))
    await page.keyboard.press("Tab");
  await keys(page, "Space");
  assert.deepEqual([(await scenario(page)).edits.length, await place(page)], [2, [1, 0]]);
});

test("a swipe turns the slide, and a scroll does not", async () => {
  const page = await site.open(LECTURE, PHONE);
  const tools = await page.context().newCDPSession(page);
  for (const [across, down, slide] of [
    [-150, 10, 2],
    [-60, 200, 2],
    [150, 0, 1],
  ]) {
    for (const [type, share] of [
      ["touchStart", 0],
      ["touchMove", 0.5],
      ["touchMove", 1],
      ["touchEnd"],
    ]) {
      const point = { x: 200 + share * across, y: 300 + share * down };
      await tools.send("Input.dispatchTouchEvent", {
        type,
        touchPoints: share >= 0 ? [point] : [],
      });
    }
    await settled(page);
    assert.equal((await scenario(page)).slide, slide);
  }
});

test("the screen stays awake for as long as a deck is presented", async () => {
  const page = await site.newPage();
  await page.addInitScript(() => {
    window.locks = 0;
    navigator.wakeLock.request = async () => (window.locks++, { release: () => window.locks-- });
  });
  await page.goto(`${site.base}#deck=lecture`);
  const locks = [];
  for (const key of ["Shift", "F5", "PageDown", "Escape"]) {
    await settled(page);
    await keys(page, key);
    locks.push(await page.evaluate(() => window.locks));
  }
  assert.deepEqual(locks, [0, 1, 1, 0]);
});

/** The pixels of each slide that are out of view. */
const overflows = (page) =>
  page
    .locator(".slide")
    .evaluateAll((slides) =>
      slides.map((slide) =>
        Math.max(
          slide.scrollHeight - slide.clientHeight,
          ...[slide, ...slide.querySelectorAll("figure, .matrix")].map(
            (box) => box.scrollWidth - box.clientWidth - 1,
          ),
        ),
      ),
    );

async function printed(page) {
  await button(page, "Print or save as PDF").waitFor();
  await settled(page);
  const input = await page.pdf({ preferCSSPageSize: true });
  const text = String(execFileSync(findProgram("pdftotext"), ["-", "-"], { input }));
  return text.split("\f").slice(0, -1);
}

test("the lecture prints one slide to a page, with its steps taken and no buttons", async () => {
  const page = await site.open(`${LECTURE}&slide=2`);
  const last = Number((await textOf(page, ".place")).split("/")[1]);
  await keys(page, "Control+p");
  const pages = await printed(page);
  assert.deepEqual(
    pages.map((text) => text.match(RegExp(`(\\d+) / ${last}`))?.[1]),
    Array.from({ length: last }, (_, index) => String(index + 1)),
  );
  assert.match(pages.join(), /Message recovered/);
  assert.doesNotMatch(pages.join(), /[Ii]nject a packet|Slip in a false packet|Mix rows|Close/);
  await page.emulateMedia({ media: "print" });
  await page.evaluate(() => new Promise(requestAnimationFrame));
  assert.deepEqual(await overflows(page), Array(last).fill(0));
  assert.deepEqual(await page.locator(":is(button.icon, input):visible").count(), 0);
  await page.emulateMedia({ media: null });
  await keys(page, "PageDown", "Escape");
  assert.deepEqual([(await scenario(page)).mode, await place(page)], ["present", [2, 0]]);
});

test("pages wait for an experiment, name a slide that fails, and leave out private notes", async () => {
  const page = await site.open(
    deckLink([
      { title: "Trials", speaker: "Private", view: "experiment", trials: 20 },
      { title: "Broken", edits: ["drop:99"] },
      { title: "Last" },
    ]).replace("&mode=present", ""),
  );
  await press(page, "Print the deck");
  const pages = await printed(page);
  assert.equal(pages.length, 3);
  assert.doesNotMatch(pages[0], /Private/);
  assert.match(pages[1], /This slide cannot be shown/);
  assert.match(pages[2], /^Last/);
  const drawn = (page) => page.locator(".slide .drawing").first().innerHTML();
  const onPaper = (await drawn(page)).match(/ d=".*?"/g);
  await press(page, "Close");
  await keys(page, "F5");
  assert.equal(onPaper.length, (await drawn(page)).match(/ d=".*?"/g).length);
});

test("one's own slides print, whichever deck is open", async () => {
  const page = await site.open("#deck=lecture");
  await press(page, "Slides");
  await page.getByRole("textbox", { name: "Title", exact: true }).fill("Mine");
  await press(page, "Add this as a slide");
  await press(page, "Print these");
  assert.deepEqual(
    (await printed(page)).map((text) => text.slice(0, 4)),
    ["Mine"],
  );
});

test("a slide with two figures and a note fits", async () => {
  const state = { q: 3, m: 4, n: 3, edits: ["damage:3,0,1"], note: "Three false packets." };
  const pairs = [
    ["channel", "received-subspace", "words"],
    ["channel", "words", "received-subspace"],
    ["channel", "words", "dimensions"],
    ["encode", "codeword", "sent-subspace"],
    ["interpolate", "points", "zeros"],
  ];
  const link = deckLink(pairs.map(([stage, ...show]) => ({ ...state, stage, show, step: "last" })));
  for (const [width, height] of [
    [1440, 900],
    [1280, 720],
  ]) {
    const page = await site.open(link, { viewport: { width, height } });
    for (const pair of pairs) {
      assert.equal(await page.locator(".slide figure").count(), 2);
      assert.deepEqual(await overflows(page), [0], `${pair} at ${width}`);
      await keys(page, "PageDown");
    }
  }
});

test("the speaker's view, the pages and the editor have no WCAG 2.1 AA violation", async () => {
  const audit = async (page) => {
    await page.evaluate(axe.source);
    const tags = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"];
    const { violations } = await page.evaluate((runOnly) => window.axe.run({ runOnly }), tags);
    return violations.map(({ id, nodes }) => `${id} at ${nodes[0].html.slice(0, 120)}`);
  };
  const room = await site.open(DECK);
  assert.deepEqual(await audit(await openSpeaker(room)), []);
  await press(room, "Slides");
  await press(room, "Copy and change it");
  assert.deepEqual(await audit(room), []);
  await press(room, "Print these");
  assert.deepEqual(await audit(room), []);
});

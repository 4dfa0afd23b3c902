import assert from "node:assert/strict";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, afterEach, test } from "node:test";
import { pathToFileURL } from "node:url";
import jsQR from "jsqr";
import {
  button,
  download,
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
const folder = mkdtempSync(join(tmpdir(), "lecture-"));
afterEach(site.closePages);
after(site.stop);
after(() => rmSync(folder, { recursive: true }));

const SMALL = { viewport: { width: 1024, height: 768 } };
const LARGE = { viewport: { width: 1920, height: 1080 } };
const MARKUP = '<img src=x onerror="alert(1)"> & 100% שלום 👩‍👩‍👧 $\\dock{x}$ **y**';

const field = (page, name) => page.getByRole("textbox", { name, exact: true });
const titles = (page) =>
  page.locator(".slide-list input").evaluateAll((inputs) => inputs.map((input) => input.value));

/** The smallest visible text as it is drawn, and how the figures fill the slide. */
const measure = (page) =>
  page.locator("fit-frame").evaluate((frame) => {
    const texts = document.createTreeWalker(frame, NodeFilter.SHOW_TEXT);
    let smallest = Infinity;
    while (texts.nextNode()) {
      const element = texts.currentNode.parentElement;
      if (!texts.currentNode.data.trim() || !element.checkVisibility()) continue;
      const { a, b } = element.getScreenCTM?.() ?? { a: 1, b: 0 };
      const size = parseFloat(getComputedStyle(element).fontSize) * Math.hypot(a, b);
      smallest = Math.min(smallest, size);
    }
    const slide = frame.querySelector(".slide");
    const boxes = [slide, frame, document.documentElement];
    const widths = [...slide.querySelectorAll(".drawing")].map((drawing) => drawing.clientWidth);
    return {
      smallest,
      // A few words cannot fill a screen, and stop at the greatest type.
      isGreatest: parseFloat(slide.style.fontSize) >= innerHeight / 17,
      fits: boxes.every(
        (box) => box.scrollHeight <= box.clientHeight + 1 && box.scrollWidth <= box.clientWidth + 1,
      ),
      filled: Math.max(
        slide.firstElementChild.clientHeight / slide.clientHeight,
        widths.reduce((sum, width) => sum + width, 0) / slide.clientWidth,
      ),
    };
  });

/** Presses Page Down until nothing changes, and gives what `look` saw at each place. */
async function clickThrough(page, look) {
  const seen = [];
  for (let before; ; await keys(page, "PageDown")) {
    const now = await scenario(page);
    if (JSON.stringify(now) === before) return seen;
    before = JSON.stringify(now);
    assert.equal(now.mode, "present");
    seen.push(await look(now));
  }
}

async function addSlide(page, link, title, note = "") {
  await go(page, link);
  await press(page, "Slides");
  await field(page, "Title").fill(title);
  await field(page, "Note").fill(note);
  await press(page, "Add this as a slide");
  await press(page, "Close");
}

/** A page of another's, with the snippet far below its first screen. */
async function hostOf(snippet, width = 720) {
  const host = await site.newPage();
  await host.goto(`${site.base}OFL.txt`);
  await host.evaluate(
    ([snippet, width]) => {
      document.body.innerHTML = `<input><div style="margin-top:200vh;width:${width}px">${snippet}</div>`;
      document.querySelector("input").focus();
    },
    [snippet, width],
  );
  const frame = await (await host.locator("iframe").elementHandle()).contentFrame();
  await frame.getByRole("link", { name: "Open in full" }).waitFor();
  await settled(frame);
  return { host, frame };
}

const iframe = (link) => `<iframe src="${site.base}${link}" width="100%" height="560"></iframe>`;

test("a deck is built, kept, and presented from its link, its file and its offline page", async () => {
  const page = await site.open();
  await addSlide(page, "#h=3&view=bounds", "Last");
  await addSlide(page, "#code=kk&stage=channel", MARKUP, "Here $t \\le 2$.");
  await addSlide(page, "#m=5", "Unwanted");
  await addSlide(page, "#m=4&n=2&k=1&stage=interpolate&show=method", "Step");
  await press(page, "Slides");
  await press(page, "Remove slide 3");
  await press(page, "Move slide 1 down");
  await keys(page, "Enter");
  await field(page, "Title of slide 2").fill("Steps");
  await press(page, "Remove slide 1");
  await press(page, "Undo in the slides");
  assert.deepEqual(await titles(page), [MARKUP, "Steps", "Last"]);
  await field(page, "Title of slide 3").fill("x".repeat(121));
  assert.match(await textOf(page, ".refused"), /limit of 120 characters/);

  await page.goto("about:blank");
  await page.goto(site.base);
  await settled(page);
  await press(page, "Slides");
  assert.deepEqual(await titles(page), [MARKUP, "Steps", "Last"]);
  const link = await field(page, "Deck link").inputValue();
  const file = (await download(page, "Deck file (JSON)")).bytes.toString();
  assert.equal(JSON.parse(file).deck[0].title, MARKUP);
  assert.deepEqual((await run(page, file)).codeword, (await run(page, "#code=kk")).codeword);
  const path = join(folder, "deck.html");
  writeFileSync(path, (await download(page, "Offline page with the deck")).bytes);

  const dropped = await site.open();
  await press(dropped, "Open");
  const upload = { name: "deck.json", mimeType: "application/json", buffer: Buffer.from(file) };
  await dropped.locator("input[type=file]").setInputFiles(upload);
  await dropped.locator(".slide").waitFor();
  const offline = await site.open(pathToFileURL(path).href, { offline: true });
  for (const room of [await site.open(link), dropped, offline]) {
    assert.equal(await room.locator(".masthead h2 *").count(), 0);
    assert.equal(await textOf(room, ".slide-note math"), "t≤2");
    const seen = await clickThrough(room, async ({ code, step = 0 }) => [
      await textOf(room, ".masthead h2"),
      code,
      step,
    ]);
    assert.deepEqual(seen, [
      [MARKUP, "kk", 0],
      ...[0, 1, 2].map((step) => ["Steps", "subspace", step]),
      ["Last", "folded", 0],
    ]);
  }
});

test("a slide stays live, R puts it back, and the clicker works from a number box", async () => {
  const page = await site.open();
  await addSlide(page, "#code=kk&stage=channel", "One");
  await addSlide(page, "#m=5", "Two");
  await press(page, "Slides");
  await press(page, "Present these");
  const saved = await scenario(page);
  await press(page, "Inject a packet");
  assert.equal((await scenario(page)).edits.length, 1);
  await keys(page, "r");
  assert.deepEqual(await scenario(page), saved);
  await field(page, "t").fill("2");
  await keys(page, "PageDown");
  assert.deepEqual((({ slide, edits }) => [slide, edits])(await scenario(page)), [2, undefined]);
  await keys(page, "Escape");
  assert.match(await textOf(page, ".deck-bar"), /^Two.*2 \/ 2/);
});

test("the lecture can be copied and changed, without harm to one's own slides", async () => {
  const page = await site.open();
  await addSlide(page, "#m=5", "Mine");
  await go(page, "#deck=lecture");
  await press(page, "Slides");
  assert.deepEqual(await titles(page), ["Mine"]);
  await press(page, "Replace your slides");
  await field(page, "Title of slide 1").fill("Changed");
  await settled(page);
  assert.equal((await scenario(page)).deck[0].title, "Changed");
  await press(page, "Undo in the slides");
  await press(page, "Undo in the slides");
  assert.deepEqual(await titles(page), ["Mine"]);
});

for (const screen of [SMALL, LARGE]) {
  const { width, height } = screen.viewport;
  for (const [name, link] of [
    ["the lecture", "#deck=lecture&mode=present"],
    ["the five stages", "#m=4&n=3&edits=damage:2,0,1&mode=present"],
  ]) {
    test(`every step of ${name} fills ${width} by ${height}, in type of 20 px or more`, async () => {
      const page = await site.open(link, screen);
      const seen = await clickThrough(page, async ({ slide, stage, show, step }) => {
        assert.match(await textOf(page, ".code-name"), /: q=\d+ m=\d+/);
        return { slide, stage, show: String(show), step, ...(await measure(page)) };
      });
      assert.ok(seen.length > 15);
      const isPoor = ({ fits, smallest, filled, isGreatest }) =>
        !fits || smallest < 19.95 || (filled < 0.5 && !isGreatest);
      assert.deepEqual(
        seen.filter(isPoor).map((place) => JSON.stringify(place)),
        [],
      );
    });
  }
}

test("a presentation tells the outcome only once the decoder has found it", async () => {
  const page = await site.open("#m=4&n=3&edits=damage:2,0,1&stage=channel&mode=present");
  const said = await clickThrough(page, async ({ stage, step }) => ({
    isOver: stage === "list" || (stage === "recover" && step === 3),
    isTold: /Message recovered/.test(await verdict(page)),
  }));
  assert.deepEqual(
    said.map(({ isTold }) => isTold),
    said.map(({ isOver }) => isOver),
  );
  await keys(page, "Home");
  assert.equal((await scenario(page)).stage, undefined);
  await keys(page, "End", "?");
  assert.equal((await scenario(page)).stage, "list");
  await page.getByRole("dialog", { name: "Keys and symbols" }).waitFor();
  await press(page, "Close");
  await keys(page, "Escape");
  await button(page, "Teach").waitFor();
});

test("a released link presents the figure that it numbers", async () => {
  const page = await site.open("#stage=channel&figure=2&mode=present");
  assert.equal(await page.locator("figure").getAttribute("data-figure"), "dimensions");
});

test("the QR code reads as the link, unless that is too long", async () => {
  const page = await site.open();
  await press(page, "Share");
  const picture = (await page.locator("svg.qr").screenshot()).toString("base64");
  const { data, width, height } = await page.evaluate(async (picture) => {
    const image = await createImageBitmap(
      await (await fetch(`data:image/png;base64,${picture}`)).blob(),
    );
    const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
    context.drawImage(image, 0, 0);
    return {
      data: [...context.getImageData(0, 0, image.width, image.height).data],
      width: image.width,
      height: image.height,
    };
  }, picture);
  assert.equal(jsQR(Uint8ClampedArray.from(data), width, height).data, page.url());

  await press(page, "Close");
  await go(page, `#edits=${"mix:12345;".repeat(120)}`);
  await press(page, "Share");
  await page.getByText("too long for a QR code").waitFor();
});

test("the snippet embeds a figure, which goes full screen and comes back", async () => {
  const page = await site.open("#stage=channel");
  await press(page, "Share");
  const { host, frame } = await hostOf(await field(page, "Snippet").inputValue());
  const embedded = await scenario(frame);
  assert.equal(await frame.locator("figure").count(), 1);
  await press(frame, "Full screen");
  await host.waitForFunction(() => document.fullscreenElement);
  assert.equal((await scenario(frame)).mode, "present");
  await host.keyboard.press("Escape");
  await host.waitForFunction(() => !document.fullscreenElement);
  await settled(frame);
  assert.deepEqual(await scenario(frame), embedded);

  const barred = iframe("#show=words&stage=channel&mode=embed");
  const plain = await hostOf(barred.replace("<iframe", `<iframe allow="fullscreen 'none'"`));
  assert.equal(await button(plain.frame, "Full screen").count(), 0);
  await plain.frame.locator(".lead").press("p");
  await settled(plain.frame);
  assert.equal((await scenario(plain.frame)).mode, "embed");
});

test("an embed fits its frame, names its code, and leaves its host alone", async () => {
  for (const width of [720, 390]) {
    for (const link of [
      "#stage=channel&edits=damage:2,1,1&show=words",
      "#deck=lecture",
      "#lesson=vectors",
      "#stage=channel",
    ]) {
      const { host, frame } = await hostOf(iframe(`${link}&mode=embed`), width);
      const focusAndScroll = await host.evaluate(() => [document.activeElement.tagName, scrollY]);
      assert.deepEqual(focusAndScroll, ["INPUT", 0], link);
      assert.match(await textOf(frame, ".code-name"), /: q=\d+ m=\d+/);
      assert.equal(await frame.locator("header, aside").count(), 0);
      const spill = await frame
        .locator("html")
        .evaluate((root) => [root.scrollWidth - innerWidth, root.scrollHeight - innerHeight]);
      assert.deepEqual(spill, [0, 0], link);
      if (/show|deck/.test(link)) assert.ok((await measure(frame)).fits, `${link} at ${width}`);
      await host.context().close();
    }
  }
});

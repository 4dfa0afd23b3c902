// The pictures of Encode, Channel and Interpolate.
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
  scenario,
  settled,
  start,
  textOf,
} from "./support.js";

const site = await start();
afterEach(site.closePages);
after(site.stop);

const STILL = { reducedMotion: "reduce" };
const DAMAGED = "#m=6&n=4&message=11,32&edits=damage:3,1,1";
const PICTURE = ":is(.shape, .mosaic)";
const MARKS = `${PICTURE} path:is(.sent, .erased, .injected)`;
const figure = (id) => `[data-figure=${id}]`;
const outlines = (page, selector) =>
  page.locator(selector).evaluateAll((paths) => paths.map((path) => path.getAttribute("d")).join());
/** Many marks are one path, and each begins with a move. */
const marks = async (page, selector) => (await outlines(page, selector)).split("M").length - 1;
const tiles = (page) =>
  Promise.all(["sent", "erased", "injected"].map((kind) => marks(page, `${PICTURE} path.${kind}`)));
const litRows = (page, grid) =>
  page
    .getByRole("grid", { name: grid, exact: true })
    .locator(".body > *")
    .evaluateAll((rows) => rows.flatMap((row, at) => (row.querySelector(".lit") ? [at + 1] : [])));
const reads = (page, text) => page.locator(".turner", { hasText: text }).first().waitFor();

test("the codeword is a cube, and mixing changes its edges and no corner", async () => {
  const page = await site.open("#m=6&n=3&stage=encode", STILL);
  assert.deepEqual([await tiles(page), await marks(page, ".edges.true")], [[8, 0, 0], 12]);
  const [corners, edges] = [".shape path.sent", ".edges.true"];
  const before = [await outlines(page, corners), await outlines(page, edges)];
  await press(page, "Mix the packets");
  assert.equal(await outlines(page, corners), before[0]);
  assert.notEqual(await outlines(page, edges), before[1]);
  await press(page, "Unmix");
  assert.equal(await outlines(page, edges), before[1]);
  await go(page, "#q=3&m=4&n=2&stage=encode");
  assert.deepEqual([await tiles(page), await marks(page, edges)], [[9, 0, 0], 12]);
});

test("pointer, tap and keyboard light a vector and the rows that make it", async () => {
  const page = await site.open("#m=6&n=3&stage=encode", STILL);
  await page.locator(".packet circle").nth(2).hover({ force: true });
  await reads(page, "This is packet 3:");
  assert.deepEqual(await litRows(page, "Codeword"), [3]);
  await button(page, "Next vector").focus();
  await keys(page, "Enter");
  await reads(page, "This is packet 1 + packet 3:");
  assert.deepEqual(await litRows(page, "Codeword"), [1, 3]);
  assert.equal(await marks(page, ".walk"), 2);
  await press(page, "Channel");
  assert.equal(await page.locator(".pointed *").count(), 0);

  const phone = await site.open(`${DAMAGED}&stage=channel`, { ...PHONE, ...STILL });
  await phone.locator(".packet.false circle").first().tap({ force: true });
  await reads(phone, "Nobody sent it.");
  assert.deepEqual(await litRows(phone, "Received"), [5]);
});

test("a mosaic has a mark for each vector, and is read by pointer and by keyboard", async () => {
  const page = await site.open("#q=3&m=6&n=4&edits=damage:3,1,1&stage=channel", STILL);
  assert.deepEqual(await tiles(page), [27, 54, 702]);
  assert.ok((await page.locator(".mosaic *").count()) < 60);
  await page.getByRole("img", { name: /81 vectors, and 27 arrived.*729 vectors/ }).waitFor();
  await page.locator(".mosaic .packet.false circle").last().hover();
  await reads(page, "This is packet 7:");
  assert.deepEqual(await litRows(page, "Received"), [7]);
  await button(page, "Next vector").focus();
  await keys(page, "Enter");
  await reads(page, "This is packet 1 + packet 7:");
  await go(page, "#q=4&m=6&n=6&stage=encode");
  assert.deepEqual(await tiles(page), [4096, 0, 0]);
});

test("a ring drops its packet, and the empty place injects one", async () => {
  const edits = async (page) =>
    (await scenario(page)).edits?.join().replace(/inject:\d+/, "inject");
  for (const n of [3, 5]) {
    const page = await site.open(`#m=6&n=${n}&stage=channel`, STILL);
    await page.locator(".packet circle").nth(1).click();
    await settled(page);
    await page.locator(".vacancy path").click();
    await settled(page);
    assert.equal(await edits(page), "drop:1,inject");
  }
  const phone = await site.open("#m=6&n=5&stage=channel", { ...PHONE, ...STILL });
  await phone.locator(".packet circle").nth(2).tap();
  await reads(phone, "This is packet 3:");
  assert.equal(await edits(phone), undefined);
  await phone.locator(".packet circle").nth(2).tap();
  await settled(phone);
  assert.equal(await edits(phone), "drop:2");
});

test("an error multiplies the vectors by q, and an erasure divides them", async () => {
  const page = await site.open("#m=6&n=3&stage=channel", STILL);
  const top = async () => (await cell(page, 0, 0).boundingBox()).y;
  const place = await top();
  await press(page, "Increase t");
  assert.deepEqual(await tiles(page), [8, 0, 8]);
  await press(page, "Increase t");
  await press(page, "Increase ρ");
  assert.deepEqual([await tiles(page), await top()], [[4, 4, 12], place]);
  assert.equal(await textOf(page, ".chip"), "t = 2, ρ = 1");
  const corners = await outlines(page, MARKS);
  await press(page, "Mix rows");
  assert.equal(await outlines(page, MARKS), corners);
  await go(page, "#q=3&m=4&n=2&edits=damage:1,1,1&stage=channel");
  assert.deepEqual(await tiles(page), [3, 6, 6]);
  await go(page, "#code=gabidulin&m=6&n=4&k=2&stage=channel");
  await flip(page, 1, 2);
  assert.deepEqual(await tiles(page), [8, 0, 8]);
  await go(page, "#m=20&n=16&edits=damage:9,3,1&stage=channel");
  assert.match(await textOf(page, ".dimensions"), /sent: 16 dimensions.*received: 22 dimensions/);
  await go(page, "#code=gabidulin&q=9&m=5&n=5&k=1&edits=damage:1,2,1&stage=channel");
  assert.match(await textOf(page, ".dimensions"), /true: 4 dimensions.*received: 3 dimensions/);
});

test("the copies slide in, unless motion is reduced", async () => {
  for (const [reducedMotion, name] of [
    ["no-preference", "arrive"],
    ["reduce", "none"],
  ]) {
    const page = await site.open("#m=6&n=3&edits=damage:2,0,1&stage=channel", { reducedMotion });
    const copies = page.locator(".arriving").first();
    assert.equal(await copies.evaluate((node) => getComputedStyle(node).animationName), name);
  }
});

test("Q's zeros double with each point, and end on the vectors that were lost", async () => {
  const page = await site.open(`${DAMAGED};mix:1&stage=interpolate`, STILL);
  for (let step = 1; step <= 6; step++) {
    await press(page, "Next step");
    assert.equal(await marks(page, `${PICTURE} :is(.earlier, .fresh)`), 2 ** step);
    await press(page, "Why Q exists");
    assert.equal(await marks(page, ".flight:not(.other) .used"), step);
    await press(page, "Build Q");
  }
  assert.equal(await marks(page, `${PICTURE} .unasked`), 8);
  assert.match(await textOf(page, ".lead"), /also on all 8 lost vectors, which it never saw/);
  await go(page, `${DAMAGED}&stage=interpolate`);
  const kinds = await page.locator(".points td:last-child").allTextContents();
  assert.equal(kinds.join(), "true,true,true,false,false,false");
  await page.locator(".points tbody tr").nth(4).hover();
  await reads(page, "This is point 5:");
});

test("a phone hides no part of a picture or of its key", async () => {
  const page = await site.open(undefined, { ...PHONE, ...STILL });
  for (const code of [DAMAGED, "#n=3&edits=damage:1,0,1", "#m=12&n=12&edits=damage:3,0,1"]) {
    for (const stage of ["encode", "channel", "interpolate&step=last", "list"]) {
      await go(page, `${code}&stage=${stage}`);
      const shapes = page.locator(".board :is(.drawing, .legend) :is(path, g, svg)");
      assert.ok(await shapes.count());
      const hidden = await shapes.evaluateAll((all) =>
        all
          .filter((shape) => getComputedStyle(shape).display === "none")
          .map((shape) => shape.getAttribute("class")),
      );
      assert.deepEqual(hidden, [], `${code}, ${stage}`);
    }
  }
});

test("the staircase shows what a second y block adds", async () => {
  const page = await site.open(`${DAMAGED}&stage=interpolate&show=unknowns`);
  const flights = await page.locator(".flight").allTextContents();
  assert.match(flights[0], /With 1 y block: 6 equations need d = 4.*3 sure roots: too few/);
  assert.match(flights[1], /2 y blocks: 6 equations need d = 3.*3 sure roots: enough/);
  assert.deepEqual([await marks(page, ".used"), await marks(page, ".slots.left")], [12, 2]);
});

test("E is zero for the sent message, and for the reader's once it is the same", async () => {
  const page = await site.open(`${DAMAGED}&stage=interpolate`);
  await press(page, "Why E is zero");
  const [sent, yours] = [".substitution:first-child", ".substitution:last-child"];
  assert.equal(await textOf(page, `${sent} .written`), "E(X)=0");
  assert.equal(await marks(page, `${sent} .values .recovered`), 64);
  assert.equal(await marks(page, `${sent} .values .sent`), 8);
  assert.notEqual(await textOf(page, `${yours} .written`), "E(X)=0");
  await press(page, "Next x");
  await press(page, "Next x");
  await reads(page, "E(1)=0");
  for (const [index, text] of ["x^3 + x + 1", "32"].entries()) {
    await enter(page, `Your symbol u${index}`, text);
    await page.waitForURL(index ? /guess=11,32/ : /guess=11,0/);
    await settled(page);
  }
  const opened = await site.open(page.url());
  assert.equal(await textOf(opened, `${yours} .written`), "E(X)=0");
  await press(opened, "Increase k");
  assert.match(await textOf(opened, yours), /does not fit this code.*k = 3/);
  await press(opened, "Roll another");
  assert.equal((await scenario(opened)).guess.length, 3);
});

test("a damaged row spoils only its own windows, and the window slides", async () => {
  const page = await site.open("#code=folded&stage=encode", STILL);
  const windows = () => Promise.all([marks(page, ".windows.true"), marks(page, ".windows.false")]);
  assert.deepEqual(await windows(), [8, 0]);
  await page.locator(".folding .arriving").nth(1).hover();
  await page.getByText("If noise hit all of row 2").waitFor();
  assert.deepEqual([await windows(), await litRows(page, "Codeword")], [[6, 2], [2]]);
  await press(page, "Channel");
  await flip(page, 2, 0);
  assert.deepEqual(await windows(), [7, 1]);
  await press(page, "Interpolate");
  const places = new Set();
  for (let step = 0; step < 3; step++) {
    await press(page, "Next step");
    places.add(await page.locator(".window").getAttribute("transform"));
  }
  assert.equal(places.size, 3);
  assert.match(await textOf(page, figure("windows")), /Point 3 is the framed window, in row 2/);
});

test("in the receiver's view, the three stages are the same whatever was sent", async () => {
  const page = await site.open("#stage=channel");
  for (const word of [
    "m=4&n=3&received=1,9,3;2,4,7;4,1,1;1,2,2",
    "code=folded&m=4&n=4&k=2&s=2&h=2&received=1,9;2,4",
  ]) {
    for (const stage of [
      "encode",
      "channel",
      "interpolate",
      "interpolate&step=last",
      "interpolate&show=roots",
      "interpolate&show=unknowns",
    ]) {
      const sheets = [];
      for (const message of ["1,0", "9,5"]) {
        await go(page, `#${word}&message=${message}&receiver=on&stage=${stage}`);
        sheets.push(await page.locator(".sheet").innerHTML());
      }
      assert.equal(sheets[0], sheets[1], stage);
      assert.equal(await page.locator(".editable, .wrong, .chip, .kind, .damage").count(), 0);
      assert.equal(await marks(page, MARKS), 0);
    }
  }
});

test("each stage leads with a picture that is in view, and the digits fit", async () => {
  const [laptop, phone] = [await site.open(DAMAGED), await site.open(DAMAGED, PHONE)];
  for (const code of [DAMAGED, "#code=folded&edits=damage:2,0,1", "#code=mv", "#code=gabidulin"]) {
    for (const stage of ["encode", "channel", "interpolate"]) {
      for (const page of [laptop, phone]) {
        await go(page, `${code}&stage=${stage}`);
        const dock = await page.locator(".dock").boundingBox();
        const isInView = async (locator) =>
          locator.boundingBox().then(({ y, height }) => y + height <= dock.y);
        assert.ok(await isInView(page.locator("figure .drawing").first()), code + stage);
        if (page === laptop && stage === "channel") assert.ok(await isInView(cell(page, 1, 0)));
        const widths = await page.evaluate(() => [document.body.scrollWidth, innerWidth]);
        assert.ok(widths[0] <= widths[1], code + stage);
      }
    }
  }
  await go(phone, `${DAMAGED}&stage=channel`);
  const received = phone.getByRole("grid", { name: "Received", exact: true });
  assert.ok(await received.evaluate((grid) => grid.scrollWidth <= grid.clientWidth + 1));
});

test("the sentences hold in the edge cases", async () => {
  const page = await site.open("#stage=channel");
  const cases = {
    "m=1&n=1&k=1": /all multiples of one packet.*The point/,
    "m=4&n=4&k=4&edits=damage:1,1,1": /8 true vectors among 16/,
    "k=1&s=4": /Everything arrived/,
    "received=&message=1,1": /Nothing arrived but the zero vector.*every Q will do/,
    "m=4&n=2&k=1&edits=damage:1,2,1": /leaves 1 true vector among 2/,
    "code=folded&m=4&n=4&k=2&s=4&h=4&edits=damage:1,0,1": /1 row of 4.*through 1 window/,
    "code=gabidulin&m=1&n=1&k=1&edits=damage:1,0,1": /cancels in none of the 2 combinations/,
    "code=mv&c=2&edits=damage:0,1,1":
      /forces 2 independent roots, and it takes 4.*only if nothing is erased/,
    "m=8&n=2&k=1&s=8&edits=inject:1": /Y6…/,
    "q=65521&m=1": /each cell is a dimension/,
  };
  const badCount =
    /(?<![\d=×] ?)\b1 (independent |sure |lost |true |long )?(point|packet|row|vector|root|dimension|window|value|symbol|equation|unknown|coefficient|pattern|combination|copie)s\b|(the|all) 1 [a-z]|NaN|«/i;
  for (const [link, expected] of Object.entries(cases)) {
    let text = "";
    for (const stage of [
      "encode",
      "channel",
      "channel&show=error-matrix",
      "interpolate&step=1",
      "interpolate&step=last",
      "interpolate&show=roots",
      "interpolate&show=unknowns",
    ]) {
      await go(page, `#${link}&stage=${stage}`);
      assert.equal(await page.locator("[role=alert]").count(), 0, link);
      text += await page
        .locator(".sheet :is(p, figcaption, thead, svg[role=img])")
        .evaluateAll((nodes) =>
          nodes.map((node) => node.ariaLabel ?? node.textContent).join(" | "),
        );
    }
    assert.match(text, expected);
    assert.equal(text.match(badCount)?.[0], undefined, link);
  }
});

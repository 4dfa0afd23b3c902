// What browsers, their settings and course sites do to a page.
import assert from "node:assert/strict";
import { randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";
import { after, afterEach, test } from "node:test";
import {
  CHANNEL,
  ROOT,
  button,
  deckLink,
  download,
  flip,
  go,
  keys,
  press,
  scenario,
  settled,
  start,
  textOf,
  verdict,
} from "./support.js";
import { MANNERS, translate } from "./translators.js";

const site = await start();
afterEach(site.closePages);
after(site.stop);

for (const manner of MANNERS)
  test(`a translated page stays live, and keeps its digits and formulas: ${manner}`, async () => {
    const [page, plain] = [await site.open(), await site.open()];
    await page.evaluate(translate, manner);
    assert.match(await textOf(page, ".verdict"), /MESSAGE RECOVERED/);
    assert.equal(await page.locator(":is(math, .digit, .element) font").count(), 0);
    const acts = [
      (page) => flip(page, 0, 5),
      (page) => flip(page, 1, 6),
      (page) => keys(page, "Control+z"),
      (page) => page.locator("[aria-label='Increase m']").click(),
      ...[3, 4, 5, 1].flatMap((stage) => [
        (page) => page.locator(`.top .stages > :nth-child(${stage})`).click(),
        (page) => keys(page, "End"),
      ]),
      ...["#view=network", "#view=bounds", "#view=start", "#lesson=damage"].map(
        (link) => (page) => go(page, link),
      ),
    ];
    for (const [index, act] of acts.entries()) {
      for (const each of [page, plain]) await act(each).then(() => settled(each));
      await page.evaluate(translate, manner);
      const [said, meant] = [await textOf(page, "#app"), await textOf(plain, "#app")].map((text) =>
        manner === "reordered" ? [...text.toUpperCase()].sort().join("") : text.toUpperCase(),
      );
      assert.equal(said, meant, `act ${index}`);
    }
  });

test("after a panic the page says so, and reloads with its state", async () => {
  const page = await site.open();
  await flip(page, 0, 5);
  const before = await scenario(page);
  page.context().removeAllListeners("weberror");
  await page.evaluate(() => {
    document.createElement = new Proxy(document.createElement, {
      apply: (create, self, [tag]) => create.call(self, tag === "figure" ? "" : tag),
    });
    Node.prototype.insertBefore = () => document.createElement("");
  });
  await button(page, "Recover").click();
  await page.getByRole("alertdialog", { name: "The page has stopped" }).waitFor();
  await Promise.all([page.waitForEvent("load"), button(page, "Reload with this state").click()]);
  await settled(page);
  assert.deepEqual((await scenario(page)).edits, before.edits);
  assert.match(await verdict(page), /t = 5, ρ = 1/);
});

test("undo works on a Cyrillic layout, with Caps Lock, and with Cmd", async () => {
  const page = await site.open();
  const tools = await page.context().newCDPSession(page);
  const [CTRL, CMD] = [2, 4];
  for (const [key, modifiers] of [
    ["я", CTRL],
    ["Z", CTRL],
    ["z", CMD],
  ]) {
    await flip(page, 0, 5);
    assert.match(await verdict(page), /t = 5/);
    await tools.send("Input.dispatchKeyEvent", { type: "keyDown", key, code: "KeyZ", modifiers });
    await settled(page);
    assert.match(await verdict(page), /t = 4/, key);
  }
});

test("undo in the list of slides works on a Cyrillic layout too", async () => {
  const page = await site.open();
  await press(page, "Slides");
  await press(page, "Add this as a slide");
  await button(page, "Remove all").focus();
  assert.equal(await page.locator(".slide-list li").count(), 1);
  const tools = await page.context().newCDPSession(page);
  await tools.send("Input.dispatchKeyEvent", {
    type: "keyDown",
    key: "я",
    code: "KeyZ",
    modifiers: 2,
  });
  await settled(page);
  assert.equal(await page.locator(".slide-list li").count(), 0);
});

test("under forced colours a heat map's errors differ from its other digits", async () => {
  const link = "#m=64&n=64&h=8&s=3&edits=damage:1,0,1&stage=channel";
  const page = await site.open(link, { forcedColors: "active" });
  await page.waitForFunction(() => {
    const canvas = document.querySelector("canvas[aria-label^=Received]");
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    return data.some((red, at) => at % 4 === 0 && red > data[at + 2] + 100);
  });
});

test("in the dark theme, a heat map prints on white", async () => {
  const page = await site.open("#m=64&n=64&h=8&s=3&stage=channel", { colorScheme: "dark" });
  await page.evaluate(() => {
    window.isOnWhite = () => {
      const canvas = document.querySelector("canvas[aria-label^=Received]");
      const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
      return data.filter((level, at) => at % 4 === 0 && level === 255).length > data.length / 16;
    };
    addEventListener("beforeprint", () => (window.wasOnWhite = window.isOnWhite()));
  });
  await page.pdf();
  assert.deepEqual(await page.evaluate(() => [window.wasOnWhite, window.isOnWhite()]), [
    true,
    false,
  ]);
  assert.equal(await page.getAttribute("html", "data-theme"), "dark");
});

test("Share offers the file in place of a link that no browser would open", async () => {
  const page = await site.open();
  // Sums of a few rows: they do not compress, and yet are quick to decode.
  const element = () => BigInt(`0x${randomBytes(64).toString("hex")}`);
  let sums = [[0n, 0n, 0n, 0n]];
  while (sums.length < 9_000) {
    const row = [0n, element(), element(), element()];
    sums = sums.flatMap((sum) => [sum, sum.map((entry, block) => entry ^ row[block])]);
  }
  const received = sums.slice(0, 9_000).map((sum) => sum.map(String));
  const file = JSON.stringify({
    code: "subspace",
    m: 512,
    n: 2,
    k: 1,
    s: 3,
    received,
    view: "bounds",
  });
  await press(page, "Open");
  const upload = { name: "large.json", mimeType: "application/json", buffer: Buffer.from(file) };
  await page.locator("input[type=file]").setInputFiles(upload);
  await page.locator(".view-bounds").waitFor();
  await page.evaluate(() => navigator.clipboard.writeText("as it was"));
  await press(page, "Share");
  assert.match(await textOf(page, ".prompt"), /The link would be 2\d{3} KB long/);
  assert.equal(await page.locator(".copyable").count(), 0);
  assert.equal(await page.evaluate(() => navigator.clipboard.readText()), "as it was");
  const { bytes } = await download(page, "Save the file");
  assert.deepEqual(JSON.parse(bytes).received.at(-1).slice(1), received.at(-1).slice(1));
});

test("a course site's keys are no scenario, and stay in the address", async () => {
  const page = await site.open("?embed=1&utm_source=list&forcedownload");
  assert.equal((await scenario(page)).view, "start");
  assert.equal(await page.locator(".notice").count(), 0);

  for (const query of ["?course=42", "?v=3", "?v=1", "?view=full&code=4%2Fx9&q=lists"]) {
    const hosted = await site.open(query);
    assert.deepEqual(await scenario(hosted), await scenario(page), query);
    assert.equal(await hosted.locator(".notice").count(), 0, query);
    assert.ok(hosted.url().includes(`/${query}#v=1&`), query);
    await hosted.close();
  }
  const linked = await site.open(`?m=1&course=42${CHANNEL}`);
  await flip(linked, 0, 5);
  assert.match(linked.url(), /\/\?m=1&course=42#v=1&.*m=6&.*cell:0,5,1/);

  const mixed = await site.open("?embed=1&m=5&stage=channel&id=7");
  assert.equal(await mixed.locator(".notice").count(), 0);
  await flip(mixed, 0, 5);
  assert.match(mixed.url(), /\/\?embed=1&id=7#v=1&.*m=5&.*cell:0,5,1/);

  await press(mixed, "Share");
  const { bytes } = await download(mixed, "Offline page with this state");
  const uploaded = await site.newPage();
  await uploaded.route("**/upload.html*", (route) =>
    route.fulfill({ body: bytes, contentType: "text/html" }),
  );
  await uploaded.goto(`${site.base}upload.html?embed=1`);
  await settled(uploaded);
  assert.deepEqual(await scenario(uploaded), await scenario(mixed));
});

test("the styles ask nothing of Safari 16.4 that it lacks, in either theme", async () => {
  const styles = readFileSync(`${ROOT}dist/index.html`, "utf8")
    .match(/<style>.*?<\/style>/gs)
    .join("");
  assert.doesNotMatch(styles, /light-dark\(|:safe |@scope|@starting-style|\(from /);
  // Subgrid is the newest thing that the page needs of Chrome.
  assert.match(readFileSync(`${ROOT}docs/hosting.md`, "utf8"), /Chrome 117,/);
  for (const property of ["user-select", "print-color-adjust"])
    assert.ok(styles.includes(`-webkit-${property}`), property);
  for (const [colorScheme, choice, colours] of [
    ["light", "Dark theme", ["rgb(246, 244, 239)", "rgb(17, 19, 24)"]],
    ["dark", "Light theme", ["rgb(17, 19, 24)", "rgb(246, 244, 239)"]],
  ]) {
    const page = await site.open(CHANNEL, { colorScheme });
    const ground = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
    const first = await ground();
    await press(page, choice);
    assert.deepEqual([first, await ground()], colours);
  }
});

for (const file of ["index.html", "subspace-explorer.html"]) {
  test(`${file} works under the Content Security Policy of docs/hosting.md`, async () => {
    const [policy] = readFileSync(`${ROOT}docs/hosting.md`, "utf8").match(
      /default-src.*?(?=\n\n)/s,
    );
    const page = await site.newPage();
    await page.addInitScript(() => {
      window.blocked = [];
      addEventListener("securitypolicyviolation", (event) =>
        window.blocked.push(event.violatedDirective),
      );
    });
    await page.route(`**/${file}`, async (route) => {
      const headers = {
        "content-type": "text/html",
        "content-security-policy": policy.replace(/\s+/g, " "),
      };
      await route.fulfill({ body: readFileSync(`${ROOT}dist/${file}`), headers });
    });
    await page.goto(site.base + file + CHANNEL);
    await settled(page);
    await flip(page, 0, 5);
    assert.match(await verdict(page), /t = 5, ρ = 1/);
    assert.ok((await download(page, /^Save as PNG/)).bytes.length > 1000);
    await press(page, "Share");
    assert.ok((await download(page, "Offline page with this state")).bytes.length > 1e6);
    await go(page, deckLink([{ title: "$\\mathbb{F}_q$" }]));
    assert.equal(await textOf(page, ".masthead math"), "𝔽q");
    await go(page, "#view=network&payload=picture");
    await page.getByLabel("Choose a picture").setInputFiles(`${ROOT}www/icon.png`);
    await page.waitForFunction(() => {
      const [red, , blue] = document
        .querySelector("canvas")
        .getContext("2d")
        .getImageData(1, 1, 1, 1).data;
      return red > 200 && blue > 160;
    });
    assert.deepEqual(await page.evaluate(() => window.blocked), []);
  });
}

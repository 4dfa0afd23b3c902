// What browsers, their settings and course sites do to a page.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, afterEach, test } from "node:test";
import {
  CHANNEL,
  ROOT,
  button,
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

const site = await start();
afterEach(site.closePages);
after(site.stop);

/** Does as a translator does: capitals stand for the other language. */
const translate = (page) =>
  page.evaluate(() => {
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    const nodes = [];
    while (walker.nextNode()) nodes.push(walker.currentNode);
    const exempt = "[translate=no], font, script, style, textarea, option";
    for (const [index, node] of nodes.entries()) {
      if (!node.data.trim() || node.parentElement.closest(exempt)) continue;
      const font = document.createElement("font");
      font.appendChild(document.createElement("font")).textContent = node.data.toUpperCase();
      if (index % 2) node.before(font);
      if (index % 2) node.remove();
      else node.replaceWith(font);
    }
  });

test("a translated page stays live, and keeps its digits and formulas", async () => {
  const [page, plain] = [await site.open(), await site.open()];
  await translate(page);
  assert.match(await textOf(page, ".verdict"), /MESSAGE RECOVERED/);
  assert.equal(await page.locator(":is(math, .digit, .element) font").count(), 0);
  const acts = [
    (page) => flip(page, 0, 5),
    (page) => flip(page, 1, 6),
    (page) => keys(page, "Control+z"),
    (page) => page.locator("[aria-label='Increase m']").click(),
    ...[3, 4, 5, 1].flatMap((stage) => [
      (page) => page.locator(`.stages > :nth-child(${stage})`).click(),
      (page) => keys(page, "End"),
    ]),
    ...["#view=network", "#view=bounds", "#view=start", "#lesson=damage"].map(
      (link) => (page) => go(page, link),
    ),
  ];
  for (const [index, act] of acts.entries()) {
    for (const each of [page, plain]) await act(each).then(() => settled(each));
    await translate(page);
    const [said, meant] = [await textOf(page, "#app"), await textOf(plain, "#app")];
    assert.equal(said.toUpperCase(), meant.toUpperCase(), `act ${index}`);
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

test("a course site's keys are no scenario, and stay in the address", async () => {
  const page = await site.open("?embed=1&utm_source=list&forcedownload");
  assert.equal((await scenario(page)).view, "start");
  assert.equal(await page.locator(".notice").count(), 0);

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
  assert.doesNotMatch(styles, /light-dark\(/);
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
    assert.deepEqual(await page.evaluate(() => window.blocked), []);
  });
}

// Bad Wi-Fi: the wait for the first load, later visits with no network, and upgrades.
import assert from "node:assert/strict";
import { after, afterEach, beforeEach, test } from "node:test";
import { FIRST, SECOND, startHost } from "./releases.js";
import {
  CHANNEL,
  DESKTOP,
  button,
  deckLink,
  flip,
  go,
  keys,
  scenario,
  settled,
  start,
  textOf,
  verdict,
} from "./support.js";

const site = await start();
const FORMULA = deckLink([{ title: "Plain" }, { title: "$\\mathbb{F}_q$" }]);
let host, context;
beforeEach(async () => {
  host = await startHost();
  context = await site.browser.newContext(DESKTOP);
  context.setDefaultTimeout(60_000);
});
afterEach(() => context.close().finally(host.stop));
after(site.stop);

async function visit(link = "") {
  const page = await context.newPage();
  await page.goto(host.base + link);
  await settled(page);
  return page;
}

async function firstVisit(link) {
  const page = await visit(link);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  return page;
}

/** Which of the page's scripts are the second release's. */
const renewed = (page) =>
  page.evaluate(() => ["app", "tex"].filter((stem) => document.documentElement.dataset[stem]));

test("the bar shows the share of the decoder that has arrived", async () => {
  const held = [];
  host.send = (name, body, response) => {
    if (!name.endsWith(".wasm")) return response.end(body);
    response.write(body.subarray(0, body.length / 2));
    held.push(() => response.end(body.subarray(body.length / 2)));
  };
  const page = await context.newPage();
  await page.goto(host.base, { waitUntil: "domcontentloaded" });
  const bar = page.getByRole("progressbar", { name: "Loading the decoder" });
  await page.waitForFunction(() => document.querySelector("progress").value >= 0.5);
  assert.ok((await bar.evaluate((bar) => bar.value)) < 0.55);
  assert.deepEqual(host.asked.filter(RegExp.prototype.test, /^(tex|service)/), []);
  for (const finish of held) finish();
  await settled(page);
  assert.equal(await bar.count(), 0);
});

test("after one visit, any link opens with no network", async () => {
  await (await firstVisit()).close();
  host.files = null;
  const page = await visit(`?embed=1${CHANNEL}`);
  await flip(page, 0, 5);
  assert.match(await verdict(page), /t = 5, ρ = 1/);
  const slide = await visit(`index.html${FORMULA}&slide=2`);
  assert.equal(await textOf(slide, ".masthead math"), "𝔽q");
  assert.ok(await slide.evaluate(() => document.fonts.check('1em "Explorer Math"')));
});

test("the page can be installed", async () => {
  const page = await firstVisit();
  const tools = await context.newCDPSession(page);
  const { errors, manifest } = await tools.send("Page.getAppManifest");
  assert.deepEqual([errors, manifest.startUrl, manifest.display], [[], host.base, "kStandalone"]);
  const { installabilityErrors } = await tools.send("Page.getInstallabilityErrors");
  const causes = installabilityErrors.map(({ errorId }) => errorId);
  assert.deepEqual(
    causes.filter((cause) => cause !== "in-incognito"),
    [],
  );
  assert.equal((await context.request.get(manifest.icons[0].url)).status(), 200);
});

test("a new release takes over whole, and leaves a presenter's window alone", async () => {
  const room = await firstVisit(FORMULA);
  await room.evaluate(() => (window.isSameLoad = true));
  host.files = SECOND;
  const reader = await visit();
  assert.deepEqual(await renewed(reader), []);
  await reader.getByText("A new version is ready.").waitFor();
  await room.locator(".upgrade").waitFor({ state: "attached" });
  assert.equal(await room.locator(".upgrade").isVisible(), false);

  host.files = null;
  await Promise.all([reader.waitForEvent("load"), button(reader, "Reload").click()]);
  await settled(reader);
  await go(reader, `${FORMULA}&slide=2`);
  assert.deepEqual(await renewed(reader), ["app", "tex"]);
  await keys(room, "PageDown");
  assert.equal(await textOf(room, ".masthead math"), "𝔽q");
  assert.deepEqual([await renewed(room), await room.evaluate(() => window.isSameLoad)], [[], true]);

  await Promise.all([room.close(), reader.close()]);
  const later = await visit();
  await later.evaluate(async () => {
    while ((await caches.keys()).length > 1) await new Promise((done) => setTimeout(done, 50));
  });
  assert.equal(await later.locator(".upgrade").count(), 0);
});

test("a release that is half uploaded is not taken", async () => {
  const page = await firstVisit();
  const script = [...SECOND.keys()].find((name) => /^app.*js$/.test(name));
  for (const [name, stale] of [
    ["index.html", FIRST.get("index.html")],
    [script, "// cut short"],
    [script, undefined],
  ]) {
    host.files = new Map(SECOND).set(name, stale);
    const state = await page.evaluate(async () => {
      const { installing } = await (await navigator.serviceWorker.ready).update();
      await new Promise((resolve) => (installing.onstatechange = resolve));
      return installing.state;
    });
    assert.equal(state, "redundant", name);
  }
  host.files = null;
  assert.deepEqual(await renewed(await visit()), []);
});

test("where a service worker is forbidden, and in the single file, the page does without", async () => {
  const faults = [];
  context.on("weberror", (error) => faults.push(error.error()));
  const single = await visit(`subspace-explorer.html${FORMULA}&slide=2`);
  assert.equal(await textOf(single, ".masthead math"), "𝔽q");
  assert.deepEqual(host.asked, ["subspace-explorer.html"]);

  host.headers = { "content-security-policy": "worker-src blob:" };
  const page = await visit(`${FORMULA}&slide=2`);
  assert.equal((await scenario(page)).slide, 2);
  assert.equal(await textOf(page, ".masthead math"), "𝔽q");
  assert.deepEqual(await page.evaluate(() => navigator.serviceWorker.getRegistrations()), []);
  assert.deepEqual(faults, []);
});

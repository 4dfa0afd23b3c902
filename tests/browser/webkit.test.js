// Safari's engine, as WebKitGTK under a virtual screen. Playwright drives only its own build of
// WebKit, so this speaks WebDriver.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:net";
import { after, before, describe, test } from "node:test";
import { setTimeout as pause } from "node:timers/promises";
import { SECOND, startHost } from "./releases.js";
import { CHANNEL, ROOT, deckLink, findProgram, serve } from "./support.js";
import { translate } from "./translators.js";

let site, driver, session;

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

async function send(address, body, method = "POST") {
  const { value } = await (await fetch(address, { method, body: JSON.stringify(body) })).json();
  if (value?.error) throw new Error(`${value.error}: ${value.message}`);
  return value;
}

async function until(attempt, name) {
  for (let tries = 0; ; tries++) {
    const outcome = await attempt().catch((error) => (tries < 900 ? null : Promise.reject(error)));
    if (outcome) return outcome;
    assert.ok(tries < 900, `timed out: ${name}`);
    await pause(100);
  }
}

const evaluate = (script, ...args) =>
  send(`${session}/execute/sync`, { script: `return (${script})(...arguments)`, args });
const text = (selector) =>
  evaluate((selector) => document.querySelector(selector).textContent, selector);
const settled = () =>
  until(
    () => evaluate(() => "subspaceExplorer" in window && !document.querySelector("[data-busy]")),
    "settling",
  );

async function open(address) {
  await send(`${session}/url`, { url: "about:blank" });
  await send(`${session}/url`, { url: address });
  await settled();
}

async function click(value, using = "css selector") {
  const [id] = Object.values(await send(`${session}/element`, { using, value }));
  await send(`${session}/element/${id}/click`, {});
  await settled();
}
const press = (name) => click(`//button[starts-with(normalize-space(), "${name}")]`, "xpath");

const [PAGE_DOWN, F5] = ["\ue00f", "\ue035"];
async function key(value) {
  const actions = ["keyDown", "keyUp"].map((type) => ({ type, value }));
  await send(`${session}/actions`, { actions: [{ type: "key", id: "keys", actions }] });
  await settled();
}

const slide = () => evaluate(() => window.subspaceExplorer.scenario().slide);
const flip = (row) =>
  click(
    `[aria-label=Received] .body > :nth-child(${row}) .block:nth-child(3) > :nth-child(${row})`,
  );
const DECK = deckLink([
  { title: "אם $\\mathbb{F}_q$ אז", speaker: "Ask.", stage: "channel", show: ["words"] },
  {
    title: "Two",
    note: "$$\\theta$$",
    q: 3,
    m: 4,
    n: 3,
    edits: ["damage:3,0,1"],
    stage: "channel",
    show: ["received-subspace", "words"],
  },
]);

describe("WebKit", { skip: process.platform !== "linux" && "WebKitGTK needs Linux" }, () => {
  before(async () => {
    site = await serve();
    const port = await freePort();
    const command = [findProgram("WebKitWebDriver"), "--host=127.0.0.1", `--port=${port}`];
    driver = spawn("xvfb-run", ["-a", "-s", "-screen 0 1400x1000x24", ...command], {
      detached: true,
      stdio: "ignore",
    });
    const find = ["/usr/lib", "-name", "MiniBrowser", "-print", "-quit"];
    const binary = process.env.WEBKIT ?? String(execFileSync("find", find)).trim();
    const options = { "webkitgtk:browserOptions": { binary, args: ["--automation"] } };
    const root = `http://127.0.0.1:${port}`;
    await until(() => fetch(`${root}/status`), "the driver");
    const { sessionId } = await send(`${root}/session`, { capabilities: { alwaysMatch: options } });
    session = `${root}/session/${sessionId}`;
    await send(`${session}/window/rect`, { width: 1366, height: 950 });
  });

  after(async () => {
    if (session) await send(session, undefined, "DELETE");
    if (driver) process.kill(-driver.pid);
    site?.stop();
  });

  test("the main flow", async () => {
    await open(site.base + CHANNEL);
    for (const row of [1, 2]) await flip(row);
    assert.match(await text(".verdict"), /ρ = 2.*not guaranteed/);
    await click("[aria-label=Undo]");
    assert.match(await text(".verdict"), /ρ = 1.*Message recovered/);
    await click(".top .stages > :nth-child(3)");
    for (let step = 0; step < 9; step++) await click("[aria-label='Next step']");
    assert.equal(await text(".position"), "Step 9 of 9");
    const view = await text("main");
    await open(await evaluate(() => window.subspaceExplorer.link()));
    assert.equal(await text("main"), view);
  });

  test("the offline file opens on the first screen", async () => {
    await open(`file://${ROOT}dist/subspace-explorer.html`);
    await press("Take them all out");
    assert.equal(await text(".reader .got"), "Meet me at noon.");
  });

  test("a lesson", async () => {
    await open(`${site.base}#lesson=damage&part=1`);
    await press("One of each");
    assert.match(await text(".feedback.done"), /^Right/);
  });

  test("a heat map is saved with its errors in colour", async () => {
    await open(`${site.base}#m=64&n=64&h=8&s=3&edits=damage:3,0,1&stage=channel`);
    await evaluate(() => {
      const keep = URL.createObjectURL;
      URL.createObjectURL = (blob) => keep((window.saved = blob));
      HTMLAnchorElement.prototype.click = () => {};
      document.querySelector("[data-figure=words] [aria-label^='Save as PNG']").focus();
    });
    await click("[data-figure=words] [aria-label^='Save as PNG']");
    await until(() => evaluate(() => window.saved?.type === "image/png"), "the picture");
    const share = await evaluate(async () => {
      const image = await createImageBitmap(window.saved);
      const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
      context.drawImage(image, 0, 0);
      const { data } = context.getImageData(0, 0, image.width, image.height);
      let orange = 0;
      for (let at = 0; at < data.length; at += 4) orange += data[at] > data[at + 2] + 100;
      return orange / (data.length / 4);
    });
    assert.ok(share > 0.03, `${share} of the pixels are errors`);
  });

  test("a saved formula has its italics", async () => {
    await open(`${site.base}#m=4&stage=encode`);
    const svg = await evaluate(async () =>
      (await window.saveFigure(document.querySelector("[data-figure=message]"), false)).text(),
    );
    assert.match(svg, />𝑓</);
  });

  test("the verdict follows the message under Safari's translator", async () => {
    await open(site.base + CHANNEL);
    for (const row of [1, 2]) {
      await evaluate(translate, "plain");
      await flip(row);
    }
    assert.match(await text(".verdict"), /not guaranteed/i);
    assert.doesNotMatch(await text(".verdict"), /recovered/i);
  });

  test("a deck has its TeX and its direction, obeys a clicker, fits, and becomes pages", async () => {
    await open(`${site.base}?course=42${DECK.replace("&mode=present", "")}`);
    await key(F5);
    assert.equal(await text(".masthead h2[dir=rtl] math"), "𝔽q");
    await key(".");
    assert.equal(await evaluate(() => getComputedStyle(document.body).opacity), "0");
    await key("b");
    await press("Inject a packet");
    await key(" ");
    assert.equal(await slide(), 2);
    const spills = () =>
      evaluate(
        () =>
          [...document.querySelectorAll(".slide, .slide .matrix")].filter(
            (box) =>
              box.scrollWidth > box.clientWidth + 1 || box.scrollHeight > box.clientHeight + 1,
          ).length,
      );
    assert.equal(await spills(), 0);
    await click("[aria-label='Stop presenting']");
    await click("[aria-label='Print the deck']");
    assert.equal(await evaluate(() => document.querySelectorAll(".pages .slide").length), 2);
    assert.equal(await spills(), 0);
  });

  test("the speaker's window leads the room's, from the offline file", async () => {
    await open(`file://${ROOT}dist/subspace-explorer.html${DECK}`);
    const room = await send(`${session}/window`, undefined, "GET");
    await click("[aria-label^='Speaker']");
    const handles = await send(`${session}/window/handles`, undefined, "GET");
    await send(`${session}/window`, { handle: handles.find((handle) => handle !== room) });
    await until(async () => (await text(".cues")) === "Ask.", "the notes");
    await key(PAGE_DOWN);
    await send(`${session}/window`, undefined, "DELETE");
    await send(`${session}/window`, { handle: room });
    await until(async () => (await slide()) === 2, "the room");
  });

  test("after one visit a link opens with no network, and then a new release does", async (t) => {
    const host = await startHost();
    t.after(host.stop);
    const marks = () =>
      evaluate(() => ["app", "tex"].map((stem) => document.documentElement.dataset[stem]));
    await open(host.base);
    await until(() => evaluate(() => Boolean(navigator.serviceWorker.controller)), "the worker");
    host.files = null;
    await open(host.base + DECK);
    assert.deepEqual([await text(".masthead math"), await marks()], ["𝔽q", [null, null]]);
    host.files = SECOND;
    // The page stays open. WebKit also looks by itself, so a new one might be the second already.
    const backOnline = () => evaluate(() => dispatchEvent(new Event("online")));
    await until(() => backOnline().then(() => text(".upgrade")), "the offer");
    assert.deepEqual(await marks(), [null, null]);
    host.files = null;
    await open(host.base + DECK);
    assert.deepEqual(await marks(), ["second", "second"]);
  });

  test("under the guide's policy, the picture and the bar come first, and one's own picture opens", async (t) => {
    const host = await startHost();
    t.after(host.stop);
    const [policy] = readFileSync(`${ROOT}docs/hosting.md`, "utf8").match(
      /default-src.*?(?=\n\n)/s,
    );
    host.headers = { "content-security-policy": policy.replace(/\s+/g, " ") };
    let finish;
    host.send = (name, body, response) => {
      if (finish || !/^worker.*wasm$/.test(name)) return response.end(body);
      finish = () => response.end(body);
    };
    await send(`${session}/url`, { url: `${host.base}#view=network&payload=picture` });
    await until(() => evaluate(() => document.querySelector("progress").value > 0.3), "the bar");
    assert.ok(await evaluate(() => document.querySelector("#splash .drawing").clientHeight > 100));
    finish();
    await settled();
    const side = await evaluate(async () => {
      const icon = await fetch(document.querySelector("[rel=apple-touch-icon]").href);
      const read = await window.subspacePictures.read(new File([await icon.blob()], "icon.png"));
      return typeof read === "string" ? read : Math.sqrt(read.length);
    });
    assert.equal(side, 128);
  });

  test("a new slide has its preview, and asks to be saved", async () => {
    await open(`${site.base}#m=4`);
    await click("[aria-label=Teach]");
    await press("Slides");
    const found = await send(`${session}/element`, {
      using: "css selector",
      value: ".adder input",
    });
    await send(`${session}/element/${Object.values(found)[0]}/value`, {
      text: "$\\theta$ $\\foo$",
    });
    await settled();
    assert.equal(await text(".preview-words"), "θ $\\foo$\\foo is not understood.");
    await press("Add this as a slide");
    assert.match(await text(".prompt"), /Safari does after seven days/);
  });
});

// Safari's engine, as WebKitGTK under a virtual screen. Playwright drives only its own build of
// WebKit, so this speaks WebDriver.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { after, before, describe, test } from "node:test";
import { setTimeout as pause } from "node:timers/promises";
import { CHANNEL, ROOT, findProgram, serve } from "./support.js";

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
    for (const row of [1, 2])
      await click(
        `[aria-label=Received] .body > :nth-child(${row}) .block:nth-child(3) > :nth-child(${row})`,
      );
    assert.match(await text(".verdict"), /ρ = 2.*not guaranteed/);
    await click("[aria-label=Undo]");
    assert.match(await text(".verdict"), /ρ = 1.*Message recovered/);
    await click(".stages > :nth-child(3)");
    for (let step = 0; step < 9; step++) await click("[aria-label='Next step']");
    assert.equal(await text(".position"), "Step 9 of 9");
    const view = await text("main");
    await open(await evaluate(() => window.subspaceExplorer.link()));
    assert.equal(await text("main"), view);
  });

  test("the offline file opens on the first screen", async () => {
    await open(`file://${ROOT}dist/subspace-explorer.html`);
    await press("Slip in a false packet");
    assert.equal(await text(".reader.whole .got"), "Meet me at noon.");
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
});

// Playwright drives only its own build of Firefox, so this goes through Puppeteer's WebDriver BiDi.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import puppeteer from "puppeteer-core";
import { CHANNEL, DESKTOP, ROOT, findProgram, serve } from "./support.js";

const { base, stop } = await serve();
const browser = await puppeteer.launch({
  browser: "firefox",
  executablePath: process.env.FIREFOX ?? findProgram("firefox-esr", "firefox"),
  defaultViewport: DESKTOP.viewport,
  timeout: 120_000,
});
after(() => browser.close().finally(stop));

async function open(address) {
  const page = await browser.newPage();
  page.setDefaultTimeout(90_000);
  await page.goto(address);
  await page.waitForSelector(".verdict");
  return page;
}

const text = (page, selector) => page.$eval(selector, (element) => element.textContent);

async function click(page, selector) {
  await page.click(selector);
  await page.waitForSelector("html:not([data-busy])");
}

test("the main flow passes in Firefox", async () => {
  const page = await open(base + CHANNEL);
  await click(page, "[aria-label='Increase m']");
  for (const row of [1, 2])
    await click(
      page,
      `[aria-label=Received] .body > :nth-child(${row}) > :nth-child(3) > :nth-child(${row})`,
    );
  assert.match(await text(page, ".verdict"), /ρ = 2.*not guaranteed/);
  await click(page, "[aria-label=Undo]");
  assert.match(await text(page, ".verdict"), /ρ = 1.*Message recovered/);
  await click(page, ".top .stages > :nth-child(3)");
  for (const [method, steps] of [
    [1, 9],
    [2, 10],
  ]) {
    await click(page, `[aria-label=Method] > :nth-child(${method})`);
    for (let step = 0; step < steps; step++) await click(page, "[aria-label='Next step']");
    assert.equal(await text(page, ".position"), `Step ${steps} of ${steps}`);
  }
  const view = await text(page, "main");
  await click(page, "header .primary");
  const link = await page.$eval("[aria-label=Link]", (input) => input.value);
  assert.equal(await text(await open(link), "main"), view);
});

test("the offline file runs in Firefox", async () => {
  assert.match(
    await text(await open(`file://${ROOT}dist/subspace-explorer.html${CHANNEL}`), ".verdict"),
    /Message recovered/,
  );
});

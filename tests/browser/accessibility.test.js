import assert from "node:assert/strict";
import { after, afterEach, test } from "node:test";
import axe from "axe-core";
import { DESKTOP, PHONE, go, press, start } from "./support.js";

const site = await start();
afterEach(site.closePages);
after(site.stop);

const WORD = "m=4&n=3&edits=damage:2,1,1";
const VIEWS = [
  "#view=start",
  `#${WORD}&stage=interpolate&receiver=on`,
  ...[
    "encode",
    "channel",
    "interpolate&step=2",
    "interpolate&step=3&interpolation=gauss",
    "recover&step=2",
    "list",
  ].map((stage) => `#${WORD}&stage=${stage}`),
  ...[
    "bounds",
    "experiment&trials=50",
    "experiment&trials=2&race=on&adversary=worst&trialfrom=3&trialto=6",
    "distances&edits=damage:3,0,1",
    "network&hostile=1&cut=2&noisy=4",
    "network&topology=layered",
    "lifting",
    "learn",
    "examples",
    "handout",
    "worksheet",
    "answer-key",
  ].map((view) => `#${WORD}&view=${view}`),
  "#h=3&m=6&n=6&k=1",
  "#h=3&stage=interpolate&step=1",
  "#m=64&n=64&h=8&s=3&edits=damage:7,0,1&stage=channel",
  "#code=mv&edits=rival:1&stage=recover&step=last",
  ...[
    "saved",
    "pollution",
    "span",
    "product",
    "roots",
    "substitution",
    "triangle",
    "second-block",
    "cost",
    "sieve",
    "rank",
    "folding",
    "argument",
    "by-hand",
    "looser",
    "count",
    "matrix",
    "half",
    "formula",
    "folding-question",
  ].map((topic) => `#course=${topic}&pick=2`),
  "#challenge=break",
  `#${WORD}&stage=interpolate&step=1&quiz=on`,
  `#${WORD}&stage=channel&mode=present`,
  `#${WORD}&stage=channel&mode=embed`,
  `#${WORD}&stage=list&unknown=1`,
  "#n=9&m=4",
  `#${WORD}&stage=channel&show=error-matrix`,
  `#${WORD}&stage=interpolate&step=2&show=unknowns`,
  `#${WORD}&stage=interpolate&show=roots`,
  `#${WORD}&stage=list&show=solutions`,
  "#m=8&n=8&s=3&edits=damage:18,0,1&stage=channel",
  "#code=gabidulin&m=6&n=4&k=2&received=1,19,27,5&stage=channel",
];

async function audit(page, name) {
  const tags = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
  const { violations } = await page.evaluate(
    (runOnly) => window.axe.run({ runOnly, resultTypes: ["violations"] }),
    tags,
  );
  const faults = violations.map(
    ({ id, nodes }) =>
      `${name}: ${id} at ${nodes[0].html.slice(0, 120)}: ${nodes[0].failureSummary}`,
  );
  const overhang =
    (await page.evaluate(() => document.documentElement.scrollWidth)) - page.viewportSize().width;
  return overhang > 0 ? [...faults, `${name}: scrolls sideways by ${overhang}px`] : faults;
}

for (const [size, device] of Object.entries({ desktop: DESKTOP, phone: PHONE })) {
  for (const colorScheme of ["light", "dark"]) {
    test(`no WCAG 2.2 AA violation and no sideways scroll: ${size}, ${colorScheme}`, async () => {
      const page = await site.open("", { ...device, colorScheme });
      await page.evaluate(axe.source);
      const faults = [];
      for (const dialog of ["Share", "Open", "Keys and symbols"]) {
        await press(page, dialog);
        faults.push(...(await audit(page, dialog)));
        await press(page, "Close");
      }
      await press(page, "Teach");
      faults.push(...(await audit(page, "Teach")));
      await page.keyboard.press("Escape");
      for (const link of VIEWS) {
        await go(page, link);
        if (link.includes("experiment")) await page.getByText(/^Finished/).waitFor();
        faults.push(...(await audit(page, link)));
      }
      assert.deepEqual(faults, []);
    });
  }
}

test("nothing moves when reduced motion is asked for", async () => {
  for (const [reducedMotion, moves] of [
    ["no-preference", true],
    ["reduce", false],
  ]) {
    const page = await site.open("#view=network", { reducedMotion });
    assert.equal(
      await page
        .locator(".flow")
        .first()
        .evaluate((flow) => getComputedStyle(flow).animationName !== "none"),
      moves,
    );
  }
});

test("mathematics is set in the page's own font", async () => {
  const page = await site.open("#stage=recover");
  await page.evaluate(() => document.fonts.ready);
  const tools = await page.context().newCDPSession(page);
  await tools.send("DOM.enable");
  await tools.send("CSS.enable");
  const { root } = await tools.send("DOM.getDocument");
  const { nodeIds } = await tools.send("DOM.querySelectorAll", {
    nodeId: root.nodeId,
    selector: "main mi, main mo",
  });
  const fonts = await Promise.all(
    nodeIds.map((nodeId) => tools.send("CSS.getPlatformFontsForNode", { nodeId })),
  );
  assert.deepEqual(
    [...new Set(fonts.flatMap((node) => node.fonts.map((font) => font.isCustomFont)))],
    [true],
  );
});

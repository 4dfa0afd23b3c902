// An edit redraws only part of the page.
import assert from "node:assert/strict";
import { after, afterEach, test } from "node:test";
import { flip, keys, press, start } from "./support.js";

const site = await start();
afterEach(site.closePages);
after(site.stop);

const drawing = (page) =>
  page.evaluate(() =>
    [
      ...document.querySelectorAll(
        ":is(aside, main) :not(.reading *, .reading, .pointed *, .tooltip *, .tooltip)",
      ),
    ].map((node) =>
      [
        node.localName,
        ...["class", "d", "aria-label", "aria-disabled"].map((name) => node.getAttribute(name)),
        node.value,
        [...node.childNodes].map((child) => child.data ?? "").join(""),
      ].join("|"),
    ),
  );

async function assertAsIfOpened(page) {
  const opened = await site.open(page.url());
  assert.deepEqual(await drawing(page), await drawing(opened));
  await opened.close();
}

for (const code of [
  "m=6&n=5&edits=damage:7,0,1",
  "q=3&m=4&n=3&quiz=on",
  "m=8&n=8&k=2&s=2&h=2",
  "code=mv",
]) {
  test(`after edits, ${code} looks as its link does when opened`, async () => {
    const page = await site.open(`#${code}&stage=channel`);
    await flip(page, 0, 3);
    await flip(page, 1, 4);
    await keys(page, "Delete");
    await assertAsIfOpened(page);
    for (const more of await page.getByText("More damage").all()) await more.click();
    for (const name of ["Rank-one error", "Increase t", "Undo", "Recover", "Undo"])
      await press(page, name);
    await assertAsIfOpened(page);
    await press(page, "Increase m");
    await press(page, "Channel");
    await assertAsIfOpened(page);
  });
}

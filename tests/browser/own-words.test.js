// A lecturer's titles and notes: their TeX, their direction, and their safe keeping.
import assert from "node:assert/strict";
import { after, afterEach, test } from "node:test";
import {
  deckLink,
  download,
  jsonLines,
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

const field = (page, name) => page.getByRole("textbox", { name, exact: true });

async function editor() {
  const page = await site.open();
  await press(page, "Slides");
  const preview = page.locator(".adder .preview-words");
  const type = async (note) => {
    await field(page, "Note").fill(note);
    await settled(page);
    const formulas = await preview.locator("math").allTextContents();
    // Temml parts a function from its argument by an invisible sign.
    const seen = formulas.map((formula) => formula.replace(/\u2061|\ufe00|\s/g, ""));
    return [seen, await preview.locator(".fault").allTextContents()];
  };
  return { page, preview, type };
}

test("the TeX that lecturers write is set, and so is all that the first release took", async () => {
  const { preview, type } = await editor();
  for (const [note, ...formulas] of [
    ["$\\mathbb{F}_q$ and $\\mathcal{C}$", "𝔽q", "𝒞"],
    ["$\\mathrm{d}\\theta$, \\(\\operatorname{wt} x\\)", "dθ", "wtx"],
    ["$\\left\\lceil \\frac{a}{b} \\right\\rceil$", "⌈ab⌉"],
    ["$\\GF(q^m)$, $\\rank E$, $\\span V \\le \\text{all}~γ$", "GF(qm)", "rankE", "spanV≤allγ"],
    ["$ x^2 $ is $50% x$", "x2", "50%x"],
    ["$5 and $6, or \\$7 and \\$x"],
    ["So $$\\begin{pmatrix} a & b \\\\ c & d \\end{pmatrix}$$", "(abcd)"],
  ]) {
    assert.deepEqual(await type(note), [formulas, []], note);
  }
  assert.equal(await preview.locator("math[display=block] mtable").count(), 1);
});

test("the preview names what is not understood, and the formula stays as typed", async () => {
  const { preview, type } = await editor();
  for (const [note, fault] of [
    ["$\\Fq$", /^\\Fq is not understood/],
    ["$\\frac{a}{b$", /is not understood: .*'}'/],
    ["$\\def\\a{\\a\\a}\\a$", /Too many expansions/],
    [`$${"{".repeat(250)}x${"}".repeat(250)}^{${"\\sqrt".repeat(3)}$`, /is not understood/],
    ["\\alpha alone", /^\\alpha is not between two dollar signs/],
  ]) {
    const [formulas, faults] = await type(note);
    assert.deepEqual([formulas, faults.length], [[], 1], note);
    assert.match(faults[0], fault);
    assert.ok((await preview.textContent()).startsWith(note));
  }
});

test("words never become markup, a link or a style", async () => {
  const { preview, type } = await editor();
  for (const command of [
    "href{#x}{x}",
    "url{#x}",
    "ref{x}",
    "includegraphics{x.png}",
    "class{dock}{x}",
    "id{app}{x}",
    "style{position:fixed}{x}",
    "color{red}x",
    "colorbox{red}{x}",
    "rule{99em}{99em}",
    "Huge x",
  ]) {
    const [formulas, [fault]] = await type(`$\\${command}$`);
    assert.deepEqual(formulas, [], command);
    assert.match(fault, /is not allowed/);
  }
  const markup = "<b id=x>y</b>";
  await type(`${markup} $\\text{${markup}}$`);
  assert.equal(await preview.locator("b, [id]").count(), 0);
  assert.equal((await preview.textContent()).replace(/\s/g, " "), `${markup} ${markup}`);
});

test("the converter is fetched only for a formula, and its loss is named", async () => {
  const page = await site.newPage();
  let asked = 0;
  await page.route("**/tex-*.js", (route) => (asked++ ? route.continue() : route.abort()));
  await page.goto(site.base + deckLink([{ title: "No formula, for $5" }]));
  await settled(page);
  assert.equal(asked, 0);
  await press(page, "Slides");
  await field(page, "Title").fill("$x$");
  await settled(page);
  assert.match(await textOf(page, ".fault"), /could not be fetched/);
  await field(page, "Title").fill("$y$");
  await settled(page);
  assert.equal(await textOf(page, ".preview-words"), "y");
});

test("Hebrew and Arabic run right to left around their formulas", async () => {
  const slides = [
    ["אם $t \\le 2$ אז הכול טוב", "rtl"],
    ["$t \\le 2$ إذن تصل الرسالة", "rtl"],
    ["Gauss עובד כאשר $t \\le 2$ בלבד", "rtl"],
    ["If $t \\le 2$, say שלום", "ltr"],
  ];
  const page = await site.open(deckLink(slides.map(([title]) => ({ title, note: title }))));
  for (const [title, direction] of slides) {
    for (const words of [".masthead h2", ".slide-note"]) {
      const [pieces, signs] = await page.locator(words).evaluate((element) =>
        [element.childNodes, element.querySelectorAll("mi, mo, mn")].map((nodes) =>
          [...nodes]
            .filter((node) => node.textContent)
            .map((node) => {
              const range = new Range();
              range.selectNode(node);
              return range.getBoundingClientRect().left;
            }),
        ),
      );
      const ascending = (places) => places.toSorted((one, other) => one - other);
      assert.deepEqual(
        direction === "rtl" ? pieces.toReversed() : pieces,
        ascending(pieces),
        title,
      );
      assert.deepEqual(signs, ascending(signs), title);
    }
    await keys(page, "PageDown");
  }
});

test("slides that exist nowhere else ask for lasting storage, and to be saved", async () => {
  const page = await site.newPage();
  await page.addInitScript(() => {
    navigator.storage.persist = async () => !(window.hasAsked = true);
  });
  await page.goto(site.base);
  await settled(page);
  await press(page, "Slides");
  assert.equal(await page.evaluate(() => window.hasAsked), undefined);
  await field(page, "Speaker’s notes").fill("Breathe.");
  await press(page, "Add this as a slide");
  assert.equal(await page.evaluate(() => window.hasAsked), true);
  assert.match(await textOf(page, ".prompt"), /only in this browser.*Safari.*seven days/);

  const { bytes } = await download(page, "Save them as a file");
  assert.equal(JSON.parse(bytes).deck[0].speaker, "Breathe.");
  await page.reload();
  await settled(page);
  await press(page, "Slides");
  assert.match(await textOf(page, ".prompt"), /are saved in a file/);
  await field(page, "Speaker’s notes of slide 1").fill("Breathe twice.");
  assert.match(await textOf(page, ".prompt"), /only in this browser/);
});

test("released decks with speaker's notes open whole", async () => {
  for (const { input, opens, name } of jsonLines("fixtures/v1-speaker.jsonl")) {
    const page = await site.open(input.startsWith("#") ? input : undefined);
    if (!input.startsWith("#")) {
      await press(page, "Open");
      const upload = {
        name: "deck.json",
        mimeType: "application/json",
        buffer: Buffer.from(input),
      };
      await page.locator("input[type=file]").setInputFiles(upload);
      await page.locator(".slide").waitFor();
    }
    assert.deepEqual(await scenario(page), opens, name);
  }
});

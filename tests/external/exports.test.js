// Runs the exports in the programs that they are for. `scripts/check-exports` starts this.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, afterEach, test } from "node:test";
import { download, press, start } from "../browser/support.js";

const site = await start();
const cwd = mkdtempSync(join(tmpdir(), "subspace-"));
afterEach(site.closePages);
after(() => site.stop().finally(() => rmSync(cwd, { recursive: true })));

const LINKS = [
  "#m=6&n=5&edits=damage:4,0,1",
  "#q=4&m=4&edits=rival:1&decoder=all",
  "#q=3&m=5&edits=damage:3,1,1&interpolation=gauss",
  "#q=9&m=3&n=3&k=1&gamma=649&points=5,100,300&edits=damage:6,0,1",
  "#q=257&m=1&edits=damage:1,0,1",
  "#received=",
  "#q=3&m=12&n=12&h=3&edits=damage:2,0,1",
  "#code=gabidulin&m=40&n=32&k=3&edits=damage:14,0,1",
  "#code=mv&q=4&m=3&n=3&k=3&L=6&c=2&edits=damage:6,0,1",
  "#q=4&m=6&n=6&k=6&s=3&block=3&edits=damage:2,0,1",
  "#m=6&n=6&block=2&edits=rival:1",
  "#m=12&n=12&k=5&h=3&windows=across&edits=damage:1,0,1",
  "#m=16&n=16&h=4&edits=damage:1,1,1",
  "#code=interleaved&q=3&edits=damage:2,1,1",
  "#code=interleaved-subspace&edits=damage:5,0,1",
];

function runFile(program, options, name, content) {
  writeFileSync(join(cwd, name), content);
  return execFileSync(program, [...options, name], { cwd, encoding: "utf8", stdio: "pipe" });
}

const sage = (script) => runFile(process.env.SAGE_PYTHON, [], "check.sage", script);

for (const link of LINKS) {
  test(`LaTeX compiles and SageMath agrees: ${link}`, async () => {
    const page = await site.open(link);
    await press(page, "Share");
    const latex = await download(page, "Worked example (LaTeX)");
    const log = runFile(
      "pdflatex",
      ["-halt-on-error", "-interaction=nonstopmode"],
      latex.name,
      latex.bytes,
    );
    assert.match(log, /Output written/);
    assert.doesNotMatch(log, /Overfull/);

    const script = String((await download(page, "Check (SageMath)")).bytes);
    assert.match(sage(script), /All checks passed/);
    const falsified = script.replace(
      /("interpolants": [^"]*")(\d+)/,
      (_, before, value) => before + (value === "0" ? "1" : "0"),
    );
    assert.throws(() => sage(falsified), /FAILED/);
  });
}

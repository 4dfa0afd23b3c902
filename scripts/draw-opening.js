// Copies the first screen's figures from the built site to www/opening.html, which shows while the
// decoder loads. A browser test fails once they differ: then run this, and build again.
import { writeFileSync } from "node:fs";
import { ROOT, openingMarkup, start } from "../tests/browser/support.js";

const site = await start();
writeFileSync(`${ROOT}www/opening.html`, await openingMarkup(await site.open("")));
await site.stop();

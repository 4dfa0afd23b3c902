// Trunk's last step: minifies the glue, fits the styles to older browsers, tells the page where its
// code is, and writes the single file.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { extname } from "node:path";
import { transform } from "lightningcss";
import { minify_sync as minify } from "terser";

process.chdir(process.env.TRUNK_STAGING_DIR ?? "dist");

/** @type {Record<string, string>} */
const TYPES = { ".js": "text/javascript", ".wasm": "application/wasm", ".woff2": "font/woff2" };

/** @param {string} name */
const dataUrl = (name) => `data:${TYPES[extname(name)]};base64,${readFileSync(name, "base64")}`;

/**
 * Names a file after its content. Trunk does not do so for workers, and a cached old worker must
 * never answer a new page.
 * @param {string} stem
 * @param {string} extension
 */
function fingerprint(stem, extension) {
  const built = readdirSync(".").find((name) => name.startsWith(stem) && name.endsWith(extension));
  if (!built) throw new Error(`Trunk built no ${stem}*${extension}`);
  const hash = createHash("sha256").update(readFileSync(built)).digest("hex").slice(0, 16);
  const name = `${stem}-${hash}${extension}`;
  renameSync(built, name);
  return name;
}

const isRelease = process.env.TRUNK_PROFILE !== "debug";
for (const name of readdirSync(".").filter((name) => isRelease && name.endsWith(".js"))) {
  writeFileSync(name, minify(readFileSync(name, "utf8")).code ?? "");
}

const assets = Object.entries({
  appScript: fingerprint("app", ".js"),
  appWasm: fingerprint("app", ".wasm"),
  workerScript: fingerprint("worker", ".js"),
  workerWasm: fingerprint("worker", ".wasm"),
});

/** The oldest browsers of docs/hosting.md. Styles get the prefixes and fallbacks that they need. */
const targets = { chrome: 111 << 16, firefox: 121 << 16, safari: (16 << 16) | (4 << 8) };
const template = readFileSync("index.html", "utf8").replace(
  /(?<=<style>).*?(?=<\/style>)/gs,
  (css) =>
    String(
      transform({ filename: "style.css", code: Buffer.from(css), minify: true, targets }).code,
    ),
);

/** @param {(name: string) => string} address */
function page(address) {
  const json = JSON.stringify(
    Object.fromEntries(assets.map(([key, name]) => [key, address(name)])),
  );
  return template
    .replace(/(<script id="assets"[^>]*>)/, (tag) => tag + json)
    .replace("url(math.woff2)", () => `url("${address("math.woff2")}")`);
}

writeFileSync(
  "index.html",
  page((name) => `./${name}`),
);
const licence = `<!-- The embedded font's licence:\n${readFileSync("OFL.txt", "utf8").replaceAll("--", "")}-->`;
writeFileSync(
  "subspace-explorer.html",
  page(dataUrl).replace("</body>", () => `${licence}</body>`),
);

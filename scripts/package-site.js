// Trunk's last step: minifies the scripts, fits the styles to older browsers, names each file after
// its content, and writes the page, its service worker and the single file.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { extname } from "node:path";
import { transform } from "lightningcss";
import { minify_sync as minify } from "terser";

process.chdir(process.env.TRUNK_STAGING_DIR ?? "dist");

/** @type {Record<string, string>} */
const TYPES = { ".js": "text/javascript", ".wasm": "application/wasm", ".woff2": "font/woff2" };
/** The oldest browsers of docs/hosting.md. Styles get the prefixes and fallbacks that they need. */
const targets = { chrome: 117 << 16, firefox: 121 << 16, safari: (16 << 16) | (4 << 8) };
const isRelease = process.env.TRUNK_PROFILE !== "debug";

/** @param {string} path */
const source = (path) => readFileSync(new URL(`../${path}`, import.meta.url));
/** @param {string | Buffer} content */
const digest = (content) => createHash("sha256").update(content).digest();
/** @param {string | Buffer} content */
const shortDigest = (content) => digest(content).toString("hex").slice(0, 16);
/** @param {string | Buffer} code */
const script = (code) => (isRelease ? (minify(String(code)).code ?? "") : String(code));
/** @param {string} css */
const styles = (css) =>
  String(transform({ filename: "style.css", code: Buffer.from(css), minify: true, targets }).code);

/** Takes a file of Trunk's out of the site. @type {(stem: string, extension: string) => Buffer} */
function take(stem, extension) {
  const name = readdirSync(".").find((name) => name.startsWith(stem) && name.endsWith(extension));
  if (!name) throw new Error(`Trunk built no ${stem}*${extension}`);
  const content = readFileSync(name);
  rmSync(name);
  return content;
}

/**
 * Names a file after its content, so that no cache can mix two releases.
 * @type {(stem: string, extension: string, content: string | Buffer) => string}
 */
function publish(stem, extension, content) {
  const name = `${stem}-${shortDigest(content)}${extension}`;
  writeFileSync(name, content);
  return name;
}

/** Sends each change that the app makes to the page past www/translation.js. */
function reclaiming(/** @type {string} */ glue) {
  const changed = glue.replace(
    /\.((insertBefore|removeChild|appendChild)\(|(nodeValue|innerHTML) =)/g,
    ".reclaimed$&",
  );
  for (const change of ["insertBefore", "removeChild", "nodeValue"]) {
    if (!changed.includes(`.reclaimed.${change}`)) throw new Error(`The glue has no ${change}`);
  }
  return changed;
}

/** Temml, our use of it, and its styles, which are kept away from the page's own formulas. */
function texScript() {
  const temml = (/** @type {string} */ name) => String(source(`node_modules/temml/${name}`));
  const rules = temml("dist/Temml-STIX2.css").replace(
    /^(@font-face|@-moz-document|body).*?^}/gms,
    "",
  );
  const css = styles(`.tex { ${rules.replace("STIX2, math", '"Explorer TeX", math')} }`);
  const ours = `${source("www/tex.js")}
    window.subspaceTex = { convert: convertTex, styles: ${JSON.stringify(css)} };`;
  return `/* Temml. ${temml("LICENSE")}*/\n{${temml("dist/temml.min.js")}\n${script(ours)}}`;
}

const neededToStart = {
  appScript: publish("app", ".js", script(reclaiming(String(take("app", ".js"))))),
  appWasm: publish("app", ".wasm", take("app", ".wasm")),
  workerScript: publish("worker", ".js", script(take("worker", ".js"))),
  workerWasm: publish("worker", ".wasm", take("worker", ".wasm")),
};
const assets = Object.entries({
  ...neededToStart,
  texScript: publish("tex", ".js", texScript()),
  texFont: publish("tex", ".woff2", source("www/fonts/tex.woff2")),
});
const bytes = Object.values(neededToStart).reduce(
  (sum, name) => sum + readFileSync(name).length,
  0,
);
const font = publish("math", ".woff2", source("www/fonts/math.woff2"));
const icon = publish("icon", ".png", source("www/icon.png"));
// Its address is the installed app's identity in some browsers, so it keeps its name.
writeFileSync("manifest.json", String(source("www/manifest.json")).replaceAll("icon.png", icon));

const template = readFileSync("index.html", "utf8")
  .replace(/(?<=<style>).*?(?=<\/style>)/gs, styles)
  .replace(/(?<=<script>).*?(?=<\/script>)/gs, script);
const files = [...assets.map(([, name]) => name), font, icon];
const release = shortDigest(template + files);

/** @param {(name: string) => string} address */
function page(address) {
  const addresses = Object.fromEntries(assets.map(([key, name]) => [key, address(name)]));
  const json = JSON.stringify({ release, bytes, assets: addresses });
  return template
    .replace(/(<script id="assets"[^>]*>)/, (tag) => tag + json)
    .replace("url(math.woff2)", () => `url("${address(font)}")`);
}

const installable = `<link rel="manifest" href="manifest.json"><link rel="apple-touch-icon" href="${icon}">`;
writeFileSync("index.html", page((name) => `./${name}`).replace("</title>", `$&${installable}`));

const kept = process.env.SUBSPACE_NO_OFFLINE ? [] : files;
const digests = kept.map((name) => [
  name,
  `sha256-${digest(readFileSync(name)).toString("base64")}`,
]);
writeFileSync(
  "service-worker.js",
  `const RELEASE = ${JSON.stringify({ id: release, files: digests })};\n` +
    script(source("www/service-worker.js")),
);

/** @param {string} name */
const dataUrl = (name) => `data:${TYPES[extname(name)]};base64,${readFileSync(name, "base64")}`;
const licence = `<!-- The embedded fonts' licence:\n${readFileSync("OFL.txt", "utf8").replaceAll("--", "")}-->`;
writeFileSync(
  "subspace-explorer.html",
  page(dataUrl).replace("</body>", () => `${licence}</body>`),
);

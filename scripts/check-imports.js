// Holds the page's imports to one direction: up the list in src/app/main.rs, and never in a circle.
import { existsSync, readdirSync, readFileSync } from "node:fs";

const ROOT = "src/app";
const files = readdirSync(ROOT, { recursive: true, encoding: "utf8" })
  .map((file) => file.replaceAll("\\", "/"))
  .filter((file) => file.endsWith(".rs") && file !== "main.rs" && !file.endsWith("tests.rs"));

/**
 * A file without its comments and its inline tests, in which `super` is the file itself.
 * @param {string} file
 */
const read = (file) =>
  readFileSync(`${ROOT}/${file}`, "utf8").replace(/\/\/.*|pub\(\w+\)|\nmod tests \{[^]*/g, "");
const layers = [...read("main.rs").matchAll(/^mod (\w+);/gm)].map((match) => match[1]);

/**
 * The file of the longest start of a path that is a module.
 * @param {string[]} path
 * @returns {string | undefined}
 */
function fileOf(path) {
  if (path.length === 0) return undefined;
  const choices = [`${path.join("/")}.rs`, `${path.join("/")}/mod.rs`];
  return choices.find((file) => existsSync(`${ROOT}/${file}`)) ?? fileOf(path.slice(0, -1));
}

/**
 * The files that one names by `crate::` or `super::`, and the modules that it declares.
 * @param {string} file
 */
function importsOf(file) {
  const [source, own] = [read(file), file.replace(/(\/mod)?\.rs$/, "").split("/")];
  const named = [...source.matchAll(/\b(crate|super)((?:::\w+)*)(?:::\{([^;]*)\};)?/g)].flatMap(
    ([, start, path, group]) =>
      (group?.split(",").filter((item) => item.trim()) ?? [""]).map((item) => [
        ...(start === "super" ? own.slice(0, -1) : []),
        ...`${path}::${item}`.split(/\W+/).filter(Boolean),
      ]),
  );
  const declared = [...source.matchAll(/^(?:pub )?mod (\w+);/gm)].map(([, name]) => [...own, name]);
  return [...named, ...declared]
    .flatMap((path) => fileOf(path) ?? [])
    .filter((other) => other !== file);
}

const imports = new Map(files.map((file) => [file, importsOf(file)]));
/** @type {string[]} */
const faults = [];
const done = new Set();

/** @type {(file: string, trail: string[]) => void} */
function visit(file, trail) {
  if (trail.includes(file)) {
    faults.push(`a circle: ${[...trail.slice(trail.indexOf(file)), file].join(" → ")}`);
  } else if (!done.has(file)) {
    const layer = (/** @type {string} */ name) => layers.indexOf(name.split(/[/.]/)[0]);
    for (const other of new Set(imports.get(file))) {
      if (layer(other) > layer(file)) faults.push(`${file} imports ${other}, which is below it`);
      else visit(other, [...trail, file]);
    }
    done.add(file);
  }
}

for (const file of files) visit(file, []);
if (faults.length > 0)
  throw new Error(`Imports in ${ROOT} must run one way:\n${faults.join("\n")}`);

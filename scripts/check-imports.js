// Holds imports to one direction: up the table of folders in docs/architecture.md, in the library and
// in the page. The files of the page, and of the folders that read and write text, also form no circle.
import { readdirSync, readFileSync } from "node:fs";

/** The library's single files, which the table leaves out, and the folder that each comes before. */
const SINGLE_FILES = new Map([
  ["field", ["error", "keyword", "limits", "random", "wording"]],
  ["code", ["finite_field"]],
]);
/** In the other folders, a type and the files with its methods may name each other. */
const WITHOUT_CIRCLES = /^src\/(app|notation|scenario|import|export)\//;

const table = readFileSync("docs/architecture.md", "utf8").match(/^\| `src\/[^|]*/gm) ?? [];
const folders = table.flatMap((cell) => cell.match(/src[\w/]+/g) ?? []);

/**
 * A file without its comments and its inline tests, in which `super` is the file itself.
 * @param {string} file
 */
const read = (file) =>
  readFileSync(file, "utf8").replace(/\/\/.*|pub\([^)]+\) |\nmod tests \{[^]*/g, "");

/**
 * Each path that follows `crate::` or `super::`, with groups in braces written out.
 * @param {string} source
 * @returns {string[][]}
 */
function pathsIn(source) {
  const group = /((?:\w+::)+)\{([^{}]*)\}/;
  return [...source.matchAll(/\b(?:crate|super)(?:::\w+)*(?:::\{[^;]*\}(?=;))?/g)].flatMap(
    ([text]) => {
      while (group.test(text)) {
        text = text.replace(group, (_, start, /** @type {string} */ items) =>
          items.replace(/[^,\s][^,]*/g, (item) => start + item),
        );
      }
      return text.split(",").map((path) => path.trim().split(/\W+/));
    },
  );
}

/**
 * The faults of one crate.
 * @param {string} root its folder
 * @param {string} top its first file
 */
function faultsOf(root, top) {
  const own = folders.filter((folder) => folder.replace(/\/\w+$/, "") === root);
  const layers = own
    .map((folder) => folder.slice(root.length + 1))
    .flatMap((name) => [...(SINGLE_FILES.get(name) ?? []), name]);
  const layer = (/** @type {string} */ file) =>
    layers.indexOf(file.slice(root.length + 1).split(/[/.]/)[0]);
  const files = readdirSync(root, { recursive: true, encoding: "utf8" })
    .map((file) => file.replaceAll("\\", "/"))
    .filter((file) => file.endsWith(".rs") && file !== top && !file.endsWith("tests.rs"))
    .filter((file) => !/^(app|worker)\//.test(file))
    .map((file) => `${root}/${file}`);
  const exported = [...read(`${root}/${top}`).matchAll(/^pub use (\w+)::([^;]*);/gm)];

  /**
   * The file of the longest start of a path that is a module, or that the crate exports a name from.
   * @param {string[]} path
   * @returns {string | undefined}
   */
  function fileOf(path) {
    if (path.length === 0) return undefined;
    const choices = [`${root}/${path.join("/")}.rs`, `${root}/${path.join("/")}/mod.rs`];
    const isExported = (/** @type {string[]} */ [, , names]) =>
      names.split(/\W+/).includes(path[0]);
    const home = path.length === 1 ? exported.find(isExported)?.slice(1, 2) : undefined;
    return choices.find((file) => files.includes(file)) ?? fileOf(home ?? path.slice(0, -1));
  }

  /**
   * The files that one names, and the modules that it declares.
   * @param {string} file
   */
  function importsOf(file) {
    const source = read(file);
    const module = file
      .slice(root.length + 1)
      .replace(/(\/mod)?\.rs$/, "")
      .split("/");
    const named = pathsIn(source).map((path) => {
      const steps = path.filter((name) => name === "super").length;
      return steps ? [...module.slice(0, -steps), ...path.slice(steps)] : path.slice(1);
    });
    const declared = [...source.matchAll(/^(?:pub )?mod (?!tests)(\w+);/gm)];
    const paths = [...named, ...declared.map(([, name]) => [...module, name])];
    return new Set(paths.flatMap((path) => fileOf(path) ?? []).filter((other) => other !== file));
  }

  /** @type {string[]} */
  const faults = [];
  const done = new Set();

  /** @type {(file: string, trail: string[]) => void} */
  function visit(file, trail) {
    if (trail.includes(file)) {
      const circle = [...trail.slice(trail.indexOf(file)), file];
      if (WITHOUT_CIRCLES.test(file)) faults.push(`a circle: ${circle.join(" → ")}`);
    } else if (!done.has(file)) {
      if (layer(file) < 0) faults.push(`${file} has no place in the order`);
      for (const other of importsOf(file)) {
        if (layer(other) > layer(file)) faults.push(`${file} imports ${other}, which is below it`);
        else visit(other, [...trail, file]);
      }
      done.add(file);
    }
  }

  for (const file of files) visit(file, []);
  return faults;
}

const faults = [...faultsOf("src", "lib.rs"), ...faultsOf("src/app", "main.rs")];
if (faults.length > 0) throw new Error(`Imports must run one way:\n${faults.join("\n")}`);

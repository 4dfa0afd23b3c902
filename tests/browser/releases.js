// A host for tests of the service worker: it can go down, and can put a second release in place.
import { createHash } from "node:crypto";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname } from "node:path";
import { ROOT } from "./support.js";

const SUB_PATH = "/some/class/";
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".json": "application/json" };
const digest = (content) => createHash("sha256").update(content).digest();

/** The files of dist/, by name. */
export const FIRST = new Map(
  readdirSync(`${ROOT}dist`).map((name) => [name, readFileSync(`${ROOT}dist/${name}`)]),
);

/** The same with other scripts for the app and for TeX, which each note on the page that they ran. */
export const SECOND = new Map(FIRST);
const changes = [[/"release":"(\w+)"/.exec(FIRST.get("index.html"))[1], "0123456789abcdef"]];
for (const stem of ["app", "tex"]) {
  const old = [...FIRST.keys()].find((name) => name.startsWith(stem) && name.endsWith(".js"));
  const content = `${FIRST.get(old)};document.documentElement.dataset.${stem} = "second";`;
  const name = `${stem}-${digest(content).toString("hex").slice(0, 16)}.js`;
  SECOND.set(name, content).delete(old);
  changes.push(
    [old, name],
    [FIRST.get(old), content].map((of) => digest(of).toString("base64")),
  );
}
for (const name of ["index.html", "service-worker.js"]) {
  const change = (text, [old, next]) => text.replaceAll(old, next);
  SECOND.set(name, changes.reduce(change, String(FIRST.get(name))));
}

/** Serves `host.files` on loopback. With none, it is down. `host.send` can hold a file back. */
export async function startHost() {
  const host = { files: FIRST, headers: {}, asked: [], send: (_, body, out) => out.end(body) };
  const server = createServer((request, response) => {
    if (!host.files) return request.destroy();
    const name = request.url.split("?")[0].replace(SUB_PATH, "") || "index.html";
    const body = host.files.get(name);
    host.asked.push(name);
    // The browser's own cache keeps nothing, so what opens offline came from the service worker.
    const headers = { "cache-control": "no-store", ...host.headers };
    response.writeHead(body ? 200 : 404, {
      "content-type": TYPES[extname(name)] ?? "application/octet-stream",
      ...headers,
    });
    host.send(name, body, response);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  return Object.assign(host, {
    base: `http://127.0.0.1:${server.address().port}${SUB_PATH}`,
    stop: () => server.close().closeAllConnections(),
  });
}

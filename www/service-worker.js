// Keeps one whole release, so that the page opens at once and with no network.
// scripts/package-site.js puts RELEASE in front: its id, and each file with its digest.
/* global RELEASE */
(() => {
  const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
  const { scope } = worker.registration;
  const PAGE = `${scope}index.html`;
  // Caches belong to the whole origin, which may hold several copies of the site.
  const PREFIX = `subspace-explorer ${scope} `;
  const CACHE = PREFIX + RELEASE.id;
  const files = new Map(RELEASE.files.map(([name, digest]) => [scope + name, digest]));

  /** Fails unless every file is this release's, as while a host is halfway through an upload. */
  async function keepRelease() {
    if (!files.size || (await caches.match(PAGE, { cacheName: CACHE }))) return;
    // A host may add to a page, so it is known by the id in it and not by a digest.
    const page = await fetch(PAGE, { cache: "no-cache" });
    const text = await page.text();
    if (!page.ok || !text.includes(RELEASE.id)) throw new Error("The page is another release's.");
    const cache = await caches.open(CACHE);
    const keep = async (/** @type {[string, string]} */ [address, integrity]) => {
      // The page has just fetched most of them, and bad Wi-Fi should not carry them twice.
      const response =
        (await caches.match(address)) ??
        (await fetch(address, { integrity, cache: "force-cache" }).catch(() =>
          fetch(address, { integrity, cache: "reload" }),
        ));
      await cache.put(address, response);
    };
    await Promise.all([...files].map(keep));
    // The page comes last, so a cache that has it is whole. A copy forgets any redirect.
    await cache.put(PAGE, new Response(text, { headers: page.headers }));
  }

  /** A window of an earlier release may still load its files. @param {string} id */
  async function dropOtherReleases(id) {
    const { installing, waiting } = worker.registration;
    if (id !== RELEASE.id || installing || waiting) return;
    const windows = await worker.clients.matchAll({ includeUncontrolled: true });
    if (windows.filter(({ url }) => url.startsWith(scope)).length > 1) return;
    const others = (await caches.keys()).filter(
      (name) => name.startsWith(PREFIX) && name !== CACHE,
    );
    await Promise.all(others.map((name) => caches.delete(name)));
  }

  worker.addEventListener("install", (event) => {
    // This takes effect only if the installation succeeds.
    worker.skipWaiting();
    event.waitUntil(keepRelease());
  });
  worker.addEventListener("activate", (event) => event.waitUntil(worker.clients.claim()));

  // A page says which release it is, and hears which one is kept.
  worker.addEventListener("message", (event) => {
    if (event.data === "take over") return event.waitUntil(worker.skipWaiting());
    event.source?.postMessage(RELEASE.id);
    // A browser that is short of room may have emptied the cache.
    event.waitUntil(keepRelease().then(() => dropOtherReleases(event.data), console.warn));
  });

  worker.addEventListener("fetch", (event) => {
    const { request } = event;
    const address = request.url.split(/[?#]/)[0];
    const isPage = request.mode === "navigate" && [scope, PAGE].includes(address);
    const isNamedByContent = address.startsWith(scope) && /-[\da-f]{16}\.\w+$/.test(address);
    if (request.method !== "GET" || !(isPage || isNamedByContent)) return;
    const kept = isPage ? caches.match(PAGE, { cacheName: CACHE }) : caches.match(address);
    event.respondWith(kept.catch(() => null).then((response) => response ?? fetch(request)));
  });
})();

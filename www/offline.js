// Has the service worker keep this release, and offers a newer one. It never reloads unasked.
/* exported keepOffline */

/** @param {string} release */
async function keepOffline(release) {
  const CHECK_MS = 15 * 60_000;
  const { serviceWorker } = navigator;

  function offerReload() {
    if (document.querySelector(".upgrade")) return;
    const notice = Object.assign(document.createElement("div"), { className: "notice upgrade" });
    notice.setAttribute("role", "status");
    const add = (/** @type {string} */ tag, /** @type {string} */ textContent) =>
      notice.appendChild(Object.assign(document.createElement(tag), { textContent }));
    add("p", "A new version is ready.");
    add("button", "Reload").onclick = () => location.reload();
    add("button", "Later").onclick = () => notice.remove();
    document.body.append(notice);
  }

  const introduce = () => serviceWorker.controller?.postMessage(release);
  serviceWorker.addEventListener("controllerchange", introduce);
  serviceWorker.onmessage = async ({ data: kept }) => {
    // A forced reload goes past the worker, so the page may also be the newer of the two.
    const registration = await serviceWorker.ready;
    if (kept !== release && !registration.installing && !registration.waiting) offerReload();
  };
  const registration = await serviceWorker.register("service-worker.js", {
    updateViaCache: "none",
  });
  introduce();
  const lookForUpgrade = () => registration.update().catch(() => {});
  lookForUpgrade();
  setInterval(lookForUpgrade, CHECK_MS);
  addEventListener("online", lookForUpgrade);
}

// Has the service worker keep this release, and offers a newer one. It never reloads unasked.
/* exported keepOffline */

/** @param {string} release */
async function keepOffline(release) {
  const CHECK_MS = 15 * 60_000;
  const NUDGE_MS = 2_000;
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
  serviceWorker.onmessage = ({ data: kept }) => kept !== release && offerReload();
  const registration = await serviceWorker.register("service-worker.js", {
    updateViaCache: "none",
  });
  // A browser that blocks the worker may answer with nothing, in place of an error.
  if (!registration) return;
  introduce();
  // Chromium leaves a new worker waiting if the old one was busy at just the wrong moment.
  setInterval(() => registration.waiting?.postMessage("take over"), NUDGE_MS);
  const lookForUpgrade = () => registration.update().catch(() => {});
  lookForUpgrade();
  setInterval(lookForUpgrade, CHECK_MS);
  addEventListener("online", lookForUpgrade);
}

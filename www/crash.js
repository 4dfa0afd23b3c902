// After a panic the app can draw nothing more, so a script tells the reader.
(() => {
  function stateAddress() {
    try {
      return String(Reflect.get(window, "subspaceExplorer").link());
    } catch {
      return location.href;
    }
  }

  /** @param {unknown} error */
  function report(error) {
    const isFromApp =
      error instanceof WebAssembly.RuntimeError ||
      (error instanceof Error && /wasm/.test(error.stack ?? ""));
    if (!isFromApp || document.querySelector(".crash")) return;
    const address = stateAddress();
    const dialog = Object.assign(document.createElement("dialog"), { className: "crash" });
    const words = document.createElement("p");
    const reload = Object.assign(document.createElement("button"), { className: "primary" });
    dialog.setAttribute("role", "alertdialog");
    dialog.setAttribute("aria-label", "The page has stopped");
    words.textContent =
      "The page has stopped because of a fault of its own. Your work is kept in its address.";
    reload.textContent = "Reload with this state";
    reload.addEventListener("click", () => {
      history.replaceState(null, "", address);
      location.reload();
    });
    dialog.append(words, reload);
    document.body.appendChild(dialog).showModal();
    document.documentElement.removeAttribute("data-busy");
  }

  addEventListener("error", (event) => report(event.error));
  addEventListener("unhandledrejection", (event) => report(event.reason));
})();

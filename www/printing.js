// Paper is white in either theme. The styles see to most of that, but a canvas must be painted again.
(() => {
  const root = document.documentElement;
  let isDimmedAfter = false;

  /** @param {boolean} isPrinting */
  function light(isPrinting) {
    const isChanged = isPrinting ? root.dataset.theme === "dark" : isDimmedAfter;
    if (!isChanged) return;
    isDimmedAfter = isPrinting;
    root.dataset.theme = isPrinting ? "light" : "dark";
    dispatchEvent(new Event("repaint"));
  }

  addEventListener("beforeprint", () => light(true));
  addEventListener("afterprint", () => light(false));
  matchMedia("print").addEventListener("change", ({ matches }) => light(matches));
})();

// What a presentation needs of a lecture hall's hardware: a blank screen, a screen that stays awake,
// swipes, and a clicker that works wherever the mouse has left the focus.
/* exported clicker */

const clicker = (() => {
  const TURNING = [" ", "ArrowLeft", "ArrowRight", "ArrowUp", "ArrowDown", "Home", "End"];
  const TYPED_IN = "textarea, input:not([type=range], [type=checkbox], [type=radio])";
  const LEAST_SWIPE = 50;
  const root = document.documentElement;
  let isPresenting = false;
  /** Whether the focus was put where it is by pointing, and not by Tab. */
  let isFocusPointed = false;
  /** @type {Promise<WakeLockSentinel | void> | undefined} */
  let wakeLock;
  /** @type {Touch | undefined} */
  let swipeStart;

  const isBlank = () => root.hasAttribute("data-blank");
  /** @param {boolean} isOn */
  function setBlank(isOn) {
    if (isOn === isBlank()) return;
    root.toggleAttribute("data-blank", isOn);
    dispatchEvent(new Event("blankchange"));
  }

  /** A browser drops the lock whenever the window is hidden, and may refuse it. */
  function keepAwake() {
    wakeLock?.then((lock) => lock?.release());
    const isWanted = isPresenting && !document.hidden;
    wakeLock = isWanted ? navigator.wakeLock?.request("screen").catch(() => {}) : undefined;
  }

  /** @type {(key: string, shiftKey?: boolean) => void} */
  function pressOnPage(key, shiftKey = false) {
    const options = { key, shiftKey, bubbles: true, cancelable: true };
    document.body.dispatchEvent(new KeyboardEvent("keydown", options));
  }

  /** Tells whether the key is dealt with here, and so is not the app's. */
  function takeKey(/** @type {KeyboardEvent} */ event) {
    const { key, code, shiftKey } = event;
    const target = /** @type {HTMLElement} */ (event.target);
    if (key === "Tab") isFocusPointed = false;
    if (!isPresenting || event.ctrlKey || event.metaKey || event.altKey) return false;
    if (isBlank()) {
      // A clicker's start button sends Shift before F5.
      if (key !== "Shift" && !event.repeat) setBlank(false);
      return true;
    }
    if (target.closest(`dialog, ${TYPED_IN}`)) return false;
    // A clicker sends the place of a key, whatever the layout makes of it.
    if (/^[.b]$/i.test(key) || code === "Period" || (code === "KeyB" && key > "~")) {
      if (!event.repeat) setBlank(true);
      return true;
    }
    if (!isFocusPointed || !TURNING.includes(key) || target === document.body) return false;
    target.blur();
    pressOnPage(key, shiftKey);
    return true;
  }

  /** Whether a sideways drag from here has a job of its own. @param {Element | null} element */
  function isDragged(element) {
    for (; element; element = element.parentElement) {
      const scrolls = /auto|scroll/.test(getComputedStyle(element).overflowX);
      if (scrolls && element.scrollWidth > element.clientWidth + 1) return true;
      if (element.matches("dialog, input, canvas.zoomed")) return true;
    }
    return (visualViewport?.scale ?? 1) > 1.05;
  }

  /** @param {Event} event */
  function swallow(event) {
    event.preventDefault();
    event.stopImmediatePropagation();
  }

  window.addEventListener("keydown", (event) => takeKey(event) && swallow(event), true);
  window.addEventListener("pointerdown", ({ isTrusted }) => (isFocusPointed ||= isTrusted), true);
  window.addEventListener("click", ({ target }) => target === root && setBlank(false));
  document.addEventListener("visibilitychange", keepAwake);
  window.addEventListener("touchstart", ({ touches, target }) => {
    const hasSlides = isPresenting || document.querySelector(".frame-of-slide .arrows");
    const isSwipe =
      hasSlides && touches.length === 1 && !isDragged(/** @type {Element} */ (target));
    swipeStart = isSwipe ? touches[0] : undefined;
  });
  window.addEventListener("touchend", ({ changedTouches: [end] }) => {
    if (!swipeStart) return;
    const [across, down] = [end.clientX - swipeStart.clientX, end.clientY - swipeStart.clientY];
    if (Math.abs(across) < Math.max(LEAST_SWIPE, 2 * Math.abs(down))) return;
    pressOnPage(across < 0 ? "ArrowRight" : "ArrowLeft");
  });

  return {
    isBlank,
    setBlank,
    /** @param {boolean} isOn */
    setPresenting(isOn) {
      if (isOn === isPresenting) return;
      isPresenting = root.toggleAttribute("data-presenting", isOn);
      keepAwake();
      if (!isOn) setBlank(false);
    },
  };
})();

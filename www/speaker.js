// The speaker's window, and what keeps it in step with the room's. Each runs the whole app. They
// talk by postMessage, because two windows of a file:// page share no origin.
//
// The state travels as its link. What a figure keeps to itself, such as a zoom or a lit row, follows
// because the pointer's events are played again in the other window, where they change no state.
/* global clicker */
/* exported speaker */

const speaker = (() => {
  const NAME = "subspace-speaker";
  const GREETING_MS = 1000;
  /** The parts that both windows draw alike. */
  const SHARED = [".frame-of-slide:not(.still *) .slide", "dialog[aria-label='The working']"];
  const POINTING = ["click", "pointerdown", "pointermove", "mousemove", "mouseover"];
  const ORIGIN = location.protocol === "file:" ? "*" : location.origin;
  const isSpeaker = window.name === NAME && Boolean(window.opener);
  /** @type {Window | null} */
  let other = isSpeaker ? window.opener : null;
  /** The link that both windows last agreed on. A speaker's window has none until it is told. */
  let link = "";
  /** Counts the changes, so that two which cross on the way end the same in both windows. */
  let version = 0;
  let isReplaying = false;
  /** @type {(link: string) => void} */
  let follow = () => {};

  const isPaired = () => Boolean(other && !other.closed);
  const post = (/** @type {object} */ message) => other?.postMessage({ [NAME]: message }, ORIGIN);
  const postState = () => post({ link, version, isBlank: clicker.isBlank() });
  const postSize = () => isSpeaker || post({ size: [innerWidth, innerHeight] });

  /** The way to an element: a shared part, and then the place of each child. */
  function pathTo(/** @type {EventTarget | null} */ target) {
    const path = [];
    for (let at = target; at instanceof Element && at.parentElement; at = at.parentElement) {
      const part = SHARED.findIndex(at.matches, at);
      if (part >= 0) return [part, ...path];
      path.unshift([...at.parentElement.children].indexOf(at));
    }
  }

  /** @param {Event} event */
  function mirror(event) {
    const path = isPaired() && !isReplaying && event.isTrusted && pathTo(event.target);
    const target = /** @type {Element} */ (event.target);
    if (!path || target.closest("a, label")) return;
    const { type, clientX, clientY, buttons } = /** @type {MouseEvent} */ (event);
    const { left, top, width, height } = target.getBoundingClientRect();
    const at =
      type === "scroll"
        ? [target.scrollLeft, target.scrollTop]
        : [(clientX - left) / width || 0, (clientY - top) / height || 0];
    if (type !== "scroll" || document.hasFocus()) post({ event: { type, path, at, buttons } });
  }

  /** @param {{ type: string, path: number[], at: number[], buttons: number }} event */
  function replay({ type, path: [part, ...places], at: [x, y], buttons }) {
    let target = document.querySelector(SHARED[part]);
    for (const place of places) target = target?.children[place] ?? null;
    if (!target) return;
    if (type === "scroll") return target.scrollTo(x, y);
    if (target instanceof HTMLDialogElement && type === "close") return target.close();
    const { left, top, width, height } = target.getBoundingClientRect();
    const place = { clientX: left + x * width, clientY: top + y * height };
    isReplaying = true;
    target.dispatchEvent(new PointerEvent(type, { ...place, buttons, bubbles: true }));
    isReplaying = false;
  }

  /** @param {MessageEvent} event */
  function receive({ data, source, origin }) {
    const message = data?.[NAME];
    const sender = /** @type {Window | null} */ (source);
    if (!message || (ORIGIN !== "*" && origin !== ORIGIN)) return;
    // After a reload, the room's window meets again the one that it had opened.
    const isNew = sender !== other && !isSpeaker && sender?.opener === window;
    if (isNew) other = sender;
    if (sender !== other) return;
    if ("hasState" in message) {
      version = Math.max(version, message.version);
      if (isNew || !message.hasState) postState();
      postSize();
    }
    if (message.link && message.version + (isSpeaker ? 1 : 0) > version) {
      const isChanged = message.link !== link;
      ({ link, version } = message);
      isReplaying = true;
      clicker.setBlank(message.isBlank);
      isReplaying = false;
      if (isChanged) follow(link);
    }
    if (message.size) {
      document.documentElement.style.setProperty("--room-width", String(message.size[0]));
      document.documentElement.style.setProperty("--room-height", String(message.size[1]));
    }
    if (message.event) replay(message.event);
  }

  function announce() {
    version += 1;
    postState();
  }

  return {
    isSpeaker: () => isSpeaker,
    isPaired,
    isReplaying: () => isReplaying,

    /** @param {(link: string) => void} onLink */
    listen(onLink) {
      follow = onLink;
      addEventListener("message", receive);
      addEventListener("resize", postSize);
      addEventListener("blankchange", () => isReplaying || announce());
      for (const type of [...POINTING, "scroll", "close"]) addEventListener(type, mirror, true);
      if (!isSpeaker) return;
      document.documentElement.toggleAttribute("data-speaker", true);
      document.title = `Speaker’s view: ${document.title}`;
      const greet = () => post({ hasState: Boolean(link), version });
      greet();
      setInterval(greet, GREETING_MS);
    },

    /** @type {(shown: string, isPresenting: boolean) => void} */
    show(shown, isPresenting) {
      clicker.setPresenting(isPresenting);
      if (shown === link || (isSpeaker && !link)) return;
      link = shown;
      announce();
    },

    /** False if the browser would not open a window. */
    open() {
      if (!isSpeaker && !isPaired()) {
        const address = `${location.href.split("#")[0]}#mode=present`;
        other = window.open(address, NAME, "popup,width=1280,height=760");
      }
      if (!isSpeaker) other?.focus();
      return isSpeaker || isPaired();
    },
  };
})();

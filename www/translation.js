// A browser's translator replaces, merges and reorders the nodes that the app still holds, and each
// does so in its own way. So this knows nothing of translators. It remembers what an element held
// before anyone but the app changed it, and puts that back just before the app's own next change
// there. scripts/package-site.js makes the app reach every node that it changes through `reclaimed`.
(() => {
  /** @type {WeakMap<Node, Node[]>} The children that the app gave an element. */
  const childrenOf = new WeakMap();
  /** @type {WeakMap<Node, Node>} The element that a node was taken from. */
  const homeOf = new WeakMap();
  /** @type {WeakMap<Node, string | null>} What a text said before it was rewritten in place. */
  const wordsOf = new WeakMap();
  let isAppDrawing = false;

  /** Undoes the changes on paper, from the last to the first. @param {MutationRecord[]} changes */
  function remember(changes) {
    /** @type {Map<Node, Node[]>} */
    const earlier = new Map();
    for (const {
      type,
      target,
      addedNodes,
      removedNodes,
      previousSibling,
    } of changes.toReversed()) {
      const parent = type === "childList" ? target : target.parentNode;
      if (!parent || childrenOf.has(parent)) continue;
      const children = earlier.get(parent) ?? [...parent.childNodes];
      const place = previousSibling ? children.indexOf(previousSibling) + 1 : 0;
      children.splice(place, addedNodes.length, ...removedNodes);
      earlier.set(parent, children);
    }
    for (const [parent, children] of earlier) childrenOf.set(parent, children);
    for (const { type, target, oldValue, removedNodes } of changes) {
      if (type === "characterData" && !wordsOf.has(target)) wordsOf.set(target, oldValue);
      for (const node of removedNodes) if (!homeOf.has(node)) homeOf.set(node, target);
    }
  }

  /**
   * Words move between the elements of a sentence, so those that were moved are restored with it.
   * @param {Node | null | undefined} parent
   */
  function restore(parent) {
    const children = parent && childrenOf.get(parent);
    if (!parent || !children) return;
    childrenOf.delete(parent);
    restore(homeOf.get(parent));
    const own = new Set(children);
    for (const child of [...parent.childNodes]) if (!own.has(child)) child.remove();
    children.forEach((child, place) => {
      const present = parent.childNodes[place] ?? null;
      if (present !== child) parent.insertBefore(child, present);
      if (wordsOf.has(child)) child.nodeValue = wordsOf.get(child) ?? "";
      wordsOf.delete(child);
      if (homeOf.delete(child)) restore(child);
    });
  }

  const observer = new MutationObserver(remember);
  const everything = { childList: true, characterDataOldValue: true, subtree: true };
  observer.observe(document.body, everything);

  Object.defineProperty(Node.prototype, "reclaimed", {
    /** @this {Node} */
    get() {
      if (!isAppDrawing) {
        // The app draws in one go, so nobody else can change the page before this microtask.
        remember(observer.takeRecords());
        observer.disconnect();
        isAppDrawing = true;
        queueMicrotask(() => {
          isAppDrawing = false;
          observer.observe(document.body, everything);
        });
      }
      restore(this instanceof Text ? (homeOf.get(this) ?? this.parentNode) : this);
      return this;
    },
  });
})();

// A browser's translator puts a `font` element in the place of each text node. The app still holds
// the node, and would fail on its next change there. So the node goes back in, emptied, beside its
// translation, and whatever happens to one of the two is passed on to the other.
(() => {
  /** @type {WeakMap<Node, Node>} */
  const translationOf = new WeakMap();
  /** @type {WeakMap<Node, { node: Text, words: string }>} */
  const originalOf = new WeakMap();

  /** @param {Node | null} node */
  const isNewTranslation = (node) => node?.nodeName === "FONT" && !originalOf.has(node);

  /** @type {(node: Text, translation: Node) => void} */
  function pair(node, translation) {
    translationOf.set(node, translation);
    originalOf.set(translation, { node, words: node.data });
    node.data = "";
    translation.parentNode?.insertBefore(node, translation);
  }

  /** @param {Node} node */
  function dropTranslation(node) {
    const translation = translationOf.get(node);
    if (!translation) return;
    translationOf.delete(node);
    originalOf.delete(translation);
    translation.parentNode?.removeChild(translation);
  }

  /** @type {(node: Node, change: MutationRecord) => void} */
  function followRemoval(node, change) {
    const original = originalOf.get(node);
    if (original) {
      // The reader has asked for the original, or for another language.
      dropTranslation(original.node);
      if (change.addedNodes[0] !== original.node)
        change.addedNodes[0]?.parentNode?.removeChild(change.addedNodes[0]);
      original.node.data = original.words;
    } else if (node instanceof Text && !node.parentNode) {
      const nearby = [...change.addedNodes, change.previousSibling, change.nextSibling];
      const translation = translationOf.has(node) ? null : nearby.find(isNewTranslation);
      if (translation) pair(node, translation);
      else dropTranslation(node);
    }
  }

  const observer = new MutationObserver((changes) => {
    for (const change of changes) {
      if (change.type === "characterData") dropTranslation(change.target);
      for (const node of change.removedNodes) followRemoval(node, change);
    }
    // These are the changes just made here.
    observer.takeRecords();
  });
  observer.observe(document.body, { childList: true, characterData: true, subtree: true });
})();

/** The ways in which browsers' translators change a page. */
export const MANNERS = ["font", "plain", "in place", "reordered"];

/**
 * Runs in the page, and does as a translator does. Capitals stand for the other language. Chrome
 * wraps each text in `font`, Safari puts in plain new nodes, and Firefox rewrites them in place. All
 * may take a sentence apart and put it together in another order.
 */
export function translate(manner) {
  const exempt = "[translate=no], font, script, style, textarea, option";
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  const nodes = [];
  while (walker.nextNode()) nodes.push(walker.currentNode);
  const isNew = (node) =>
    node.data !== node.data.toUpperCase() && !node.parentElement.closest(exempt);
  for (const [index, node] of nodes.filter(isNew).entries()) {
    const [parent, words] = [node.parentElement, node.data.toUpperCase()];
    if (!parent) continue;
    if (manner === "in place") {
      node.data = words;
    } else if (manner === "reordered" && parent.matches("p, h2, figcaption > span")) {
      const texts = [...parent.childNodes].filter((child) => child instanceof Text);
      const merged = texts.map(({ data }) => data.toUpperCase()).join("");
      parent.replaceChildren(...[...parent.children].reverse(), merged);
    } else {
      const next = manner === "font" ? document.createElement("font") : new Text(words);
      if (manner === "font") next.appendChild(document.createElement("font")).textContent = words;
      if (index % 2) parent.insertBefore(next, node);
      if (index % 2) parent.removeChild(node);
      else node.replaceWith(next);
    }
  }
}

// Redraws a figure as a standalone picture. Figures mix SVG, HTML, MathML and canvas, so each box
// and word is copied from where the browser laid it out.
/* exported saveFigure */

/**
 * @param {HTMLElement} figure
 * @param {boolean} asPng
 * @returns {Promise<Blob>}
 */
async function saveFigure(figure, asPng) {
  const MARGIN = 16;
  const PAINT = ["fill", "fill-opacity", "stroke", "stroke-width", "stroke-dasharray", "opacity"];
  const FONT = ["font-family", "font-size", "font-style", "font-weight"];
  const SVG = "http://www.w3.org/2000/svg";
  const picture = document.createElementNS(SVG, "svg");
  const origin = figure.getBoundingClientRect();
  let [width, height] = [0, 0];

  /** @type {(node: Element, attributes: Record<string, string | number>) => Element} */
  const add = (node, attributes) => {
    for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, String(value));
    return picture.appendChild(node);
  };
  /** @param {string} name */
  const create = (name) => document.createElementNS(SVG, name);
  /** @type {(style: CSSStyleDeclaration, names: string[]) => Record<string, string>} */
  const pick = (style, names) =>
    Object.fromEntries(names.map((name) => [name, style.getPropertyValue(name)]));

  /** @param {DOMRect} rect */
  function place(rect) {
    const [x, y] = [rect.left - origin.left + MARGIN, rect.top - origin.top + MARGIN];
    width = Math.max(width, x + rect.width + MARGIN);
    height = Math.max(height, y + rect.height + MARGIN);
    return { x, y, width: rect.width, height: rect.height };
  }

  /** @type {(text: Text, parent: Element) => void} */
  function copyWords(text, parent) {
    const style = getComputedStyle(parent);
    for (const word of text.data.matchAll(/\S+/g)) {
      const range = new Range();
      range.setStart(text, word.index);
      range.setEnd(text, word.index + word[0].length);
      const box = place(range.getBoundingClientRect());
      const at = { x: box.x + box.width / 2, y: box.y + box.height / 2 };
      const anchor = { "text-anchor": "middle", "dominant-baseline": "central" };
      const slant =
        parent.localName === "mi" && word[0].length === 1 ? { "font-style": "italic" } : null;
      add(create("text"), {
        ...at,
        ...anchor,
        ...pick(style, FONT),
        ...slant,
        fill: style.color,
      }).textContent = word[0];
    }
  }

  /** @param {SVGSVGElement} drawing */
  function copyDrawing(drawing) {
    const copy = /** @type {Element} */ (drawing.cloneNode(true));
    const twins = [copy, ...copy.querySelectorAll("*")];
    [drawing, ...drawing.querySelectorAll("*")].forEach((original, index) => {
      const names = [...PAINT, ...FONT, "text-anchor", "dominant-baseline", "stroke-linecap"];
      const style = Object.entries(pick(getComputedStyle(original), names));
      twins[index].setAttribute("style", style.map((pair) => pair.join(":")).join(";"));
    });
    add(copy, place(drawing.getBoundingClientRect()));
  }

  /** @param {Element} element */
  function copy(element) {
    const style = getComputedStyle(element);
    if (element.matches(".tools, .unseen, details") || !element.checkVisibility()) return;
    if (element instanceof SVGSVGElement) return copyDrawing(element);
    const rect = element.getBoundingClientRect();
    if (element instanceof HTMLCanvasElement) {
      return void add(create("image"), { ...place(rect), href: element.toDataURL() });
    }
    if (style.backgroundColor !== "rgba(0, 0, 0, 0)") {
      const rx = Math.min(parseFloat(style.borderRadius), rect.height / 2);
      add(create("rect"), { ...place(rect), rx, fill: style.backgroundColor });
    }
    if (element.localName === "mfrac") {
      const bar = place(
        new DOMRect(
          rect.left,
          element.children[0].getBoundingClientRect().bottom + 2,
          rect.width,
          1,
        ),
      );
      add(create("rect"), { ...bar, fill: style.color });
    }
    if (element instanceof HTMLInputElement) {
      const box = place(rect);
      add(create("text"), {
        x: box.x + 8,
        y: box.y + box.height * 0.65,
        ...pick(style, FONT),
        fill: style.color,
      }).textContent = element.value;
    }
    for (const child of element.childNodes) {
      if (child instanceof Text) copyWords(child, element);
      if (child instanceof Element) copy(child);
    }
  }

  const paper = add(create("rect"), { fill: getComputedStyle(document.body).backgroundColor });
  for (const child of figure.children) copy(child);
  for (const node of [picture, paper]) {
    node.setAttribute("width", String(Math.ceil(width)));
    node.setAttribute("height", String(Math.ceil(height)));
  }
  const svg = new XMLSerializer().serializeToString(picture);
  if (!asPng) return new Blob([svg], { type: "image/svg+xml" });

  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  const canvas = new OffscreenCanvas(2 * image.width, 2 * image.height);
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: "image/png" });
}

// Redraws a figure as a standalone picture. Figures mix SVG, HTML, MathML and canvas, so each box
// and word is copied from where the browser laid it out. The result is plain SVG, because slide
// programs do not draw foreignObject, and it keeps to the CSS that librsvg and its like know.
// print.css says what is left out, under [data-saving].
/* exported saveFigure */

/**
 * @param {HTMLElement} figure
 * @param {boolean} asPng
 * @returns {Promise<Blob>}
 */
async function saveFigure(figure, asPng) {
  const MARGIN = 16;
  const SVG = "http://www.w3.org/2000/svg";
  const CLEAR = "rgba(0, 0, 0, 0)";
  const FONT = ["font-family", "font-size", "font-style", "font-weight", "font-variant-numeric"];
  const INHERITED = [
    ...FONT,
    ...["fill", "fill-opacity", "fill-rule", "stroke", "stroke-width", "stroke-opacity"],
    ...["stroke-dasharray", "stroke-dashoffset", "stroke-linecap", "stroke-linejoin"],
    ...["text-anchor", "paint-order", "shape-rendering", "visibility"],
  ];
  const OWN = { opacity: "1", "vector-effect": "none", "text-decoration-line": "none" };
  const MOVES = ["transform", "translate", "rotate", "scale"];
  const SIDES = /** @type {const} */ (["top", "right", "bottom", "left"]);
  // From the MATH table of the font, in ems.
  const [AXIS_HEIGHT, RULE] = [0.258, 0.068];

  const picture = document.createElementNS(SVG, "svg");
  const ruler = /** @type {CanvasRenderingContext2D} */ (
    document.createElement("canvas").getContext("2d", { willReadFrequently: true })
  );
  const bounds = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  /** @type {Element} */
  let layer = picture;

  /** A mixed colour computes to `color(srgb …)` or the like, which other programs paint black. */
  function portable(/** @type {string} */ value) {
    return value.replace(/\b(color|(ok)?l(ab|ch))\([^)]*\)/g, (colour) => {
      ruler.clearRect(0, 0, 1, 1);
      ruler.fillStyle = colour;
      ruler.fillRect(0, 0, 1, 1);
      const [red, green, blue, alpha] = ruler.getImageData(0, 0, 1, 1).data;
      return `rgba(${red}, ${green}, ${blue}, ${+(alpha / 255).toFixed(3)})`;
    });
  }

  /** @type {(node: Element | string, attributes: Record<string, string | number>) => Element} */
  function add(node, attributes) {
    const element = typeof node === "string" ? document.createElementNS(SVG, node) : node;
    for (const [name, value] of Object.entries(attributes)) {
      const text = typeof value === "number" ? String(+value.toFixed(2)) : portable(value);
      element.setAttribute(name, text);
    }
    return layer.appendChild(element);
  }

  /** @type {(style: CSSStyleDeclaration, names: string[]) => string} */
  const declarations = (style, names) =>
    portable(names.map((name) => `${name}:${style.getPropertyValue(name)}`).join(";"))
      // Most programs ignore the embedded font. These have its widths, so words do not collide.
      .replace(/"?Explorer Math"?/, '$&, "STIX Two Math", "Times New Roman", "Liberation Serif"');

  /** Makes room for a box, and gives its attributes. @param {DOMRect} rect */
  function place(rect, inset = 0) {
    bounds.left = Math.min(bounds.left, rect.left);
    bounds.top = Math.min(bounds.top, rect.top);
    bounds.right = Math.max(bounds.right, rect.right);
    bounds.bottom = Math.max(bounds.bottom, rect.bottom);
    const [width, height] = [rect.width, rect.height].map((size) => Math.max(0, size - 2 * inset));
    return { x: rect.x + inset, y: rect.y + inset, width, height };
  }

  /** MathML slants a lone letter by showing another character. @param {string} letter */
  function slanted(letter) {
    const code = letter.charCodeAt(0);
    if (letter === "h") return "ℎ";
    if (/[A-Z]/.test(letter)) return String.fromCodePoint(0x1d434 + code - 0x41);
    if (/[a-z]/.test(letter)) return String.fromCodePoint(0x1d44e + code - 0x61);
    return /[α-ω]/.test(letter) ? String.fromCodePoint(0x1d6fc + code - 0x3b1) : letter;
  }

  /** @type {(words: string, style: CSSStyleDeclaration) => TextMetrics} */
  function measure(words, style) {
    ruler.font = `${style.fontStyle} ${style.fontWeight} ${style.fontSize} ${style.fontFamily}`;
    return ruler.measureText(words);
  }

  /** @type {(words: string, x: number, y: number, style: CSSStyleDeclaration) => Element} */
  function write(words, x, y, style) {
    const text = add("text", { x, y, fill: style.color, style: declarations(style, FONT) });
    if (style.textDecorationLine !== "none") {
      text.setAttribute("text-decoration", style.textDecorationLine);
    }
    text.textContent = words;
    return text;
  }

  /** @type {(text: Text, style: CSSStyleDeclaration) => void} */
  function copyWords(text, style) {
    // Safari slants a letter without saying so in its style.
    const isSlanted = text.length === 1 && text.parentElement?.matches("mi:not([mathvariant])");
    /** @type {(word: string, start: number) => void} */
    const copyWord = (word, start) => {
      const range = new Range();
      range.setStart(text, start);
      range.setEnd(text, start + word.length);
      const rect = range.getBoundingClientRect();
      const lines = new Set([...range.getClientRects()].map(({ top }) => top));
      if (lines.size > 1 && [...word].length > 1) {
        for (const letter of word.matchAll(/./gsu)) copyWord(letter[0], start + letter.index);
      } else if (rect.height) {
        const { x, y } = place(rect);
        const words = isSlanted ? slanted(word) : word;
        write(words, x, y + measure(words, style).fontBoundingBoxAscent, style);
      }
    };
    // A line may break after a dash, and within a word that is too long for it.
    for (const word of text.data.matchAll(/[^\s–-]+[–-]?|[–-]/g)) copyWord(word[0], word.index);
  }

  /**
   * A stretched operator is a glyph that no character names, so it is drawn to fill its box.
   * @type {(sign: string, rect: DOMRect, style: CSSStyleDeclaration) => boolean}
   */
  function copyStretched(sign, rect, style) {
    const ink = measure(sign, style);
    const [em, above] = [parseFloat(style.fontSize), ink.actualBoundingBoxAscent];
    const stretch = rect.height / (above + ink.actualBoundingBoxDescent);
    if (!/^[⌈⌉⌊⌋{}()[\]|∑∏]$/.test(sign) || stretch < 1.2) return false;
    const { x, y, width, height } = place(rect);
    if (/[⌈⌉⌊⌋]/.test(sign)) {
      const [stem, tip] = /[⌈⌊]/.test(sign) ? [0.4, 0.92] : [0.6, 0.08];
      const [foot, corner] = /[⌈⌉]/.test(sign) ? [height, 0.5] : [0, height - 0.5];
      const d = `M${x + stem * width} ${y + foot}V${y + corner}H${x + tip * width}`;
      add("path", { d, fill: "none", stroke: style.color, "stroke-width": RULE * em });
    } else {
      const transform = `translate(${x} ${y}) scale(${width / ink.width} ${stretch})`;
      write(sign, 0, above, style).setAttribute("transform", transform);
    }
    return true;
  }

  /** @type {(fraction: Element, rect: DOMRect, style: CSSStyleDeclaration) => void} */
  function copyFractionBar(fraction, rect, style) {
    // An empty space beside the fraction lies on its baseline.
    const probe = document.createElementNS(fraction.namespaceURI, "mspace");
    fraction.after(probe);
    const [baseline, em] = [probe.getBoundingClientRect().top, parseFloat(style.fontSize)];
    probe.remove();
    const top = baseline - (AXIS_HEIGHT + RULE / 2) * em;
    const bar = new DOMRect(rect.left + 1, top, rect.width - 2, RULE * em);
    add("rect", { ...place(bar), fill: style.color });
  }

  /** Writes all that moves a shape as one attribute. @type {(shape: Element, twin: Element) => void} */
  function copyMove(shape, twin) {
    const [own, outer] = [shape, shape.parentElement].map((element) =>
      element instanceof SVGGraphicsElement ? element.getScreenCTM() : null,
    );
    if (!own || !outer) return;
    const { a, b, c, d, e, f } = outer.inverse().multiply(own);
    twin.setAttribute(
      "transform",
      `matrix(${[a, b, c, d, e, f].map((entry) => +entry.toFixed(4))})`,
    );
  }

  /** @param {SVGSVGElement} drawing */
  function copyDrawing(drawing) {
    const copy = /** @type {Element} */ (drawing.cloneNode(true));
    const twins = [copy, ...copy.querySelectorAll("*")];
    [drawing, ...drawing.querySelectorAll("*")].forEach((original, index) => {
      const [style, twin] = [getComputedStyle(original), twins[index]];
      if (style.display === "none") return twin.remove();
      const outer = getComputedStyle(original.parentElement ?? original);
      const get = (/** @type {string} */ name) => style.getPropertyValue(name);
      if (index > 0 && MOVES.some((name) => get(name) !== "none")) copyMove(original, twin);
      if (original.localName === "text" && get("dominant-baseline") === "central") {
        const { fontBoundingBoxAscent: above, fontBoundingBoxDescent: below } = measure("", style);
        twin.setAttribute("dy", ((above - below) / 2).toFixed(2));
      }
      // What is inherited stays so, or a shape in <defs> would not take the colour of its <use>.
      const isSet = (/** @type {string} */ name) =>
        index === 0 || twin.hasAttribute(name) || get(name) !== outer.getPropertyValue(name);
      const names = [
        ...INHERITED.filter(isSet),
        ...Object.entries(OWN).flatMap(([name, usual]) => (get(name) === usual ? [] : [name])),
        ...(index === 0 ? ["overflow"] : []),
      ];
      twin.setAttribute("style", declarations(style, names));
      for (const name of ["class", "tabindex", "role"]) twin.removeAttribute(name);
    });
    add(copy, place(drawing.getBoundingClientRect()));
  }

  /** The ground, the borders and the rings. @type {(rect: DOMRect, style: CSSStyleDeclaration) => void} */
  function copyBox(rect, style) {
    const radius = style.borderTopLeftRadius;
    const rx = Math.min(radius.endsWith("%") ? Infinity : parseFloat(radius), rect.height / 2);
    /** @type {(stroke: string, width: number, kind: string) => Record<string, string | number>} */
    const pen = (stroke, width, kind) => ({
      fill: "none",
      stroke,
      "stroke-width": width,
      "stroke-dasharray": kind === "solid" ? "none" : `${3 * width} ${2 * width}`,
    });
    if (style.backgroundColor !== CLEAR) {
      add("rect", { ...place(rect), rx, fill: style.backgroundColor });
    }
    const borders = SIDES.map((side) => {
      const [colour, width, kind] = ["color", "width", "style"].map((part) =>
        style.getPropertyValue(`border-${side}-${part}`),
      );
      return { side, colour, kind, width: colour === CLEAR ? 0 : parseFloat(width) };
    }).filter(({ width }) => width > 0);
    for (const { side, colour, kind, width } of borders.length === 4 ? [borders[0]] : borders) {
      const { x, y, width: across, height: down } = place(rect, width / 2);
      const line = {
        top: `M${rect.left} ${y}H${rect.right}`,
        right: `M${x + across} ${rect.top}V${rect.bottom}`,
        bottom: `M${rect.left} ${y + down}H${rect.right}`,
        left: `M${x} ${rect.top}V${rect.bottom}`,
      };
      const stroke = pen(colour, width, kind);
      if (borders.length === 4) add("rect", { ...place(rect, width / 2), rx, ...stroke });
      else add("path", { d: line[side], ...stroke });
    }
    const shadow = /^(\w+\(.*?\)) (\S+)px 0px 0px (\S+)px( inset)?/.exec(style.boxShadow);
    if (shadow) {
      const [, colour, offset, spread, inset] = shadow;
      if (+offset > 0) add("rect", { ...place(rect), width: +offset, fill: colour });
      const ring = place(rect, (inset ? 0.5 : -0.5) * +spread);
      if (+spread > 0) add("rect", { ...ring, rx, ...pen(colour, +spread, "solid") });
    }
  }

  /** @type {(rect: DOMRect, style: CSSStyleDeclaration) => void} */
  function copyOutline(rect, style) {
    if (style.outlineStyle === "none") return;
    const width = parseFloat(style.outlineWidth);
    const ring = place(rect, -parseFloat(style.outlineOffset) - width / 2);
    const rx = parseFloat(style.borderTopLeftRadius);
    add("rect", { ...ring, rx, fill: "none", stroke: style.outlineColor, "stroke-width": width });
  }

  /**
   * The words in a text area have no boxes to ask for, so a double is laid over it.
   * @type {(area: HTMLTextAreaElement, style: CSSStyleDeclaration) => void}
   */
  function copyTyped(area, style) {
    const { left, top, width } = area.getBoundingClientRect();
    const double = document.body.appendChild(document.createElement("div"));
    const names = [...FONT, "line-height", "padding-top", "padding-left", "padding-right"];
    for (const name of names) double.style.setProperty(name, style.getPropertyValue(name));
    double.style.cssText += `position:fixed;left:${left}px;top:${top}px;width:${width}px;
      white-space:pre-wrap;overflow-wrap:anywhere`;
    copyWords(double.appendChild(new Text(area.value)), style);
    double.remove();
  }

  /** @param {Element} element */
  function copy(element) {
    const style = getComputedStyle(element);
    if (style.display === "none" || style.visibility !== "visible") return;
    if (element instanceof SVGSVGElement) return copyDrawing(element);
    const [rect, outer] = [element.getBoundingClientRect(), layer];
    if (style.opacity !== "1") layer = add("g", { opacity: style.opacity });
    for (const piece of element.getClientRects()) copyBox(piece, style);
    if (element instanceof HTMLCanvasElement) {
      const rendering = declarations(style, ["image-rendering"]);
      const href = element.toDataURL();
      add("image", { ...place(rect), href, preserveAspectRatio: "none", style: rendering });
    } else if (element instanceof HTMLInputElement) {
      const { fontBoundingBoxAscent: above, fontBoundingBoxDescent: below } = measure("", style);
      const { x, y, height } = place(rect);
      const left = x + element.clientLeft + parseFloat(style.paddingLeft);
      write(element.value, left, y + (height + above - below) / 2, style);
    } else if (element instanceof HTMLTextAreaElement) {
      copyTyped(element, style);
    } else if (
      element.localName !== "mo" ||
      !copyStretched(element.textContent ?? "", rect, style)
    ) {
      for (const child of [...element.childNodes]) {
        if (child instanceof Text) copyWords(child, style);
        if (child instanceof Element) copy(child);
      }
    }
    if (!element.matches(":focus-visible")) copyOutline(rect, style);
    if (element.localName === "mfrac") copyFractionBar(element, rect, style);
    layer = outer;
  }

  /** Lays the figure out without its controls, copies it, and puts it back before any paint. */
  function copyFigure() {
    const scrolled = [...document.querySelectorAll("*")]
      .filter((element) => element.scrollTop || element.scrollLeft)
      .map((element) => ({ element, left: element.scrollLeft, top: element.scrollTop }));
    figure.toggleAttribute("data-saving", true);
    try {
      for (const animation of figure.getAnimations({ subtree: true })) {
        if (animation.effect?.getComputedTiming().endTime !== Infinity) animation.finish();
      }
      const ground = add("rect", { fill: getComputedStyle(figure).backgroundColor });
      for (const child of figure.children) copy(child);
      const origin = figure.getBoundingClientRect();
      if (bounds.left === Infinity) place(origin);
      const [x, y] = [bounds.left, bounds.top].map((edge) => Math.floor(edge) - MARGIN);
      const [width, height] = [bounds.right - x, bounds.bottom - y].map((size) =>
        Math.ceil(size + MARGIN),
      );
      picture.prepend(add(ground, { x, y, width, height }));
      picture.setAttribute("width", String(width));
      picture.setAttribute("height", String(height));
      picture.setAttribute("viewBox", `${x} ${y} ${width} ${height}`);
      // Where the figure's own corner is, for whoever compares the two.
      picture.setAttribute("data-origin", `${origin.left - x} ${origin.top - y}`);
    } finally {
      figure.removeAttribute("data-saving");
      for (const { element, left, top } of scrolled) element.scrollTo({ left, top });
    }
  }

  /** The page's font, as a rule that needs no other file. */
  async function fontRule() {
    const rules = [...document.styleSheets].flatMap((sheet) =>
      sheet.href ? [] : [...sheet.cssRules],
    );
    const rule = rules.find((rule) => rule instanceof CSSFontFaceRule)?.cssText ?? "";
    const address = /url\("(.*?)"\)/.exec(rule)?.[1];
    if (!address || address.startsWith("data:")) return rule;
    const bytes = new Uint8Array(await (await fetch(address)).arrayBuffer());
    const text = Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
    return rule.replace(address, `data:font/woff2;base64,${btoa(text)}`);
  }

  await document.fonts.ready;
  copyFigure();
  if (picture.querySelector('[style*="Explorer Math"]')) {
    // Without it, a viewer falls back on its own fonts.
    const rule = await fontRule().catch(() => "");
    add("style", {}).textContent = rule.replace(/font-display:[^;}]*/, "");
  }
  const svg = new XMLSerializer().serializeToString(picture);
  if (!asPng) return new Blob([svg], { type: "image/svg+xml" });

  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  const canvas = document.createElement("canvas");
  [canvas.width, canvas.height] = [2 * image.width, 2 * image.height];
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return new Promise((resolve, reject) =>
    canvas.toBlob((png) => (png ? resolve(png) : reject(new Error("The picture is too large.")))),
  );
}

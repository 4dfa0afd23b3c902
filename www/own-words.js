// Sets a lecturer's own words: plain text in either direction, with formulas in TeX.
/* exported setOwnWords */

/**
 * @typedef {(source: string, isDisplayed: boolean) => Element} Converter Throws the cause.
 * @typedef {{ typed: string, source?: string, isDisplayed?: boolean }} Piece
 */

const setOwnWords = (() => {
  const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;
  const MARKED = /\\\$|\$\$(.+?)\$\$|\\\[(.+?)\\\]|\\\((.+?)\\\)|\$((?:\\.|[^\\$])+)\$(?!\d)/gs;
  /** @type {WeakMap<Element, string>} */
  const wanted = new WeakMap();
  /** @type {Converter | undefined} */
  let convert;
  /** @type {Promise<void> | undefined} */
  let loading;

  /** @param {string} text */
  function split(text) {
    /** @type {Piece[]} */
    const pieces = [];
    let done = 0;
    for (let found; (found = MARKED.exec(text));) {
      const [typed, dollars, brackets, parentheses, inline] = found;
      // As in Markdown, the dollars of "5$ or 6$" are only dollars.
      if (inline && inline.trim() !== inline && !/[\\^_=]/.test(inline)) {
        MARKED.lastIndex = found.index + 1;
        continue;
      }
      const source = dollars ?? brackets ?? parentheses ?? inline;
      const isDisplayed = Boolean(dollars ?? brackets);
      pieces.push({ typed: text.slice(done, found.index) });
      pieces.push(source ? { typed, source, isDisplayed } : { typed: "$" });
      done = MARKED.lastIndex;
    }
    return [...pieces, { typed: text.slice(done) }];
  }

  /** By the first letter, or by most, since a sentence may begin with a Latin name. */
  function direction(/** @type {Piece[]} */ pieces) {
    const letters = pieces.flatMap(
      ({ typed, source }) => (!source && typed.match(/\p{L}/gu)) || [],
    );
    const turned = letters.filter((letter) => RIGHT_TO_LEFT.test(letter));
    const isTurned = RIGHT_TO_LEFT.test(letters[0] ?? "") || 2 * turned.length > letters.length;
    return isTurned ? "rtl" : "ltr";
  }

  /** @type {(tag: string, className: string, content: string | Node) => HTMLElement} */
  function wrap(tag, className, content) {
    const element = Object.assign(document.createElement(tag), { className, dir: "ltr" });
    element.append(content);
    return element;
  }

  /** @type {(element: HTMLElement, text: string, unavailable?: string) => void} */
  function draw(element, text, unavailable) {
    const pieces = split(text);
    const faults = new Set(unavailable ? [unavailable] : []);
    const nodes = pieces.map(({ typed, source, isDisplayed = false }) => {
      if (!source) return typed;
      try {
        if (convert) return wrap("span", "tex", convert(source, isDisplayed));
      } catch (error) {
        faults.add(/** @type {Error} */ (error).message);
      }
      // The marks keep its signs in order within a sentence that runs right to left.
      return element.dir === "rtl" ? `\u2066${typed}\u2069` : typed;
    });
    const stray = pieces.find(({ typed, source }) => !source && /\\[a-z]{2}/i.test(typed));
    if (stray) faults.add(`${/\\[a-z]+/i.exec(stray.typed)} is not between two dollar signs.`);
    element.replaceChildren(...nodes);
    if (element.classList.contains("preview-words")) {
      element.append(...[...faults].map((fault) => wrap("span", "fault", fault)));
    }
  }

  /**
   * Formulas show as typed until the converter has come, which few visits need.
   * @type {(element: HTMLElement, text: string, load: () => Promise<Converter>) => Promise<void> | void}
   */
  return (element, text, load) => {
    const pieces = split(text);
    wanted.set(element, text);
    element.dir = direction(pieces);
    draw(element, text);
    if (convert || !pieces.some(({ source }) => source)) return;
    loading ??= load().then((loaded) => void (convert = loaded));
    const redraw = (/** @type {string} */ cause) => draw(element, wanted.get(element) ?? "", cause);
    return loading.then(
      () => redraw(""),
      () => {
        loading = undefined;
        redraw("The converter for formulas could not be fetched.");
      },
    );
  };
})();

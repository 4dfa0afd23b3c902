// <fit-frame> sizes the figures in its `.slide` to fill that box, and keeps all of its text legible.
// The styles give the least type as --least, and how far past the frame's it may grow as --growth.
// This sets the slide's type, the height --picture of its drawings, and how figures share it.
(() => {
  /** Pictures get at least this share of the height before type or notes get more. */
  const PICTURE_SHARE = 0.6;
  const SMALLEST_PICTURE_SHARE = 0.3;
  const HALVINGS = 6;
  /** Paper has other styles, and no observer runs before it is printed. */
  const PRINTING = matchMedia("print");
  /** Widths to try for the first of several figures, against each other's. At 0 they are stacked. */
  const SHARES = [1, 0.6, 1.7, 0];

  /** @param {Element} parent */
  const drawingsIn = (parent) =>
    /** @type {SVGSVGElement[]} */ ([...parent.querySelectorAll("svg.drawing")]);

  /**
   * The greatest value in the range at which `fits` holds, or else the least. It is left applied.
   * @param {number} low
   * @param {number} high
   * @param {(value: number) => boolean} fits
   */
  function greatest(low, high, fits) {
    if (fits(high)) return high;
    for (let round = 0; round < HALVINGS; round++) {
      const middle = (low + high) / 2;
      if (fits(middle)) low = middle;
      else high = middle;
    }
    fits(low);
    return low;
  }

  /** The pixels that are out of view. @param {HTMLElement} slide */
  function overflow(slide) {
    const boxes = [...slide.querySelectorAll("figure, .scroller, .matrix")];
    const hidden = boxes.map((box) => Math.max(0, box.scrollWidth - box.clientWidth - 1));
    const outside = slide.scrollHeight - slide.clientHeight + slide.scrollWidth - slide.clientWidth;
    return hidden.reduce((sum, width) => sum + width, outside);
  }

  /** The logarithm of the product of the drawings' widths. @param {HTMLElement} slide */
  function pictureSize(slide) {
    const widths = drawingsIn(slide).map((drawing) => drawing.getBoundingClientRect().width);
    return widths.filter(Boolean).reduce((sum, width) => sum + Math.log(width), 0);
  }

  class FitFrame extends HTMLElement {
    /** What the sizes were chosen for. They stay while it does, so that a step moves nothing. */
    #fitted = "";
    #slideName = "";
    /** @type {(HTMLElement | SVGElement)[]} */
    #raised = [];
    #changes = new MutationObserver(() => this.#update());
    #resizes = new ResizeObserver(() => this.#update());

    connectedCallback() {
      this.#changes.observe(this, {
        subtree: true,
        childList: true,
        characterData: true,
        attributeFilter: ["data-slide", "viewBox", "open"],
      });
      this.#resizes.observe(this);
      document.fonts.ready.then(this.#refit);
      PRINTING.addEventListener("change", this.#refit);
    }

    disconnectedCallback() {
      this.#changes.disconnect();
      this.#resizes.disconnect();
      PRINTING.removeEventListener("change", this.#refit);
    }

    #refit = () => {
      this.#fitted = "";
      this.#update();
    };

    #update() {
      const slide = this.querySelector(".slide");
      if (!(slide instanceof HTMLElement) || !this.clientHeight) return;
      const style = getComputedStyle(this);
      const [least, growth, usual] = ["--least", "--growth", "font-size"].map((name) =>
        parseFloat(style.getPropertyValue(name)),
      );
      const shapes = drawingsIn(slide).map((drawing) => {
        const { width, height } = drawing.viewBox.baseVal;
        drawing.style.setProperty("--aspect", String(width / height));
        return width / height;
      });
      const name = [this.dataset.slide, this.clientWidth, this.clientHeight].join();
      this.#raiseText(least, false);
      if (name + shapes !== this.#fitted || overflow(slide)) {
        this.#fit(slide, least, usual * growth, usual);
      }
      if (name !== this.#slideName) slide.scrollTo(0, 0);
      [this.#fitted, this.#slideName] = [name + shapes, name];
      this.#raiseText(least, true);
    }

    /**
     * @param {HTMLElement} slide
     * @param {number} least
     * @param {number} most
     * @param {number} usual
     */
    #fit(slide, least, most, usual) {
      const height = slide.clientHeight;
      /** @type {(type: number, picture: number) => boolean} */
      const fits = (type, picture) => {
        slide.style.fontSize = `${type}px`;
        slide.style.setProperty("--picture", `${picture}px`);
        this.#raiseText(least, false);
        return !overflow(slide);
      };
      /** Sizes the slide, and tells how well it then fills its box. @param {number} share */
      const arrange = (share) => {
        slide.toggleAttribute("data-stacked", !share);
        slide.style.setProperty("--share", String(share));
        slide.toggleAttribute("data-tight", false);
        slide.toggleAttribute("data-tight", !fits(least, height * PICTURE_SHARE));
        const type = greatest(least, usual, (type) => fits(type, height * PICTURE_SHARE));
        const smallest = height * SMALLEST_PICTURE_SHARE;
        const picture = greatest(smallest, height, (picture) => fits(type, picture));
        // Type may then grow into the room that is left, but not at the pictures' cost.
        const drawn = pictureSize(slide);
        const grown = greatest(
          type,
          most,
          (type) => fits(type, picture) && pictureSize(slide) >= drawn - 0.02,
        );
        const size = Math.log(grown) + drawn;
        return -overflow(slide) || size;
      };
      const shares = slide.querySelectorAll("figure").length > 1 ? SHARES : [1];
      const scores = shares.map(arrange);
      const best = scores.indexOf(Math.max(...scores));
      if (best < shares.length - 1) arrange(shares[best]);
    }

    /**
     * Enlarges each text that is under the least size. Text in a drawing takes no room of its own,
     * so it can wait for the last pass.
     * @param {number} least
     * @param {boolean} inDrawings
     */
    #raiseText(least, inDrawings) {
      for (const element of this.#raised) element.style.removeProperty("font-size");
      /** @type {Map<HTMLElement | SVGElement, number>} */
      const sizes = new Map();
      const texts = document.createTreeWalker(this, NodeFilter.SHOW_TEXT);
      while (texts.nextNode()) {
        const element = /** @type {HTMLElement | SVGElement} */ (texts.currentNode.parentElement);
        const isDrawn = element instanceof SVGGraphicsElement;
        if (isDrawn && !inDrawings) continue;
        const matrix = isDrawn ? element.getCTM() : null;
        const needed = least / (matrix ? Math.hypot(matrix.a, matrix.b) : 1);
        if (parseFloat(getComputedStyle(element).fontSize) < needed) sizes.set(element, needed);
      }
      for (const [element, size] of sizes) element.style.fontSize = `${size}px`;
      this.#raised = [...sizes.keys()];
    }
  }

  /** Shows a slide that is laid out for a screen of --screen-width pixels at its own width. */
  class SlideBox extends HTMLElement {
    #resizes = new ResizeObserver(() => {
      const width = parseFloat(getComputedStyle(this).getPropertyValue("--screen-width"));
      this.style.setProperty("--scale", String(this.clientWidth / width));
    });

    connectedCallback() {
      this.#resizes.observe(this);
      if (this.firstElementChild) this.#resizes.observe(this.firstElementChild);
    }

    disconnectedCallback() {
      this.#resizes.disconnect();
    }
  }

  customElements.define("fit-frame", FitFrame);
  customElements.define("slide-box", SlideBox);
})();

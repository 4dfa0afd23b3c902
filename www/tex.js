// Turns a lecturer's TeX into MathML. scripts/package-site.js joins this to Temml, in a script that
// is fetched only when a title or a note has a formula.
/* global temml */
/* exported convertTex */

const convertTex = (() => {
  /** These would make a link, a picture or a style of the lecturer's choosing. */
  const BARRED = `href url ref eqref label tag class id style data includegraphics color textcolor
    colorbox fcolorbox definecolor rule raise lower raisebox reflectbox llap rlap clap mathllap mathrlap
    mathclap tiny Tiny scriptsize sixptsize footnotesize small normalsize large Large LARGE huge Huge`;
  const MACROS = {
    "\\GF": "\\mathrm{GF}",
    ...Object.fromEntries(["rank", "span"].map((name) => [`\\${name}`, `\\operatorname{${name}}`])),
    ...Object.fromEntries(BARRED.split(/\s+/).map((name) => [`\\${name}`, `\\barred${name}`])),
  };
  const UNSAFE_ATTRIBUTE = /^(on|data-)|^(href|src|id|name|math(color|background|size))$/;
  const UNSAFE_STYLE = /^(color|background|font-size|position|z-index)/;
  const DEEPEST = 60;

  /** A second guard, which does not rest on the list of commands. @param {Element} element */
  function disarm(element, depth = 0) {
    if (depth > DEEPEST) throw new RangeError();
    if (["a", "img"].includes(element.localName)) return element.remove();
    for (const name of element.getAttributeNames()) {
      if (UNSAFE_ATTRIBUTE.test(name)) element.removeAttribute(name);
    }
    const { style } = /** @type {MathMLElement} */ (element);
    for (const name of [...style]) if (UNSAFE_STYLE.test(name)) style.removeProperty(name);
    for (const child of [...element.children]) disarm(child, depth + 1);
  }

  /** @type {(error: unknown, source: string) => string} */
  function cause(error, source) {
    const { message } = /** @type {Error} */ (error);
    const [, barred, name] = /function name: \\(barred)?(\S+)/.exec(message) ?? [];
    if (barred) return `\\${name} is not allowed: a slide takes no links or styles.`;
    if (name) return `\\${name} is not understood.`;
    const formula = source.length > 40 ? `${source.slice(0, 40)}…` : source;
    const reason = message.trim().split(/ at (?:position|end of input)/)[0];
    if (error instanceof RangeError) return `“${formula}” is nested too deeply.`;
    return `“${formula}” is not understood${error instanceof temml.ParseError ? `: ${reason}` : ""}.`;
  }

  /** @type {Converter} */
  return (source, displayMode) => {
    const holder = document.createElement("span");
    try {
      // In a slide a bare % means per cent, and would silently swallow the rest as a comment.
      temml.render(source.replace(/\\?%/g, "\\%"), holder, {
        displayMode,
        throwOnError: true,
        macros: { ...MACROS },
        maxSize: [3, 36],
      });
      const [math] = holder.children;
      disarm(math);
      math.setAttribute("translate", "no");
      return math;
    } catch (error) {
      throw new Error(cause(error, source), { cause: error });
    }
  };
})();

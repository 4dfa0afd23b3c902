// Pictures as the bytes that the network view sends: 128 × 128 pixels of one byte each, with three
// bits of red, three of green and two of blue. Nothing here leaves the page.
(() => {
  const SIDE = 128;
  const MOST_PIXELS = 50e6;
  const BAYER = [0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5];
  /** Each colour's highest level, and its place in the byte. */
  const COLOURS = [
    [7, 5],
    [7, 2],
    [3, 0],
  ];

  /**
   * Rows are sent with their numbers' bits reversed, so that the first few cover the whole picture.
   * @param {number} index
   */
  function pixelOf(index) {
    let y = 0;
    for (let bit = 1; bit < SIDE; bit *= 2) y = 2 * y + ((index / SIDE) & bit ? 1 : 0);
    return { x: index % SIDE, y };
  }

  /** @param {(context: CanvasRenderingContext2D) => void} draw */
  function bytesOf(draw) {
    const canvas = Object.assign(document.createElement("canvas"), { width: SIDE, height: SIDE });
    const context = canvas.getContext("2d", { willReadFrequently: true });
    if (!context) return new Uint8Array(SIDE * SIDE);
    context.fillStyle = "#fff";
    context.fillRect(0, 0, SIDE, SIDE);
    draw(context);
    const { data } = context.getImageData(0, 0, SIDE, SIDE);
    return new Uint8Array(SIDE * SIDE).map((_, index) => {
      const { x, y } = pixelOf(index);
      const dither = (BAYER[(y % 4) * 4 + (x % 4)] + 0.5) / 16;
      return COLOURS.reduce((byte, [top, place], colour) => {
        const level = (data[4 * (y * SIDE + x) + colour] / 255) * top;
        return byte | (Math.floor(level + dither) << place);
      }, 0);
    });
  }

  /**
   * Paints as many pixels as there are bytes, and leaves the rest as they were.
   * @type {(canvas: HTMLCanvasElement, bytes: Uint8Array) => void}
   */
  function paint(canvas, bytes) {
    const context = canvas.getContext("2d", { willReadFrequently: true });
    if (!context) return;
    const image = context.getImageData(0, 0, SIDE, SIDE);
    bytes.forEach((byte, index) => {
      const { x, y } = pixelOf(index);
      const start = 4 * (y * SIDE + x);
      COLOURS.forEach(([top, place], colour) => {
        image.data[start + colour] = (((byte >> place) & top) * 255) / top;
      });
      image.data[start + 3] = 255;
    });
    context.putImageData(image, 0, 0);
  }

  /**
   * The middle square of a picture file, or else what is wrong with the file.
   * @param {File} file
   * @returns {Promise<Uint8Array | string>}
   */
  async function read(file) {
    const image = new Image();
    try {
      // A Content Security Policy that lets the page run allows `data:` pictures, but not `blob:`.
      const reader = new FileReader();
      await new Promise((onload, onerror) => {
        Object.assign(reader, { onload, onerror }).readAsDataURL(file);
      });
      await new Promise((onload, onerror) => {
        Object.assign(image, { onload, onerror, src: reader.result });
      });
      const [width, height] = [image.naturalWidth || SIDE, image.naturalHeight || SIDE];
      if (width * height > MOST_PIXELS)
        return `has ${width} × ${height} pixels, past the limit of ${MOST_PIXELS / 1e6} million`;
      await image.decode();
      const scale = SIDE / Math.min(width, height);
      const [across, down] = [width * scale, height * scale];
      return bytesOf((context) => {
        context.imageSmoothingQuality = "high";
        context.drawImage(image, (SIDE - across) / 2, (SIDE - down) / 2, across, down);
      });
    } catch {
      return "could not be read as a picture. Try a PNG, JPEG, GIF or WebP file";
    }
  }

  /** A boat at sea, in colours that a byte holds exactly. */
  const sample = () =>
    bytesOf((context) => {
      const shapes = [
        ["#92dbff", "M0 0h128v128H0z"],
        ["#ffdb00", "M88 26a15 15 0 1 0 0-.1z"],
        ["#ffffff", "M8 34a7 7 0 0 1 7-8a9 9 0 0 1 17-2a6 6 0 0 1 7 10z"],
        ["#249255", "M84 90q14-20 26-12q10-8 18-2v14z"],
        ["#0049aa", "M0 88h128v40H0z"],
        ["#492400", "M59 16h3v76h-3z"],
        ["#ffffff", "M57 24v60H20z"],
        ["#ff4900", "M64 30q24 24 28 54H64zM62 15l13 4l-13 5z"],
        ["#922400", "M22 89h76l-13 17H35z"],
        ["#246dff", "M0 104q8-7 16 0t16 0t16 0t16 0t16 0t16 0t16 0t16 0v24H0z"],
        ["#0049aa", "M0 119q8 6 16 0t16 0t16 0t16 0t16 0t16 0t16 0t16 0v9H0z"],
      ];
      for (const [colour, outline] of shapes) {
        context.fillStyle = colour;
        context.fill(new Path2D(outline));
      }
    });

  /**
   * A forger's picture: the start of a text, as a poster.
   * @param {string} text
   */
  const poster = (text) =>
    bytesOf((context) => {
      const lines = (text.match(/\S.{0,10}(?=\s|$)|\S{1,11}/gu) ?? []).slice(0, 5);
      context.fillStyle = "#b62400";
      context.fillRect(0, 0, SIDE, SIDE);
      Object.assign(context, { fillStyle: "#fff", font: "bold 19px sans-serif" });
      Object.assign(context, { textAlign: "center", textBaseline: "middle" });
      lines.forEach((line, index) => {
        context.fillText(line, SIDE / 2, SIDE / 2 + 23 * (index - (lines.length - 1) / 2), 118);
      });
    });

  Object.assign(window, { subspacePictures: { paint, poster, read, sample } });
})();

// Starts the app, and lends it what only a script can do: workers, downloads, a copy of the page.
/* global keepOffline, saveFigure, setOwnWords, speaker */
(() => {
  /**
   * The release's id, the bytes that it needs to start, and the address of each file.
   * @type {{ release: string, bytes: number, assets: Record<string, string> }}
   */
  const { release, bytes, assets } = JSON.parse(
    document.getElementById("assets")?.textContent ?? "",
  );
  const isSingleFile = assets.appWasm.startsWith("data:");
  /** @type {Record<string, string>} */
  const TYPES = {
    csv: "text/csv;charset=utf-8",
    html: "text/html;charset=utf-8",
    json: "application/json",
    sage: "text/x-sage;charset=utf-8",
    tex: "application/x-tex",
  };
  const STATE = 'meta[name="subspace-state"]';
  // Taken before the app draws anything, so that the single file can save itself.
  const pristine = isSingleFile ? `<!doctype html>\n${document.documentElement.outerHTML}` : "";

  /** @param {string} address */
  async function load(address) {
    // A Content Security Policy would block fetching it.
    if (address.startsWith("data:")) {
      const text = atob(address.slice(address.indexOf(",") + 1));
      return new Response(new Uint8Array(text.length).map((_, at) => text.charCodeAt(at)));
    }
    const response = await fetch(address);
    if (!response.ok) throw new Error(`${address} answered with status ${response.status}`);
    return response;
  }

  let arrived = 0;
  /** Loads a file that the app needs to start, and moves the bar. @param {string} address */
  async function loadCounted(address) {
    const reader = (await load(address)).body?.getReader();
    const bar = document.querySelector("#loading progress");
    const chunks = [];
    for (let chunk; (chunk = (await reader?.read())?.value); chunks.push(chunk)) {
      arrived += chunk.length;
      bar?.setAttribute("value", String(arrived / bytes));
    }
    const whole = new Uint8Array(chunks.reduce((length, chunk) => length + chunk.length, 0));
    chunks.reduce((at, chunk) => (whole.set(chunk, at), at + chunk.length), 0);
    return whole;
  }

  /** @param {string} address */
  const compile = async (address) => WebAssembly.compile(await loadCounted(address));
  /** @param {string} address */
  const loadText = async (address) => new TextDecoder().decode(await loadCounted(address));

  /** @type {(tag: "script" | "style", textContent: string) => void} */
  const addToHead = (tag, textContent) =>
    document.head.append(Object.assign(document.createElement(tag), { textContent }));

  /** @returns {Promise<Converter>} */
  async function loadTex() {
    const [script, font] = await Promise.all([
      load(assets.texScript).then((response) => response.text()),
      load(assets.texFont).then((response) => response.arrayBuffer()),
    ]);
    document.fonts.add(await new FontFace("Explorer TeX", font).load());
    addToHead("script", script);
    const { styles, convert } = Reflect.get(window, "subspaceTex");
    addToHead("style", styles);
    return convert;
  }

  /** The page is busy while the app says so, or while words wait for the converter. */
  const busy = { isApp: false, waits: 0 };
  const markBusy = () =>
    document.documentElement.toggleAttribute("data-busy", busy.isApp || busy.waits > 0);

  /**
   * @param {string} name
   * @param {Blob | string} content
   */
  function save(name, content) {
    const type = TYPES[name.slice(name.lastIndexOf(".") + 1)] ?? "text/plain;charset=utf-8";
    const link = document.createElement("a");
    link.href = URL.createObjectURL(
      content instanceof Blob ? content : new Blob([content], { type }),
    );
    link.download = name;
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  }

  /** @param {string} link */
  async function savePage(link) {
    const source = pristine || (await (await load("subspace-explorer.html")).text());
    const page = new DOMParser().parseFromString(source, "text/html");
    page.querySelector(STATE)?.remove();
    const state = Object.assign(page.createElement("meta"), { name: "subspace-state" });
    state.content = link;
    page.querySelector("title")?.after(state);
    save("subspace-explorer.html", `<!doctype html>\n${page.documentElement.outerHTML}`);
  }

  async function start() {
    const [appGlue, appModule, workerModule, workerGlue] = await Promise.all([
      loadText(assets.appScript),
      compile(assets.appWasm),
      compile(assets.workerWasm),
      loadText(assets.workerScript),
    ]);
    // A worker is handed the compiled module, so a restart is quick and fetches nothing.
    const boot = "\nonmessage = ({ data }) => wasm_bindgen.initSync({ module: data });";
    const workerUrl = URL.createObjectURL(
      new Blob([workerGlue, boot], { type: "text/javascript" }),
    );
    /** @type {Promise<boolean> | undefined} Firefox asks the reader, so once is enough. */
    let persisting;
    const subspaceHost = {
      createWorker() {
        const worker = new Worker(workerUrl);
        worker.postMessage(workerModule);
        return worker;
      },
      savedState: () => document.querySelector(STATE)?.getAttribute("content") ?? "",
      /** @param {boolean} isBusy */
      markBusy(isBusy) {
        busy.isApp = isBusy;
        markBusy();
      },
      /** @type {(element: HTMLElement, text: string) => Promise<void>} */
      async setOwnWords(element, text) {
        const waiting = setOwnWords(element, text, loadTex);
        if (!waiting) return;
        busy.waits += 1;
        markBusy();
        await waiting;
        busy.waits -= 1;
        markBusy();
      },
      persistStorage: () => (persisting ??= navigator.storage?.persist?.().catch(() => false)),
      speaker,
      save,
      savePage,
      /** @type {(figure: HTMLElement, name: string) => Promise<void>} */
      saveFigure: async (figure, name) =>
        save(name, await saveFigure(figure, name.endsWith(".png"))),
    };
    Object.assign(window, { subspaceHost });
    addToHead("script", `${appGlue}\nsubspaceHost.start = wasm_bindgen;`);
    await Reflect.get(subspaceHost, "start")({ module_or_path: appModule });
    // Where a host or a browser forbids a service worker, the page needs the network each time.
    if (!isSingleFile) keepOffline(release).catch(() => {});
  }

  start().catch((error) => {
    const message = document.getElementById("loading") ?? document.body;
    message.setAttribute("role", "alert");
    message.textContent =
      "The WebAssembly decoder could not load. Reload the page, or try a current browser with " +
      `WebAssembly turned on. The cause: ${String(error).slice(0, 300)}`;
  });
})();

// Starts the app, and lends it what only a script can do: workers, downloads, a copy of the page.
/* global saveFigure */
(() => {
  /** @type {Record<"appScript" | "appWasm" | "workerScript" | "workerWasm", string>} */
  const assets = JSON.parse(document.getElementById("assets")?.textContent ?? "");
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
      const bytes = atob(address.slice(address.indexOf(",") + 1));
      return new Response(new Uint8Array(bytes.length).map((_, at) => bytes.charCodeAt(at)));
    }
    const response = await fetch(address);
    if (!response.ok) throw new Error(`${address} answered with status ${response.status}`);
    return response;
  }

  /** @param {string} address */
  const compile = async (address) => WebAssembly.compile(await (await load(address)).arrayBuffer());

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
      load(assets.appScript).then((response) => response.text()),
      compile(assets.appWasm),
      compile(assets.workerWasm),
      load(assets.workerScript).then((response) => response.text()),
    ]);
    // A worker is handed the compiled module, so a restart is quick and fetches nothing.
    const boot = "\nonmessage = ({ data }) => wasm_bindgen.initSync({ module: data });";
    const workerUrl = URL.createObjectURL(
      new Blob([workerGlue, boot], { type: "text/javascript" }),
    );
    const subspaceHost = {
      createWorker() {
        const worker = new Worker(workerUrl);
        worker.postMessage(workerModule);
        return worker;
      },
      savedState: () => document.querySelector(STATE)?.getAttribute("content") ?? "",
      save,
      savePage,
      /** @type {(figure: HTMLElement, name: string) => Promise<void>} */
      saveFigure: async (figure, name) =>
        save(name, await saveFigure(figure, name.endsWith(".png"))),
    };
    Object.assign(window, { subspaceHost });
    const script = document.createElement("script");
    script.textContent = `${appGlue}\nsubspaceHost.start = wasm_bindgen;`;
    document.head.append(script);
    await Reflect.get(subspaceHost, "start")({ module_or_path: appModule });
  }

  start().catch((error) => {
    const message = document.getElementById("loading") ?? document.body;
    message.setAttribute("role", "alert");
    message.textContent =
      "The WebAssembly decoder could not load. Reload the page, or try a current browser with " +
      `WebAssembly turned on. The cause: ${String(error).slice(0, 300)}`;
  });
})();

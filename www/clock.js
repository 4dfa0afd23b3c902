// <talk-clock> shows the time since the talk began, which a click restarts, and the time of day.
(() => {
  /** It outlives the element, so that a look at the whole page does not restart it. */
  let began = 0;

  class TalkClock extends HTMLElement {
    #elapsed = Object.assign(document.createElement("button"), { title: "Restart the clock" });
    #time = document.createElement("time");
    #ticking = 0;

    connectedCallback() {
      began ||= Date.now();
      this.#elapsed.onclick = () => {
        began = Date.now();
        this.#tick();
      };
      this.replaceChildren(this.#elapsed, this.#time);
      this.#ticking = window.setInterval(() => this.#tick(), 500);
      this.#tick();
    }

    disconnectedCallback() {
      clearInterval(this.#ticking);
    }

    #tick() {
      const seconds = Math.floor((Date.now() - began) / 1000);
      const padded = String(seconds % 60).padStart(2, "0");
      this.#elapsed.textContent = `${Math.floor(seconds / 60)}:${padded}`;
      this.#time.textContent = new Date().toLocaleTimeString([], { timeStyle: "short" });
    }
  }

  customElements.define("talk-clock", TalkClock);
})();

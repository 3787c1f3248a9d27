import { el, fill } from "./dom.js";

/** @typedef {{ key: string, panel: HTMLElement }} Tab */

/** @type {Record<string, number>} */
const STEPS = { ArrowRight: 1, ArrowLeft: -1 };

/** Panels of which one shows at a time. */
export class Tabs {
  #list = el("div.tab-list", { role: "tablist", "aria-label": "Views of the plan" });
  #panel = el("div.tab-panel", { role: "tabpanel", id: "tab-panel" });
  /** @type {Map<string, HTMLButtonElement>} */
  #buttons = new Map();
  #tabs;
  #onChoose;
  element = el("section.card.tabs", { "aria-label": "Orders and figures" }, this.#list, this.#panel);
  chosen = "";

  /**
   * @param {Tab[]} tabs
   * @param {() => void} onChoose
   */
  constructor(tabs, onChoose) {
    this.#tabs = tabs;
    this.#onChoose = onChoose;
    for (const { key } of tabs) {
      const tab = el("button", { type: "button", role: "tab", id: `tab-${key}`, "aria-controls": this.#panel.id });
      tab.onclick = () => this.choose(key);
      this.#buttons.set(key, tab);
    }
    fill(this.#list, [...this.#buttons.values()]);
    this.#list.onkeydown = (event) => this.#step(event);
  }

  /**
   * @param {Record<string, string | false>} labels By key. A tab with none is hidden.
   * @param {string} fallback The tab to show where none that has a label is chosen.
   */
  label(labels, fallback) {
    for (const [key, tab] of this.#buttons) {
      tab.hidden = !labels[key];
      tab.textContent = labels[key] || "";
    }
    if (!labels[this.chosen]) this.#select(fallback);
  }

  /** @param {string} key */
  choose(key) {
    this.#select(key);
    this.#onChoose();
  }

  #visibleKeys() {
    return [...this.#buttons].filter(([, tab]) => !tab.hidden).map(([key]) => key);
  }

  /** @param {string} chosen */
  #select(chosen) {
    this.chosen = chosen;
    for (const [key, tab] of this.#buttons) {
      tab.ariaSelected = String(key === chosen);
      tab.tabIndex = key === chosen ? 0 : -1;
    }
    this.#panel.setAttribute("aria-labelledby", `tab-${chosen}`);
    fill(this.#panel, this.#tabs.find(({ key }) => key === chosen)?.panel);
  }

  /** @param {KeyboardEvent} event */
  #step(event) {
    const step = STEPS[event.key];
    if (!step) return;
    event.preventDefault();
    const keys = this.#visibleKeys();
    const next = keys[(keys.indexOf(this.chosen) + step + keys.length) % keys.length];
    this.choose(next);
    this.#buttons.get(next)?.focus();
  }
}

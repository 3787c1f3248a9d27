/** @import { Shop } from "./shop.js" */
/** @import { Label } from "./store.js" */
import { saveShop } from "./store.js";

const UNSAVED = "This browser’s storage is full or switched off. Download the shop file to keep your work.";

/** Keeps one open shop in the browser's storage, after every change. */
export class Autosave {
  /** What the planner should know about the saving, if anything. */
  warning = "";
  isSaving = false;
  /** @type {{ name: string, shop: Shop | null }} */
  #saved;
  /** @type {Shop | null} */
  #latest;
  #onSaved;

  /**
   * @param {Label} label
   * @param {Shop | null} stored Null for a new shop.
   * @param {() => void} onSaved
   */
  constructor(label, stored, onSaved) {
    this.label = label;
    this.name = label.name;
    this.#saved = { name: label.name, shop: stored };
    this.#latest = stored;
    this.#onSaved = onSaved;
  }

  get canSave() {
    return this.warning !== UNSAVED;
  }

  /** @param {Shop} shop */
  keep(shop) {
    this.#latest = shop;
    if (!this.isSaving) this.#catchUp();
  }

  async #catchUp() {
    while (this.#latest && (this.#latest !== this.#saved.shop || this.name !== this.#saved.name)) {
      this.isSaving = true;
      await this.#save(this.name, this.#latest);
      this.#onSaved();
    }
    if (!this.isSaving) return;
    this.isSaving = false;
    this.#onSaved();
  }

  /**
   * @param {string} name
   * @param {Shop} shop
   */
  async #save(name, shop) {
    const stored = this.canSave ? this.#saved.shop : null;
    this.#saved = { name, shop };
    try {
      const label = await saveShop({ ...this.label, name }, shop, stored);
      if (!this.canSave) this.warning = "";
      if (label.id !== this.label.id) {
        this.warning = `Another tab has changed “${name}”, so this tab’s work is kept as “${label.name}”.`;
        this.name = label.name;
        this.#saved = { name: label.name, shop };
      }
      this.label = label;
    } catch {
      this.warning = UNSAVED;
    }
  }
}

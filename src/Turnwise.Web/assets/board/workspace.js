/** @import { EncodedFile, Shop } from "../shop/shop.js" */
/** @import { Label } from "../shop/store.js" */
import { el, fill, part } from "../common/dom.js";
import { Setup } from "../setup/setup.js";
import { Autosave } from "../shop/autosave.js";
import { refusalOf } from "../shop/server.js";
import { Session } from "../shop/session.js";
import { unplanned, withList } from "../shop/shop.js";
import { Board } from "./board.js";
import { download } from "./downloads.js";
import { askAboutExport } from "./export-dialog.js";
import { originOf, showSummary } from "./summary.js";

/** One shop as it is open in this tab: it joins the session to the screen and to the browser's storage. */
export class Workspace {
  #isOpen = true;

  /**
   * @param {Label} label
   * @param {Shop} shop
   */
  constructor(label, shop) {
    this.session = new Session(shop, { render: () => this.#render(), isInUse: () => this.#isInUse() });
    this.autosave = new Autosave(label, label.revision > 0 ? shop : null, () => this.#renderName());
    this.board = new Board(this.session);
    this.setup = new Setup(this.session);
    this.#wireToolbar();
  }

  get printable() {
    const view = this.session.planned;
    return view && { view, title: this.autosave.name, origin: originOf(this.session) };
  }

  close() {
    this.#isOpen = false;
    this.session.close();
    this.board.close();
  }

  /**
   * Takes a list that may be this shop's next export.
   * @param {EncodedFile} file
   * @param {() => void} asNewShop
   */
  offerList(file, asNewShop) {
    const { session } = this;
    const isMended = session.reading.error && file.name === session.shop.file.name;
    if (isMended) {
      session.commit(unplanned(withList(session.shop, file)), `Update with ${file.name}`);
      return;
    }
    if (session.planned && (session.isSearching || session.waiting)) session.stop();
    askAboutExport(session, this.autosave.name, file, { asNewShop, onUpdated: () => this.board.showChangesNext() });
  }

  /** @returns {boolean} */
  #isInUse() {
    return this.board.isInUse;
  }

  #wireToolbar() {
    const name = /** @type {HTMLInputElement} */ (part("shop-name"));
    name.value = this.autosave.name;
    name.onchange = () => {
      this.autosave.name = name.value.trim() || this.autosave.name;
      name.value = this.autosave.name;
      this.autosave.keep(this.session.shop);
    };
    part("undo").onclick = () => this.session.travel(-1);
    part("redo").onclick = () => this.session.travel(1);
    for (const link of part("downloads").querySelectorAll("button")) link.onclick = () => this.#download(link.value);
    fill(part("trouble"));
  }

  /** @param {string} kind */
  async #download(kind) {
    part("downloads").hidePopover();
    fill(part("trouble"));
    const refusal = await download(kind, this.autosave.name, this.session.shop).catch(refusalOf);
    if (refusal) fill(part("trouble"), el("p.banner.bad", { role: "alert" }, refusal.message));
  }

  #render() {
    if (!this.#isOpen) return;
    const { session } = this;
    this.autosave.keep(session.shop);
    this.setup.render();
    showSummary(session, (setting) => this.setup.goTo(setting));
    this.board.render();
    this.#renderToolbar();
    this.#renderName();
  }

  #renderToolbar() {
    const { history, planned, reading } = this.session;
    for (const [id, label] of Object.entries({ undo: history.undoLabel, redo: history.redoLabel })) {
      part(id).ariaDisabled = String(label === undefined);
      part(id).title = label ?? "";
    }
    part("print").toggleAttribute("disabled", !planned);
    for (const link of part("downloads").querySelectorAll("button")) {
      link.disabled = link.value === "json" ? !reading.jobs : link.value !== "shop" && !planned;
    }
  }

  #renderName() {
    if (!this.#isOpen) return;
    const { name, label, warning, isSaving } = this.autosave;
    const input = /** @type {HTMLInputElement} */ (part("shop-name"));
    if (document.activeElement !== input) input.value = name;
    document.title = `${name} – Turnwise`;
    part("saved").textContent = isSaving ? "Saving…" : "Saved";
    part("saved").hidden = !this.autosave.canSave;
    if (part("storage").textContent !== warning) fill(part("storage"), warning && el("p.banner", {}, warning));

    // The address says which shop this tab has, so a reload finds it whatever other tabs do.
    if (location.hash !== `#${label.id}`) history.replaceState(null, "", `#${label.id}`);
  }
}

/** @import { Reading } from "../common/types.js" */
/** @import { Refusal } from "../shop/server.js" */
/** @import { Session } from "../shop/session.js" */
import { button, el, fill, part, refill } from "../common/dom.js";
import { showCount } from "../common/format.js";
import { encode } from "../shop/server.js";
import { unplanned } from "../shop/shop.js";
import { withChoices } from "./choices.js";
import { Editor } from "./editor.js";
import { clearErrors, errorText, showErrorAt } from "./field-errors.js";
import { readingControls, readingNotices, readingParts } from "./list-card.js";
import { OPEN_AT_FIRST, settingsForm } from "./settings-form.js";

/** The list's card and the settings' drawer, with each error beside its field. */
export class Setup {
  #openSections = new Set(OPEN_AT_FIRST);
  /** What each part was last drawn from. A form is left alone while it can be, since the planner may be typing. */
  #drawn = {
    shape: "",
    doubts: "",
    reading: /** @type {Reading | null} */ (null),
    fault: /** @type {Refusal | null} */ (null),
  };
  /** Whether the card opened by itself, and so may close by itself. */
  #wasListNeeded = false;
  #session;
  #editor;

  /** @param {Session} session */
  constructor(session) {
    this.#session = session;
    this.#editor = new Editor(session, () => this.render());
    showList(false);
    showSettings(false);
    fill(part("error"));
    part("list-toggle").onclick = () => {
      this.#wasListNeeded = false;
      showList(part("list").hidden);
    };
    part("list-close").onclick = () => {
      showList(false);
      part("list-toggle").focus();
    };
    part("settings-toggle").onclick = () => {
      showSettings(part("settings").hidden);
      part("settings-close").focus();
    };
    part("settings-close").onclick = closeSettings;
    part("settings").onkeydown = (event) => {
      if (event.key === "Escape") closeSettings();
    };
    part("settings-form").onsubmit = (event) => event.preventDefault();
  }

  /** @param {string} setting */
  goTo(setting, error = "") {
    const control = controlOf(setting, error);
    if (!control) return;
    reveal(control);
    control.closest("details")?.setAttribute("open", "");
    control.scrollIntoView({ block: "center" });
    control.focus();
  }

  render() {
    this.#renderForms();
    this.#renderReading();
    this.#renderFault();
  }

  #renderForms() {
    const { reading, shop } = this.#session;
    const shape = JSON.stringify([reading.agents, reading.families, reading.hasDue, reading.machines, reading.sheets]);
    const isReshaped =
      shape !== this.#drawn.shape && (!reading.error || this.#drawn.shape === "" || reading.sheets?.length);
    if (!isReshaped && shop.settings === this.#editor.shown) return;
    this.#drawn.shape = shape;
    this.#drawn.fault = null;
    this.#editor.shown = shop.settings;
    keepingTypedText(() => {
      refill(part("settings-form"), settingsForm(reading, this.#editor, this.#openSections));
      const join = (/** @type {string} */ name, /** @type {Blob} */ table) => this.#join(name, table);
      refill(part("list-controls"), readingControls(reading, this.#editor, join));
    });
  }

  #renderReading() {
    const { reading, view, shop } = this.#session;
    const doubts = reading.error ? [] : (view?.doubts ?? []);
    const doubtsKey = JSON.stringify(doubts);
    if (reading === this.#drawn.reading && doubtsKey === this.#drawn.doubts) return;
    const hasNewDoubts = doubts.length > 0 && doubtsKey !== this.#drawn.doubts;
    this.#drawn.reading = reading;
    this.#drawn.doubts = doubtsKey;
    refill(part("list-reading"), readingParts(reading, doubts, this.#editor));

    const notices = readingNotices(reading).length;
    const caveat = doubts.length > 0 ? showCount(doubts.length, "doubt") : notices > 0 && showCount(notices, "note");
    fill(part("list-toggle"), el("span.name", {}, shop.file.name), caveat && el("span.tag", {}, caveat));
    const isCellAtFault = reading.error && (reading.setting ?? "") !== "start" && reading.setting !== "timeZone";
    if (isCellAtFault || hasNewDoubts) {
      this.#wasListNeeded ||= part("list").hidden;
      showList(true);
    } else if (
      this.#wasListNeeded &&
      doubts.length === 0 &&
      view &&
      !part("list-controls").contains(document.activeElement)
    ) {
      this.#wasListNeeded = false;
      showList(false);
    }
  }

  #renderFault() {
    const { fault, reading } = this.#session;
    if (fault === this.#drawn.fault && (fault || !part("error").hasChildNodes())) return;
    this.#drawn.fault = fault;
    clearErrors(part("settings"));
    clearErrors(part("list"));
    fill(part("error"));
    if (!fault) return;

    const { setting } = fault;
    const control = setting && setting !== "column" ? controlOf(setting, fault.message) : undefined;
    const message = wordFault(fault.message, reading, control);
    if (control) showErrorAt(control, message);
    if (control && part("list").contains(control)) reveal(control);
    const retry = !setting && button("Try again", () => this.#session.load());
    const way = control && setting ? button("Go to that setting", () => this.goTo(setting, fault.message)) : retry;
    const banner = el(
      "div.banner.bad",
      control ? {} : { role: "alert" },
      el("div.lines", {}, errorText(message)),
      way && el("div", {}, way),
    );
    fill(part("error"), banner);
  }

  /**
   * A second table goes with the list in every request, and a setting names it.
   * @param {string} name
   * @param {Blob} blob
   */
  async #join(name, blob) {
    const table = await encode(name, blob);
    const { shop } = this.#session;
    const tables = [...(shop.file.tables ?? []).filter((other) => other.name !== name), table];
    const settings = withChoices(shop.settings, [{ setting: "join", value: name }]);
    this.#session.commit(unplanned({ ...shop, file: { ...shop.file, tables }, settings }), `Add columns from ${name}`);
  }
}

/**
 * Leaves bad cells to the table that marks them, and calls a machine's setting by its cell's name.
 * @param {string} message
 * @param {Reading} reading
 * @param {HTMLElement | undefined} control
 */
function wordFault(message, reading, control) {
  const badCells = reading.rows?.flatMap((row) => row.faults).length ?? 0;
  if (badCells > 1) return `${message.split(":\n")[0]}. They are marked below; mend the file and drop it here again.`;
  const path = control?.dataset.path;
  return path ? `${control.ariaLabel}${message.slice(`"${path}"`.length)}` : message;
}

/** @param {boolean} isShown */
function showList(isShown) {
  part("list").hidden = !isShown;
  part("list-toggle").ariaExpanded = String(isShown);
}

/** @param {boolean} isShown */
function showSettings(isShown) {
  part("settings").hidden = !isShown;
  part("settings-toggle").ariaExpanded = String(isShown);
}

function closeSettings() {
  showSettings(false);
  part("settings-toggle").focus();
}

/** @param {Element} control */
function reveal(control) {
  if (part("list").contains(control)) showList(true);
  else showSettings(true);
}

/**
 * The control that an error is most likely about, where a setting has several.
 * @param {string} setting
 * @param {string} message
 */
function controlOf(setting, message) {
  const all = (/** @type {string} */ selector) =>
    /** @type {HTMLElement[]} */ ([...document.querySelectorAll(selector)]);
  const controls = all(`[data-setting="${CSS.escape(setting)}"]:not(.field[hidden] *)`);
  const isFilled = (/** @type {HTMLElement} */ control) =>
    control.matches(":is(input, textarea):not(:placeholder-shown)");
  return (
    all("[data-path]").find(({ dataset }) => message.startsWith(`"${dataset.path}":`)) ??
    controls.find((control) => control === document.activeElement) ??
    controls.find(isFilled) ??
    controls.at(0)
  );
}

/**
 * A field that is drawn anew keeps what the planner is typing in it.
 * @param {() => void} redraw
 */
function keepingTypedText(redraw) {
  const typing = () =>
    /** @type {HTMLInputElement | null} */ (document.querySelector(":is(input:not([type]), textarea):focus"));
  const before = typing();
  redraw();
  const after = typing();
  if (!before || !after || before === after) return;
  after.value = before.value;
  after.setSelectionRange(before.selectionStart, before.selectionEnd);
}

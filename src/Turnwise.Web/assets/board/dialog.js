/** @import { Child } from "../common/dom.js" */
import { button, el, labelled } from "../common/dom.js";
import { refusalOf } from "../shop/server.js";
import { clearErrors, showErrorAt } from "../setup/field-errors.js";

/**
 * @typedef {object} DialogParts
 * @property {string} title
 * @property {Child} content
 * @property {string} submit The main button's text.
 * @property {() => Promise<"stay" | void> | void} onSubmit A Refusal shows beside the field that it names.
 * @property {Child} [otherButtons]
 */

/**
 * Opens a form over the page. It closes once it has been submitted without a refusal.
 * @param {DialogParts} parts
 */
export function openDialog({ title, content, submit, onSubmit, otherButtons }) {
  const main = el("button.primary", { type: "submit" }, submit);
  const cancel = button("Cancel", () => dialog.close());
  const buttons = el("div.row.end", {}, cancel, otherButtons, main);
  const form = el("form.stack.tight", { autocomplete: "off" }, el("h2", {}, title), content, buttons);
  const dialog = el("dialog", { ariaLabel: title }, form);

  form.onsubmit = async (event) => {
    event.preventDefault();
    if (form.ariaBusy === "true") return;
    clearErrors(form);
    form.ariaBusy = "true";
    try {
      if ((await onSubmit()) !== "stay") dialog.close();
    } catch (error) {
      const refusal = refusalOf(error);
      const field = form.querySelector(`[name="${CSS.escape(refusal?.setting ?? "")}"]`);
      if (refusal && field) showErrorAt(field, refusal.message);
      else if (refusal) buttons.before(el("p.field-error", { role: "alert" }, refusal.message));
    } finally {
      form.ariaBusy = "false";
    }
  };
  dialog.addEventListener("close", () => dialog.remove());
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}

/**
 * A labelled input of a dialog.
 * @param {string} label
 * @param {Record<string, unknown>} properties
 */
export function dialogField(label, properties) {
  const input = el("input", properties);
  return { input, element: labelled(label, input) };
}

/**
 * Values that an input suggests.
 * @param {string} id
 * @param {string[]} values
 */
export function suggestions(id, values) {
  const options = values.map((value) => el("option", { value }));
  return el("datalist", { id }, options);
}

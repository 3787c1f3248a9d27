import { el } from "../common/dom.js";

let errorCount = 0;

/**
 * An error's text. One about a formula ends with lines that point at a character, and so need a fixed width.
 * @param {string} message
 */
export function errorText(message) {
  const [text, pointer] = message.split(/(?<=At character \d+:)\n/);
  return [text, pointer && el("pre", {}, pointer)];
}

/**
 * Marks a control as wrong, and says why just below it.
 * @param {Element} control
 * @param {string} message
 */
export function showErrorAt(control, message) {
  errorCount++;
  const error = el("div.field-error", { id: `error-${errorCount}`, role: "alert" }, errorText(message));
  if (control.matches("input, select, textarea")) control.ariaInvalid = "true";
  control.setAttribute("aria-describedby", error.id);
  (control.closest(".field") ?? control).append(error);
  control.closest("details")?.setAttribute("open", "");
}

/** @param {Element} container */
export function clearErrors(container) {
  container.querySelectorAll(".field-error").forEach((error) => error.remove());
  for (const control of container.querySelectorAll("[aria-describedby^=error-]")) {
    control.removeAttribute("aria-invalid");
    control.removeAttribute("aria-describedby");
  }
}

/** @import { Editor } from "./editor.js" */
import { el, table } from "../common/dom.js";
import { own, withNested } from "./editor.js";

/**
 * The time of each change of family.
 * @param {string[]} families
 * @param {Editor} editor
 */
export function changeoverMatrix(families, editor) {
  /**
   * @param {string} from
   * @param {string} to
   */
  function cell(from, to) {
    const label = `From ${from} to ${to}`;
    const input = el("input", {
      ariaLabel: label,
      "data-key": label,
      value: own(own(editor.settings.changeovers, from), to) ?? "",
    });
    input.oninput = () =>
      editor.type(label, { changeovers: withNested(editor.settings.changeovers, from, to, input.value.trim()) });
    return el("td", {}, from !== to && input);
  }

  const rows = families.map((from) => {
    const cells = families.map((to) => cell(from, to));
    return el("tr", {}, el("th", { scope: "row" }, from), cells);
  });
  const headers = families.map((to) => el("th", { scope: "col" }, to));
  const hasChanges = families.length > 1;
  return el(
    "fieldset.matrix",
    { "data-setting": "changeovers" },
    el(
      "legend",
      {},
      hasChanges ? "Changeover times, from row to column" : "Times by family need a column of families.",
    ),
    hasChanges && table("Changeover times", ["From", ...headers], rows),
  );
}

/** @import { Choice, Reading } from "../common/types.js" */
import { el, menu, table } from "../common/dom.js";
import { FIELDS } from "./controls.js";

/**
 * How each column was read, with a menu to correct it, sample cells, and each bad cell where it stands.
 * @param {Reading} reading
 * @param {(choices: Choice[]) => void} onChoose
 */
export function columnTable({ headers = [], fields = [], rows = [], isJson }, onChoose) {
  const columns = [...headers.keys()].filter((column) => headers[column] !== "" || !isJson);

  /**
   * Only the two fields are stated, since stating another would settle its doubts unseen.
   * @param {number} column
   * @param {string} field
   */
  function readAs(column, field) {
    const values = [fields[column] && `${fields[column]}=`, field && `${field}=${headers[column]}`];
    onChoose(values.filter(Boolean).map((value) => ({ setting: "column", value })));
  }

  /** @param {number} column */
  function header(column) {
    const select = menu(Object.entries(FIELDS), fields[column], {
      "data-setting": "column",
      "data-key": `column ${column}`,
      ariaLabel: `Read ${headers[column]} as`,
    });
    select.classList.toggle("unused", !fields[column]);
    select.onchange = () => readAs(column, select.value);
    return el(
      "th",
      { scope: "col" },
      headers[column] || `Column ${column + 1}`,
      !isJson && headers[column] !== "" && select,
    );
  }

  const lines = rows.map(({ number, cells, faults }) => {
    const isWrong = (/** @type {number} */ column) => faults.some((fault) => fault.column === column);
    const shown = columns.map((column) => el(isWrong(column) ? "td.name.wrong" : "td.name", {}, cells[column]));
    const reasons = faults.map(({ column, text }) =>
      el("tr.fault", {}, el("td"), el("td", { colSpan: columns.length }, `${headers[column] ?? "This row"}: ${text}`)),
    );
    return [el("tr", {}, el("td.muted", {}, number), shown), reasons];
  });
  return columns.length > 0 && table("The first rows, and the bad ones", ["Row", ...columns.map(header)], lines);
}

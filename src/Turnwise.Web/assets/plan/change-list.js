/** @import { Changes, PlannedView } from "../common/types.js" */
import { button, el } from "../common/dom.js";
import { showNumber } from "../common/format.js";
import { indexOf } from "./plan-index.js";

const MAX_NAMES = 60;

/** @type {[keyof Changes, string][]} */
const KINDS = [
  ["newlyLate", "Newly late"],
  ["noLongerLate", "No longer late"],
  ["added", "New"],
  ["gone", "Done or gone"],
  ["moved", "Moved"],
  ["frozen", "Frozen"],
];

/**
 * What differs from the previous plan, order by order.
 * @param {PlannedView} view
 * @param {Changes} changes
 * @param {(job: string) => void} onSelect
 */
export function changeList(view, changes, onSelect) {
  const index = indexOf(view);

  /**
   * @param {string} name A job's or an order's.
   * @param {string} kind
   */
  function link(name, kind) {
    const row = index.rowOfName.get(name) ?? index.rowOfOrder.get(name);
    if (row === undefined) return el("span", {}, name);
    return button(name, () => onSelect(index.name(row)), { className: "link", "data-key": `${kind} ${name}` });
  }

  const entries = KINDS.map(([kind, title]) => {
    const names = changes[kind];
    const links = names.slice(0, MAX_NAMES).map((name) => link(name, kind));
    const rest = names.slice(MAX_NAMES);
    const more = el("details", {}, el("summary", {}, `${showNumber(rest.length)} more`), rest.join(", "));
    return [
      el("dt", {}, `${title}: ${showNumber(names.length)}`),
      el("dd.row", {}, names.length === 0 ? el("span.muted", {}, "None") : links, rest.length > 0 && more),
    ];
  });
  return el("dl.changes", {}, entries);
}

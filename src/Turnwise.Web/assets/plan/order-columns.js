/** @import { PlannedView, Time } from "../common/types.js" */
import { showDue, showTime } from "../common/format.js";
import { indexOf } from "./plan-index.js";

/**
 * A column of the table of orders. Both functions take a row of the schedule.
 * @typedef {object} Column
 * @property {string} id
 * @property {string} header
 * @property {(row: number) => string} text
 * @property {(row: number) => number | null} [key] What it is sorted by, where that is not its text.
 * @property {boolean} [isNumber]
 */

export const ORDER_COLUMN = "order";
export const DELAY_COLUMN = "delay";
export const START_COLUMN = "start";

/**
 * The plan's own columns, and then the list's.
 * @param {PlannedView} view
 * @returns {Column[]}
 */
export function orderColumns(view) {
  const index = indexOf(view);
  const { schedule } = view;

  /**
   * @param {string} header
   * @param {(row: number) => Time | null} timeOf
   * @returns {Column}
   */
  function timeColumn(header, timeOf, show = showTime) {
    const key = (/** @type {number} */ row) => (timeOf(row) === null ? null : Number(timeOf(row)));
    return { id: header.toLowerCase(), header, text: (row) => show(view, timeOf(row)), key, isNumber: !view.dated };
  }

  /** @type {Column[]} */
  const columns = [
    { id: ORDER_COLUMN, header: "Order", text: (row) => index.name(row) },
    { id: "customer", header: "Customer", text: (row) => index.customer(row) },
  ];
  if (hasDueDates(view)) {
    const text = (/** @type {number} */ row) => index.delays[row]?.text ?? "";
    const key = (/** @type {number} */ row) => Number(index.delays[row]?.value ?? 0);
    columns.push({ id: DELAY_COLUMN, header: "Late by", text, key, isNumber: true });
    columns.push(timeColumn("Due", (row) => index.due(row), showDue));
  }
  if (view.machines.length > 1) columns.push({ id: "machine", header: "Machine", text: (row) => index.machine(row) });
  columns.push(timeColumn("Start", (row) => schedule.start[row]));
  columns.push(timeColumn("End", (row) => schedule.end[row]));
  return [...columns, ...listColumns(view)];
}

/**
 * @param {PlannedView} view
 * @returns {Column[]}
 */
export function listColumns({ columns, schedule }) {
  return columns.map(({ header, cells, keys }, place) => ({
    id: `list-${place}`,
    header: header || `Column ${place + 1}`,
    text: (row) => cells[schedule.job[row]] ?? "",
    key: keys ? (row) => keys[schedule.job[row]] : undefined,
    isNumber: Boolean(keys),
  }));
}

/** @param {PlannedView} view */
export function hasDueDates(view) {
  return view.jobs.due.some((due) => due !== null);
}

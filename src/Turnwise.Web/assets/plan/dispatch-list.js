/** @import { DispatchDay, PlannedView, Time } from "../common/types.js" */
/** @import { Column } from "./order-columns.js" */
import { el } from "../common/dom.js";
import { DAY, showDate, showDay, showTime, showTimeOfDay } from "../common/format.js";
import { hasDueDates, listColumns } from "./order-columns.js";
import { indexOf, machineName } from "./plan-index.js";

/**
 * What to print.
 * @typedef {object} DispatchChoice
 * @property {string | null} machine A name, or null for all.
 * @property {Time} lastDay
 * @property {Set<string>} omitted The headers of the list's columns to leave out.
 * @property {boolean} pagePerMachine
 */

/** @type {DispatchChoice} */
export const EVERYTHING = { machine: null, lastDay: Infinity, omitted: new Set(), pagePerMachine: false };

/** About how many characters fit across A4 or Letter. Columns past them go on a line of their own. */
const PAGE_CHARACTERS = 112;
const CELL_PADDING = 2;
const MAX_UNBROKEN = 22;

/**
 * Each machine's work day by day, for paper. A machine is one table, so its name and headers repeat on every page.
 * @param {PlannedView} view
 * @param {DispatchChoice} choice
 */
export function dispatchList(view, choice) {
  const listed = listColumns(view).filter(({ header }) => !choice.omitted.has(header));
  const tables = view.schedule.dispatch
    .filter(({ machine }) => choice.machine === null || choice.machine === machineName(view, machine))
    .map(({ machine, days }) => ({ machine, days: days.filter(({ day }) => day === null || day <= choice.lastDay) }))
    .filter(({ days }) => days.length > 0)
    .map(({ machine, days }) => machineList(view, machine, days, listed));
  return el(choice.pagePerMachine ? "div.dispatch.paged" : "div.dispatch", {}, tables);
}

/**
 * @param {PlannedView} view
 * @param {number} machine
 * @param {DispatchDay[]} days
 * @param {Column[]} listed
 */
function machineList(view, machine, days, listed) {
  const index = indexOf(view);
  const rows = index.rowsOfMachine[machine];
  const inTable = columnsThatFit(planColumns(view, days[0].day), listed, rows);
  const beneath = listed.slice(inTable.length);
  const headers = [...planColumns(view, null), ...inTable].map(({ header, isNumber }) =>
    el(isNumber ? "th.number" : "th", { scope: "col" }, header),
  );
  const colSpan = headers.length;

  /**
   * @param {number} row
   * @param {Column[]} columns
   */
  function lines(row, columns) {
    const cells = columns.map((column) => cell(column, row));
    const rest = beneath.filter(({ text }) => text(row)).map(({ header, text }) => `${header}: ${text(row)}`);
    const line = el("tr", {}, cells);
    line.classList.toggle("stop", !index.isJob(row));
    line.classList.toggle("late", Boolean(index.delays[row]));
    return [line, rest.length > 0 && el("tr.rest", {}, el("td", { colSpan }, rest.join(" · ")))];
  }

  let first = 0;
  const bodies = days.map(({ day, continued, rows: count }) => {
    const own = rows.slice(first, first + count);
    first += count;
    const columns = [...planColumns(view, day), ...inTable];
    const end = showTime(view, view.schedule.end[index.rowOfName.get(continued ?? "") ?? -1]);
    const unfinished = continued !== null && el("span", {}, `First finish ${continued}, by ${end}`);
    const title =
      day !== null && el("tr.day", {}, el("th", { colSpan, scope: "rowgroup" }, showDate(view, day), unfinished));
    const body = own.map((row) => lines(row, columns));
    return el("tbody", {}, title, body);
  });
  const name = view.machines[machine].name;
  const title = el("tr.machine", {}, el("th", { colSpan }, name ? `Dispatch list: ${name}` : "Dispatch list"));
  return el("table", {}, el("thead", {}, title, el("tr", {}, headers)), bodies);
}

/**
 * Only a long text may be broken. A number or a date never is.
 * @param {Column} column
 * @param {number} row
 */
function cell({ text, isNumber }, row) {
  const content = text(row);
  const made = el(isNumber ? "td.number" : "td", {}, content);
  made.classList.toggle("long", content.length > MAX_UNBROKEN);
  return made;
}

/**
 * @param {PlannedView} view
 * @param {Time | null} day Times on it need no date.
 * @returns {Column[]}
 */
function planColumns(view, day) {
  const index = indexOf(view);
  const { start, end } = view.schedule;

  /** @param {Time} time */
  function when(time) {
    if (day === null) return showTime(view, time);
    const isThatDay = time >= day && time < day + DAY;
    return isThatDay ? showTimeOfDay(view, time) : `${showDay(time)} ${showTimeOfDay(view, time)}`;
  }

  /** @type {Column[]} */
  const columns = [
    { id: "start", header: "Start", text: (row) => when(start[row]), isNumber: !view.dated },
    { id: "end", header: "End", text: (row) => when(end[row]), isNumber: !view.dated },
    { id: "order", header: "Order", text: (row) => index.name(row) },
    { id: "customer", header: "Customer", text: (row) => index.customer(row) },
  ];
  const delay = (/** @type {number} */ row) => (index.delays[row] ? `! ${index.delays[row].text}` : "");
  return hasDueDates(view) ? [...columns, { id: "delay", header: "Late by", text: delay }] : columns;
}

/**
 * @param {Column[]} fixed
 * @param {Column[]} listed
 * @param {number[]} rows
 */
function columnsThatFit(fixed, listed, rows) {
  /** @param {Column} column */
  function widthOf({ header, text }) {
    const longestWord = Math.max(...header.split(" ").map((word) => word.length));
    const longest = rows.reduce((most, row) => Math.max(most, text(row).length), longestWord);
    return Math.min(longest, MAX_UNBROKEN) + CELL_PADDING;
  }

  let room = fixed.reduce((left, column) => left - widthOf(column), PAGE_CHARACTERS);
  const firstTooWide = listed.findIndex((column) => {
    room -= widthOf(column);
    return room < 0;
  });
  return firstTooWide < 0 ? listed : listed.slice(0, firstTooWide);
}

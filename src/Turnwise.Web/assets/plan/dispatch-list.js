/** @import { DispatchDay, PlannedView, Time } from "../common/types.js" */
/** @import { Column } from "./order-columns.js" */
import { el } from "../common/dom.js";
import { DAY, showDate, showTime, showTimeOfDay, showWeekday } from "../common/format.js";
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
const PAGE_CHARACTERS = 122;
const CELL_PADDING = 1.5;
const DAYS_NAMED_BY_WEEKDAY = 6;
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
  const planned = planColumns(view);
  const inTable = columnsThatFit(planned, listed, rows);
  const columns = [...planned, ...inTable];
  const beneath = listed.filter((column) => !inTable.includes(column));
  const headers = columns.map(({ header, isNumber }) => el(isNumber ? "th.number" : "th", { scope: "col" }, header));
  const colSpan = headers.length;

  /** @param {number} row */
  function lines(row) {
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
    const end = showTime(view, view.schedule.end[index.rowOfName.get(continued ?? "") ?? -1]);
    const unfinished = continued !== null && el("span", {}, `First finish ${continued}, by ${end}`);
    const title =
      day !== null && el("tr.day", {}, el("th", { colSpan, scope: "rowgroup" }, showDate(view, day), unfinished));
    return el("tbody", {}, title, own.map(lines));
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
 * @returns {Column[]}
 */
function planColumns(view) {
  const index = indexOf(view);
  const { start, end } = view.schedule;

  /**
   * A row stands under the day of its start, so a time names only as much of its date as differs.
   * @param {number} row
   * @param {Time} time
   */
  function when(row, time) {
    if (!view.dated) return showTime(view, time);
    const days = Math.floor(time / DAY) - Math.floor(start[row] / DAY);
    if (days === 0) return showTimeOfDay(view, time);
    return days > DAYS_NAMED_BY_WEEKDAY ? showTime(view, time) : `${showWeekday(time)} ${showTimeOfDay(view, time)}`;
  }

  /** @type {Column[]} */
  const columns = [
    { id: "start", header: "Start", text: (row) => when(row, start[row]), isNumber: !view.dated },
    { id: "end", header: "End", text: (row) => when(row, end[row]), isNumber: !view.dated },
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
  const fitting = [];
  for (const column of listed) {
    const width = widthOf(column);
    if (width > room) continue;
    fitting.push(column);
    room -= width;
  }
  return fitting;
}

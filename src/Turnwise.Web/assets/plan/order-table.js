/** @import { PlannedView } from "../common/types.js" */
/** @import { Column } from "./order-columns.js" */
/** @import { Query } from "./order-query.js" */
import { button, el, fill, refill } from "../common/dom.js";
import { showCount, showNumber } from "../common/format.js";
import { DELAY_COLUMN, ORDER_COLUMN, START_COLUMN, orderColumns } from "./order-columns.js";
import { runQuery } from "./order-query.js";
import { indexOf } from "./plan-index.js";

/** @typedef {{ selected: string | null, customer: string | null, locked: Set<string> }} Emphasis */

const PAGE_ROWS = 50;

/** The late orders or all jobs, a page at a time, to be sorted, filtered and searched. */
export class OrderTable {
  #head = el("thead");
  #body = el("tbody");
  #foot = el("div.row.spread.table-foot");
  /**
   * The page's rows, by job.
   * @type {Map<string, HTMLElement>}
   */
  #lines = new Map();
  #first = 0;
  #showsFilters = false;
  #headerShape = "";
  /** @type {{ view: PlannedView, columns: Column[], emphasis: Emphasis } | null} */
  #shown = null;
  /** @type {Query} */
  #query;
  #scope;
  #onSelect;

  /**
   * @param {"late" | "all"} scope
   * @param {(job: string) => void} onSelect
   */
  constructor(scope, onSelect) {
    this.#scope = scope;
    this.#onSelect = onSelect;
    const base = { search: "", filters: new Map() };
    this.#query =
      scope === "late"
        ? { ...base, sortBy: DELAY_COLUMN, direction: -1 }
        : { ...base, sortBy: START_COLUMN, direction: 1 };
    const label = scope === "late" ? "Late orders" : "All orders";
    const rows = el("table.orders", {}, this.#head, this.#body);
    this.rows = el("div.scroll", { tabIndex: 0, role: "group", "aria-label": label }, rows);
    this.element = el("div.stack.tight", {}, this.#controls(), this.rows, this.#foot);
  }

  /**
   * @param {PlannedView} view
   * @param {Emphasis} emphasis
   */
  show(view, emphasis) {
    const before = this.#shown;
    const isSamePlan = view === before?.view;
    this.#shown = { view, columns: isSamePlan ? before.columns : orderColumns(view), emphasis };

    // A drop selects its job first, and must not wait for the rows to be built again.
    const hasSameRows =
      isSamePlan && emphasis.customer === before.emphasis.customer && emphasis.locked === before.emphasis.locked;
    if (hasSameRows) this.#markSelected();
    else this.#render();
  }

  #markSelected() {
    for (const [name, line] of this.#lines) line.classList.toggle("selected", name === this.#shown?.emphasis.selected);
  }

  #controls() {
    const search = el("input", { type: "search", placeholder: "Search all columns", ariaLabel: "Search all columns" });
    search.oninput = () => this.#ask({ search: search.value });
    const toggleFilters = () => {
      this.#showsFilters = !this.#showsFilters;
      filters.ariaPressed = String(this.#showsFilters);
      this.#ask({ filters: new Map() });
    };
    const filters = button("Filter by column", toggleFilters, { ariaPressed: "false" });
    return el("div.row.controls", {}, search, filters);
  }

  /** @param {Partial<Query>} change */
  #ask(change) {
    this.#query = { ...this.#query, ...change };
    this.#turnTo(0);
  }

  /** @param {number} first */
  #turnTo(first) {
    this.#first = first;
    this.#render();
  }

  #render() {
    if (!this.#shown) return;
    const { view, columns, emphasis } = this.#shown;
    const index = indexOf(view);
    const all = this.#scope === "late" ? index.lateRows() : [...index.rowOfName.values()];
    const own = emphasis.customer === null ? all : all.filter((row) => index.customer(row) === emphasis.customer);
    const rows = runQuery(own, columns, this.#query);
    if (this.#first >= rows.length) this.#first = 0;
    const page = rows.slice(this.#first, this.#first + PAGE_ROWS);
    this.#renderHead(columns);
    this.#lines = new Map(page.map((row) => [index.name(row), this.#line(view, columns, emphasis, row)]));
    this.#markSelected();
    refill(this.#body, [...this.#lines.values()]);
    this.#renderFoot(rows.length, all.length);
  }

  /**
   * The head is kept while it can be, since the planner may be typing in a filter.
   * @param {Column[]} columns
   */
  #renderHead(columns) {
    const { sortBy, direction } = this.#query;
    const shape = JSON.stringify([columns.map(({ header }) => header), sortBy, direction, this.#showsFilters]);
    if (shape === this.#headerShape) return;
    this.#headerShape = shape;
    const headers = columns.map((column) => this.#header(column));
    const filters = columns.map((column) => el("td", {}, this.#filter(column)));
    refill(this.#head, el("tr", {}, headers), this.#showsFilters && el("tr.filters", {}, filters));
  }

  /** @param {Column} column */
  #header({ id, header, isNumber }) {
    const { sortBy, direction } = this.#query;
    const sort = () => this.#ask({ sortBy: id, direction: id === sortBy && direction === 1 ? -1 : 1 });
    const cell = el("th", { scope: "col" }, button(header, sort, { className: "sort", "data-key": id }));
    cell.classList.toggle("number", Boolean(isNumber));
    if (id === sortBy) cell.ariaSort = direction === 1 ? "ascending" : "descending";
    return cell;
  }

  /** @param {Column} column */
  #filter({ id, header, isNumber }) {
    const input = el("input", {
      ariaLabel: `Filter ${header}`,
      placeholder: isNumber && id !== DELAY_COLUMN ? "> 0" : "",
      value: this.#query.filters.get(id) ?? "",
      size: 4,
    });
    input.oninput = () => this.#ask({ filters: new Map(this.#query.filters).set(id, input.value) });
    return input;
  }

  /**
   * @param {PlannedView} view
   * @param {Column[]} columns
   * @param {Emphasis} emphasis
   * @param {number} row
   */
  #line(view, columns, emphasis, row) {
    const name = indexOf(view).name(row);
    const cells = columns.map(({ id, text, isNumber }) => {
      if (id === ORDER_COLUMN) {
        const link = el("button.link", { type: "button", "data-key": name }, name);
        return el("th.name", { scope: "row" }, link, emphasis.locked.has(name) && el("span.tag", {}, "locked"));
      }
      if (id === DELAY_COLUMN) return el("td.number", {}, text(row) && el("span.delay", {}, text(row)));
      return el(isNumber ? "td.number" : "td.name", {}, text(row));
    });
    return el("tr", { onclick: () => this.#onSelect(name) }, cells);
  }

  /**
   * @param {number} count
   * @param {number} total
   */
  #renderFoot(count, total) {
    const first = this.#first;
    if (total === 0) {
      fill(this.#foot, el("span.good", {}, "No order is late."));
      return;
    }
    const amount = count === total ? showCount(total, "row") : `${showNumber(count)} of ${showCount(total, "row")}`;
    const isPaged = count > PAGE_ROWS;
    const range = isPaged
      ? `, showing ${showNumber(first + 1)} to ${showNumber(Math.min(count, first + PAGE_ROWS))}`
      : "";
    const pager = [
      button("Previous", () => this.#turnTo(first - PAGE_ROWS), { disabled: first === 0 }),
      button("Next", () => this.#turnTo(first + PAGE_ROWS), { disabled: first + PAGE_ROWS >= count }),
    ];
    refill(this.#foot, el("span.muted.small", {}, amount, range), isPaged && el("div.row.controls", {}, pager));
  }
}

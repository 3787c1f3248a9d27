/** @import { Tab } from "../common/tabs.js" */
/** @import { PlannedView } from "../common/types.js" */
/** @import { GanttActions } from "./gantt.js" */
/** @import { Marks } from "./gantt-painter.js" */
import { el, fill, refill } from "../common/dom.js";
import { showNumber } from "../common/format.js";
import { Tabs } from "../common/tabs.js";
import { changeList } from "./change-list.js";
import { customerTable } from "./customer-table.js";
import { Gantt } from "./gantt.js";
import { planDetails } from "./headline.js";
import { machineTable } from "./machine-table.js";
import { hasDueDates } from "./order-columns.js";
import { OrderTable } from "./order-table.js";

/** @typedef {Pick<Marks, "locked" | "downtime">} HandMarks */

/** What the board and the report both show of a plan: the chart, the customers and the tabs, with one selection. */
export class PlanPanels {
  /** @type {string | null} */
  selected = null;
  /** @type {string | null} */
  #customer = null;
  /** @type {{ view: PlannedView, marks: HandMarks, labels: Record<string, string | false> } | null} */
  #shown = null;
  #customerRows = el("div");
  #changes = el("div");
  #machines = el("div");
  #details = el("div");
  #onChange;
  late = new OrderTable("late", (job) => this.reveal(job));
  all = new OrderTable("all", (job) => this.reveal(job));
  customers = el("section.card.customers", {}, el("h2", {}, "Customers"), this.#customerRows);
  /** Stands above the list of changes. */
  changeControls = el("div.controls");

  /**
   * @param {Omit<GanttActions, "select">} actions
   * @param {Tab[]} ownTabs
   * @param {() => void} onChange Told when another job or tab is chosen.
   */
  constructor(actions, ownTabs, onChange) {
    this.#onChange = onChange;
    this.gantt = new Gantt({ ...actions, select: (job) => this.select(job) });
    const tabs = [
      { key: "late", panel: this.late.element },
      { key: "all", panel: this.all.element },
      { key: "changes", panel: el("div.stack.tight", {}, this.changeControls, this.#changes) },
      ...ownTabs,
      { key: "machines", panel: this.#machines },
      { key: "details", panel: this.#details },
    ];
    this.tabs = new Tabs(tabs, () => this.#change());
  }

  /**
   * @param {PlannedView} view
   * @param {HandMarks} marks
   * @param {Record<string, string | false>} labels Those of the owner's tabs.
   */
  show(view, marks, labels) {
    this.#shown = { view, marks, labels };
    if (!view.customers.includes(this.#customer ?? "")) this.#customer = null;
    this.#render();
  }

  /** @param {string | null} job */
  select(job) {
    this.selected = job;
    this.#change();
  }

  /** @param {string} job */
  reveal(job) {
    this.select(job);
    this.gantt.reveal();
  }

  #change() {
    this.#render();
    this.#onChange();
  }

  #render() {
    if (!this.#shown) return;
    const { view, marks, labels } = this.#shown;
    const { figures, changes } = view.schedule;
    const emphasis = { ...marks, selected: this.selected, customer: this.#customer };
    this.gantt.show(view, emphasis);
    const chooseCustomer = (/** @type {string | null} */ customer) => {
      this.#customer = customer;
      this.#render();
    };
    refill(this.#customerRows, customerTable(view, this.#customer, chooseCustomer));
    const allLabels = {
      late: hasDueDates(view) && `Late orders (${showNumber(figures.late)})`,
      all: `All orders (${showNumber(figures.orders)})`,
      changes: changes !== null && "Changes",
      machines: "Machines",
      details: "Details",
      ...labels,
    };
    this.tabs.label(allLabels, figures.late > 0 ? "late" : "all");

    const tab = this.tabs.chosen;
    if (tab === "late" || tab === "all") this[tab].show(view, emphasis);
    if (tab === "machines") fill(this.#machines, machineTable(view));
    if (tab === "details") fill(this.#details, planDetails(view));
    if (tab === "changes" && changes) {
      const list = changeList(view, changes, (job) => this.reveal(job));
      refill(this.#changes, list);
    }
  }
}

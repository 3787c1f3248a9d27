/** @import { PlannedView, Time, View } from "../common/types.js" */
import { showDue, showTime } from "../common/format.js";

export const MAINTENANCE = -1;
export const CHANGEOVER = -2;

/** @type {WeakMap<PlannedView, PlanIndex>} */
const indexes = new WeakMap();

/**
 * @param {View | null} view
 * @returns {view is PlannedView}
 */
export function isPlanned(view) {
  return Boolean(view?.schedule);
}

/** @param {PlannedView} view */
export function indexOf(view) {
  const index = indexes.get(view) ?? new PlanIndex(view);
  indexes.set(view, index);
  return index;
}

/**
 * @param {View} view
 * @param {number} machine
 */
export function machineName(view, machine) {
  return view.machines[machine].name ?? "Machine";
}

/**
 * @param {Time[]} closed From, to, from, to, and so on.
 * @param {Time} time
 */
export function isClosed(closed, time) {
  return closed.findIndex((edge) => edge > time) % 2 === 1;
}

/**
 * Each job's order.
 * @param {View} view
 */
export function orderIds({ jobs }) {
  return jobs.order.length > 0 ? jobs.order : jobs.name;
}

/** Finds a plan's rows by job, by order and by machine. */
export class PlanIndex {
  /** @type {Map<string, number>} */
  rowOfName = new Map();
  /**
   * The row of each order's last step.
   * @type {Map<string, number>}
   */
  rowOfOrder = new Map();

  /** @param {PlannedView} view */
  constructor(view) {
    const { jobs, schedule } = view;
    const earlierSteps = new Set(jobs.earlierSteps);
    const orders = orderIds(view);
    this.view = view;
    /** @type {number[][]} */
    this.rowsOfMachine = view.machines.map(() => []);
    schedule.job.forEach((job, row) => {
      this.rowsOfMachine[schedule.machine[row]].push(row);
      if (job < 0) return;
      this.rowOfName.set(jobs.name[job], row);
      if (!earlierSteps.has(job)) this.rowOfOrder.set(orders[job], row);
    });
    /** By row, that of its order's last step. */
    this.lastSteps = schedule.job.map((job) => this.rowOfOrder.get(orders[job]) ?? -1);
    /** By row, the delay of its order. Every step of a late order has it. */
    this.delays = this.lastSteps.map((last) => schedule.late[last] ?? null);
  }

  /** @param {number} row */
  isJob(row) {
    return this.view.schedule.job[row] >= 0;
  }

  /** @param {number} row */
  name(row) {
    const job = this.view.schedule.job[row];
    if (job >= 0) return this.view.jobs.name[job];
    return job === MAINTENANCE ? "Maintenance" : "Changeover";
  }

  /** @param {number} row */
  order(row) {
    return this.isJob(row) ? orderIds(this.view)[this.view.schedule.job[row]] : "";
  }

  /** @param {number} row */
  customer(row) {
    const { customers, jobs, schedule } = this.view;
    return this.isJob(row) ? customers[jobs.customer[schedule.job[row]]] : "";
  }

  /** @param {number} row */
  machine(row) {
    return machineName(this.view, this.view.schedule.machine[row]);
  }

  /** @param {number} row */
  due(row) {
    return this.view.jobs.due[this.view.schedule.job[this.lastSteps[row]]] ?? null;
  }

  /** @param {number} row */
  allowedMachines(row) {
    const { machineSets, jobs, schedule } = this.view;
    return machineSets[jobs.machineSet[schedule.job[row]]];
  }

  /** @param {number} machine */
  jobRowsOn(machine) {
    return this.rowsOfMachine[machine].filter((row) => this.isJob(row));
  }

  /**
   * The rows of an order's steps, in the order in which they run.
   * @param {string} order
   */
  stepsOf(order) {
    return [...this.rowOfName.values()].filter((row) => this.order(row) === order);
  }

  /** The rows of the late orders' last steps. */
  lateRows() {
    return [...this.rowOfOrder.values()].filter((row) => this.delays[row]);
  }

  /**
   * A few lines about a row.
   * @param {number} row
   */
  describe(row) {
    const { view } = this;
    const lines = [this.isJob(row) ? `${this.name(row)} · ${this.customer(row)}` : this.name(row)];
    if (view.machines.length > 1) lines.push(this.machine(row));
    lines.push(`${showTime(view, view.schedule.start[row])} to ${showTime(view, view.schedule.end[row])}`);
    if (this.due(row) !== null) {
      const delay = this.delays[row];
      lines.push(`Due ${showDue(view, this.due(row))}, ${delay ? `${delay.text} late` : "on time"}`);
    }
    return lines;
  }
}

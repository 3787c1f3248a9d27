/** @import { PlanIndex } from "./plan-index.js" */
import { machineName } from "./plan-index.js";

/**
 * @typedef {object} Lane
 * @property {string} name Empty where it continues the lane above.
 * @property {number | null} machine
 * @property {number[]} rows By start.
 */

/** @typedef {"machines" | "customers"} Grouping */

/**
 * @param {PlanIndex} index
 * @param {Grouping} grouping
 * @returns {Lane[]}
 */
export function lanesOf(index, grouping) {
  if (grouping === "customers") return customerLanes(index);
  const { view, rowsOfMachine } = index;
  return view.schedule.machineOrder.map((machine) => ({
    name: machineName(view, machine),
    machine,
    rows: rowsOfMachine[machine],
  }));
}

/**
 * A customer has as many lanes as it has jobs running at one time.
 * @param {PlanIndex} index
 */
function customerLanes(index) {
  const { customers, jobs, schedule } = index.view;
  /** @type {number[][][]} */
  const tracksByCustomer = customers.map(() => []);
  schedule.job.forEach((job, row) => {
    if (job < 0) return;
    const tracks = tracksByCustomer[jobs.customer[job]];
    const free = tracks.find((rows) => Number(schedule.end[rows[rows.length - 1]]) <= Number(schedule.start[row]));
    if (free) free.push(row);
    else tracks.push([row]);
  });
  return tracksByCustomer.flatMap((tracks, customer) =>
    tracks.map((rows, track) => ({ name: track === 0 ? customers[customer] : "", machine: null, rows })),
  );
}

/** @import { PlannedView } from "../common/types.js" */
/** @import { Change } from "./session.js" */
/** @import { JobEdit, Shop } from "./shop.js" */
import { writeTime } from "../common/format.js";
import { indexOf } from "../plan/plan-index.js";
import { rowOf } from "./moves.js";
import { lockedJobs, withJobEdit } from "./shop.js";

/** @type {Partial<JobEdit>} */
export const UNLOCKED = { lockStart: undefined, lockMachine: undefined };

/**
 * The edit that keeps a job on its machine and at its time.
 * @param {PlannedView} view
 * @param {number} row
 * @returns {Partial<JobEdit>}
 */
export function lockAt(view, row) {
  const { start, machine } = view.schedule;
  const lockMachine = view.machines[machine[row]].name ?? undefined;
  return { lockStart: writeTime(view, start[row]), lockMachine, notBefore: undefined };
}

/**
 * @param {Shop} shop
 * @param {PlannedView} view
 * @param {string} job
 * @returns {Change}
 */
export function toggleLock(shop, view, job) {
  const row = rowOf(view, job);
  if (lockedJobs(shop).has(job)) return { shop: withJobEdit(shop, job, UNLOCKED), label: `Unlock ${job}`, job };
  return { shop: withJobEdit(shop, job, lockAt(view, row)), label: `Lock ${job}`, job };
}

/**
 * With a step, the order's earlier ones are done too.
 * @param {Shop} shop
 * @param {PlannedView} view
 * @param {string} job
 * @returns {Change}
 */
export function markDone(shop, view, job) {
  const index = indexOf(view);
  const last = rowOf(view, job);
  let edited = shop;
  for (const row of index.stepsOf(index.order(last)).filter((step) => step <= last)) {
    const doneOn = view.machines[view.schedule.machine[row]].name ?? "";
    edited = withJobEdit(edited, index.name(row), { done: true, doneOn, ...UNLOCKED, notBefore: undefined });
  }
  return { shop: edited, label: `Mark ${job} done`, isFact: true };
}

/**
 * @param {Shop} shop
 * @param {string} job
 * @param {string} duration Empty for the list's own.
 * @returns {Change}
 */
export function changeDuration(shop, job, duration) {
  const edited = withJobEdit(shop, job, { duration: duration || undefined });
  return { shop: edited, label: `Change the duration of ${job}`, job, isFact: true };
}

/**
 * @param {Shop} shop
 * @param {PlannedView} view
 * @param {string} job
 * @param {string} due Empty for the list's own.
 * @returns {Change}
 */
export function changeDue(shop, view, job, due) {
  const order = indexOf(view).order(rowOf(view, job));
  const edited = withJobEdit(shop, order, { due: due || undefined });
  return { shop: edited, label: `Change the due date of ${order}`, job, isFact: true };
}

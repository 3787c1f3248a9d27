/** @import { PlannedView, Time } from "../common/types.js" */
/** @import { Direction } from "../plan/gantt-keys.js" */
/** @import { Change } from "./session.js" */
/** @import { Shop } from "./shop.js" */
import { showNames, writeTime } from "../common/format.js";
import { indexOf, isClosed, machineName } from "../plan/plan-index.js";
import { timeline } from "../plan/timeline.js";
import { Refusal } from "./server.js";
import { lockedJobs, planOf, withJobEdit } from "./shop.js";

/**
 * @typedef {object} Place
 * @property {number} machine
 * @property {number | undefined} before The row of the job that is to follow, if any.
 * @property {Time} [notBefore]
 */

const MAX_NAMED_MACHINES = 6;

/**
 * Moves a job to about this time. It takes its turn among the jobs there, and keeps the time itself only where the
 * machine is idle.
 * @param {Shop} shop
 * @param {PlannedView} view
 * @param {string} job
 * @param {number} machine
 * @param {Time} start
 */
export function dropJob(shop, view, job, machine, start) {
  const row = movableRow(shop, view, job);
  const { schedule } = view;
  const before = followerAt(view, row, machine, start);

  // A job that passes its neighbour takes that one's place, even if it still overlaps its own.
  const overlapsItself =
    machine === schedule.machine[row] && start >= schedule.start[row] && start <= schedule.end[row];
  const hasPassed = overlapsItself && before !== followerAt(view, row, machine, schedule.start[row]);
  const keepsTime = !hasPassed && isIdle(view, row, machine, start);
  return move(shop, view, row, { machine, before, notBefore: keepsTime ? start : undefined });
}

/**
 * Whether a machine is open at a time, and has nothing to do but perhaps this job.
 * @param {PlannedView} view
 * @param {number} row
 * @param {number} machine
 * @param {Time} time
 */
function isIdle(view, row, machine, time) {
  const { start, end } = view.schedule;
  const isBusy = indexOf(view).rowsOfMachine[machine].some(
    (other) => other !== row && start[other] <= time && time <= end[other],
  );
  return time > view.origin && !isBusy && !isClosed(view.calendars[view.machines[machine].calendar].closed, time);
}

/**
 * Moves a job one place along its machine, or to the next machine that can run it.
 * @param {Shop} shop
 * @param {PlannedView} view
 * @param {string} job
 * @param {Direction} direction
 */
export function nudgeJob(shop, view, job, { along, across }) {
  const row = movableRow(shop, view, job);
  const index = indexOf(view);
  const machine = view.schedule.machine[row];
  if (across !== 0) {
    const allowed = view.schedule.machineOrder.filter((other) => index.allowedMachines(row).includes(other));
    const next = allowed[allowed.indexOf(machine) + across];
    if (next === undefined)
      throw new Refusal({ detail: `No machine ${across < 0 ? "above" : "below"} can run ${job}.` });
    return switchMachine(shop, view, job, next);
  }

  const rows = index.jobRowsOn(machine);
  const place = rows.indexOf(row) + along;
  if (!(place in rows))
    throw new Refusal({ detail: `${job} is already the ${along < 0 ? "first" : "last"} job there.` });
  return move(shop, view, row, { machine, before: rows.filter((other) => other !== row)[place] });
}

/**
 * @param {Shop} shop
 * @param {PlannedView} view
 * @param {string} job
 * @param {number} machine
 */
export function switchMachine(shop, view, job, machine) {
  const row = movableRow(shop, view, job);
  return move(shop, view, row, { machine, before: followerAt(view, row, machine, view.schedule.start[row]) });
}

/**
 * @param {PlannedView} view
 * @param {string} job
 */
export function rowOf(view, job) {
  const row = indexOf(view).rowOfName.get(job);
  if (row === undefined) throw new Refusal({ detail: `${job} is no longer in the plan.` });
  return row;
}

/**
 * @param {Shop} shop
 * @param {PlannedView} view
 * @param {string} job
 */
function movableRow(shop, view, job) {
  const row = rowOf(view, job);
  if (lockedJobs(shop).has(job)) throw new Refusal({ detail: `${job} is locked. Unlock it to move it.` });
  if (view.jobs.fixed.includes(view.schedule.job[row])) {
    throw new Refusal({ detail: `${job} has a fixed start in the list.` });
  }
  if (view.schedule.changes?.frozen.includes(job)) {
    throw new Refusal({ detail: `${job} is frozen. Shorten the freeze, under Changes, to move it.` });
  }
  return row;
}

/**
 * A job passes another once its leading edge is past that one's middle.
 * @param {PlannedView} view
 * @param {number} row
 * @param {number} machine
 * @param {Time} time
 */
function followerAt(view, row, machine, time) {
  const { schedule } = view;
  const axis = timeline(view);
  const place = (/** @type {Time} */ moment) => /** @type {number} */ (axis.place(moment));
  const goesLater = machine === schedule.machine[row] && time > schedule.start[row];
  const edge = place(time) + (goesLater ? place(schedule.end[row]) - place(schedule.start[row]) : 0);
  return indexOf(view)
    .jobRowsOn(machine)
    .find((other) => other !== row && place(schedule.start[other]) + place(schedule.end[other]) > 2 * edge);
}

/**
 * @param {Shop} shop
 * @param {PlannedView} view
 * @param {number} row
 * @param {Place} place
 * @returns {Change}
 */
function move(shop, view, row, { machine, before, notBefore }) {
  const index = indexOf(view);
  const job = index.name(row);
  const allowed = index.allowedMachines(row);
  if (!allowed.includes(machine)) {
    const names = allowed.map((other) => machineName(view, other));
    const only = showNames(names, MAX_NAMED_MACHINES);
    throw new Refusal({ detail: `${job} cannot run on ${machineName(view, machine)}, only on ${only}.` });
  }

  const plan = planOf(view, "hand");
  const from = plan.order.indexOf(job);
  const others = plan.order.toSpliced(from, 1);
  const to = before === undefined ? others.length : others.indexOf(index.name(before));
  const { name } = view.machines[machine];
  const moved = {
    ...plan,
    order: others.toSpliced(to, 0, job),
    orderMachines: name === null ? [] : plan.orderMachines.toSpliced(from, 1).toSpliced(to, 0, name),
    maintainBefore: plan.maintainBefore.filter((other) => other !== job),
  };
  const edit = { notBefore: notBefore === undefined ? undefined : writeTime(view, notBefore) };
  return { shop: { ...withJobEdit(shop, job, edit), plan: moved }, label: `Move ${job}`, job };
}

/** @import { PlannedView } from "../common/types.js" */
/** @import { Change, Session } from "../shop/session.js" */
/** @import { Shop } from "../shop/shop.js" */
import { button, el, labelled, menu } from "../common/dom.js";
import { DAY, readTime, showDue, showTime, writeTime } from "../common/format.js";
import { indexOf, machineName } from "../plan/plan-index.js";
import { clearErrors, showErrorAt } from "../setup/field-errors.js";
import { changeDue, changeDuration, markDone, toggleLock } from "../shop/job-changes.js";
import { dropJob, nudgeJob, rowOf, switchMachine } from "../shop/moves.js";
import { Refusal } from "../shop/server.js";
import { lockedJobs } from "../shop/shop.js";

/**
 * The selected job, with all that can be done to it.
 * @param {Session} session
 * @param {PlannedView} view
 * @param {number} row
 * @param {() => void} onClose
 */
export function jobCard(session, view, row, onClose) {
  const index = indexOf(view);
  const job = index.name(row);
  const isLocked = lockedJobs(session.shop).has(job);
  const { schedule } = view;

  /**
   * @param {string} label
   * @param {HTMLInputElement | HTMLSelectElement} input
   * @param {(shop: Shop, view: PlannedView, value: string) => Change} describe
   */
  function field(label, input, describe) {
    const element = labelled(label, input);
    input.dataset.key = label;
    input.onchange = async () => {
      clearErrors(element);
      const value = input.value.trim();
      const refusal = await session.change((shop, latest) => describe(shop, latest, value));
      if (refusal) showErrorAt(input, refusal);
    };
    return element;
  }

  const nudge = (/** @type {number} */ along) => () =>
    session.change((shop, latest) => nudgeJob(shop, latest, job, { along, across: 0 }));
  const lock = () => session.change((shop, latest) => toggleLock(shop, latest, job));
  const allowed = schedule.machineOrder.filter((machine) => index.allowedMachines(row).includes(machine));
  const machines = new Map(allowed.map((machine) => [String(machine), machineName(view, machine)]));
  const start = el("input", { value: typed(view, schedule.start[row]), disabled: isLocked });
  const duration = el("input", { value: view.jobs.duration[schedule.job[row]] });
  const due = el("input", { value: typedDue(view, index.due(row)), placeholder: "none" });
  const machine = menu(machines, String(schedule.machine[row]), { disabled: isLocked || allowed.length === 1 });
  return [
    el(
      "div.row.spread",
      {},
      el("h2", {}, job),
      button("✕", onClose, { className: "quiet", ariaLabel: `Close ${job}` }),
    ),
    el("p", {}, index.customer(row), " · ", standing(view, row)),
    el("p.muted.small", {}, `${showTime(view, schedule.start[row])} to ${showTime(view, schedule.end[row])}`),
    el(
      "div.fields",
      {},
      field("Starts", start, (shop, latest, text) => startAt(shop, latest, job, text)),
      field(view.unit ? `Takes (${view.unit})` : "Takes", duration, (shop, _, text) => changeDuration(shop, job, text)),
      field("Due", due, (shop, latest, text) => changeDue(shop, latest, job, text)),
      view.machines.length > 1 &&
        field("Runs on", machine, (shop, latest, value) => switchMachine(shop, latest, job, Number(value))),
    ),
    el(
      "div.row",
      {},
      el(
        "div.joined",
        {},
        button("Earlier", nudge(-1), { disabled: isLocked }),
        button("Later", nudge(1), { disabled: isLocked }),
      ),
      button(isLocked ? "Unlock" : "Lock", lock, { "data-key": "lock" }),
      button("Mark done", () => session.change((shop, latest) => markDone(shop, latest, job))),
    ),
  ];
}

/**
 * @param {PlannedView} view
 * @param {number} row
 */
function standing(view, row) {
  const index = indexOf(view);
  const delay = index.delays[row];
  const deadline = view.jobs.deadline[view.schedule.job[row]] ?? null;
  const punctuality = index.due(row) === null ? "no due date" : "on time";
  return [
    delay ? el("span.delay", {}, `${delay.text} late`) : punctuality,
    deadline !== null && ` · deadline ${showDue(view, deadline)}`,
  ];
}

/**
 * @param {PlannedView} view
 * @param {number} time
 */
function typed(view, time) {
  return writeTime(view, time).replace("T", " ");
}

/**
 * @param {PlannedView} view
 * @param {number | null} due
 */
function typedDue(view, due) {
  if (due === null) return "";
  return view.dated && due % DAY === 0 ? writeTime(view, due - DAY).slice(0, 10) : typed(view, due);
}

/**
 * @param {Shop} shop
 * @param {PlannedView} view
 * @param {string} job
 * @param {string} text
 */
function startAt(shop, view, job, text) {
  const time = readTime(view, text);
  if (!Number.isFinite(time)) {
    throw new Refusal({ detail: `Expected a start such as ${typed(view, view.origin)}, but found "${text}".` });
  }
  return dropJob(shop, view, job, view.schedule.machine[rowOf(view, job)], time);
}

/** @import { PlannedView, Settings } from "../common/types.js" */

/** @typedef {{ name: string, content: string }} EncodedFile The content is in Base64. */

/** @typedef {EncodedFile & { tables?: EncodedFile[] }} ListFile */

/**
 * What the planner has changed about one job. Times and durations are text, which the server reads.
 * @typedef {object} JobEdit
 * @property {string} job A job's name or, for a due date, its order's id.
 * @property {string} [duration]
 * @property {string} [due]
 * @property {boolean} [done]
 * @property {string} [doneOn] The machine that it wore, until a previous plan has counted that.
 * @property {string} [lockStart]
 * @property {string} [lockMachine]
 * @property {string} [notBefore] Keeps a dragged job where it was dropped, until the next search.
 */

/** @typedef {{ machine?: string, duration: string }} AddedStep */

/** @typedef {{ id: string, customer: string, due?: string, family?: string, steps: AddedStep[] }} AddedOrder */

/** @typedef {{ machine?: string, from: string, to: string }} Downtime */

/** @typedef {{ jobs: JobEdit[], added: AddedOrder[], downtime: Downtime[] }} Edits */

/** @typedef {"search" | "hand" | "list" | "trade-off" | "promise"} Origin */

/**
 * The decisions that make a plan. The server works out its times.
 * @typedef {object} Plan
 * @property {string[]} order
 * @property {string[]} orderMachines Empty where the shop's one machine has no name.
 * @property {string[]} maintainBefore
 * @property {Origin} origin
 * @property {object} [proof] Holds only for the shop that was searched.
 */

/**
 * All that the board knows. It is never changed, only replaced, so undo has just to keep the earlier ones.
 * @typedef {Readonly<{ file: ListFile, settings: Settings, edits: Edits, plan: Plan | null }>} Shop
 */

/** @type {Edits} */
export const NO_EDITS = { jobs: [], added: [], downtime: [] };

/** Of equally good plans, a planner wants the one with the fewest late orders. */
const DEFAULT_SETTINGS = { then: ["late-jobs"] };

/** These tell of the machines on the day when they were given. */
const STATE_SETTINGS = ["sinceMaintenance", "currentFamily"];

/** These name each job of one list. */
const ORDER_SETTINGS = ["order", "orderMachines", "maintainBefore"];

/**
 * @param {ListFile} file
 * @param {Settings} settings
 * @returns {Shop}
 */
export function newShop(file, settings = {}) {
  return { file, settings: { ...DEFAULT_SETTINGS, ...settings }, edits: NO_EDITS, plan: null };
}

/**
 * A copy with these values. One that is undefined takes its key away.
 * @template {object} T
 * @param {T} object
 * @param {Partial<T>} values
 */
export function patched(object, values) {
  const entries = Object.entries({ ...object, ...values }).filter(([, value]) => value !== undefined);
  return /** @type {T} */ (Object.fromEntries(entries));
}

/**
 * @param {Settings} settings
 * @param {string[]} names
 * @returns {Settings}
 */
export function without(settings, names) {
  return Object.fromEntries(Object.entries(settings).filter(([name]) => !names.includes(name)));
}

/**
 * @param {Shop} shop
 * @param {Settings} values
 * @returns {Shop}
 */
export function withSettings(shop, values) {
  return { ...shop, settings: patched(shop.settings, values) };
}

/**
 * @param {Shop} shop
 * @param {Partial<Edits>} edits
 * @returns {Shop}
 */
export function withEdits(shop, edits) {
  return { ...shop, edits: { ...shop.edits, ...edits } };
}

/**
 * @param {Shop} shop
 * @param {string} job
 * @returns {JobEdit}
 */
export function editOf(shop, job) {
  return shop.edits.jobs.find((edit) => edit.job === job) ?? { job };
}

/**
 * @param {Shop} shop
 * @param {string} job
 * @param {Partial<JobEdit>} change
 */
export function withJobEdit(shop, job, change) {
  const others = shop.edits.jobs.filter((edit) => edit.job !== job);
  const edit = patched(editOf(shop, job), change);
  return withEdits(shop, { jobs: Object.keys(edit).length > 1 ? [...others, edit] : others });
}

/** @param {Shop} shop */
export function lockedJobs(shop) {
  return new Set(shop.edits.jobs.filter((edit) => edit.lockStart !== undefined && !edit.done).map((edit) => edit.job));
}

/**
 * The locked jobs whose time the plan keeps. A lock that has passed, or that frozen work overruns, is not among them.
 * @param {Shop} shop
 * @param {PlannedView} view
 */
export function heldLocks(shop, { jobs }) {
  const locked = lockedJobs(shop);
  return new Set(jobs.fixed.map((job) => jobs.name[job]).filter((name) => locked.has(name)));
}

/**
 * The shop as a search sees it: only locks hold a job in place.
 * @param {Shop} shop
 * @returns {Shop}
 */
export function unplanned(shop) {
  const held = shop.edits.jobs.filter((edit) => edit.notBefore !== undefined);
  return { ...held.reduce((rest, { job }) => withJobEdit(rest, job, { notBefore: undefined }), shop), plan: null };
}

/**
 * @param {PlannedView} view
 * @param {Origin} origin
 * @returns {Plan}
 */
export function planOf({ schedule, jobs, machines, proof }, origin) {
  const rows = [...schedule.job.keys()].filter((row) => schedule.job[row] >= 0);
  return {
    order: rows.map((row) => jobs.name[schedule.job[row]]),
    orderMachines: rows.flatMap((row) => machines[schedule.machine[row]].name ?? []),
    maintainBefore: schedule.early.map((job) => jobs.name[job]),
    origin,
    proof: origin === "search" ? proof : undefined,
  };
}

/**
 * The shop on a later day, when the machines' wear and family follow from the previous plan.
 * @param {Shop} shop
 * @returns {Shop}
 */
export function withoutMachineState(shop) {
  const jobs = shop.edits.jobs.map((edit) => patched(edit, { doneOn: undefined }));
  const later = { ...withEdits(shop, { jobs }), settings: without(shop.settings, STATE_SETTINGS) };
  if (typeof shop.settings.machines !== "object") return later;
  const machines = Object.entries(shop.settings.machines).map(([name, own]) => [name, without(own, STATE_SETTINGS)]);
  return withSettings(later, { machines: Object.fromEntries(machines) });
}

/**
 * The same shop with a newer list.
 * @param {Shop} shop
 * @param {EncodedFile} file
 * @returns {Shop}
 */
export function withList(shop, file) {
  const settings = without(shop.settings, ORDER_SETTINGS);
  return { ...shop, file: { ...file, tables: shop.file.tables }, settings, plan: null };
}

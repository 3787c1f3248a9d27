/** @import { PlannedView } from "../common/types.js" */
/** @import { Session } from "../shop/session.js" */
/** @import { JobEdit, Shop } from "../shop/shop.js" */
import { button, el } from "../common/dom.js";
import { UNLOCKED } from "../shop/job-changes.js";
import { heldLocks, unplanned, withEdits, withJobEdit } from "../shop/shop.js";

/** @typedef {{ text: string, remove: (shop: Shop) => Shop }} Entry */

/**
 * All that the planner has laid over the list, each with a way to take it back. Null where there is nothing.
 * @param {Session} session
 */
export function editList(session) {
  const entries = entriesOf(session.shop, session.planned);

  /** @param {Entry} entry */
  function takeBack({ text, remove }) {
    const label = `Take back “${text}”`;
    if (session.planned) session.change((shop) => ({ shop: remove(shop), label, isFact: true }));
    else session.commit(unplanned(remove(session.shop)), label);
  }

  const lines = entries.map((entry) => {
    const properties = { className: "quiet", ariaLabel: `Take back: ${entry.text}`, "data-key": entry.text };
    const remove = button("✕", () => takeBack(entry), properties);
    return el("li", {}, el("span", {}, entry.text), remove);
  });
  return entries.length === 0 ? null : [el("h2", {}, "Your changes to the list"), el("ul.edits", {}, lines)];
}

/** @param {string} time */
function readable(time) {
  return time.replace("T", " ");
}

/**
 * @param {Shop} whole
 * @param {PlannedView | null} view
 * @returns {Entry[]}
 */
function entriesOf(whole, view) {
  const { edits } = whole;
  const held = view && heldLocks(whole, view);
  const added = edits.added.map((order) => ({
    text: `${order.id} added for ${order.customer}`,
    remove: (/** @type {Shop} */ shop) =>
      withEdits(shop, {
        added: shop.edits.added.filter((other) => other !== order),
        jobs: shop.edits.jobs.filter(({ job }) => job !== order.id && !job.startsWith(`${order.id}/`)),
      }),
  }));
  const downtime = edits.downtime.map((down) => ({
    text: `${down.machine ?? "Machine"} down ${readable(down.from)} to ${readable(down.to)}`,
    remove: (/** @type {Shop} */ shop) =>
      withEdits(shop, { downtime: shop.edits.downtime.filter((other) => other !== down) }),
  }));
  return [...added, ...downtime, ...edits.jobs.flatMap((edit) => jobEntries(edit, view?.unit, held))];
}

/**
 * @param {JobEdit} edit
 * @param {string | null | undefined} unit That of a bare number.
 * @param {Set<string> | null} held The locks that the plan keeps, where there is a plan.
 * @returns {Entry[]}
 */
function jobEntries({ job, duration, due, done, lockStart, notBefore }, unit, held) {
  /**
   * @param {string} what
   * @param {Partial<JobEdit>} undoing
   * @returns {Entry}
   */
  const entry = (what, undoing) => ({ text: `${job} ${what}`, remove: (shop) => withJobEdit(shop, job, undoing) });
  const entries = [];
  if (done) entries.push(entry("is done", { done: undefined, doneOn: undefined }));
  const suffix = unit && Number.isFinite(Number(duration)) ? ` ${unit}` : "";
  if (duration) entries.push(entry(`takes ${duration}${suffix}`, { duration: undefined }));
  if (due) entries.push(entry(`is due ${readable(due)}`, { due: undefined }));
  const lapse = held && !held.has(job) ? ", which cannot be kept" : "";
  if (lockStart) entries.push(entry(`is locked at ${readable(lockStart)}${lapse}`, UNLOCKED));
  if (notBefore) entries.push(entry(`starts no earlier than ${readable(notBefore)}`, { notBefore: undefined }));
  return entries;
}

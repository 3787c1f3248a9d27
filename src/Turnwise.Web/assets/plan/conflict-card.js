/** @import { Conflict, Remedy, View } from "../common/types.js" */
import { button, el, notes, table } from "../common/dom.js";
import { showCount, showDue, showSpan } from "../common/format.js";

const MAX_COLLIDING = 200;

/**
 * Why there is no plan, and what would allow one.
 * @param {View} view
 * @param {Conflict} conflict
 * @param {(remedy: Remedy) => void} [onRemedy]
 */
export function conflictCard(view, { reason, machine, jobs: colliding, remedies }, onRemedy) {
  const { jobs } = view;
  const hasDeadlines = jobs.deadline.length > 0;

  /** @param {number} job */
  function line(job) {
    return el(
      "tr",
      {},
      el("td.name", {}, jobs.name[job]),
      el("td.name", {}, view.customers[jobs.customer[job]]),
      el("td.number", {}, showSpan(view, jobs.duration[job])),
      el("td.number", {}, showDue(view, jobs.due[job])),
      hasDeadlines && el("td.number", {}, showDue(view, jobs.deadline[job])),
    );
  }

  const rows = colliding.slice(0, MAX_COLLIDING).map(line);
  const buttons = remedies.map((remedy) => button(remedy.text, () => onRemedy?.(remedy), { className: "primary" }));
  return el(
    "section.card",
    {},
    el("h2", {}, machine ? `Why not, on ${machine}` : "Why not"),
    el("p", {}, reason),
    remedies.length > 0 && [
      el("p.muted", {}, remedies.length === 1 ? "This would do:" : "Any one of these would do:"),
      onRemedy ? el("div.row", {}, buttons) : notes(remedies.map(({ text }) => text)),
    ],
    rows.length > 0 &&
      table("The orders that collide", ["Order", "Customer", ">Takes", ">Due", hasDeadlines && ">Deadline"], rows),
    colliding.length > rows.length &&
      el("p.muted", {}, `And ${showCount(colliding.length - rows.length, "more job")}.`),
  );
}

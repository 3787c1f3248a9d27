/** @import { View } from "../common/types.js" */
import { el, notes, table } from "../common/dom.js";
import { showNumber } from "../common/format.js";

const MAX_AGENTS = 200;

export const DAY_AND_NIGHT = "There are no shifts, so this plan runs day and night, weekends too.";

/**
 * The first thing that a planner asks. Without a plan, it is why there is none.
 * @param {View} view
 */
export function headlineOf(view) {
  return view.schedule?.headline ?? view.statusText;
}

/**
 * How sure the plan is.
 * @param {View} view
 * @param {string} origin Where it came from, or empty.
 */
export function statusLine(view, origin) {
  const isProven = view.status === "optimal" && view.doubts.length === 0;
  const kind = isProven ? "proven" : view.status;
  return el(`span.status.${kind}`, {}, origin ? `${origin}. ` : "", `${view.statusText}.`);
}

/**
 * The rules that the plan breaks, if any.
 * @param {View} view
 */
export function brokenRules(view) {
  const reasons = view.schedule?.violations.map(({ reason }) => reason) ?? [];
  return reasons.length > 0 && el("div.banner.bad", {}, el("p", {}, "This plan breaks the rules:"), notes(reasons));
}

/**
 * What only a specialist asks: the objective, its bound, and each agent's cost.
 * @param {View} view
 */
export function planDetails(view) {
  const rows = view.agents
    .slice(0, MAX_AGENTS)
    .map(({ name, measure, limit }, agent) =>
      el(
        "tr",
        {},
        el("th.name", { scope: "row" }, name),
        el("td", {}, measure),
        el("td.number.cost", {}, showNumber(view.schedule?.costs[agent] ?? "")),
        el("td.number", {}, showNumber(limit ?? "")),
      ),
    );
  return el(
    "div.stack.tight",
    {},
    view.details.map((line) => el("p", {}, line)),
    notes(view.notices),
    view.schedule && table("Costs by agent", ["Agent", "Measure, times the weights", ">Cost", ">Limit"], rows),
  );
}

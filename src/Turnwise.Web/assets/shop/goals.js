/** @import { Settings } from "../common/types.js" */
import { patched } from "./shop.js";

/** @typedef {{ name: string, cost?: string, objective?: string[] }} Goal With no cost, it has the list's usual one. */

/** @type {Goal[]} */
const WITH_DUE_DATES = [
  { name: "Least worst delays" },
  { name: "Fewest late orders", cost: "late-jobs" },
  { name: "Least total delay", cost: "total-tardiness" },
  { name: "Fair", objective: ["fair"] },
];

/** @type {Goal[]} */
const WITHOUT_DUE_DATES = [
  { name: "Earliest finish for each customer" },
  { name: "Least total waiting", cost: "total-completion" },
  { name: "Fair", objective: ["fair"] },
];

/** @param {boolean | undefined} hasDue */
export function goalsFor(hasDue) {
  return hasDue === false ? WITHOUT_DUE_DATES : WITH_DUE_DATES;
}

/** @param {boolean | undefined} hasDue */
export function usualCost(hasDue) {
  return hasDue === false ? "completion" : "tardiness";
}

/**
 * @param {Settings} settings
 * @param {Goal} goal
 * @param {boolean | undefined} hasDue
 */
function measuresAlike(settings, goal, hasDue) {
  const hasOwnCosts = Object.values(settings.agents ?? {}).some((own) => own.cost);
  return !hasOwnCosts && (settings.cost ?? usualCost(hasDue)) === (goal.cost ?? usualCost(hasDue));
}

/**
 * The goal that the settings ask for, unless they ask for one of the planner's own.
 * @param {Settings} settings
 * @param {boolean | undefined} hasDue
 */
export function goalOf(settings, hasDue) {
  const objective = String(settings.objective ?? []);
  return goalsFor(hasDue).find(
    (goal) => measuresAlike(settings, goal, hasDue) && String(goal.objective ?? []) === objective,
  );
}

/**
 * A customer's limit is in the terms of its cost, and so goes with that.
 * @param {Settings} settings
 * @param {Goal} goal
 * @param {boolean | undefined} hasDue
 * @returns {Settings}
 */
export function settingsFor(settings, goal, hasDue) {
  const agents = measuresAlike(settings, goal, hasDue) ? settings.agents : undefined;
  return patched(settings, { cost: goal.cost, objective: goal.objective, agents });
}

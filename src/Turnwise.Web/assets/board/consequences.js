/** @import { PlannedView } from "../common/types.js" */
/** @import { Action } from "../shop/session.js" */
import { button, el } from "../common/dom.js";
import { showCount, showNumber, showTime } from "../common/format.js";
import { hasDueDates } from "../plan/order-columns.js";
import { indexOf, isPlanned } from "../plan/plan-index.js";
import { DELAYS, FINISH } from "./measures.js";

const MAX_CUSTOMERS = 6;
const MAX_ORDERS = 5;

/**
 * What the planner's last action did, or why it was refused.
 * @param {Action} action
 * @param {PlannedView | null} view The plan on screen.
 */
export function consequences({ label, job, before, refusal, remedies = [] }, view) {
  const title = el("h2", {}, label);
  if (refusal) {
    const anyway = remedies.map(({ text, apply }) => el("div", {}, button(text, apply)));
    return [title, el("p.bad", { role: "alert" }, refusal), anyway];
  }
  if (!view || !isPlanned(before)) return null;
  const row = indexOf(view).rowOfName.get(job ?? "");
  return [title, row !== undefined && el("p.muted", {}, whereItRuns(before, view, row)), gainsAndLosses(before, view)];
}

/**
 * @param {PlannedView} before
 * @param {PlannedView} after
 * @param {number} row
 */
function whereItRuns(before, after, row) {
  const index = indexOf(after);
  const start = after.schedule.start[row];
  const earlier = indexOf(before).rowOfName.get(index.name(row)) ?? -1;
  const machine = after.machines.length > 1 ? ` on ${index.machine(row)}` : "";
  return `It ${before.schedule.start[earlier] === start ? "still" : "now"} starts ${showTime(after, start)}${machine}.`;
}

/**
 * Which orders and customers fare better or worse in one plan than in another.
 * @param {PlannedView} before
 * @param {PlannedView} after
 */
export function gainsAndLosses(before, after) {
  const measures = hasDueDates(after) ? DELAYS : [FINISH];
  const earlier = new Map(before.customers.map((name, customer) => [name, before.schedule.customers[customer]]));
  const changes = after.customers.flatMap((name, customer) => {
    const old = earlier.get(name);
    const now = after.schedule.customers[customer];
    const changed = old ? measures.filter(({ value }) => value(old) !== value(now)) : [];
    if (!old || changed.length === 0) return [];
    const signs = new Set(changed.map(({ value }) => Math.sign(value(now) - value(old))));
    const shown = signs.size > 1 ? changed : changed.slice(0, 2);
    const details = shown.map(
      ({ name: what, text }) => `${what.toLowerCase()} ${text(old, before)} → ${text(now, after)}`,
    );
    return [{ name, details, sign: signs.size > 1 ? 0 : [...signs][0], rank: measures.indexOf(changed[0]) }];
  });
  changes.sort((first, second) => first.rank - second.rank || second.sign - first.sign);

  const lines = changes.slice(0, MAX_CUSTOMERS).map(({ name, details, sign }) => {
    const verdict = el(`span.${["good", "muted", "bad"][sign + 1]}`, {}, ["▼ gains", "◆ mixed", "▲ loses"][sign + 1]);
    return el(
      "li",
      {},
      el("div.row.spread", {}, el("strong", {}, name), verdict),
      el(
        "span.sub",
        {},
        details.map((detail) => el("span", {}, detail)),
      ),
    );
  });
  const rest = changes.slice(MAX_CUSTOMERS).map(({ sign }) => sign);
  return [
    turnedOrders(before, after),
    lines.length === 0 ? el("p", {}, "No customer gains or loses.") : el("ul.gains", {}, lines),
    rest.length > 0 && el("p.muted.small", {}, furtherCustomers(rest)),
  ];
}

/** @param {number[]} signs For each customer, −1 for a gain, 1 for a loss, and 0 for both. */
function furtherCustomers(signs) {
  const parts = ["better off", "mixed", "worse off"].flatMap((verdict, place) => {
    const count = signs.filter((sign) => sign + 1 === place).length;
    return count > 0 ? [`${showNumber(count)} ${verdict}`] : [];
  });
  return `${showCount(signs.length, "more customer")}: ${parts.join(", ")}.`;
}

/**
 * The first few, each kept from breaking at a hyphen.
 * @param {string[]} orders
 */
function orderNames(orders) {
  const names = orders.slice(0, MAX_ORDERS).map((order, place, shown) => {
    const text = place < shown.length - 1 ? `${order},` : order;
    return [place > 0 && " ", el("span.unbroken", {}, text)];
  });
  return [names, orders.length > MAX_ORDERS && ` and ${showNumber(orders.length - MAX_ORDERS)} more`];
}

/**
 * @param {PlannedView} before
 * @param {PlannedView} after
 */
function turnedOrders(before, after) {
  const old = indexOf(before);
  const now = indexOf(after);
  /** @type {string[]} */
  const newlyLate = [];
  /** @type {string[]} */
  const noLongerLate = [];
  for (const [order, row] of now.rowOfOrder) {
    const oldRow = old.rowOfOrder.get(order);
    if (oldRow === undefined) continue;
    if (now.delays[row] && !old.delays[oldRow]) newlyLate.push(order);
    if (!now.delays[row] && old.delays[oldRow]) noLongerLate.push(order);
  }
  return [
    newlyLate.length > 0 && el("p", {}, el("strong.bad", {}, "Now late: "), orderNames(newlyLate)),
    noLongerLate.length > 0 && el("p", {}, el("strong.good", {}, "Now on time: "), orderNames(noLongerLate)),
  ];
}

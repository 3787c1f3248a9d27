/** @import { PlannedView } from "../common/types.js" */
import { button, el, table } from "../common/dom.js";
import { showCount, showNumber, showTime } from "../common/format.js";
import { hasDueDates } from "./order-columns.js";

const MAX_CUSTOMERS = 200;

/**
 * The customers' indices, those with most orders first. That order is the same for every plan of a list.
 * @param {PlannedView} view
 */
export function largestCustomers({ schedule: { customers } }) {
  const bySize = [...customers.keys()].sort((first, second) => customers[second].orders - customers[first].orders);
  return bySize.slice(0, MAX_CUSTOMERS);
}

/**
 * How each customer fares. Choosing one singles out its orders.
 * @param {PlannedView} view
 * @param {string | null} chosen
 * @param {(customer: string | null) => void} onChoose
 */
export function customerTable(view, chosen, onChoose) {
  const isDue = hasDueDates(view);

  /** @param {number} customer */
  function line(customer) {
    const name = view.customers[customer];
    const { orders, late, worst, end } = view.schedule.customers[customer];
    const choose = () => onChoose(name === chosen ? null : name);
    const link = button(name, choose, { className: "link", ariaPressed: String(name === chosen) });
    const figures = isDue
      ? [
          [el(late > 0 ? "strong" : "span", {}, showNumber(late)), ` of ${showNumber(orders)}`],
          late > 0 ? el("span.delay", {}, worst.text) : "–",
        ]
      : [showNumber(orders), showTime(view, end)];
    const cells = figures.map((figure) => el("td.number", {}, figure));
    return el(name === chosen ? "tr.selected" : "tr", {}, el("th.name", { scope: "row" }, link), cells);
  }

  const listed = largestCustomers(view);
  const unlisted = view.customers.length - listed.length;
  const headers = isDue ? ["Customer", ">Late", ">Worst delay"] : ["Customer", ">Orders", ">Done"];
  return [
    table("Delays by customer", headers, listed.map(line)),
    unlisted > 0 && el("p.muted.small", {}, `And ${showCount(unlisted, "smaller customer")}.`),
  ];
}

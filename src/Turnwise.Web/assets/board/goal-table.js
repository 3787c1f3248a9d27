/** @import { PlannedView } from "../common/types.js" */
/** @import { Measure } from "./measures.js" */
/** @import { Session } from "../shop/session.js" */
/** @import { Answer } from "./side-search.js" */
import { button, el, refill, table } from "../common/dom.js";
import { showCount, showNumber, showTime } from "../common/format.js";
import { largestCustomers } from "../plan/customer-table.js";
import { hasDueDates } from "../plan/order-columns.js";
import { goalOf, goalsFor, settingsFor } from "../shop/goals.js";
import { Refusal } from "../shop/server.js";
import { planOf, unplanned } from "../shop/shop.js";
import { DELAYS, FINISH } from "./measures.js";
import { SideSearch } from "./side-search.js";

/** @typedef {{ name: string, answer: Answer | undefined, use?: (view: PlannedView) => void }} Candidate */

const MAX_CUSTOMERS = 40;

/** The usual goals side by side with the plan on screen: the same figures for each, and what each customer gets. */
export class GoalTable {
  element = el("div.stack.tight.goals");
  searches;

  /** @param {() => void} onAnswer */
  constructor(onAnswer) {
    this.searches = new SideSearch(onAnswer);
  }

  /**
   * @param {Session} session
   * @param {PlannedView} view
   */
  show(session, view) {
    const candidates = [{ name: "Current plan", answer: view }, ...this.#candidates(session, view)];
    const plans = candidates.map(({ answer }) => plannedOf(answer));
    const headers = candidates.map(({ name }) => `>${name}`);
    const figures = hasDueDates(view) ? [...DELAYS, FINISH] : [FINISH];
    const customers = largestCustomers(view).slice(0, view.customers.length > 1 ? MAX_CUSTOMERS : 0);
    const heading = el("th", { scope: "colgroup", colSpan: plans.length + 1 }, "By customer, the largest first");
    const rows = [
      figures.map((figure) => figureRow(figure, plans)),
      el("tr", {}, el("th", { scope: "row" }, "Status"), candidates.map(statusCell)),
      customers.length > 0 && el("tr.group", {}, heading),
      customers.map((customer) => customerRow(view, customer, plans)),
    ];
    refill(
      this.element,
      table("Goals side by side", ["Goal", ...headers], rows),
      el("p.muted.small", {}, caption(session)),
    );
  }

  /**
   * @param {Session} session
   * @param {PlannedView} view
   * @returns {Candidate[]}
   */
  #candidates(session, view) {
    const { hasDue } = session.reading;
    const shop = unplanned(session.shop);
    const onScreen = session.shop.plan?.origin === "search" ? goalOf(shop.settings, hasDue) : undefined;
    const goals = goalsFor(hasDue).filter(({ objective }) => !objective || view.agents.length > 1);
    const shops = goals.map((goal) => ({ ...shop, settings: settingsFor(shop.settings, goal, hasDue) }));
    const questions = shops
      .filter((_, place) => goals[place] !== onScreen)
      .map((asked) => ({ route: "solve", shop: asked }));
    const [listed, ...answers] = this.searches.answers([{ route: "time", shop }, ...questions]);

    /** @type {Candidate[]} */
    const searched = goals.map((goal, place) => {
      if (goal === onScreen) return { name: goal.name, answer: view };
      const use = (/** @type {PlannedView} */ found) =>
        session.commit({ ...shops[place], plan: planOf(found, "search") }, `Choose “${goal.name}”`);
      return { name: goal.name, answer: answers.shift(), use };
    });
    const name = shop.settings.order ? "Your order" : "List’s order";
    const use = (/** @type {PlannedView} */ found) =>
      session.commit({ ...shop, plan: planOf(found, "list") }, `Choose “${name}”`);
    return [...searched, { name, answer: listed, use }];
  }
}

/** @param {Answer | undefined} answer */
function plannedOf(answer) {
  return answer && !(answer instanceof Refusal) && answer.schedule ? /** @type {PlannedView} */ (answer) : null;
}

/** @param {Session} session */
function caption({ reading, shop }) {
  const weights = reading.headers?.[reading.fields?.indexOf("weight") ?? -1];
  const hasLimits = Object.values(shop.settings.agents ?? {}).some((own) => own.limit || own.cost);
  return [
    "✓ marks the best in a row.",
    reading.hasDue &&
      "“Least worst delays” adds up each customer’s worst delay, so a large customer counts as a small one.",
    weights && `The goals weigh each order by “${weights}”; these figures count orders alike.`,
    hasLimits && "A goal with another measure sets the customers’ own measures and limits aside.",
  ]
    .filter(Boolean)
    .join(" ");
}

/**
 * @param {Measure} measure
 * @param {(PlannedView | null)[]} plans
 */
function figureRow({ name, value, text }, plans) {
  const values = plans.flatMap((plan) =>
    plan?.schedule.violations.length === 0 ? [value(plan.schedule.figures)] : [],
  );
  const best = new Set(values).size > 1 ? Math.min(...values) : NaN;
  const cells = plans.map((plan) => {
    if (!plan) return el("td");
    const isBest = value(plan.schedule.figures) === best;
    return el(isBest ? "td.number.best" : "td.number", {}, isBest && "✓ ", text(plan.schedule.figures, plan));
  });
  return el("tr", {}, el("th", { scope: "row" }, name), cells);
}

/** @param {Candidate} candidate */
function statusCell({ name, answer, use }) {
  if (!answer) return el("td.number.muted", {}, el("span.spinner"), " Working…");
  if (answer instanceof Refusal) return el("td.number", {}, el("span.sub.bad", {}, answer.message));
  const plan = plannedOf(answer);
  const choose =
    plan && use && button("Use this", () => use(plan), { ariaLabel: `Use this: ${name}`, "data-key": name });
  return el("td.number", {}, choose, el("span.sub", {}, answer.statusText));
}

/**
 * @param {PlannedView} view
 * @param {number} customer
 * @param {(PlannedView | null)[]} plans
 */
function customerRow(view, customer, plans) {
  const isDue = hasDueDates(view);
  const cells = plans.map((plan) => {
    if (!plan) return el("td");
    const { late, worst, end } = plan.schedule.customers[customer];
    if (!isDue) return el("td.number", {}, showTime(plan, end));
    if (late === 0) return el("td.number.muted", {}, "–");
    return el(
      "td.number",
      {},
      `${showNumber(late)} late`,
      el("span.sub", {}, "worst ", el("span.unbroken", {}, worst.text)),
    );
  });
  const size = el("span.sub", {}, showCount(view.schedule.customers[customer].orders, "order"));
  return el("tr", {}, el("th.name", { scope: "row" }, view.customers[customer], size), cells);
}

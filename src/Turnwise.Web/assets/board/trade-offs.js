/** @import { PlannedView, Point, View } from "../common/types.js" */
/** @import { Session } from "../shop/session.js" */
/** @import { Shop } from "../shop/shop.js" */
/** @import { Answer } from "./side-search.js" */
import { el, fill, labelled, menu } from "../common/dom.js";
import { largestCustomers } from "../plan/customer-table.js";
import { tradeOffChart } from "../plan/trade-off-chart.js";
import { Refusal, ask, refusalOf } from "../shop/server.js";
import { planOf, unplanned, withSettings } from "../shop/shop.js";
import { SideSearch } from "./side-search.js";

/** One customer against the other, or against all the rest. A point that is chosen becomes the plan. */
export class TradeOffs {
  #picker = el("div.row");
  #chart = el("div");
  element = el("div.stack.tight", {}, this.#picker, this.#chart);
  searches;
  #customer = "";
  /** @type {Answer | undefined | null} */
  #drawn = null;
  /**
   * The plan that the trade-offs are compared with. Neither choosing one of them nor a search's progress changes it.
   * @type {Shop["plan"]}
   */
  #reference = null;
  /** @type {Shop["settings"] | null} */
  #referenceSettings = null;
  #pickerNames = "";
  #pointRequest = new AbortController();
  #onChange;

  /** @param {() => void} onChange */
  constructor(onChange) {
    this.#onChange = onChange;
    this.searches = new SideSearch(onChange);
  }

  /**
   * @param {Session} session
   * @param {PlannedView} view
   */
  show(session, view) {
    const { shop } = session;
    const isChosenHere = shop.plan?.origin === "trade-off" && this.#drawn;
    const isSameSearch = session.isSearching && shop.settings === this.#referenceSettings;
    if (!isChosenHere && !isSameSearch) this.#reference = shop.plan;
    this.#referenceSettings = shop.settings;
    const asked = { ...this.#twoSides(shop, view), plan: this.#reference };
    const [answer] = this.searches.answers([{ route: "trade-offs", shop: asked }]);
    if (answer === this.#drawn) return;
    this.#drawn = answer;
    if (!answer)
      fill(this.#chart, el("p.row.muted.placeholder", {}, el("span.spinner"), "Working out the trade-offs…"));
    else if (answer instanceof Refusal) fill(this.#chart, el("p.bad", {}, answer.message));
    else if (!answer.points) fill(this.#chart, el("p", {}, answer.statusText));
    else this.#draw(session, asked, answer, answer.points);
  }

  /**
   * The shop with just two sides. Of more, the planner picks one, and the rest count together.
   * @param {Shop} shop
   * @param {PlannedView} view
   */
  #twoSides(shop, view) {
    if (view.agents.length === 2) {
      this.#showPicker([]);
      return unplanned(shop);
    }
    this.#showPicker(largestCustomers(view).map((customer) => view.customers[customer]));
    return withSettings(unplanned(shop), { focus: [this.#customer], objective: undefined });
  }

  /** @param {string[]} names */
  #showPicker(names) {
    if (names.join("\n") === this.#pickerNames) return;
    this.#pickerNames = names.join("\n");
    if (!names.includes(this.#customer)) this.#customer = names[0];
    const choice = menu(
      names.map((name) => [name, name]),
      this.#customer,
    );
    choice.oninput = () => {
      this.#customer = choice.value;
      this.#onChange();
    };
    const why = "Here the rest count as one customer. So a plan that is best for each of many can lie off the line.";
    const picker = [labelled("One customer against the rest", choice), el("p.muted.small", {}, why)];
    fill(this.#picker, names.length > 0 && picker);
  }

  /**
   * @param {Session} session
   * @param {Shop} asked
   * @param {View} front
   * @param {Point[]} points
   */
  #draw(session, asked, front, points) {
    const chart = tradeOffChart({ ...front, ownName: "Your plan" }, points, async (point, name) => {
      this.#pointRequest.abort();
      this.#pointRequest = new AbortController();
      const { signal } = this.#pointRequest;
      const { shop } = session;
      try {
        const found = point.schedule
          ? { ...front, schedule: point.schedule }
          : await planAt(point, asked, front, signal);
        const chosen = { ...unplanned(shop), plan: planOf(found, "trade-off") };
        if (session.shop === shop) session.commit(chosen, `Choose “${name}”`, { run: "trade-off" });
      } catch (error) {
        const refusal = refusalOf(error);
        if (refusal) this.#chart.append(el("p.bad", { role: "alert" }, refusal.message));
      }
    });
    chart.mark(points.length - 1);
    fill(this.#chart, chart.element);
  }
}

/**
 * A point's costs, taken as the limits, leave just that point.
 * @param {Point} point
 * @param {Shop} asked
 * @param {View} front
 * @param {AbortSignal} signal
 * @returns {Promise<PlannedView>}
 */
async function planAt(point, asked, front, signal) {
  const limits = front.agents.map(({ name }, agent) => [
    name,
    { ...asked.settings.agents?.[name], limit: point.costs[agent] },
  ]);
  const settings = { agents: Object.fromEntries(limits), objective: ["f1"], method: "fast", then: undefined };
  const found = await ask("solve", unplanned(withSettings(asked, settings)), signal);
  if (!found.schedule) throw new Refusal({ detail: "No plan was found for that point." });
  return found;
}

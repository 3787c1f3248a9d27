/** @import { PlannedView, Point, View } from "./common/types.js" */
import { el, fill, notes, part } from "./common/dom.js";
import { conflictCard } from "./plan/conflict-card.js";
import { EVERYTHING, dispatchList } from "./plan/dispatch-list.js";
import { DAY_AND_NIGHT, brokenRules, headlineOf, statusLine } from "./plan/headline.js";
import { isPlanned } from "./plan/plan-index.js";
import { PlanPanels } from "./plan/plan-panels.js";
import { tradeOffChart } from "./plan/trade-off-chart.js";

/** @type {View} */
const reported = JSON.parse(part("view").textContent ?? "");
const points = (reported.points ?? []).map((point) =>
  point.isReported ? { ...point, schedule: reported.schedule } : point,
);
const hasTradeOffs = reported.agents.length > 1 && points.length > 1 && !reported.offers;
const tradeOffs = el("div");
const panels = new PlanPanels({}, [{ key: "trade-offs", panel: tradeOffs }], () => {});
let shown = reported;

/**
 * @param {View} view
 * @param {string} origin
 */
function show(view, origin) {
  shown = view;
  fill(
    part("summary"),
    el("h2.headline", {}, headlineOf(view)),
    view.schedule ? el("p", {}, statusLine(view, origin)) : notes(view.notices),
    view.offers && el("p", {}, view.details.slice(1).join(" ")),
    view.doubts.map(({ message }) => el("p.banner", {}, message)),
    view.editCautions.map((caution) => el("p.banner", {}, caution)),
    view.runsDayAndNight && el("p.banner", {}, DAY_AND_NIGHT),
    brokenRules(view),
  );
  if (!isPlanned(view)) return;
  panels.show(view, { locked: new Set(), downtime: [] }, { "trade-offs": hasTradeOffs && "Trade-offs" });
}

/**
 * The status and the objective are those of the reported plan, and say nothing of another.
 * @param {Point} point
 * @param {string} name
 */
function choose(point, name) {
  if (point.isReported) {
    show(reported, "");
    return;
  }
  const breaksRules = Boolean(point.schedule?.violations.length);
  const statusText = breaksRules ? "It breaks the rules" : "It keeps every rule";
  const status = breaksRules ? "infeasible" : "feasible";
  show({ ...reported, schedule: point.schedule, status, statusText, details: reported.details.slice(0, 1) }, name);
}

function offerTradeOffs() {
  const chart = tradeOffChart(reported, points, choose);
  const best = points.findIndex(({ marks, schedule }) => schedule && marks.includes("best"));
  const fallback = best >= 0 ? best : points.findIndex(({ schedule }) => schedule);
  chart.mark(reported.schedule ? points.findIndex(({ isReported }) => isReported) : fallback);
  fill(tradeOffs, chart.element);
  if (reported.schedule) return;

  // A front has no one plan, so its chart is what the reader came for.
  choose(points[fallback], best >= 0 ? "Best together" : "A trade-off");
  panels.tabs.choose("trade-offs");
}

document.title = `Plan for ${reported.title}`;
part("title").textContent = document.title;
if (reported.conflict) part("summary").after(conflictCard(reported, reported.conflict));
if (reported.schedule || points.length > 0) {
  fill(part("plan"), panels.gantt.element, el("div.rail", {}, panels.customers), panels.tabs.element);
}
show(reported, "");
if (hasTradeOffs) offerTradeOffs();
else if (!reported.schedule && points.length > 0) choose(points[0], "");

addEventListener("beforeprint", () => {
  if (shown.schedule) fill(part("paper"), dispatchList(/** @type {PlannedView} */ (shown), EVERYTHING));
});
addEventListener("afterprint", () => fill(part("paper")));

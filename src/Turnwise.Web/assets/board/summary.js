/** @import { Session } from "../shop/session.js" */
/** @import { Origin } from "../shop/shop.js" */
import { button, el, fill, notes, part, refill } from "../common/dom.js";
import { showCount, showTime } from "../common/format.js";
import { DAY_AND_NIGHT, brokenRules, headlineOf, statusLine } from "../plan/headline.js";
import { goalOf } from "../shop/goals.js";
import { heldLocks } from "../shop/shop.js";

/** @type {Record<Exclude<Origin, "search">, string>} */
const ORIGINS = {
  hand: "Changed by hand",
  list: "In the order that was given",
  "trade-off": "A chosen trade-off",
  promise: "With a promised rush order",
};

/**
 * Where the plan on screen came from.
 * @param {Session} session
 */
export function originOf({ shop, reading, planned }) {
  if (!shop.plan) return "";
  if (shop.plan.origin !== "search") return ORIGINS[shop.plan.origin] ?? "";
  const goal = goalOf(shop.settings, reading.hasDue)?.name.toLowerCase() ?? "your own";
  const locks = planned ? heldLocks(shop, planned).size : 0;
  return locks > 0 ? `Goal: ${goal}, around ${showCount(locks, "lock")}` : `Goal: ${goal}`;
}

/**
 * The headline, how sure it is, and the button that stops or resumes the search.
 * @param {Session} session
 * @param {(setting: string) => void} goToSetting
 */
export function showSummary(session, goToSetting) {
  const { view, isCurrent, isSearching, fault, planned } = session;
  const idle = fault ? "No plan yet" : "Planning…";
  const headline = view ? headlineOf(view) : idle;
  if (part("headline").textContent !== headline) part("headline").textContent = headline;
  part("headline").classList.toggle("stale", !isCurrent);
  fill(part("status"), status(session));

  const search = part("search");
  search.hidden = !isSearching && (!planned || planned.status === "optimal");
  search.textContent = isSearching ? "Stop" : "Improve the rest";
  search.classList.toggle("primary", !isSearching);
  search.onclick = () => (isSearching ? session.stop() : session.improve());

  part("start").hidden = !view?.dated;
  part("start").textContent = view?.dated ? `Starts ${showTime(view, view.origin)}` : "";
  part("start").onclick = () => goToSetting("start");

  const setShifts = button("Set the shifts", () => goToSetting("shifts"), { className: "link" });
  refill(
    part("cautions"),
    view?.runsDayAndNight && el("p.banner", {}, DAY_AND_NIGHT, " ", setShifts),
    view?.editCautions.map((caution) => el("p.banner", {}, caution)),
    view && isCurrent && [brokenRules(view), !view.schedule && notes(view.notices)],
  );
}

/** @param {Session} session */
function status(session) {
  const { view, isCurrent, isSearching, fault, waiting, planned } = session;
  if (fault && !isCurrent) return view && "This is the plan from before your last change.";
  if (!isCurrent) return [el("span.spinner"), isSearching ? "Planning…" : "Timing the plan…"];
  if (waiting) return "A better plan is ready. It shows once you leave the chart and the orders.";
  if (isSearching) return [el("span.spinner"), "The best plan so far. Looking for a better one…"];
  return planned && statusLine(planned, originOf(session));
}

import { el, fill, swatch } from "./dom.js";
import { ganttChart } from "./gantt.js";

/** Shows the best plan of a search that is still running: each party's cost, and the schedule. */
export function showPreview(container, view) {
  const [{ costs, schedule }] = view.points;
  const gantt = ganttChart(view);
  const parties = view.agents.map(({ name }, agent) => el("span", {}, swatch(agent), `${name}: ${costs[agent]}`));
  fill(
    container,
    el(
      "section.card.preview",
      {},
      el("h2", {}, "The best plan so far"),
      el("p.muted", {}, view.summary[0]),
      el("div.row.legend", {}, parties),
    ),
    gantt.element,
  );
  gantt.show(schedule);
}

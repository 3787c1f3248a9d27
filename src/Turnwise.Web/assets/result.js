import { button, el, fill, notes, scrollingTable, swatch } from "./dom.js";
import { agentName, showCount, showSpan, showTime } from "./format.js";
import { MARKS, frontChart } from "./front-chart.js";
import { ganttChart } from "./gantt.js";
import { machineTable } from "./machine-table.js";
import { partiesCard } from "./parties.js";
import { scheduleTable } from "./schedule-table.js";

const MAX_COLLIDING = 200;

function conflictCard(view, onRemedy) {
  const rows = view.colliding
    .slice(0, MAX_COLLIDING)
    .map((job) =>
      el(
        "tr",
        {},
        el("td.name", {}, view.ids[job]),
        el("td.name", {}, swatch(view.agentOf[job]), agentName(view, job)),
        el("td.number", {}, showSpan(view, view.duration[job])),
        el("td.number", {}, showTime(view, view.due[job], true)),
        view.deadline.length > 0 && el("td.number", {}, showTime(view, view.deadline[job], true)),
      ),
    );
  return el(
    "section.card",
    {},
    el("h2", {}, view.conflictMachine ? `Why not, on ${view.conflictMachine}` : "Why not"),
    el("p", {}, view.conflict),
    view.remedies.length > 0 && [
      el("p.muted", {}, view.remedies.length === 1 ? "This would do:" : "Any one of these would do:"),
      onRemedy
        ? el(
            "div.row",
            {},
            view.remedies.map((remedy) => button(remedy.text, () => onRemedy(remedy), { className: "primary" })),
          )
        : notes(view.remedies.map((remedy) => remedy.text)),
    ],
    rows.length > 0 &&
      scrollingTable(
        "The jobs that collide",
        ["Colliding job", "Party", ">Takes", ">Due", view.deadline.length > 0 && ">Deadline"],
        el("tbody", {}, rows),
      ),
    view.colliding.length > rows.length &&
      el("p.muted", {}, `And ${showCount(view.colliding.length - rows.length, "more job")}.`),
  );
}

/**
 * Shows a view, for the page and the report alike.
 * The page adds `fetchSchedule(point)`, `onRemedy(remedy)`, `onChoose(index)` and `doubtButtons(doubt)`.
 */
export function showResult(container, view, { fetchSchedule, onRemedy, onChoose, doubtButtons } = {}) {
  const verdict = el(
    `section.card.verdict.${view.status === "optimal" && view.doubts.length > 0 ? "doubted" : view.status}`,
    {},
    el("h2", {}, view.headline),
    view.doubts.map((doubt) => el("div.doubt", {}, el("p", {}, doubt.message), doubtButtons?.(doubt))),
    view.summary.map((line, i) => el(i ? "p" : "p.muted", {}, line)),
    notes(view.notices),
  );
  if (!view.points) {
    fill(container, verdict, view.conflict && conflictCard(view, onRemedy));
    return;
  }

  const open = [...view.points.keys()].filter(
    (index) => view.points[index].schedule || (view.canFetch && fetchSchedule),
  );
  const marked = (mark) => open.find((index) => view.points[index].marks.includes(mark));
  const chart = view.agents.length > 1 && frontChart(view, open, choose);
  const [parties, gantt, table] = [partiesCard(view, open, choose), ganttChart(view), scheduleTable(view)];
  const machines = view.machines.length > 0 ? machineTable(view) : null;
  const shortcuts = Object.entries(MARKS)
    .filter(([mark]) => marked(mark) !== undefined)
    .map(([mark, { sign, name }]) => ({
      index: marked(mark),
      element: button(`${sign} ${name ?? view.ownName}`, () => choose(marked(mark))),
    }));
  const controls = el(
    "div.row.controls",
    {},
    shortcuts.map((shortcut) => shortcut.element),
  );
  let chosen;

  async function choose(index) {
    const point = view.points[(chosen = index)];
    if (chart) chart.show(index);
    shortcuts.forEach((shortcut) => (shortcut.element.ariaPressed = shortcut.index === index));
    if (!point.schedule) {
      parties.show(index, null);
      point.schedule = await fetchSchedule(point);
    }
    if (chosen !== index || !point.schedule) return;
    parties.show(index, point.schedule);
    gantt.show(point.schedule);
    machines?.show(point.schedule);
    table.show(point.schedule);
    onChoose?.(index);
  }

  if (!chart) parties.element.append(controls);
  fill(
    container,
    verdict,
    el(
      "div.pair",
      {},
      chart &&
        el(
          "section.card",
          {},
          el("h2", {}, "Trade-offs"),
          el(
            "p.muted.small",
            {},
            `${view.frontNote} ${view.agents.length === 2 ? "Lower left is better for both." : "Each line is a schedule, and left is better."}`,
          ),
          chart.element,
          controls,
        ),
      parties.element,
    ),
    gantt.element,
    machines?.element,
    table.element,
  );
  choose(open.includes(view.chosen) ? view.chosen : (marked(view.opening) ?? open[0]));
}

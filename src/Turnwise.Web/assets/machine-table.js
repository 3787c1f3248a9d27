import { el, fill, scrollingTable } from "./dom.js";
import { showNumber, showSpan, showTime } from "./format.js";

/** What each machine does in the chosen schedule. */
export function machineTable(view) {
  const body = el("tbody");
  const jobs = view.earlierSteps.length > 0 ? ">Steps" : ">Jobs";
  const ends = view.dated ? "Ends" : ">Ends";
  const table = scrollingTable(
    "Load by machine",
    ["Machine", jobs, ">Running time", ">Load", ">Stops", ">Changeovers", ends],
    body,
  );
  table.classList.add("tall");

  function machineRow(plan, machine) {
    return el(
      "tr",
      {},
      el("th.name", { scope: "row" }, view.machines[machine].name),
      el("td.number", {}, showNumber(plan.jobs)),
      el("td.number", {}, showSpan(view, plan.runningTime)),
      el("td.number", {}, plan.load),
      el("td.number", {}, showNumber(plan.stops)),
      el("td.number", {}, showNumber(plan.changeovers)),
      el(view.dated ? "td" : "td.number", {}, showTime(view, plan.end)),
    );
  }

  return {
    element: el("section.card", {}, el("h2", {}, "Machines"), table),
    show(schedule) {
      fill(body, schedule.machines.map(machineRow));
    },
  };
}

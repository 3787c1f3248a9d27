/** @import { PlannedView } from "../common/types.js" */
import { el, table } from "../common/dom.js";
import { showNumber, showTime } from "../common/format.js";
import { machineName } from "./plan-index.js";

/**
 * What each machine does.
 * @param {PlannedView} view
 */
export function machineTable(view) {
  const rows = view.schedule.machineOrder.map((machine) => {
    const { jobs, runningTime, load, stops, changeovers, end } = view.schedule.loads[machine];
    const counts = [showNumber(stops), showNumber(changeovers)];
    const figures = [showNumber(jobs), runningTime, load, ...counts, showTime(view, end)];
    const cells = figures.map((figure) => el("td.number", {}, figure));
    return el("tr", {}, el("th.name", { scope: "row" }, machineName(view, machine)), cells);
  });
  const jobs = view.jobs.earlierSteps.length > 0 ? ">Steps" : ">Orders";
  return table("Load by machine", ["Machine", jobs, ">Running time", ">Load", ">Stops", ">Changeovers", ">Done"], rows);
}

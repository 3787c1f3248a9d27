import { button, el, fill, scrollingTable, swatch } from "./dom.js";
import { agentName, machineName, rowName, showCount, showNumber, showSpan, showTime } from "./format.js";

const PAGE_ROWS = 50;
const PRINTED_ROWS = 5000;

/** The schedule as rows, a page at a time, with a search. In print it runs on. */
export function scheduleTable(view) {
  let [schedule, first] = [null, 0];
  const body = el("tbody");
  const place = el("span.muted.small");
  const hasMachines = view.machines.length > 0;
  const searchLabel = hasMachines ? "Job, party or machine" : "Find a job or party";
  const search = el("input", {
    type: "search",
    placeholder: searchLabel,
    ariaLabel: searchLabel,
    oninput: () => turnTo(0),
  });
  const [back, on] = [
    button("Previous", () => turnTo(first - PAGE_ROWS)),
    button("Next", () => turnTo(first + PAGE_ROWS)),
  ];

  function line(row) {
    const [job, late, cost] = [schedule.job[row], schedule.late[row], schedule.cost[row]];
    return el(
      job < 0 ? "tr.muted" : "tr",
      {},
      el("td.name", {}, rowName(view, job)),
      el("td.name", {}, job >= 0 && [swatch(view.agentOf[job]), agentName(view, job)]),
      hasMachines && el("td.name", {}, machineName(view, schedule, row)),
      [schedule.start[row], schedule.end[row], view.due[job]].map((time, column) =>
        el(view.dated ? "td" : "td.number", {}, showTime(view, time, column === 2)),
      ),
      el("td.number.bad", {}, late !== null && showSpan(view, late)),
      el("td.number", {}, cost !== null && showNumber(cost)),
    );
  }

  function turnTo(start) {
    const wanted = search.value.trim().toLowerCase();
    const rows = [...schedule.job.keys()].filter(
      (row) =>
        !wanted ||
        machineName(view, schedule, row).toLowerCase().includes(wanted) ||
        (schedule.job[row] >= 0 &&
          `${view.ids[schedule.job[row]]}\n${agentName(view, schedule.job[row])}`.toLowerCase().includes(wanted)),
    );
    first = start < rows.length ? start : 0;
    const shown = document.documentElement.matches(".printing")
      ? rows.slice(0, PRINTED_ROWS)
      : rows.slice(first, first + PAGE_ROWS);
    const offset = rows.indexOf(shown[0]);
    fill(body, shown.map(line));
    place.textContent =
      shown.length === rows.length
        ? showCount(rows.length, "row")
        : `Rows ${showNumber(offset + 1)} to ${showNumber(offset + shown.length)} of ${showNumber(rows.length)}`;
    back.hidden = on.hidden = rows.length <= PAGE_ROWS;
    [back.disabled, on.disabled] = [first === 0, first + PAGE_ROWS >= rows.length];
  }

  const element = el(
    "section.card.long",
    { "data-repaints": "" },
    el("div.row.spread", {}, el("h2", {}, "Job by job"), el("div.controls", {}, search)),
    scrollingTable(
      "The schedule's rows",
      [
        "Job",
        "Party",
        hasMachines && "Machine",
        ...["Start", "End", "Due"].map((time) => (view.dated ? time : `>${time}`)),
        ">Late by",
        ">Cost",
      ],
      body,
    ),
    el("div.row.spread", {}, place, el("div.row.controls", {}, back, on)),
  );
  element.addEventListener("repaint", () => schedule && turnTo(first));
  return {
    element,
    show(shown) {
      schedule = shown;
      turnTo(first);
    },
  };
}

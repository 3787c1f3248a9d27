import { button, el, fill, notes, scrollingTable, swatch } from "./dom.js";
import { difference, showCount, showNumber } from "./format.js";
import { pointName } from "./front-chart.js";

const MAX_PARTIES = 300;

/** What the chosen point costs each party, against the best joint point. */
export function partiesCard(view, open, onChoose) {
  const best = view.points.find((point) => point.marks.includes("best"));
  const [title, body, broken] = [el("h2"), el("tbody"), el("div")];
  const several = view.agents.length > 1 && open.length > 2;
  const table = scrollingTable("Costs by party", ["Party", ">Cost", best && ">Against best joint"], body);
  table.classList.add("tall");

  const earlierSteps = new Set(view.earlierSteps);
  const counted = earlierSteps.size > 0 ? "order" : "job";

  // Of many parties, those that pay most come first.
  const many = view.agents.length > 4;
  const listed = [...view.agents.keys()]
    .sort((first, second) => (many && best ? best.costs[second] - best.costs[first] : 0))
    .slice(0, MAX_PARTIES);
  const caption =
    many &&
    el(
      "p.muted.small",
      {},
      `${showNumber(view.agents.length)} parties${best ? ", the highest cost first" : ""}.${view.agents.length > 6 ? " Scroll for the rest." : ""}`,
    );
  if (many) table.classList.add("taller");

  function change(cost, agent) {
    const { sign, size } = difference(cost, best.costs[agent]);
    return el(
      `span.${["good", "muted", "bad"][sign + 1]}`,
      {},
      sign === 0 ? "the same" : `${sign < 0 ? "▼ gains" : "▲ loses"} ${showNumber(size)}`,
    );
  }

  // Where the cost stands between the least and the most that the party has on the front. Part of a front would understate that.
  const ranges =
    view.whole &&
    view.agents.map((_, agent) => {
      const costs = view.points
        .filter((point) => !point.marks.includes("own"))
        .map((point) => point.costs[agent])
        .sort((first, second) => first - second);
      return [costs[0], costs.at(-1)];
    });

  function meter(cost, agent) {
    const [least, most] = ranges[agent];
    const mark = swatch(agent);
    mark.style.left = `${100 * Math.min(1, Math.max(0, (cost - least) / (most - least)))}%`;
    return (
      most - least > 0 &&
      el(
        "tr.range",
        {},
        el(
          "td",
          { colSpan: best ? 3 : 2 },
          el(
            "div.meter.small.muted",
            {},
            `best ${showNumber(least)}`,
            el("span.track", {}, mark),
            `worst ${showNumber(most)}`,
          ),
        ),
      )
    );
  }

  function favour(agent) {
    const front = open.filter((index) => !view.points[index].marks.includes("own"));
    onChoose(
      front.reduce((least, index) =>
        difference(view.points[index].costs[agent], view.points[least].costs[agent]).sign < 0 ? index : least,
      ),
    );
  }

  return {
    element: el("section.card", {}, title, caption, table, broken),
    show(index, schedule) {
      const facts = view.agents.map(() => ({ jobs: 0, late: 0, critical: [] }));
      schedule?.job.forEach(
        (job, row) =>
          job >= 0 &&
          !earlierSteps.has(job) &&
          (facts[view.agentOf[job]].jobs++, (facts[view.agentOf[job]].late += Number(schedule.late[row] !== null))),
      );
      schedule?.critical.forEach((job) => facts[view.agentOf[job]].critical.push(view.ids[job]));
      const focused = [...body.querySelectorAll("button")].indexOf(document.activeElement);
      title.textContent = `${pointName(view, index)}: what it costs`;
      fill(
        body,
        listed.map((agent) => {
          const { name, measure, limit } = view.agents[agent];
          const [cost, { jobs, late, critical }] = [view.points[index].costs[agent], facts[agent]];
          return [
            el(
              "tr",
              {},
              el(
                "th.name",
                { scope: "row" },
                swatch(agent),
                name,
                el("span.sub", {}, schedule ? `${showNumber(late)} of ${showCount(jobs, counted)} late` : "…"),
                critical.length > 0 &&
                  el(
                    "span.sub",
                    {},
                    `Cost set by ${critical.slice(0, 2).join(", ")}${critical.length > 2 ? ` and ${showNumber(critical.length - 2)} more` : ""}`,
                  ),
              ),
              el(
                "td.number",
                {},
                el("span.figure", {}, showNumber(cost)),
                el("span.sub", {}, measure),
                limit !== null && el("span.sub", {}, `limit ${showNumber(limit)}`),
              ),
              best &&
                el(
                  "td.number",
                  {},
                  change(cost, agent),
                  several &&
                    el(
                      "span.sub",
                      {},
                      button("Favour", () => favour(agent), { className: "link", ariaLabel: `Favour ${name}` }),
                    ),
                ),
            ),
            view.whole && meter(cost, agent),
          ];
        }),
      );
      body.querySelectorAll("button")[focused]?.focus();
      fill(
        broken,
        schedule?.violations.length > 0 && [
          el("p.bad", {}, "This order breaks the rules:"),
          notes(schedule.violations),
        ],
      );
    },
  };
}

// @ts-nocheck
import { brief, chartSurface, roundTicks, strokeLine, writeText } from "../common/canvas.js";
import { showNumber } from "../common/format.js";

export const MARKS = {
  best: { sign: "★", name: "Best together", colour: "text" },
  fair: { sign: "◆", name: "Fair", colour: "good" },
  own: { sign: "✕", colour: "bad" },
};
const MAX_AXES = 40;

export function pointName(view, index) {
  const names = view.points[index].marks.map((mark) => MARKS[mark].name ?? view.ownName);
  return names.join(" and ") || `Trade-off ${showNumber(index + 1)}`;
}

/** An agent's range: the front's, widened to the list's own order and the limit unless they would squash it. */
function costRange(view, values, agent) {
  const front = values.slice(0, Math.max(1, values.length - 1)).map((costs) => costs[agent]);
  let [low, high] = [Math.min(...front), Math.max(...front)];
  const reach = high > low ? 1.2 * (high - low) : Infinity;
  for (const value of [values.at(-1)[agent], Number(view.agents[agent].limit ?? low)]) {
    [low, high] = [
      Math.min(low, Math.max(value, low - reach)),
      Math.max(high, value - high <= reach ? value : high + reach / 8),
    ];
  }
  return high > low ? [low, high] : [low - 1, high + 1];
}

function drawMark(pen, colour, mark, [x, y]) {
  const corners = { best: 10, fair: 4 }[mark];
  if (!corners) {
    for (const lean of [-4.5, 4.5])
      strokeLine(
        pen,
        [
          [x - 4.5, y - lean],
          [x + 4.5, y + lean],
        ],
        colour(MARKS.own.colour),
        2.2,
      );
    return;
  }
  pen.beginPath();
  for (let i = 0; i < corners; i++) {
    const radius = mark === "fair" ? 7.5 : i % 2 ? 3.8 : 8.5;
    pen.lineTo(x + radius * Math.sin((2 * Math.PI * i) / corners), y - radius * Math.cos((2 * Math.PI * i) / corners));
  }
  pen.fillStyle = colour(MARKS[mark].colour);
  pen.fill();
}

function drawDot(pen, [x, y], radius, colour, ring = false) {
  pen.beginPath();
  pen.arc(x, y, radius, 0, 2 * Math.PI);
  Object.assign(pen, { fillStyle: colour, strokeStyle: colour, lineWidth: 2 });
  pen[ring ? "stroke" : "fill"]();
}

/** Two agents: one against the other. Returns where each point is. */
function drawPlane(pen, width, height, colour, { view, values, ranges, chosen }) {
  const box = { left: 52, right: width - 14, top: 30, bottom: height - 42 };
  const scale = (agent, from, to) => (value) =>
    from +
    (to - from) *
      Math.max(0, Math.min(1, 0.04 + (0.92 * (value - ranges[agent][0])) / (ranges[agent][1] - ranges[agent][0])));
  const [x, y] = [scale(0, box.left, box.right), scale(1, box.bottom, box.top)];
  const muted = { colour: colour("muted") };
  roundTicks(...ranges[0], width / 90).forEach((tick, _, ticks) => {
    strokeLine(
      pen,
      [
        [x(tick), box.top],
        [x(tick), box.bottom],
      ],
      colour("line"),
    );
    writeText(pen, brief(tick, ticks[1] - ticks[0]), x(tick), box.bottom + 12, { ...muted, align: "center" });
  });
  roundTicks(...ranges[1], 5).forEach((tick, _, ticks) => {
    strokeLine(
      pen,
      [
        [box.left, y(tick)],
        [box.right, y(tick)],
      ],
      colour("line"),
    );
    writeText(pen, brief(tick, ticks[1] - ticks[0]), box.left - 6, y(tick), {
      ...muted,
      align: "right",
      width: box.left - 6,
    });
  });
  writeText(pen, `${view.agents[0].name}: ${view.agents[0].measure} →`, box.right, height - 9, {
    colour: colour("agent0"),
    align: "right",
    width: width - 20,
  });
  writeText(pen, `↑ ${view.agents[1].name}: ${view.agents[1].measure}`, 0, 10, {
    colour: colour("agent1"),
    width: width - 20,
  });
  view.agents.forEach(({ limit }, agent) => {
    if (limit === null) return;
    const text = `Limit ${brief(Number(limit))}${Number(limit) > ranges[agent][1] ? " (off the chart)" : ""}`;
    strokeLine(
      pen,
      agent
        ? [
            [box.left, y(limit)],
            [box.right, y(limit)],
          ]
        : [
            [x(limit), box.top],
            [x(limit), box.bottom],
          ],
      colour(`agent${agent}`),
      1.5,
      [5, 4],
    );
    writeText(pen, text, agent ? box.right : x(limit) - 5, agent ? y(limit) - 9 : (box.top + box.bottom) / 2, {
      colour: colour(`agent${agent}`),
      align: "right",
    });
  });

  const places = values.map(([a, b]) => [x(a), y(b)]);
  const front = places.slice(0, -1);
  strokeLine(
    pen,
    front.flatMap((place, i) => (i ? [[place[0], front[i - 1][1]], place] : [place])),
    colour("edge"),
  );
  front.forEach(
    (place, i) => view.points[i].marks.length || drawDot(pen, place, front.length > 150 ? 1.5 : 4, colour("accent")),
  );
  view.points.forEach(({ marks }, i) => {
    if (marks.length === 0) return;
    marks.toReversed().forEach((mark) => drawMark(pen, colour, mark, places[i]));
    const beyond = values[i].some((value, agent) => value > ranges[agent][1]);
    const text = `${pointName(view, i)}${beyond ? " (off the chart)" : ""}`;
    const flip =
      places[i][0] + pen.measureText(text).width + 16 > width ||
      (marks.join() === "fair" && places[i][0] > box.left + 50);
    writeText(
      pen,
      text,
      places[i][0] + (flip ? -14 : 14),
      places[i][1] + (flip && places[i][1] < box.bottom - 20 ? 12 : -12),
      {
        colour: colour(MARKS[marks[0]].colour),
        align: flip ? "right" : "left",
      },
    );
  });
  drawDot(pen, places[chosen], 11, colour("accent"), true);
  return places.map((place) => [place]);
}

/** More agents: an axis for each, and a line across them for each point. Left is better. */
function drawAxes(pen, width, height, colour, { view, values, ranges, chosen }) {
  const [left, right, gap] = [Math.min(110, width / 3.5), width - 14, (height - 36) / (ranges.length - 1)];
  const place = (value, agent) => [
    left +
      (right - left) * Math.max(0, Math.min(1, (value - ranges[agent][0]) / (ranges[agent][1] - ranges[agent][0]))),
    14 + agent * gap,
  ];
  const lines = values.map((costs) => ranges.map((_, agent) => place(costs[agent], agent)));
  const stride = Math.ceil(lines.length / 300);
  pen.globalAlpha = Math.max(0.06, Math.min(0.45, 6 / lines.length));
  lines.slice(0, -1).forEach((line, i) => i % stride || strokeLine(pen, line, colour("edge")));
  pen.globalAlpha = 1;
  ranges.forEach(([low, high], agent) => {
    const [y, limit] = [place(low, agent)[1], view.agents[agent].limit];
    strokeLine(
      pen,
      [
        [left, y],
        [right, y],
      ],
      colour("edge"),
    );
    writeText(pen, view.agents[agent].name, left - 14, y, {
      colour: colour(`agent${agent % 8}`),
      align: "right",
      width: left - 14,
    });
    if (ranges.length <= 7 || agent === ranges.length - 1)
      [low, high].forEach((end, i) =>
        writeText(pen, brief(end), i ? right : left, y + 16, { colour: colour("muted"), align: i ? "right" : "left" }),
      );
    if (limit === null) return;
    strokeLine(
      pen,
      [-9, 9].map((reach) => [place(limit, agent)[0], y + reach]),
      colour(`agent${agent % 8}`),
      3,
    );
    writeText(pen, "Limit", place(limit, agent)[0] - 5, y - 8, { colour: colour(`agent${agent % 8}`), align: "right" });
  });
  strokeLine(pen, lines[chosen], colour("accent"), 3);
  lines[chosen].forEach((corner) => drawDot(pen, corner, 5, colour("accent")));
  view.points.forEach(({ marks }, i) =>
    marks.toReversed().forEach((mark) => {
      if (i !== chosen) strokeLine(pen, lines[i], colour(MARKS[mark].colour), 1.2, mark === "own" ? [4, 4] : []);
      lines[i].forEach((corner) => drawMark(pen, colour, mark, corner));
    }),
  );
  return lines;
}

function distanceToLine(line, x, y) {
  const below = Math.max(
    0,
    line.findIndex((corner, i) => corner[1] >= y || i === line.length - 1),
  );
  const [[x1, y1], [x2, y2]] = [line[Math.max(0, below - 1)], line[below]];
  const along = y2 > y1 ? Math.min(1, (y - y1) / (y2 - y1)) : 0;
  return Math.hypot(x1 + along * (x2 - x1) - x, y1 + along * (y2 - y1) - y);
}

/** The front as a chart on which a point is chosen by pointer or keys. `open` lists the points that have a schedule to show. */
export function frontChart(view, open, onChoose) {
  const values = view.points.map((point) => point.costs.map(Number));
  const state = {
    view,
    values,
    chosen: open[0],
    ranges: view.agents.slice(0, MAX_AXES).map((_, agent) => costRange(view, values, agent)),
  };

  // So many axes have no room for their own numbers, so they share one scale.
  if (state.ranges.length > 7)
    state.ranges.fill([
      Math.min(...state.ranges.map(([low]) => low)),
      Math.max(...state.ranges.map(([, high], agent) => Math.max(high, values.at(-1)[agent]))),
    ]);
  const height = view.agents.length === 2 ? 300 : Math.max(260, 24 * state.ranges.length);
  const describe = (index) => [
    pointName(view, index),
    ...view.agents.slice(0, 6).map((agent, i) => `${agent.name}: ${showNumber(view.points[index].costs[i])}`),
  ];
  let lines = [];
  const surface = chartSurface(
    height,
    {
      role: "slider",
      "aria-label": "Trade-offs. The arrow keys choose one.",
      "aria-valuemin": 1,
      "aria-valuemax": view.points.length,
    },
    (pen, width, colour) => {
      lines = (view.agents.length === 2 ? drawPlane : drawAxes)(pen, width, height, colour, state);
    },
  );
  const nearest = ({ offsetX, offsetY }) =>
    open.reduce((best, i) =>
      lines[i] && distanceToLine(lines[i], offsetX, offsetY) < distanceToLine(lines[best], offsetX, offsetY) ? i : best,
    );

  surface.canvas.style.cursor = "pointer";
  surface.canvas.onclick = (event) => onChoose(nearest(event));
  surface.canvas.onpointerleave = () => surface.showTip(null);
  surface.canvas.onpointermove = (event) => {
    const index = nearest(event);
    surface.showTip(
      describe(index).join("\n"),
      ...(lines[index]?.length === 1 ? lines[index][0] : [event.offsetX, event.offsetY]),
    );
  };
  surface.canvas.onkeydown = (event) => {
    const page = Math.ceil(open.length / 10);
    const step = {
      ArrowRight: 1,
      ArrowDown: 1,
      ArrowLeft: -1,
      ArrowUp: -1,
      PageDown: page,
      PageUp: -page,
      Home: -Infinity,
      End: Infinity,
    }[event.key];
    if (!step) return;
    event.preventDefault();
    onChoose(
      open[
        Math.max(
          0,
          Math.min(open.length - (event.key === "End" && open.length > 1 ? 2 : 1), open.indexOf(state.chosen) + step),
        )
      ],
    );
  };
  return {
    element: surface.element,
    show(index) {
      state.chosen = index;
      Object.assign(surface.canvas, { ariaValueNow: index + 1, ariaValueText: describe(index).join(", ") });
      surface.redraw();
    },
  };
}

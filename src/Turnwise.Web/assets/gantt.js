import { chartSurface, strokeLine, writeText } from "./canvas.js";
import { button, el, swatch } from "./dom.js";
import { agentName, machineName, rowName, showNumber, showSpan, showTime } from "./format.js";
import { ganttLanes } from "./gantt-lanes.js";
import { timeline } from "./timeline.js";

const MAX_AGENT_KEYS = 8;
const AXIS = 26;

function hatching(pen, colour) {
  const tile = Object.assign(document.createElement("canvas"), { width: 14, height: 14 });
  for (const shift of [-14, 0, 14])
    strokeLine(
      tile.getContext("2d"),
      [
        [shift - 2, 16],
        [shift + 16, -2],
      ],
      colour,
      3,
    );
  const pattern = pen.createPattern(tile, "repeat");
  pattern.setTransform(new DOMMatrix().scale(0.5));
  return pattern;
}

function describeRow(view, schedule, row) {
  const job = schedule.job[row];
  return [
    job < 0 ? rowName(view, job) : `${view.ids[job]} · ${agentName(view, job)}`,
    machineName(view, schedule, row),
    `${showTime(view, schedule.start[row])} to ${showTime(view, schedule.end[row])}`,
    job >= 0 &&
      view.due[job] !== null &&
      `Due ${showTime(view, view.due[job], true)}, ${schedule.late[row] === null ? "on time" : `late by ${showSpan(view, schedule.late[row])}`}`,
    (view.deadline[job] ?? null) !== null && `Deadline ${showTime(view, view.deadline[job], true)}`,
    schedule.cost[row] !== null && `Cost ${showNumber(schedule.cost[row])}`,
  ]
    .filter(Boolean)
    .join("\n");
}

/** The schedule as bars in lanes. It pans and zooms by pointer, keys and buttons. */
export function ganttChart(view) {
  const layout = ganttLanes(view);
  const { names: lanes, laneHeight } = layout;
  const height = AXIS + layout.height;
  const laneOf = (row) => layout.laneOf(schedule, row);
  const barOf = (row) => ({ top: AXIS + laneOf(row) * laneHeight + 5, size: layout.sizeOf(schedule.job[row]) });
  const axis = timeline(view);
  const dues = view.due.map(axis.place);
  const calendars = view.calendars.map((calendar) => calendar.closed.map(axis.place));
  let [schedule, starts, ends, last, from, to, left, right, pointed] = [null, [], [], 1, 0, 1, 0, 1, -1];
  const x = (time) => Math.max(-1e4, Math.min(1e5, left + ((time - from) / (to - from)) * (right - left)));
  const timeAt = (position) => from + ((position - left) / (right - left)) * (to - from);

  function drawAxis(pen, colour) {
    for (const { at, text, strong } of axis.ticks(from, to, right - left)) {
      strokeLine(
        pen,
        [
          [x(at), strong ? 4 : AXIS - 5],
          [x(at), height],
        ],
        colour("line"),
      );
      if (x(at) + pen.measureText(text).width < right)
        writeText(pen, text, x(at) + 3, 11, { colour: colour(strong ? "text" : "muted") });
    }
  }

  function drawBars(pen, colour) {
    const late = new Path2D();
    const [drawnTo, hatchedTo] = [lanes.map(() => -Infinity), lanes.map(() => -Infinity)];
    const stopsDrawnTo = lanes.map(() => -Infinity);
    const labels = [];
    schedule.job.forEach((job, row) => {
      if (ends[row] < from || starts[row] > to) return;
      const [start, end, lane, { top, size }] = [x(starts[row]), x(ends[row]), laneOf(row), barOf(row)];
      const length = Math.max(1, end - start - (end - start > 4 ? 1 : 0));

      // Bars that would land on a pixel already painted are skipped, so the work follows the width and not the list.
      if (schedule.late[row] !== null && end > hatchedTo[lane]) {
        late.rect(start, top, length, size);
        hatchedTo[lane] = start + length;
      }
      // A stop may lie inside a job, and is then drawn over it.
      const painted = job < 0 ? stopsDrawnTo : drawnTo;
      if (end <= painted[lane]) return;
      painted[lane] = start + length;
      pen.fillStyle = pen.strokeStyle = colour(layout.colourOf(job));
      pen[job === -2 ? "strokeRect" : "fillRect"](start, top, length, size);
      if (job >= 0 && size > 14 && Math.min(end, right) - Math.max(start, left) > 24)
        labels.push([job, row, Math.max(start, left)]);
    });
    pen.fillStyle = hatching(pen, colour("card"));
    pen.fill(late);
    return labels;
  }

  function shade(pen, closed, top, size) {
    for (let i = 0; i < closed.length && closed[i] < to; i += 2) {
      const [start, end] = [x(closed[i]), x(closed[i + 1])];
      if (end > left && end - start > 0.7) pen.fillRect(start, top, end - start, size);
    }
  }

  function drawClosed(pen, colour) {
    Object.assign(pen, { fillStyle: colour("closed"), globalAlpha: 0.82 });
    if (!layout.byMachine) shade(pen, axis.closed, AXIS, height - AXIS);
    layout.machines.forEach((machine, lane) =>
      shade(pen, calendars[machine.calendar], AXIS + lane * laneHeight, laneHeight),
    );
    pen.globalAlpha = 1;
  }

  function drawDues(pen, colour) {
    const taken = new Set();
    const small = view.ids.length / ((last - view.origin) / (to - from)) > 150 ? 2 : 4.5;
    pen.beginPath();
    schedule.job.forEach((job, row) => {
      const due = dues[job] ?? null;
      const key = Math.round(x(due) / small) * lanes.length + laneOf(row);
      if (due === null || due < from || due > to || taken.has(key)) return;
      taken.add(key);
      const y = barOf(row).top + barOf(row).size + 1;
      pen.moveTo(x(due), y);
      pen.lineTo(x(due) + small, y + 1.5 * small);
      pen.lineTo(x(due) - small, y + 1.5 * small);
    });
    pen.fillStyle = colour("muted");
    pen.fill();
  }

  function drawPointed(pen, colour) {
    const job = schedule.job[pointed];
    const { top, size } = barOf(pointed);
    Object.assign(pen, { strokeStyle: colour("text"), lineWidth: 2 });
    pen.strokeRect(x(starts[pointed]), top, x(ends[pointed]) - x(starts[pointed]), size);
    if ((view.due[job] ?? null) === null) return;
    const due = x(dues[job]);
    strokeLine(
      pen,
      [
        [due, top - 4],
        [due, top + size + 9],
        [x(ends[pointed]), top + size + 9],
        [x(ends[pointed]), top + size],
      ],
      colour("text"),
      1.5,
    );
  }

  const surface = chartSurface(
    height,
    { role: "application", "aria-label": "Gantt chart. The arrow keys go from job to job; plus and minus zoom." },
    (pen, width, colour) => {
      if (!schedule) return;
      [left, right] = [
        Math.min(width / 4, 12 + Math.max(...lanes.map((lane) => pen.measureText(lane).width)), 140),
        width - 1,
      ];
      lanes.forEach((name, lane) => {
        const top = AXIS + lane * laneHeight;
        strokeLine(
          pen,
          [
            [0, top],
            [right, top],
          ],
          colour("line"),
        );
        writeText(pen, name, 0, top + (lane < layout.count ? laneHeight / 2 - 3 : 13), {
          colour: colour(lane < layout.count ? "text" : "muted"),
          width: left - 8,
        });
      });
      pen.beginPath();
      pen.rect(left, 0, width, height);
      pen.clip();
      drawAxis(pen, colour);
      const labels = drawBars(pen, colour);
      drawClosed(pen, colour);
      for (const [job, row, start] of labels) {
        const text = `${schedule.late[row] === null ? "" : "! "}${view.ids[job]}`;
        const [room, { top, size }] = [x(ends[row]) - start - 6, barOf(row)];
        const length = pen.measureText(text.slice(0, 80)).width;
        if (length > room && room < 60) continue;
        pen.fillStyle = colour(layout.colourOf(job));
        pen.fillRect(start + 1, top + size / 2 - 8, Math.min(room, length) + 4, 16);
        writeText(pen, text, start + 3, top + size / 2 + 0.5, { colour: colour("card"), width: room });
      }
      drawDues(pen, colour);
      if (pointed >= 0) drawPointed(pen, colour);
    },
  );

  function look(start, span) {
    const whole = last - view.origin;
    const width = Math.max(whole * 1e-6, Math.min(whole, span));
    from = Math.max(view.origin, Math.min(last - width, start));
    to = from + width;
    surface.redraw();
  }

  const zoom = (factor, around = (from + to) / 2) => look(around - (around - from) * factor, (to - from) * factor);

  function point(row) {
    pointed = row;
    surface.showTip(
      row < 0 ? null : describeRow(view, schedule, row),
      Math.max(left, x(starts[row] ?? 0)),
      row < 0 ? 0 : barOf(row).top,
    );
    surface.redraw();
  }

  const { canvas } = surface;
  canvas.style.cursor = "grab";
  canvas.onpointerleave = () => point(-1);
  canvas.onpointerdown = canvas.onpointermove = (event) => {
    if (event.buttons && event.movementX) look(timeAt(left - event.movementX), to - from);
    const [lane, early, late] = [
      Math.min(lanes.length - 1, Math.floor((event.offsetY - AXIS) / laneHeight)),
      timeAt(event.offsetX - 1),
      timeAt(event.offsetX + 1),
    ];
    point(
      event.offsetX < left
        ? -1
        : starts.findLastIndex((start, row) => start <= late && ends[row] >= early && laneOf(row) === lane),
    );
  };
  canvas.ondblclick = (event) => zoom(1 / 3, timeAt(event.offsetX));
  canvas.addEventListener(
    "wheel",
    (event) => {
      // A plain wheel keeps scrolling the page. A pinch arrives as a wheel with Ctrl.
      if (!event.ctrlKey && !event.metaKey && Math.abs(event.deltaX) <= Math.abs(event.deltaY)) return;
      event.preventDefault();
      if (event.ctrlKey || event.metaKey)
        zoom(Math.exp(Math.max(-50, Math.min(50, event.deltaY)) / 120), timeAt(event.offsetX));
      else look(timeAt(left + event.deltaX), to - from);
    },
    { passive: false },
  );
  canvas.onkeydown = (event) => {
    const [step, factor] = [{ ArrowRight: 1, ArrowLeft: -1 }[event.key], { "+": 0.5, "=": 0.5, "-": 2 }[event.key]];
    if ((!step && !factor) || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    const row = step ? Math.max(0, Math.min(starts.length - 1, pointed + step)) : pointed;
    if (factor) zoom(factor, starts[row]);
    if (starts[row] < from || starts[row] > to) look(starts[row] - (to - from) / 2, to - from);
    point(row);
  };

  const key = (kind, text) => el("span", {}, el(`span.key.${kind}`), text);
  const agentKeys = view.agents.map((agent, index) => el("span", {}, swatch(index), agent.name));
  const changeovers = key("changeover", "Changeover");
  return {
    element: el(
      "section.card",
      {},
      el(
        "div.row.spread",
        {},
        el("h2", {}, "Schedule"),
        el(
          "div.row.controls",
          {},
          el("span.muted.small", {}, "Drag to move, Ctrl and scroll to zoom"),
          el(
            "div.row",
            {},
            button("−", () => zoom(2), { ariaLabel: "Zoom out" }),
            button("+", () => zoom(0.5), { ariaLabel: "Zoom in" }),
            button("Fit", () => zoom(1e9)),
          ),
        ),
      ),
      surface.element,
      el(
        "div.row.legend.small.muted",
        {},
        layout.byMachine && agentKeys.length <= MAX_AGENT_KEYS && agentKeys,
        key("late", "Late"),
        el("span", {}, "▲ Due"),
        key("maintenance", "Maintenance"),
        changeovers,
        view.closed.length > 0 && key("closed", "Closed (shortened)"),
        view.closed.length === 0 && calendars.some((closed) => closed.length > 0) && key("closed", "Closed"),
      ),
    ),
    show(shown) {
      const fitted = !schedule || to - from >= (last - view.origin) * 0.999;
      [schedule, starts, ends] = [shown, shown.start.map(axis.place), shown.end.map(axis.place)];
      last = ends.reduce((latest, end) => Math.max(latest, end), view.origin + 1e-9);
      changeovers.hidden = !shown.job.includes(-2);
      look(from, fitted ? Infinity : to - from);
      point(-1);
    },
  };
}

// @ts-nocheck
import { brief, roundTicks } from "../common/canvas.js";
import { DAY, showClock, showDay } from "../common/format.js";

const CLOCK_STEPS = [
  ...[1, 5, 15, 30, 60, 120, 180, 360, 720].map((minutes) => minutes * 60_000),
  ...[1, 2, 7, 14, 28, 91, 364, 1820, 7280, 72_800].map((days) => days * DAY),
];
const LONGEST_PAUSE = 3_600_000;
const TICK_GAP = 76;

/** How many of the rising values are at most this one. */
function countUpTo(values, value) {
  let [low, high] = [0, values.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (values[middle] <= value) low = middle + 1;
    else high = middle;
  }
  return low;
}

function interpolate(value, from, to) {
  const next = countUpTo(from, value);
  if (next === 0) return value;
  return (
    to[next - 1] +
    (value - from[next - 1]) * (next % 2 ? (to[next] - to[next - 1]) / (from[next] - from[next - 1] || 1) : 1)
  );
}

/** The Gantt chart's axis. A night or a weekend takes only an hour of it, or they would crowd out the work. */
export function timeline(view) {
  const closed = [];
  view.closed.forEach((time, i) =>
    closed.push(i === 0 ? time : closed[i - 1] + Math.min(time - view.closed[i - 1], i % 2 ? LONGEST_PAUSE : Infinity)),
  );
  const place = (time) => (time === null ? null : interpolate(Number(time), view.closed, closed));
  const timeOf = (position) => interpolate(position, closed, view.closed);

  /** Round times, each moved on to working hours. */
  function every(step, from, to) {
    const first = Math.floor(timeOf(from) / step);
    return Array.from({ length: Math.min(2000, timeOf(to) / step - first + 1) }, (_, i) => {
      const next = countUpTo(view.closed, (first + i) * step);
      return next % 2 ? view.closed[next] : (first + i) * step;
    }).filter((time) => place(time) >= from && place(time) <= to);
  }

  function ticks(from, to, pixels) {
    if (!view.dated)
      return roundTicks(from, to, pixels / TICK_GAP).map((at, _, all) => ({ at, text: brief(at, all[1] - all[0]) }));
    const gap = ((to - from) / pixels) * TICK_GAP;
    const step = CLOCK_STEPS.find((size) => size >= gap) ?? CLOCK_STEPS.at(-1);
    const day = timeOf(to) - timeOf(from) > 300 * DAY ? (time) => new Date(time).toISOString().slice(0, 10) : showDay;
    const days = every(Math.max(step, DAY), from, to).map((time) => ({
      at: place(time),
      text: day(time),
      strong: true,
    }));
    const opening =
      days.length === 0 || days[0].at - from > gap ? [{ at: from, text: day(timeOf(from)), strong: true }] : [];
    const hours = step < DAY ? every(step, from, to).map((time) => ({ at: place(time), text: showClock(time) })) : [];
    return [...opening, ...days, ...hours].reduce(
      (kept, tick) => (kept.some(({ at }) => Math.abs(at - tick.at) < 0.95 * gap) ? kept : [...kept, tick]),
      [],
    );
  }

  return { closed, place, timeOf, ticks };
}

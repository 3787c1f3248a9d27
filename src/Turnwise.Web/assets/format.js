const WEEKDAYS = ["Sun", "Mon", "Tue", "Wed", "Thu", "Fri", "Sat"];
const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];
export const DAY = 86_400_000;

/** An exact decimal with its thousands grouped. Six places are the mark of an endless decimal, of which two are enough to read. */
export function showNumber(value) {
  const text =
    /\.\d{6}$/.test(value) && Math.abs(value) >= 0.01 && Math.abs(value) < 1e12
      ? Number(value).toFixed(2)
      : String(value);
  return text.replace(/\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ",")).replace(/^-/, "−");
}

/** The exact difference of two decimals, which may be past the range of a double. */
export function difference(first, second) {
  const places = Math.max(...[first, second].map((text) => text.split(".")[1]?.length ?? 0));
  const scaled = (text) => BigInt(text.split(".")[0] + (text.split(".")[1] ?? "").padEnd(places, "0"));
  const change = scaled(first) - scaled(second);
  const digits = String(change < 0n ? -change : change).padStart(places + 1, "0");
  const size = places === 0 ? digits : `${digits.slice(0, -places)}.${digits.slice(-places)}`.replace(/\.?0+$/, "");
  return { sign: Number(change > 0n) - Number(change < 0n), size };
}

export function showCount(count, noun) {
  return `${showNumber(count)} ${noun}${count === 1 ? "" : "s"}`;
}

// The server sends wall-clock times as if they were UTC, so the browser's own zone plays no part.
export function showDay(time) {
  const date = new Date(time);
  return `${WEEKDAYS[date.getUTCDay()]} ${date.getUTCDate()} ${MONTHS[date.getUTCMonth()]}`;
}

export function showClock(time) {
  return new Date(time).toISOString().slice(11, time % 60_000 === 0 ? 16 : 19);
}

/** When clocks go back, the server fits both passes of the repeated hour into that hour, so that times stay in order. */
function showRepeatedClock(hour, time) {
  const elapsed = 2 * (time - hour.from);
  return `${showClock(hour.from + (elapsed % hour.length))}${elapsed < hour.length ? hour.first : hour.second}`;
}

/** A due date at midnight is the end of the day before. */
export function showTime(view, time, isDue = false) {
  if (time === null || time === undefined) return "";
  if (!view.dated) return showNumber(time);
  const repeated = view.repeatedHours.find((hour) => time >= hour.from && time < hour.from + hour.length);
  if (repeated) return `${showDay(time)} ${showRepeatedClock(repeated, time)}`;
  const endOfDay = isDue && time % DAY === 0;
  const shown = endOfDay ? time - 1 : time;
  const year = new Date(shown).getUTCFullYear();
  return `${showDay(shown)}${year === new Date(view.origin).getUTCFullYear() ? "" : ` ${year}`}${endOfDay ? "" : ` ${showClock(time)}`}`;
}

export function showSpan(view, span) {
  return `${showNumber(span)}${view.unit ? ` ${view.unit}` : ""}`;
}

/** A row's job, or what else its machine does. */
export function rowName(view, job) {
  return job >= 0 ? view.ids[job] : job === -1 ? "Maintenance" : "Changeover";
}

/** Empty where there is only one machine. */
export function machineName(view, schedule, row) {
  return schedule.machine ? view.machines[schedule.machine[row]].name : "";
}

export function agentName(view, job) {
  return view.listedAgent[job] ?? view.agents[view.agentOf[job]].name;
}

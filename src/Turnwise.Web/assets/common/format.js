/** @import { Time, View } from "./types.js" */

const WEEKDAYS = ["Sun", "Mon", "Tue", "Wed", "Thu", "Fri", "Sat"];
const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];
const NEAR_DAYS = 150;
const SECOND = 1000;
export const MINUTE = 60_000;
export const DAY = 86_400_000;

/**
 * An exact decimal with its thousands grouped. Six places are the mark of an endless decimal, of which two are enough.
 * @param {number | string} value
 */
export function showNumber(value) {
  const size = Math.abs(Number(value));
  const isEndless = /\.\d{6}$/.test(String(value)) && size >= 0.01 && size < 1e12;
  const text = isEndless ? Number(value).toFixed(2) : String(value);
  return text.replace(/\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ",")).replace(/^-/, "−");
}

/**
 * @param {number} count
 * @param {string} noun
 */
export function showCount(count, noun) {
  return `${showNumber(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/**
 * @param {string[]} names
 * @param {number} most
 */
export function showNames(names, most) {
  const shown = names.slice(0, most).join(", ");
  return names.length > most ? `${shown} and ${showNumber(names.length - most)} more` : shown;
}

/** @param {Time} time */
export function showWeekday(time) {
  return WEEKDAYS[new Date(time).getUTCDay()];
}

/** @param {Time} time */
export function showDay(time) {
  const date = new Date(time);
  return `${showWeekday(time)} ${date.getUTCDate()} ${MONTHS[date.getUTCMonth()]}`;
}

/** @param {Time} time */
export function showClock(time) {
  return new Date(time).toISOString().slice(11, time % MINUTE === 0 ? 16 : 19);
}

/**
 * When clocks go back, the server fits both passes of the repeated hour into that hour, so that times stay in order.
 * This undoes that.
 * @param {View} view
 * @param {Time} time
 */
function wallTime(view, time) {
  const hour = view.repeatedHours.find(({ from, length }) => time >= from && time < from + length);
  if (!hour) return { time, offset: "" };
  const elapsed = 2 * (time - hour.from);
  return { time: hour.from + (elapsed % hour.length), offset: elapsed < hour.length ? hour.first : hour.second };
}

/**
 * The day, with its year where that is in doubt.
 * @param {View} view
 * @param {Time} time
 */
export function showDate(view, time) {
  const isNear = Math.abs(time - view.origin) < NEAR_DAYS * DAY;
  return isNear ? showDay(time) : `${showDay(time)} ${new Date(time).getUTCFullYear()}`;
}

/**
 * @param {View} view
 * @param {Time} time
 */
export function showTimeOfDay(view, time) {
  const wall = wallTime(view, time);
  return `${showClock(wall.time)}${wall.offset}`;
}

/**
 * @param {View} view
 * @param {Time | null | undefined} time
 */
export function showTime(view, time) {
  if (time === null || time === undefined) return "";
  return view.dated ? `${showDate(view, time)} ${showTimeOfDay(view, time)}` : showNumber(time);
}

/**
 * A due date at midnight is the end of the day before.
 * @param {View} view
 * @param {Time | null | undefined} time
 */
export function showDue(view, time) {
  const endsDay = view.dated && typeof time === "number" && time % DAY === 0;
  return endsDay ? showDate(view, time - 1) : showTime(view, time);
}

/**
 * @param {View} view
 * @param {number | string} span
 */
export function showSpan(view, span) {
  return view.unit ? `${showNumber(span)} ${view.unit}` : showNumber(span);
}

/**
 * A time as the server reads it. It is rounded up, so that a job which is to start then still can.
 * @param {View} view
 * @param {Time} time
 */
export function writeTime(view, time) {
  if (!view.dated) return String(time);
  const wall = wallTime(view, time);
  const date = new Date(Math.ceil(wall.time / SECOND) * SECOND);
  return `${date.toISOString().slice(0, 19).replace(/:00$/, "")}${wall.offset}`;
}

/**
 * The reverse of `writeTime`, to within the repeated hour. NaN for any other text.
 * @param {View} view
 * @param {string} text
 */
export function readTime(view, text) {
  if (!view.dated) return text.trim() === "" ? NaN : Number(text);
  return Date.parse(`${text.replace(/(?<=T.*)[+-]\d\d:\d\d$/, "")}Z`);
}

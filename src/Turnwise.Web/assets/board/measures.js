/** @import { Figures, View } from "../common/types.js" */
import { showNumber, showTime } from "../common/format.js";

/**
 * One figure by which plans are compared. Less is better.
 * @typedef {object} Measure
 * @property {string} name
 * @property {(figures: Figures) => number} value
 * @property {(figures: Figures, view: View) => string} text
 */

/**
 * By rank.
 * @type {Measure[]}
 */
export const DELAYS = [
  { name: "Late orders", value: ({ late }) => late, text: ({ late }) => showNumber(late) },
  { name: "Worst delay", value: ({ worst }) => Number(worst.value), text: ({ worst }) => worst.text },
  { name: "Total delay", value: ({ total }) => Number(total.value), text: ({ total }) => total.text },
];

/** @type {Measure} */
export const FINISH = { name: "Done", value: ({ end }) => Number(end), text: ({ end }, view) => showTime(view, end) };

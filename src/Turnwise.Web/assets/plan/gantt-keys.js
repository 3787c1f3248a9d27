/** @import { Gantt } from "./gantt.js" */
/** @import { GanttScene } from "./gantt-scene.js" */

/** @typedef {{ along: number, across: number }} Direction */

/** @type {Record<string, Direction>} */
const DIRECTIONS = {
  ArrowLeft: { along: -1, across: 0 },
  ArrowRight: { along: 1, across: 0 },
  ArrowUp: { along: 0, across: -1 },
  ArrowDown: { along: 0, across: 1 },
};

/** @type {Record<string, number>} */
const ZOOMS = { "+": 0.5, "=": 0.5, "-": 2 };

/** @type {Record<string, number>} */
const PAGES = { PageUp: -1, PageDown: 1, Home: -Infinity, End: Infinity };

/**
 * Handles a key on the Gantt chart, and says whether it was one of the chart's.
 * @param {KeyboardEvent} event
 * @param {Gantt} gantt
 * @param {GanttScene} scene
 */
export function pressKey({ key, shiftKey }, gantt, scene) {
  const { actions, marks } = gantt;
  const row = scene.index.rowOfName.get(marks.selected ?? "");
  if (key in ZOOMS) {
    scene.zoom(ZOOMS[key], row === undefined ? undefined : scene.starts[row]);
  } else if (key in PAGES) {
    scene.look(scene.from + PAGES[key] * scene.span, scene.span);
  } else if (key in DIRECTIONS && shiftKey && row !== undefined) {
    actions.nudge?.(scene.index.name(row), DIRECTIONS[key]);
  } else if (key in DIRECTIONS) {
    const next = row === undefined ? firstInSight(scene) : neighbour(row, DIRECTIONS[key], scene);
    if (next !== undefined) actions.select(scene.index.name(next));
    gantt.reveal();
    gantt.describe(next ?? row);
  } else {
    return row !== undefined && Boolean(actions.command?.(scene.index.name(row), key));
  }
  return true;
}

/** @param {GanttScene} scene */
function firstInSight(scene) {
  return [...scene.index.rowOfName.values()].find((row) => scene.ends[row] >= scene.from);
}

/**
 * The next job in the lane, or the nearest one in the next lane that has any.
 * @param {number} row
 * @param {Direction} direction
 * @param {GanttScene} scene
 * @returns {number | undefined}
 */
function neighbour(row, { along, across }, scene) {
  const jobsIn = (/** @type {number} */ lane) => scene.lanes[lane].rows.filter((other) => scene.index.isJob(other));
  const distance = (/** @type {number} */ other) => Math.abs(scene.starts[other] - scene.starts[row]);
  if (along !== 0) {
    const rows = jobsIn(scene.laneOfRow[row]);
    return rows[rows.indexOf(row) + along];
  }
  for (let lane = scene.laneOfRow[row] + across; lane in scene.lanes; lane += across) {
    const rows = jobsIn(lane);
    if (rows.length > 0)
      return rows.reduce((nearest, other) => (distance(other) < distance(nearest) ? other : nearest));
  }
  return undefined;
}

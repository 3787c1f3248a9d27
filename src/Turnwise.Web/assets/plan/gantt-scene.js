/** @import { PlannedView, Time } from "../common/types.js" */
/** @import { Grouping } from "./gantt-lanes.js" */
import { clamp, isPrinting } from "../common/canvas.js";
import { lanesOf } from "./gantt-lanes.js";
import { indexOf } from "./plan-index.js";
import { timeline } from "./timeline.js";

export const AXIS_HEIGHT = 26;
const MAX_LANES_HEIGHT = 364;
const PRINTED_LANES_HEIGHT = 480;
const MIN_LANE_HEIGHT = 26;
const MAX_LANE_HEIGHT = 44;
/** A few lanes are so tall that a narrow bar can have its name upright. */
const TALL_LANE_HEIGHT = 104;
const MAX_TALL_LANES = 2;
/** A plan opens whole if its median bar is then at least this wide. */
const MIN_BAR_WIDTH = 4.5;
/** Otherwise the median bar is made this wide. */
const OPENING_BAR_WIDTH = { tall: 17, flat: 26 };
/** The room after the last job, as a share of the plan. */
const END_MARGIN = 0.03;
const MAX_ZOOM = 1e6;
const FAR_OFF_SCREEN = 1e4;

/**
 * A plan's geometry, and the part of it that is in sight. A position is a place on the time axis, on which closed hours
 * are shortened.
 */
export class GanttScene {
  from = 0;
  to = 1;
  /** The pixels between which the bars lie. */
  left = 0;
  right = 1;
  scrollTop = 0;

  /**
   * @param {PlannedView} view
   * @param {Grouping} grouping
   */
  constructor(view, grouping) {
    this.view = view;
    this.index = indexOf(view);
    this.lanes = lanesOf(this.index, grouping);
    this.axis = timeline(view);
    this.starts = view.schedule.start.map((time) => this.place(time));
    this.ends = view.schedule.end.map((time) => this.place(time));
    this.calendars = view.calendars.map(({ closed }) => closed.map((time) => this.place(time)));
    this.first = Number(view.origin);
    const end = this.ends.reduce((latest, position) => Math.max(latest, position), this.first);
    this.last = end > this.first ? end + END_MARGIN * (end - this.first) : this.first + 1;
    this.laneOfRow = new Int32Array(this.starts.length).fill(-1);
    this.lanes.forEach(({ rows }, lane) => rows.forEach((row) => (this.laneOfRow[row] = lane)));
    this.look(this.first, Infinity);
  }

  get isTall() {
    return this.lanes.length <= MAX_TALL_LANES;
  }

  get laneHeight() {
    if (this.isTall) return TALL_LANE_HEIGHT;
    if (isPrinting()) return Math.min(MIN_LANE_HEIGHT, PRINTED_LANES_HEIGHT / this.lanes.length);
    return clamp(Math.floor(MAX_LANES_HEIGHT / this.lanes.length), MIN_LANE_HEIGHT, MAX_LANE_HEIGHT);
  }

  get wholeHeight() {
    return AXIS_HEIGHT + this.lanes.length * this.laneHeight;
  }

  get height() {
    return isPrinting() ? this.wholeHeight : Math.min(this.wholeHeight, AXIS_HEIGHT + MAX_LANES_HEIGHT);
  }

  get span() {
    return this.to - this.from;
  }

  get showsAll() {
    return this.span >= 0.999 * (this.last - this.first);
  }

  /** @param {Time} time */
  place(time) {
    return /** @type {number} */ (this.axis.place(time));
  }

  ticks() {
    const ticks = this.axis.ticks(this.from, this.to, this.right - this.left);
    return /** @type {{ at: number, text: string, strong?: boolean }[]} */ (ticks);
  }

  /** @param {number} position */
  x(position) {
    const x = this.left + ((position - this.from) / this.span) * (this.right - this.left);
    return clamp(x, -FAR_OFF_SCREEN, this.right + FAR_OFF_SCREEN);
  }

  /** @param {number} x */
  positionAt(x) {
    return this.from + ((x - this.left) / (this.right - this.left)) * this.span;
  }

  /** @param {number} lane */
  top(lane) {
    return AXIS_HEIGHT + lane * this.laneHeight - this.scrollTop;
  }

  /** @param {number} y */
  laneAt(y) {
    return clamp(Math.floor((y - AXIS_HEIGHT + this.scrollTop) / this.laneHeight), 0, this.lanes.length - 1);
  }

  /** @param {number} row */
  box(row, lane = this.laneOfRow[row]) {
    const margin = Math.min(this.isTall ? 10 : 4, this.laneHeight / 6);
    const x = this.x(this.starts[row]);
    const width = this.x(this.ends[row]) - x;
    const gap = width > 4 ? 1 : 0;
    return { x, y: this.top(lane) + margin, width: Math.max(1, width - gap), height: this.laneHeight - 2 * margin };
  }

  /**
   * The row of the bar at a pixel, if there is one. A stop may lie inside a job, and is then on top.
   * @param {number} x
   * @param {number} y
   */
  rowAt(x, y) {
    if (x < this.left || y < AXIS_HEIGHT) return undefined;
    const { rows } = this.lanes[this.laneAt(y)];
    const within = (/** @type {number} */ reach) => {
      const earliest = this.positionAt(x - reach);
      const latest = this.positionAt(x + reach);
      return rows.findLast((row) => this.starts[row] <= latest && this.ends[row] >= earliest);
    };
    return within(0) ?? within(2);
  }

  /**
   * @param {number} from
   * @param {number} span
   */
  look(from, span) {
    const whole = this.last - this.first;
    const shown = clamp(span, whole / MAX_ZOOM, whole);
    this.from = clamp(from, this.first, this.last - shown);
    this.to = this.from + shown;
  }

  /** @param {number} pixels */
  pan(pixels) {
    this.look(this.positionAt(this.left + pixels), this.span);
  }

  /** @param {number} factor */
  zoom(factor, around = (this.from + this.to) / 2) {
    this.look(around - (around - this.from) * factor, this.span * factor);
  }

  /**
   * Shows the whole plan or, if that would leave no bar to take hold of, its start.
   * @param {number} pixels
   */
  lookAtStart(pixels) {
    const lengths = Float64Array.from(this.starts, (start, row) => this.ends[row] - start).sort();
    const median = lengths[Math.floor(lengths.length / 2)];
    const barWidth = this.isTall ? OPENING_BAR_WIDTH.tall : OPENING_BAR_WIDTH.flat;
    const fits = median === 0 || (median * pixels) / (this.last - this.first) >= MIN_BAR_WIDTH;
    this.look(this.first, fits ? Infinity : (median * pixels) / barWidth);
  }

  /**
   * Shows the same stretch of time as the scene of another plan.
   * @param {GanttScene} other
   */
  lookLike(other) {
    this.left = other.left;
    this.right = other.right;
    const from = other.from === other.first ? this.first : this.place(other.axis.timeOf(other.from));
    const hasOutgrown = other.showsAll && this.last - this.first > other.span * (1 + END_MARGIN);

    // The scale stays, so that no bar moves unless its time does.
    if (!hasOutgrown) this.last = Math.max(this.last, from + other.span);
    this.look(from, hasOutgrown ? Infinity : other.span);
  }
}
